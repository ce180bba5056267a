#include "numerics/adaptive.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <math.h>

#define INTERVALS 200
#define ABSOLUTE_TOLERANCE 1e-13
#define RELATIVE_TOLERANCE 1e-11

/* ln x is cut into stretches of this length. */
#define STRETCH 6.0

/* Over this much of ln x, the slowest tail, 1/√x, falls below the rounding error. */
#define TAIL_LENGTH 76.0

G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_integration_workspace, gsl_integration_workspace_free)

static gpointer turn_handler_off(G_GNUC_UNUSED gpointer unused)
{
    gsl_set_error_handler_off();
    return NULL;
}

void breit_silence_gsl(void)
{
    static GOnce once = G_ONCE_INIT;
    g_once(&once, turn_handler_off, NULL);
}

static double in_logarithm(double t, void *data)
{
    double x = exp(t);
    return x * GSL_FN_EVAL((gsl_function *)data, x);
}

/* A rounding complaint still comes with a true error estimate. */
static gboolean add_part(int status, BreitEstimate part, BreitEstimate *sum)
{
    *sum = breit_estimate_sum(*sum, part);
    return (status == GSL_SUCCESS || status == GSL_EROUND) && isfinite(part.value);
}

gboolean breit_adaptive_add(BreitFunction f, gpointer data, double scale, double length,
                            double reach, BreitEstimate *sum)
{
    breit_silence_gsl();
    g_autoptr(gsl_integration_workspace) workspace = gsl_integration_workspace_alloc(INTERVALS);
    gsl_function plain = {f, data};
    gsl_function logarithmic = {in_logarithm, &plain};
    double start = 1e-9 * fmin(scale, length);
    BreitEstimate part;

    int status = gsl_integration_qags(&plain, 0, start, ABSOLUTE_TOLERANCE, RELATIVE_TOLERANCE,
                                      INTERVALS, workspace, &part.value, &part.error);
    if (!add_part(status, part, sum))
        return FALSE;

    double from = log(start);
    double end = isfinite(length) ? log(length) : log(reach) + TAIL_LENGTH;
    while (from < end) {
        /* Beyond the reach there is nothing left to miss. */
        double to = from > log(reach) ? end : fmin(from + STRETCH, end);
        status =
            gsl_integration_qag(&logarithmic, from, to, ABSOLUTE_TOLERANCE, RELATIVE_TOLERANCE,
                                INTERVALS, GSL_INTEG_GAUSS31, workspace, &part.value, &part.error);
        if (!add_part(status, part, sum))
            return FALSE;
        from = to;
    }
    return TRUE;
}
