/* Editing the decay channels of a line. `line` is "boson", "fermion" or "goldstone"; a channel is
 * addressed by its group, "boson.dark". List and remove them with scene.h. */
#pragma once

#include "scene/scene.h"

G_BEGIN_DECLS

/* Adds a channel that is open at the line's mass, under a free name. Returns its group, which the
 * caller frees. */
char *breit_scene_add_channel(BreitScene *scene, const char *line, const char *type,
                              GError **error);

/* Comparisons and [view] follow the new name. */
gboolean breit_scene_rename_channel(BreitScene *scene, const char *group, const char *new_name,
                                    GError **error);

/* The line that view.line names; but the boson for a Goldstone line that follows it. */
BreitGroupKind breit_scene_selected_line(const BreitScene *scene);

/* The channel of the line on which the slider of `key` ("xi" or "r") acts: the one that
 * view.xi-channel or view.r-channel names, else the first that uses the key. Returns its group,
 * which the caller frees, or NULL if the line has none. */
char *breit_scene_selected_channel(const BreitScene *scene, const char *line, const char *key);

G_END_DECLS
