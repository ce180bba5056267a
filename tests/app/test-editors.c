#include "app/harness.h"

#include "app/controls/channel-card.h"
#include "app/controls/comparison-card.h"
#include "app/lesson.h"
#include "app/problem-bar.h"
#include "scene/channels.h"
#include "scene/comparisons.h"
#include "scene/curve-names.h"
#include "support/assert-close.h"

static void unfold(BreitWindow *window, const char *title)
{
    gtk_expander_set_expanded(harness_find(window, GTK_TYPE_EXPANDER, title), TRUE);
}

static guint count_names(BreitWindow *window, const char *prefix)
{
    g_auto(GStrv) names = breit_scene_list_names(harness_scene(window), prefix);
    return g_strv_length(names);
}

static double number(BreitWindow *window, const char *path)
{
    return breit_scene_get_number(harness_scene(window), path);
}

static gpointer last_of(BreitWindow *window, GType type)
{
    g_autoptr(GPtrArray) widgets = harness_find_all(window, type);
    return widgets->pdata[widgets->len - 1];
}

static const BreitViewResult *fresh_result(BreitWindow *window)
{
    harness_assert_plots_fresh(window);
    return breit_plot_view_get_result(breit_window_get_plot_view(window));
}

static guint count_curves(BreitWindow *window)
{
    return ((BreitFigure *)fresh_result(window)->figures->pdata[0])->series->len;
}

static void test_channels(void)
{
    BreitWindow *window = harness_open_window();

    unfold(window, "Decay Channels");
    harness_click(window, "Add Channel");
    g_assert_cmpuint(count_names(window, "boson"), ==, 3);
    g_assert_null(fresh_result(window)->problem);

    harness_type(harness_find(last_of(window, BREIT_TYPE_CHANNEL_CARD), GTK_TYPE_ENTRY, "Channel"),
                 "dark");
    GtkWidget *card = harness_find(window, BREIT_TYPE_CHANNEL_CARD, "dark");
    GtkDropDown *type = harness_find(card, GTK_TYPE_DROP_DOWN, "Decays into");
    for (guint i = 0; !breit_scene_is(harness_scene(window), "boson.dark.type", "fermions"); i++)
        gtk_drop_down_set_selected(type, i);
    harness_type(harness_find(card, GTK_TYPE_ENTRY, "Exact value of Daughter"), "100 MeV");
    g_assert_cmpfloat(number(window, "boson.dark.m1"), ==, 0.1);

    harness_click(card, "Select for the ξ");
    harness_move_scale(harness_find(window, GTK_TYPE_SCALE, "Chirality"), 0.25);
    g_assert_cmpfloat(number(window, "boson.dark.xi"), ==, -0.5);
    g_assert_cmpfloat(number(window, "boson.fermions.xi"), ==, 1);

    harness_click(card, "Remove Channel");
    g_assert_false(breit_scene_has_group(harness_scene(window), "boson.dark"));
    g_assert_null(fresh_result(window)->problem);
    harness_close_window(window);
}

static void test_leaving_an_entry_applies_it(void)
{
    BreitWindow *window = harness_open_window();

    unfold(window, "Decay Channels");
    GtkWidget *name = harness_find(window, GTK_TYPE_ENTRY, "Channel name");
    GtkWidget *mass = harness_find(window, GTK_TYPE_ENTRY, "Exact value of Mass");

    gtk_widget_grab_focus(name);
    gtk_editable_set_text(GTK_EDITABLE(name), "dark");
    gtk_widget_grab_focus(mass);
    harness_wait_until(breit_scene_has_group(harness_scene(window), "boson.dark"));
    gtk_editable_set_text(GTK_EDITABLE(mass), "2");
    gtk_widget_grab_focus(harness_find(window, GTK_TYPE_SCALE, "Width"));
    harness_wait_until(number(window, "boson.mass") == 2);
    harness_close_window(window);
}

