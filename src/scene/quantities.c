#include "scene/quantities.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/text.h"
#include "physics/pi0gamma.h"
#include "physics/pion-mass.h"
#include "scene/nearest.h"
#include "scene/scene-physics.h"

static gboolean get_line(const BreitScene *scene, const BreitQuery *query, BreitLine *line,
                         GError **error)
{
    return breit_scene_get_line(scene, query->line != NULL ? query->line : "boson", line, error);
}

static BreitSpectrum *new_spectrum(const BreitScene *scene, const BreitQuery *query, GError **error)
{
    BreitLine line;
    if (!get_line(scene, query, &line, error))
        return NULL;
    return breit_spectrum_new(&line, query->tolerance, error);
}

static gboolean compute_z(const BreitScene *scene, const BreitQuery *query, BreitResult *result,
                          GError **error)
{
    g_autoptr(BreitSpectrum) spectrum = new_spectrum(scene, query, error);
    if (spectrum != NULL)
        result->estimate = breit_spectrum_z(spectrum);
    return spectrum != NULL;
}

static gboolean compute_norm(const BreitScene *scene, const BreitQuery *query, BreitResult *result,
                             GError **error)
{
    g_autoptr(BreitSpectrum) spectrum = new_spectrum(scene, query, error);
    return spectrum != NULL && breit_spectrum_norm(spectrum, &result->estimate, error);
}

static gboolean compute_rho(const BreitScene *scene, const BreitQuery *query, BreitResult *result,
                            GError **error)
{
    g_autoptr(BreitSpectrum) spectrum = new_spectrum(scene, query, error);
    return spectrum != NULL &&
           breit_spectrum_rho_estimate(spectrum, query->s, &result->estimate, error);
}

/* Γ(s) exists whether or not ρ can be normalized. */
static gboolean running_width_at(const BreitLine *line, double s, BreitEstimate *width,
                                 GError **error)
{
    g_autoptr(BreitSpectrum) spectrum =
        breit_spectrum_new_lenient(line, BREIT_TOLERANCE_DRAFT, error);
    return spectrum != NULL && breit_spectrum_running_width_estimate(spectrum, s, width, error);
}

static gboolean compute_width(const BreitScene *scene, const BreitQuery *query, BreitResult *result,
                              GError **error)
{
    BreitLine line;
    if (!get_line(scene, query, &line, error) || !breit_line_check(&line, error))
        return FALSE;

    gboolean is_given = !line.width_from_couplings && line.measured == NULL;
    if (!is_given && !breit_line_is_narrow(&line) &&
        !running_width_at(&line, line.mass * line.mass, &result->estimate, error))
        return FALSE;
    result->estimate.value = breit_line_width(&line);
    return TRUE;
}

static gboolean compute_running_width(const BreitScene *scene, const BreitQuery *query,
                                      BreitResult *result, GError **error)
{
    BreitLine line;
    return get_line(scene, query, &line, error) &&
           running_width_at(&line, query->s, &result->estimate, error);
}

static gboolean evaluate_propagator(const BreitScene *scene, const BreitQuery *query,
                                    BreitPropagatorValue *value, GError **error)
{
    g_autoptr(BreitSpectrum) spectrum = new_spectrum(scene, query, error);
    if (spectrum == NULL)
        return FALSE;

    g_autoptr(BreitPropagator) propagator = breit_propagator_new(spectrum, fabs(query->s));
    return breit_propagator_at(propagator, query->s, value, error);
}

static gboolean compute_propagator_re(const BreitScene *scene, const BreitQuery *query,
                                      BreitResult *result, GError **error)
{
    BreitPropagatorValue value = {0};
    gboolean computed = evaluate_propagator(scene, query, &value, error);
    result->estimate = value.re;
    return computed;
}

