/* A speaker's whole errand: from a lesson to a figure, and from that figure back to the sliders. */
#include "app/harness.h"

#include "app/export/dialog.h"
#include "support/figure-difference.h"

static double width_of(BreitWindow *window)
{
    return breit_scene_get_relative(harness_scene(window), "boson.width");
}

static void drag_width(BreitWindow *window, int from_percent, int to_percent)
{
    GtkScale *scale = harness_find(window, GTK_TYPE_SCALE, "Width");

    breit_document_begin_gesture(breit_window_get_document(window));
    for (int percent = from_percent; percent <= to_percent; percent += 5) {
        harness_move_scale(scale, percent / 100.0);
        harness_await_frame(window);
    }
    breit_document_end_gesture(breit_window_get_document(window));
}

static void export_to(BreitWindow *window, const char *path)
{
    harness_click(window, "Export");

    BreitExportDialog *dialog = harness_find_dialog(window, BREIT_TYPE_EXPORT_DIALOG);
    g_assert_nonnull(dialog);
    harness_await_frame(dialog);
    breit_export_dialog_write(dialog, path);
    harness_wait_until(!harness_find_dialog(window, BREIT_TYPE_EXPORT_DIALOG));
}

static void test_journey(gconstpointer file_name)
{
    BreitWindow *window = harness_open_window();
    BreitDocument *document = breit_window_get_document(window);
    g_autofree char *path = harness_path(file_name);

    breit_window_open_builtin(window, "chirality");
    g_auto(GStrv) own = breit_scene_list_names(harness_scene(window), "compare");
    drag_width(window, 10, 40);
    harness_click(window, "Pin");
    drag_width(window, 45, 70);
    g_assert_cmpfloat(width_of(window), ==, 0.7);
    harness_click(window, "Undo");
    g_assert_cmpfloat(width_of(window), ==, 0.4);
    harness_assert_plots_fresh(window);

    BreitPlotView *plots = breit_window_get_plot_view(window);
    g_autoptr(BreitScene) exported = breit_scene_copy(harness_scene(window));
    g_autoptr(BreitFigure) seen =
        breit_figure_ref(breit_canvas_get_figure(breit_plot_view_get_canvas(plots, 0)));
    export_to(window, path);

    breit_window_open_builtin(window, "bounds");
    breit_window_open_file(window, path);
    harness_assert_plots_fresh(window);

    g_auto(GStrv) with_pin = breit_scene_list_names(harness_scene(window), "compare");
    g_assert_true(breit_scene_equal_in(harness_scene(window), exported,
                                       BREIT_PHYSICS_GROUPS | 1U << BREIT_GROUP_COMPARISON));
    g_assert_cmpuint(g_strv_length(with_pin), ==, g_strv_length(own) + 1);
    g_assert_cmpfloat(gtk_range_get_value(harness_find(window, GTK_TYPE_SCALE, "Width")), ==, 0.4);
    g_assert_null(
        figure_difference(breit_canvas_get_figure(breit_plot_view_get_canvas(plots, 0)), seen));
    /* Save must not write a scene over the figure. */
    g_assert_null(breit_document_get_origin(document).path);
    harness_close_window(window);
}

int main(int argc, char **argv)
{
    harness_init(&argc, &argv);
    g_test_add_data_func("/journey/pdf", "figure.pdf", test_journey);
    g_test_add_data_func("/journey/png", "figure.png", test_journey);
    g_test_add_data_func("/journey/svg", "figure.svg", test_journey);
    return harness_run();
}
