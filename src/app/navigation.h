/* Choosing what a window looks at. The window follows a document (controls/follow.h). */
#pragma once

#include "app/plot-view.h"

G_BEGIN_DECLS

/* Adds the actions win.view, win.line, win.enlarge, win.lock-axes, and win.plot-against with the
 * path of a setting. */
void breit_navigation_install(GtkApplicationWindow *window, BreitPlotView *plots);

/* Adds a button for each view. */
void breit_navigation_fill_switcher(GtkBox *switcher);

G_END_DECLS
