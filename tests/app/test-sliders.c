#include "app/harness.h"

#include "app/controls/play-range.h"
#include "app/problem-bar.h"
#include "app/worker.h"
#include "scene/channels.h"
#include "scene/setting.h"
#include "support/assert-close.h"

static const char *const slider_names[] = {"Mass", "Width", "Chirality", "Threshold power",
                                           "Convergence index"};

static GtkScale *scale_named(BreitWindow *window, const char *name)
{
    return harness_find(window, GTK_TYPE_SCALE, name);
}

static double number(BreitWindow *window, const char *path)
{
    return breit_scene_get_number(harness_scene(window), path);
}

static double width_of(BreitWindow *window)
{
    return breit_scene_get_relative(harness_scene(window), "boson.width");
}

static BreitFigure *first_figure(BreitWindow *window)
{
    return breit_canvas_get_figure(
        breit_plot_view_get_canvas(breit_window_get_plot_view(window), 0));
}

/* The greatest change of the first curve, against its height. */
static double visible_change(const BreitFigure *before, const BreitFigure *after)
{
    const BreitCurve *old = ((BreitSeries *)before->series->pdata[0])->curve;
    const BreitCurve *new = ((BreitSeries *)after->series->pdata[0])->curve;
    double change = 0;
    double height = 0;

    for (size_t i = 0; i < old->n; i++) {
        height = fmax(height, fabs(old->y[i]));
        change = fmax(change, fabs(old->y[i] - breit_curve_value_at(new, old->x[i])));
    }
    return change / height;
}

static void test_each_slider_moves_the_plots(void)
{
    static const double positions[] = {0.7, 0.5, 0, 0, 1};
    BreitWindow *window = harness_open_window();

    for (gsize i = 0; i < G_N_ELEMENTS(slider_names); i++) {
        g_autoptr(BreitFigure) before = breit_figure_ref(first_figure(window));
        GtkScale *scale = scale_named(window, slider_names[i]);

        g_assert_true(gtk_widget_is_sensitive(GTK_WIDGET(scale)));
        harness_move_scale(scale, positions[i]);
        harness_assert_plots_fresh(window);
        g_assert_cmpfloat(visible_change(before, first_figure(window)), >, 0.01);
        harness_activate(window, "win.undo");
        harness_settle(window);
    }
    harness_close_window(window);
}

static double end_of(GtkScale *scale)
{
    return gtk_adjustment_get_upper(gtk_range_get_adjustment(GTK_RANGE(scale)));
}

static void test_mistyped_value_leaves_no_trace(void)
{
    BreitWindow *window = harness_open_window();
    GtkScale *width = scale_named(window, "Width");
    GtkScale *mass = scale_named(window, "Mass");

    harness_type(harness_find(window, GTK_TYPE_ENTRY, "Exact value of Width"), "3");
    g_assert_cmpfloat(end_of(width), ==, 4);
    harness_type(harness_find(window, GTK_TYPE_ENTRY, "Exact value of Width"), "1.2");
    g_assert_cmpfloat(end_of(width), ==, 2.4);
    harness_move_scale(width, 0.75);
    g_assert_cmpfloat(end_of(width), ==, 2.4);
    harness_move_scale(width, 0.125);
    g_assert_cmpfloat(width_of(window), ==, 0.3);
    g_assert_cmpfloat(end_of(width), ==, 1);

    harness_type(harness_find(window, GTK_TYPE_ENTRY, "Exact value of Mass"), "80");
    g_assert_cmpfloat(end_of(mass), ==, 3);
    harness_type(harness_find(window, GTK_TYPE_ENTRY, "Exact value of Mass"), "8");
    g_assert_cmpfloat(end_of(mass), ==, 1);

    breit_document_set_text(breit_window_get_document(window), "view.slider-ranges",
                            "boson.mass=4:12", NULL);
    harness_move_scale(mass, 0.25);
    g_assert_cmpfloat(number(window, "boson.mass"), ==, 6);
    harness_close_window(window);
}