static void test_width_from_couplings(void)
{
    BreitWindow *window = harness_open_window();
    GtkRange *width = harness_find(window, GTK_TYPE_SCALE, "Width");

    unfold(window, "Decay Channels");
    g_assert_null(harness_look_for(window, GTK_TYPE_SCALE, "Decay coupling"));
    gtk_switch_set_active(harness_find(window, GTK_TYPE_SWITCH, "Couplings"), TRUE);
    g_assert_true(breit_scene_is(harness_scene(window), "boson.width", "couplings"));
    g_assert_false(gtk_widget_is_sensitive(GTK_WIDGET(width)));
    g_assert_null(fresh_result(window)->problem);

    g_assert_null(harness_look_for(window, BREIT_TYPE_PROBLEM_BAR, NULL));
    double before = gtk_range_get_value(width);
    harness_move_scale(harness_find(window, GTK_TYPE_SCALE, "Decay coupling g"), 0);
    double after = gtk_range_get_value(width);
    assert_close(before, 0.25, 1e-12, 0);
    assert_close(after, 0.125, 1e-12, 0);

    gtk_switch_set_active(harness_find(window, GTK_TYPE_SWITCH, "Couplings"), FALSE);
    assert_close(breit_scene_get_relative(harness_scene(window), "boson.width"), after, 1e-12, 0);
    harness_close_window(window);
}

static void test_typing_takes_over_from_couplings(void)
{
    BreitWindow *window = harness_open_window();
    GtkEditable *chirality = harness_find(window, GTK_TYPE_ENTRY, "Exact value of Chirality");
    GtkEntry *width = harness_find(window, GTK_TYPE_ENTRY, "Exact value of Width");

    harness_type(chirality, "-0.5");
    unfold(window, "Decay Channels");
    g_autoptr(BreitScene) before = breit_scene_copy(harness_scene(window));
    gtk_switch_set_active(harness_find(window, GTK_TYPE_SWITCH, "Couplings"), TRUE);
    g_assert_cmpstr(gtk_editable_get_text(chirality), ==, "−0.5");

    harness_type(width, "0.25");
    g_assert_false(breit_scene_is(harness_scene(window), "boson.width", "couplings"));
    g_assert_cmpstr(gtk_editable_get_text(chirality), ==, "−0.5");
    assert_close(number(window, "boson.width"), breit_scene_get_number(before, "boson.width"),
                 1e-12, 0);

    gtk_switch_set_active(harness_find(window, GTK_TYPE_SWITCH, "Couplings"), TRUE);
    harness_type(chirality, "0.3");
    g_assert_cmpstr(gtk_editable_get_text(chirality), ==, "0.3");
    assert_close(breit_scene_get_relative(harness_scene(window), "boson.width"), 0.25, 1e-11, 0);
    harness_close_window(window);
}

static void test_each_line_has_the_sliders(void)
{
    BreitWindow *window = harness_open_window();
    GtkScale *width = harness_find(window, GTK_TYPE_SCALE, "Width");

    harness_click(window, "Fermion");
    g_autoptr(GPtrArray) scales = harness_find_all(window, GTK_TYPE_SCALE);
    g_assert_cmpuint(scales->len, ==, 5);
    harness_move_scale(width, 0.1);
    g_assert_cmpfloat(breit_scene_get_relative(harness_scene(window), "fermion.width"), ==, 0.1);
    g_assert_cmpuint(count_names(window, "fermion"), ==, 1);
    g_assert_cmpuint(count_curves(window), >, 0);
    harness_activate(window, "win.reset");

    harness_click(window, "Goldstone");
    harness_click(window, "Separate");
    harness_move_scale(width, 0.5);
    g_assert_cmpfloat(number(window, "goldstone.width"), ==, 0.4);
    g_assert_cmpfloat(number(window, "boson.width"), ==, 0.2);
    g_assert_null(fresh_result(window)->problem);
    harness_click(window, "Rejoin");
    g_assert_false(breit_scene_has_group(harness_scene(window), "goldstone"));
    harness_close_window(window);
}

