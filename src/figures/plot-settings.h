/* A scene's [plot.NAME] and [style] groups, as the renderer takes them. */
#pragma once

#include "plot/style.h"
#include "plot/viewport.h"
#include "scene/scene.h"

/* Replaces `viewport`, which must be zeroed or valid. */
void breit_scene_get_viewport(const BreitScene *scene, const char *plot, BreitViewport *viewport);

/* What the viewport leaves at its default is unset in the scene. */
void breit_scene_set_viewport(BreitScene *scene, const char *plot, const BreitViewport *viewport);

BreitPlotStyle breit_scene_get_plot_style(const BreitScene *scene);
