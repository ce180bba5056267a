#include "scene/quantities/compute.h"

#include <glib/gi18n.h>
#include <math.h>

#include "physics/self-energy.h"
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

gboolean breit_compute_z(const BreitScene *scene, const BreitQuery *query, BreitResult *result,
                         GError **error)
{
    g_autoptr(BreitSpectrum) spectrum = new_spectrum(scene, query, error);
    if (spectrum == NULL || !breit_spectrum_check_z(spectrum, error))
        return FALSE;
    result->estimate = breit_spectrum_z(spectrum);
    return TRUE;
}

gboolean breit_compute_norm(const BreitScene *scene, const BreitQuery *query, BreitResult *result,
                            GError **error)
{
    g_autoptr(BreitSpectrum) spectrum = new_spectrum(scene, query, error);
    return spectrum != NULL && breit_spectrum_norm(spectrum, &result->estimate, error);
}

gboolean breit_compute_rho(const BreitScene *scene, const BreitQuery *query, BreitResult *result,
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

gboolean breit_compute_width(const BreitScene *scene, const BreitQuery *query, BreitResult *result,
                             GError **error)
{
    BreitLine line;
    if (!get_line(scene, query, &line, error) || !breit_line_check(&line, error))
        return FALSE;

    if (!line.width_from_couplings && line.measured == NULL) {
        result->estimate.value = line.width;
        return TRUE;
    }
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new_lenient(&line, query->tolerance, error);
    return spectrum != NULL && breit_spectrum_width(spectrum, &result->estimate, error);
}

gboolean breit_compute_running_width(const BreitScene *scene, const BreitQuery *query,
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

gboolean breit_compute_propagator_re(const BreitScene *scene, const BreitQuery *query,
                                     BreitResult *result, GError **error)
{
    BreitPropagatorValue value = {0};
    gboolean computed = evaluate_propagator(scene, query, &value, error);
    result->estimate = value.re;
    return computed;
}

/* −πρ(s), which also exists where ρ jumps and the real part does not. */
gboolean breit_compute_propagator_im(const BreitScene *scene, const BreitQuery *query,
                                     BreitResult *result, GError **error)
{
    gboolean computed = breit_compute_rho(scene, query, result, error);
    result->estimate = breit_estimate_scaled(result->estimate, -G_PI);
    return computed;
}

/* `part` is the offset of a member of BreitSelfEnergy. Only a fermion has Σ₁ and Σ₂. */
static gboolean evaluate_self_energy(const BreitScene *scene, const BreitQuery *query, gsize part,
                                     BreitResult *result, GError **error)
{
    BreitLine line;
    if (!(part == G_STRUCT_OFFSET(BreitSelfEnergy, sigma)
              ? get_line(scene, query, &line, error)
              : breit_scene_get_line(scene, "fermion", &line, error)))
        return FALSE;
    if (line.measured != NULL) {
        g_set_error(
            error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
            _("A measured line has no self energy. Give [%s] a width and channels instead."),
            line.name);
        return FALSE;
    }

    g_autoptr(BreitSpectrum) spectrum =
        breit_spectrum_new_lenient(&line, BREIT_TOLERANCE_DRAFT, error);
    if (spectrum == NULL)
        return FALSE;
    BreitSelfEnergy rounding, value = breit_spectrum_self_energy(spectrum, query->s, &rounding);
    result->estimate = (BreitEstimate){G_STRUCT_MEMBER(double, &value, part),
                                       G_STRUCT_MEMBER(double, &rounding, part)};
    return TRUE;
}

gboolean breit_compute_self_energy(const BreitScene *scene, const BreitQuery *query,
                                   BreitResult *result, GError **error)
{
    return evaluate_self_energy(scene, query, G_STRUCT_OFFSET(BreitSelfEnergy, sigma), result,
                                error);
}

gboolean breit_compute_self_energy_1(const BreitScene *scene, const BreitQuery *query,
                                     BreitResult *result, GError **error)
{
    return evaluate_self_energy(scene, query, G_STRUCT_OFFSET(BreitSelfEnergy, sigma1), result,
                                error);
}

gboolean breit_compute_self_energy_2(const BreitScene *scene, const BreitQuery *query,
                                     BreitResult *result, GError **error)
{
    return evaluate_self_energy(scene, query, G_STRUCT_OFFSET(BreitSelfEnergy, sigma2), result,
                                error);
}
