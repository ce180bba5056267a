/* The self energies, the partial widths and the γ(s), against one another and the paper. */

#include "paper.h"
#include "physics/fermion-spectra.h"
#include "physics/self-energy.h"
#include "support/examples.h"

static const struct {
    BreitSpin spin;
    BreitChannelType type;
} DECAYS[] = {
    {BREIT_SPIN_ZERO, BREIT_CHANNEL_SCALARS},
    {BREIT_SPIN_ZERO, BREIT_CHANNEL_FERMIONS},
    {BREIT_SPIN_ONE, BREIT_CHANNEL_SCALARS},
    {BREIT_SPIN_ONE, BREIT_CHANNEL_FERMIONS},
    {BREIT_SPIN_HALF, BREIT_CHANNEL_FERMION_SCALAR},
    {BREIT_SPIN_HALF, BREIT_CHANNEL_FERMION_VECTOR},
};

static BreitLine coupled_line(size_t decay)
{
    BreitChannel channel = channel_of(DECAYS[decay].type, 0.7, 1.1, 0);
    channel.g = 0.8;
    channel.g5 = -0.3;
    channel.symmetry = 0.5;
    channel.threshold_power = DECAYS[decay].spin == BREIT_SPIN_ONE ? 3 : 1;
    BreitLine line = broad_line(DECAYS[decay].spin, 3, 0, channel);
    line.width_from_couplings = TRUE;
    return line;
}

static void test_partial_widths(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(DECAYS); i++) {
        BreitLine line = coupled_line(i);
        assert_close(breit_line_width(&line), paper_partial_width(line.channels, line.spin, 3),
                     1e-13, 0);
        g_assert_cmpfloat(breit_channel_perturbative_width(line.channels, line.spin, 1.7), ==, 0);
    }
}

/* Im Σ = √s Γ(s) for a boson, and √s Im Σ₁ + Im Σ₂ = Γ(s)/2 for a fermion, at every s. */
static void test_self_energies(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(DECAYS); i++) {
        BreitLine line = coupled_line(i);
        g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&line, PRECISE, NULL);
        for (int step = 0; step < 8; step++) {
            double s = 3 * pow(1.7, step), width = breit_spectrum_running_width(spectrum, s);
            BreitSelfEnergy direct = breit_channel_self_energy(line.channels, line.spin, s);
            BreitSelfEnergy matched = breit_spectrum_self_energy(spectrum, s, NULL);
            assert_close(direct.sigma, width * (line.spin == BREIT_SPIN_HALF ? 0.5 : sqrt(s)),
                         1e-13, 0);
            assert_close(matched.sigma, direct.sigma, 1e-13, 0);
            assert_close(matched.sigma2, direct.sigma2, 1e-13, 0);
        }
    }
}

static void test_standard_model_widths(void)
{
    BreitChannel neutrinos = {
        .type = BREIT_CHANNEL_FERMIONS, .g = 0.185176, .g5 = 0.185176, .symmetry = 0.5};
    BreitChannel top = {.type = BREIT_CHANNEL_FERMION_VECTOR,
                        .m2 = 80.377,
                        .g = 0.23083,
                        .g5 = 0.23083,
                        .symmetry = 1};
    assert_close(breit_channel_perturbative_width(&neutrinos, BREIT_SPIN_ONE, BREIT_Z_MASS), 0.1659,
                 0, 5e-5);
    assert_close(breit_channel_perturbative_width(&top, BREIT_SPIN_HALF, 172.5), 1.481, 0, 5e-4);
}

static BreitLine broad_fermion(BreitChannelType type, double chirality)
{
    return broad_line(BREIT_SPIN_HALF, 2, 0.02, channel_of(type, 0.4, 0.5, chirality));
}

/* The unsimplified forms differ from ρ_F only at second order around the peak, and in Z. */
static void test_fermion_spectra_near_peak(void)
{
    BreitLine line = broad_fermion(BREIT_CHANNEL_FERMION_SCALAR, 0.3);
    line.asymmetry = 0.6;
    g_autoptr(BreitSpectrum) simple = breit_spectrum_new(&line, PRECISE, NULL);
    g_autoptr(BreitFermionSpectra) spectra = breit_fermion_spectra_new(&line, PRECISE, NULL);
    BreitFermionRho peak = breit_fermion_spectra_at(spectra, 4),
                    off = breit_fermion_spectra_at(spectra, 4.04);
    double z_ratio = peak.rho1 / breit_spectrum_rho(simple, 4);

    assert_close(z_ratio, 1, 0.02, 0);
    assert_close(peak.rho2, 2 * peak.rho1, 1e-14, 0);
    assert_close(peak.rho1_right, peak.rho1_left, 1e-14, 0);
    g_assert_true(peak.positive && peak.chiral_positive);
    assert_close(off.rho1, z_ratio * breit_spectrum_rho(simple, 4.04), 3e-5, 0);
    assert_close(off.rho2, sqrt(4.04) * off.rho1, 3e-5, 0);

    BreitSelfEnergy sigma = breit_spectrum_self_energy(simple, 4.04, NULL);
    assert_close((off.rho1_left - off.rho1_right) / (off.rho1_left + off.rho1_right),
                 0.02 * 0.6 * sigma.sigma1 / (4.02 * sigma.sigma1 + 2 * sigma.sigma2), 1e-11, 0);
}

