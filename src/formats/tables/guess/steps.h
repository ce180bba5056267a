/* The parts of the guess. Private to this folder. */
#pragma once

#include "formats/tables/guess/table.h"

typedef struct {
    BreitRowRange range;
    char *note, *doubt; /* or NULL; the caller frees them */
    gboolean indexed;   /* the first column is known to number the rows */
} BreitRowGuess;

/* Which rows are data: not a line of sizes or column numbers above, nor a matrix or an end mark
 * below. */
BreitRowGuess breit_guess_rows(const BreitGrid *grid);

/* Whether `column` looks like the numbers of the rows, and `next` like their energies. */
gboolean breit_guess_numbers_rows(const BreitGrid *grid, BreitRowRange rows, guint column,
                                  guint next);

/* A table for each column of values, as the headers describe the columns. */
void breit_guess_named_columns(const BreitGrid *grid, BreitRowRange rows, GPtrArray *tables);

/* Without headers: a table for each order of columns that the numbers allow. */
void breit_guess_layouts(const BreitGrid *grid, const BreitRowGuess *rows, GPtrArray *tables);

/* Takes the roles from errors that are counted in another one. */
void breit_guess_totals(BreitDataTable *table);

/* Doubts two errors that may be an upper and a lower one. */
void breit_guess_sides(BreitDataTable *table);
