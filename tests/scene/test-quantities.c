#include "scene-support.h"

#include "scene/advice.h"
#include "scene/quantities.h"
#include "scene/width-source.h"
#include "support/assert-close.h"

static gboolean evaluate(const BreitScene *scene, const char *name, double *value, GError **error)
{
    /* Δα exists only outside the range of its integral. */
    BreitQuery query = {.s = g_str_has_prefix(name, "delta-alpha") ? -1 : 0.5,
                        .tolerance = BREIT_TOLERANCE_DRAFT};
    BreitResult result;
    gboolean computed =
        breit_quantity_evaluate(breit_quantity_find(name, NULL), scene, &query, &result, error);
    *value = result.estimate.value;
    return computed;
}

static void assert_refusing(const char *assignment, const char *expected)
{
    g_autoptr(BreitScene) scene =
        parse_scene(TWO_CHANNELS "[hvp]\nepsilon = 0.02\n[observable]\nformula = 1/s");
    g_autoptr(GString) refusing = g_string_new(NULL);
    const BreitQuantity *quantity;
    double value = 0;

    assign(scene, assignment);
    for (guint i = 0; (quantity = breit_quantity_at(i)) != NULL; i++) {
        gboolean of_fermion =
            quantity->flags == BREIT_QUANTITY_AT_S && !g_str_equal(quantity->name, "delta-alpha");
        gboolean needs_delta = g_str_equal(quantity->name, "bound-mass");
        if (!of_fermion && !needs_delta && !evaluate(scene, quantity->name, &value, NULL))
            g_string_append_printf(refusing, "%s ", quantity->name);
    }
    g_assert_cmpstr(g_strchomp(refusing->str), ==, expected);
}

#define OF_THE_ZPRIME "hvp-shift hvp-interference hvp-quadratic delta-alpha-shift"

static void test_causes_that_concern_it(void)
{
    static const char of_the_boson[] =
        "z norm width pole-mass pole-width peak-mass bound-weight rho running-width propagator-re "
        "propagator-im sigma-re sigma-im self-energy-im amu amu-ratio observable observable-ratio "
        "coupling-limit " OF_THE_ZPRIME;

    assert_refusing("boson.n=1", "");
    assert_refusing("boson.n=0", "z norm rho propagator-re propagator-im amu amu-ratio observable "
                                 "observable-ratio coupling-limit " OF_THE_ZPRIME);
    assert_refusing("observable.formula=", "observable observable-narrow observable-ratio");
    assert_refusing("boson.s.m1=0.7", of_the_boson);
    assert_refusing("boson.width=100", of_the_boson);
    assert_refusing("boson.spectrum=gone.csv", of_the_boson);
    assert_refusing("hvp.data=gone.csv", "hvp-sm hvp-sm-spacelike hvp-shift hvp-interference "
                                         "hvp-quadratic delta-alpha delta-alpha-shift");
    assert_refusing("fermion.width=0.1 M", "amu amu-ratio coupling-limit");
}

static double value_of(const BreitScene *scene, const char *name)
{
    g_autoptr(GError) error = NULL;
    double value = 0;
    evaluate(scene, name, &value, &error);
    g_assert_no_error(error);
    return value;
}

/* At s = M² = 0.5, Im Σ is MΓ for a boson and Γ/2 for a fermion, and ρ₂ = Mρ₁. */
static void test_on_the_peak(void)
{
    g_autoptr(BreitScene) scene =
        parse_scene(TWO_CHANNELS "[fermion]\nwidth = 0.1\nn = 1\nasymmetry = 0\n"
                                 "[fermion.a]\ntype = fermion-scalar\nm1 = 0.1\nm2 = 0.2");
    double mass = sqrt(0.5);
    g_assert_true(breit_scene_set_number(scene, "boson.mass", mass, NULL));
    g_assert_true(breit_scene_set_number(scene, "fermion.mass", mass, NULL));

    assert_close(fabs(value_of(scene, "self-energy-im")), 0.25 * mass * mass, 1e-13, 0);
    assert_close(mass * value_of(scene, "self-energy-im-1") + value_of(scene, "self-energy-im-2"),
                 0.05, 1e-13, 0);
    assert_close(value_of(scene, "rho2"), mass * value_of(scene, "rho1"), 1e-13, 0);
    assert_close(value_of(scene, "rho1-right"), value_of(scene, "rho1"), 1e-13, 0);
    assert_close(value_of(scene, "rho1-left"), value_of(scene, "rho1"), 1e-13, 0);
    assert_close(value_of(scene, "hvp-sm-spacelike"), value_of(scene, "hvp-sm"), 1e-5, 0);
    assert_close(pow(value_of(scene, "pion-mass-bound"), 2) * value_of(scene, "pion-mass-zprime"),
                 0.029e-3, 1e-12, 0);

    /* At its bound ε changes σ by 1 %, with the sign of the quark's charge. */
    g_assert_true(
        breit_scene_set_number(scene, "hvp.epsilon", value_of(scene, "lep-bound-u"), NULL));
    assert_close(value_of(scene, "lep-ratio-u"), 1.01, 1e-14, 0);
    g_assert_true(
        breit_scene_set_number(scene, "hvp.epsilon", value_of(scene, "lep-bound-d"), NULL));
    assert_close(value_of(scene, "lep-ratio-d"), 0.99, 1e-14, 0);
}

