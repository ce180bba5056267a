/* Getting a window's plots out: to a file, or to the clipboard. */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Adds the actions win.export and win.copy, for the plot that the user means, and win.export-plot
 * and win.copy-plot, which take a plot's name. */
void breit_export_install(GtkApplicationWindow *window);

G_END_DECLS
