/* The numbers behind a series. */
#pragma once

#include "plot/viewport.h"

/* `n` points in drawing order. A value that is not finite leaves a gap. Once a curve is in a
 * figure it must not change, so that any number of figures and threads can share it. */
typedef struct {
    size_t n;
    double *x;
    double *y;
    double *y_low, *y_high; /* the ends of error bars or the edges of a band; or NULL */
    double *x_low, *x_high; /* the edges of bins; or NULL */
} BreitCurve;

/* A curve whose x and y the caller fills in. */
BreitCurve *breit_curve_new(size_t n);
/* Copies `x` and `y`. */
BreitCurve *breit_curve_new_from(const double *x, const double *y, size_t n);
/* Allocate y_low and y_high, or x_low and x_high, all NaN, for the caller to fill in. */
void breit_curve_add_y_limits(BreitCurve *curve);
void breit_curve_add_x_limits(BreitCurve *curve);

BreitCurve *breit_curve_ref(BreitCurve *curve);
void breit_curve_unref(BreitCurve *curve);

/* Whether both hold the same numbers, bit for bit. */
gboolean breit_curve_equal(const BreitCurve *a, const BreitCurve *b);

/* y at `x`, linear between the first two neighbours that enclose it; NaN outside or in a gap. */
double breit_curve_value_at(const BreitCurve *curve, double x);

/* Of a set of finite values; min > max while it is empty. */
typedef struct {
    double min, max, least_positive;
} BreitBounds;

BreitBounds breit_bounds_empty(void);
/* A value that is not finite changes nothing. */
void breit_bounds_add(BreitBounds *bounds, double value);
void breit_bounds_merge(BreitBounds *bounds, BreitBounds other);

/* With the bins, and with the error bars of the points within `x`. The curve remembers the bounds
 * of all its points, so it must not change afterwards. */
BreitBounds breit_curve_x_bounds(BreitCurve *curve);
BreitBounds breit_curve_y_bounds(BreitCurve *curve, BreitRange x);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitCurve, breit_curve_unref)
