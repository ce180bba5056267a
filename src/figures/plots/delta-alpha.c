/* The hadronic running of α at space-like momenta, and the Z′ boson's shift of it. */
#include "figures/hadron-case.h"
#include "figures/parameter-line.h"
#include "figures/plots/draw.h"

#define POINTS 43

/* In GeV²; the axis ends above the mass of the Z. */
#define LOWEST_Q2 0.01
#define HIGHEST_Q2 3e4

static BreitCurve *make_curve(const BreitHvp *hvp, const BreitLine *boson,
                              const BreitSampling *sampling, GError **error)
{
    BreitSampling range = *sampling;
    range.from = fmax(range.from, 0);
    range.to = fmax(range.to, range.from);
    g_autoptr(BreitCurve) curve = breit_curve_new_grid(&range, POINTS, 3);
    for (size_t i = 0; i < POINTS; i++) {
        BreitHvpResult result;
        if (!breit_hvp_delta_alpha(hvp, boson, -curve->x[i], BREIT_PLOT_TOLERANCE, &result, error))
            return NULL;
        curve->y[i] = result.amu.value;
    }
    return g_steal_pointer(&curve);
}

static BreitCurve *make_standard(const BreitSampling *sampling, gpointer hvp, GError **error)
{
    return make_curve(hvp, NULL, sampling, error);
}

static gboolean draw_standard(BreitPlotJob *job, const BreitCase *item, gconstpointer sampling,
                              GError **error)
{
    BreitHvp hvp;
    if (!breit_job_case_has_own_cross_section(job, item))
        return TRUE;
    if (!breit_scene_get_hvp(item->scene, &hvp, error))
        return FALSE;
    g_autoptr(BreitScene) key = breit_scene_copy_without_zprime(item->scene);
    BreitCurveRecipe recipe = {"standard",    key, 1U << BREIT_GROUP_HVP, NULL, sampling,
                               make_standard, &hvp};
    g_autoptr(BreitCurve) curve = breit_job_make_curve(job, item, &recipe, error);
    if (curve)
        breit_job_add_cross_section_case(job, item, BREIT_SERIES_LINE, curve, NULL);
    return curve != NULL;
}

static gboolean draw_shift(BreitPlotJob *job, const BreitCase *item, gconstpointer sampling,
                           GError **error)
{
    BreitHvp hvp;
    BreitLine boson;
    if (!breit_scene_get_hvp(item->scene, &hvp, error) ||
        !breit_scene_get_zprime(item->scene, &boson, error))
        return FALSE;
    g_autoptr(BreitCurve) curve = make_curve(&hvp, &boson, sampling, error);
    if (curve)
        breit_job_add_case(job, item, BREIT_SERIES_LINE, curve, NULL, NULL);
    return curve != NULL;
}

static BreitSampling set_up_axes(BreitPlotJob *job, const char *label)
{
    BreitFigure *figure = job->figure;
    breit_axis_set_label(&figure->x, "$Q^2$", "GeV$^2$");
    breit_axis_set_label(&figure->y, label, NULL);
    figure->y.exponent = -4;
    figure->y.include_zero = TRUE;
    breit_figure_add_mark(figure, BREIT_MARK_VERTICAL, BREIT_Z_MASS * BREIT_Z_MASS, "$M_Z^2$");
    return breit_job_span(job, LOWEST_Q2, HIGHEST_Q2, TRUE);
}

void breit_draw_delta_alpha(BreitPlotJob *job)
{
    BreitHvp hvp;
    BreitSampling sampling = set_up_axes(job, "$\\Delta\\alpha(-Q^2)$");
    if (breit_scene_get_hvp(job->scene, &hvp, NULL))
        breit_job_show_range(job, breit_hvp_used_range(&hvp));
    breit_job_draw_cases(job, draw_standard, &sampling);
}

void breit_draw_delta_alpha_shift(BreitPlotJob *job)
{
    BreitSampling sampling = set_up_axes(job, "$\\delta\\Delta\\alpha(-Q^2)$");
    breit_job_show_parameters(job, "boson", BREIT_SHOW_LINE | BREIT_SHOW_EPSILON);
    breit_job_explain_zero_epsilon(job);
    breit_job_draw_cases(job, draw_shift, &sampling);
}
