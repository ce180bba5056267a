#include "paper.h"
#include "physics/propagator.h"
#include "physics/spectrum-private.h"
#include "support/examples.h"

#include <complex.h>

static BreitPropagatorValue value_at(const BreitPropagator *propagator, double s)
{
    g_autoptr(GError) error = NULL;
    BreitPropagatorValue value;
    breit_propagator_at(propagator, s, &value, &error);
    g_assert_no_error(error);
    return value;
}

/*
 * Two massless scalars with r = 1 have a constant √s Γ(s) = MΓ, so at n = 0 ρ is a Lorentzian cut
 * off at s = 0, whose dispersion integral is elementary.
 */
static void test_closed_form(void)
{
    for (int decade = 0; decade <= 9; decade += 3) {
        double width = pow(10, -decade);
        BreitLine line =
            broad_line(BREIT_SPIN_ZERO, 1, width, channel_of(BREIT_CHANNEL_SCALARS, 0, 0, 1));
        line.convergence_index = 0;
        line.channels[0].threshold_power = 1;
        g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&line, PRECISE, NULL);
        g_autoptr(BreitPropagator) propagator = breit_propagator_new(spectrum, 1e6);

        const double points[] = {-1e6,          -1, -1e-30,    1e-30, 1e-3,
                                 1 - width / 2, 1,  1 + width, 7,     1e6};
        for (size_t i = 0; i < G_N_ELEMENTS(points); i++) {
            long double s = points[i];
            long double complex pole = 1 + I * width;
            long double exact =
                cimagl((logl(fabsl(s)) - clogl(-pole)) / (s - pole)) / -cargl(-pole);
            BreitEstimate re = value_at(propagator, points[i]).re;
            assert_close(re.value, (double)exact, 0, re.error);
            g_assert_cmpfloat(re.error, <, 1e-5 * (double)cabsl(1 / (s - pole)));
        }
        g_assert_false(breit_propagator_at(propagator, 0, &(BreitPropagatorValue){0}, NULL));
    }
}

static double inverse_distance(double s, gconstpointer data)
{
    return 1 / (*(const double *)data - s);
}

static void test_below_threshold(void)
{
    BreitLine line = two_channel_boson();
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&line, PRECISE, NULL);
    g_autoptr(BreitPropagator) propagator = breit_propagator_new(spectrum, 100);
    const double points[] = {-100, -0.64, 0, 0.1, 0.16 - 1e-9};
    for (size_t i = 0; i < G_N_ELEMENTS(points); i++) {
        BreitPropagatorValue value = value_at(propagator, points[i]);
        assert_covers(value.re,
                      breit_estimate_ratio(paper_convolve(&line, inverse_distance, &points[i]),
                                           paper_convolve(&line, NULL, NULL)));
        g_assert_cmpfloat(value.im.value, ==, 0);
        g_assert_cmpfloat(breit_constant_width_propagator(0.8, 0.2, points[i]).im.value, <, 0);
    }
}

/* The rule's own nodes are where the subtraction is 0/0. */
static void test_on_nodes(void)
{
    BreitLine line = two_channel_boson();
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&line, PRECISE, NULL);
    g_autoptr(BreitSpectrum) other = breit_spectrum_new(&line, PRECISE / 100, NULL);
    g_autoptr(BreitPropagator) propagator = breit_propagator_new(spectrum, 0);
    g_autoptr(BreitPropagator) check = breit_propagator_new(other, 1e4);
    for (size_t i = 0; i < spectrum->rule->count && spectrum->rule->x[i] < 8; i++) {
        BreitEstimate re = value_at(propagator, spectrum->rule->x[i]).re;
        assert_covers(re, value_at(check, spectrum->rule->x[i]).re);
        g_assert_cmpfloat(re.error, <, 1e-7);
    }
}

static void test_continuous_at_thresholds(void)
{
    BreitLine line = two_channel_boson();
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&line, PRECISE, NULL);
    g_autoptr(BreitPropagator) propagator = breit_propagator_new(spectrum, 1);
    for (size_t i = 0; i < line.channel_count; i++) {
        double threshold = breit_channel_threshold(&line.channels[i]);
        for (int side = -1; side <= 1; side += 2)
            assert_close(value_at(propagator, threshold + side * 1e-15).re.value,
                         value_at(propagator, threshold).re.value, 1e-6, 0);
    }
}

static void test_decoupling(void)
{
    BreitLine line = two_channel_boson();
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&line, PRECISE, NULL);
    g_autoptr(BreitPropagator) propagator = breit_propagator_new(spectrum, 1e20);
    assert_close(-1e20 * value_at(propagator, -1e20).re.value, 1, 1e-9, 0);
    assert_close(1e20 * value_at(propagator, 1e20).re.value, 1, 1e-9, 0);
    g_assert_false(breit_propagator_at(propagator, 1e300, &(BreitPropagatorValue){0}, NULL));
}

static void test_narrow(void)
{
    BreitLine line = narrow_line(BREIT_SPIN_ZERO, 2);
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&line, PRECISE, NULL);
    g_autoptr(BreitPropagator) propagator = breit_propagator_new(spectrum, 10);
    g_assert_cmpfloat(value_at(propagator, 6).re.value, ==, 0.5);
    g_assert_false(breit_propagator_at(propagator, 4, &(BreitPropagatorValue){0}, NULL));
}

/* Δ(0) grows like the logarithm of the daughters' mass. It is refused where no rule reaches that.
 */
static void test_nearly_massless_scalars(void)
{
    const double daughters[] = {1e-60, 1e-80, 1e-150}, points[] = {0, -1e-200, -1e-100, 1e-60, 0.5};
    for (size_t i = 0; i < G_N_ELEMENTS(daughters); i++) {
        BreitLine line =
            broad_line(BREIT_SPIN_ZERO, 1, 0.1,
                       channel_of(BREIT_CHANNEL_SCALARS, daughters[i], daughters[i], 1));
        line.convergence_index = 0;
        line.channels[0].threshold_power = 1;
        g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&line, PRECISE, NULL);
        g_autoptr(BreitPropagator) propagator = breit_propagator_new(spectrum, 1);
        for (size_t k = 0; k < G_N_ELEMENTS(points); k++) {
            BreitPropagatorValue value;
            gboolean answered = breit_propagator_at(propagator, points[k], &value, NULL);
            g_assert_cmpint(answered, ==, daughters[i] > 1e-70 || fabs(points[k]) > 1e-150);
            if (!answered)
                continue;
            assert_covers(value.re, paper_propagator(&line, points[k]).re);
            g_assert_cmpfloat(value.re.error, <, 1e-8 * fabs(value.re.value));
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/propagator/closed-form", test_closed_form);
    g_test_add_func("/propagator/below-threshold", test_below_threshold);
    g_test_add_func("/propagator/on-nodes", test_on_nodes);
    g_test_add_func("/propagator/continuous-at-thresholds", test_continuous_at_thresholds);
    g_test_add_func("/propagator/decoupling", test_decoupling);
    g_test_add_func("/propagator/narrow", test_narrow);
    g_test_add_func("/propagator/nearly-massless-scalars", test_nearly_massless_scalars);
    return g_test_run();
}
