#include "scene/quantities/compute.h"

#include <float.h>
#include <math.h>

#include "physics/fermion-spectra.h"
#include "scene/scene-physics.h"

static double part_at(const BreitFermionSpectra *spectra, double s, gsize offset)
{
    BreitFermionRho rho = breit_fermion_spectra_at(spectra, s);
    return G_STRUCT_MEMBER(double, &rho, offset);
}

/* `offset` picks a member of BreitFermionRho. The error has three parts: what a coarser rule does
 * to Z, what rounding s does near a threshold or a narrow peak, and the tolerance itself on the
 * scale of the terms that may cancel, which is ρ₁, or √s ρ₁ for ρ₂. */
static gboolean evaluate_part(const BreitScene *scene, const BreitQuery *query, gsize offset,
                              BreitResult *result, GError **error)
{
    BreitLine line;
    if (!breit_scene_get_line(scene, "fermion", &line, error))
        return FALSE;

    g_autoptr(BreitFermionSpectra) fine = breit_fermion_spectra_new(&line, query->tolerance, error);
    g_autoptr(BreitFermionSpectra) coarse =
        fine != NULL ? breit_fermion_spectra_new(&line, 100 * query->tolerance, error) : NULL;
    if (coarse == NULL)
        return FALSE;

    double s = query->s;
    double value = part_at(fine, s, offset);
    double nudge = 4 * DBL_EPSILON * s;
    double scale = fabs(breit_fermion_spectra_at(fine, s).rho1) *
                   (offset == G_STRUCT_OFFSET(BreitFermionRho, rho2) ? sqrt(fabs(s)) : 1);
    result->estimate = (BreitEstimate){
        .value = value,
        .error = fabs(part_at(coarse, s, offset) - value) +
                 fabs(part_at(fine, s + nudge, offset) - value) +
                 fabs(part_at(fine, s - nudge, offset) - value) + query->tolerance * scale,
    };
    return TRUE;
}

gboolean breit_compute_rho1(const BreitScene *scene, const BreitQuery *query, BreitResult *result,
                            GError **error)
{
    return evaluate_part(scene, query, G_STRUCT_OFFSET(BreitFermionRho, rho1), result, error);
}

gboolean breit_compute_rho2(const BreitScene *scene, const BreitQuery *query, BreitResult *result,
                            GError **error)
{
    return evaluate_part(scene, query, G_STRUCT_OFFSET(BreitFermionRho, rho2), result, error);
}

gboolean breit_compute_rho1_right(const BreitScene *scene, const BreitQuery *query,
                                  BreitResult *result, GError **error)
{
    return evaluate_part(scene, query, G_STRUCT_OFFSET(BreitFermionRho, rho1_right), result, error);
}

gboolean breit_compute_rho1_left(const BreitScene *scene, const BreitQuery *query,
                                 BreitResult *result, GError **error)
{
    return evaluate_part(scene, query, G_STRUCT_OFFSET(BreitFermionRho, rho1_left), result, error);
}