static void test_formula_and_range(void)
{
    BreitWindow *window = harness_open_window();
    GtkMenuButton *name = harness_find(window, GTK_TYPE_MENU_BUTTON, "Formula and range of Mass");

    gtk_menu_button_popup(name);
    harness_find(name, GTK_TYPE_DRAWING_AREA, "The peak lies near");
    gtk_editable_set_text(harness_find(name, GTK_TYPE_ENTRY, "Start"), "600 MeV");
    harness_type(harness_find(name, GTK_TYPE_ENTRY, "End"), "0.5");
    harness_find(name, GTK_TYPE_LABEL, "A slider must run");
    harness_type(harness_find(name, GTK_TYPE_ENTRY, "End"), "1.4");
    gtk_menu_button_popdown(name);
    harness_move_scale(scale_named(window, "Mass"), 0.5);
    g_assert_cmpfloat(number(window, "boson.mass"), ==, 1);

    GtkWidget *canvas = harness_find(window, BREIT_TYPE_CANVAS, NULL);
    gtk_widget_activate_action(canvas, "plot.explain", NULL);
    GtkPopover *formula = harness_find(canvas, GTK_TYPE_POPOVER, NULL);
    harness_find(formula, GTK_TYPE_DRAWING_AREA, "The spectral function is");
    gtk_popover_popdown(formula);
    harness_close_window(window);
}

static void test_plot_against_this(void)
{
    BreitWindow *window = harness_open_window();
    GtkMenuButton *name = harness_find(window, GTK_TYPE_MENU_BUTTON, "Formula and range of Chir");

    gtk_menu_button_popup(name);
    harness_click(name, "_Plot Against This");
    harness_settle(window);
    g_autoptr(GPtrArray) own = breit_scene_list_own_plots(harness_scene(window));
    g_assert_cmpuint(own->len, ==, 1);
    g_autofree char *path = g_strdup_printf("plot.%s.x", ((BreitPlot *)own->pdata[0])->name);
    g_autofree char *x = breit_scene_get_text(harness_scene(window), path);
    g_assert_cmpstr(x, ==, "boson.fermions.xi");
    harness_close_window(window);
}

static void set_setting(BreitWindow *window, const char *path, const char *text)
{
    g_assert_true(breit_document_set_text(breit_window_get_document(window), path, text, NULL));
    harness_settle(window);
}

static void test_readout_keeps_its_exponent(void)
{
    BreitWindow *window = harness_open_window();
    GtkLabel *amu = harness_find(window, GTK_TYPE_LABEL, "Δa_μ =");

    g_assert_cmpstr(gtk_label_get_text(amu), ==, "Δaμ = 242.3×10−11");
    breit_document_begin_gesture(breit_window_get_document(window));
    set_setting(window, "loop.g", "0.05");
    g_assert_cmpstr(gtk_label_get_text(amu), ==, "Δaμ = 24230×10−11");
    set_setting(window, "loop.g", "0.00005");
    g_assert_cmpstr(gtk_label_get_text(amu), ==, "Δaμ = 0.02423×10−11");
    breit_document_end_gesture(breit_window_get_document(window));
    g_assert_cmpstr(gtk_label_get_text(amu), ==, "Δaμ = 2.423×10−13");
    harness_close_window(window);
}

