/* The scenes of data/scenes, compiled into the program. */
#pragma once

#include "scene/scene.h"

G_BEGIN_DECLS

/* Their names in the order of the course, NULL-terminated; owned by the library. The window opens
 * on the first. */
const char *const *breit_builtin_scene_names(void);

/* For each of those names, the title of its chapter, to be translated with _(). */
const char *const *breit_builtin_scene_chapters(void);

/* `assignments` are as for breit_scene_parse(). An unknown name suggests the nearest. */
BreitScene *breit_builtin_scene_load(const char *name, const char *const *assignments,
                                     GError **error);

/* Puts a built-in scene's title, caption, try and labels into the user's language. */
void breit_builtin_scene_translate(BreitScene *scene);

G_END_DECLS
