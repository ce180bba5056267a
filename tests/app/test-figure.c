/* Editing a figure in the real window. */
#include "harness.h"

#include "app/figure/editing.h"
#include "support/assert-close.h"

static BreitCanvas *first_canvas(BreitWindow *window)
{
    harness_settle(window);
    return harness_find(window, BREIT_TYPE_CANVAS, "Spectral function");
}

static gpointer controller(BreitCanvas *canvas, GType type)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(canvas));
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) item = g_list_model_get_item(controllers, i);
        if (G_OBJECT_TYPE(item) == type)
            return item;
    }
    g_assert_not_reached();
}

static BreitXy middle_of(BreitCanvas *canvas, BreitPartKind kind, const char *id)
{
    BreitRect rect = breit_layout_find_part(breit_canvas_get_layout(canvas), kind, id).rect;
    return (BreitXy){rect.x + rect.width / 2, rect.y + rect.height / 2};
}

static GtkWidget *await_editor(BreitCanvas *canvas)
{
    harness_wait_until(harness_look_for(canvas, GTK_TYPE_POPOVER, NULL));
    return harness_find(canvas, GTK_TYPE_POPOVER, NULL);
}

static GtkWidget *click(BreitWindow *window, BreitPartKind kind, const char *id)
{
    BreitCanvas *canvas = first_canvas(window);
    BreitXy at = middle_of(canvas, kind, id);
    g_signal_emit_by_name(controller(canvas, GTK_TYPE_GESTURE_CLICK), "released", 1, at.x, at.y);
    return await_editor(canvas);
}

static void drag(BreitCanvas *canvas, BreitXy from, BreitXy by)
{
    gpointer gesture = controller(canvas, GTK_TYPE_GESTURE_DRAG);
    g_signal_emit_by_name(gesture, "drag-begin", from.x, from.y);
    g_signal_emit_by_name(gesture, "drag-update", by.x / 2, by.y / 2);
    g_signal_emit_by_name(gesture, "drag-update", by.x, by.y);
    g_signal_emit_by_name(gesture, "drag-end", by.x, by.y);
}

static double number(BreitWindow *window, const char *path)
{
    return breit_scene_get_number(harness_scene(window), path);
}

static void test_title(void)
{
    BreitWindow *window = harness_open_window();
    GtkWidget *editor = click(window, BREIT_PART_TITLE, NULL);
    GtkEditable *entry = harness_find(editor, GTK_TYPE_ENTRY, "Title");
    g_assert_cmpstr(gtk_editable_get_text(entry), ==, "Spectral function");
    gtk_editable_set_text(entry, "$\\Gama$");
    harness_find(editor, GTK_TYPE_LABEL, "\\Gama is not known");
    harness_type(entry, "$\\Gamma$ <em>");
    g_assert_cmpstr(breit_canvas_get_figure(first_canvas(window))->title, ==, "$\\Gamma$ <em>");

    /* Typing back to one's own text must not restore the plot's. */
    entry = harness_find(click(window, BREIT_PART_TITLE, NULL), GTK_TYPE_ENTRY, "Title");
    gtk_editable_set_text(entry, "$\\Gamma$");
    harness_type(entry, "$\\Gamma$ <em>");
    g_assert_cmpstr(breit_canvas_get_figure(first_canvas(window))->title, ==, "$\\Gamma$ <em>");

    harness_wait_until(!breit_document_in_gesture(breit_window_get_document(window)));
    for (int step = 0; step < 2; step++)
        harness_activate(window, "win.undo");
    g_assert_cmpstr(breit_canvas_get_figure(first_canvas(window))->title, ==, "Spectral function");
    harness_close_window(window);
}

static void test_axis(void)
{
    BreitWindow *window = harness_open_window();
    GtkWidget *editor = click(window, BREIT_PART_X_AXIS, NULL);
    gtk_editable_set_text(harness_find(editor, GTK_TYPE_ENTRY, "Axis Label"), "$E$");
    harness_type(harness_find(editor, GTK_TYPE_ENTRY, "From"), "70");
    harness_find(editor, GTK_TYPE_LABEL, "The first number must be");
    gtk_editable_set_text(harness_find(editor, GTK_TYPE_ENTRY, "From"), "0,5");
    harness_type(harness_find(editor, GTK_TYPE_ENTRY, "To"), "1.25");
    g_assert_cmpfloat(number(window, "plot.spectral.x-min"), ==, 0.5);
    g_assert_cmpfloat(number(window, "plot.spectral.x-max"), ==, 1.25);
    g_assert_cmpstr(breit_canvas_get_figure(first_canvas(window))->x.caption, ==, "$E$");

    harness_click(click(window, BREIT_PART_X_AXIS, NULL), "Fit");
    g_assert_false(breit_scene_is_set(harness_scene(window), "plot.spectral.x-min"));
    harness_close_window(window);
}

