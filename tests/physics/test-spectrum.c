#include "paper.h"
#include "physics/self-energy.h"
#include "support/examples.h"

static BreitSpectrum *spectrum_of(const BreitLine *line)
{
    g_autoptr(GError) error = NULL;
    BreitSpectrum *spectrum = breit_spectrum_new(line, PRECISE, &error);
    g_assert_no_error(error);
    return spectrum;
}

static void assert_refused(const BreitLine *line, BreitPhysicsError code, const char *words)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(breit_spectrum_new(line, PRECISE, &error));
    g_assert_error(error, BREIT_PHYSICS_ERROR, (int)code);
    g_assert_nonnull(strstr(error->message, words));
}

static void test_against_paper(void)
{
    for (int kind = 0; kind < 12; kind++) {
        BreitSpin spin = kind % 3;
        BreitChannelType type = (spin == BREIT_SPIN_HALF ? 2 : 0) + kind / 3 % 2;
        BreitLine line = broad_line(spin, 2, 0.6, channel_of(type, 0.3, 0.9, -0.4));
        line.damping = kind / 6;
        g_autoptr(BreitSpectrum) spectrum = spectrum_of(&line);
        double z = breit_spectrum_z(spectrum).value;
        assert_close(z * paper_convolve(&line, NULL, NULL).value, 1, 1e-11, 0);
        assert_close(breit_spectrum_running_width(spectrum, 4), 0.6, 1e-14, 0);
        for (int i = -2; i < 20; i++)
            assert_close(breit_spectrum_rho(spectrum, pow(1.5, i)),
                         z * paper_rho(&line, pow(1.5, i), 0), 1e-13, 0);

        double far = 1e16 * breit_spectrum_tail_start(spectrum);
        double power =
            log10(breit_spectrum_rho(spectrum, 10 * far) / breit_spectrum_rho(spectrum, far));
        assert_close(breit_spectrum_tail_power(spectrum), power, 0, 1e-3);
    }
}

/* For equal masses these three have the same γ(s). */
static void test_equal_shapes(void)
{
    BreitLine lines[] = {
        broad_line(BREIT_SPIN_ZERO, 1, 0.2, channel_of(BREIT_CHANNEL_FERMIONS, 0.4, 0.4, 1)),
        broad_line(BREIT_SPIN_ONE, 1, 0.2, channel_of(BREIT_CHANNEL_FERMIONS, 0.4, 0.4, -1)),
        broad_line(BREIT_SPIN_ONE, 1, 0.2, channel_of(BREIT_CHANNEL_SCALARS, 0.4, 0.4, 1)),
    };
    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++) {
        g_autoptr(BreitSpectrum) spectrum = spectrum_of(&lines[i]);
        assert_close(breit_spectrum_z(spectrum).value, 0.820006622732, 1e-11, 0);
    }
}

static void test_channels_add_up(void)
{
    BreitLine line = two_channel_boson();
    g_autoptr(BreitSpectrum) spectrum = spectrum_of(&line);
    assert_close(breit_spectrum_channel_width(spectrum, 0, 0.64), 0.1, 1e-14, 0);
    g_assert_cmpfloat(breit_spectrum_channel_width(spectrum, 0, 0.3), ==, 0);
    g_assert_cmpfloat(breit_spectrum_channel_width(spectrum, 1, 0.3), >, 0);
    assert_close(breit_spectrum_channel_width(spectrum, 0, 2) +
                     breit_spectrum_channel_width(spectrum, 1, 2),
                 breit_spectrum_running_width(spectrum, 2), 1e-14, 0);
}

static void test_running_integral(void)
{
    BreitLine line = two_channel_boson();
    g_autoptr(BreitSpectrum) spectrum = spectrum_of(&line);
    const double s[] = {0.1, 0.5 - 1e-5, 0.5 + 1e-5, 1e30};
    double integrals[G_N_ELEMENTS(s)];
    breit_spectrum_running_integral(spectrum, G_N_ELEMENTS(s), s, integrals);
    g_assert_cmpfloat(integrals[0], ==, 0);
    assert_close((integrals[2] - integrals[1]) / 2e-5, breit_spectrum_rho(spectrum, 0.5), 1e-7, 0);
    assert_close(integrals[3], 1, 1e-12, 0);
}

/* With massless fermions at n = 0, ρ → c/(π(1 + c²)s) for c = Γ/M: each decade adds the same. */
static void test_divergence_is_logarithmic(void)
{
    BreitLine line =
        broad_line(BREIT_SPIN_ONE, 1, 0.2, channel_of(BREIT_CHANNEL_FERMIONS, 0, 0, 1));
    line.convergence_index = 0;
    assert_refused(&line, BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE, "n to 1");

    g_autoptr(BreitSpectrum) shape = breit_spectrum_new_lenient(&line, PRECISE, NULL);
    g_assert_false(breit_spectrum_is_normalized(shape));
    g_assert_false(breit_spectrum_norm(shape, &(BreitEstimate){0}, NULL));
    double integrals[2];
    breit_spectrum_running_integral(shape, 2, (double[]){1e20, 1e21}, integrals);
    assert_close(integrals[1] - integrals[0], G_LN10 * 0.2 / (G_PI * 1.04), 1e-10, 0);
}

