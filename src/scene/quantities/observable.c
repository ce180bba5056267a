#include "scene/quantities/compute.h"

#include <glib/gi18n.h>
#include <math.h>

#include "physics/convolution.h"
#include "scene/scene-physics.h"

/* Either result may be NULL. */
static gboolean evaluate(const BreitScene *scene, const BreitQuery *query, BreitEstimate *broad,
                         BreitEstimate *narrow, GError **error)
{
    BreitLine line;
    if (!(broad != NULL ? breit_scene_get_line : breit_scene_get_narrow_line)(
            scene, query->line != NULL ? query->line : "boson", &line, error))
        return FALSE;
    g_autoptr(BreitFormula) formula = breit_scene_get_formula(scene, &line, error);
    if (formula == NULL)
        return FALSE;
    if (broad != NULL) {
        g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&line, query->tolerance, error);
        if (spectrum == NULL ||
            !breit_spectrum_convolve(spectrum, breit_formula_at, formula, broad, error))
            return FALSE;
    }
    return narrow == NULL ||
           breit_line_narrow_value(&line, breit_formula_at, formula, narrow, error);
}

gboolean breit_compute_observable(const BreitScene *scene, const BreitQuery *query,
                                  BreitResult *result, GError **error)
{
    return evaluate(scene, query, &result->estimate, NULL, error);
}

gboolean breit_compute_observable_narrow(const BreitScene *scene, const BreitQuery *query,
                                         BreitResult *result, GError **error)
{
    return evaluate(scene, query, NULL, &result->estimate, error);
}

gboolean breit_compute_observable_ratio(const BreitScene *scene, const BreitQuery *query,
                                        BreitResult *result, GError **error)
{
    BreitEstimate broad, narrow;
    if (!evaluate(scene, query, &broad, &narrow, error))
        return FALSE;
    if (fabs(narrow.value) <= narrow.error)
        return breit_physics_refuse(error, BREIT_PHYSICS_ERROR_SINGULAR, NULL,
                                    _("The formula is zero at s = M², so there is no ratio to the "
                                      "narrow value. Use the value itself."));
    result->estimate = breit_estimate_ratio(broad, narrow);
    return TRUE;
}
