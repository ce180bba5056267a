#include "plot/layout/fit.h"

#include <math.h>

#define PADDING 0.06
#define FLAT 1e-9 /* a smaller relative spread is rounding noise */
/* For an axis that was made for a linear scale, where a threshold's edge may reach any depth. */
#define SWITCHED_LOG_DECADES 8

typedef struct {
    BreitBounds bounds;
    double padding_before, padding_after;
    gboolean rises; /* something stands on zero and reaches the top, wherever that is */
} Extent;

static void include_series_x(Extent *extent, const BreitSeries *series)
{
    breit_bounds_merge(&extent->bounds, breit_curve_x_bounds(series->curve));
    if (series->kind == BREIT_SERIES_POINTS || series->kind == BREIT_SERIES_SPIKES)
        extent->padding_before = extent->padding_after = 0.025;
    if (series->kind == BREIT_SERIES_BARS) {
        breit_bounds_add(&extent->bounds, 0);
        extent->padding_before = extent->padding_after = 0.22;
    }
}

static void include_series_y(Extent *extent, const BreitSeries *series, BreitRange x)
{
    BreitCurve *curve = series->curve;
    breit_bounds_merge(&extent->bounds, breit_curve_y_bounds(curve, x));
    if (series->kind == BREIT_SERIES_SPIKES) {
        breit_bounds_add(&extent->bounds, 0);
        extent->rises = TRUE;
    } else if (series->kind != BREIT_SERIES_POINTS) {
        breit_bounds_add(&extent->bounds, breit_curve_value_at(curve, x.min));
        breit_bounds_add(&extent->bounds, breit_curve_value_at(curve, x.max));
    }
}

static void include_figure(Extent *extent, const BreitFigure *figure, const BreitViewport *viewport,
                           BreitMarkDirection direction, BreitRange x)
{
    gboolean is_x = direction == BREIT_MARK_VERTICAL;
    const BreitMapGrid *grid = figure->map.grid;
    if (grid != NULL) {
        for (size_t i = 0; i < (is_x ? grid->nx : grid->ny); i++)
            breit_bounds_add(&extent->bounds, (is_x ? grid->x : grid->y)[i]);
        return;
    }
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitSeries *series = figure->series->pdata[i];
        if (series->outside || breit_viewport_hides(viewport, series->id))
            continue;
        if (is_x)
            include_series_x(extent, series);
        else
            include_series_y(extent, series, x);
    }
    for (guint i = 0; i < figure->marks->len; i++) {
        const BreitMark *mark = figure->marks->pdata[i];
        if (mark->fitted && mark->direction == direction) {
            breit_bounds_add(&extent->bounds, mark->from);
            breit_bounds_add(&extent->bounds, mark->to);
        }
    }
    if (figure->dot.shown && (is_x || (figure->dot.x >= x.min && figure->dot.x <= x.max)))
        breit_bounds_add(&extent->bounds, is_x ? figure->dot.x : figure->dot.y);
}

static Extent measure(const BreitFigure *figure, const BreitViewport *viewport,
                      const GPtrArray *companions, BreitMarkDirection direction, BreitRange x)
{
    Extent extent = {.bounds = breit_bounds_empty()};
    include_figure(&extent, figure, viewport, direction, x);
    for (guint i = 0; companions != NULL && i < companions->len; i++)
        include_figure(&extent, companions->pdata[i], viewport, direction, x);
    return extent;
}

static BreitRange around(double value, gboolean log)
{
    if (log)
        return (BreitRange){value / 3, value * 3};
    if (value == 0)
        return (BreitRange){-1, 1};
    return (BreitRange){value - 0.1 * fabs(value), value + 0.1 * fabs(value)};
}

static BreitRange data_range(const BreitAxis *axis, const Extent *extent, gboolean log)
{
    if (!log)
        return (BreitRange){extent->bounds.min, extent->bounds.max};
    double decades = axis->decades > 0 ? axis->decades
                     : axis->log       ? INFINITY
                                       : SWITCHED_LOG_DECADES;
    return (BreitRange){fmax(extent->bounds.least_positive, extent->bounds.max * pow(10, -decades)),
                        extent->bounds.max};
}

