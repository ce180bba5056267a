/* The control for a data file: choose one, go over how it is read, or drop it. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* `path` is "hvp.data" or a line's "spectrum". */
GtkWidget *breit_file_row_new(BreitDocument *document, const char *path);

/* Whether the key says how a data file is read. The import dialog sets these. */
gboolean breit_key_describes_file(const BreitKey *key);

G_END_DECLS