static void check_width_source(const char *shape)
{
    g_autoptr(BreitScene) scene = parse_scene(
        TWO_CHANNELS
        "[fermion]\nmass = 1\nwidth = 0.2 M\nn = 1\n"
        "[fermion.a]\ntype = fermion-scalar\nm1 = 0.1\nm2 = 0.2\nxi = -0.4\nfraction = 3\n"
        "[fermion.b]\ntype = fermion-vector\nm1 = 0.1\nm2 = 0.5\nxi = 0.7\nsymmetry = 0.5");
    assign(scene, shape);
    double expected = value_of(scene, "amu");

    for (int step = 0; step < 4; step++) {
        const char *line = step % 2 ? "fermion" : "boson";
        g_assert_true((step < 2 ? breit_scene_width_from_couplings
                                : breit_scene_width_as_given)(scene, line, NULL));
        g_auto(GStrv) warnings = breit_scene_list_warnings(scene);
        g_assert_cmpstr(warnings[0], ==, NULL);
        assert_close(value_of(scene, "amu"), expected, 1e-9, 0);
    }
    assert_text(scene, "fermion.width", "0.2 M");
    assert_text(scene, "fermion.a.xi", "-0.4");
}

static void test_width_source_keeps_the_physics(void)
{
    check_width_source("boson.shape=running");
    check_width_source("boson.shape=dispersive");
}

static void test_chiral_pole_names_the_asymmetry(void)
{
    g_autoptr(BreitScene) scene =
        parse_scene(TWO_CHANNELS "[fermion]\nmass = 1\nwidth = 4 M\nn = 1\nasymmetry = 1\n"
                                 "[fermion.a]\ntype = fermion-scalar\nm1 = 0.9\nxi = -1");
    g_autoptr(GError) error = NULL;
    double value = 0;

    g_assert_false(evaluate(scene, "rho1", &value, &error));
    g_assert_nonnull(strstr(error->message, "asymmetry closer to 0"));
    g_assert_true(breit_scene_set_number(scene, "fermion.asymmetry", 0, NULL));
    g_assert_true(evaluate(scene, "rho1", &value, NULL));
}

static void test_huge_fractions(void)
{
    g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS);
    double expected = 0;
    double z = 0;

    g_assert_true(evaluate(scene, "z", &expected, NULL));
    assign(scene, "boson.f.fraction=1.7e308");
    assign(scene, "boson.s.fraction=1.7e308");
    g_assert_true(evaluate(scene, "z", &z, NULL));
    assert_close(z, expected, 1e-14, 0);
}

static void assert_fix(const char *text, const char *quantity, const char *path, const char *value)
{
    g_autoptr(BreitScene) scene = parse_scene(text);
    g_autoptr(GError) error = NULL;
    double result = 0;

    g_assert_false(evaluate(scene, quantity, &result, &error));
    g_assert_null(strstr(error->message, "boson."));
    g_autoptr(GError) copy = g_error_copy(error);
    g_autoptr(BreitFix) fix = breit_scene_find_fix(scene, copy);
    g_assert_nonnull(fix);
    g_assert_cmpstr(fix->path, ==, path);
    g_assert_cmpstr(fix->value, ==, value);

    g_assert_true(breit_scene_set_text(scene, fix->path, fix->value, NULL));
    g_assert_true(evaluate(scene, quantity, &result, NULL));
}

