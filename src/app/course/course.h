/* Presenter mode, for a window that follows a document (controls/follow.h). */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Adds the actions win.present, win.present-course, win.present-files, win.present-folder,
 * win.next-scene and win.previous-scene. A slide takes the place of the page "main" in `pages`. */
void breit_course_install(GtkApplicationWindow *window, GtkStack *pages);

/* Makes `files`, of GFile, the slides and opens the first. A folder stands for its scene files in
 * the order of their names. If that leaves none, it tells the user and returns FALSE. */
gboolean breit_course_open_files(gpointer window, GListModel *files);

G_END_DECLS
