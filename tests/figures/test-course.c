/* The built-in scenes: each is a whole lesson, every plot works on it, and its caption is true. */
#include "figures/figure-checks.h"

#include "figures/formulas.h"
#include "plot/text/markup.h"
#include "scene/advice.h"
#include "scene/file/builtin.h"
#include "scene/setting.h"

static void test_lesson(gconstpointer name)
{
    g_autoptr(BreitScene) scene = load_scene(name, NULL);
    g_assert_true(breit_scene_is_set(scene, "scene.title"));
    g_assert_true(breit_scene_is_set(scene, "scene.caption"));
    g_assert_true(breit_scene_is_set(scene, "scene.try"));
    g_assert_true(breit_scene_check_plot_names(scene, NULL));
    g_auto(GStrv) warnings = breit_scene_list_warnings(scene);
    g_assert_cmpstr(warnings[0], ==, NULL);
    g_auto(GStrv) sliders = breit_scene_get_list(scene, "view.sliders");
    for (char **key = sliders; *key; key++) {
        const BreitKey *named = breit_key_for_path(*key, NULL);
        g_assert_true(breit_key_suits_slide(named));
        g_assert_true(named->type == BREIT_KEY_CHOICE ||
                      isfinite(breit_scene_get_number(scene, *key)));
    }

    g_autoptr(BreitViewResult) result =
        breit_view_build(breit_view_of_scene(scene), scene, NULL, NULL);
    g_assert_cmpstr(result->problem, ==, NULL);
    for (guint i = 0; i < result->readouts->len; i++) {
        const BreitReadout *readout = result->readouts->pdata[i];
        g_assert_cmpint(readout->state, !=, BREIT_READOUT_FAILED);
    }

    size_t count;
    const BreitPlot *plots = breit_plots(&count);
    for (size_t i = 0; i < count; i++) {
        g_autoptr(BreitFigure) figure = breit_plot_build(&plots[i], scene, NULL, NULL, NULL);
        g_autofree char *context = g_strdup_printf("%s of %s", plots[i].name, (const char *)name);
        assert_presentable(figure, context);
    }
}

static double value_of(const BreitFigure *figure, const char *id, double x)
{
    return breit_curve_value_at(find_curve(figure, id), x);
}

/* The largest change of a curve, as a part of its height. */
static double movement(const BreitFigure *before, const BreitFigure *after)
{
    const BreitCurve *curve = find_curve(before, "scene");
    double low = INFINITY, largest = 0;
    for (size_t i = 0; i < curve->n; i++) {
        low = fmin(low, curve->y[i]);
        largest = fmax(largest, fabs(value_of(after, "scene", curve->x[i]) - curve->y[i]));
    }
    return largest / (curve_max(curve) - low);
}

static void test_sliders_move_the_plots(void)
{
    static const char *const steps[] = {"boson.mass=0.9", "boson.width=0.35M",
                                        "boson.fermions.xi=-1", "boson.scalars.r=1", "boson.n=2"};
    static const char *const plots[] = {"spectral", "hvp-shift"};
    g_autoptr(BreitScene) opening = load_scene(breit_builtin_scene_names()[0], NULL);
    for (size_t k = 0; k < G_N_ELEMENTS(plots); k++) {
        g_autoptr(BreitFigure) before = build_plot(plots[k], opening);
        for (size_t i = 0; i < G_N_ELEMENTS(steps); i++) {
            g_autoptr(BreitScene) scene = breit_scene_copy(opening);
            assign(scene, steps[i]);
            g_autoptr(BreitFigure) after = build_plot(plots[k], scene);
            g_assert_cmpfloat(movement(before, after), >, 0.05);
        }
    }
}

