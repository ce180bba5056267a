/* The plots of windows, of Δα and of data sets side by side, and the user's own difference. */
#include "figures/figure-checks.h"

#include "physics/hadrons/cross-section.h"
#include "scene/data-sets.h"
#include "scene/key-names.h"
#include "scene/quantities.h"
#include "scene/setting.h"
#include "support/scratch.h"

#define DRAFT_ERROR 1e-6

static gboolean has_readout(const BreitScene *scene, const char *start)
{
    g_autoptr(BreitViewResult) result =
        breit_view_build(breit_view_of_scene(scene), scene, NULL, NULL);
    for (guint i = 0; i < result->readouts->len; i++) {
        if (g_str_has_prefix(((const BreitReadout *)result->readouts->pdata[i])->text, start))
            return TRUE;
    }
    return FALSE;
}

static void test_bars_are_the_windows(void)
{
    static const char *const windows[] = {"hvp.window=short", "hvp.window=intermediate",
                                          "hvp.window=long", "hvp.window=none"};
    g_autoptr(BreitScene) scene = load_scene("fig4", "hvp.window=long", NULL);
    g_autoptr(BreitFigure) standard = build_plot("hvp-windows", scene);
    g_autoptr(BreitFigure) shift = build_plot("hvp-shift-windows", scene);
    for (size_t i = 0; i < G_N_ELEMENTS(windows); i++) {
        assign(scene, windows[i]);
        assert_close(find_curve(standard, "scene")->x[i], quantity(scene, "hvp-sm"), DRAFT_ERROR,
                     0);
        assert_close(find_curve(shift, "scene")->x[i], quantity(scene, "hvp-shift"), DRAFT_ERROR,
                     0);
    }
    const BreitCurve *bars = find_curve(shift, "scene");
    assert_close(bars->x[1] / bars->x[3], 0.2, 0, 0.03);
    assert_close(find_curve(shift, "gap")->x[1], -7.18e-10, 1e-9, 0);
}

static void test_weights(void)
{
    g_autoptr(BreitScene) scene = load_scene("windows", NULL);
    g_autoptr(BreitFigure) shares = build_plot("window-weights", scene);
    g_autoptr(BreitFigure) times = build_plot("window-times", scene);
    assert_close(breit_curve_value_at(find_curve(shares, "short"), 1), 0.079039, 0, 1e-3);
    assert_close(breit_curve_value_at(find_curve(shares, "intermediate"), 1), 0.506248, 0, 1e-3);
    assert_close(breit_curve_value_at(find_curve(shares, "long"), 1), 0.414713, 0, 1e-3);
    assert_close(breit_curve_value_at(find_curve(times, "short"), 0.4), 0.5, 0, 1e-3);
    assert_close(breit_curve_value_at(find_curve(times, "long"), 1), 0.5, 0, 1e-3);
}

static void test_plots_follow_window_and_lepton(void)
{
    g_autoptr(BreitScene) scene =
        load_scene("interference", "hvp.window=short", "hvp.lepton=tau",
                   "plot.hvp-integrand.x-min=0", "plot.hvp-integrand.x-max=2", NULL);
    g_autoptr(BreitFigure) running = build_plot("hvp-running", scene);
    g_autoptr(BreitFigure) integrand = build_plot("hvp-integrand", scene);
    g_autoptr(BreitFigure) terms = build_plot("hvp-terms", scene);
    assert_close(curve_max(find_curve(running, "scene")), quantity(scene, "hvp-sm"), DRAFT_ERROR,
                 0);
    assert_close(curve_area(find_curve(integrand, "scene"), FALSE), quantity(scene, "hvp-shift"),
                 0.02, 0);
    assert_close(curve_area(find_curve(terms, "scene"), FALSE), quantity(scene, "hvp-interference"),
                 0.02, 0);
    assert_close(curve_area(find_curve(terms, "quadratic"), FALSE),
                 quantity(scene, "hvp-quadratic"), 0.01, 0);
    g_assert_cmpstr(running->y.label, ==, "$a_\\tau^{\\rm SD}$");

    assign(scene, "view.name=resonance");
    g_assert_true(has_readout(scene, "Δa_μ ="));
    g_assert_true(has_readout(scene, "Δa_τ(HVP, short) ="));
}

