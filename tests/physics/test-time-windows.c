/* The Euclidean windows, any lepton, Δα and the parts of the Z′ shift. */
#include "physics/hadrons/hvp.h"
#include "support/examples.h"

static const BreitHvp DEFAULT_HVP = {.sqrt_s_max = 1.8, .epsilon = 0.02};

static BreitEstimate standard_of(BreitHvp hvp)
{
    BreitHvpResult result;
    g_assert_true(breit_hvp_standard(&hvp, PRECISE, &result, NULL));
    return result.amu;
}

static BreitEstimate part_of(BreitHvp hvp, BreitLine boson, BreitShiftPart part)
{
    BreitHvpResult result;
    g_assert_true(breit_hvp_shift_part(&hvp, &boson, part, PRECISE, &result, NULL));
    return result.amu;
}

/* Each share is an integral over k(t), and is divided by the closed form of K(s). */
static void test_shares_add_up(void)
{
    for (BreitLepton lepton = 0; lepton < BREIT_LEPTON_COUNT; lepton++) {
        for (int step = -130; step <= 120; step++) {
            double root = pow(10, 0.1001 * step), sum = 0;
            for (BreitTimeWindow window = 1; window < BREIT_TIME_WINDOW_COUNT; window++)
                sum += breit_time_window_share(window, lepton, root * root);
            assert_close(sum, 1, 2e-12, 0);
        }
    }
    assert_close(breit_time_window_share(BREIT_TIME_WINDOW_LONG, BREIT_LEPTON_MUON, 0), 1, 1e-12,
                 0);
}

/* k(t) as defined, by the trapezoid rule in ln(Q/m), where 1 − x = (√(1 + q²/4) − q/2)². */
static double defined_kernel(double mass, double t)
{
    double sum = 0, step = 0.004;
    for (int i = -5000; i <= 4000; i++) {
        double q = exp(i * step), root = sqrt(1 + q * q / 4), rest = pow(root + q / 2, -2);
        double z = q * mass * t / 2;
        double bracket = z < 0.01 ? z * z / 3 * (1 - 2 * z * z / 15) : 1 - pow(sin(z) / z, 2);
        sum += step * q * rest * rest / root * t * t * bracket;
    }
    return sum;
}

static void test_shares_against_definition(void)
{
    const double roots[] = {0.3, 0.99, 4};
    for (BreitLepton lepton = 0; lepton < BREIT_LEPTON_COUNT; lepton++) {
        double sums[G_N_ELEMENTS(roots)][BREIT_TIME_WINDOW_COUNT] = {{0}};
        for (int i = -110; i <= 85; i++) {
            double t = exp(0.06 * i), kernel = t * defined_kernel(breit_lepton_mass(lepton), t);
            double opened = (1 + tanh((t * BREIT_HBAR_C - 0.4) / 0.15)) / 2;
            double closed = (1 + tanh((t * BREIT_HBAR_C - 1) / 0.15)) / 2;
            const double weights[] = {1, 1 - opened, opened - closed, closed};
            for (size_t k = 0; k < G_N_ELEMENTS(roots); k++)
                for (size_t window = 0; window < G_N_ELEMENTS(weights); window++)
                    sums[k][window] += weights[window] * kernel * exp(-roots[k] * t);
        }
        for (size_t k = 0; k < G_N_ELEMENTS(roots); k++)
            for (BreitTimeWindow window = 1; window < BREIT_TIME_WINDOW_COUNT; window++)
                assert_close(breit_time_window_share(window, lepton, roots[k] * roots[k]),
                             sums[k][window] / sums[k][0], 1e-6, 0);
    }
}

static void test_windows_add_up(void)
{
    const double x[] = {0.3, 0.7, 0.9, 3, 50}, y[] = {0.1, 6, 2, 2.2, 3.7};
    const BreitTable table = {BREIT_TABLE_X_SQRT_S, BREIT_TABLE_Y_R, G_N_ELEMENTS(x), x, .y = y};
    for (int kind = 0; kind < 2 * BREIT_LEPTON_COUNT; kind++) {
        BreitHvp whole = {0, kind % 2 ? INFINITY : 1.8, kind % 2 ? &table : NULL, 0.02,
                          .lepton = kind / 2};
        BreitHvp part = whole;
        BreitEstimate standard = {0, 0}, shift = {0, 0};
        for (BreitTimeWindow window = 1; window < BREIT_TIME_WINDOW_COUNT; window++) {
            part.window = window;
            standard = breit_estimate_sum(standard, standard_of(part));
            shift =
                breit_estimate_sum(shift, part_of(part, two_channel_boson(), BREIT_SHIFT_WHOLE));
        }
        assert_covers(standard, standard_of(whole));
        assert_covers(shift, part_of(whole, two_channel_boson(), BREIT_SHIFT_WHOLE));
        g_assert_cmpfloat(standard.error, <, 1e-9 * standard.value);
    }
}

