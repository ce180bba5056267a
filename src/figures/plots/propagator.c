/* The real and the imaginary part of Δ(s), beside the constant-width form. */
#include "figures/line-case.h"
#include "figures/plots/draw.h"

/* How far a δ function's pole is followed, in units of 1/M². */
#define POLE_HEIGHT 10

typedef struct {
    const BreitLineCase *shown;
    const BreitPropagator *propagator;
} Dispersive;

static double real_part(double s, gconstpointer data)
{
    const Dispersive *self = data;
    BreitPropagatorValue value;
    if (!breit_propagator_at(self->propagator, s, &value, NULL))
        return NAN;
    return self->shown->axis.scale * value.re.value;
}

static double imaginary_part(double s, gconstpointer shown)
{
    return -G_PI * breit_line_case_rho(s, shown);
}

static BreitPropagatorValue constant_width(const BreitLineCase *shown, double s)
{
    return breit_constant_width_propagator(shown->line.mass, shown->width, s);
}

static double constant_real_part(double s, gconstpointer data)
{
    const BreitLineCase *shown = data;
    return shown->axis.scale * constant_width(shown, s).re.value;
}

static double constant_imaginary_part(double s, gconstpointer data)
{
    const BreitLineCase *shown = data;
    return shown->axis.scale * constant_width(shown, s).im.value;
}

static double pole_height(const BreitLineCase *shown)
{
    double mass = shown->line.mass;
    return POLE_HEIGHT * shown->axis.scale / (mass > 0 ? mass * mass : 1);
}

/* The two branches about a δ function's pole, evenly and without the line that would join them. */
static BreitCurve *sample_pole(const Dispersive *self)
{
    const BreitEnergyAxis *axis = &self->shown->axis;
    double mass = breit_spectrum_delta(self->shown->spectrum).mass.value;
    double pole = breit_energy_axis_to_x(axis, mass * mass);
    BreitCurve *curve = breit_curve_new_grid(&axis->sampling, 600, 1);
    for (size_t i = 0; i < curve->n; i++) {
        double y = real_part(breit_energy_axis_to_s(axis, curve->x[i]), self);
        curve->y[i] = fabs(y) < 4 * pole_height(self->shown) ? y : NAN;
        if (i > 0 && curve->x[i - 1] < pole && curve->x[i] > pole)
            curve->y[i] = NAN;
    }
    return curve;
}

static gboolean draw_real(BreitPlotJob *job, const BreitLineCase *shown,
                          G_GNUC_UNUSED GError **error)
{
    BreitEnergyAxis axis = shown->axis;
    axis.overscan = FALSE;
    double s_max = fmax(fabs(breit_energy_axis_to_s(&axis, axis.sampling.to)),
                        fabs(breit_energy_axis_to_s(&axis, axis.sampling.from)));
    g_autoptr(BreitPropagator) propagator = breit_propagator_new(shown->spectrum, s_max);
    Dispersive self = {shown, propagator};

    gboolean narrow = breit_line_is_narrow(&shown->line);
    gboolean has_pole = breit_spectrum_delta(shown->spectrum).weight.value > 0;
    BreitLandmarks landmarks = {0};
    breit_landmarks_add_line(&landmarks, &axis, &shown->line);
    if (shown->line.measured)
        axis.sampling.first_points = 129;
    g_autoptr(BreitCurve) curve =
        has_pole ? sample_pole(&self)
                 : breit_energy_axis_sample(&axis, &landmarks, NULL, real_part, &self);
    breit_job_add_case(job, shown->item, BREIT_SERIES_LINE, curve,
                       narrow ? _("narrow") : _("spectral"), NULL)
        ->outside = has_pole;
    if (!shown->item->own)
        return TRUE;

    if (has_pole) {
        job->figure->y.max = pole_height(shown);
        job->figure->y.min = -pole_height(shown);
    }
    breit_figure_add_mark(job->figure, BREIT_MARK_HORIZONTAL, 0, NULL);
    breit_job_mark_thresholds(job, &axis, &shown->line);
    if (breit_line_case_has_constant_width(job, shown)) {
        g_autoptr(BreitCurve) constant =
            breit_energy_axis_sample_line(&axis, &shown->line, constant_real_part, shown);
        breit_job_add_constant_width(job, constant);
    }
    return TRUE;
}