static void test_messages_name_no_keys(void)
{
    static const char *const messages[][2] = {
        {"Set loop.g or loop.g5.", "Set “Coupling g” or “Coupling g₅”."},
        {"boson.dark pair.xi has no effect.", "“Chirality ξ (dark pair)” has no effect."},
        {"Set boson.mass to 1. Set loop.g.", "Set “Mass M” to 1. Set “Coupling g”."},
        {"[boson] is narrow, as is [boson.a]", "“Boson” is narrow, as is “a”"},
        {"Set sqrt-s-min above zero.", "Set “Lowest energy √s” above zero."},
        {"A boson. In [1] hvp.data.csv, /a/hvp.data [",
         "A boson. In [1] hvp.data.csv, /a/hvp.data ["},
    };
    BreitWindow *window = harness_open_window();

    for (gsize i = 0; i < G_N_ELEMENTS(messages); i++) {
        g_autofree char *text = breit_scene_reword(harness_scene(window), messages[i][0]);
        g_assert_cmpstr(text, ==, messages[i][1]);
    }
    set_setting(window, "boson.fermions.g", "1");
    harness_find(window, GTK_TYPE_LABEL, "“Decay coupling g (fermions)” has no effect.");
    harness_type(harness_find(window, GTK_TYPE_ENTRY, "Exact value of Mass"), "-1");
    harness_find(window, GTK_TYPE_LABEL, "“Mass M”: ");
    harness_close_window(window);
}

static void count(int *counter)
{
    (*counter)++;
}

static void test_plots_follow_and_last_position_wins(void)
{
    BreitWindow *window = harness_open_window();
    GtkScale *scale = scale_named(window, "Width");
    int results = 0;

    g_signal_connect_swapped(breit_window_get_plot_view(window), "computed", G_CALLBACK(count),
                             &results);
    /* The slider never rests, and still results arrive. */
    for (int step = 0; results < 3; step++) {
        g_assert_cmpint(step, <, 100000);
        harness_move_scale(scale, 0.1 + 0.01 * (step % 80));
        g_main_context_iteration(NULL, FALSE);
        g_usleep(1000);
    }
    for (int percent = 90; percent >= 42; percent--)
        harness_move_scale(scale, percent / 100.0);
    g_assert_false(breit_plot_view_is_current(breit_window_get_plot_view(window)));
    harness_assert_plots_fresh(window);
    g_assert_cmpfloat(width_of(window), ==, 0.42);
    harness_close_window(window);
}

static void test_close_in_mid_computation(void)
{
    static const char *const views[] = {"win.view::resonance", "win.view::loop",
                                        "win.view::hadrons"};

    for (gsize i = 0; i < G_N_ELEMENTS(views); i++) {
        BreitWindow *window = harness_open_window();
        harness_activate(window, views[i]);
        harness_move_scale(scale_named(window, "Width"), 0.6);
        harness_click(window, "Play Mass");
        g_assert_false(breit_plot_view_is_current(breit_window_get_plot_view(window)));
        harness_close_window(window);
        breit_worker_drain_all();
    }
}

static void test_keys_and_assistive_technology(void)
{
    BreitWindow *window = harness_open_window();
    GtkScale *width = scale_named(window, "Width");

    gtk_range_set_value(GTK_RANGE(width), 0.123);
    g_assert_cmpfloat(width_of(window), ==, 0.123);
    g_signal_emit_by_name(width, "move-slider", GTK_SCROLL_STEP_RIGHT);
    g_assert_cmpfloat(width_of(window), ==, 0.13);
    g_signal_emit_by_name(width, "move-slider", GTK_SCROLL_PAGE_RIGHT);
    g_assert_cmpfloat(width_of(window), ==, 0.23);
    g_signal_emit_by_name(width, "move-slider", GTK_SCROLL_END);
    g_assert_cmpfloat(width_of(window), ==, 1);

    gtk_range_set_value(GTK_RANGE(scale_named(window, "Mass")), 1);
    g_assert_cmpfloat(number(window, "boson.mass"), ==, 10);
    gtk_range_set_value(GTK_RANGE(scale_named(window, "Convergence index")), 2.7);
    g_assert_cmpfloat(number(window, "boson.n"), ==, 3);
    g_assert_cmpfloat(gtk_range_get_value(GTK_RANGE(scale_named(window, "Convergence"))), ==, 3);
    harness_assert_plots_fresh(window);
    harness_close_window(window);
}

