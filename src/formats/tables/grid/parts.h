/* The columns that belong to an x or a y: edges, widths and errors, in the unit of their owner. */
#pragma once

#include "formats/tables/grid/grid.h"

typedef struct {
    guint column;
    BreitRole role;
    double factor;
    gboolean relative; /* to its owner's entry */
} BreitColumnPart;

BreitColumnPart breit_part_new(const BreitGrid *grid, const BreitRole *roles, guint column,
                               guint owner);

/* The part's entry, where its owner's is `base`. Sets *fault as breit_grid_read() does. */
double breit_part_read(const BreitGrid *grid, const BreitColumnPart *part, guint row, double base,
                       GError **fault);

/* One source of error. A symmetric one has the same part twice. */
typedef struct {
    BreitColumnPart up, down;
} BreitSource;

/* The sources of the column `y` among the columns from `from` and before `to`, as an array of
 * BreitSource. The n-th upper error pairs with the n-th lower one. */
GArray *breit_sources_list(const BreitGrid *grid, const BreitRole *roles, guint from, guint to,
                           guint y);

/* The mean of its two sides, so that a one-sided error counts half; NaN if neither is given. A
 * symmetric error like −999 is not given. */
double breit_source_read(const BreitGrid *grid, const BreitSource *source, guint row, double y,
                         GError **fault);