static void test_spacelike(void)
{
    BreitHvp hvp = DEFAULT_HVP;
    BreitEstimate spacelike;
    for (hvp.lepton = 0; hvp.lepton < BREIT_LEPTON_COUNT; hvp.lepton++) {
        g_assert_true(breit_hvp_spacelike(&hvp, PRECISE, &spacelike, NULL));
        assert_covers(spacelike, standard_of(hvp));
        g_assert_cmpfloat(spacelike.error, <, 1e-9 * spacelike.value);
    }

    g_autoptr(GError) error = NULL;
    hvp = (BreitHvp){.sqrt_s_max = 1.8, .window = BREIT_TIME_WINDOW_LONG};
    g_assert_false(breit_hvp_spacelike(&hvp, PRECISE, &spacelike, &error));
    g_assert_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID);
}

/* For R = 2 from a to b, Δα = (2α/3π) ln[b (q² − a)/(a (q² − b))]. */
static void test_delta_alpha(void)
{
    const double x[] = {1, 4}, y[] = {2, 2};
    const BreitTable table = {BREIT_TABLE_X_S, BREIT_TABLE_Y_R, 2, x, .y = y};
    const BreitHvp hvp = {0, INFINITY, &table, 0.02, .window = BREIT_TIME_WINDOW_SHORT};
    const BreitLine photon_like = narrow_line(BREIT_SPIN_ONE, 1e-7);
    const double outside[] = {-1e300, -1, -1e-9, 0, 0.5, 1 - 1e-9, 4 + 1e-9, 8315, 1e300};
    BreitHvpResult result;
    for (size_t i = 0; i < G_N_ELEMENTS(outside); i++) {
        double q2 = outside[i];
        double expected =
            2 * BREIT_ALPHA / (3 * G_PI) *
            (fabs(q2) < 0.1 ? log1p(3 * q2 / (q2 - 4)) : log(4 * (q2 - 1) / (q2 - 4)));
        g_assert_true(breit_hvp_delta_alpha(&hvp, NULL, q2, PRECISE, &result, NULL));
        assert_close(result.amu.value, expected, 1e-8, 0);
        g_assert_true(breit_hvp_delta_alpha(&hvp, &photon_like, q2, PRECISE, &result, NULL));
        assert_close(result.amu.value, (1.02 * 1.02 - 1) * expected, 1e-8, 0);
    }

    const double inside[] = {1, 2, 4};
    for (size_t i = 0; i < G_N_ELEMENTS(inside); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(breit_hvp_delta_alpha(&hvp, NULL, inside[i], PRECISE, &result, &error));
        g_assert_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_SINGULAR);
    }
}

/* The interference is the shift's odd part in ε, and the rest is its even part. */
static void test_parts_of_the_shift(void)
{
    BreitHvp hvp = DEFAULT_HVP, opposite = DEFAULT_HVP;
    opposite.epsilon = -hvp.epsilon;
    double plus = part_of(hvp, two_channel_boson(), BREIT_SHIFT_WHOLE).value;
    double minus = part_of(opposite, two_channel_boson(), BREIT_SHIFT_WHOLE).value;
    assert_close(part_of(hvp, two_channel_boson(), BREIT_SHIFT_INTERFERENCE).value,
                 (plus - minus) / 2, 1e-10, 0);
    assert_close(part_of(hvp, two_channel_boson(), BREIT_SHIFT_QUADRATIC).value, (plus + minus) / 2,
                 1e-9, 0);
}

/* The two flanks cancel, so the interference has a limit while the other term grows like 1/Γ. */
static void test_narrow_interference(void)
{
    BreitLine boson = two_channel_boson();
    boson.width = 1e-8;
    double nearly = part_of(DEFAULT_HVP, boson, BREIT_SHIFT_INTERFERENCE).value;
    g_assert_cmpfloat(part_of(DEFAULT_HVP, boson, BREIT_SHIFT_QUADRATIC).value, >,
                      1e4 * fabs(nearly));
    boson.width = 0;
    assert_close(part_of(DEFAULT_HVP, boson, BREIT_SHIFT_INTERFERENCE).value, nearly, 1e-6, 0);
    g_assert_false(breit_hvp_shift_part(&DEFAULT_HVP, &boson, BREIT_SHIFT_QUADRATIC, PRECISE,
                                        &(BreitHvpResult){0}, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/windows/shares-add-up", test_shares_add_up);
    g_test_add_func("/windows/shares-against-definition", test_shares_against_definition);
    g_test_add_func("/windows/add-up", test_windows_add_up);
    g_test_add_func("/hvp/spacelike-for-any-lepton", test_spacelike);
    g_test_add_func("/hvp/delta-alpha", test_delta_alpha);
    g_test_add_func("/hvp/parts-of-the-shift", test_parts_of_the_shift);
    g_test_add_func("/hvp/narrow-interference", test_narrow_interference);
    return g_test_run();
}