static void test_entries(void)
{
    BreitWindow *window = harness_open_window();
    GtkEntry *mass = harness_find(window, GTK_TYPE_ENTRY, "Exact value of Mass");
    GtkEntry *width = harness_find(window, GTK_TYPE_ENTRY, "Exact value of Width");

    harness_type(mass, "91187,6 mev");
    g_assert_cmpfloat(number(window, "boson.mass"), ==, 91.1876);
    g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(mass)), ==, "91.1876 GeV");
    harness_type(mass, "5 TeV");
    assert_close(gtk_range_get_value(GTK_RANGE(scale_named(window, "Mass"))), log10(5000), 1e-12,
                 0);
    harness_type(width, "2,5");
    g_assert_cmpfloat(width_of(window), ==, 2.5);
    g_assert_cmpfloat(gtk_range_get_value(GTK_RANGE(scale_named(window, "Width"))), ==, 2.5);
    harness_find(window, GTK_TYPE_LABEL, "Width Γ/M");
    harness_type(width, "50 GeV");
    g_assert_cmpstr(gtk_label_get_text(harness_find(window, GTK_TYPE_LABEL, "Width")), ==,
                    "Width Γ");
    g_assert_cmpfloat(number(window, "boson.width"), ==, 50);
    harness_type(width, "60");
    g_assert_cmpfloat(number(window, "boson.width"), ==, 60);

    static const char *const refused[] = {"1,000", "nan", "-1", "1e99", "<b>heavy", ""};
    for (gsize i = 0; i < G_N_ELEMENTS(refused); i++) {
        harness_type(mass, refused[i]);
        g_assert_cmpfloat(number(window, "boson.mass"), ==, 5000);
        g_assert_true(gtk_widget_has_css_class(GTK_WIDGET(mass), "error"));
    }
    harness_move_scale(scale_named(window, "Mass"), 0.5);
    g_assert_false(gtk_widget_has_css_class(GTK_WIDGET(mass), "error"));
    harness_close_window(window);
}

static void test_slider_without_a_channel_says_why(void)
{
    BreitWindow *window = harness_open_window();
    g_autoptr(BreitScene) scene = breit_scene_copy(harness_scene(window));
    g_autofree char *channel = breit_scene_selected_channel(scene, "boson", "r");

    g_assert_null(harness_look_for(window, GTK_TYPE_LABEL, "Only a decay into two scalars"));
    GtkWidget *entry = harness_find(window, GTK_TYPE_ENTRY, "Exact value of Threshold");
    gtk_widget_grab_focus(entry);
    breit_scene_remove_group(scene, channel);
    g_assert_true(breit_document_apply(breit_window_get_document(window), scene, NULL));
    g_assert_false(gtk_widget_is_sensitive(GTK_WIDGET(scale_named(window, "Threshold power"))));
    g_assert_true(gtk_widget_is_sensitive(GTK_WIDGET(scale_named(window, "Chirality"))));
    g_assert_false(gtk_widget_is_sensitive(entry));
    g_assert_nonnull(harness_look_for(window, GTK_TYPE_LABEL, "Only a decay into two scalars"));
    harness_close_window(window);
}

static void test_divergence_offers_its_cure(void)
{
    BreitWindow *window = harness_open_window();

    harness_move_scale(scale_named(window, "Convergence index"), 0);
    harness_assert_plots_fresh(window);
    g_assert_cmpuint(first_figure(window)->series->len, >, 0);
    harness_click(harness_find(window, BREIT_TYPE_PROBLEM_BAR, NULL), NULL);
    harness_assert_plots_fresh(window);
    g_assert_cmpfloat(number(window, "boson.n"), ==, 1);
    g_assert_null(harness_look_for(window, BREIT_TYPE_PROBLEM_BAR, NULL));
    harness_close_window(window);
}

