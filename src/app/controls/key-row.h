/* The control that suits a key: a slider, a list of choices, an entry or a file. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

GtkWidget *breit_key_row_new(BreitDocument *document, const char *path);

/* An entry for any key, under a name of the caller's. */
GtkWidget *breit_entry_row_new(BreitDocument *document, const char *path, const char *name);

/* A row for each key that the table gives a group of this kind, apart from `skipped`, which is
 * NULL-terminated or NULL. A row shows only while its key applies. */
GtkWidget *breit_key_rows_new(BreitDocument *document, BreitGroupKind kind, const char *group,
                              const char *const *skipped);

/* A name on the left and `control` on the right, which is named so for screen readers too. */
GtkWidget *breit_labelled_row_new(const char *name, const char *tooltip, GtkWidget *control);

/* A vertical box for rows. */
GtkBox *breit_column_new(void);

G_END_DECLS