/* r = 5 at n = 0 keeps a second bump far out, however small the width: its area is ½. */
static void test_far_bump(void)
{
    BreitLine line =
        broad_line(BREIT_SPIN_ONE, 1, 1e-12, channel_of(BREIT_CHANNEL_SCALARS, 0.1, 0.1, 1));
    line.convergence_index = 0;
    line.channels[0].threshold_power = 5;
    g_autoptr(BreitSpectrum) spectrum = spectrum_of(&line);
    assert_close(breit_spectrum_z(spectrum).value, 1 / 1.5, 1e-9, 0);
}

static void test_refusals(void)
{
    BreitLine line =
        broad_line(BREIT_SPIN_ONE, 0.8, 0.1, channel_of(BREIT_CHANNEL_SCALARS, 0.7, 0.1, 1));
    assert_refused(&line, BREIT_PHYSICS_ERROR_CLOSED_CHANNEL, "is closed");
    line.channels[0].fraction = 0;
    assert_refused(&line, BREIT_PHYSICS_ERROR_INVALID, "nothing to decay into");
    line.channels[0] = channel_of(BREIT_CHANNEL_FERMION_VECTOR, 0.1, 0, 1);
    assert_refused(&line, BREIT_PHYSICS_ERROR_INVALID, "does not suit");
    line.spin = BREIT_SPIN_HALF;
    assert_refused(&line, BREIT_PHYSICS_ERROR_INVALID, "massive vector");

    line = broad_line(BREIT_SPIN_ONE, 1, 0, channel_of(BREIT_CHANNEL_FERMIONS, 0, 0, 1));
    line.width_from_couplings = TRUE;
    line.channels[0].g = 100;
    assert_refused(&line, BREIT_PHYSICS_ERROR_INVALID, "couplings give");
}

static void test_narrow(void)
{
    BreitLine line = narrow_line(BREIT_SPIN_ONE, 2);
    g_autoptr(BreitSpectrum) spectrum = spectrum_of(&line);
    g_autoptr(GError) error = NULL;
    BreitEstimate rho;
    g_assert_cmpfloat(breit_spectrum_z(spectrum).value, ==, 1);
    g_assert_true(breit_spectrum_rho_estimate(spectrum, 3, &rho, NULL));
    g_assert_cmpfloat(rho.value, ==, 0);
    g_assert_false(breit_spectrum_rho_estimate(spectrum, 4, &rho, &error));
    g_assert_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_SINGULAR);
}

/* (0.1 + 0.2)² rounds up, so the channel is open at the double that stands for its threshold. */
static void test_on_rounded_threshold(void)
{
    BreitLine line =
        broad_line(BREIT_SPIN_ZERO, 1, 0.1, channel_of(BREIT_CHANNEL_SCALARS, 0.1, 0.2, 1));
    line.channels[0].threshold_power = 1;
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&line, PRECISE, NULL);
    double s = breit_spectrum_threshold(spectrum);
    /* s − (0.1 + 0.2)² is all rounding, so keep what the sum and the square lose. */
    double sum = 0.1 + 0.2, lost = 0.1 - (sum - 0.2);
    double above = fma(-sum, sum, s) - 2 * sum * lost;
    double true_width = 0.1 * sqrt(above * (above + 0.08) / (0.91 * 0.99)) / pow(s, 1.5);
    g_assert_cmpfloat(true_width, >, 1e-9);

    BreitEstimate rho, width;
    BreitSelfEnergy sigma_error, sigma = breit_spectrum_self_energy(spectrum, s, &sigma_error);
    g_assert_true(breit_spectrum_rho_estimate(spectrum, s, &rho, NULL));
    g_assert_true(breit_spectrum_running_width_estimate(spectrum, s, &width, NULL));
    assert_close(rho.value, breit_spectrum_z(spectrum).value * paper_rho(&line, s, 0), 0,
                 rho.error);
    assert_close(width.value, true_width, 0, width.error);
    assert_close(sigma.sigma, sqrt(s) * true_width, 0, sigma_error.sigma);
    g_assert_cmpfloat(width.error, <, 10 * true_width);
}

/* Alone, the weak channel would overtake s − M² only at 1e80 M². Beside its twin it never counts.
 */
static void test_weak_twin_channel(void)
{
    BreitLine line = broad_line(BREIT_SPIN_HALF, 1, 1e-10,
                                channel_of(BREIT_CHANNEL_FERMION_VECTOR, 0.2, 0.3, 1));
    line.damping = BREIT_DAMPING_WIDTH;
    line.channels[1] = line.channels[0];
    line.channel_count = 2;
    line.channels[1].fraction = 1e-10;
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&line, PRECISE, &error);
    g_assert_no_error(error);
    assert_covers(breit_spectrum_z(spectrum),
                  breit_estimate_ratio((BreitEstimate){1, 0}, paper_convolve(&line, NULL, NULL)));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/spectrum/against-paper", test_against_paper);
    g_test_add_func("/spectrum/equal-shapes", test_equal_shapes);
    g_test_add_func("/spectrum/channels-add-up", test_channels_add_up);
    g_test_add_func("/spectrum/running-integral", test_running_integral);
    g_test_add_func("/spectrum/divergence-is-logarithmic", test_divergence_is_logarithmic);
    g_test_add_func("/spectrum/far-bump", test_far_bump);
    g_test_add_func("/spectrum/refusals", test_refusals);
    g_test_add_func("/spectrum/narrow", test_narrow);
    g_test_add_func("/spectrum/on-rounded-threshold", test_on_rounded_threshold);
    g_test_add_func("/spectrum/weak-twin-channel", test_weak_twin_channel);
    return g_test_run();
}
