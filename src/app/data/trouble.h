/* What is wrong with a scene's data files, and the button that mends it. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* For the first file that has gone or was refused: a sentence in the window's words, which the
 * caller frees, and the label of its button. Else NULL. It reads no file. */
char *breit_data_trouble_describe(const BreitScene *scene, const char **button);

/* Asks where that file is now, or shows it in the import dialog. */
void breit_data_trouble_mend(GtkWidget *owner, BreitDocument *document);

/* Uses `path` for the first file that has gone. Others that lie beside it are found as well. */
void breit_data_trouble_relocate(GtkWidget *owner, BreitDocument *document, const char *path);

G_END_DECLS
