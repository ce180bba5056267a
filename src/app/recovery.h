/* The list of scenes that were set aside with unsaved changes. */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* The one that the user picks is opened in `window`, as by opening.h. */
void breit_show_recovery(GtkWindow *window);

G_END_DECLS
