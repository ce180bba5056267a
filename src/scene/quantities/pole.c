#include "scene/quantities/compute.h"

#include <glib/gi18n.h>

#include "physics/pole.h"
#include "scene/scene-physics.h"

/* A pole and a self energy exist whether or not ρ can be normalized. */
static BreitSpectrum *new_spectrum(const BreitScene *scene, const BreitQuery *query, GError **error)
{
    BreitLine line;
    if (!breit_scene_get_line(scene, query->line != NULL ? query->line : "boson", &line, error))
        return NULL;
    return breit_spectrum_new_lenient(&line, query->tolerance, error);
}

static gboolean find_pole(const BreitScene *scene, const BreitQuery *query, BreitPole *pole,
                          GError **error)
{
    g_autoptr(BreitSpectrum) spectrum = new_spectrum(scene, query, error);
    return spectrum != NULL && breit_spectrum_pole(spectrum, pole, error);
}

gboolean breit_compute_pole_mass(const BreitScene *scene, const BreitQuery *query,
                                 BreitResult *result, GError **error)
{
    BreitPole pole = {0};
    gboolean found = find_pole(scene, query, &pole, error);
    result->estimate = pole.mass;
    return found;
}

gboolean breit_compute_pole_width(const BreitScene *scene, const BreitQuery *query,
                                  BreitResult *result, GError **error)
{
    BreitPole pole = {0};
    gboolean found = find_pole(scene, query, &pole, error);
    result->estimate = pole.width;
    return found;
}

gboolean breit_compute_peak_mass(const BreitScene *scene, const BreitQuery *query,
                                 BreitResult *result, GError **error)
{
    g_autoptr(BreitSpectrum) spectrum = new_spectrum(scene, query, error);
    return spectrum != NULL && breit_spectrum_peak(spectrum, &result->estimate, error);
}

gboolean breit_compute_bound_mass(const BreitScene *scene, const BreitQuery *query,
                                  BreitResult *result, GError **error)
{
    g_autoptr(BreitSpectrum) spectrum = new_spectrum(scene, query, error);
    if (spectrum == NULL)
        return FALSE;
    BreitDelta delta = breit_spectrum_delta(spectrum);
    const BreitLine *line = breit_spectrum_line(spectrum);
    result->estimate = delta.mass;
    return delta.weight.value > 0 ||
           breit_physics_refuse(error, BREIT_PHYSICS_ERROR_NO_POLE, line->name,
                                _("The %s line has no stable or bound state. The dispersive shape "
                                  "has one if its mass lies below every threshold, or its coupling "
                                  "is strong."),
                                breit_line_noun(line));
}

gboolean breit_compute_bound_weight(const BreitScene *scene, const BreitQuery *query,
                                    BreitResult *result, GError **error)
{
    g_autoptr(BreitSpectrum) spectrum = new_spectrum(scene, query, error);
    if (spectrum != NULL)
        result->estimate = breit_spectrum_delta(spectrum).weight;
    return spectrum != NULL;
}

gboolean breit_compute_sigma_re(const BreitScene *scene, const BreitQuery *query,
                                BreitResult *result, GError **error)
{
    g_autoptr(BreitSpectrum) spectrum = new_spectrum(scene, query, error);
    return spectrum != NULL &&
           breit_spectrum_sigma(spectrum, query->s, &result->estimate, &(BreitEstimate){0}, error);
}

gboolean breit_compute_sigma_im(const BreitScene *scene, const BreitQuery *query,
                                BreitResult *result, GError **error)
{
    g_autoptr(BreitSpectrum) spectrum = new_spectrum(scene, query, error);
    return spectrum != NULL &&
           breit_spectrum_sigma(spectrum, query->s, &(BreitEstimate){0}, &result->estimate, error);
}
