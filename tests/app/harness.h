/* Drives the real window in a test. The test must run under build-aux/with-display. */
#pragma once

#include "app/window.h"

/* In place of g_test_init(). Starts the application, with XDG folders of the test's own. */
void harness_init(int *argc, char ***argv);

/* In place of g_test_run(); removes those folders. */
int harness_run(void);

/* A folder for the test's files, which harness_run() removes. The caller frees the path. */
char *harness_path(const char *name);

/* A window on the opening scene, shown and settled. */
BreitWindow *harness_open_window(void);

/* The same, but it comes up as the last one was left. */
BreitWindow *harness_reopen_window(void);

/* Closes it as a user does, and checks that it is finalized. */
void harness_close_window(BreitWindow *window);

/* Runs the main loop until `condition` holds; fails after two minutes. */
#define harness_wait_until(condition)                                                              \
    for (gint64 began_ = g_get_monotonic_time(); !(condition);)                                    \
    harness_iterate(began_, #condition)
void harness_iterate(gint64 began, const char *awaited);

void harness_await_frame(gpointer widget);

/* Waits until no job runs, and the window has painted the plots of its present scene. */
void harness_settle(BreitWindow *window);

/* The first mapped widget of `type` under `root` whose accessible label or own text begins with
 * `name`; any name if that is NULL. Fails if there is none. Owned by its parent. */
gpointer harness_find(gpointer root, GType type, const char *name);

/* The same, but NULL if there is none. */
gpointer harness_look_for(gpointer root, GType type, const char *name);

/* That accessible label or text, or NULL. The caller frees it. */
char *harness_name_of(gpointer widget);

/* All mapped widgets of `type` under `root`; the array holds references. */
GPtrArray *harness_find_all(gpointer root, GType type);

/* The visible window of `type` that is transient for `parent`, or NULL. */
gpointer harness_find_dialog(gpointer parent, GType type);

/* Waits for a message dialog and gives `response`. Returns its text, which the caller frees. */
char *harness_answer(gpointer parent, const char *response);
gboolean harness_is_asking(gpointer parent);
/* Opens the About dialog, and returns one of its texts, such as "comments". */
char *harness_read_about(BreitWindow *window, const char *property);

/* Clicks the button that harness_find() gives. */
void harness_click(gpointer root, const char *name);

/* Moves a scale to `fraction` of its length, as a pointer does. */
void harness_move_scale(GtkScale *scale, double fraction);

/* Replaces an entry's text and presses Enter. */
void harness_type(gpointer entry, const char *text);

/* Activates one of the window's actions, such as "win.undo" or "win.view::loop". */
void harness_activate(BreitWindow *window, const char *detailed_action);

const BreitScene *harness_scene(BreitWindow *window);

/* Fails unless each canvas shows what a fresh computation of the scene gives. */
void harness_assert_plots_fresh(BreitWindow *window);

/* Skips the test and returns FALSE if the program is not installed. */
gboolean harness_have(const char *tool);

/* Runs the main loop until the process has ended, which it must do without an error. */
void harness_await_success(GSubprocess *process);

/* Real input. The arguments are separated by single spaces. */
void harness_xdotool(const char *format, ...) G_GNUC_PRINTF(1, 2);
