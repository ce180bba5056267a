/* ∫ρ f for functions of which nothing is known beforehand. */

#include "physics/convolution.h"
#include "support/assert-message.h"
#include "support/examples.h"

#define WIDTH 0.3

/* ρ = (Γ/π) √s/((s − 1)² + Γ²s) */
static BreitSpectrum *sill(double tolerance)
{
    BreitLine line =
        broad_line(BREIT_SPIN_ONE, 1, WIDTH, channel_of(BREIT_CHANNEL_FERMIONS, 0, 0, 1));
    line.shape = BREIT_SHAPE_SILL;
    return breit_spectrum_new(&line, tolerance, NULL);
}

static double power(double s, gpointer exponent)
{
    return pow(s, *(double *)exponent);
}

static double step_down(double s, gpointer at)
{
    return s < *(double *)at;
}

static double pole(double s, gpointer at)
{
    return 1 / (s - *(double *)at);
}

static double root_below(double s, gpointer at)
{
    return sqrt(*(double *)at - s);
}

static double growth(double s, gpointer rate)
{
    return exp(*(double *)rate * s);
}

static void assert_integral(BreitFunction f, double parameter, double expected, double accuracy)
{
    for (int draft = 0; draft < 2; draft++) {
        g_autoptr(BreitSpectrum) spectrum = sill(draft ? DRAFT : PRECISE);
        g_autoptr(GError) error = NULL;
        BreitEstimate integral;
        breit_spectrum_convolve(spectrum, f, &parameter, &integral, &error);
        g_assert_no_error(error);
        assert_close(integral.value, expected, 1e-14, integral.error);
        g_assert_cmpfloat(integral.error, <, (draft ? 1e-3 : accuracy) * fabs(expected));
    }
}

static void assert_refused(BreitFunction f, double parameter, const char *words)
{
    for (int draft = 0; draft < 2; draft++) {
        g_autoptr(BreitSpectrum) spectrum = sill(draft ? DRAFT : PRECISE);
        g_autoptr(GError) error = NULL;
        BreitEstimate integral;
        g_assert_false(breit_spectrum_convolve(spectrum, f, &parameter, &integral, &error));
        assert_message(error, words);
    }
}

/* The Mellin transform, up to the brink of divergence at both ends. */
static void test_powers(void)
{
    static const double exponents[] = {-1.45, -1, 0, 0.25, 0.45};
    double angle = acos(WIDTH * WIDTH / 2 - 1);
    for (size_t i = 0; i < G_N_ELEMENTS(exponents); i++) {
        double a = exponents[i] + 0.5;
        assert_integral(power, exponents[i], WIDTH * sin(a * angle) / (sin(a * G_PI) * sin(angle)),
                        1e-9);
    }
}

static void test_steps(void)
{
    g_autoptr(BreitSpectrum) spectrum = sill(PRECISE);
    for (int i = 0; i < 40; i++) {
        double at = 0.05 + 0.0731 * i, expected;
        breit_spectrum_running_integral(spectrum, 1, &at, &expected);
        assert_integral(step_down, at, expected, 1e-8);
    }
}

static void test_refusals(void)
{
    assert_refused(power, 0.5, "diverges at large s");
    assert_refused(power, 7, "diverges at large s");
    assert_refused(growth, 1, "diverges at large s");
    assert_refused(power, -1.5, "diverges at s = 0");
    assert_refused(root_below, 0.5, "not a real number");
    assert_refused(pole, 1, "s = 1 GeV²");
    for (int i = 0; i < 40; i++)
        assert_refused(pole, 0.05 + 0.1371 * i, "GeV²");
}

static void test_nodes(void)
{
    g_autoptr(BreitSpectrum) spectrum = sill(PRECISE);
    g_autoptr(GArray) nodes = breit_spectrum_nodes(spectrum);
    double sums[3] = {0};
    for (guint i = 0; i < nodes->len; i++) {
        BreitNode node = g_array_index(nodes, BreitNode, i);
        sums[0] += node.weight;
        sums[1] += node.weight / node.s;
        sums[2] += node.weight * log(node.s);
    }
    double angle = acos(WIDTH * WIDTH / 2 - 1);
    assert_close(sums[0], 1, 1e-12, 0);
    assert_close(sums[1], 1, 1e-12, 0);
    assert_close(sums[2], WIDTH * angle * cos(angle / 2) / sin(angle), 1e-10, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/convolution/powers", test_powers);
    g_test_add_func("/convolution/steps", test_steps);
    g_test_add_func("/convolution/refusals", test_refusals);
    g_test_add_func("/convolution/nodes", test_nodes);
    return g_test_run();
}
