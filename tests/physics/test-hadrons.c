#include "physics/hadrons/cross-section.h"
#include "physics/hadrons/hvp.h"
#include "physics/hadrons/lep.h"
#include "physics/hadrons/pi0gamma.h"
#include "physics/hadrons/pion-mass.h"
#include "support/examples.h"

static const BreitHvp DEFAULT_HVP = {.sqrt_s_max = 1.8, .epsilon = 0.02};

static BreitEstimate shift_of(const BreitHvp *hvp, const BreitLine *boson, double tolerance)
{
    g_autoptr(GError) error = NULL;
    BreitHvpResult result;
    breit_hvp_shift(hvp, boson, tolerance, &result, &error);
    g_assert_no_error(error);
    return result.amu;
}

/* The kernel is the a_μ of a vector of mass √s: K(s)/(4π²) for C_V = 1. */
static void test_kernel(void)
{
    double pair = 2 * BREIT_MUON_MASS;
    const double masses[] = {1e-4, 0.135, pair - 1e-9, pair, pair + 1e-9, 0.24, 0.49, 0.5, 3, 1e6};
    for (size_t i = 0; i < G_N_ELEMENTS(masses); i++) {
        BreitLoop loop = muon_loop(narrow_line(BREIT_SPIN_ONE, masses[i]), 1, 0);
        assert_close(breit_hvp_weight(&DEFAULT_HVP, masses[i] * masses[i]) * G_PI *
                         BREIT_HBAR_C_SQUARED,
                     amu_of(&loop, PRECISE).value, 3e-13, 0);
    }
}

static void test_standard(void)
{
    BreitHvpResult timelike;
    BreitEstimate spacelike;
    g_assert_true(breit_hvp_standard(&DEFAULT_HVP, PRECISE, &timelike, NULL));
    g_assert_true(breit_hvp_spacelike(&DEFAULT_HVP, PRECISE, &spacelike, NULL));
    assert_close(timelike.amu.value, 5.17260983864e-8, 1e-11, 0);
    assert_close(timelike.sqrt_s_min, 2 * BREIT_PION_MASS, 1e-15, 0);
    assert_covers(spacelike, timelike.amu);
    g_assert_cmpfloat(spacelike.error, <, 1e-9 * spacelike.value);

    double running[3];
    breit_hvp_running_integral(&DEFAULT_HVP, 3, (double[]){0.1, 1, 2}, running);
    g_assert_cmpfloat(running[0], ==, 0);
    assert_close(running[1], 5.07074115821e-8, 1e-7, 0);
    assert_close(running[2], timelike.amu.value, 1e-7, 0);
    g_assert_false(breit_hvp_standard(&(BreitHvp){.sqrt_s_max = 0.2}, PRECISE, &timelike, NULL));
}

/* Simpson's rule in √s − 2M_π = y², with the public pieces that the plots draw. */
static void test_shift_from_its_integrand(void)
{
    BreitLine boson =
        broad_line(BREIT_SPIN_ONE, 0.8, 0.2, channel_of(BREIT_CHANNEL_FERMIONS, 0.1, 0.1, 1));
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&boson, PRECISE, NULL);
    g_autoptr(BreitPropagator) propagator = breit_propagator_new(spectrum, 4);
    const int steps = 8000;
    double step = sqrt(1.8 - 2 * BREIT_PION_MASS) / steps, spectral = 0, constant = 0;
    for (int i = 1; i <= steps; i++) {
        double y = i * step, root = 2 * BREIT_PION_MASS + y * y, s = root * root;
        double weight = (i == steps ? 1 : 2 + 2 * (i % 2)) * step / 3 * 4 * y * root *
                        breit_hvp_weight(&DEFAULT_HVP, s) * breit_pion_cross_section(s);
        BreitPropagatorValue delta;
        g_assert_true(breit_propagator_at(propagator, s, &delta, NULL));
        spectral += weight * breit_hvp_relative_change(0.02, s, delta, BREIT_SHIFT_WHOLE);
        constant += weight * breit_hvp_relative_change(0.02, s,
                                                       breit_constant_width_propagator(0.8, 0.2, s),
                                                       BREIT_SHIFT_WHOLE);
    }
    BreitHvp hvp = DEFAULT_HVP;
    assert_close(shift_of(&hvp, &boson, PRECISE).value, spectral, 1e-10, 0);
    hvp.propagator = BREIT_PROPAGATOR_CONSTANT_WIDTH;
    assert_close(shift_of(&hvp, &boson, PRECISE).value, constant, 1e-10, 0);
}

/* As Γ → 0 the Z′ is produced on shell: the shift tends to π ε² M³ w σ/Γ. */
static void test_shift_of_narrow_peak(void)
{
    BreitLine boson = two_channel_boson();
    boson.width = 1e-12;
    double expected = G_PI * 4e-4 * pow(0.8, 3) * breit_hvp_weight(&DEFAULT_HVP, 0.64) *
                      breit_pion_cross_section(0.64) / 1e-12;
    assert_close(shift_of(&DEFAULT_HVP, &boson, PRECISE).value, expected, 1e-8, 0);

    g_autoptr(GError) error = NULL;
    boson.width = 0;
    g_assert_false(breit_hvp_shift(&DEFAULT_HVP, &boson, PRECISE, &(BreitHvpResult){0}, &error));
    g_assert_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_SINGULAR);

    /* Far below the range it only rescales the photon. */
    boson.mass = 1e-6;
    assert_close(shift_of(&DEFAULT_HVP, &boson, PRECISE).value,
                 (1.02 * 1.02 - 1) * 5.17260983864e-8, 1e-10, 0);
}

