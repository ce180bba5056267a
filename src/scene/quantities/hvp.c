#include "scene/quantities/compute.h"

#include "physics/hadrons/pi0gamma.h"
#include "scene/scene-physics.h"

static gboolean get_hvp(const BreitScene *scene, const BreitQuery *query, BreitHvp *hvp,
                        GError **error)
{
    gboolean found = breit_scene_get_hvp(scene, hvp, error);
    hvp->with_data_errors = query->with_data_errors;
    return found;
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

gboolean breit_compute_hvp_sm(const BreitScene *scene, const BreitQuery *query, BreitResult *result,
                              GError **error)
{
    BreitHvp hvp;
    BreitHvpResult integral;
    if (!get_hvp(scene, query, &hvp, error) ||
        !breit_hvp_standard(&hvp, query->tolerance, &integral, error))
        return FALSE;

    take_hvp_result(scene, &integral, result);
    return TRUE;
}

gboolean breit_compute_hvp_sm_spacelike(const BreitScene *scene, const BreitQuery *query,
                                        BreitResult *result, GError **error)
{
    BreitHvp hvp;
    return breit_compute_hvp_sm(scene, query, result, error) &&
           breit_scene_get_hvp(scene, &hvp, error) &&
           breit_hvp_spacelike(&hvp, query->tolerance, &result->estimate, error);
}

static gboolean get_zprime(const BreitScene *scene, const BreitQuery *query, BreitHvp *hvp,
                           BreitLine *boson, GError **error)
{
    return get_hvp(scene, query, hvp, error) && breit_scene_get_zprime(scene, boson, error);
}

static gboolean compute_shift(const BreitScene *scene, const BreitQuery *query, BreitShiftPart part,
                              BreitResult *result, GError **error)
{
    BreitHvp hvp;
    BreitLine boson;
    BreitHvpResult integral;
    if (!get_zprime(scene, query, &hvp, &boson, error) ||
        !breit_hvp_shift_part(&hvp, &boson, part, query->tolerance, &integral, error))
        return FALSE;

    take_hvp_result(scene, &integral, result);
    return TRUE;
}

gboolean breit_compute_hvp_shift(const BreitScene *scene, const BreitQuery *query,
                                 BreitResult *result, GError **error)
{
    return compute_shift(scene, query, BREIT_SHIFT_WHOLE, result, error);
}

gboolean breit_compute_hvp_interference(const BreitScene *scene, const BreitQuery *query,
                                        BreitResult *result, GError **error)
{
    return compute_shift(scene, query, BREIT_SHIFT_INTERFERENCE, result, error);
}

gboolean breit_compute_hvp_quadratic(const BreitScene *scene, const BreitQuery *query,
                                     BreitResult *result, GError **error)
{
    return compute_shift(scene, query, BREIT_SHIFT_QUADRATIC, result, error);
}

gboolean breit_compute_delta_alpha(const BreitScene *scene, const BreitQuery *query,
                                   BreitResult *result, GError **error)
{
    BreitHvp hvp;
    BreitHvpResult integral;
    if (!get_hvp(scene, query, &hvp, error) ||
        !breit_hvp_delta_alpha(&hvp, NULL, query->s, query->tolerance, &integral, error))
        return FALSE;

    take_hvp_result(scene, &integral, result);
    return TRUE;
}

gboolean breit_compute_delta_alpha_shift(const BreitScene *scene, const BreitQuery *query,
                                         BreitResult *result, GError **error)
{
    BreitHvp hvp;
    BreitLine boson;
    BreitHvpResult integral;
    if (!get_zprime(scene, query, &hvp, &boson, error) ||
        !breit_hvp_delta_alpha(&hvp, &boson, query->s, query->tolerance, &integral, error))
        return FALSE;

    take_hvp_result(scene, &integral, result);
    return TRUE;
}

gboolean breit_compute_pi0gamma(const BreitScene *scene, G_GNUC_UNUSED const BreitQuery *query,
                                BreitResult *result, G_GNUC_UNUSED GError **error)
{
    result->estimate = breit_pi0gamma_amu(breit_scene_get_pi0gamma(scene));
    return TRUE;
}
