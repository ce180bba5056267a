/* "KEY=FROM:TO:POINTS[:log]", the argument of --over and --sweep. */
#pragma once

#include "formats/energy.h"
#include "scene/scene.h"

typedef struct {
    char *path;          /* as typed; "s" for the squared energy */
    const BreitKey *key; /* NULL for s */
    BreitEnergy from, to;
    guint points;
    gboolean logarithmic;
} BreitGrid;

void breit_grid_clear(BreitGrid *grid);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitGrid, breit_grid_clear)

gboolean breit_grid_parse(BreitGrid *grid, const char *text, guint max_points, GError **error);

/* Gives both ends the same unit, and refuses a key that would leave the scene incomplete. */
gboolean breit_grid_fit_to_scene(BreitGrid *grid, const BreitScene *scene, GError **error);

/* In the unit of the ends. A value within rounding of a short decimal is that decimal. */
double breit_grid_value(const BreitGrid *grid, guint index);
