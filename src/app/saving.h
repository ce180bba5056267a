/* Saving the scene of a window that follows a document (controls/follow.h). */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Adds the actions win.save and win.save-as. */
void breit_saving_install(GtkApplicationWindow *window);

/* Saves without asking. A failure is shown to the user. */
void breit_window_save_to(gpointer window, const char *path);

G_END_DECLS
