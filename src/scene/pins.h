/* Holding the present physics as a comparison. */
#pragma once

#include "scene/scene.h"

/* Adds a comparison with `frozen = true` that holds all the present physics, so that nothing
 * changed later touches it. `label` may be NULL. Returns its NAME, which the
 * caller frees. */
char *breit_scene_pin(BreitScene *scene, const char *label, GError **error);