static void test_play_is_one_undo_step(void)
{
    BreitWindow *window = harness_open_window();
    BreitDocument *document = breit_window_get_document(window);
    double start = width_of(window);

    harness_click(window, "Play Width");
    g_assert_true(breit_document_in_gesture(document));
    harness_wait_until(fabs(width_of(window) - start) > 0.1);
    harness_activate(window, "win.undo");
    g_assert_false(breit_document_in_gesture(document));
    g_assert_false(breit_document_can_undo(document));
    harness_assert_plots_fresh(window);
    g_assert_cmpfloat(width_of(window), ==, start);
    harness_close_window(window);
}

static BreitRange shown_y(BreitWindow *window, guint plot)
{
    BreitCanvas *canvas = breit_plot_view_get_canvas(breit_window_get_plot_view(window), plot);
    return breit_layout_get_y(breit_canvas_get_layout(canvas)).range;
}

/* The test sets the widths that Play passes through, so that it does not depend on the clock. */
static void test_axes_hold_a_whole_sweep(void)
{
    BreitWindow *window = harness_open_window();
    BreitDocument *document = breit_window_get_document(window);
    BreitTrack whole = breit_track_around(harness_scene(window), "boson.width", 0.25);
    BreitTrack part = breit_play_range(&whole, harness_scene(window), "boson.width");
    BreitSweep sweep = breit_track_to_sweep(&part, "boson.width", 0.25);

    breit_document_begin_gesture(document);
    breit_document_announce_sweep(document, &sweep);
    harness_settle(window);
    BreitRange held[] = {shown_y(window, 0), shown_y(window, 2)};
    for (int percent = 13; percent <= 50; percent += 6) {
        harness_move_scale(scale_named(window, "Width"), percent / 100.0);
        harness_settle(window);
        for (guint i = 0; i < G_N_ELEMENTS(held); i++) {
            g_assert_cmpfloat(shown_y(window, 2 * i).min, ==, held[i].min);
            g_assert_cmpfloat(shown_y(window, 2 * i).max, ==, held[i].max);
        }
    }
    BreitPlotView *plots = breit_window_get_plot_view(window);
    breit_plot_view_set_enlarged(plots, breit_plot_view_get_result(plots)->plots->pdata[0]);
    harness_settle(window);
    g_assert_cmpfloat(shown_y(window, 0).max, ==, held[0].max);

    breit_document_announce_sweep(document, NULL);
    breit_document_end_gesture(document);
    harness_assert_plots_fresh(window);
    g_assert_cmpfloat(shown_y(window, 0).max, <, held[0].max / 2);
    harness_close_window(window);
}

int main(int argc, char **argv)
{
    harness_init(&argc, &argv);
    g_test_add_func("/sliders/plot-against-this", test_plot_against_this);
    g_test_add_func("/sliders/readout-exponent", test_readout_keeps_its_exponent);
    g_test_add_func("/sliders/no-key-names", test_messages_name_no_keys);
    g_test_add_func("/sliders/formula-and-range", test_formula_and_range);
    g_test_add_func("/sliders/mistyped-value", test_mistyped_value_leaves_no_trace);
    g_test_add_func("/sliders/each-moves-the-plots", test_each_slider_moves_the_plots);
    g_test_add_func("/sliders/last-position-wins", test_plots_follow_and_last_position_wins);
    g_test_add_func("/sliders/close-in-mid-computation", test_close_in_mid_computation);
    g_test_add_func("/sliders/keys-and-assistive-technology", test_keys_and_assistive_technology);
    g_test_add_func("/sliders/entries", test_entries);
    g_test_add_func("/sliders/without-a-channel", test_slider_without_a_channel_says_why);
    g_test_add_func("/sliders/divergence-offers-its-cure", test_divergence_offers_its_cure);
    g_test_add_func("/sliders/play-is-one-undo-step", test_play_is_one_undo_step);
    g_test_add_func("/sliders/axes-hold-a-whole-sweep", test_axes_hold_a_whole_sweep);
    return harness_run();
}
