/* The main window. It follows its document (controls/follow.h), and its parts add their actions to
 * it; none of them knows its type. */
#pragma once

#include "app/opening.h"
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

/* The button in the header bar that the list of scenes drops from. */
GtkMenuButton *breit_window_get_scenes_button(BreitWindow *self);

G_END_DECLS