static void test_pin_rename_remove(void)
{
    BreitWindow *window = harness_open_window();
    guint alone = count_curves(window);

    harness_click(window, "Pin");
    harness_move_scale(harness_find(window, GTK_TYPE_SCALE, "Width"), 0.5);
    g_assert_cmpuint(count_curves(window), ==, alone + 1);

    g_auto(GStrv) names = breit_scene_list_names(harness_scene(window), "compare");
    g_autoptr(BreitScene) pinned = breit_scene_resolve_comparison(harness_scene(window), names[0]);
    g_assert_cmpfloat(breit_scene_get_relative(pinned, "boson.width"), ==, 0.25);

    harness_type(harness_find(window, GTK_TYPE_ENTRY, "Name of the comparison"), "<b>$5 & up");
    g_auto(GStrv) labels = breit_scene_name_curves(harness_scene(window));
    g_assert_cmpstr(labels[1], ==, "<b>$5 & up");

    harness_click(window, "Remove Comparison");
    g_assert_cmpuint(count_curves(window), ==, alone);
    harness_close_window(window);
}

static void test_too_many_pins(void)
{
    BreitWindow *window = harness_open_window();

    for (int i = 0; i <= BREIT_SCENE_MAX_COMPARISONS; i++)
        harness_activate(window, "win.pin");
    g_autofree char *message = harness_answer(window, "close");
    g_assert_nonnull(strstr(message, "32"));
    g_assert_cmpuint(count_names(window, "compare"), ==, BREIT_SCENE_MAX_COMPARISONS);
    harness_close_window(window);
}

static void choose(GtkDropDown *menu, const char *label)
{
    GtkStringList *items = GTK_STRING_LIST(gtk_drop_down_get_model(menu));
    guint i = 0;
    while (!g_str_equal(gtk_string_list_get_string(items, i), label))
        i++;
    gtk_drop_down_set_selected(menu, i);
}

static void test_variation(void)
{
    BreitWindow *window = harness_open_window();
    guint alone = count_curves(window);

    unfold(window, "Comparisons");
    GtkEntry *values = harness_find(window, GTK_TYPE_ENTRY, "Values");
    harness_type(values, "0.1, wide");
    g_assert_true(gtk_widget_has_css_class(GTK_WIDGET(values), "error"));
    g_assert_cmpuint(count_names(window, "compare"), ==, 0);
    harness_type(values, "0.1, 0.2, 0.3");
    g_assert_cmpuint(count_curves(window), ==, alone + 3);
    g_assert_cmpfloat(
        breit_scene_get_relative(harness_scene(window), "compare.curve-2.boson.width"), ==, 0.2);
    harness_activate(window, "win.undo");
    g_assert_cmpuint(count_names(window, "compare"), ==, 0);

    choose(harness_find(window, GTK_TYPE_DROP_DOWN, "Parameter to vary"),
           "Both daughter masses m/M (fermions)");
    harness_type(values, "0.1");
    g_assert_cmpfloat(
        breit_scene_get_relative(harness_scene(window), "compare.curve-1.boson.fermions.m2"), ==,
        0.1);

    const char *path = "compare.curve-1.boson.n";
    harness_settle(window);
    harness_click(window, "Edit Its Settings");
    harness_settle(window);
    GtkWidget *others = harness_find(window, GTK_TYPE_DROP_DOWN, "Add a setting");
    GtkWidget *card = gtk_widget_get_parent(others);
    choose(GTK_DROP_DOWN(others), "Convergence index n");
    harness_settle(window);
    harness_type(harness_find(card, GTK_TYPE_ENTRY, "Convergence index n"), "3");
    g_assert_cmpfloat(number(window, path), ==, 3);
    harness_click(card, "Remove This Setting");
    g_assert_false(breit_scene_is_set(harness_scene(window), path));
    harness_close_window(window);
}

