/* Adding plots of one's own, changing what they show, and arranging a view's plots. */
#pragma once

#include "figures/plots.h"
#include "scene/quantities.h"

/* What an axis can vary, spelt as in [plot.NAME]: each setting that counts as the scene stands, a
 * channel's two daughters together, and s. Free with g_strfreev(). */
GStrv breit_scene_list_axis_choices(const BreitScene *scene);

/* The choice that a slider at `path` stands for. The caller frees it. */
char *breit_axis_choice_for_slider(const char *path);

/* The window's words for a choice. The caller frees it. */
char *breit_axis_choice_describe(const BreitScene *scene, const char *choice);

/* Defines a plot against `choice`, or against a setting that suits if that is NULL, and shows it
 * after the view's others. */
const BreitPlot *breit_scene_add_plot(BreitScene *scene, const char *choice, GError **error);

/* Makes the plot show `quantities` against `x`, or the first of them over `x` and `y` unless `y` is
 * NULL. The range, scale and label of an axis that changes are dropped. */
void breit_scene_define_plot(BreitScene *scene, const char *name, const char *const *quantities,
                             const char *x, const char *y);

/* Shows the plot at this place among the view's, or hides it for a negative one. */
void breit_scene_place_plot(BreitScene *scene, const BreitPlot *plot, int place);

/* Hides the plot, and forgets one of one's own. */
void breit_scene_remove_plot(BreitScene *scene, const BreitPlot *plot);