/* −πρ(s), which also exists where ρ jumps and the real part does not. */
static gboolean compute_propagator_im(const BreitScene *scene, const BreitQuery *query,
                                      BreitResult *result, GError **error)
{
    gboolean computed = compute_rho(scene, query, result, error);
    result->estimate = breit_estimate_scaled(result->estimate, -G_PI);
    return computed;
}

static gboolean evaluate_loop(const BreitLoop *loop, const BreitQuery *query, BreitResult *result,
                              GError **error)
{
    BreitLoopResult terms = {0};
    gboolean computed = breit_loop_amu(loop, query->tolerance, &terms, error);
    result->estimate = terms.total;
    return computed;
}

static gboolean compute_amu(const BreitScene *scene, const BreitQuery *query, BreitResult *result,
                            GError **error)
{
    BreitLoop loop;
    return breit_scene_get_loop(scene, &loop, error) && evaluate_loop(&loop, query, result, error);
}

static gboolean compute_amu_narrow(const BreitScene *scene, const BreitQuery *query,
                                   BreitResult *result, GError **error)
{
    BreitLoop loop;
    return breit_scene_get_narrow_loop(scene, &loop, error) &&
           evaluate_loop(&loop, query, result, error);
}

static gboolean compute_amu_ratio(const BreitScene *scene, const BreitQuery *query,
                                  BreitResult *result, GError **error)
{
    BreitLoop loop;
    return breit_scene_get_loop(scene, &loop, error) &&
           breit_loop_ratio(&loop, query->tolerance, &result->estimate, error);
}

static void take_hvp_result(const BreitScene *scene, const BreitHvpResult *hvp, BreitResult *result)
{
    const BreitMeasured *measured = breit_scene_get_measured(scene, "hvp", NULL);

    *result = (BreitResult){
        .estimate = hvp->amu,
        .from_data = measured != NULL,
        .uncorrelated_error = hvp->uncorrelated_error,
        .correlated_error = hvp->correlated_error,
        .sqrt_s_min = hvp->sqrt_s_min,
        .sqrt_s_max = hvp->sqrt_s_max,
        .rows_left_out = measured != NULL ? measured->left_out : 0,
    };
}

static gboolean compute_hvp_sm(const BreitScene *scene, const BreitQuery *query,
                               BreitResult *result, GError **error)
{
    BreitHvp hvp;
    BreitHvpResult integral;
    if (!breit_scene_get_hvp(scene, &hvp, error) ||
        !breit_hvp_standard(&hvp, query->tolerance, &integral, error))
        return FALSE;

    take_hvp_result(scene, &integral, result);
    return TRUE;
}

static gboolean compute_hvp_spacelike(const BreitScene *scene, const BreitQuery *query,
                                      BreitResult *result, GError **error)
{
    BreitHvp hvp;
    return compute_hvp_sm(scene, query, result, error) && breit_scene_get_hvp(scene, &hvp, error) &&
           breit_hvp_spacelike(&hvp, query->tolerance, &result->estimate, error);
}

static gboolean compute_hvp_shift(const BreitScene *scene, const BreitQuery *query,
                                  BreitResult *result, GError **error)
{
    BreitHvp hvp;
    BreitLine boson;
    BreitHvpResult integral;
    if (!breit_scene_get_hvp(scene, &hvp, error) ||
        !breit_scene_get_line(scene, "boson", &boson, error) ||
        !breit_hvp_shift(&hvp, &boson, query->tolerance, &integral, error))
        return FALSE;

    take_hvp_result(scene, &integral, result);
    return TRUE;
}

static gboolean compute_pion_mass_bound(const BreitScene *scene,
                                        G_GNUC_UNUSED const BreitQuery *query, BreitResult *result,
                                        G_GNUC_UNUSED GError **error)
{
    result->estimate = breit_pion_mass_bound(breit_scene_get_number(scene, "boson.mass"),
                                             breit_scene_get_number(scene, "bounds.pion-share"));
    return TRUE;
}

