#include "app/harness.h"

#include "app/application.h"
#include "app/state-file.h"
#include "app/worker.h"
#include "scene/file/scene-file.h"
#include "support/figure-difference.h"

#include <glib/gstdio.h>

#define PATIENCE_US ((gint64)120 * G_USEC_PER_SEC)

static char *folder;
static BreitApplication *application;

char *harness_path(const char *name)
{
    return g_build_filename(folder, name, NULL);
}

void harness_init(int *argc, char ***argv)
{
    static const char *const homes[] = {"XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME",
                                        "XDG_STATE_HOME"};

    g_test_init(argc, argv, NULL);
    folder = g_dir_make_tmp("breit-test-XXXXXX", NULL);
    g_assert_nonnull(folder);
    for (gsize i = 0; i < G_N_ELEMENTS(homes); i++) {
        g_autofree char *home = harness_path(homes[i]);
        g_mkdir(home, 0700);
        g_setenv(homes[i], home, TRUE);
    }
    g_assert_true(g_str_has_prefix(g_get_user_state_dir(), folder));

    g_autoptr(GError) error = NULL;
    application = breit_application_new();
    g_application_register(G_APPLICATION(application), NULL, &error);
    g_assert_no_error(error);
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
}

int harness_run(void)
{
    int status = g_test_run();

    breit_worker_drain_all();
    g_spawn_sync(NULL, (char *[]){"rm", "-rf", folder, NULL}, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL,
                 NULL, NULL, NULL, NULL);
    g_free(folder);
    g_object_unref(application);
    return status;
}

void harness_iterate(gint64 began, const char *awaited)
{
    if (g_get_monotonic_time() - began > PATIENCE_US)
        g_error("Gave up waiting until %s", awaited);
    if (!g_main_context_iteration(NULL, FALSE))
        g_usleep(500);
}

static void raise_flag(gboolean *flag)
{
    *flag = TRUE;
}

void harness_await_frame(gpointer widget)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(widget);
    gboolean painted = FALSE;
    gulong handler =
        g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(raise_flag), &painted);

    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    harness_wait_until(g_atomic_int_get(&painted));
    g_signal_handler_disconnect(clock, handler);
}

void harness_settle(BreitWindow *window)
{
    GtkWidget *plots = GTK_WIDGET(breit_window_get_plot_view(window));

    breit_worker_drain_all();
    harness_await_frame(window);
    if (gtk_widget_get_mapped(plots) && !breit_plot_view_is_current(BREIT_PLOT_VIEW(plots))) {
        harness_wait_until(breit_plot_view_is_current(BREIT_PLOT_VIEW(plots)));
        harness_await_frame(window);
    }
}

BreitWindow *harness_reopen_window(void)
{
    BreitWindow *window = breit_window_new(GTK_APPLICATION(application));

    gtk_window_present(GTK_WINDOW(window));
    harness_wait_until(gtk_widget_get_mapped(GTK_WIDGET(breit_window_get_plot_view(window))));
    harness_settle(window);
    return window;
}

BreitWindow *harness_open_window(void)
{
    g_autofree char *state = breit_state_get_path();

    breit_worker_drain_all();
    g_remove(state);
    return harness_reopen_window();
}

void harness_close_window(BreitWindow *window)
{
    gpointer alive[] = {window, breit_window_get_plot_view(window)};

    for (gsize i = 0; i < G_N_ELEMENTS(alive); i++)
        g_object_add_weak_pointer(alive[i], &alive[i]);
    gtk_window_close(GTK_WINDOW(window));
    harness_wait_until(!alive[0] && !alive[1]);
}

static void collect(GtkWidget *widget, GType type, GPtrArray *found)
{
    g_autoptr(GPtrArray) stack = g_ptr_array_new();

    for (g_ptr_array_add(stack, widget); stack->len > 0;) {
        GtkWidget *next = g_ptr_array_steal_index(stack, stack->len - 1);
        if (!gtk_widget_get_mapped(next))
            continue;
        if (G_TYPE_CHECK_INSTANCE_TYPE(next, type))
            g_ptr_array_add(found, g_object_ref(next));
        for (GtkWidget *child = gtk_widget_get_last_child(next); child;
             child = gtk_widget_get_prev_sibling(child))
            g_ptr_array_add(stack, child);
    }
}