static void test_curve_and_legend(void)
{
    BreitWindow *window = harness_open_window();
    GtkWidget *editor = click(window, BREIT_PART_CURVE, "constant-width");
    harness_click(editor, "Green");
    harness_click(editor, "Dotted");
    harness_type(harness_find(editor, GTK_TYPE_ENTRY, "Name in the Legend"), "naive");
    BreitCanvas *canvas = first_canvas(window);
    const BreitSeries *series =
        breit_figure_find_series(breit_canvas_get_figure(canvas), "constant-width");
    g_assert_cmpstr(series->label, ==, "naive");
    g_assert_cmpint(series->colour, ==, 2);
    g_assert_cmpint(series->dash, ==, BREIT_DASH_DOTTED);

    BreitXy before = middle_of(canvas, BREIT_PART_LEGEND, NULL);
    drag(canvas, before, (BreitXy){-120, 30});
    BreitXy after = middle_of(first_canvas(window), BREIT_PART_LEGEND, NULL);
    assert_close(after.x, before.x - 120, 0, 3);
    assert_close(after.y, before.y + 30, 0, 3);
    harness_close_window(window);
}

static void test_annotation(void)
{
    BreitWindow *window = harness_open_window();
    BreitCanvas *canvas = first_canvas(window);
    gtk_widget_activate_action(GTK_WIDGET(canvas), "plot.annotate", "s", "text");
    harness_type(harness_find(await_editor(canvas), GTK_TYPE_ENTRY, "Text"), "look");
    harness_settle(window);
    harness_wait_until(!breit_document_in_gesture(breit_window_get_document(window)));

    const char *group = "annotation.text-1";
    double x = number(window, "annotation.text-1.x");
    BreitXy before = middle_of(canvas, BREIT_PART_ANNOTATION, group);
    drag(canvas, before, (BreitXy){90, 0});
    assert_close(middle_of(first_canvas(window), BREIT_PART_ANNOTATION, group).x, before.x + 90, 0,
                 3);
    g_assert_false(breit_scene_is_set(harness_scene(window), "plot.spectral.x-min"));
    harness_activate(window, "win.undo");
    g_assert_cmpfloat(number(window, "annotation.text-1.x"), ==, x);

    harness_click(click(window, BREIT_PART_ANNOTATION, group), "Remove");
    g_assert_false(breit_scene_has_group(harness_scene(window), group));
    harness_close_window(window);
}

static void test_overlay(void)
{
    BreitWindow *window = harness_open_window();
    BreitCanvas *canvas = first_canvas(window);
    g_autofree char *path = harness_path("limit.txt");
    g_assert_true(g_file_set_contents(path, "words\n", -1, NULL));
    breit_canvas_lay_over(canvas, path);
    g_autofree char *message = harness_answer(window, "close");
    g_assert_nonnull(strstr(message, "limit.txt"));

    g_assert_true(g_file_set_contents(path, "0.2 1\n1.2 1.5\n", -1, NULL));
    breit_canvas_lay_over(canvas, path);
    gtk_check_button_set_active(
        harness_find(await_editor(canvas), GTK_TYPE_CHECK_BUTTON, "Excluded Above"), TRUE);
    harness_settle(window);
    g_assert_cmpint(
        breit_figure_find_series(breit_canvas_get_figure(canvas), "overlay.file-1")->kind, ==,
        BREIT_SERIES_ABOVE);
    harness_close_window(window);
}

int main(int argc, char **argv)
{
    harness_init(&argc, &argv);
    g_test_add_func("/figure/title", test_title);
    g_test_add_func("/figure/axis", test_axis);
    g_test_add_func("/figure/curve-and-legend", test_curve_and_legend);
    g_test_add_func("/figure/annotation", test_annotation);
    g_test_add_func("/figure/overlay", test_overlay);
    return harness_run();
}
