/* The integral of ρ up to s. */
#include "figures/line-case.h"
#include "figures/plots/draw.h"
#include "plot/text/markup.h"

/* Relative; a δ function's step is drawn this steep. */
#define STEP_WIDTH 1e-12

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

/* Takes the curve, and returns its x with one more to each side of `at`. */
static BreitCurve *with_step(BreitCurve *curve, double at)
{
    size_t below = 0;
    while (below < curve->n && curve->x[below] < at * (1 - STEP_WIDTH))
        below++;
    if (below == 0 || below == curve->n)
        return curve;

    BreitCurve *stepped = breit_curve_new(curve->n + 2);
    memcpy(stepped->x, curve->x, below * sizeof *curve->x);
    stepped->n = below;
    stepped->x[stepped->n++] = at * (1 - STEP_WIDTH);
    stepped->x[stepped->n++] = at * (1 + STEP_WIDTH);
    for (size_t i = below; i < curve->n; i++)
        if (curve->x[i] > at * (1 + STEP_WIDTH))
            stepped->x[stepped->n++] = curve->x[i];
    breit_curve_unref(curve);
    return stepped;
}

/* What the δ function and the continuum each bring to the sum. */
static void show_budget(BreitPlotJob *job, const BreitLineCase *shown)
{
    BreitDelta delta = breit_spectrum_delta(shown->spectrum);
    if (delta.weight.value == 0 || breit_line_is_narrow(&shown->line))
        return;
    g_autofree char *step = breit_markup_number(delta.weight.value, 3);
    g_autofree char *rest =
        breit_markup_number(breit_spectrum_continuum_weight(shown->spectrum).value, 3);
    /* Translators: each %s is a number. */
    g_autofree char *label =
        g_strdup_printf(_("$\\delta$ function: $%s$, continuum: $%s$"), step, rest);
    g_autoptr(BreitCurve) level = breit_curve_new_level(&shown->axis.sampling, delta.weight.value);
    breit_job_add_guide(job, "budget", label, level, BREIT_COLOUR_INK, BREIT_DASH_DASHED);
}

/* The integral is taken in one pass, over points that follow its slope. */
static BreitCurve *running_integral(const BreitLineCase *shown)
{
    BreitEnergyAxis axis = shown->axis;
    axis.sampling.first_points = 65;
    axis.sampling.tolerance = 4e-3;
    axis.sampling.log_y = FALSE;
    BreitCurve *curve = breit_energy_axis_sample_line(&axis, &shown->line, slope, shown);
    double mass = breit_spectrum_delta(shown->spectrum).mass.value;
    if (isfinite(mass))
        curve = with_step(curve, breit_energy_axis_to_x(&axis, mass * mass));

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
    if (shown->item->own)
        show_budget(job, shown);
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
