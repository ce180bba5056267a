#include "scene/quantities.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/text.h"
#include "physics/hadrons/pi0gamma.h"
#include "physics/hadrons/pion-mass.h"
#include "scene/nearest.h"
#include "scene/quantities/compute.h"

#define OF_LINE BREIT_QUANTITY_OF_LINE
#define MOMENT BREIT_QUANTITY_MOMENT
#define RATIO BREIT_QUANTITY_RATIO
#define OF_ZPRIME BREIT_QUANTITY_OF_ZPRIME
#define FERMION_AT_S BREIT_QUANTITY_AT_S
#define AT_S (BREIT_QUANTITY_OF_LINE | BREIT_QUANTITY_AT_S)

/* clang-format off */
static const BreitQuantity quantities[] = {
    {"z", "Z", "", N_("The factor that normalizes the spectral function"),
     OF_LINE, .compute = breit_compute_z},
    {"norm", "∫ρ ds", "", N_("The integral of ρ, by an independent method"),
     OF_LINE, .compute = breit_compute_norm,
     .math = "\\int\\rho\\,ds"},
    {"width", "Γ", "GeV", N_("The total width"),
     OF_LINE, .compute = breit_compute_width,
     .math = "\\Gamma"},
    {"pole-mass", "M(pole)", "GeV", N_("The mass in the pole √s = M − iΓ/2 on the second sheet"),
     OF_LINE, .compute = breit_compute_pole_mass,
     .math = "M_p"},
    {"pole-width", "Γ(pole)", "GeV", N_("The width in the pole √s = M − iΓ/2 on the second sheet"),
     OF_LINE, .compute = breit_compute_pole_width,
     .math = "\\Gamma_p"},
    {"peak-mass", "M(peak)", "GeV", N_("The √s at which the continuum’s ρ(s) is highest"),
     OF_LINE, .compute = breit_compute_peak_mass,
     .math = "M_\\mathrm{peak}"},
    {"bound-mass", "M(δ)", "GeV", N_("The mass of the stable or bound state below the threshold"),
     OF_LINE, .compute = breit_compute_bound_mass,
     .math = "M_\\delta"},
    {"bound-weight", "w(δ)", "", N_("The weight of the δ function in ρ; 0 without one"),
     OF_LINE, .compute = breit_compute_bound_weight,
     .math = "w_\\delta"},
    {"rho", "ρ(s)", "GeV^-2", N_("The spectral function"),
     AT_S, .compute = breit_compute_rho},
    {"running-width", "Γ(s)", "GeV", N_("The energy-dependent width"),
     AT_S, .compute = breit_compute_running_width,
     .math = "\\Gamma(s)"},
    {"propagator-re", "Re Δ(s)", "GeV^-2", N_("The real part of the propagator Δ(s + i0)"),
     AT_S, .compute = breit_compute_propagator_re,
     .math = "\\mathrm{Re}\\,\\Delta(s)"},
    {"propagator-im", "Im Δ(s)", "GeV^-2", N_("The imaginary part of the propagator Δ(s + i0)"),
     AT_S, .compute = breit_compute_propagator_im,
     .math = "\\mathrm{Im}\\,\\Delta(s)"},
    {"sigma-re", "Re Σ(s)", "GeV^2", N_("Re Σ in the line shape’s denominator s − M² + Σ"),
     AT_S, .compute = breit_compute_sigma_re,
     .math = "\\mathrm{Re}\\,\\Sigma(s)"},
    {"sigma-im", "Im Σ(s)", "GeV^2", N_("Im Σ in the line shape’s denominator s − M² + Σ"),
     AT_S, .compute = breit_compute_sigma_im,
     .math = "\\mathrm{Im}\\,\\Sigma(s)"},
    {"self-energy-im", "Im Σ(s)", "",
     N_("Im Σ of a boson in GeV², or √s Im Σ₁ + Im Σ₂ of a fermion in GeV"),
     AT_S, .compute = breit_compute_self_energy,
     .math = "\\mathrm{Im}\\,\\Sigma(s)"},
    {"self-energy-im-1", "Im Σ₁(s)", "", N_("The fermion’s Im Σ₁"),
     FERMION_AT_S, .compute = breit_compute_self_energy_1,
     .math = "\\mathrm{Im}\\,\\Sigma_1(s)"},
    {"self-energy-im-2", "Im Σ₂(s)", "GeV", N_("The fermion’s Im Σ₂"),
     FERMION_AT_S, .compute = breit_compute_self_energy_2,
     .math = "\\mathrm{Im}\\,\\Sigma_2(s)"},
    {"rho1", "ρ₁(s)", "GeV^-2", N_("The fermion’s unsimplified ρ₁"),
     FERMION_AT_S, .compute = breit_compute_rho1},
    {"rho2", "ρ₂(s)", "GeV^-1", N_("The fermion’s unsimplified ρ₂"),
     FERMION_AT_S, .compute = breit_compute_rho2},
    {"rho1-right", "ρ₁ᴿ(s)", "GeV^-2", N_("The fermion’s right-handed ρ₁"),
     FERMION_AT_S, .compute = breit_compute_rho1_right,
     .math = "\\rho_1^R(s)"},
    {"rho1-left", "ρ₁ᴸ(s)", "GeV^-2", N_("The fermion’s left-handed ρ₁"),
     FERMION_AT_S, .compute = breit_compute_rho1_left,
     .math = "\\rho_1^L(s)"},
    {"amu", "Δa", "", N_("The loop’s contribution to the anomalous magnetic moment"),
     .compute = breit_compute_amu,
     .math = "\\Delta a_\\ell",
     .flags = MOMENT, .exponent = -11, .over_widths = breit_compute_amu_over_widths},
    {"amu-narrow", "Δa(Γ = 0)", "", N_("The loop’s contribution with all widths zero"),
     .compute = breit_compute_amu_narrow,
     .math = "\\Delta a_\\ell(\\Gamma = 0)", .flags = MOMENT, .exponent = -11},
    {"amu-ratio", "Δa/Δa(Γ = 0)", "", N_("The loop’s contribution relative to its narrow value"),
     .compute = breit_compute_amu_ratio,
     .math = "\\Delta a_\\ell(\\Gamma)\\,/\\,\\Delta a_\\ell(0)",
     .flags = RATIO, .over_widths = breit_compute_amu_ratio_over_widths},
    {"observable", "∫ρ f ds", "", N_("Your observable f(s), convolved with ρ"),
     OF_LINE, .compute = breit_compute_observable,
     .math = "\\int\\rho\\,f\\,ds"},
    {"observable-narrow", "f(M²)", "", N_("Your observable without a width"),
     OF_LINE, .compute = breit_compute_observable_narrow,
     .math = "f(M^2)"},
    {"observable-ratio", "∫ρ f ds/f(M²)", "", N_("Your observable relative to its narrow value"),
     OF_LINE | RATIO, .compute = breit_compute_observable_ratio,
     .math = "\\int\\rho\\,f\\,ds\\,/\\,f(M^2)"},
    {"coupling-limit", "|g|(2σ)", "",
     N_("The largest coupling that the measured difference allows within 2σ"),
     .compute = breit_compute_coupling_limit, .math = "|g|_{\\rm max}"},
    {"hvp-sm", "a(HVP)", "", N_("The master integral of the Standard Model cross section"),
     .compute = breit_compute_hvp_sm,
     .math = "a_\\ell^{\\rm HVP}", .exponent = -10},
    {"hvp-sm-spacelike", "a(HVP)", "", N_("The same integral by the space-like master formula"),
     .compute = breit_compute_hvp_sm_spacelike,
     .math = "a_\\ell^{\\rm HVP}", .exponent = -10},
    {"hvp-shift", "Δa(HVP)", "", N_("The change of the master integral through the Z′"),
     .compute = breit_compute_hvp_shift,
     .math = "\\Delta a_\\ell^{\\rm HVP}", .flags = OF_ZPRIME, .exponent = -10},
    {"hvp-interference", "Δa(HVP, ε)", "", N_("The part of the Z′ shift that is linear in ε"),
     .compute = breit_compute_hvp_interference,
     .math = "\\Delta a_\\ell^{\\rm int}", .flags = OF_ZPRIME, .exponent = -10},
    {"hvp-quadratic", "Δa(HVP, ε²)", "", N_("The part of the Z′ shift that is quadratic in ε"),
     .compute = breit_compute_hvp_quadratic,
     .math = "\\Delta a_\\ell^{|Z'|^2}", .flags = OF_ZPRIME, .exponent = -10},
    {"delta-alpha", "Δα(s)", "", N_("The running of α from the hadronic cross section"),
     .compute = breit_compute_delta_alpha,
     .math = "\\Delta\\alpha", .flags = BREIT_QUANTITY_AT_S, .exponent = -4},
    {"delta-alpha-shift", "δΔα(s)", "", N_("The change of Δα through the Z′"),
     .compute = breit_compute_delta_alpha_shift,
     .math = "\\delta\\Delta\\alpha", .flags = BREIT_QUANTITY_AT_S | OF_ZPRIME, .exponent = -4},
    {"pi0gamma", "a(π⁰γ)", "", N_("The π⁰γ contribution by dispersion relation"),
     .compute = breit_compute_pi0gamma,
     .math = "a_\\mu^{\\pi^0\\gamma}", .exponent = -10},
    {"pi0gamma-spacelike", "a(π⁰γ)", "", N_("The π⁰γ contribution from the zero-width VMD model"),
     .constant = breit_pi0gamma_amu_spacelike,
     .math = "a_\\mu^{\\pi^0\\gamma}(\\Gamma = 0)", .exponent = -10},
    {"pion-mass-qed", "ΔM²(QED)", "GeV^2", N_("The elastic QED part of the pion mass difference"),
     .constant = breit_pion_mass_qed,
     .math = "\\Delta M_\\pi^2|_{\\rm QED}"},
    {"pion-mass-qcd", "ΔM²(QCD)", "GeV^2", N_("The QCD part of the pion mass difference"),
     .constant = breit_compute_pion_mass_qcd,
     .math = "\\Delta M_\\pi^2|_{\\rm QCD}"},
    {"pion-mass-remainder-gagliardi", "ΔM²(rest)", "GeV^2",
     N_("What QCD and the lattice QED of Gagliardi et al. leave of it"),
     .constant = breit_compute_remainder_gagliardi},
    {"pion-mass-remainder-feng", "ΔM²(rest)", "GeV^2",
     N_("What QCD and the lattice QED of Feng et al. leave of it"),
     .constant = breit_compute_remainder_feng},
    {"pion-mass-zprime", "ΔM²(Z′)", "GeV^2",
     N_("The elastic part of a Z′ at the boson’s mass, for |g′ᵘ − g′ᵈ| = 1"),
     .compute = breit_compute_pion_mass_zprime,
     .math = "\\Delta M_\\pi^2|_{Z'}"},
    {"pion-mass-bound", "|g′ᵘ − g′ᵈ|", "", N_("The bound on |g′ᵘ − g′ᵈ| at the boson’s mass"),
     .compute = breit_compute_pion_mass_bound,
     .math = "|g'^u_V - g'^d_V|"},
    {"lep-bound-u", "|ε(u)|", "", N_("The LEP bound on |ε| for up quarks"),
     .compute = breit_compute_lep_bound_u,
     .math = "|\\varepsilon_u|"},
    {"lep-bound-d", "|ε(d)|", "", N_("The LEP bound on |ε| for down quarks"),
     .compute = breit_compute_lep_bound_d,
     .math = "|\\varepsilon_d|"},
    {"lep-ratio-u", "σ/σ(SM)", "", N_("σ(e⁺e⁻ → uū) with the Z′ over σ without, to first order in ε"),
     .compute = breit_compute_lep_ratio_u,
     .math = "\\sigma_u/\\sigma_u^{\\rm SM}", .flags = OF_ZPRIME | RATIO},
    {"lep-ratio-d", "σ/σ(SM)", "", N_("σ(e⁺e⁻ → dd̄) with the Z′ over σ without, to first order in ε"),
     .compute = breit_compute_lep_ratio_d,
     .math = "\\sigma_d/\\sigma_d^{\\rm SM}", .flags = OF_ZPRIME | RATIO},
};
/* clang-format on */

