/* A block of cells under their headers, as the file has them. Every format is read into these. */
#pragma once

#include "formats/tables/grid/cell.h"
#include "formats/tables/grid/roles.h"

#define BREIT_DATA_MAX_BYTES ((gsize)64 * 1024 * 1024)
#define BREIT_DATA_MAX_ROWS 1000000
#define BREIT_DATA_MAX_DEPTH 32
#define BREIT_DATA_MAX_COLUMNS 1024
#define BREIT_DATA_MAX_CELLS 32000000
#define BREIT_DATA_MAX_TABLES 10000

typedef struct {
    guint32 text; /* its place in the grid's texts; 0 is the empty text */
    guint32 line;
} BreitEntry;

typedef struct {
    char *header;    /* may be empty */
    GArray *entries; /* of BreitEntry, as far as the last that is not empty; grids may share it */
    gboolean stated; /* the format says what the column is, so that its header is a mere label */
    BreitRole role;  /* if stated */
} BreitColumn;

typedef struct {
    guint line;
    guint length; /* in cells */
} BreitGridRow;

/* Rows from `first` up to, but without, `end`, counted from 0. */
typedef struct {
    guint first, end;
} BreitRowRange;

typedef struct {
    char *source;         /* the file's name, for messages */
    char *name, *title;   /* "d01-x01-y01", "Table 1, E+ E- --> PI+ PI-"; may be empty */
    const GString *texts; /* borrowed */
    BreitDecimalMark mark;
    GPtrArray *columns; /* of BreitColumn, as many as the longest row needs */
    GArray *rows;       /* of BreitGridRow; grids may share it */
    guint width;        /* the length that a row should have */
    gboolean headed;
    gboolean short_rows; /* a row may end early */
    gboolean aside;      /* it is not what the file is about, like a covariance matrix */
    gboolean late;       /* its tables are numbered after those of the other grids */
    GError *fault;       /* why it cannot be used, though others may; or NULL */
} BreitGrid;

BreitGrid *breit_grid_new(const char *source, const GString *texts);
void breit_grid_free(BreitGrid *grid);

/* The new column shares `entries` if those are given. */
BreitColumn *breit_grid_add_column(BreitGrid *grid, const char *header, GArray *entries);

static inline BreitColumn *breit_grid_column(const BreitGrid *grid, guint column)
{
    return grid->columns->pdata[column];
}

static inline BreitGridRow breit_grid_row(const BreitGrid *grid, guint row)
{
    return g_array_index(grid->rows, BreitGridRow, row);
}

const char *breit_grid_text(const BreitGrid *grid, guint column, guint row);
BreitCell breit_grid_cell(const BreitGrid *grid, guint column, guint row);

/* NaN unless the cell has a usable number. */
double breit_grid_number(const BreitGrid *grid, guint column, guint row);

/* The line of a cell, which in some formats is not that of its row. */
guint breit_grid_line(const BreitGrid *grid, guint column, guint row);

/* Whether any of these rows has a cell of the kind `least`, or of a later kind, in the column. */
gboolean breit_grid_holds(const BreitGrid *grid, guint column, BreitRowRange rows,
                          BreitCellKind least);

/* The cell, and unless *fault is set already, the reason if it is neither a number nor missing. */
BreitCell breit_grid_read(const BreitGrid *grid, guint column, guint row, GError **fault);

/* Sets *fault, unless it is set already, to say that the row is too short or too long. */
void breit_grid_blame_length(const BreitGrid *grid, guint row, GError **fault);

/* Reads "2-6", "2-" or "-6", which count from 1. An end past the last row is the last row. */
gboolean breit_grid_parse_rows(const BreitGrid *grid, const char *text, BreitRowRange *rows,
                               GError **error);
