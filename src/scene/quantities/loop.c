#include "scene/quantities/compute.h"

#include "scene/scene-physics.h"

#include <math.h>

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

static void over_widths(const BreitLoop *loop, const BreitQuery *query, size_t count,
                        const double *widths, BreitEstimate unit, BreitEstimate *estimates)
{
    if (loop->boson.measured != NULL)
        return;
    breit_loop_width_curve(loop, query->tolerance, count, widths, estimates, NULL);
    for (size_t i = 0; i < count; i++)
        estimates[i] =
            widths[i] > 0 ? breit_estimate_ratio(estimates[i], unit) : (BreitEstimate){NAN, NAN};
}

void breit_compute_amu_over_widths(const BreitScene *scene, const BreitQuery *query, size_t count,
                                   const double *widths, BreitEstimate *estimates)
{
    BreitLoop loop;
    if (breit_scene_get_loop(scene, &loop, NULL))
        over_widths(&loop, query, count, widths, (BreitEstimate){1, 0}, estimates);
}

void breit_compute_amu_ratio_over_widths(const BreitScene *scene, const BreitQuery *query,
                                         size_t count, const double *widths,
                                         BreitEstimate *estimates)
{
    BreitLoop loop;
    BreitLoopResult without;
    if (!breit_scene_get_loop(scene, &loop, NULL))
        return;
    if (loop.g == 0 && loop.g5 == 0)
        loop.g = 1;
    BreitLoop narrow = breit_loop_narrowed(&loop);
    if (breit_loop_amu(&narrow, query->tolerance, &without, NULL) &&
        fabs(without.total.value) > fmax(without.total.error, 1e-200))
        over_widths(&loop, query, count, widths, without.total, estimates);
}
