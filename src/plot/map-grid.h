/* The numbers behind a map. */
#pragma once

#include "plot/curve.h"

/* z at each pair of an x and a y. Both ascend in steps that are even on a linear or a log scale. A
 * z that is not finite means that there is no answer. Once a grid is in a figure it must not
 * change, so that any number of figures and threads can share it. */
typedef struct {
    size_t nx, ny;
    double *x, *y;
    double *z; /* z[i * ny + j] belongs to x[i] and y[j] */
} BreitMapGrid;

/* Copies `x` and `y`. Every z is NaN, for the caller to fill in. */
BreitMapGrid *breit_map_grid_new(const double *x, size_t nx, const double *y, size_t ny);
BreitMapGrid *breit_map_grid_ref(BreitMapGrid *grid);
void breit_map_grid_unref(BreitMapGrid *grid);

BreitBounds breit_map_grid_z_bounds(const BreitMapGrid *grid);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitMapGrid, breit_map_grid_unref)
