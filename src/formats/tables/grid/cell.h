/* One entry of a table. */
#pragma once

#include "formats/number.h"

typedef enum {
    BREIT_CELL_MISSING, /* empty, a dash, nan, N/A */
    BREIT_CELL_TEXT,
    BREIT_CELL_NUMBER,
    BREIT_CELL_PERCENT,    /* 3 % */
    BREIT_CELL_RANGE,      /* 0.3 TO 0.4 */
    BREIT_CELL_WITH_ERROR, /* 25.4 ± 2.7, 25.4 ± 2.1 ± 1.7, 25.4 +3 −2 or 25.4(27) */
    BREIT_CELL_LIMIT,      /* < 0.3, > 2 or 2 TO inf */
} BreitCellKind;

typedef struct {
    BreitCellKind kind;
    BreitNumberStatus status; /* not OK for text, and for a number such as 1,000 or inf */
    BreitDecimalMark shown;
    double value;          /* NaN unless there is a usable number */
    double second;         /* the end of a range, the errors in quadrature, or a limit */
    gboolean follows_sign; /* in a row cut at spaces, a lone ± stands before it */
} BreitCell;

/* `text` has no white space around it. */
BreitCell breit_cell_parse(const char *text, BreitDecimalMark mark);

/* Whether the number is like −999 or 9999.9, as programs write it where they have none. */
gboolean breit_number_is_all_nines(double value);
