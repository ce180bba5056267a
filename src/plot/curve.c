#include "plot/curve.h"

#include <math.h>
#include <string.h>

typedef struct {
    BreitCurve curve;
    gsize measured; /* for g_once_init_enter() */
    BreitBounds x, y;
} MeasuredCurve;

static double *new_gaps(size_t n)
{
    double *values = g_new(double, MAX(n, 1));
    for (size_t i = 0; i < n; i++)
        values[i] = NAN;
    return values;
}

BreitCurve *breit_curve_new(size_t n)
{
    BreitCurve *curve = &g_atomic_rc_box_new0(MeasuredCurve)->curve;
    curve->n = n;
    curve->x = new_gaps(n);
    curve->y = new_gaps(n);
    return curve;
}

BreitCurve *breit_curve_new_from(const double *x, const double *y, size_t n)
{
    BreitCurve *curve = breit_curve_new(n);
    if (n > 0) {
        memcpy(curve->x, x, n * sizeof *x);
        memcpy(curve->y, y, n * sizeof *y);
    }
    return curve;
}

void breit_curve_add_y_limits(BreitCurve *curve)
{
    g_return_if_fail(curve->y_low == NULL);
    curve->y_low = new_gaps(curve->n);
    curve->y_high = new_gaps(curve->n);
}

void breit_curve_add_x_limits(BreitCurve *curve)
{
    g_return_if_fail(curve->x_low == NULL);
    curve->x_low = new_gaps(curve->n);
    curve->x_high = new_gaps(curve->n);
}

BreitCurve *breit_curve_ref(BreitCurve *curve)
{
    return g_atomic_rc_box_acquire(curve);
}

static void clear_curve(gpointer data)
{
    BreitCurve *curve = data;
    g_free(curve->x);
    g_free(curve->y);
    g_free(curve->y_low);
    g_free(curve->y_high);
    g_free(curve->x_low);
    g_free(curve->x_high);
}

void breit_curve_unref(BreitCurve *curve)
{
    g_atomic_rc_box_release_full(curve, clear_curve);
}

static gboolean same_values(const double *a, const double *b, size_t n)
{
    return a == b || (a != NULL && b != NULL && memcmp(a, b, n * sizeof *a) == 0);
}

gboolean breit_curve_equal(const BreitCurve *a, const BreitCurve *b)
{
    return a->n == b->n && same_values(a->x, b->x, a->n) && same_values(a->y, b->y, a->n) &&
           same_values(a->y_low, b->y_low, a->n) && same_values(a->y_high, b->y_high, a->n) &&
           same_values(a->x_low, b->x_low, a->n) && same_values(a->x_high, b->x_high, a->n);
}

double breit_curve_value_at(const BreitCurve *curve, double x)
{
    for (size_t i = 0; i < curve->n; i++) {
        if (curve->x[i] == x)
            return isfinite(curve->y[i]) ? curve->y[i] : NAN;
        if (i + 1 == curve->n)
            break;
        double t = (x - curve->x[i]) / (curve->x[i + 1] - curve->x[i]);
        if (t > 0 && t < 1) {
            double y = curve->y[i] + t * (curve->y[i + 1] - curve->y[i]);
            return isfinite(y) ? y : NAN;
        }
    }
    return NAN;
}

BreitBounds breit_bounds_empty(void)
{
    return (BreitBounds){INFINITY, -INFINITY, INFINITY};
}

void breit_bounds_merge(BreitBounds *bounds, BreitBounds other)
{
    bounds->min = MIN(bounds->min, other.min);
    bounds->max = MAX(bounds->max, other.max);
    bounds->least_positive = MIN(bounds->least_positive, other.least_positive);
}

void breit_bounds_add(BreitBounds *bounds, double value)
{
    if (isfinite(value))
        breit_bounds_merge(bounds, (BreitBounds){value, value, value > 0 ? value : INFINITY});
}

static BreitBounds bounds_within(const BreitCurve *curve, const double *const columns[3],
                                 BreitRange x)
{
    BreitBounds bounds = breit_bounds_empty();
    for (int column = 0; column < 3 && columns[column] != NULL; column++) {
        for (size_t i = 0; i < curve->n; i++) {
            if (curve->x[i] >= x.min && curve->x[i] <= x.max)
                breit_bounds_add(&bounds, columns[column][i]);
        }
    }
    return bounds;
}

static BreitBounds y_bounds_within(const BreitCurve *curve, BreitRange x)
{
    return bounds_within(curve, (const double *const[]){curve->y, curve->y_low, curve->y_high}, x);
}

static const MeasuredCurve *measure(BreitCurve *curve)
{
    MeasuredCurve *whole = (MeasuredCurve *)curve;
    if (g_once_init_enter(&whole->measured)) {
        BreitRange all = {-G_MAXDOUBLE, G_MAXDOUBLE};
        whole->x = bounds_within(
            curve, (const double *const[]){curve->x, curve->x_low, curve->x_high}, all);
        whole->y = y_bounds_within(curve, all);
        g_once_init_leave(&whole->measured, 1);
    }
    return whole;
}

BreitBounds breit_curve_x_bounds(BreitCurve *curve)
{
    return measure(curve)->x;
}

BreitBounds breit_curve_y_bounds(BreitCurve *curve, BreitRange x)
{
    const MeasuredCurve *whole = measure(curve);
    return x.min <= whole->x.min && x.max >= whole->x.max ? whole->y : y_bounds_within(curve, x);
}
