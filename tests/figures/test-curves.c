/* The curves against the quantities that `breit-cli eval` prints. */
#include "figures/figure-checks.h"
#include "plot/layout/fit.h"

#include "figures/plot-settings.h"

static void set_number(BreitScene *scene, const char *key, double value)
{
    g_assert_true(breit_scene_set_number(scene, key, value, NULL));
}

static void test_functions_of_s(void)
{
    static const struct {
        const char *plot, *quantity;
    } pairs[] = {{"spectral", "rho"},
                 {"tail", "rho"},
                 {"running-width", "running-width"},
                 {"propagator-re", "propagator-re"},
                 {"propagator-im", "propagator-im"}};
    static const char *const scenes[] = {"z-prime", "broad-fermion"};
    for (size_t k = 0; k < G_N_ELEMENTS(scenes); k++) {
        g_autoptr(BreitScene) scene = load_scene(scenes[k], NULL);
        double mass = k ? 500 : 0.8;
        for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++) {
            g_autoptr(BreitFigure) figure = build_plot(pairs[i].plot, scene);
            const BreitCurve *curve = find_curve(figure, "scene");

            /* Between the samples too, the drawn line is within a pixel of the function. */
            for (int step = 0; step < 12 && !figure->y.log; step++) {
                double x = mass * (0.613 + 0.071 * step);
                assert_close(breit_curve_value_at(curve, x),
                             quantity_at(scene, pairs[i].quantity, x * x), 0.02,
                             0.004 / mass / mass);
            }
            double x = curve->x[curve->n / 2];
            assert_close(curve->y[curve->n / 2], quantity_at(scene, pairs[i].quantity, x * x), 1e-5,
                         0);
        }
    }
}

static void test_energy_axes(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", "view.energy-axis=s", NULL);
    double rho = quantity_at(scene, "rho", 0.64);
    g_autoptr(BreitFigure) square = build_plot("spectral", scene);
    assert_close(breit_curve_value_at(find_curve(square, "scene"), 0.64), rho, 1e-3, 0);
    assign(scene, "view.energy-axis=s-over-m2");
    g_autoptr(BreitFigure) relative = build_plot("spectral", scene);
    assert_close(breit_curve_value_at(find_curve(relative, "scene"), 1), 0.64 * rho, 1e-3, 0);
}

static void test_needle_and_edge(void)
{
    static const double widths[] = {1e-6, 1e-12};
    for (size_t i = 0; i < G_N_ELEMENTS(widths); i++) {
        g_autoptr(BreitScene) scene = load_scene("constant-width", NULL);
        g_assert_true(breit_scene_set_relative(scene, "boson.width", widths[i], NULL));
        g_autoptr(BreitFigure) figure = build_plot("spectral", scene);
        const BreitCurve *curve = find_curve(figure, "scene");
        assert_close(curve_max(curve), 1 / (G_PI * widths[i]), 1e-3, 0);
        assert_close(curve_area(curve, TRUE), 1, 0.015, 0);
        g_assert_cmpfloat(breit_curve_value_at(curve, 0.8 - 1e-6), ==, 0);
        assert_close(breit_curve_value_at(curve, 0.802), quantity_at(scene, "rho", 0.802 * 0.802),
                     0.1, 0);
    }
}

static void test_channels_add_up(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    g_autoptr(BreitFigure) figure = build_plot("running-width", scene);
    assert_close(breit_curve_value_at(find_curve(figure, "boson.fermions"), 0.8), 0.1, 2e-3, 0);
    assert_close(breit_curve_value_at(find_curve(figure, "boson.scalars"), 0.8), 0.1, 2e-3, 0);
}

static void test_spurious_part(void)
{
    g_autoptr(BreitScene) scene = load_scene("constant-width", NULL);
    g_autoptr(BreitFigure) figure = build_plot("propagator-im", scene);
    const BreitCurve *spurious = find_curve(figure, "spurious");
    assert_close(spurious->x[spurious->n - 1], 0.8, 1e-12, 0);
    assert_close(spurious->y[0], -0.3 / (1 + 0.09), 1e-12, 0);
    g_assert_cmpfloat(breit_curve_value_at(find_curve(figure, "scene"), 0.7), ==, 0);
}

