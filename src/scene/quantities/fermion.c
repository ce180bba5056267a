#include "scene/quantities/compute.h"

#include "physics/fermion-spectra.h"
#include "scene/scene-physics.h"

static gboolean evaluate_part(const BreitScene *scene, const BreitQuery *query,
                              BreitFermionPart part, BreitResult *result, GError **error)
{
    BreitLine line;
    if (!breit_scene_get_line(scene, "fermion", &line, error))
        return FALSE;
    g_autoptr(BreitFermionSpectra) spectra =
        breit_fermion_spectra_new(&line, query->tolerance, error);
    return spectra != NULL &&
           breit_fermion_spectra_estimate(spectra, part, query->s, &result->estimate, error);
}

gboolean breit_compute_rho1(const BreitScene *scene, const BreitQuery *query, BreitResult *result,
                            GError **error)
{
    return evaluate_part(scene, query, BREIT_FERMION_RHO1, result, error);
}

gboolean breit_compute_rho2(const BreitScene *scene, const BreitQuery *query, BreitResult *result,
                            GError **error)
{
    return evaluate_part(scene, query, BREIT_FERMION_RHO2, result, error);
}

gboolean breit_compute_rho1_right(const BreitScene *scene, const BreitQuery *query,
                                  BreitResult *result, GError **error)
{
    return evaluate_part(scene, query, BREIT_FERMION_RHO1_RIGHT, result, error);
}

gboolean breit_compute_rho1_left(const BreitScene *scene, const BreitQuery *query,
                                 BreitResult *result, GError **error)
{
    return evaluate_part(scene, query, BREIT_FERMION_RHO1_LEFT, result, error);
}
