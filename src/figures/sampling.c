#include "figures/sampling.h"

#include "figures/plot-settings.h"
#include "physics/error.h"
#include "scene/key-names.h"

double breit_decade_below(double value)
{
    return pow(10, floor(log10(value) + 1e-9));
}

double breit_decade_above(double value)
{
    return pow(10, ceil(log10(value) - 1e-9));
}

double breit_round_up(double value)
{
    static const double tenths[] = {10, 15, 20, 30, 40, 50, 60, 80, 100};
    if (!(value > 0))
        return 1;
    double decade = breit_decade_below(value);
    size_t i = 0;
    while (i + 1 < G_N_ELEMENTS(tenths) && tenths[i] * decade / 10 < value * (1 - 1e-9))
        i++;
    return tenths[i] * decade / 10;
}

static gboolean is_logarithmic(const BreitAxis *axis, BreitScale scale)
{
    return scale == BREIT_SCALE_DEFAULT ? axis->log : scale == BREIT_SCALE_LOG;
}

static BreitSampling span(BreitPlotJob *job, gboolean vertical, double from, double to,
                          gboolean logarithmic)
{
    BreitFigure *figure = job->figure;
    BreitAxis *axis = vertical ? &figure->y : &figure->x;
    const BreitAxisViewport *viewport = vertical ? &figure->viewport.y : &figure->viewport.x;
    axis->log = logarithmic;
    BreitSampling sampling = {
        .from = from,
        .to = to,
        .log_x = is_logarithmic(axis, viewport->scale),
        .log_y = is_logarithmic(&figure->y, figure->viewport.y.scale),
    };

    double min = breit_scene_get_plot_number(job->scene, job->plot->name,
                                             vertical ? KEY_PLOT_Y_MIN : KEY_PLOT_X_MIN);
    double max = breit_scene_get_plot_number(job->scene, job->plot->name,
                                             vertical ? KEY_PLOT_Y_MAX : KEY_PLOT_X_MAX);
    BreitRange asked = {isnan(min) ? from : min, isnan(max) ? to : max};
    if (breit_range_is_set(asked) && !(sampling.log_x && asked.max <= 0)) {
        sampling.from = asked.min;
        sampling.to = asked.max;
    }
    if (sampling.log_x && sampling.from <= 0)
        sampling.from = breit_decade_below(sampling.to) / 100;

    /* A whole range is the viewport's, which leaves the plot's own to go back to. */
    gboolean zoomed = breit_range_is_set(viewport->range);
    axis->min = zoomed ? from : sampling.from;
    axis->max = zoomed ? to : sampling.to;
    return sampling;
}

BreitSampling breit_job_span(BreitPlotJob *job, double from, double to, gboolean logarithmic)
{
    return span(job, FALSE, from, to, logarithmic);
}

BreitSampling breit_job_span_y(BreitPlotJob *job, double from, double to, gboolean logarithmic)
{
    return span(job, TRUE, from, to, logarithmic);
}

BreitCurve *breit_curve_new_grid(const BreitSampling *sampling, size_t count, double crowding)
{
    BreitCurve *curve = breit_curve_new(count);
    double from = sampling->from;
    double to = sampling->to;
    for (size_t i = 0; i < count; i++) {
        double t = (double)i / (double)(count - 1);
        curve->x[i] =
            sampling->log_x ? from * pow(to / from, t) : from + (to - from) * pow(t, crowding);
        curve->y[i] = NAN;
    }
    curve->x[count - 1] = to;
    return curve;
}

BreitCurve *breit_curve_new_level(const BreitSampling *sampling, double value)
{
    return breit_curve_new_from((double[]){sampling->from, sampling->to}, (double[]){value, value},
                                2);
}

double breit_curve_top(const BreitCurve *curve)
{
    double top = 0;
    for (size_t i = 0; i < curve->n; i++)
        top = fmax(top, curve->y_high ? fmax(curve->y[i], curve->y_high[i]) : curve->y[i]);
    return top;
}

gboolean breit_curve_has_values(const BreitCurve *curve, size_t at_least)
{
    size_t count = 0;
    for (size_t i = 0; i < curve->n && count < at_least; i++)
        count += isfinite(curve->y[i]) ? 1 : 0;
    return count >= at_least;
}

const char *breit_nothing_in_range(void)
{
    return _("The curve has no value in this range of the axis. Choose another range.");
}

BreitCurve *breit_curve_or_cause(BreitCurve *curve, GError *cause, GError **error)
{
    if (breit_curve_has_values(curve, 2)) {
        g_clear_error(&cause);
        return curve;
    }
    breit_curve_unref(curve);
    if (cause)
        g_propagate_error(error, cause);
    else
        g_set_error_literal(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                            breit_nothing_in_range());
    return NULL;
}
