/* ρ(s) on log-log axes, with the power of its tail. */
#include "figures/line-case.h"
#include "figures/plots/draw.h"
#include "plot/text/markup.h"

/* The line that shows the slope lies this far below the curve, which would hide it. */
#define GUIDE_OFFSET 0.2

/* "$\propto s^{-3/2}$" */
static char *describe_power(double power)
{
    if (fmod(fabs(power), 1) == 0.5)
        return g_strdup_printf("$\\propto s^{%d/2}$", (int)(2 * power));
    g_autofree char *number = breit_markup_number(power, 3);
    return g_strdup_printf("$\\propto s^{%s}$", number);
}

/* `factor` times the power law through ρ at `anchor`, from `from` on. Both are values of s. */
static BreitCurve *power_law(const BreitLineCase *shown, double power, double factor, double anchor,
                             double from)
{
    BreitSampling range = shown->axis.sampling;
    range.from = fmin(breit_energy_axis_to_x(&shown->axis, from), range.to);
    BreitCurve *curve = breit_curve_new_grid(&range, 33, 2);
    for (size_t i = 0; i < curve->n; i++) {
        double s = breit_energy_axis_to_s(&shown->axis, curve->x[i]);
        double y = factor * breit_line_case_rho(anchor, shown) * pow(s / anchor, power);
        curve->y[i] = isfinite(y) ? y : NAN;
    }
    return curve;
}

static void draw_guides(BreitPlotJob *job, const BreitLineCase *shown, double power)
{
    double peak = shown->line.mass * shown->line.mass;
    double start = 9 * peak;
    double far = 1e4 * fmax(breit_spectrum_tail_start(shown->spectrum), peak);
    g_autoptr(BreitCurve) slope = power_law(shown, power, GUIDE_OFFSET, far, start);
    g_autofree char *label = describe_power(power);
    breit_job_add_guide(job, "slope", label, slope, BREIT_COLOUR_INK, BREIT_DASH_DOTTED)->outside =
        TRUE;
    if (power < -1) {
        g_autoptr(BreitCurve) border = power_law(shown, -1, 1, start, start);
        breit_job_add_guide(job, "borderline", _("$\\propto s^{-1}$, which would diverge"), border,
                            BREIT_COLOUR_GREY, BREIT_DASH_DASHED)
            ->outside = TRUE;
    }
}

static gboolean draw_tail(BreitPlotJob *job, const BreitLineCase *shown,
                          G_GNUC_UNUSED GError **error)
{
    const BreitCase *item = shown->item;
    if (breit_line_is_narrow(&shown->line)) {
        breit_job_add_delta(job, shown);
        if (item->own)
            breit_job_explain(job, _("A narrow line has no tail. Give it a width."));
        return TRUE;
    }

    double power = breit_spectrum_tail_power(shown->spectrum);
    g_autoptr(BreitCurve) curve =
        breit_energy_axis_sample_line(&shown->axis, &shown->line, breit_line_case_rho, shown);
    gboolean has_guide = item->own && job->cases->len == 1;
    g_autofree char *remark = isfinite(power) && !has_guide ? describe_power(power) : NULL;
    breit_job_add_case(job, item, BREIT_SERIES_LINE, curve, "$\\rho(s)$",
                       remark ? remark : breit_line_case_remark(shown));
    breit_job_add_delta(job, shown);
    if (has_guide && isfinite(power))
        draw_guides(job, shown, power);
    return TRUE;
}

void breit_draw_tail(BreitPlotJob *job)
{
    job->figure->y.log = TRUE;
    job->figure->y.decades = breit_job_decades_of_peak(job, job->line) + 12;
    breit_job_draw_lines(job, &(BreitLinePlot){.line = job->line,
                                               .reach = breit_reach_tail,
                                               .logarithmic = TRUE,
                                               .shows_divergence = TRUE,
                                               .density = "\\rho(s)",
                                               .draw = draw_tail});
}