GPtrArray *harness_find_all(gpointer root, GType type)
{
    GPtrArray *found = g_ptr_array_new_with_free_func(g_object_unref);
    collect(root, type, found);
    return found;
}

char *harness_name_of(gpointer widget)
{
    /* On a mismatch, GTK's check returns the property's value. */
    if (gtk_test_accessible_has_property(widget, GTK_ACCESSIBLE_PROPERTY_LABEL))
        return gtk_test_accessible_check_property(widget, GTK_ACCESSIBLE_PROPERTY_LABEL, "\n");
    if (GTK_IS_LABEL(widget))
        return g_strdup(gtk_label_get_text(widget));
    if (GTK_IS_BUTTON(widget))
        return g_strdup(gtk_button_get_label(widget));
    return GTK_IS_MENU_BUTTON(widget) ? g_strdup(gtk_menu_button_get_label(widget)) : NULL;
}

gpointer harness_look_for(gpointer root, GType type, const char *name)
{
    g_autoptr(GPtrArray) widgets = harness_find_all(root, type);

    for (guint i = 0; i < widgets->len; i++) {
        g_autofree char *own_name = harness_name_of(widgets->pdata[i]);
        if (!name || (own_name && g_str_has_prefix(own_name, name)))
            return widgets->pdata[i];
    }
    return NULL;
}

gpointer harness_find(gpointer root, GType type, const char *name)
{
    gpointer widget = harness_look_for(root, type, name);

    if (!widget)
        g_error("No %s named “%s” is shown", g_type_name(type), name);
    return widget;
}

gpointer harness_find_dialog(gpointer parent, GType type)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();

    for (GList *window = windows; window; window = window->next)
        if (G_TYPE_CHECK_INSTANCE_TYPE(window->data, type) &&
            gtk_widget_get_visible(window->data) &&
            gtk_window_get_transient_for(window->data) == parent)
            return window->data;
    return NULL;
}

#if ADW_CHECK_VERSION(1, 5, 0)
#define QUESTION_TYPE ADW_TYPE_ALERT_DIALOG
#define ABOUT_TYPE ADW_TYPE_ABOUT_DIALOG
#define has_response adw_alert_dialog_has_response

static gpointer find_standard_dialog(gpointer parent, GType type)
{
    g_autoptr(AdwDialog) dialog = NULL;

    g_object_get(parent, "visible-dialog", &dialog, NULL);
    return dialog && G_TYPE_CHECK_INSTANCE_TYPE(dialog, type) ? dialog : NULL;
}

/* It gives its close response on closing, as with Escape. */
static void give_response(gpointer dialog, const char *response)
{
    g_object_set(dialog, "close-response", response, NULL);
    adw_dialog_close(dialog);
}

#define close_standard_dialog adw_dialog_close
#else
#define QUESTION_TYPE ADW_TYPE_MESSAGE_DIALOG
#define ABOUT_TYPE ADW_TYPE_ABOUT_WINDOW
#define has_response adw_message_dialog_has_response
#define find_standard_dialog harness_find_dialog

static void give_response(gpointer dialog, const char *response)
{
    adw_message_dialog_response(dialog, response);
    gtk_window_destroy(dialog);
}

#define close_standard_dialog gtk_window_destroy
#endif

gboolean harness_is_asking(gpointer parent)
{
    return find_standard_dialog(parent, QUESTION_TYPE) != NULL;
}

char *harness_answer(gpointer parent, const char *response)
{
    char *body = NULL;

    harness_wait_until(harness_is_asking(parent));
    gpointer dialog = g_object_ref(find_standard_dialog(parent, QUESTION_TYPE));
    g_assert_true(has_response(dialog, response));
    harness_await_frame(dialog);
    g_object_get(dialog, "body", &body, NULL);
    give_response(dialog, response);
    g_object_unref(dialog);
    return body;
}