static void test_delta_alpha(void)
{
    static const char *const names[] = {"delta-alpha", "delta-alpha-shift"};
    g_autoptr(BreitScene) scene = load_scene("interference", NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(BreitFigure) figure = build_plot(names[i], scene);
        const BreitCurve *curve = find_curve(figure, "scene");
        assert_close(curve->y[10], quantity_at(scene, names[i], -curve->x[10]), DRAFT_ERROR, 0);
    }
}

/* The built-in cross section times `factor`, with errors of 1 %, in a file of this name. */
static void add_data(BreitScene *scene, const char *group, const char *name, double from, double to,
                     double factor, gboolean form_factor)
{
    g_autoptr(GString) text = g_string_new(form_factor ? "sqrt(s) [GeV],|F_pi|^2,error\n"
                                                       : "sqrt(s) [GeV],sigma [nb],error\n");
    for (int i = 0; i <= 1000; i++) {
        double root = from + (to - from) * i / 1000, s = root * root;
        double y = factor * breit_pion_cross_section(s) /
                   (form_factor ? breit_cross_section_unit(BREIT_TABLE_Y_FORM_FACTOR, s) : 1);
        g_string_append_printf(text, "%.9g,%.9g,%.9g\n", root, y, y / 100);
    }
    g_autofree char *path = g_build_filename(scratch_folder(), name, NULL);
    g_assert_true(g_file_set_contents(path, text->str, -1, NULL));
    g_assert_true(breit_scene_set_text(scene, PATH_IN(group, "data"), path, NULL));
}

static BreitScene *three_experiments(void)
{
    BreitScene *scene = load_scene("z-prime", "view.name=hadrons", NULL);
    add_data(scene, "hvp", "first.csv", 0.4, 1.2, 1, FALSE);
    add_data(scene, "compare.low.hvp", "second.csv", 0.6, 1.0, 0.98, FALSE);
    add_data(scene, "compare.high.hvp", "third$.csv", 0.5, 0.88, 1.03, TRUE);
    assign(scene, "compare.low.label=Low");
    assign(scene, "compare.same.boson.n=2");
    return scene;
}

static void test_integrals_side_by_side(void)
{
    g_autoptr(BreitScene) scene = three_experiments();
    g_autoptr(BreitScene) model =
        load_scene("z-prime", "hvp.sqrt-s-min=0.6", "hvp.sqrt-s-max=0.88", NULL);
    g_autoptr(BreitFigure) figure = build_plot("data-integrals", scene);
    assert_presentable(figure, "data-integrals");

    const double factors[] = {1, 0.98, 1.03};
    const char *const names[] = {"first.csv", "Low", "third\\$.csv"};
    const BreitCurve *points = find_curve(figure, "correlated");
    g_assert_cmpuint(figure->categories->len, ==, 3);
    for (guint i = 0; i < 3; i++) {
        g_assert_cmpstr(figure->categories->pdata[i], ==, names[i]);
        assert_close(points->x[i], factors[i] * quantity(model, "hvp-sm"), 1e-4, 0);
        assert_close(points->x_high[i], 1.01 * points->x[i], 1e-6, 0);
        g_assert_cmpfloat(find_curve(figure, "uncorrelated")->x_high[i], <, 1.001 * points->x[i]);
        g_assert_cmpint(strstr(figure->row_remarks->pdata[i], "vacuum polarization") != NULL, ==,
                        i == 2);
    }

    assign(scene, "hvp.sqrt-s-min=0.9");
    g_autoptr(BreitFigure) apart =
        breit_plot_build(breit_plot_find("data-integrals", NULL), scene, NULL, NULL, NULL);
    g_assert_nonnull(strstr(apart->note, "no energy in common"));
}

static void assert_difference(const BreitScene *scene, const char *id, double percent)
{
    g_autoptr(BreitFigure) figure = build_plot("data-difference", scene);
    assert_presentable(figure, "data-difference");
    assert_close(breit_curve_value_at(find_curve(figure, id), 0.7), percent, 0, 0.01);
}