static void test_quoted_numbers(void)
{
    static const struct {
        const char *scene, *assignment, *quantity;
        double low, high;
    } claims[] = {
        {"z-prime", NULL, "amu", 192e-11, 310e-11},
        {"z-prime", "boson.width=0.5M", "amu-ratio", 0.63, 0.70},
        {"rho-meson", NULL, "width", 0.185 * 0.77526, 0.195 * 0.77526},
        {"z-boson", NULL, "width", 2.35, 2.45},
        {"z-boson", NULL, "amu-ratio", 0.97, 0.98},
        {"top-quark", NULL, "width", 1.45, 1.55},
        {"top-quark", NULL, "z", 0.855, 0.865},
        {"fig3", NULL, "amu-ratio", 0.84, 0.85},
        {"fig3", "boson.mass=10MeV", "amu-ratio", 0.92, 0.93},
        {"mass-width", NULL, "amu", 192e-11, 310e-11},
        {"mass-width", "boson.width=0.7M", "amu", 0, 192e-11},
        {"mass-width", "boson.width=0.7M", "amu-ratio", 0.63, 0.70},
        {"chirality-effect", NULL, "amu-ratio", 0.755, 0.765},
        {"chirality-effect", "boson.dark.xi=-1", "amu-ratio", 0.665, 0.675},
        {"lmu-ltau", NULL, "amu", 192e-11, 310e-11},
        {"lmu-ltau", NULL, "amu-ratio", 0, 0.8},
        {"lmu-ltau", "boson.dark.g=0", "amu-ratio", 0.9999, 1},
        {"fig4", "boson.mass=0.7", "hvp-shift", 0, 1},
        {"interference", NULL, "hvp-shift", -1, 0},
        {"interference", "boson.mass=0.6", "hvp-shift", 0, 1},
        {"bounds", NULL, "lep-bound-u", 0.01 / 3, 0.02 / 3},
        {"bounds", NULL, "lep-bound-d", 0.01 / 6, 0.02 / 3},
        {"bounds", "bounds.lep-sqrt-s=100", "lep-bound-u", 0.02, 1},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(claims); i++) {
        g_autoptr(BreitScene) scene = load_scene(claims[i].scene, claims[i].assignment, NULL);
        double value = quantity(scene, claims[i].quantity);
        g_test_message("%s of %s is %g", claims[i].quantity, claims[i].scene, value);
        g_assert_cmpfloat(value, >=, claims[i].low);
        g_assert_cmpfloat(value, <=, claims[i].high);
    }
    g_autoptr(BreitScene) pion = load_scene("pi0gamma", NULL);
    g_assert_cmpfloat(quantity(pion, "pi0gamma"), >, 10 * quantity(pion, "pi0gamma-spacelike"));
}

/* The power p in f ~ (√s − from)^p, between two distances from `from`. */
static double power_of(const BreitScene *scene, const char *name, double from, double near)
{
    double close = quantity_at(scene, name, pow(from + near, 2));
    return log2(quantity_at(scene, name, pow(from + 2 * near, 2)) / close);
}

static void test_quoted_shapes(void)
{
    g_autoptr(BreitScene) vector = load_scene("chirality", "boson.pair.xi=-0.95", NULL);
    g_autoptr(BreitScene) axial = load_scene("chirality", "boson.pair.xi=-1", NULL);
    assert_close(power_of(vector, "rho", 0.8, 1e-7), 0.5, 1e-3, 0);
    assert_close(power_of(axial, "rho", 0.8, 1e-7), 1.5, 1e-3, 0);

    g_autoptr(BreitScene) top = load_scene("top-quark", NULL);
    assert_close(power_of(top, "running-width", 0, 1e5), 3, 1e-3, 0);

    g_autoptr(BreitScene) rho = load_scene("rho-meson", NULL);
    g_autoptr(BreitFigure) peak = build_plot("spectral", rho);
    g_assert_cmpfloat(value_of(peak, "scene", 0.6), <, value_of(peak, "constant-width", 0.6));
    g_assert_cmpfloat(value_of(peak, "scene", 1.2), >, value_of(peak, "constant-width", 1.2));

    g_autoptr(BreitScene) loop = load_scene("general-loop", NULL);
    g_autoptr(BreitFigure) terms = build_plot("amu-terms", loop);
    g_assert_cmpfloat(find_curve(terms, "scene")->x[0], <, find_curve(terms, "narrow")->x[0]);
    g_assert_cmpfloat(find_curve(terms, "scene")->x[4], >, find_curve(terms, "narrow")->x[4]);
}

