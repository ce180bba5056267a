/* Choosing what a window looks at. */
#pragma once

#include "app/window.h"

G_BEGIN_DECLS

/* Adds the actions win.view, win.line and win.enlarge, and a button for each view to `switcher`. */
void breit_navigation_install(BreitWindow *window, GtkBox *switcher);

G_END_DECLS
