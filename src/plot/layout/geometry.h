/* Rectangles on a surface, and the map between an axis and its values. */
#pragma once

#include "plot/viewport.h"

typedef struct {
    double x, y;
} BreitXy;

typedef struct {
    double x, y, width, height;
} BreitRect;

typedef struct {
    double left, top, right, bottom;
} BreitMargins;

/* An axis as it is shown. */
typedef struct {
    BreitRange range;
    gboolean log;
} BreitSpan;

/* 0 at the start of the axis and 1 at its end. On a log axis, 0 and below give −∞. */
double breit_span_fraction(BreitSpan span, double value);
double breit_span_value(BreitSpan span, double fraction);
/* The span between two fractions, kept wide enough and small enough for doubles to draw. */
BreitSpan breit_span_part(BreitSpan span, double from, double to);
/* The setting of a viewport that shows exactly this span. */
BreitAxisViewport breit_span_to_viewport(BreitSpan span);
/* Widens or narrows a span that doubles could not draw. */
BreitSpan breit_span_drawable(BreitSpan span);

static inline double breit_rect_right(BreitRect rect)
{
    return rect.x + rect.width;
}

static inline double breit_rect_bottom(BreitRect rect)
{
    return rect.y + rect.height;
}

BreitRect breit_rect_grown(BreitRect rect, double by_x, double by_y);
BreitRect breit_rect_inset(BreitRect rect, BreitMargins margins);
gboolean breit_rect_holds_point(BreitRect rect, double x, double y);
gboolean breit_rect_holds(BreitRect outer, BreitRect inner);
gboolean breit_rect_overlaps(BreitRect a, BreitRect b);
/* `rect`, moved as little as it takes to lie within `bounds`. */
BreitRect breit_rect_moved_into(BreitRect rect, BreitRect bounds);
/* A rectangle of this size within `bounds`: 0 puts it at the left or top, 1 at the other end. */
BreitRect breit_rect_aligned(BreitRect bounds, double width, double height, BreitXy alignment);

/* To the nearest point between `from` and `to`. */
double breit_squared_distance_to_line(BreitXy point, BreitXy from, BreitXy to);