static gboolean shades_violation(const char *assignment)
{
    g_autoptr(BreitScene) scene = load_scene("broad-fermion", assignment, NULL);
    g_autoptr(BreitFigure) figure = build_plot("fermion-spectra", scene);
    for (guint i = 0; i < figure->marks->len; i++)
        if (g_strcmp0(((const BreitMark *)figure->marks->pdata[i])->label, "positivity fails") == 0)
            return TRUE;
    return FALSE;
}

static void test_tries_come_true(void)
{
    g_autoptr(BreitScene) loop = load_scene("general-loop", "boson.width=0", NULL);
    g_autoptr(BreitFigure) terms = build_plot("amu-terms", loop);
    const BreitCurve *broad = find_curve(terms, "scene"), *narrow = find_curve(terms, "narrow");
    for (size_t i = 0; i < broad->n; i++)
        g_assert_cmpfloat(broad->x[i], >, (i == 4 ? 2 : 1) * narrow->x[i]);

    g_assert_false(shades_violation(NULL));
    g_assert_false(shades_violation("fermion.asymmetry=-0.6"));
    g_assert_true(shades_violation("fermion.asymmetry=-1"));

    g_autoptr(BreitScene) damped = load_scene("convergence", "boson.n=4", NULL);
    assert_close(power_of(damped, "rho", 0, 1e4), -6, 1e-3, 0);

    g_autoptr(BreitScene) z = load_scene("z-boson", NULL);
    g_autoptr(BreitScene) doubled = load_scene("z-boson", "boson.neutrinos.g=0.37", NULL);
    g_autoptr(BreitFigure) before = build_plot("spectral", z);
    g_autoptr(BreitFigure) after = build_plot("spectral", doubled);
    g_assert_cmpfloat(after->y.max, ==, before->y.max);
    assert_close(value_of(after, "scene", 91.19) / value_of(before, "scene", 91.19), 0.75, 0, 0.03);

    g_autoptr(BreitScene) s_wave = load_scene("rho-meson", "boson.pions.r=1", NULL);
    g_autoptr(BreitFigure) peak = build_plot("spectral", s_wave);
    g_assert_cmpfloat(value_of(peak, "scene", 1.2), <, 1.1 * value_of(peak, "constant-width", 1.2));
}

static void test_a_problem_is_told_once(void)
{
    g_autoptr(BreitScene) scene = load_scene("convergence", "boson.n=0", NULL);
    g_autoptr(BreitViewResult) result =
        breit_view_build(breit_view_of_scene(scene), scene, NULL, NULL);
    g_assert_nonnull(result->problem);
    for (guint i = 0; i < result->figures->len; i++)
        g_assert_null(((const BreitFigure *)result->figures->pdata[i])->note);

    g_autoptr(BreitFigure) exported =
        breit_plot_build(result->plots->pdata[0], scene, NULL, NULL, NULL);
    g_assert_nonnull(exported->note);

    g_autoptr(BreitScene) uncoupled = load_scene("z-prime", "loop.g=0", NULL);
    g_autoptr(BreitFigure) terms =
        breit_plot_build(breit_plot_find("amu-terms", NULL), uncoupled, NULL, NULL, NULL);
    g_assert_nonnull(strstr(terms->note, "Set “Coupling"));
}

static void assert_typesets(BreitExplanation formula, const char *name)
{
    if (!formula.mathematics)
        g_error("%s has no formula", name);
    g_assert_cmpstr(breit_markup_find_unknown(formula.mathematics), ==, NULL);
    g_assert_cmpstr(breit_markup_find_unknown(formula.sentence), ==, NULL);
}

static void test_formulas(void)
{
    for (const char *const *name = breit_builtin_scene_names(); *name; name++) {
        g_autoptr(BreitScene) scene = load_scene(*name, NULL);
        g_auto(GStrv) paths = breit_scene_list_settings(scene, breit_key_has_slider);
        g_autoptr(GPtrArray) shown = breit_view_list_plots(breit_view_of_scene(scene), scene);
        for (char **path = paths; *path; path++)
            assert_typesets(breit_formula_of_setting(scene, *path), *path);
        for (guint i = 0; i < shown->len; i++)
            assert_typesets(breit_formula_of_plot(scene, shown->pdata[i]), *name);
    }

    size_t count;
    const BreitPlot *plots = breit_plots(&count);
    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    for (size_t i = 0; i < count; i++)
        assert_typesets(breit_formula_of_plot(scene, &plots[i]), plots[i].name);

    g_assert_nonnull(strstr(breit_formula_of_setting(scene, "loop.g").mathematics, "X_\\mu"));
    assign(scene, "boson.spin=0");
    g_assert_nonnull(strstr(breit_formula_of_setting(scene, "loop.g").mathematics, "F \\phi"));
    assign(scene, "boson.shape=dispersive");
    g_assert_nonnull(strstr(breit_formula_of_setting(scene, "boson.mass").mathematics, "Sigma"));
}