/* The data's range with its padding, which does not cross zero. */
static BreitRange padded_range(const BreitAxis *axis, const Extent *extent, gboolean log)
{
    BreitRange data = data_range(axis, extent, log);
    if (!(data.min <= data.max))
        return log ? (BreitRange){0.1, 10} : (BreitRange){0, 1};
    if (axis->include_zero && !log)
        data = (BreitRange){fmin(data.min, 0), fmax(data.max, 0)};
    if (data.min == 0 && data.max == 0)
        return (BreitRange){axis->include_zero || extent->rises ? 0 : -1, 1};
    if (data.max - data.min <= FLAT * fabs(data.max) && extent->padding_after >= PADDING)
        return around(data.max, log);
    if (data.min == data.max)
        return around(data.max, log);

    BreitSpan span = breit_span_drawable((BreitSpan){data, log});
    BreitRange range =
        breit_span_part(span, -extent->padding_before, 1 + extent->padding_after).range;
    if (data.min >= 0)
        range.min = fmax(range.min, 0);
    if (data.max <= 0)
        range.max = fmin(range.max, 0);
    return range;
}

static BreitSpan fit_axis(const BreitAxis *axis, const BreitAxisViewport *view,
                          const Extent *extent)
{
    gboolean log = view->scale == BREIT_SCALE_DEFAULT ? axis->log : view->scale == BREIT_SCALE_LOG;
    BreitRange chosen =
        breit_range_is_set(view->range) ? view->range : (BreitRange){axis->min, axis->max};
    if (isfinite(chosen.max) ? chosen.max <= 0
                             : extent->bounds.max <= 0 && isfinite(extent->bounds.max))
        log = FALSE;

    BreitRange range = padded_range(axis, extent, log);
    gboolean has_min = isfinite(chosen.min) && (!log || chosen.min > 0);
    gboolean has_max = isfinite(chosen.max);
    range = (BreitRange){has_min ? chosen.min : range.min, has_max ? chosen.max : range.max};
    if (!(range.min < range.max)) {
        BreitRange fallback = around(has_min ? range.min : range.max, log);
        range = (BreitRange){has_min && !has_max ? range.min : fallback.min,
                             has_max && !has_min ? range.max : fallback.max};
    }
    return breit_span_drawable((BreitSpan){range, log});
}

static BreitRange seen_part(const BreitAxis *axis, const Extent *extent, BreitSpan span)
{
    BreitRange data = data_range(axis, extent, span.log);
    if (!(data.min <= data.max))
        return (BreitRange){NAN, NAN};
    return (BreitRange){fmax(data.min, span.range.min), fmin(data.max, span.range.max)};
}

BreitSpan breit_fit_bounds(const BreitAxis *axis, BreitBounds bounds)
{
    if (bounds.min < bounds.max && bounds.max - bounds.min <= FLAT * fabs(bounds.max))
        bounds.min = bounds.least_positive = bounds.max;
    return fit_axis(axis, &(BreitAxisViewport){0}, &(Extent){.bounds = bounds});
}

BreitFit breit_fit(const BreitFigure *figure, const BreitViewport *viewport,
                   const GPtrArray *companions)
{
    BreitFit fit = {0};
    Extent x = measure(figure, viewport, companions, BREIT_MARK_VERTICAL, (BreitRange){0});
    fit.x = fit_axis(&figure->x, &viewport->x, &x);
    fit.x_data = seen_part(&figure->x, &x, fit.x);
    if (figure->categories->len > 0) {
        fit.y.range = fit.y_data = (BreitRange){-0.6, figure->categories->len - 0.4};
        fit.top_is_free = TRUE;
        return fit;
    }

    Extent y = measure(figure, viewport, companions, BREIT_MARK_HORIZONTAL, fit.x.range);
    y.padding_before = y.padding_after = figure->map.grid == NULL ? PADDING : 0;
    fit.y = fit_axis(&figure->y, &viewport->y, &y);
    fit.y_data = seen_part(&figure->y, &y, fit.y);
    fit.top_is_free = !breit_range_is_set(viewport->y.range) && !isfinite(figure->y.max);
    return fit;
}