const BreitQuantity *breit_quantity_at(guint index)
{
    return index < G_N_ELEMENTS(quantities) ? &quantities[index] : NULL;
}

const BreitQuantity *breit_quantity_find(const char *name, GError **error)
{
    const char *names[G_N_ELEMENTS(quantities) + 1] = {NULL};

    for (gsize i = 0; i < G_N_ELEMENTS(quantities); i++) {
        if (g_ascii_strcasecmp(quantities[i].name, name) == 0)
            return &quantities[i];
        names[i] = quantities[i].name;
    }

    g_autofree char *shown = breit_text_excerpt(name);
    g_autofree char *suggestion = breit_suggest_name(name, names);
    g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_UNKNOWN_NAME,
                _("Unknown quantity “%s”. %s"), shown, suggestion);
    return NULL;
}

gboolean breit_quantity_evaluate(const BreitQuantity *quantity, const BreitScene *scene,
                                 const BreitQuery *query, BreitResult *result, GError **error)
{
    g_return_val_if_fail(quantity != NULL && scene != NULL && query != NULL, FALSE);

    *result = (BreitResult){0};
    if (quantity->constant != NULL)
        result->estimate = quantity->constant();
    else if (!quantity->compute(scene, query, result, error))
        return FALSE;

    result->estimate.value += 0.0; /* −0 becomes 0 */
    if (isfinite(result->estimate.value) && isfinite(result->estimate.error) &&
        isfinite(result->uncorrelated_error) && isfinite(result->correlated_error))
        return TRUE;

    g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                        _("The result is beyond the range of floating-point numbers. Use less "
                          "extreme values."));
    return FALSE;
}
