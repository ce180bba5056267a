/* Holding the present physics as a comparison, and naming it. */
#pragma once

#include "scene/scene.h"

/* Adds a comparison with `frozen = true` that holds all the present physics, so that nothing
 * changed later touches it. A NULL label describes the selected line. Returns its NAME, which the
 * caller frees. */
char *breit_scene_pin(BreitScene *scene, const char *label, GError **error);

/* One setting as a legend names it: "Γ/M = 0.25". The caller frees it. */
char *breit_scene_describe_setting(const BreitScene *scene, const char *path);
