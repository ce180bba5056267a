/* Teaching with a window: its list of scenes, and presenter mode. */
#pragma once

#include "app/window.h"

G_BEGIN_DECLS

/* Fills the window's Scenes button, and adds the actions win.present, win.present-files,
 * win.present-folder, win.next-scene and win.previous-scene. */
void breit_course_install(BreitWindow *window);

/* Makes `files`, of GFile, the slides and opens the first. A folder stands for its scene files in
 * the order of their names. If that leaves none, it tells the user and returns FALSE. */
gboolean breit_course_open_files(BreitWindow *window, GListModel *files);

gboolean breit_course_is_presenting(BreitWindow *window);

G_END_DECLS
