/* The keys label, color and dash, which every group that stands for a curve has. */
#pragma once

#include "plot/figure.h"
#include "scene/scene.h"

/* As the renderer counts them; `fallback` if the group does not say. */
int breit_scene_get_colour(const BreitScene *scene, const char *group, int fallback);
BreitDash breit_scene_get_dash(const BreitScene *scene, const char *group, BreitDash fallback);

void breit_scene_set_colour(BreitScene *scene, const char *group, int colour);
void breit_scene_set_dash(BreitScene *scene, const char *group, BreitDash dash);

/* Gives `series`, and the others with its id, what its `group` says. */
void breit_figure_restyle(BreitFigure *figure, BreitSeries *series, const BreitScene *scene);

/* Applies each [curve.PLOT.ID], and makes that the `group` of the series that have none. */
void breit_figure_restyle_all(BreitFigure *figure, const BreitScene *scene, const char *plot);

/* The first colour of the palette that the figure does not use. */
int breit_figure_free_colour(const BreitFigure *figure);
