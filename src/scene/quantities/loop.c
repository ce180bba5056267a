#include "scene/quantities/compute.h"

#include "scene/scene-physics.h"

static gboolean evaluate_loop(const BreitLoop *loop, const BreitQuery *query, BreitResult *result,
                              GError **error)
{
    BreitLoopResult terms = {0};
    gboolean computed = breit_loop_amu(loop, query->tolerance, &terms, error);
    result->estimate = terms.total;
    return computed;
}

gboolean breit_compute_amu(const BreitScene *scene, const BreitQuery *query, BreitResult *result,
                           GError **error)
{
    BreitLoop loop;
    return breit_scene_get_loop(scene, &loop, error) && evaluate_loop(&loop, query, result, error);
}

gboolean breit_compute_amu_narrow(const BreitScene *scene, const BreitQuery *query,
                                  BreitResult *result, GError **error)
{
    BreitLoop loop;
    return breit_scene_get_narrow_loop(scene, &loop, error) &&
           evaluate_loop(&loop, query, result, error);
}

gboolean breit_compute_amu_ratio(const BreitScene *scene, const BreitQuery *query,
                                 BreitResult *result, GError **error)
{
    BreitLoop loop;
    return breit_scene_get_loop(scene, &loop, error) &&
           breit_loop_ratio(&loop, query->tolerance, &result->estimate, error);
}

void breit_compute_amu_over_widths(const BreitScene *scene, const BreitQuery *query, size_t count,
                                   const double *widths, BreitEstimate *estimates)
{
    BreitLoop loop;
    if (breit_scene_get_loop(scene, &loop, NULL))
        breit_loop_amu_over_widths(&loop, query->tolerance, count, widths, estimates);
}

void breit_compute_amu_ratio_over_widths(const BreitScene *scene, const BreitQuery *query,
                                         size_t count, const double *widths,
                                         BreitEstimate *estimates)
{
    BreitLoop loop;
    if (breit_scene_get_loop(scene, &loop, NULL))
        breit_loop_ratio_over_widths(&loop, query->tolerance, count, widths, estimates);
}
