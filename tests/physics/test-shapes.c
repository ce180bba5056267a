/* The line shapes, their δ functions and their poles, against closed forms. */

#include "physics/pole.h"
#include "physics/propagator.h"
#include "support/examples.h"

static BreitSpectrum *spectrum_of(const BreitLine *line)
{
    g_autoptr(GError) error = NULL;
    BreitSpectrum *spectrum = breit_spectrum_new(line, PRECISE, &error);
    g_assert_no_error(error);
    return spectrum;
}

static BreitLine into_massless_fermions(BreitShapeKind shape, double width)
{
    BreitLine line =
        broad_line(BREIT_SPIN_ONE, 1, width, channel_of(BREIT_CHANNEL_FERMIONS, 0, 0, 1));
    line.shape = shape;
    return line;
}

/* Im Σ = kβ with k = g²/8π, above a threshold of 0.8 GeV. */
static BreitLine s_wave(double mass, double g)
{
    BreitLine line =
        broad_line(BREIT_SPIN_ZERO, mass, 0, channel_of(BREIT_CHANNEL_SCALARS, 0.4, 0.4, 1));
    line.shape = BREIT_SHAPE_DISPERSIVE;
    line.width_from_couplings = TRUE;
    line.convergence_index = 0;
    line.channels[0].threshold_power = 1;
    line.channels[0].g = g;
    return line;
}

static double s_wave_real_part(double g, double s)
{
    double complex beta = csqrt(1 - 0.64 / s + 0 * I);
    return -g * g / (8 * G_PI * G_PI) * creal(beta * clog((beta + 1) / (beta - 1)));
}

static void test_closed_forms(void)
{
    for (int i = -6; i <= 0; i++) {
        BreitLine line = into_massless_fermions(BREIT_SHAPE_DISPERSIVE, 1.5 * pow(10, i));
        g_autoptr(BreitSpectrum) spectrum = spectrum_of(&line);
        assert_close(breit_spectrum_z(spectrum).value, 1 - line.width / 2, 1e-13, 0);
    }

    static const double points[] = {-1e6, -1, 0.1, 0.639999, 0.640001, 0.9, 3, 1e8};
    BreitLine line = s_wave(1, 3);
    g_autoptr(BreitSpectrum) spectrum = spectrum_of(&line);
    for (size_t i = 0; i < G_N_ELEMENTS(points); i++) {
        BreitEstimate re, im;
        g_assert_true(breit_spectrum_sigma(spectrum, points[i], &re, &im, NULL));
        assert_close(re.value, s_wave_real_part(3, points[i]) - s_wave_real_part(3, 1), 1e-8,
                     1e-12);
        assert_close(im.value, points[i] > 0.64 ? 9 / (8 * G_PI) * sqrt(1 - 0.64 / points[i]) : 0,
                     1e-9, 0);
    }
}

/* Through the threshold the δ function's weight goes to zero, and the loop does not jump. */
static void test_melting(void)
{
    static const double offsets[] = {-1e-4, -1e-8, -1e-12, 0, 1e-12, 1e-8, 1e-4};
    BreitLoop on = muon_loop(s_wave(0.8, 3), 1, 0);
    double at_threshold = amu_of(&on, PRECISE).value;

    for (size_t i = 0; i < G_N_ELEMENTS(offsets); i++) {
        BreitLoop loop = muon_loop(s_wave(0.8 + offsets[i], 3), 1, 0);
        g_autoptr(BreitSpectrum) spectrum = spectrum_of(&loop.boson);
        double weight = breit_spectrum_delta(spectrum).weight.value, bound = sqrt(fabs(offsets[i]));
        g_assert_cmpint(weight > 0, ==, offsets[i] <= 0);
        g_assert_cmpfloat(weight, <, 10 * bound + 1e-6);
        assert_close(weight + breit_spectrum_continuum_weight(spectrum).value, 1, 0, 1e-10);
        assert_close(amu_of(&loop, PRECISE).value, at_threshold, 3 * bound + 1e-7, 0);
    }
}

static void test_step_of_the_running_integral(void)
{
    BreitLine line = s_wave(0.85, 9);
    g_autoptr(BreitSpectrum) spectrum = spectrum_of(&line);
    BreitDelta delta = breit_spectrum_delta(spectrum);
    double at = delta.mass.value * delta.mass.value, integrals[3];
    assert_close(at - 0.85 * 0.85 + s_wave_real_part(9, at) - s_wave_real_part(9, 0.85 * 0.85), 0,
                 0, 1e-12);

    breit_spectrum_running_integral(spectrum, 3, (double[]){0.999 * at, 1.001 * at, 1e30},
                                    integrals);
    g_assert_cmpfloat(integrals[0], ==, 0);
    assert_close(integrals[1], delta.weight.value, 1e-15, 0);
    assert_close(integrals[2], 1, 1e-10, 0);

    g_autoptr(GError) error = NULL;
    g_assert_false(breit_spectrum_check_z(spectrum, &error));
    g_assert_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_GHOST);
}

