/* When a key has no effect, and why. Controls, warnings and menus all ask here. */
#pragma once

#include "scene/scene.h"

/* A sentence on why the key changes nothing as the scene stands, translated; NULL if it counts. */
const char *breit_scene_why_unused(const BreitScene *scene, const char *path);

/* Whether the key has a bearing on its group, though a measured spectrum may stand in for it. */
gboolean breit_scene_key_applies(const BreitScene *scene, const char *path);

/* The sentence for the first of these needs. */
const char *breit_needs_explain(BreitKeyNeeds needs);
