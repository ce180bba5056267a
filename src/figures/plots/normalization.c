/* The integral of ρ up to s. */
#include "figures/line-case.h"
#include "figures/plots/draw.h"

/* The slope of the running integral on a logarithmic axis. */
static double slope(double s, gconstpointer shown)
{
    return s * breit_line_case_rho(s, shown);
}

static BreitCurve *step_at_mass(const BreitLineCase *shown)
{
    const BreitSampling *range = &shown->axis.sampling;
    double at = breit_line_case_peak(shown);

    return breit_curve_new_from((double[]){fmin(range->from, at), at, at, fmax(range->to, at)},
                                (double[]){0, 0, 1, 1}, 4);
}

/* The integral is taken in one pass, over points that follow its slope. */
static BreitCurve *running_integral(const BreitLineCase *shown)
{
    BreitEnergyAxis axis = shown->axis;
    axis.sampling.first_points = 65;
    axis.sampling.tolerance = 4e-3;
    axis.sampling.log_y = FALSE;
    BreitCurve *curve = breit_energy_axis_sample_line(&axis, &shown->line, slope, shown);

    g_autofree double *s = g_new(double, curve->n);
    for (size_t i = 0; i < curve->n; i++)
        s[i] = fmax(breit_energy_axis_to_s(&axis, curve->x[i]), 0);
    breit_spectrum_running_integral(shown->spectrum, curve->n, s, curve->y);
    return curve;
}

static gboolean draw_integral(BreitPlotJob *job, const BreitLineCase *shown,
                              G_GNUC_UNUSED GError **error)
{
    g_autoptr(BreitCurve) curve =
        breit_line_is_narrow(&shown->line) ? step_at_mass(shown) : running_integral(shown);
    const char *remark = breit_spectrum_is_normalized(shown->spectrum) ? NULL : _("diverges");
    breit_job_add_case(job, shown->item, BREIT_SERIES_LINE, curve, remark ? "$Z = 1$" : NULL,
                       remark);
    return TRUE;
}

void breit_draw_normalization(BreitPlotJob *job)
{
    breit_axis_set_label(&job->figure->y, "$\\int_0^s \\rho(s')\\,ds'$", NULL);
    job->figure->y.include_zero = TRUE;
    job->figure->y.decades = 6;
    breit_figure_add_mark(job->figure, BREIT_MARK_HORIZONTAL, 1, NULL)->fitted = TRUE;
    breit_job_draw_lines(job, &(BreitLinePlot){.line = job->line,
                                               .reach = breit_reach_tail,
                                               .logarithmic = TRUE,
                                               .shows_divergence = TRUE,
                                               .draw = draw_integral});
}
