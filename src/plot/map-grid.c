#include "plot/map-grid.h"

#include <math.h>

BreitMapGrid *breit_map_grid_new(const double *x, size_t nx, const double *y, size_t ny)
{
    BreitMapGrid *grid = g_atomic_rc_box_new(BreitMapGrid);
    *grid = (BreitMapGrid){
        .nx = nx,
        .ny = ny,
        .x = g_memdup2(x, nx * sizeof *x),
        .y = g_memdup2(y, ny * sizeof *y),
        .z = g_new(double, nx *ny),
    };
    for (size_t i = 0; i < nx * ny; i++)
        grid->z[i] = NAN;
    return grid;
}

BreitMapGrid *breit_map_grid_ref(BreitMapGrid *grid)
{
    return g_atomic_rc_box_acquire(grid);
}

static void clear_grid(gpointer data)
{
    BreitMapGrid *grid = data;
    g_free(grid->x);
    g_free(grid->y);
    g_free(grid->z);
}

void breit_map_grid_unref(BreitMapGrid *grid)
{
    g_atomic_rc_box_release_full(grid, clear_grid);
}

BreitBounds breit_map_grid_z_bounds(const BreitMapGrid *grid)
{
    BreitBounds bounds = breit_bounds_empty();
    for (size_t i = 0; i < grid->nx * grid->ny; i++)
        breit_bounds_add(&bounds, grid->z[i]);
    return bounds;
}
