#pragma once

#include "formats/error.h"

/* Files are written beside their target and renamed over it, so that on any failure an existing
 * file stays as it was. It keeps its permissions, a symbolic link is followed, and a read-only file
 * is not replaced. Pipes and devices, such as /dev/stdout, are written directly.
 * Every error is a G_IO_ERROR that names the file. */

gboolean breit_file_write(const char *path, const void *bytes, gsize size, GError **error);

/* The name that a write to `path` lands on. Unlike realpath(), this also follows a link to a file
 * that does not exist yet. The caller frees it. */
char *breit_file_follow_links(const char *path);

/* Writing in steps, for output that is made piece by piece. */
typedef struct BreitFileWriter BreitFileWriter;

BreitFileWriter *breit_file_writer_new(const char *path, GError **error);
gboolean breit_file_writer_append(BreitFileWriter *writer, const void *bytes, gsize size,
                                  GError **error);

/* Flushes and closes the file without touching the target yet, so that a set of files can be
 * committed together once all of them are complete. Optional. */
gboolean breit_file_writer_close(BreitFileWriter *writer, GError **error);

/* Puts the file in its place. Fails if any earlier step has failed. */
gboolean breit_file_writer_commit(BreitFileWriter *writer, GError **error);

/* Without a commit, this discards what was written. */
void breit_file_writer_free(BreitFileWriter *writer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitFileWriter, breit_file_writer_free)
