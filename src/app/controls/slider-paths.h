/* The numbers of a scene that a slider or a sweep can move. */
#pragma once

#include "scene/scene.h"

G_BEGIN_DECLS

/* Their paths, such as "boson.dark.xi". Free with g_strfreev(). */
GStrv breit_list_slider_paths(const BreitScene *scene);

/* For a list of them: "Chirality ξ (boson.dark)". The caller frees it. */
char *breit_describe_slider_path(const char *path);

G_END_DECLS