static void test_limits_are_one(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    static const char *const plots[] = {"normalization", "propagator-limit"};
    for (size_t i = 0; i < G_N_ELEMENTS(plots); i++) {
        g_autoptr(BreitFigure) figure = build_plot(plots[i], scene);
        const BreitCurve *curve = find_curve(figure, "scene");
        assert_close(breit_curve_value_at(curve, figure->x.max), 1, 2e-3, 0);
        g_assert_cmpfloat(curve->y[0], <, 0.05);
        for (size_t k = 1; k < curve->n; k++)
            g_assert_cmpfloat(curve->y[k], >=, curve->y[k - 1] - 1e-7);
    }
}

static void test_tail_power(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    g_autoptr(BreitFigure) figure = build_plot("tail", scene);
    const BreitSeries *slope = find_series(figure, "slope");
    g_assert_nonnull(strstr(slope->label, "s^{-3/2}"));
    const double *x = slope->curve->x + slope->curve->n - 2;
    const double *y = slope->curve->y + slope->curve->n - 2;
    assert_close(y[1] / y[0],
                 quantity_at(scene, "rho", x[1] * x[1]) / quantity_at(scene, "rho", x[0] * x[0]),
                 1e-4, 0);
}

static void test_width_curve(void)
{
    static const struct {
        const char *scene, *key;
    } cases[] = {{"z-prime", "boson.width"}, {"broad-fermion", "fermion.width"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(BreitScene) scene = load_scene(cases[i].scene, NULL);
        g_autoptr(BreitFigure) ratio = build_plot("amu-width", scene);
        assert_close(ratio->dot.y, quantity(scene, "amu-ratio"), 1e-6, 0);
        assert_close(find_curve(ratio, "scene")->y[0], 1, 1e-6, 0);
        g_assert_cmpstr(ratio->dot.key, ==, cases[i].key);

        assign(scene, "view.amu=absolute");
        g_autoptr(BreitFigure) absolute = build_plot("amu-width", scene);
        g_assert_true(breit_scene_move_dot(scene, cases[i].key, "0.6 M", NULL));
        assert_close(breit_curve_value_at(find_curve(absolute, "scene"), 0.6),
                     quantity(scene, "amu"), 5e-4, 0);
    }
}

static void test_shift_curve(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    g_autoptr(BreitFigure) figure = build_plot("hvp-shift", scene);
    assert_close(figure->dot.x, 0.2, 1e-12, 0);
    assert_close(figure->dot.y, quantity(scene, "hvp-shift"), 1e-5, 0);

    g_assert_true(breit_scene_move_dot(scene, figure->dot.key, "0.33", NULL));
    assert_close(breit_scene_get_number(scene, "boson.scalars.m2"), 0.33, 1e-12, 0);
    assert_close(breit_curve_value_at(find_curve(figure, "scene"), 0.33),
                 quantity(scene, "hvp-shift"), 2e-3, 0);

    g_assert_true(breit_scene_move_dot(scene, figure->dot.key, "7", NULL));
    g_assert_cmpfloat(breit_scene_get_number(scene, "boson.scalars.m1"), <, 0.4);
    assign(scene, "hvp.propagator=constant-width");
    assert_close(find_curve(figure, "constant-width")->y[0], quantity(scene, "hvp-shift"), 1e-5, 0);
}

static void test_mass_curve(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    g_autoptr(BreitFigure) figure = build_plot("amu-mass", scene);
    const BreitCurve *broad = find_curve(figure, "scene");
    const BreitCurve *narrow = find_curve(figure, "narrow");
    set_number(scene, "boson.mass", broad->x[7]);
    assert_close(broad->y[7], quantity(scene, "amu"), 1e-6, 0);
    set_number(scene, "boson.mass", narrow->x[20]);
    assert_close(narrow->y[20], quantity(scene, "amu-narrow"), 1e-6, 0);

    g_autoptr(BreitScene) axial = load_scene("z-boson", NULL);
    g_autoptr(BreitFigure) negated = build_plot("amu-mass", axial);
    g_assert_true(negated->y.log && g_str_has_prefix(negated->y.label, "$-"));
    assert_close(negated->dot.y, -quantity(axial, "amu"), 1e-6, 0);
}

static void test_terms_add_up(void)
{
    g_autoptr(BreitScene) scene = load_scene("general-loop", NULL);
    g_autoptr(BreitFigure) figure = build_plot("amu-terms", scene);
    const BreitCurve *bars = find_curve(figure, "scene");
    g_assert_cmpuint(bars->n, ==, 6);
    g_assert_cmpuint(figure->categories->len, ==, 6);
    double sum = 0;
    for (size_t i = 0; i < 5; i++)
        sum += bars->x[i];
    assert_close(sum, quantity(scene, "amu"), 1e-5, 0);
    assert_close(bars->x[5], sum, 1e-12, 0);
    assert_close(find_curve(figure, "narrow")->x[5], quantity(scene, "amu-narrow"), 1e-6, 0);
}

static void scale(BreitScene *scene, const char *key, double factor)
{
    set_number(scene, key, factor * breit_scene_get_number(scene, key));
}

/* On the band's upper edge, the loop gives the measured difference plus one standard deviation. */
static void test_band(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", "bounds.measurement=2025", NULL);
    g_autoptr(BreitFigure) figure = build_plot("amu-band", scene);
    const BreitCurve *band = find_curve(figure, "scene");
    g_assert_cmpfloat(band->y_low[15], ==, 0);
    set_number(scene, "boson.mass", band->x[15]);
    set_number(scene, "loop.g", band->y_high[15]);
    assert_close(quantity(scene, "amu"), 101e-11, 1e-5, 0);
}

static void test_band_with_width_from_couplings(void)
{
    g_autoptr(BreitScene) scene = load_scene("lmu-ltau", NULL);
    g_autoptr(BreitFigure) figure = build_plot("amu-band", scene);
    const BreitCurve *band = find_curve(figure, "scene");
    double factor = band->y_high[20] / breit_scene_get_number(scene, "loop.g");
    static const char *const couplings[] = {"loop.g", "boson.dark.g", "boson.neutrinos.g",
                                            "boson.neutrinos.g5"};
    for (size_t i = 0; i < G_N_ELEMENTS(couplings); i++)
        scale(scene, couplings[i], factor);
    set_number(scene, "boson.mass", band->x[20]);
    assert_close(quantity(scene, "amu"), 310e-11, 2e-4, 0);
}

static void test_areas(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    for (int axis = 0; axis < 2; axis++) {
        g_autoptr(BreitFigure) integrand = build_plot("hvp-integrand", scene);
        assert_close(curve_area(find_curve(integrand, "scene"), FALSE),
                     quantity(scene, "hvp-shift"), 5e-3, 0);
        g_autoptr(BreitFigure) running = build_plot("hvp-running", scene);
        assert_close(curve_max(find_curve(running, "scene")), quantity(scene, "hvp-sm"), 1e-6, 0);
        assign(scene, "view.energy-axis=s");
    }
    g_autoptr(BreitFigure) spacelike = build_plot("pi0gamma-spacelike", scene);
    assert_close(curve_area(find_curve(spacelike, "scene"), FALSE), quantity(scene, "pi0gamma"),
                 2e-3, 0);
    assert_close(curve_area(find_curve(spacelike, "zero-width"), FALSE),
                 quantity(scene, "pi0gamma-spacelike"), 2e-3, 0);
}

/* On the resonance, the constant-width form gives |1 − iε M/Γ|². */
static void test_cross_section(void)
{
    g_autoptr(BreitScene) scene =
        load_scene("z-prime", "hvp.propagator=constant-width", "hvp.epsilon=0.125", NULL);
    g_autoptr(BreitFigure) figure = build_plot("cross-section", scene);
    assert_close(breit_curve_value_at(find_curve(figure, "scene"), 0.8) /
                     breit_curve_value_at(find_curve(figure, "model"), 0.8),
                 1.25, 3e-3, 0);
}

static void test_bounds(void)
{
    g_autoptr(BreitScene) scene = load_scene("bounds", NULL);
    g_autoptr(BreitFigure) pion = build_plot("pion-mass-bound", scene);
    assert_close(breit_curve_value_at(find_curve(pion, "scene"), 0.8),
                 quantity(scene, "pion-mass-bound"), 1e-3, 0);
    g_autoptr(BreitFigure) lep = build_plot("lep-bound", scene);
    assert_close(lep->dot.y, quantity(scene, "lep-bound-u"), 1e-12, 0);
    assert_close(breit_curve_value_at(find_curve(lep, "d"), 200), quantity(scene, "lep-bound-d"),
                 1e-2, 0);
    assert_close(breit_curve_value_at(find_curve(lep, "u-photon"), 200), 0.01 / 3, 1e-9, 0);
}

static void test_step_beyond_the_axis(void)
{
    for (int above = 0; above < 2; above++) {
        g_autoptr(BreitScene) scene = load_scene("delta-to-peak", "plot.normalization.x-min=1",
                                                 above ? "boson.mass=5" : "boson.mass=0.5", NULL);
        g_autoptr(BreitFigure) figure = build_plot("normalization", scene);
        const BreitCurve *step = find_curve(figure, "compare.stable");
        g_assert_cmpfloat(step->x[1], ==, above ? 5 : 0.5);
        g_assert_cmpfloat(breit_curve_value_at(step, 1.5), ==, above ? 0 : 1);
    }
}

static void test_equal_thresholds_share_a_rule(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", "boson.scalars.m1=0.45M", NULL);
    g_autoptr(BreitFigure) figure = build_plot("spectral", scene);

    g_assert_cmpuint(figure->marks->len, ==, 1);
    g_assert_cmpstr(((const BreitMark *)figure->marks->pdata[0])->label, ==, "fermions, scalars");
}

static void test_needles_leave_the_rest_in_sight(void)
{
    g_autoptr(BreitScene) boson = load_scene("z-prime", "boson.width=1e-7M", NULL);
    g_autoptr(BreitFigure) sigma = build_plot("cross-section", boson);
    g_assert_cmpfloat(breit_fit(sigma, &sigma->viewport, NULL).y.range.max, <, 2000);

    g_autoptr(BreitScene) fermion = load_scene("broad-fermion", "fermion.width=1e-6M", NULL);
    g_autoptr(BreitFigure) spectra = build_plot("fermion-spectra", fermion);
    g_assert_true(spectra->y.log);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/curves/functions-of-s", test_functions_of_s);
    g_test_add_func("/curves/energy-axes", test_energy_axes);
    g_test_add_func("/curves/needle-and-edge", test_needle_and_edge);
    g_test_add_func("/curves/channels-add-up", test_channels_add_up);
    g_test_add_func("/curves/spurious-part", test_spurious_part);
    g_test_add_func("/curves/limits-are-one", test_limits_are_one);
    g_test_add_func("/curves/tail-power", test_tail_power);
    g_test_add_func("/curves/width", test_width_curve);
    g_test_add_func("/curves/shift", test_shift_curve);
    g_test_add_func("/curves/mass", test_mass_curve);
    g_test_add_func("/curves/terms-add-up", test_terms_add_up);
    g_test_add_func("/curves/band", test_band);
    g_test_add_func("/curves/band-with-width-from-couplings", test_band_with_width_from_couplings);
    g_test_add_func("/curves/areas", test_areas);
    g_test_add_func("/curves/cross-section", test_cross_section);
    g_test_add_func("/curves/bounds", test_bounds);
    g_test_add_func("/curves/step-beyond-the-axis", test_step_beyond_the_axis);
    g_test_add_func("/curves/needles-leave-the-rest-in-sight",
                    test_needles_leave_the_rest_in_sight);
    g_test_add_func("/curves/equal-thresholds-share-a-rule", test_equal_thresholds_share_a_rule);
    return g_test_run();
}