static void test_pi0gamma(void)
{
    assert_close(breit_pi0gamma_amu(BREIT_PI0GAMMA_MEASURED).value, 4.20222603716e-10, 1e-10, 0);
    assert_close(breit_pi0gamma_amu_spacelike().value, 3.71039228236e-11, 1e-6, 0);

    double x[400], weight[G_N_ELEMENTS(x)], dispersive[G_N_ELEMENTS(x)],
        zero_width[G_N_ELEMENTS(x)];
    double areas[2] = {0, 0};
    for (size_t i = 0; i < G_N_ELEMENTS(x); i++) {
        x[i] = 1 / (1 + exp(20 - 0.1 * (double)i));
        weight[i] = 0.1 * x[i] * (1 - x[i]);
    }
    breit_pi0gamma_spacelike_integrands(BREIT_PI0GAMMA_MEASURED, G_N_ELEMENTS(x), x, dispersive,
                                        zero_width);
    for (size_t i = 0; i < G_N_ELEMENTS(x); i++) {
        areas[0] += weight[i] * dispersive[i];
        areas[1] += weight[i] * zero_width[i];
    }
    assert_close(areas[0], breit_pi0gamma_amu(BREIT_PI0GAMMA_MEASURED).value, 1e-6, 0);
    assert_close(areas[1], breit_pi0gamma_amu_spacelike().value, 1e-5, 0);
}

/* As Γ → 0 a meson's peak has the area π M³/Γ, times the cross section for F = F_πγγ/2. */
static void test_pi0gamma_of_narrow_mesons(void)
{
    const double masses[] = {BREIT_OMEGA_MASS, BREIT_RHO_MASS}, width = 1e-10;
    const BreitPi0Gamma widths[] = {{width, BREIT_RHO_WIDTH}, {BREIT_OMEGA_WIDTH, width}};
    for (size_t i = 0; i < G_N_ELEMENTS(masses); i++) {
        double s = masses[i] * masses[i];
        double sigma = 2 * G_PI * G_PI / 3 * BREIT_HBAR_C_SQUARED *
                       pow(BREIT_ALPHA * (1 - pow(BREIT_NEUTRAL_PION_MASS, 2) / s), 3) /
                       pow(8 * G_PI * G_PI * BREIT_PION_DECAY_CONSTANT, 2);
        assert_close(breit_pi0gamma_amu(widths[i]).value,
                     G_PI * s * masses[i] / width * sigma * breit_hvp_weight(&DEFAULT_HVP, s), 1e-6,
                     0);
    }
}

/* The paper does not give its m_u/m_d, which moves the QCD part by up to 2e-6 GeV². */
static void test_pion_mass(void)
{
    const struct {
        BreitMeasurement computed, printed;
        double allowed;
    } rows[] = {
        {breit_pion_mass_difference(), {1.26116e-3, 0.00013e-3}, 1e-7},
        {breit_pion_mass_qcd(), {0.024e-3, 0.013e-3}, 2e-6},
        {breit_pion_mass_remainder(BREIT_LATTICE_GAGLIARDI), {-0.032e-3, 0.029e-3}, 2e-6},
        {breit_pion_mass_remainder(BREIT_LATTICE_FENG), {-0.008e-3, 0.021e-3}, 2e-6},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        assert_close(rows[i].computed.value, rows[i].printed.value, 0, rows[i].allowed);
        assert_close(rows[i].computed.sigma, rows[i].printed.sigma, 0, rows[i].allowed);
    }
    assert_close(breit_pion_mass_qed().value, 1.18474847923e-3, 1e-11, 0);
    assert_close(breit_pion_mass_bound(0, BREIT_PION_MASS_ALLOWED).value, 0.047, 0, 5e-4);
    assert_close(breit_pion_mass_bound(1, BREIT_PION_MASS_ALLOWED).value, 0.077, 0, 5e-4);
}

static void test_lep(void)
{
    const double expected[] = {1 / 300., 1 / 600., 5.06846689548e-3, 5.88423019364e-3};
    BreitEstimate bound;
    for (int kind = 0; kind < 4; kind++) {
        BreitLep lep = {kind % 2, BREIT_LEP_SQRT_S, .with_z = kind / 2};
        g_assert_true(breit_lep_bound(&lep, 0.01, &bound, NULL));
        assert_close(bound.value, expected[kind], 1e-11, 0);
        assert_close(fabs(breit_lep_ratio(&lep, bound.value).value - 1), 0.01, 1e-12, 0);
        lep.one_flavour = TRUE;
        g_assert_true(breit_lep_bound(&lep, 0.01, &bound, NULL));
        assert_close(bound.value, 5 * expected[kind], 1e-11, 0);
    }
    g_assert_false(breit_lep_bound(&(BreitLep){BREIT_QUARK_UP, BREIT_Z_MASS, .with_z = TRUE}, 0.01,
                                   &bound, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hvp/kernel", test_kernel);
    g_test_add_func("/hvp/standard", test_standard);
    g_test_add_func("/hvp/shift-from-its-integrand", test_shift_from_its_integrand);
    g_test_add_func("/hvp/shift-of-narrow-peak", test_shift_of_narrow_peak);
    g_test_add_func("/hadrons/pi0gamma", test_pi0gamma);
    g_test_add_func("/hadrons/pi0gamma-of-narrow-mesons", test_pi0gamma_of_narrow_mesons);
    g_test_add_func("/hadrons/pion-mass", test_pion_mass);
    g_test_add_func("/hadrons/lep", test_lep);
    return g_test_run();
}
