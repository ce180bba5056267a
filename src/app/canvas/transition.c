#include "app/canvas/transition.h"

#include <math.h>

#define DURATION (260 * G_TIME_SPAN_MILLISECOND)

static gboolean spans_equal(BreitSpan a, BreitSpan b)
{
    return a.log == b.log && a.range.min == b.range.min && a.range.max == b.range.max;
}

gboolean breit_axes_equal(BreitAxes a, BreitAxes b)
{
    return spans_equal(a.x, b.x) && spans_equal(a.y, b.y);
}

/* The width changes by equal factors in equal times, so a zoom by 10⁶ looks as even as one by 2. */
static BreitSpan between(BreitSpan from, BreitSpan to, double part)
{
    if (from.log != to.log || spans_equal(from, to))
        return to;
    BreitRange end = {breit_span_fraction(from, to.range.min),
                      breit_span_fraction(from, to.range.max)};
    double ratio = end.max - end.min;
    double way = fabs(ratio - 1) > 1e-6 ? (pow(ratio, part) - 1) / (ratio - 1) : part;
    return isfinite(way) ? breit_span_part(from, way * end.min, 1 + way * (end.max - 1)) : to;
}

void breit_transition_jump(BreitTransition *transition, BreitAxes axes)
{
    *transition = (BreitTransition){axes, axes, 0, FALSE};
}

BreitAxes breit_transition_advance(BreitTransition *transition, gint64 now)
{
    double time = (double)(now - transition->start) / DURATION;
    transition->moving = transition->moving && time < 1;
    if (!transition->moving)
        return transition->to;
    double eased = 1 - pow(1 - fmax(time, 0), 3);
    return (BreitAxes){between(transition->from.x, transition->to.x, eased),
                       between(transition->from.y, transition->to.y, eased)};
}

void breit_transition_aim(BreitTransition *transition, BreitAxes axes, gint64 now)
{
    if (breit_axes_equal(axes, transition->to))
        return;
    BreitAxes from = breit_transition_advance(transition, now);
    *transition =
        (BreitTransition){from, axes, now, from.x.log == axes.x.log && from.y.log == axes.y.log};
}
