/* A block of rows under one header, held by columns until it is known what each column is. */
#pragma once

#include "formats/tables/dialect.h"

typedef struct {
    GArray *values;  /* of double; NaN where there is no number */
    GArray *kinds;   /* of BreitCellKind, a byte each */
    GArray *seconds; /* of double, as far as the last range or "±" */
    guint numbers;
    GError *fault;   /* its first entry that is not a number */
    GError *percent; /* its first percentage, a fault unless the column holds errors */
} BreitGridColumn;

typedef struct {
    GStrv headers; /* one a column; NULL if the block has none */
    guint width;
    BreitGridColumn *columns;
    GArray *lines;       /* of guint, one a row */
    gboolean short_rows; /* a row may end early */
    GError *fault;       /* concerns every column */
} BreitGrid;

/* Takes `headers`, which has `width` entries or is NULL. */
BreitGrid *breit_grid_new(GStrv headers, guint width);
void breit_grid_free(BreitGrid *grid);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitGrid, breit_grid_free)

void breit_grid_add_row(BreitGrid *grid, BreitReader *reader, const BreitRow *row, guint line);

BreitCell breit_grid_cell(const BreitGridColumn *column, guint row);

/* Adds a table for each column of values, as `headers` describe the columns. */
void breit_grid_add_tables(const BreitGrid *grid, BreitReader *reader, const char *const *headers);

/* Without headers: adds a table for each way in which the columns can be meant. */
void breit_grid_add_layouts(const BreitGrid *grid, BreitReader *reader);
