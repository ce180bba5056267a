#include "plot/layout/hold.h"

#include <math.h>

/* In parts of the held axis. */
#define LEAST_WIDTH 0.3
#define MOST_WIDTH 2.0
#define LEAST_HEIGHT 0.2
#define LEAST_STEADY_HEIGHT 0.06
/* In parts of the fitted axis: room to go on growing, so that one refit lasts a while. */
#define RESERVE 0.35

static BreitRange fractions_of(BreitSpan span, BreitRange range)
{
    return (BreitRange){breit_span_fraction(span, range.min), breit_span_fraction(span, range.max)};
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