#define MASSLESS "[loop]\ng = 1\n[boson.f]\ntype = fermions\n[boson]\nmass = 1\n"
#define S_WAVE "[boson.s]\ntype = scalars\n[boson]\nspin = 0\nmass = 1\nshape = dispersive\n"

static void test_fixes(void)
{
    assert_fix(TWO_CHANNELS "[boson]\nn = 0", "amu", "boson.n", "1");
    assert_fix("[boson]\nmass = 1\nwidth = 0.1\ndamping = width\n"
               "[boson.s]\ntype = scalars\nr = 4\n[loop]\ng = 1",
               "amu", "boson.n", "2");
    assert_fix("[boson]\nmass = 800\n[fermion]\nmass = 500\nwidth = 100\n"
               "[fermion.a]\ntype = fermion-scalar\n[loop]\nfermion-charge = 0\ng = 1",
               "amu", "fermion.n", "1");
    assert_fix("[boson]\nmass = 0.8\n[boson.f]\ntype = fermions\n[hvp]\nepsilon = 0.01",
               "hvp-shift", "boson.width", "0.1 M");

    /* A closed channel opens with the mass, unless its daughters follow that. */
    assert_fix(MASSLESS "width = 0.1\n[boson.f]\nm1 = 1.6", "z", "boson.mass", "2 GeV");
    assert_fix(MASSLESS "width = 0.1\n[boson.f]\nm1 = 0.3 M\nm2 = 0.9 M", "z", "boson.f.m2",
               "0.5 M");

    assert_fix(MASSLESS "width = 0.1\nshape = dispersive\nn = 0", "z", "boson.n", "1");
    assert_fix(MASSLESS "width = 2.5\nshape = dispersive", "z", "boson.width", "1 M");
    assert_fix(S_WAVE "width = 0.1\nn = 0", "z", "boson.n", "1");
    assert_fix(S_WAVE "width = couplings\n[boson.s]\nm1 = 2\nr = 3\ng = 1", "z", "boson.s.r", "1");
}

static void test_scalar_is_no_zprime(void)
{
    const BreitQuery query = {.tolerance = BREIT_TOLERANCE_DRAFT};
    g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS "[hvp]\nepsilon = 0.02");
    g_autoptr(GError) error = NULL;
    BreitResult result;

    assign(scene, "boson.spin=0");
    g_assert_false(breit_quantity_evaluate(breit_quantity_find("hvp-shift", NULL), scene, &query,
                                           &result, &error));
    g_assert_nonnull(strstr(error->message, "only a vector"));
    g_assert_true(
        breit_quantity_evaluate(breit_quantity_find("hvp-sm", NULL), scene, &query, &result, NULL));

    g_auto(GStrv) warnings = breit_scene_list_warnings(scene);
    g_assert_nonnull(strstr(warnings[0], "hvp.epsilon has no effect"));
}

static void test_warnings(void)
{
    static const char *const cases[][2] = {
        {"boson.s.xi=0", "boson.s.xi has no effect"},
        {"boson.f.r=2", "boson.f.r has no effect"},
        {"boson.f.g=1", "follows from the couplings"},
        {"hvp.data=gone.csv", "gone.csv"},
        {"boson.width=couplings", "[boson] is narrow"},
        {"plot.spectral.x-max=1", "x-min is not below x-max"},
        {"view.sliders=boson.n, boson.widht", "“width”"},
        {"view.sliders=scene.title", "no slider"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS "[plot.spectral]\nx-min = 2");
        assign(scene, cases[i][0]);
        g_auto(GStrv) warnings = breit_scene_list_warnings(scene);
        g_assert_cmpuint(g_strv_length(warnings), ==, 1);
        g_assert_nonnull(strstr(warnings[0], cases[i][1]));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/quantities/causes-that-concern-it", test_causes_that_concern_it);
    g_test_add_func("/quantities/on-the-peak", test_on_the_peak);
    g_test_add_func("/quantities/huge-fractions", test_huge_fractions);
    g_test_add_func("/quantities/fixes", test_fixes);
    g_test_add_func("/quantities/scalar-is-no-zprime", test_scalar_is_no_zprime);
    g_test_add_func("/quantities/warnings", test_warnings);
    g_test_add_func("/quantities/width-source-keeps-the-physics",
                    test_width_source_keeps_the_physics);
    g_test_add_func("/quantities/chiral-pole", test_chiral_pole_names_the_asymmetry);
    return g_test_run();
}
