/* Opening scenes in a window that follows a document (controls/follow.h). */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Adds the actions win.open, and win.open-lesson with the name of a built-in scene. */
void breit_opening_install(GtkApplicationWindow *window);

/* Opens a scene file, an exported figure or a data file, reading it off the main thread. Of
 * several calls the last wins. A failure is shown to the user, and changes nothing. */
void breit_window_open_file(gpointer window, const char *path);

/* The same for a file that may not be on this computer. */
void breit_window_open_location(gpointer window, GFile *file);

/* Opens a built-in scene at once, in the user's language. */
void breit_window_open_builtin(gpointer window, const char *name);

/* Sets `files`, of GFile, side by side as cross sections. Does nothing and returns FALSE if one of
 * them is a folder, or is named as a scene or a figure. */
gboolean breit_window_open_data_files(gpointer window, GListModel *files);

G_END_DECLS
