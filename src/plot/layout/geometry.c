#include "plot/layout/geometry.h"

#include <math.h>

#define LARGEST 1e300
#define SMALLEST 1e-280 /* the step between its finest ticks is still a normal double */
#define NARROWEST 1e-13 /* of the values' size: a few hundred doubles */
#define SLACK 1e-6

double breit_span_fraction(BreitSpan span, double value)
{
    BreitRange range = span.range;
    if (!span.log)
        return (value - range.min) / (range.max - range.min);
    if (value <= 0)
        return -INFINITY;
    /* Near one another, the logarithms would cancel. */
    if (range.max < 2 * range.min)
        return log(value / range.min) / log(range.max / range.min);
    return (log(value) - log(range.min)) / (log(range.max) - log(range.min));
}

double breit_span_value(BreitSpan span, double fraction)
{
    BreitRange range = span.range;
    if (fraction == 0 || fraction == 1)
        return fraction == 0 ? range.min : range.max;
    if (!span.log)
        return range.min + fraction * (range.max - range.min);
    if (range.max < 2 * range.min)
        return range.min * pow(range.max / range.min, fraction);
    return exp(log(range.min) + fraction * (log(range.max) - log(range.min)));
}

BreitSpan breit_span_drawable(BreitSpan span)
{
    double lowest = span.log ? SMALLEST : -LARGEST;
    double min = fmin(fmax(span.range.min, lowest), LARGEST);
    double max = fmin(fmax(span.range.max, lowest), LARGEST);
    double narrowest = fmax(NARROWEST * fmax(fabs(min), fabs(max)), span.log ? 0 : SMALLEST);
    span.range = (BreitRange){min, fmax(max, min + narrowest)};
    return span;
}

BreitSpan breit_span_part(BreitSpan span, double from, double to)
{
    span.range = (BreitRange){breit_span_value(span, from), breit_span_value(span, to)};
    return breit_span_drawable(span);
}

BreitAxisViewport breit_span_to_viewport(BreitSpan span)
{
    return (BreitAxisViewport){span.range, span.log ? BREIT_SCALE_LOG : BREIT_SCALE_LINEAR};
}

BreitRect breit_rect_grown(BreitRect rect, double by_x, double by_y)
{
    return (BreitRect){rect.x - by_x, rect.y - by_y, rect.width + 2 * by_x, rect.height + 2 * by_y};
}

BreitRect breit_rect_inset(BreitRect rect, BreitMargins margins)
{
    return (BreitRect){rect.x + margins.left, rect.y + margins.top,
                       fmax(rect.width - margins.left - margins.right, SLACK),
                       fmax(rect.height - margins.top - margins.bottom, SLACK)};
}

gboolean breit_rect_holds_point(BreitRect rect, double x, double y)
{
    return x >= rect.x - SLACK && x <= breit_rect_right(rect) + SLACK && y >= rect.y - SLACK &&
           y <= breit_rect_bottom(rect) + SLACK;
}

gboolean breit_rect_holds(BreitRect outer, BreitRect inner)
{
    return breit_rect_holds_point(outer, inner.x, inner.y) &&
           breit_rect_holds_point(outer, breit_rect_right(inner), breit_rect_bottom(inner));
}

gboolean breit_rect_overlaps(BreitRect a, BreitRect b)
{
    return a.x + SLACK < breit_rect_right(b) && b.x + SLACK < breit_rect_right(a) &&
           a.y + SLACK < breit_rect_bottom(b) && b.y + SLACK < breit_rect_bottom(a);
}

BreitRect breit_rect_moved_into(BreitRect rect, BreitRect bounds)
{
    rect.x = fmax(bounds.x, fmin(rect.x, breit_rect_right(bounds) - rect.width));
    rect.y = fmax(bounds.y, fmin(rect.y, breit_rect_bottom(bounds) - rect.height));
    return rect;
}

BreitRect breit_rect_aligned(BreitRect bounds, double width, double height, BreitXy alignment)
{
    return (BreitRect){bounds.x + alignment.x * (bounds.width - width),
                       bounds.y + alignment.y * (bounds.height - height), width, height};
}

double breit_squared_distance_to_line(BreitXy point, BreitXy from, BreitXy to)
{
    BreitXy way = {to.x - from.x, to.y - from.y};
    BreitXy off = {point.x - from.x, point.y - from.y};
    double part = (off.x * way.x + off.y * way.y) / (way.x * way.x + way.y * way.y);
    part = part > 0 ? MIN(part, 1) : 0;
    off = (BreitXy){off.x - part * way.x, off.y - part * way.y};
    return off.x * off.x + off.y * off.y;
}
