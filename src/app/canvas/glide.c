#include "app/canvas/glide.h"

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

void breit_glide_jump(BreitGlide *glide, BreitAxes axes)
{
    *glide = (BreitGlide){axes, axes, 0, FALSE};
}

BreitAxes breit_glide_advance(BreitGlide *glide, gint64 now)
{
    double time = (double)(now - glide->start) / DURATION;
    glide->moving = glide->moving && time < 1;
    if (!glide->moving)
        return glide->to;
    double eased = 1 - pow(1 - fmax(time, 0), 3);
    return (BreitAxes){between(glide->from.x, glide->to.x, eased),
                       between(glide->from.y, glide->to.y, eased)};
}

void breit_glide_aim(BreitGlide *glide, BreitAxes axes, gint64 now)
{
    if (breit_axes_equal(axes, glide->to))
        return;
    BreitAxes from = breit_glide_advance(glide, now);
    *glide = (BreitGlide){from, axes, now, from.x.log == axes.x.log && from.y.log == axes.y.log};
}
