#include "paper.h"
#include "physics/loop/coupling.h"
#include "support/examples.h"

#define MUON BREIT_MUON_MASS

static BreitLoop narrow_loop(BreitSpin spin, double boson, double fermion, double charge, double g,
                             double g5)
{
    BreitLoop loop = muon_loop(narrow_line(spin, boson), g, g5);
    loop.fermion.mass = fermion;
    loop.fermion_charge = charge;
    return loop;
}

static void assert_refused(BreitLoop loop, BreitPhysicsError code, const char *words)
{
    g_autoptr(GError) error = NULL;
    g_assert_false(breit_loop_amu(&loop, PRECISE, &(BreitLoopResult){0}, &error));
    g_assert_error(error, BREIT_PHYSICS_ERROR, (int)code);
    g_assert_nonnull(strstr(error->message, words));
}

static void test_schwinger(void)
{
    BreitLoop loop = narrow_loop(BREIT_SPIN_ONE, 1e-13, MUON, -1, sqrt(4 * G_PI * BREIT_ALPHA), 0);
    assert_close(amu_of(&loop, PRECISE).value, BREIT_ALPHA / (2 * G_PI), 1e-11, 0);
}

/* 5 G_F m²/(12√2 π²), with G_F/√2 = g²/M_W² for g = C_V = C_A. */
static void test_w_boson(void)
{
    BreitLoop loop = narrow_loop(BREIT_SPIN_ONE, 1e5, 0, 0, 0.23, 0.23);
    assert_close(amu_of(&loop, PRECISE).value, 5 * pow(0.23 * MUON / 1e5, 2) / (12 * G_PI * G_PI),
                 1e-10, 0);
}

/* m/M = 1e-9, in units of m²/(4π²M²): 1/3, −5/3, ln(M/m) − 7/12 and −ln(M/m) + 11/12. */
static void test_heavy_boson(void)
{
    double logarithm = log(1e9),
           expected[] = {logarithm - 7. / 12, -logarithm + 11. / 12, 1. / 3, -5. / 3};
    for (int kind = 0; kind < 4; kind++) {
        BreitLoop loop = narrow_loop(kind / 2, 1e9 * MUON, MUON, -1, kind % 2 == 0, kind % 2);
        BreitEstimate amu = amu_of(&loop, PRECISE);
        assert_close(amu.value, expected[kind] * 1e-18 / (4 * G_PI * G_PI), 0, amu.error);
        g_assert_cmpfloat(amu.error, <, 1e-9 * fabs(amu.value));
    }
}

/* Equal masses and their neighbours, zero masses, and the brink of the muon's decay. */
static void test_special_masses(void)
{
    const double masses[][2] = {
        {100, 100},   {100, 100 + 1e-10}, {2 * MUON, MUON},           {MUON, MUON}, {1, 0},
        {1e-6, MUON}, {MUON, 1e-9},       {0.05, MUON - 0.05 + 1e-9}, {0.06, 0.06}, {1e7, 1e-6},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(masses); i++) {
        for (int kind = 0; kind < 4; kind++) {
            BreitLoop loop =
                narrow_loop(kind / 2, masses[i][0], masses[i][1], 1, 0.7, kind % 2 ? 0.7 : -1.2);
            BreitEstimate amu = amu_of(&loop, PRECISE);
            BreitEstimate paper = paper_amu_narrow(&loop, masses[i][0] * masses[i][0]);
            assert_close(amu.value, paper.value, 1e-7, 0);
            g_assert_cmpfloat(amu.error, <, 1e-8 * fabs(amu.value));
        }
    }
}

static void test_massless_scalar(void)
{
    BreitLoop loop = narrow_loop(BREIT_SPIN_ZERO, 0, MUON, -1, 1, 0);
    assert_close(amu_of(&loop, PRECISE).value, 3 / (16 * G_PI * G_PI), 1e-12, 0);
    loop = narrow_loop(BREIT_SPIN_ZERO, 0, MUON, -1, 0, 1);
    assert_close(amu_of(&loop, PRECISE).value, -1 / (16 * G_PI * G_PI), 1e-12, 0);

    /* Charged, only the pseudoscalar coupling is finite. */
    loop.fermion_charge = 0;
    assert_close(amu_of(&loop, PRECISE).value, 1 / (16 * G_PI * G_PI), 1e-12, 0);
    loop.g = 1;
    assert_refused(loop, BREIT_PHYSICS_ERROR_LEPTON_DECAYS, "diverges");
}

