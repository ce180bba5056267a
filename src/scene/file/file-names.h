/* Private to src/scene: where the files that a scene names are. Folders are taken with their
 * symbolic links resolved, since "link/.." is not the folder that holds the link. The caller frees
 * every result. */
#pragma once

#include <glib.h>

/* The absolute path of a file named from `folder`; NULL stands for the working directory. */
char *breit_file_name_locate(const char *name, const char *folder);

/* The way from `folder` to an absolute `path`; that path itself if they share only the root. */
char *breit_file_name_from(const char *path, const char *folder);
