#include "app/canvas/glide.h"

#include <math.h>

#define DURATION (260 * G_TIME_SPAN_MILLISECOND)
/* In parts of the held axis. */
#define LEAST_WIDTH 0.3
#define MOST_WIDTH 2.0
#define LEAST_HEIGHT 0.2
#define LEAST_STEADY_HEIGHT 0.06
/* In parts of the fitted axis: room to go on growing, so that one refit lasts a while. */
#define RESERVE 0.35

static gboolean spans_equal(BreitSpan a, BreitSpan b)
{
    return a.log == b.log && a.range.min == b.range.min && a.range.max == b.range.max;
}

gboolean breit_axes_equal(BreitAxes a, BreitAxes b)
{
    return spans_equal(a.x, b.x) && spans_equal(a.y, b.y);
}

static BreitRange fractions_of(BreitSpan span, BreitRange range)
{
    return (BreitRange){breit_span_fraction(span, range.min), breit_span_fraction(span, range.max)};
}

/* The width changes by equal factors in equal times, so a zoom by 10⁶ looks as even as one by 2. */
static BreitSpan between(BreitSpan from, BreitSpan to, double part)
{
    if (from.log != to.log || spans_equal(from, to))
        return to;
    BreitRange end = fractions_of(from, to.range);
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

/* A figure's own x range moves with what it shows, as with a peak. The held one serves while the
 * middle of that, and the dot, are well in sight. */
static gboolean x_still_serves(BreitSpan held, BreitSpan wanted, const BreitDot *dot)
{
    if (held.log != wanted.log)
        return FALSE;
    BreitRange place = fractions_of(held, wanted.range);
    double width = place.max - place.min;
    double middle = (place.min + place.max) / 2;
    gboolean wants_dot = dot->shown && dot->x >= wanted.range.min && dot->x <= wanted.range.max;
    if (wants_dot && (dot->x < held.range.min || dot->x > held.range.max))
        return FALSE;
    return width >= LEAST_WIDTH && width <= MOST_WIDTH && middle > 0.12 && middle < 0.9;
}

static BreitSpan hold_y(BreitSpan held, const BreitFit *fit, BreitHold hold)
{
    BreitRange place = fractions_of(held, fit->y.range);
    if (held.log != fit->y.log)
        return fit->y;
    if (!(fit->y_data.min <= fit->y_data.max))
        return held;

    gboolean below = fit->y_data.min < held.range.min;
    gboolean above = fit->y_data.max > held.range.max;
    double least = hold == BREIT_HOLD_STEADY ? LEAST_STEADY_HEIGHT : LEAST_HEIGHT;
    gboolean shrunk = hold != BREIT_HOLD_SWEEP && place.max - place.min < least;
    BreitSpan roomy = breit_span_part(fit->y, below ? -RESERVE : 0, above ? 1 + RESERVE : 1);
    if (fit->y.range.min >= 0)
        roomy.range.min = fmax(roomy.range.min, 0);
    if (fit->y.range.max <= 0)
        roomy.range.max = fmin(roomy.range.max, 0);
    if (shrunk)
        return roomy;
    held.range = (BreitRange){below ? roomy.range.min : held.range.min,
                              above ? roomy.range.max : held.range.max};
    return held;
}

BreitAxes breit_axes_hold(BreitAxes held, const BreitFigure *figure, const BreitViewport *viewport,
                          BreitHold hold)
{
    BreitSpan wanted = breit_fit(figure, viewport, NULL).x;
    gboolean chosen = breit_range_is_set(viewport->x.range);
    if (hold < BREIT_HOLD_X && (chosen || !x_still_serves(held.x, wanted, &figure->dot)))
        held.x = wanted;

    BreitViewport within = *viewport;
    within.x = breit_span_to_viewport(held.x);
    BreitFit fit = breit_fit(figure, &within, NULL);
    held.y = breit_range_is_set(viewport->y.range) ? fit.y : hold_y(held.y, &fit, hold);
    return held;
}
