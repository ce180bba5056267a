/* The window with real input from xdotool, and the program as a process of its own. */
#include "app/harness.h"

#include "app/state-file.h"

#include <signal.h>

/* Without a window manager, the window lies in the screen's corner. */
static void point_at(BreitWindow *window, GtkRange *scale, double fraction)
{
    GdkRectangle trough;
    double x, y, shadow_x, shadow_y;

    gtk_range_get_range_rect(scale, &trough);
    gtk_widget_translate_coordinates(GTK_WIDGET(scale), GTK_WIDGET(window),
                                     trough.x + fraction * trough.width,
                                     trough.y + trough.height / 2.0, &x, &y);
    gtk_native_get_surface_transform(GTK_NATIVE(window), &shadow_x, &shadow_y);
    harness_xdotool("mousemove %d %d", (int)(x + shadow_x), (int)(y + shadow_y));
}

static double width_of(const BreitScene *scene)
{
    return breit_scene_get_relative(scene, "boson.width");
}

static void test_real_drag_and_keys(void)
{
    if (!harness_have("xdotool"))
        return;

    BreitWindow *window = harness_open_window();
    BreitDocument *document = breit_window_get_document(window);
    BreitPlotView *plots = breit_window_get_plot_view(window);
    GtkRange *scale = harness_find(window, GTK_TYPE_SCALE, "Width");

    harness_xdotool("search --onlyvisible --name Breit windowfocus");
    point_at(window, scale, 0.25);
    harness_xdotool("mousedown 1");
    for (int tenth = 4; tenth <= 8; tenth += 2) {
        point_at(window, scale, tenth / 10.0);
        harness_wait_until(width_of(breit_plot_view_get_shown_scene(plots)) > tenth / 10.0 - 0.05);
        g_assert_true(breit_document_in_gesture(document));
    }
    point_at(window, scale, 1.5);
    harness_xdotool("mouseup 1");
    harness_assert_plots_fresh(window);
    g_assert_cmpfloat(width_of(harness_scene(window)), ==, 1);

    harness_xdotool("key Left Left");
    harness_wait_until(width_of(harness_scene(window)) == 0.98);
    while (width_of(harness_scene(window)) < 1) {
        double before = width_of(harness_scene(window));
        harness_xdotool("key ctrl+z");
        harness_wait_until(width_of(harness_scene(window)) != before);
    }
    harness_xdotool("key ctrl+z");
    harness_wait_until(!breit_document_can_undo(document));
    g_assert_cmpfloat(width_of(harness_scene(window)), ==, 0.25);
    harness_close_window(window);
}

/* It gets no session bus. */
static GSubprocess *start_breit(const char *argument)
{
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_NONE);
    g_autofree char *program = g_test_build_filename(G_TEST_BUILT, "../src/app/breit", NULL);

    g_subprocess_launcher_setenv(launcher, "DBUS_SESSION_BUS_ADDRESS", "disabled:", TRUE);
    GSubprocess *process = g_subprocess_launcher_spawn(launcher, NULL, program, argument, NULL);
    g_assert_nonnull(process);
    return process;
}

static gboolean state_contains(const char *text)
{
    g_autofree char *path = breit_state_get_path();
    g_autofree char *contents = NULL;

    return g_file_get_contents(path, &contents, NULL, NULL) && strstr(contents, text);
}

static void test_changes_survive_a_crash(void)
{
    if (!harness_have("xdotool"))
        return;

    harness_close_window(harness_open_window());
    g_autoptr(GSubprocess) process = start_breit("cusp");
    harness_wait_until(state_contains("builtin=cusp"));
    harness_xdotool("search --sync --onlyvisible --name Breit windowfocus --sync key ctrl+p");
    harness_wait_until(state_contains("modified=true"));
    g_subprocess_force_exit(process);
    g_subprocess_wait(process, NULL, NULL);

    BreitWindow *window = harness_reopen_window();
    BreitDocument *document = breit_window_get_document(window);
    g_auto(GStrv) now = breit_scene_list_names(harness_scene(window), "compare");
    g_auto(GStrv) before = breit_scene_list_names(breit_document_get_baseline(document), "compare");
    g_assert_cmpstr(breit_document_get_origin(document).builtin, ==, "cusp");
    g_assert_true(breit_document_is_modified(document));
    g_assert_cmpuint(g_strv_length(now), ==, g_strv_length(before) + 1);
    harness_close_window(window);
}

static void test_opens_a_file_and_ends_on_a_signal(void)
{
    g_autofree char *path = harness_path("given.breit");

    g_assert_true(g_file_set_contents(path, "[boson]\nmass = 77 GeV\n", -1, NULL));
    g_autoptr(GSubprocess) process = start_breit(path);
    harness_wait_until(state_contains("77 GeV"));
    g_subprocess_send_signal(process, SIGTERM);
    harness_await_success(process);
}

int main(int argc, char **argv)
{
    harness_init(&argc, &argv);
    g_test_add_func("/program/real-drag-and-keys", test_real_drag_and_keys);
    g_test_add_func("/program/changes-survive-a-crash", test_changes_survive_a_crash);
    g_test_add_func("/program/opens-a-file", test_opens_a_file_and_ends_on_a_signal);
    return harness_run();
}
