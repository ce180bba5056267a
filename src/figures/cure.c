#include "figures/cure.h"

#include "physics/error.h"

#include <glib/gi18n.h>

BreitFix *breit_find_cure(const BreitScene *scene, const GError *problem)
{
    gboolean not_normalizable =
        g_error_matches(problem, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE);
    if (!not_normalizable &&
        !g_error_matches(problem, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_DIVERGENT))
        return NULL;

    BreitFix *fix = breit_scene_find_fix(scene);
    if (fix || !not_normalizable || breit_scene_get_number(scene, "fermion.n") > 0)
        return fix;

    /* Every line is in order, so the problem is that of a fermion's unsimplified ρ₁. */
    fix = g_new(BreitFix, 1);
    *fix = (BreitFix){g_strdup("fermion.n"), g_strdup("1"), g_strdup(_("Set n = 1"))};
    return fix;
}