static void test_title_stays_text(void)
{
    BreitWindow *window = harness_open_window();

    unfold(window, "Title and Caption");
    harness_type(harness_find(window, GTK_TYPE_ENTRY, "Title"), "<i>A & B_c");
    g_assert_nonnull(harness_look_for(harness_find(window, BREIT_TYPE_LESSON, NULL), GTK_TYPE_LABEL,
                                      "<i>A & B_c"));
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "• <i>A & B_c – Breit");
    harness_close_window(window);
}

static void test_prepared_range_is_no_zoom(void)
{
    BreitWindow *window = harness_open_window();
    breit_window_open_builtin(window, "delta-to-peak");
    harness_settle(window);
    GtkWidget *canvas =
        GTK_WIDGET(breit_plot_view_get_canvas(breit_window_get_plot_view(window), 1));
    g_assert_null(harness_look_for(canvas, GTK_TYPE_BUTTON, "Reset Zoom"));

    gtk_widget_activate_action(canvas, "plot.zoom", "i", 1);
    g_assert_cmpfloat(number(window, "plot.normalization.x-max"), <, 2);
    harness_click(canvas, "Reset Zoom");
    g_assert_cmpfloat(number(window, "plot.normalization.x-max"), ==, 2);

    harness_type(harness_find(window, GTK_TYPE_ENTRY, "Exact value of Mass"), "5");
    harness_click(canvas, "Reset Zoom");
    g_assert_false(breit_scene_is_set(harness_scene(window), "plot.normalization.x-max"));
    harness_close_window(window);
}

static void test_choosing_and_enlarging_plots(void)
{
    BreitWindow *window = harness_open_window();
    GtkMenuButton *menu = harness_find(window, GTK_TYPE_MENU_BUTTON, "Plots");

    g_assert_cmpuint(fresh_result(window)->plots->len, ==, 3);
    gtk_menu_button_popup(menu);
    g_assert_true(gtk_widget_activate_action(GTK_WIDGET(menu), "plots.show-running-width", NULL));
    gtk_menu_button_popdown(menu);
    g_assert_cmpuint(fresh_result(window)->plots->len, ==, 4);

    harness_activate(window, "win.view::loop");
    g_assert_cmpstr(fresh_result(window)->view->name, ==, "loop");
    harness_activate(window, "win.view::resonance");
    g_assert_cmpuint(fresh_result(window)->plots->len, ==, 4);

    g_signal_emit_by_name(breit_plot_view_get_canvas(breit_window_get_plot_view(window), 1),
                          "enlarge");
    g_assert_cmpuint(fresh_result(window)->plots->len, ==, 1);
    g_assert_cmpstr(((const BreitPlot *)fresh_result(window)->plots->pdata[0])->name, ==,
                    "amu-width");
    harness_activate(window, "win.enlarge");
    g_assert_cmpuint(fresh_result(window)->plots->len, ==, 4);
    harness_close_window(window);
}

int main(int argc, char **argv)
{
    harness_init(&argc, &argv);
    g_test_add_func("/editors/channels", test_channels);
    g_test_add_func("/editors/leaving-an-entry", test_leaving_an_entry_applies_it);
    g_test_add_func("/editors/width-from-couplings", test_width_from_couplings);
    g_test_add_func("/editors/typing-takes-over", test_typing_takes_over_from_couplings);
    g_test_add_func("/editors/each-line-has-the-sliders", test_each_line_has_the_sliders);
    g_test_add_func("/editors/pin-rename-remove", test_pin_rename_remove);
    g_test_add_func("/editors/too-many-pins", test_too_many_pins);
    g_test_add_func("/editors/variation", test_variation);
    g_test_add_func("/editors/title-stays-text", test_title_stays_text);
    g_test_add_func("/editors/choosing-and-enlarging-plots", test_choosing_and_enlarging_plots);
    g_test_add_func("/editors/prepared-range-is-no-zoom", test_prepared_range_is_no_zoom);
    return harness_run();
}
