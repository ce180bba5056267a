/* Plots of one's own, made and changed through the window. */
#include "app/harness.h"

#include "app/own/axis-chooser.h"
#include "app/own/plot-dialog.h"
#include "plot/layout/parts.h"

static BreitCanvas *canvas_at(BreitWindow *window, guint index)
{
    harness_settle(window);
    return breit_plot_view_get_canvas(breit_window_get_plot_view(window), index);
}

static void choose(gpointer root, const char *list, const char *row)
{
    gtk_widget_activate(harness_find(harness_find(root, BREIT_TYPE_AXIS_CHOOSER, list),
                                     GTK_TYPE_LIST_BOX_ROW, row));
}

static GtkWidget *open_dialog(BreitWindow *window, gpointer owner, const char *action)
{
    g_assert_true(gtk_widget_activate_action(owner, action, NULL));
    GtkWidget *dialog = harness_find_dialog(window, BREIT_TYPE_PLOT_DIALOG);
    harness_wait_until(gtk_widget_get_mapped(dialog));
    harness_await_frame(dialog);
    return dialog;
}

static void assert_key(BreitWindow *window, const char *path, const char *text)
{
    g_assert_cmpstr(breit_scene_get_string(harness_scene(window), path), ==, text);
}

static void test_add_a_map(void)
{
    BreitWindow *window = harness_open_window();
    GtkWidget *menu = harness_find(window, GTK_TYPE_MENU_BUTTON, "Plots");

    gtk_window_close(GTK_WINDOW(open_dialog(window, menu, "plots.add")));
    g_assert_false(breit_document_can_undo(breit_window_get_document(window)));

    GtkWidget *dialog = open_dialog(window, menu, "plots.add");
    choose(dialog, "Show", "Δa/Δa");
    choose(dialog, "Against", "Mass M");
    choose(dialog, "And, as a map", "Width Γ/M");
    harness_click(dialog, "_Add");
    assert_key(window, "plot.own-1.y", "boson.width/M");
    assert_key(window, "plot.own-1.z", "amu-ratio");

    /* The draft has given way to the finished map, and does so again after a change. */
    g_assert_cmpuint(breit_canvas_get_figure(canvas_at(window, 3))->map.grid->nx, ==, 101);
    harness_move_scale(harness_find(window, GTK_TYPE_SCALE, "Chirality"), 0.2);
    harness_settle(window);
    harness_assert_plots_fresh(window);

    dialog = open_dialog(window, canvas_at(window, 3), "arrange.define");
    choose(dialog, "Against", "Width Γ/M");
    harness_click(dialog, "_Apply");
    assert_key(window, "plot.own-1.y", "boson.mass");
    harness_activate(window, "win.undo");
    assert_key(window, "plot.own-1.x", "boson.mass");
    harness_close_window(window);
}

static void test_arrange(void)
{
    BreitWindow *window = harness_open_window();

    harness_click(
        open_dialog(window, harness_find(window, GTK_TYPE_MENU_BUTTON, "Plots"), "plots.add"),
        "_Add");
    gtk_widget_activate_action(GTK_WIDGET(canvas_at(window, 3)), "arrange.earlier", NULL);
    gtk_widget_activate_action(GTK_WIDGET(canvas_at(window, 0)), "arrange.later", NULL);
    assert_key(window, "view.plots", "amu-width, spectral, own-1, hvp-shift");
    gtk_widget_activate_action(GTK_WIDGET(canvas_at(window, 2)), "arrange.remove", NULL);
    g_assert_false(breit_scene_has_group(harness_scene(window), "plot.own-1"));
    harness_activate(window, "win.undo");
    g_assert_nonnull(strstr(breit_canvas_get_figure(canvas_at(window, 2))->x.label, "ξ"));
    harness_close_window(window);
}

static void test_axis_label_offers_settings(void)
{
    BreitWindow *window = harness_open_window();
    breit_window_open_builtin(window, "mass-width");
    BreitCanvas *canvas = canvas_at(window, 0);

    g_assert_true(
        gtk_widget_activate_action(GTK_WIDGET(canvas), "plot.edit", "(is)", BREIT_PART_X_AXIS, ""));
    harness_wait_until(harness_look_for(canvas, BREIT_TYPE_AXIS_CHOOSER, "Against"));
    choose(canvas, "Against", "Chirality");
    assert_key(window, "plot.effect.x", "boson.dark.xi");
    g_assert_cmpfloat(breit_canvas_get_figure(canvas_at(window, 0))->map.grid->x[0], ==, -1);
    g_assert_false(breit_scene_is_set(harness_scene(window), "plot.effect.x-label"));
    harness_close_window(window);
}

int main(int argc, char **argv)
{
    harness_init(&argc, &argv);
    g_test_add_func("/own/add-a-map", test_add_a_map);
    g_test_add_func("/own/arrange", test_arrange);
    g_test_add_func("/own/axis-label-offers-settings", test_axis_label_offers_settings);
    return harness_run();
}