static void test_fermion_spectra_norm(void)
{
    for (int kind = 0; kind < 2; kind++) {
        BreitLine line = broad_fermion(BREIT_CHANNEL_FERMION_SCALAR + kind, -0.5);
        line.width = 0.6;
        line.asymmetry = -1;
        g_autoptr(BreitFermionSpectra) spectra = breit_fermion_spectra_new(&line, PRECISE, NULL);
        double plain = 0, chiral = 0, step = 0.005;
        for (int i = -5000; i < 10000; i++) {
            double above = exp(i * step);
            BreitFermionRho rho = breit_fermion_spectra_at(spectra, 0.81 + above);
            plain += step * above * rho.rho1;
            chiral += step * above * (rho.rho1_right + rho.rho1_left) / 2;
        }
        assert_close(plain, 1, 1e-9, 0);
        assert_close(chiral, 1, 1e-9, 0);
    }
}

/* Γ₁ tends to a constant for a scalar channel, but grows like s for a vector channel. */
static void test_fermion_spectra_convergence(void)
{
    g_autoptr(GError) error = NULL;
    BreitLine line = broad_fermion(BREIT_CHANNEL_FERMION_SCALAR, 1);
    line.convergence_index = 0;
    g_assert_null(breit_fermion_spectra_new(&line, PRECISE, &error));
    g_assert_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE);

    line.channels[0].type = BREIT_CHANNEL_FERMION_VECTOR;
    g_autoptr(BreitFermionSpectra) spectra = breit_fermion_spectra_new(&line, PRECISE, NULL);
    assert_close(breit_fermion_spectra_at(spectra, 1e13).rho1 /
                     breit_fermion_spectra_at(spectra, 1e12).rho1,
                 1e-2, 1e-4, 0);
    line.damping = BREIT_DAMPING_WIDTH;
    line.convergence_index = 2;
    g_assert_null(breit_fermion_spectra_new(&line, PRECISE, NULL));
}

/* The paper's conditions: (s + m²)Γ₁/2 + mΓ₂ ≥ 0 and √s Γ₁ − Γ₂ ≥ 0. */
static void test_positivity(void)
{
    BreitLine line = broad_fermion(BREIT_CHANNEL_FERMION_VECTOR, -1);
    g_autoptr(BreitSpectrum) simple = breit_spectrum_new(&line, PRECISE, NULL);
    g_autoptr(BreitFermionSpectra) spectra = breit_fermion_spectra_new(&line, PRECISE, NULL);
    line.asymmetry = 1;
    g_autoptr(BreitFermionSpectra) chiral = breit_fermion_spectra_new(&line, PRECISE, NULL);
    int violated = 0;
    for (int i = 0; i < 40; i++) {
        double s = 0.82 * pow(1.2, i);
        BreitSelfEnergy sigma = breit_spectrum_self_energy(simple, s, NULL);
        gboolean holds = (s + 4) / 2 * sigma.sigma1 + 2 * sigma.sigma2 >= 0 &&
                         sqrt(s) * sigma.sigma1 >= sigma.sigma2;
        g_assert_cmpint(breit_fermion_spectra_at(spectra, s).positive, ==, holds);
        violated += !breit_fermion_spectra_at(chiral, s).chiral_positive;
    }
    g_assert_cmpint(violated, >, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/widths/partial", test_partial_widths);
    g_test_add_func("/widths/self-energies", test_self_energies);
    g_test_add_func("/widths/standard-model", test_standard_model_widths);
    g_test_add_func("/fermion-spectra/near-peak", test_fermion_spectra_near_peak);
    g_test_add_func("/fermion-spectra/norm", test_fermion_spectra_norm);
    g_test_add_func("/fermion-spectra/convergence", test_fermion_spectra_convergence);
    g_test_add_func("/fermion-spectra/positivity", test_positivity);
    return g_test_run();
}
