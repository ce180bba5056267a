#include "cli/paper-numbers.h"

#include <math.h>

#include "physics/constants.h"
#include "physics/hadrons/lep.h"
#include "physics/hadrons/pi0gamma.h"
#include "physics/hadrons/pion-mass.h"

/* The recorded values are rounded to six digits. */
#define RECORDED_PRECISION 6e-6

static double tension(void)
{
    return BREIT_AMU_DIFFERENCE_2021 / BREIT_AMU_DIFFERENCE_2021_SIGMA;
}

static double pi0gamma(void)
{
    return breit_pi0gamma_amu(BREIT_PI0GAMMA_MEASURED).value;
}

static double pi0gamma_spacelike(void)
{
    return breit_pi0gamma_amu_spacelike().value;
}

static double pion_difference(void)
{
    return breit_pion_mass_difference().value;
}

static double pion_qcd(void)
{
    return breit_pion_mass_qcd().value;
}

static double remainder_gagliardi(void)
{
    return breit_pion_mass_remainder(BREIT_LATTICE_GAGLIARDI).value;
}

static double remainder_feng(void)
{
    return breit_pion_mass_remainder(BREIT_LATTICE_FENG).value;
}

static double pion_qed(void)
{
    return breit_pion_mass_qed().value;
}

static double pion_bound_light(void)
{
    return breit_pion_mass_bound(0, BREIT_PION_MASS_ALLOWED).value;
}

static double pion_bound_heavy(void)
{
    return breit_pion_mass_bound(1, BREIT_PION_MASS_ALLOWED).value;
}

static double lep_bound(BreitQuark quark, gboolean with_z)
{
    BreitLep lep = {.quark = quark, .sqrt_s = BREIT_LEP_SQRT_S, .with_z = with_z};
    BreitEstimate bound;
    return breit_lep_bound(&lep, BREIT_LEP_TOLERATED_CHANGE, &bound, NULL) ? bound.value : NAN;
}

static double lep_up_photon(void)
{
    return lep_bound(BREIT_QUARK_UP, FALSE);
}

static double lep_down_photon(void)
{
    return lep_bound(BREIT_QUARK_DOWN, FALSE);
}

static double lep_up(void)
{
    return lep_bound(BREIT_QUARK_UP, TRUE);
}

static double lep_down(void)
{
    return lep_bound(BREIT_QUARK_DOWN, TRUE);
}

/* clang-format off */
static const BreitPaperNumber numbers[] = {
    {"a_μ, experiment − theory in 2021 (σ)", 1, "4.2", 4.2, 0.05, 4.25424, tension,
     "Breit divides the rounded 251(59)e-11, which gives a little more than the quoted 4.2."},
    {"a_μ(π⁰γ), dispersive (1e-10)", 1e-10, "4.23", 4.23, 0.005, 4.20223, pi0gamma,
     "The paper does not state its widths. Breit takes Γ_ω = 8.68 MeV and Γ_ρ = 147.4 MeV;\n"
     "    the older 8.49 MeV and 149.1 MeV give 4.27."},
    {"a_μ(π⁰γ), zero-width VMD (1e-10)", 1e-10, "0.41", 0.41, 0.005, 0.371039, pi0gamma_spacelike,
     "The paper’s formula with M_V = M_ρ integrates to 0.371, near the 0.37 that it quotes for the\n"
     "    asymptotic expansion. Either way the model falls short by a factor of ten."},
    {"ΔM_π², measured (1e-3 GeV²)", 1e-3, "1.26116(13)", 1.26116, 0.00013, 1.26116,
     pion_difference, NULL},
    {"ΔM_π², QCD part (1e-3 GeV²)", 1e-3, "0.024(13)", 0.024, 0.013, 0.0253343, pion_qcd,
     "The paper does not state its quark masses. Breit takes m_u/m_d = 0.470, which also shifts\n"
     "    the two remainders by -0.001."},
    {"ΔM_π², remainder, Gagliardi et al. (1e-3 GeV²)", 1e-3, "-0.032(29)", -0.032, 0.029,
     -0.0331314, remainder_gagliardi, NULL},
    {"ΔM_π², remainder, Feng et al. (1e-3 GeV²)", 1e-3, "-0.008(21)", -0.008, 0.021,
     -0.00897126, remainder_feng, NULL},
    {"ΔM_π², elastic QED (1e-3 GeV²)", 1e-3, "1.3(3)", 1.3, 0.3, 1.18475, pion_qed,
     "Breit takes the pion’s form factor as a single ρ pole, 1/(1 + s/M_ρ²)."},
    {"Bound on |g′ᵘ − g′ᵈ|, M = 0", 1, "0.05", 0.05, 0.005, 0.0473777, pion_bound_light, NULL},
    {"Bound on |g′ᵘ − g′ᵈ|, M = 1 GeV", 1, "0.08", 0.08, 0.005, 0.0771851, pion_bound_heavy, NULL},
    {"LEP bound on |ε|, u, photon only (1e-3)", 1e-3, "3.3", 3.3, 0.05, 3.33333, lep_up_photon,
     NULL},
    {"LEP bound on |ε|, d, photon only (1e-3)", 1e-3, "1.7", 1.7, 0.05, 1.66667, lep_down_photon,
     NULL},
    {"LEP bound on |ε|, u, with the Z (1e-3)", 1e-3, "5.1", 5.1, 0.05, 5.06847, lep_up, NULL},
    {"LEP bound on |ε|, d, with the Z (1e-3)", 1e-3, "5.9", 5.9, 0.05, 5.88423, lep_down, NULL},
};
/* clang-format on */

const BreitPaperNumber *breit_paper_numbers(gsize *count)
{
    *count = G_N_ELEMENTS(numbers);
    return numbers;
}

BreitVerdict breit_paper_number_judge(const BreitPaperNumber *number, double computed)
{
    gboolean as_recorded =
        fabs(computed - number->recorded) <= RECORDED_PRECISION * fabs(number->recorded);
    if (!as_recorded)
        return BREIT_VERDICT_MOVED;
    if (fabs(computed - number->paper) <= number->leeway)
        return BREIT_VERDICT_AGREES;
    return number->explanation != NULL ? BREIT_VERDICT_KNOWN_DIFFERENCE : BREIT_VERDICT_MOVED;
}
