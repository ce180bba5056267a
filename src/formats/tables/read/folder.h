/* The files that lie beside a data file, on disk or in an archive, within one limit on their size.
 */
#pragma once

#include "formats/error.h"

typedef struct BreitFolder BreitFolder;

/* The folder of the file `path`. */
BreitFolder *breit_folder_new_beside(const char *path);

/* Whether the bytes are compressed or an archive, and not a spreadsheet that is stored as one. */
gboolean breit_folder_is_packed(const void *bytes, gsize size);

/* Unpacks them in memory. A compressed file is an archive of one member, whose name is empty. */
BreitFolder *breit_folder_unpack(const void *bytes, gsize size, GCancellable *cancellable,
                                 GError **error);

void breit_folder_free(BreitFolder *folder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitFolder, breit_folder_free)

/* The members of an archive in the order of their names, or the paths that were read from disk. */
const GPtrArray *breit_folder_list(const BreitFolder *folder);

/* From now on, names count from the member's own folder. */
void breit_folder_enter(BreitFolder *folder, const char *member);

/* A file's decoded text. A name that leads out of the folder is refused. Free the result. */
char *breit_folder_read(BreitFolder *folder, const char *name, GCancellable *cancellable,
                        GError **error);
