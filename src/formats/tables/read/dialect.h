/* How a file of columns is punctuated, and what each of its lines looks like. */
#pragma once

#include "formats/tables/read/lines.h"
#include "formats/tables/read/reader.h"

typedef struct {
    char delimiter; /* a space stands for any run of white space */
    BreitDecimalMark mark;
    guint width; /* the usual number of cells in a row */
} BreitDialect;

BreitDialect breit_dialect_detect(BreitReader *reader);

/* A line cut into cells, each of them parsed. */
typedef struct {
    BreitCells split;
    GArray *cells;       /* of BreitCell, as many */
    const char *comment; /* the text of a comment line after its mark; else NULL */
    guint numbers, texts;
} BreitRow;

BreitRow breit_row_new(void);
void breit_row_clear(BreitRow *row);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitRow, breit_row_clear)

/* A comment, a blank line and a rule such as "-----" have no cells. */
void breit_row_parse(BreitRow *row, const BreitTextLine *line, const BreitDialect *dialect);