static void test_differences(void)
{
    g_autoptr(BreitScene) scene = three_experiments();
    assert_difference(scene, "data.compare.low", -2);
    assert_difference(scene, "data.compare.high", 3);
    assign(scene, "view.reference=compare.low");
    assert_difference(scene, "data.compare.high", 100 * (1.03 / 0.98 - 1));
    assign(scene, "view.reference=model");
    assert_difference(scene, "data.scene", 0);
    assign(scene, "view.reference=compare.gone");
    assert_difference(scene, "data.compare.low", -2);

    g_autoptr(GPtrArray) plots = breit_view_list_plots(breit_view_of_scene(scene), scene);
    g_assert_cmpstr(((const BreitPlot *)plots->pdata[1])->name, ==, "data-difference");
    g_assert_true(has_readout(scene, "first.csv: a_μ(HVP)"));
}

/* Another cross section is no other spectral function. */
static void test_data_sets_stay_in_their_plots(void)
{
    g_autoptr(BreitScene) scene = three_experiments();
    g_autoptr(BreitFigure) figure = build_plot("spectral", scene);
    g_assert_nonnull(find_curve(figure, "compare.same"));
    for (guint i = 0; i < figure->series->len; i++)
        g_assert_cmpstr(((const BreitSeries *)figure->series->pdata[i])->id, !=, "compare.low");
}

static void test_upper_limit(void)
{
    g_autoptr(BreitScene) scene =
        load_scene("z-prime", "bounds.measurement=2025", "view.name=loop", NULL);
    double limit = quantity(scene, "coupling-limit");
    assert_close(quantity(scene, "amu") * pow(limit / breit_scene_get_number(scene, KEY_LOOP_G), 2),
                 (38 + 2 * 63) * 1e-11, 1e-9, 0);
    g_autoptr(BreitFigure) figure = build_plot("amu-band", scene);
    g_assert_cmpstr(figure->title, ==, "Upper limit on the coupling");
    g_assert_nonnull(strstr(find_series(figure, "scene")->label, "upper limit"));
    assert_close(breit_curve_value_at(find_curve(figure, "scene"),
                                      breit_scene_get_number(scene, KEY_BOSON_MASS)),
                 limit * sqrt((38 + 63) / (38 + 2 * 63.)), 0.01, 0);
    g_assert_true(has_readout(scene, "|g| ≤"));

    assign(scene, "bounds.measurement=2021");
    g_autoptr(BreitFigure) older = build_plot("amu-band", scene);
    g_assert_null(strstr(find_series(older, "scene")->label, "upper limit"));
    g_assert_false(has_readout(scene, "|g| ≤"));
}

static void test_own_difference(void)
{
    g_autoptr(BreitScene) scene =
        load_scene("z-prime", "view.name=loop", "loop.lepton=electron", NULL);
    BreitResult result;
    g_assert_false(breit_quantity_evaluate(breit_quantity_find("coupling-limit", NULL), scene,
                                           &(BreitQuery){.tolerance = 1e-5}, &result, NULL));
    assign(scene, "bounds.measurement=own");
    assign(scene, "bounds.difference=4.8e-13");
    assign(scene, "bounds.difference-error=3e-13");
    double factor = quantity(scene, "coupling-limit") / breit_scene_get_number(scene, KEY_LOOP_G);
    assert_close(quantity(scene, "amu") * factor * factor, 10.8e-13, 1e-9, 0);
    g_assert_true(has_readout(scene, "measured − SM (own value) = 48(30)"));
}

