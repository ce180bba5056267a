/* p²Δ(p²) at space-like momenta, which tends to ∫ρ ds = 1. */
#include "figures/line-case.h"
#include "figures/plots/draw.h"

static BreitRange reach(const BreitLine *line)
{
    BreitRange range = breit_reach_tail(line);
    return line->measured ? (BreitRange){range.max / 100, 30 * range.max}
                          : (BreitRange){range.min / 3, range.max};
}

/* Here s stands for −p². */
static double limit(double s, gconstpointer propagator)
{
    BreitPropagatorValue value;
    return breit_propagator_at(propagator, -s, &value, NULL) ? -s * value.re.value : NAN;
}

static BreitCurve *sample(const BreitSpectrum *spectrum, BreitEnergyAxis axis)
{
    axis.overscan = FALSE;
    axis.sampling.from = fmax(axis.sampling.from, 0);
    g_autoptr(BreitPropagator) propagator =
        breit_propagator_new(spectrum, fabs(breit_energy_axis_to_s(&axis, axis.sampling.to)));
    return breit_energy_axis_sample(&axis, &(BreitLandmarks){0}, NULL, limit, propagator);
}

static gboolean draw_limit(BreitPlotJob *job, const BreitLineCase *shown, GError **error)
{
    g_autoptr(BreitCurve) curve = sample(shown->spectrum, shown->axis);
    gboolean narrow = breit_line_is_narrow(&shown->line);
    breit_job_add_case(job, shown->item, BREIT_SERIES_LINE, curve,
                       narrow ? _("narrow") : _("broad"), NULL);
    if (!shown->item->own || narrow)
        return TRUE;

    BreitLine line = breit_line_narrowed(&shown->line);
    g_autoptr(BreitSpectrum) pole = breit_spectrum_new(&line, BREIT_PLOT_TOLERANCE, error);
    if (!pole)
        return FALSE;
    g_autoptr(BreitCurve) free_line = sample(pole, shown->axis);
    breit_job_add_guide(job, "narrow", _("narrow"), free_line, BREIT_COLOUR_INK, BREIT_DASH_DASHED);
    return TRUE;
}

void breit_draw_propagator_limit(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    breit_axis_set_label(&figure->y, "$p^2\\,\\Delta(p^2)$", NULL);
    figure->y.include_zero = TRUE;
    breit_figure_add_mark(figure, BREIT_MARK_HORIZONTAL, 1, NULL)->fitted = TRUE;
    breit_job_draw_lines(
        job, &(BreitLinePlot){
                 .line = job->line, .reach = reach, .logarithmic = TRUE, .draw = draw_limit});

    if (figure->abscissa == BREIT_ABSCISSA_ROOT)
        breit_axis_set_label(&figure->x, "$\\sqrt{-p^2}$", "GeV");
    else if (figure->x.unit)
        breit_axis_set_label(&figure->x, "$-p^2$", "GeV$^2$");
    else
        breit_axis_set_label(&figure->x, "$-p^2/M^2$", NULL);
}