/* A charged scalar of the muon's mass with a massless neutrino: −∫x²(1 − x)/x² dx/(8π²). */
static void test_massless_fermion_at_threshold(void)
{
    BreitLoop loop = narrow_loop(BREIT_SPIN_ZERO, MUON, 0, 0, 1, 0);
    assert_close(amu_of(&loop, PRECISE).value, -1 / (16 * G_PI * G_PI), 1e-12, 0);
    loop.fermion_charge = -1;
    assert_refused(loop, BREIT_PHYSICS_ERROR_LEPTON_DECAYS, "diverges");
}

static void test_neutral_boson(void)
{
    for (int kind = 0; kind < 8; kind++) {
        double daughter = kind / 4 ? 0 : 0.012;
        BreitLine line = broad_line(kind % 2, 0.03, 0.01,
                                    channel_of(BREIT_CHANNEL_FERMIONS, daughter, daughter, 1));
        BreitLoop loop = muon_loop(line, kind / 2 % 2, 1 - kind / 2 % 2);
        BreitEstimate paper = paper_amu_neutral(&loop);
        assert_covers(amu_of(&loop, PRECISE), paper);
        assert_covers(amu_of(&loop, DRAFT), paper);
        assert_close(amu_of(&loop, PRECISE).value, paper.value, 1e-10, 0);
    }
}

static void test_width_curve(void)
{
    BreitLoop loops[] = {muon_loop(two_channel_boson(), 1, 0.3), fully_broad_loop(),
                         fully_broad_loop(), muon_loop(two_channel_boson(), 1, 0)};
    loops[2].fermion_charge = -1;
    loops[2].has_goldstone = TRUE;
    loops[2].goldstone = narrow_line(BREIT_SPIN_ZERO, 700);
    loops[3].boson.channels[0].m1 = loops[3].boson.channels[0].m2 = 0.39999;

    for (size_t i = 0; i < G_N_ELEMENTS(loops); i++) {
        double widths[40] = {0};
        BreitEstimate curve[G_N_ELEMENTS(widths)];
        for (size_t k = 1; k < G_N_ELEMENTS(widths); k++)
            widths[k] = 4 * loops[i].boson.mass * pow(0.6, (double)k - 1);
        breit_loop_amu_over_widths(&loops[i], DRAFT, G_N_ELEMENTS(widths), widths, curve);
        gboolean neutral = loops[i].fermion_charge == -1;
        g_assert_true(isnan(curve[0].value));
        g_assert_cmpint(isfinite(curve[20].value) != 0, ==, neutral);
        for (size_t k = 0; k < G_N_ELEMENTS(widths); k++) {
            if (isnan(curve[k].value))
                continue;
            BreitLoop point = loops[i];
            point.boson.width = widths[k];
            assert_covers(curve[k], amu_of(&point, PRECISE));
            g_assert_cmpfloat(curve[k].error, <, 1e-3 * fabs(curve[k].value));
        }
    }
}

/* A scan's speed rests on this: a width that is left over costs a hundred times as much. */
static void test_width_curve_serves_all_widths(void)
{
    const double tolerances[] = {DRAFT, PRECISE};
    double widths[50];
    BreitEstimate curve[G_N_ELEMENTS(widths)];
    BreitLoop loop = muon_loop(two_channel_boson(), 1, 0);
    for (size_t k = 0; k < G_N_ELEMENTS(widths); k++)
        widths[k] = loop.boson.mass * 0.01 * (double)(k + 1);

    for (size_t i = 0; i < G_N_ELEMENTS(tolerances); i++) {
        breit_loop_amu_over_widths(&loop, tolerances[i], G_N_ELEMENTS(widths), widths, curve);
        for (size_t k = 0; k < G_N_ELEMENTS(widths); k++) {
            BreitLoop point = loop;
            point.boson.width = widths[k];
            BreitEstimate alone = amu_of(&point, tolerances[i]);
            assert_covers(curve[k], alone);
            g_assert_cmpfloat(curve[k].error, <, 10 * alone.error);
        }
    }
}

static void test_width_curve_without_answer(void)
{
    BreitLoop loop = muon_loop(two_channel_boson(), 1, 0);
    loop.boson.convergence_index = 0;
    BreitEstimate curve[2];
    breit_loop_ratio_over_widths(&loop, DRAFT, 2, (double[]){0.1, 0.2}, curve);
    g_assert_true(isnan(curve[0].value) && isnan(curve[1].value));
}

static void test_ratio_without_couplings(void)
{
    BreitLoop loop = muon_loop(two_channel_boson(), 0, 0);
    BreitEstimate ratio;
    g_assert_cmpfloat(amu_of(&loop, PRECISE).value, ==, 0);
    g_assert_true(breit_loop_ratio(&loop, PRECISE, &ratio, NULL));
    assert_close(ratio.value, 0.745598001848, 1e-11, 0);
}

