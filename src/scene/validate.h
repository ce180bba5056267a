/* Private to src/scene. */
#pragma once

#include "scene/scene.h"

/* breit_scene_validate(), which also tells the line of the file that is at fault, or 0. */
gboolean breit_validate_with_line(const BreitScene *scene, guint *source_line, GError **error);
