#include "app/german.h"
#include "app/harness.h"

#include "scene/file/builtin.h"

static void unfold_all(BreitWindow *window)
{
    g_autoptr(GPtrArray) expanders = harness_find_all(window, GTK_TYPE_EXPANDER);

    g_assert_cmpuint(expanders->len, >, 0);
    for (guint i = 0; i < expanders->len; i++)
        gtk_expander_set_expanded(expanders->pdata[i], TRUE);
}

static void assert_fits(gpointer window, int width, int height)
{
    int least;

    gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL,
                       NULL);
    g_assert_cmpint(least, <=, width);
    gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_VERTICAL, width, &least, NULL, NULL,
                       NULL);
    g_assert_cmpint(least, <=, height);
}

static void assert_five_sliders_show(BreitWindow *window, int height)
{
    g_autoptr(GPtrArray) scales = harness_find_all(window, GTK_TYPE_SCALE);
    graphene_rect_t bounds;

    g_assert_cmpuint(scales->len, >=, 5);
    g_assert_true(gtk_widget_compute_bounds(scales->pdata[4], GTK_WIDGET(window), &bounds));
    g_assert_cmpfloat(bounds.origin.y + bounds.size.height, <, height);
}

static void test_every_lesson_fits_a_small_screen(void)
{
    BreitWindow *window = harness_open_window();

    for (const char *const *name = breit_builtin_scene_names(); *name; name++) {
        breit_window_open_builtin(window, *name);
        unfold_all(window);
        harness_settle(window);
        assert_fits(window, 1024, 600);
        assert_five_sliders_show(window, 600);
    }
    harness_close_window(window);
}

/* A canvas has keys and a menu for what its buttons do. */
static gboolean is_inner_part(GtkWidget *widget)
{
    GtkWidget *parent = gtk_widget_get_parent(widget);
    return GTK_IS_MENU_BUTTON(parent) || GTK_IS_DROP_DOWN(parent) ||
           gtk_widget_get_ancestor(parent, BREIT_TYPE_CANVAS) ||
           gtk_widget_get_ancestor(widget, GTK_TYPE_WINDOW_CONTROLS);
}

static void test_every_control_is_named_and_reached(void)
{
    const GType types[] = {GTK_TYPE_BUTTON,   GTK_TYPE_SCALE,      GTK_TYPE_ENTRY,
                           GTK_TYPE_SWITCH,   GTK_TYPE_DROP_DOWN,  BREIT_TYPE_CANVAS,
                           GTK_TYPE_EXPANDER, GTK_TYPE_MENU_BUTTON};
    BreitWindow *window = harness_open_window();
    g_autoptr(GHashTable) reached = g_hash_table_new(NULL, NULL);

    harness_activate(window, "win.pin");
    unfold_all(window);
    harness_settle(window);
    gtk_window_set_focus(GTK_WINDOW(window), NULL);
    for (int tab = 0; tab < 300; tab++) {
        g_signal_emit_by_name(window, "move-focus", GTK_DIR_TAB_FORWARD);
        for (GtkWidget *widget = gtk_window_get_focus(GTK_WINDOW(window)); widget;
             widget = gtk_widget_get_parent(widget))
            g_hash_table_add(reached, widget);
    }

    for (gsize t = 0; t < G_N_ELEMENTS(types); t++) {
        g_autoptr(GPtrArray) controls = harness_find_all(window, types[t]);
        g_assert_cmpuint(controls->len, >, 0);
        for (guint i = 0; i < controls->len; i++) {
            GtkWidget *control = controls->pdata[i];
            g_autofree char *name = harness_name_of(control);
            if (is_inner_part(control) ||
                (GTK_IS_MENU_BUTTON(control) &&
                 !gtk_widget_is_sensitive(gtk_widget_get_first_child(control))))
                continue;
            if (!name || !*name)
                g_error("A %s has no name", G_OBJECT_TYPE_NAME(control));
            if (gtk_widget_is_sensitive(control) && !g_hash_table_contains(reached, control))
                g_error("Tab does not reach “%s”", name);
        }
    }
    harness_close_window(window);
}

static void test_about_and_shortcuts(void)
{
    BreitWindow *window = harness_open_window();

    g_autofree char *about = harness_read_about(window, "comments");
    g_assert_nonnull(strstr(about, "arXiv:2211.12516"));

    harness_activate(window, "win.show-help-overlay");
    GtkWidget *shortcuts = harness_find_dialog(window, GTK_TYPE_SHORTCUTS_WINDOW);
    harness_wait_until(gtk_widget_get_height(shortcuts) > 0);
    harness_await_frame(shortcuts);
    assert_fits(shortcuts, 1024, 600);
    harness_close_window(window);
}

static void test_help(void)
{
    BreitWindow *window = harness_open_window();

    harness_activate(window, "win.help");
    GtkWidget *help = harness_find_dialog(window, ADW_TYPE_WINDOW);
    harness_await_frame(help);
    harness_find(help, GTK_TYPE_LABEL, "Make a talk");
    assert_fits(help, 480, 480);
    harness_close_window(window);
}

static GtkWidget *resize(BreitWindow *window, int width, int height)
{
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));

    gtk_window_set_default_size(GTK_WINDOW(window), width, height);
    harness_wait_until(gdk_surface_get_width(surface) == width);
    for (int frame = 0; frame < 3; frame++)
        harness_await_frame(window);

    GtkWidget *button = harness_find(window, GTK_TYPE_TOGGLE_BUTTON, "Normalization");
    GtkLabel *label = GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button)));
    g_assert_false(pango_layout_is_ellipsized(gtk_label_get_layout(label)));
    return button;
}

static void test_narrow_window(void)
{
    BreitWindow *window = harness_open_window();
    GtkWidget *plots = GTK_WIDGET(breit_window_get_plot_view(window));

    g_assert_nonnull(gtk_widget_get_ancestor(resize(window, 800, 600), GTK_TYPE_ACTION_BAR));
    resize(window, 640, 900);
    g_assert_cmpint(gtk_widget_get_width(plots), >, 600);
    g_assert_nonnull(gtk_widget_get_ancestor(resize(window, 1280, 720), ADW_TYPE_HEADER_BAR));
    g_assert_cmpint(gtk_widget_get_width(plots), <, 1000);
    harness_close_window(window);
}

/* German is longer than English nearly everywhere. */
static void test_german_fits(void)
{
    if (!german_begin(LC_ALL))
        return;
    test_every_lesson_fits_a_small_screen();
    test_about_and_shortcuts();
    german_end();
}

int main(int argc, char **argv)
{
    harness_init(&argc, &argv);
    g_test_add_func("/layout/small-screen", test_every_lesson_fits_a_small_screen);
    g_test_add_func("/layout/named-and-reached", test_every_control_is_named_and_reached);
    g_test_add_func("/layout/about-and-shortcuts", test_about_and_shortcuts);
    g_test_add_func("/layout/help", test_help);
    g_test_add_func("/layout/narrow", test_narrow_window);
    g_test_add_func("/layout/german", test_german_fits);
    return harness_run();
}
