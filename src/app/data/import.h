/* Bringing a data file into a scene. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Shows a dialog over `parent`'s window that reads `path` off the main thread, asks what the file
 * does not say, and then changes the document in one undo step. `group` is "hvp" or a line, or NULL
 * to let the file's header suggest it. */
void breit_data_import(GtkWidget *parent, BreitDocument *document, const char *group,
                       const char *path);

/* The same for each of several cross sections in turn. Once the scene has data, each further file
 * becomes a comparison. */
void breit_data_import_side_by_side(GtkWidget *parent, BreitDocument *document,
                                    const char *const *paths);

G_END_DECLS
