/* Opens a scene from a scene file, or from a figure that Breit exported. */
#pragma once

#include "scene/scene.h"

/* The file is told by its content. Data files are looked for beside a figure. `assignments` and
 * the errors are as for breit_scene_load(). `from_figure`, unless NULL, says that the file is a
 * figure, which the scene must not be saved over. */
BreitScene *breit_scene_open(const char *path, const char *const *assignments,
                             gboolean *from_figure, GError **error);
