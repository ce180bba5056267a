/* A family of curves in one step. */
#pragma once

#include "scene/scene.h"

/* Adds a comparison for each value in a list such as "0.1, 0.2, 0.3", which sets all of `paths`
 * (NULL-terminated) to it. A bare number counts as the key's slider does. After a refusal the scene
 * may hold some of them. */
gboolean breit_scene_add_family(BreitScene *scene, const char *const *paths, const char *values,
                                GError **error);
