/* A comparison is one more curve in every plot: the scene with some of its physics changed.
 * List them with breit_scene_list_names(scene, "compare"); change one through the paths
 * "compare.NAME.label" and "compare.NAME.GROUP.KEY"; remove it with breit_scene_remove_group(). */
#pragma once

#include "scene/scene.h"

G_BEGIN_DECLS

/* Adds a comparison without changes. Returns its NAME, which the caller frees. */
char *breit_scene_add_comparison(BreitScene *scene, const char *label, GError **error);

/* The scene that the comparison stands for: its physics, the same view, plot and style settings,
 * the comparison's label, if any, as scene.label, and no comparisons. The caller frees it. */
BreitScene *breit_scene_resolve_comparison(const BreitScene *scene, const char *name);

G_END_DECLS