/* The bound state of a strong channel, in the continuum of a very weak one. */
static void test_hidden_peak(void)
{
    BreitLine line = s_wave(0.85, 12);
    g_autoptr(BreitSpectrum) alone = spectrum_of(&line);
    line.channels[1] = line.channels[0];
    line.channels[1].m1 = line.channels[1].m2 = 0.1;
    line.channels[1].g = 1e-9;
    line.channel_count = 2;
    g_autoptr(BreitSpectrum) spectrum = spectrum_of(&line);

    BreitEstimate peak;
    double below;
    g_assert_cmpfloat(breit_spectrum_delta(spectrum).weight.value, ==, 0);
    g_assert_true(breit_spectrum_peak(spectrum, &peak, NULL));
    assert_close(peak.value, breit_spectrum_delta(alone).mass.value, 1e-12, 0);
    breit_spectrum_running_integral(spectrum, 1, &(double){0.64}, &below);
    assert_close(below, breit_spectrum_delta(alone).weight.value, 1e-9, 0);
}

static void assert_pole(const BreitLine *line, double complex s)
{
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new_lenient(line, PRECISE, NULL);
    BreitPole pole;
    g_assert_true(breit_spectrum_pole(spectrum, &pole, NULL));
    assert_close(pole.mass.value, creal(csqrt(s)), 1e-13, 0);
    assert_close(pole.width.value, -2 * cimag(csqrt(s)), 1e-13, 0);

    g_autoptr(GArray) path = breit_spectrum_pole_path(spectrum, 1);
    assert_close(cabs(g_array_index(path, BreitPoleStep, path->len - 1).root - csqrt(s)), 0, 0,
                 1e-5);
}

static void test_poles(void)
{
    static const double widths[] = {1e-12, 1e-3, 0.5, 1.9};
    for (size_t i = 0; i < G_N_ELEMENTS(widths); i++) {
        double width = widths[i];
        BreitLine line = into_massless_fermions(BREIT_SHAPE_RUNNING, width);
        assert_pole(&line, 1 / (1 + I * width));
        line.shape = BREIT_SHAPE_CONSTANT;
        assert_pole(&line, 1 - I * width);
        line.shape = BREIT_SHAPE_SILL;
        double complex root = sqrt(1 - width * width / 4) - I * width / 2;
        assert_pole(&line, root * root);
    }
}

/* At Γ = 2M the Sill's pole meets its mirror image; the roots beyond are no resonance. */
static void test_lost_pole(void)
{
    BreitLine line = into_massless_fermions(BREIT_SHAPE_SILL, 2.1);
    g_autoptr(BreitSpectrum) spectrum = spectrum_of(&line);
    g_autoptr(GError) error = NULL;
    BreitPole pole;
    g_assert_false(breit_spectrum_pole(spectrum, &pole, &error));
    g_assert_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_NO_POLE);

    g_autoptr(GArray) path = breit_spectrum_pole_path(spectrum, 3);
    assert_close(g_array_index(path, BreitPoleStep, path->len - 1).strength, 2 / 2.1, 1e-4, 0);
}

static void test_peak(void)
{
    /* Without damping ρ ∝ s/((s − 1)² + s²Γ²), which is highest at s² = 1/(1 + Γ²). */
    BreitLine line = into_massless_fermions(BREIT_SHAPE_RUNNING, 0.4);
    line.convergence_index = 0;
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new_lenient(&line, PRECISE, NULL);
    BreitEstimate peak;
    g_assert_true(breit_spectrum_peak(spectrum, &peak, NULL));
    assert_close(peak.value, pow(1.16, -0.25), 0, peak.error);
    g_assert_cmpfloat(peak.error, <, 1e-5);
}

static void test_closed_channels_are_left_out(void)
{
    BreitLine line = s_wave(1, 3);
    line.shape = BREIT_SHAPE_RUNNING;
    g_autoptr(BreitSpectrum) without = spectrum_of(&line);
    line.channels[1] = line.channels[0];
    line.channels[1].m1 = 0.6;
    line.channel_count = 2;
    g_autoptr(BreitSpectrum) with = spectrum_of(&line);
    g_assert_cmpfloat(breit_spectrum_rho(with, 1.5), ==, breit_spectrum_rho(without, 1.5));

    g_autoptr(GError) error = NULL;
    line.mass = 0.7;
    g_assert_false(breit_line_check(&line, &error));
    g_assert_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_CLOSED_CHANNEL);
    assert_close(breit_physics_error_fix(error, 0)->value, 1, 1e-12, 0);
}

static void test_multiplicity(void)
{
    BreitLoop loop = fully_broad_loop();
    double once = amu_of(&loop, DRAFT).value;
    loop.multiplicity = 3;
    assert_close(amu_of(&loop, DRAFT).value, 3 * once, 1e-14, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/shapes/closed-forms", test_closed_forms);
    g_test_add_func("/shapes/melting", test_melting);
    g_test_add_func("/shapes/step", test_step_of_the_running_integral);
    g_test_add_func("/shapes/hidden-peak", test_hidden_peak);
    g_test_add_func("/shapes/poles", test_poles);
    g_test_add_func("/shapes/lost-pole", test_lost_pole);
    g_test_add_func("/shapes/peak", test_peak);
    g_test_add_func("/shapes/closed-channels", test_closed_channels_are_left_out);
    g_test_add_func("/shapes/multiplicity", test_multiplicity);
    return g_test_run();
}