static gboolean evaluate_lep_bound(const BreitScene *scene, BreitQuark quark, BreitResult *result,
                                   GError **error)
{
    BreitLep lep = breit_scene_get_lep(scene, quark);
    return breit_lep_bound(&lep, breit_scene_get_number(scene, "bounds.lep-tolerance"),
                           &result->estimate, error);
}

static gboolean compute_lep_bound_u(const BreitScene *scene, G_GNUC_UNUSED const BreitQuery *query,
                                    BreitResult *result, GError **error)
{
    return evaluate_lep_bound(scene, BREIT_QUARK_UP, result, error);
}

static gboolean compute_lep_bound_d(const BreitScene *scene, G_GNUC_UNUSED const BreitQuery *query,
                                    BreitResult *result, GError **error)
{
    return evaluate_lep_bound(scene, BREIT_QUARK_DOWN, result, error);
}

#define OF_LINE BREIT_QUANTITY_OF_LINE
#define AT_S (BREIT_QUANTITY_OF_LINE | BREIT_QUANTITY_AT_S)

/* clang-format off */
static const BreitQuantity quantities[] = {
    {"z", "Z", "", N_("The factor that normalizes the spectral function"),
     OF_LINE, .compute = compute_z},
    {"norm", "∫ρ ds", "", N_("The integral of ρ, by an independent method"),
     OF_LINE, .compute = compute_norm},
    {"width", "Γ", "GeV", N_("The total width"),
     OF_LINE, .compute = compute_width},
    {"rho", "ρ(s)", "GeV^-2", N_("The spectral function"),
     AT_S, .compute = compute_rho},
    {"running-width", "Γ(s)", "GeV", N_("The energy-dependent width"),
     AT_S, .compute = compute_running_width},
    {"propagator-re", "Re Δ(s)", "GeV^-2", N_("The real part of the propagator Δ(s + i0)"),
     AT_S, .compute = compute_propagator_re},
    {"propagator-im", "Im Δ(s)", "GeV^-2", N_("The imaginary part of the propagator Δ(s + i0)"),
     AT_S, .compute = compute_propagator_im},
    {"amu", "Δa", "", N_("The loop’s contribution to the anomalous magnetic moment"),
     .compute = compute_amu},
    {"amu-narrow", "Δa(Γ = 0)", "", N_("The loop’s contribution with all widths zero"),
     .compute = compute_amu_narrow},
    {"amu-ratio", "Δa/Δa(Γ = 0)", "", N_("The loop’s contribution relative to its narrow value"),
     .compute = compute_amu_ratio},
    {"hvp-sm", "a(HVP)", "", N_("The master integral of the Standard Model cross section"),
     .compute = compute_hvp_sm},
    {"hvp-spacelike", "a(HVP)", "", N_("The same integral by the space-like master formula"),
     .compute = compute_hvp_spacelike},
    {"hvp-shift", "Δa(HVP)", "", N_("The change of the master integral through the Z′"),
     .compute = compute_hvp_shift},
    {"pi0gamma", "a(π⁰γ)", "", N_("The π⁰γ contribution by dispersion relation"),
     .constant = breit_pi0gamma_amu},
    {"pi0gamma-spacelike", "a(π⁰γ)", "", N_("The π⁰γ contribution from the zero-width VMD model"),
     .constant = breit_pi0gamma_amu_spacelike},
    {"pion-mass-qed", "ΔM²(QED)", "GeV^2", N_("The elastic QED part of the pion mass difference"),
     .constant = breit_pion_mass_qed},
    {"pion-mass-bound", "|g′ᵘ − g′ᵈ|", "", N_("The bound on |g′ᵘ − g′ᵈ| at the boson’s mass"),
     .compute = compute_pion_mass_bound},
    {"lep-bound-u", "|ε(u)|", "", N_("The LEP bound on |ε| for up quarks"),
     .compute = compute_lep_bound_u},
    {"lep-bound-d", "|ε(d)|", "", N_("The LEP bound on |ε| for down quarks"),
     .compute = compute_lep_bound_d},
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
