/* Reading and writing *.breit files. A failure to read or write is a G_IO_ERROR or a
 * G_FILE_ERROR; every other error is a refusal, and names the file, the line and the cause. */
#pragma once

#include "scene/scene.h"

G_BEGIN_DECLS

/* Reads and validates a scene in any encoding. `name` stands in messages, and file names in the
 * scene are relative to `folder` (NULL: the working directory). `assignments` (NULL-terminated, or
 * NULL) are "GROUP.KEY=VALUE" and take the place of what the text says. Data files are not opened,
 * so a scene whose data have gone still reads. */
BreitScene *breit_scene_parse(const char *bytes, gsize length, const char *name, const char *folder,
                              const char *const *assignments, GError **error);

/* The folder that the file names in the scene at `path` are relative to: that of the file itself,
 * not of a link to it, and the working directory for a pipe. The caller frees it. */
char *breit_scene_folder_of(const char *path);

BreitScene *breit_scene_load(const char *path, const char *const *assignments, GError **error);

/* The text of a scene file, with file names relative to `folder`, or absolute if that is NULL.
 * The caller frees it. */
char *breit_scene_to_text(const BreitScene *scene, const char *folder);

/* The same with file names stripped of their folders, for embedding in a figure. */
char *breit_scene_to_portable_text(const BreitScene *scene);

/* The data files that the scene and its comparisons name, each once. The array borrows them. */
GPtrArray *breit_scene_list_files(const BreitScene *scene);

/* Atomic: a failure leaves an existing file as it was. */
gboolean breit_scene_save(const BreitScene *scene, const char *path, GError **error);

G_END_DECLS
