/* A folder of scenes, as a talk or a course. */
#pragma once

#include <glib.h>

/* The paths of its *.breit files as a file manager sorts them: "2-tail" comes before "10-bounds".
 * Free with g_strfreev(). */
GStrv breit_scene_list_folder(const char *folder, GError **error);
