/* Saving a window's scene. */
#pragma once

#include "app/window.h"

G_BEGIN_DECLS

/* Adds the actions win.save and win.save-as. */
void breit_saving_install(BreitWindow *window);

/* Saves without asking. A failure is shown to the user. */
void breit_window_save_to(BreitWindow *window, const char *path);

G_END_DECLS