static void test_three_p_waves_agree(void)
{
    g_autoptr(BreitScene) scalars = load_scene("fig2", "boson.spin=1", "boson.n=1", NULL);
    g_autoptr(BreitScene) scalar =
        load_scene("fig2", "boson.n=1", "boson.pair.type=fermions", "boson.pair.xi=1", NULL);
    g_autoptr(BreitScene) axial = load_scene("fig2", "boson.spin=1", "boson.n=1",
                                             "boson.pair.type=fermions", "boson.pair.xi=-1", NULL);
    assert_close(quantity_at(scalar, "rho", 1.3), quantity_at(scalars, "rho", 1.3), 1e-9, 0);
    assert_close(quantity_at(axial, "rho", 1.3), quantity_at(scalars, "rho", 1.3), 1e-9, 0);
}

/* Read off an independent recomputation of the paper's figures. */
static void test_paper_figures(void)
{
    static const struct {
        const char *scene, *plot, *id;
        double x, y, within;
    } points[] = {
        {"fig2", "spectral", "scene", 0.98, 1.85, 0.015},
        {"fig2", "spectral", "compare.pseudoscalar", 0.965, 1.49, 0.015},
        {"fig2", "spectral", "compare.vector", 0.968, 1.55, 0.015},
        {"fig2", "spectral", "compare.p-waves", 0.947, 1.46, 0.015},
        {"fig3", "amu-width", "scene", 0.5, 0.740, 0.003},
        {"fig3", "amu-width", "compare.massless-damped", 0.5, 0.845, 0.003},
        {"fig3", "amu-width", "compare.light", 0.5, 0.681, 0.003},
        {"fig3", "amu-width", "compare.light-damped", 0.5, 0.792, 0.003},
        {"fig3", "amu-width", "compare.heavy", 0.5, 0.598, 0.003},
        {"fig3", "amu-width", "compare.heavy-damped", 0.5, 0.713, 0.003},
        {"fig4", "hvp-shift", "scene", 0.1, -12.05e-10, 0.15e-10},
        {"fig4", "hvp-shift", "scene", 0.384, -28.05e-10, 0.15e-10},
        {"fig4", "hvp-shift", "compare.r2", 0.356, -17.75e-10, 0.15e-10},
        {"fig4", "hvp-shift", "compare.r3", 0.378, -24.9e-10, 0.15e-10},
        {"fig4", "hvp-shift", "constant-width", 0.2, -10.1e-10, 0.15e-10},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(points); i++) {
        g_autoptr(BreitScene) scene = load_scene(points[i].scene, NULL);
        g_autoptr(BreitFigure) figure = build_plot(points[i].plot, scene);
        assert_close(value_of(figure, points[i].id, points[i].x), points[i].y, 0, points[i].within);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (const char *const *name = breit_builtin_scene_names(); *name; name++) {
        g_autofree char *path = g_strconcat("/course/lesson/", *name, NULL);
        g_test_add_data_func(path, *name, test_lesson);
    }
    g_test_add_func("/course/sliders-move-the-plots", test_sliders_move_the_plots);
    g_test_add_func("/course/quoted-numbers", test_quoted_numbers);
    g_test_add_func("/course/quoted-shapes", test_quoted_shapes);
    g_test_add_func("/course/tries-come-true", test_tries_come_true);
    g_test_add_func("/course/problem-is-told-once", test_a_problem_is_told_once);
    g_test_add_func("/course/formulas", test_formulas);
    g_test_add_func("/course/three-p-waves-agree", test_three_p_waves_agree);
    g_test_add_func("/course/paper-figures", test_paper_figures);
    return g_test_run();
}
