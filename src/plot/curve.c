#include "plot/curve.h"

#include <math.h>
#include <string.h>

static double *new_gaps(size_t n)
{
    double *values = g_new(double, MAX(n, 1));
    for (size_t i = 0; i < n; i++)
        values[i] = NAN;
    return values;
}

BreitCurve *breit_curve_new(size_t n)
{
    BreitCurve *curve = g_atomic_rc_box_new0(BreitCurve);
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
