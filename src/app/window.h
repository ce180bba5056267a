/* The main window. Further parts add their actions to it as a GActionMap. */
#pragma once

#include "app/plot-view.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BREIT_TYPE_WINDOW (breit_window_get_type())
G_DECLARE_FINAL_TYPE(BreitWindow, breit_window, BREIT, WINDOW, AdwApplicationWindow)

/* It comes up as the last window was left, or else on the first built-in scene. */
BreitWindow *breit_window_new(GtkApplication *application);

/* All owned by the window. */
BreitDocument *breit_window_get_document(BreitWindow *self);
BreitPlotView *breit_window_get_plot_view(BreitWindow *self);

/* The window's whole content. The header bar, the controls and the plots are its page "main". */
GtkStack *breit_window_get_pages(BreitWindow *self);

/* The button in the header bar that the list of scenes drops from. */
GtkMenuButton *breit_window_get_scenes_button(BreitWindow *self);

/* Opens a scene file, an exported figure or a data file, reading it off the main thread. Of
 * several calls the last wins. A failure is shown to the user, and changes nothing. */
void breit_window_open_file(BreitWindow *self, const char *path);

/* Opens a built-in scene at once, in the user's language. */
void breit_window_open_builtin(BreitWindow *self, const char *name);

G_END_DECLS
