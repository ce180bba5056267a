/* One entry of a table. */
#pragma once

#include "formats/number.h"
#include "formats/tables/reader.h"

typedef enum {
    BREIT_CELL_MISSING, /* empty, a dash, nan, N/A */
    BREIT_CELL_TEXT,
    BREIT_CELL_NUMBER,
    BREIT_CELL_PERCENT,    /* 3 % */
    BREIT_CELL_RANGE,      /* 0.3 TO 0.4 */
    BREIT_CELL_WITH_ERROR, /* 25.4 ± 2.7, 25.4 ± 2.1 ± 1.7 or 25.4(27) */
} BreitCellKind;

typedef struct {
    BreitCellKind kind;
    BreitNumberStatus status; /* not OK for text, and for a number such as 1,000 or inf */
    BreitDecimalMark shown;
    double value;          /* NaN unless there is a usable number */
    double second;         /* the end of a range, or the errors in quadrature */
    gboolean follows_sign; /* in a row cut at spaces, a lone ± stands before it */
} BreitCell;

/* `text` has no white space around it. */
BreitCell breit_cell_parse(const char *text, BreitDecimalMark mark);

/* Records in *fault why `text` is not the number that was needed. */
void breit_cell_blame(const BreitReader *reader, GError **fault, guint line, const char *text,
                      BreitNumberStatus status);

/* A plain number, or NaN for a missing one. Anything else is NaN too, and is recorded in *fault. */
double breit_cell_number(const BreitReader *reader, GError **fault, guint line, const char *text);