static void test_captions(void)
{
    static const struct {
        const char *scene, *first, *second, *quantity;
        double low, high;
    } claims[] = {
        {"windows", NULL, NULL, "hvp-sm", 0.285 * 517.26e-10, 0.295 * 517.26e-10},
        {"windows", "hvp.window=long", NULL, "hvp-sm", 0.65 * 517.26e-10, 0.69 * 517.26e-10},
        {"windows", "hvp.window=long", "hvp.sqrt-s-max=0.6", "hvp-sm", 0.86 * 109.72e-10,
         0.9 * 109.72e-10},
        {"lattice-gap", NULL, NULL, "hvp-shift", -21e-10, -19e-10},
        {"lattice-gap", "hvp.window=intermediate", NULL, "hvp-shift", -4.4e-10, -3.8e-10},
        {"lattice-gap", "hvp.epsilon=0.06", NULL, "hvp-shift", -1, -27.5e-10},
        {"lattice-gap", "hvp.epsilon=0.06", "hvp.window=intermediate", "hvp-shift", -8.7e-10,
         -5.7e-10},
        {"lattice-gap", "boson.mass=1", NULL, "hvp-shift", -27.4e-10, -13e-10},
        {"lattice-gap", "boson.mass=1", "hvp.window=intermediate", "hvp-shift", -8.7e-10, -5.7e-10},
        {"lattice-gap", "bounds.lep-flavours=one", NULL, "lep-bound-d", 0.02, 0.03},
        {"bounds", "bounds.lep-flavours=one", NULL, "lep-bound-u", 0.02, 0.03},
        {"narrow-interference", NULL, NULL, "hvp-shift", -1, 0},
        {"narrow-interference", "boson.width=0.01M", NULL, "hvp-shift", 0, 1},
        {"pi0gamma", "pi0gamma.omega-width=4.34MeV", NULL, "pi0gamma", 1.7 * 4.2e-10, 2 * 4.2e-10},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(claims); i++) {
        g_autoptr(BreitScene) scene =
            load_scene(claims[i].scene, claims[i].first, claims[i].second, NULL);
        double value = quantity(scene, claims[i].quantity);
        g_assert_cmpfloat(value, >=, claims[i].low);
        g_assert_cmpfloat(value, <=, claims[i].high);
    }
}

static void test_unseen_settings(void)
{
    g_autoptr(BreitScene) mesons = load_scene("pi0gamma", NULL);
    g_autoptr(BreitScene) windows = load_scene("windows", NULL);
    g_assert_nonnull(breit_view_why_unseen(mesons, KEY_BOSON_MASS));
    g_assert_nonnull(breit_view_why_unseen(mesons, KEY_HVP_EPSILON));
    g_assert_null(breit_view_why_unseen(mesons, KEY_PI0GAMMA_OMEGA_WIDTH));
    g_assert_nonnull(breit_view_why_unseen(windows, KEY_BOSON_WIDTH));
    g_assert_null(breit_view_why_unseen(windows, KEY_HVP_EPSILON));
    assign(windows, "hvp.epsilon=0.01");
    g_assert_null(breit_view_why_unseen(windows, KEY_BOSON_WIDTH));
    assign(mesons, "view.name=loop");
    assign(mesons, "view.plots=amu-mass");
    g_assert_null(breit_view_why_unseen(mesons, KEY_BOSON_MASS));
}

static void test_lepton_menu(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    g_assert_true(breit_setting_choose(scene, KEY_LOOP_LEPTON, "tau", NULL));
    g_assert_true(breit_scene_is(scene, KEY_HVP_LEPTON, "tau"));
    g_assert_true(breit_setting_choose(scene, KEY_HVP_LEPTON, "electron", NULL));
    g_assert_true(breit_scene_is(scene, KEY_LOOP_LEPTON, "electron"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/windows/bars", test_bars_are_the_windows);
    g_test_add_func("/windows/weights", test_weights);
    g_test_add_func("/windows/plots-follow", test_plots_follow_window_and_lepton);
    g_test_add_func("/hadrons/delta-alpha", test_delta_alpha);
    g_test_add_func("/data-sets/integrals", test_integrals_side_by_side);
    g_test_add_func("/data-sets/differences", test_differences);
    g_test_add_func("/data-sets/stay-in-their-plots", test_data_sets_stay_in_their_plots);
    g_test_add_func("/difference/upper-limit", test_upper_limit);
    g_test_add_func("/difference/own", test_own_difference);
    g_test_add_func("/hadrons/captions", test_captions);
    g_test_add_func("/hadrons/unseen-settings", test_unseen_settings);
    g_test_add_func("/hadrons/lepton-menu", test_lepton_menu);
    return g_test_run();
}