/* The decay coupling grows with the loop's, so a_μ is not just proportional to g². */
static void test_coupling_factors(void)
{
    BreitLoop loop = muon_loop(two_channel_boson(), 0.01, 0);
    loop.boson.width_from_couplings = TRUE;
    loop.boson.channels[0].g = 1;
    double now = amu_of(&loop, PRECISE).value, factors[3];
    g_assert_true(breit_loop_find_coupling_factors(
        &loop, PRECISE, 3, (double[]){4 * now, -now, 1e4 * now}, factors, NULL));
    g_assert_cmpfloat(factors[0], >, 2.05);
    g_assert_cmpfloat(factors[1], ==, 0);
    g_assert_true(isnan(factors[2]));

    loop.g *= factors[0];
    loop.boson.channels[0].g *= factors[0];
    assert_close(amu_of(&loop, PRECISE).value, 4 * now, 1e-9, 0);
}

static void test_refusals(void)
{
    assert_refused(narrow_loop(BREIT_SPIN_ZERO, 0.03, 0.03, -1, 1, 0),
                   BREIT_PHYSICS_ERROR_LEPTON_DECAYS, "decay");
    assert_refused(narrow_loop(BREIT_SPIN_ONE, 0, 1, -1, 1, 0), BREIT_PHYSICS_ERROR_INVALID,
                   "mass");

    BreitLoop loop = fully_broad_loop();
    loop.fermion.channel_count = 1;
    loop.fermion.convergence_index = 0;
    assert_refused(loop, BREIT_PHYSICS_ERROR_DIVERGENT, "n to 1");
    loop.g5 = -loop.g;
    g_assert_true(isfinite(amu_of(&loop, PRECISE).value));

    loop = muon_loop(broad_line(BREIT_SPIN_ONE, 1, 0.1, channel_of(BREIT_CHANNEL_SCALARS, 0, 0, 1)),
                     0, 1);
    loop.boson.convergence_index = 0;
    loop.boson.channels[0].threshold_power = 1;
    assert_refused(loop, BREIT_PHYSICS_ERROR_DIVERGENT, "s = 0");
}

/* ρ(0) ≠ 0 but for the daughters' mass, so the Goldstone term grows like its logarithm. */
static void test_nearly_massless_scalars(void)
{
    BreitLoop loop = muon_loop(
        broad_line(BREIT_SPIN_ONE, 1, 0.1, channel_of(BREIT_CHANNEL_SCALARS, 0, 0, 1)), 0, 1);
    BreitChannel *channel = &loop.boson.channels[0];
    loop.boson.convergence_index = 0;
    channel->threshold_power = 1;

    channel->m1 = channel->m2 = 1e-60;
    BreitEstimate amu = amu_of(&loop, PRECISE);
    assert_covers(amu, paper_amu_broad(&loop).total);
    assert_close(amu.value, -0.003007780455337, 1e-11, 0);

    channel->m1 = channel->m2 = 1e-80;
    assert_refused(loop, BREIT_PHYSICS_ERROR_INVALID, "orders of magnitude");
    breit_loop_amu_over_widths(&loop, DRAFT, 1, &(double){0.1}, &amu);
    g_assert_true(isnan(amu.value));

    /* Without the weight 1/s, or with a ρ that vanishes, the mass does not matter. */
    loop.fermion_charge = 0;
    assert_close(amu_of(&loop, PRECISE).value, 5.309016065882e-4, 1e-11, 0);
    loop.fermion_charge = -1;
    loop.boson.convergence_index = 1;
    amu = amu_of(&loop, PRECISE);
    channel->m1 = channel->m2 = 0;
    assert_covers(amu, paper_amu_broad(&loop).total);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/loop/schwinger", test_schwinger);
    g_test_add_func("/loop/w-boson", test_w_boson);
    g_test_add_func("/loop/heavy-boson", test_heavy_boson);
    g_test_add_func("/loop/special-masses", test_special_masses);
    g_test_add_func("/loop/massless-scalar", test_massless_scalar);
    g_test_add_func("/loop/massless-fermion-at-threshold", test_massless_fermion_at_threshold);
    g_test_add_func("/loop/neutral-boson", test_neutral_boson);
    g_test_add_func("/loop/width-curve", test_width_curve);
    g_test_add_func("/loop/width-curve-serves-all-widths", test_width_curve_serves_all_widths);
    g_test_add_func("/loop/width-curve-without-answer", test_width_curve_without_answer);
    g_test_add_func("/loop/ratio-without-couplings", test_ratio_without_couplings);
    g_test_add_func("/loop/coupling-factors", test_coupling_factors);
    g_test_add_func("/loop/nearly-massless-scalars", test_nearly_massless_scalars);
    g_test_add_func("/loop/refusals", test_refusals);
    return g_test_run();
}
