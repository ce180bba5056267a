/* A scene's [plot.NAME] and [style] groups, as the renderer takes them. */
#pragma once

#include "plot/output/output.h"
#include "plot/viewport.h"
#include "scene/scene.h"

/* How near to closing its channel a daughter's mass is plotted and dragged. */
#define BREIT_DAUGHTER_REACH 0.975

/* A number of [plot.NAME], such as "x-min"; NAN if it is not set. */
double breit_scene_get_plot_number(const BreitScene *scene, const char *plot, const char *key);

/* Replaces `viewport`, which must be zeroed or valid. */
void breit_scene_get_viewport(const BreitScene *scene, const char *plot, BreitViewport *viewport);

/* What the viewport leaves at its default is unset in the scene. */
void breit_scene_set_viewport(BreitScene *scene, const char *plot, const BreitViewport *viewport);

/* The page, the resolution and the style of an export in this format. */
BreitOutput breit_scene_get_output(const BreitScene *scene, BreitOutputFormat format);

/* Does what dragging a figure's dot means, for its key and a value such as "0.25 M". The value is
 * held to the key's range and keeps the key's unit, and daughters of equal mass stay equal. */
gboolean breit_scene_move_dot(BreitScene *scene, const char *key, const char *value,
                              GError **error);
