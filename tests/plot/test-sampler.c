#include "plot/sampler.h"
#include "support/assert-close.h"

static double lorentzian(double x, gpointer peak)
{
    const BreitFeature *feature = peak;
    return 1 / (1 + pow((x - feature->x) / feature->width, 2));
}

static double threshold(double x, gpointer edge)
{
    return x > *(double *)edge ? sqrt(x - *(double *)edge) : 0;
}

static double half_circle(double x, gpointer data G_GNUC_UNUSED)
{
    return sqrt(1 - x * x);
}

static double counted_wave(double x, gpointer calls)
{
    ++*(size_t *)calls;
    return sin(300 * x);
}

static double cube(double x, gpointer data G_GNUC_UNUSED)
{
    return x * x * x;
}

static double worst_gap(const BreitCurve *curve, BreitSampledFunc func, gpointer data, double from,
                        double to)
{
    double worst = 0;
    for (int i = 0; i <= 3000; i++) {
        double x = from + (to - from) * i / 3001;
        double gap = fabs(breit_curve_value_at(curve, x) - func(x, data));
        g_assert_false(isnan(gap));
        worst = fmax(worst, gap);
    }
    return worst;
}

static void test_peaks(void)
{
    for (int decades = 1; decades <= 12; decades++) {
        BreitFeature peak = {0.8137, pow(10, -decades)};
        BreitSampling sampling = {.from = 0.1, .to = 2, .features = &peak, .n_features = 1};
        g_autoptr(BreitCurve) curve = breit_curve_sample(lorentzian, &peak, &sampling);
        g_assert_cmpfloat(curve->x[0], ==, 0.1);
        g_assert_cmpfloat(curve->x[curve->n - 1], ==, 2);
        g_assert_cmpuint(curve->n, <, 300);
        g_assert_cmpfloat(breit_curve_value_at(curve, peak.x), ==, 1);
        g_assert_cmpfloat(worst_gap(curve, lorentzian, &peak, 0.1, 2), <, 1.5e-3);
        g_assert_cmpfloat(
            worst_gap(curve, lorentzian, &peak, peak.x - 2 * peak.width, peak.x + 2 * peak.width),
            <, 5e-3);
    }
}

static void test_threshold(void)
{
    BreitFeature edge = {0.4321, 0};
    BreitSampling sampling = {.from = 0, .to = 1, .features = &edge, .n_features = 1};
    g_autoptr(BreitCurve) curve = breit_curve_sample(threshold, &edge.x, &sampling);
    g_assert_cmpfloat(breit_curve_value_at(curve, edge.x), ==, 0);
    g_assert_cmpfloat(worst_gap(curve, threshold, &edge.x, 0, 1), <, 1.5e-3);
    g_assert_cmpuint(curve->n, <, 150);
}

static void test_gap(void)
{
    g_autoptr(BreitCurve) curve =
        breit_curve_sample(half_circle, NULL, &(BreitSampling){.from = 0, .to = 1.37});
    assert_close(breit_curve_value_at(curve, 0.9999), half_circle(0.9999, NULL), 0, 2e-3);
    g_assert_true(isnan(breit_curve_value_at(curve, 1.0001)));
}

static void test_budget(void)
{
    size_t calls = 0;
    BreitSampling sampling = {.from = 0, .to = 10, .max_points = 70};
    g_autoptr(BreitCurve) curve = breit_curve_sample(counted_wave, &calls, &sampling);
    g_assert_cmpuint(calls, ==, 70);
    for (size_t i = 1; i < curve->n; i++)
        g_assert_cmpfloat(curve->x[i - 1], <, curve->x[i]);
}

static gboolean counted_half_circles(const double *x, size_t count, double *y, gpointer rounds)
{
    ++*(size_t *)rounds;
    for (size_t i = 0; i < count; i++)
        y[i] = half_circle(x[i], NULL);
    return TRUE;
}

static void test_batches(void)
{
    size_t rounds = 0;
    BreitSampling sampling = {.from = 0, .to = 1};
    g_autoptr(BreitCurve) curve =
        breit_curve_sample_batches(counted_half_circles, &rounds, &sampling);
    g_assert_cmpuint(rounds, <, curve->n / 4);
    for (size_t i = 0; i < curve->n; i++)
        g_assert_cmpfloat(curve->y[i], ==, half_circle(curve->x[i], NULL));
}

static void test_power_law_is_straight_on_log_axes(void)
{
    BreitSampling sampling = {
        .from = 1e-3, .to = 1e3, .log_x = TRUE, .log_y = TRUE, .first_points = 7};
    g_autoptr(BreitCurve) curve = breit_curve_sample(cube, NULL, &sampling);
    g_assert_cmpuint(curve->n, ==, 7);
    assert_close(curve->x[3], 1, 1e-12, 0);
}

static void test_degenerate_ranges(void)
{
    g_autoptr(BreitCurve) none =
        breit_curve_sample(cube, NULL, &(BreitSampling){.from = 0, .to = INFINITY});
    g_autoptr(BreitCurve) one =
        breit_curve_sample(cube, NULL, &(BreitSampling){.from = 2, .to = 2});
    BreitSampling vast = {.from = 1e-200, .to = 1e200, .log_x = TRUE};
    g_autoptr(BreitCurve) wide = breit_curve_sample(cube, NULL, &vast);
    g_assert_cmpuint(none->n, ==, 0);
    g_assert_cmpuint(one->n, ==, 1);
    g_assert_cmpuint(wide->n, >=, 33);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sampler/peaks", test_peaks);
    g_test_add_func("/sampler/threshold", test_threshold);
    g_test_add_func("/sampler/gap", test_gap);
    g_test_add_func("/sampler/budget", test_budget);
    g_test_add_func("/sampler/batches", test_batches);
    g_test_add_func("/sampler/power-law", test_power_law_is_straight_on_log_axes);
    g_test_add_func("/sampler/degenerate-ranges", test_degenerate_ranges);
    return g_test_run();
}