char *harness_read_about(BreitWindow *window, const char *property)
{
    char *text = NULL;

    harness_activate(window, "win.about");
    gpointer about = find_standard_dialog(window, ABOUT_TYPE);
    g_object_get(about, property, &text, NULL);
    harness_await_frame(about);
    close_standard_dialog(about);
    return text;
}

void harness_move_scale(GtkScale *scale, double fraction)
{
    GtkAdjustment *range = gtk_range_get_adjustment(GTK_RANGE(scale));
    double from = gtk_adjustment_get_lower(range);
    gboolean handled;

    g_signal_emit_by_name(scale, "change-value", GTK_SCROLL_JUMP,
                          from + fraction * (gtk_adjustment_get_upper(range) - from), &handled);
}

void harness_type(gpointer entry, const char *text)
{
    gtk_editable_set_text(entry, text);
    g_signal_emit_by_name(entry, "activate");
}

void harness_click(gpointer root, const char *name)
{
    GtkWidget *button = harness_find(root, GTK_TYPE_BUTTON, name);

    g_assert_true(gtk_widget_is_sensitive(button));
    g_signal_emit_by_name(button, "clicked");
}

void harness_activate(BreitWindow *window, const char *detailed_action)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;

    g_assert_true(g_action_parse_detailed_name(detailed_action, &name, &target, NULL));
    g_assert_true(gtk_widget_activate_action_variant(GTK_WIDGET(window), name, target));
}

const BreitScene *harness_scene(BreitWindow *window)
{
    return breit_document_get_scene(breit_window_get_document(window));
}

void harness_assert_plots_fresh(BreitWindow *window)
{
    BreitPlotView *plots = breit_window_get_plot_view(window);

    harness_wait_until(!breit_document_in_gesture(breit_window_get_document(window)));
    harness_settle(window);

    g_autoptr(BreitScene) scene = breit_scene_copy(harness_scene(window));
    const BreitPlot *enlarged = breit_plot_view_get_enlarged(plots);
    if (enlarged)
        breit_scene_set_list(scene, "view.plots", (const char *[]){enlarged->name, NULL});

    const BreitViewResult *shown = breit_plot_view_get_result(plots);
    g_autoptr(BreitViewResult) fresh =
        breit_view_build(breit_view_of_scene(scene), scene, NULL, NULL);
    g_autoptr(GPtrArray) canvases = harness_find_all(plots, BREIT_TYPE_CANVAS);

    g_assert_cmpuint(canvases->len, ==, fresh->plots->len);
    for (guint i = 0; i < fresh->plots->len; i++) {
        const BreitPlot *plot = fresh->plots->pdata[i];
        BreitCanvas *canvas = breit_plot_view_get_canvas(plots, i);
        const char *stale =
            figure_difference(breit_canvas_get_figure(canvas), fresh->figures->pdata[i]);
        if (stale)
            g_error("The plot %s has stale %s in\n%s", plot->name, stale,
                    breit_scene_to_text(scene, NULL));
    }
    g_assert_cmpuint(shown->readouts->len, ==, fresh->readouts->len);
    for (guint i = 0; i < fresh->readouts->len; i++)
        g_assert_cmpstr(((BreitReadout *)shown->readouts->pdata[i])->text, ==,
                        ((BreitReadout *)fresh->readouts->pdata[i])->text);
}

gboolean harness_have(const char *tool)
{
    g_autofree char *path = g_find_program_in_path(tool);

    if (!path)
        g_test_skip_printf("%s is not installed", tool);
    return path != NULL;
}

void harness_await_success(GSubprocess *process)
{
    harness_wait_until(g_subprocess_get_identifier(process) == NULL);
    g_assert_true(g_subprocess_wait_check(process, NULL, NULL));
}

void harness_xdotool(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *arguments = g_strdup_vprintf(format, values);
    va_end(values);

    g_autofree char *command = g_strconcat("xdotool ", arguments, NULL);
    g_auto(GStrv) words = g_strsplit(command, " ", -1);
    g_autoptr(GSubprocess) process =
        g_subprocess_newv((const char *const *)words, G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL);
    harness_await_success(process);
}
