#include "scene/quantities/compute.h"

#include <float.h>
#include <glib/gi18n.h>
#include <math.h>

#include "physics/hadrons/pion-mass.h"
#include "physics/loop/coupling.h"
#include "scene/key-names.h"
#include "scene/scene-physics.h"

/* g and g5 keep their ratio, and the larger is given. */
gboolean breit_compute_coupling_limit(const BreitScene *scene, const BreitQuery *query,
                                      BreitResult *result, GError **error)
{
    BreitLoop loop;
    if (!breit_scene_has_amu_difference(scene)) {
        g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                            _("The measured difference is the muon's. Choose the muon as "
                              "the loop's lepton, or give a value of your own."));
        return FALSE;
    }
    if (!breit_scene_get_loop(scene, &loop, error))
        return FALSE;
    if (loop.g == 0 && loop.g5 == 0)
        loop.g = 1;

    double value, sigma, factors[2];
    breit_scene_get_amu_difference(scene, &value, &sigma);
    const double targets[] = {value - 2 * sigma, value + 2 * sigma};
    if (!breit_loop_find_coupling_factors(&loop, query->tolerance, 2, targets, factors, error))
        return FALSE;
    if (!(factors[0] + factors[1] > 0)) {
        g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                            _("No coupling gives the measured difference here: the loop has "
                              "the other sign, or its width would pass 4 M."));
        return FALSE;
    }

    /* Where the width follows the couplings, the search stops at a step of less than this. */
    double limit = fmax(factors[0], factors[1]) * fmax(fabs(loop.g), fabs(loop.g5));
    result->estimate = (BreitEstimate){limit, sqrt(query->tolerance) / 3 * limit};
    return TRUE;
}

gboolean breit_compute_pion_mass_bound(const BreitScene *scene,
                                       G_GNUC_UNUSED const BreitQuery *query, BreitResult *result,
                                       G_GNUC_UNUSED GError **error)
{
    result->estimate = breit_pion_mass_bound(breit_scene_get_number(scene, KEY_BOSON_MASS),
                                             breit_scene_get_number(scene, KEY_BOUNDS_PION_SHARE));
    return TRUE;
}

static gboolean evaluate_lep_bound(const BreitScene *scene, BreitQuark quark, BreitResult *result,
                                   GError **error)
{
    BreitLep lep = breit_scene_get_lep(scene, quark);
    return breit_lep_bound(&lep, breit_scene_get_number(scene, KEY_BOUNDS_LEP_TOLERANCE),
                           &result->estimate, error);
}

gboolean breit_compute_lep_bound_u(const BreitScene *scene, G_GNUC_UNUSED const BreitQuery *query,
                                   BreitResult *result, GError **error)
{
    return evaluate_lep_bound(scene, BREIT_QUARK_UP, result, error);
}

gboolean breit_compute_lep_bound_d(const BreitScene *scene, G_GNUC_UNUSED const BreitQuery *query,
                                   BreitResult *result, GError **error)
{
    return evaluate_lep_bound(scene, BREIT_QUARK_DOWN, result, error);
}

static BreitEstimate lep_ratio(const BreitScene *scene, BreitQuark quark)
{
    BreitLep lep = breit_scene_get_lep(scene, quark);
    return breit_lep_ratio(&lep, breit_scene_get_number(scene, KEY_HVP_EPSILON));
}

gboolean breit_compute_lep_ratio_u(const BreitScene *scene, G_GNUC_UNUSED const BreitQuery *query,
                                   BreitResult *result, G_GNUC_UNUSED GError **error)
{
    result->estimate = lep_ratio(scene, BREIT_QUARK_UP);
    return TRUE;
}

gboolean breit_compute_lep_ratio_d(const BreitScene *scene, G_GNUC_UNUSED const BreitQuery *query,
                                   BreitResult *result, G_GNUC_UNUSED GError **error)
{
    result->estimate = lep_ratio(scene, BREIT_QUARK_DOWN);
    return TRUE;
}

gboolean breit_compute_pion_mass_zprime(const BreitScene *scene,
                                        G_GNUC_UNUSED const BreitQuery *query, BreitResult *result,
                                        G_GNUC_UNUSED GError **error)
{
    result->estimate = breit_pion_mass_zprime(breit_scene_get_number(scene, KEY_BOSON_MASS));
    return TRUE;
}

/* The paper's sums of a few measured masses: their numerical error is that of rounding. */
static BreitEstimate estimate_of(BreitMeasurement measurement)
{
    return (BreitEstimate){measurement.value, 8 * DBL_EPSILON * breit_pion_mass_difference().value};
}

BreitEstimate breit_compute_pion_mass_qcd(void)
{
    return estimate_of(breit_pion_mass_qcd());
}

BreitEstimate breit_compute_remainder_gagliardi(void)
{
    return estimate_of(breit_pion_mass_remainder(BREIT_LATTICE_GAGLIARDI));
}

BreitEstimate breit_compute_remainder_feng(void)
{
    return estimate_of(breit_pion_mass_remainder(BREIT_LATTICE_FENG));
}