static void shade_below_threshold(BreitPlotJob *job, const BreitLineCase *shown)
{
    BreitEnergyAxis axis = shown->axis;
    axis.overscan = FALSE;
    axis.sampling.to = fmin(
        axis.sampling.to, breit_energy_axis_to_x(&axis, breit_spectrum_threshold(shown->spectrum)));
    if (axis.sampling.to <= axis.sampling.from)
        return;
    g_autoptr(BreitCurve) curve =
        breit_energy_axis_sample_line(&axis, &shown->line, constant_imaginary_part, shown);
    BreitSeries *series =
        breit_job_add_guide(job, "spurious", _("spurious, below threshold"), curve,
                            breit_job_spare_colour(job, 0), BREIT_DASH_SOLID);
    series->kind = BREIT_SERIES_AREA;
    series->weight = 0;
    series->opacity = 3;
}

static gboolean draw_imaginary(BreitPlotJob *job, const BreitLineCase *shown,
                               G_GNUC_UNUSED GError **error)
{
    if (breit_line_is_narrow(&shown->line)) {
        const BreitSampling *range = &shown->axis.sampling;
        double at = breit_line_case_peak(shown);
        g_autoptr(BreitCurve) spike =
            breit_curve_new_from((double[]){fmin(range->from, at), at, at, at, fmax(range->to, at)},
                                 (double[]){0, 0, -pole_height(shown), 0, 0}, 5);
        breit_job_add_case(job, shown->item, BREIT_SERIES_LINE, spike, "$-\\pi\\,\\delta(s - M^2)$",
                           NULL);
        return TRUE;
    }
    g_autoptr(BreitCurve) curve =
        breit_energy_axis_sample_line(&shown->axis, &shown->line, imaginary_part, shown);
    breit_job_add_case(job, shown->item, BREIT_SERIES_LINE, curve, _("spectral"), NULL);
    BreitDelta delta = breit_spectrum_delta(shown->spectrum);
    if (delta.weight.value > 0) {
        double at = breit_energy_axis_to_x(&shown->axis, delta.mass.value * delta.mass.value);
        double depth = -G_PI * delta.weight.value * pole_height(shown) / POLE_HEIGHT;
        g_autoptr(BreitCurve) spike =
            breit_curve_new_from((double[]){at, at}, (double[]){0, depth}, 2);
        breit_job_add_part(job, shown->item, BREIT_SERIES_LINE, spike);
    }
    if (shown->item->own)
        breit_job_mark_thresholds(job, &shown->axis, &shown->line);
    if (breit_line_case_has_constant_width(job, shown)) {
        g_autoptr(BreitCurve) constant = breit_energy_axis_sample_line(
            &shown->axis, &shown->line, constant_imaginary_part, shown);
        breit_job_add_constant_width(job, constant);
        shade_below_threshold(job, shown);
    }
    return TRUE;
}

static void draw_part(BreitPlotJob *job, const char *symbol, BreitLineFunc draw)
{
    job->figure->y.include_zero = TRUE;
    breit_job_draw_lines(
        job, &(BreitLinePlot){
                 .line = job->line, .reach = breit_reach_peak, .density = symbol, .draw = draw});
}

void breit_draw_propagator_re(BreitPlotJob *job)
{
    draw_part(job, "\\Re\\Delta(s)", draw_real);
}

void breit_draw_propagator_im(BreitPlotJob *job)
{
    draw_part(job, "\\Im\\Delta(s)", draw_imaginary);
}
