/* ρ(s), with its δ function, its thresholds and the constant-width Breit–Wigner. */
#include "figures/line-case.h"
#include "figures/plots/draw.h"

static double constant_width_rho(double s, gconstpointer data)
{
    const BreitLineCase *shown = data;
    BreitPropagatorValue value = breit_constant_width_propagator(shown->line.mass, shown->width, s);
    return -shown->axis.scale * value.im.value / G_PI;
}

static gboolean draw_rho(BreitPlotJob *job, const BreitLineCase *shown,
                         G_GNUC_UNUSED GError **error)
{
    const BreitCase *item = shown->item;
    if (breit_line_is_narrow(&shown->line)) {
        breit_job_add_delta(job, shown);
        return TRUE;
    }

    g_autoptr(BreitCurve) rho =
        breit_energy_axis_sample_line(&shown->axis, &shown->line, breit_line_case_rho, shown);
    gboolean shaded = item->own && job->cases->len <= 3;
    breit_job_add_case(job, item, shaded ? BREIT_SERIES_AREA : BREIT_SERIES_LINE, rho, "$\\rho(s)$",
                       breit_line_case_remark(shown));
    breit_job_add_delta(job, shown);
    if (item->own)
        breit_job_mark_thresholds(job, &shown->axis, &shown->line);
    if (breit_line_case_has_constant_width(job, shown)) {
        g_autoptr(BreitCurve) constant =
            breit_energy_axis_sample_line(&shown->axis, &shown->line, constant_width_rho, shown);
        breit_job_add_constant_width(job, constant);
    }
    return TRUE;
}

void breit_draw_spectral(BreitPlotJob *job)
{
    job->figure->y.include_zero = TRUE;
    job->figure->y.log = breit_job_peak_is_needle(job, job->line);
    job->figure->y.decades = breit_job_decades_of_peak(job, job->line) + 2;
    breit_job_draw_lines(job, &(BreitLinePlot){.line = job->line,
                                               .reach = breit_reach_peak,
                                               .shows_divergence = TRUE,
                                               .density = "\\rho(s)",
                                               .draw = draw_rho});
}
