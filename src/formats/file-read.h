#pragma once

#include "formats/error.h"

#define BREIT_MIB ((gsize)1024 * 1024)

/* The whole of a file, pipe or device, if it has at most limit bytes (a whole number of MiB).
 * A larger file is refused unread, and an endless stream as soon as it passes the limit, with
 * BREIT_FORMAT_ERROR_LIMIT. Any other failure is a G_IO_ERROR. Every error names the file.
 * The caller owns the result. */
GBytes *breit_file_read(const char *path, gsize limit, GCancellable *cancellable, GError **error);
