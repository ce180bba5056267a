/* What a legend calls the scene and its comparisons. */
#pragma once

#include "scene/scene.h"

/* The scene's own curve, and then each comparison. A curve without a label is named by the settings
 * that tell the curves apart, each in one form and unit throughout: "Γ/M = 0.1, n = 2". The names
 * are written as users write labels, and "" is none. Free with g_strfreev(). */
GStrv breit_scene_name_curves(const BreitScene *scene);

/* One setting as a legend names it: "Γ/M = 0.25". The caller frees it. */
char *breit_scene_describe_setting(const BreitScene *scene, const char *path);
