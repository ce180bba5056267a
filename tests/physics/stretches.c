#include "stretches.h"

#include <float.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <math.h>

#define INTERVALS 400

/* ∫f over consecutive points, each stretch to 1e-11 of itself or of `scale`. */
static BreitEstimate integrate_stretches(double (*f)(double, void *), void *data, size_t count,
                                         const double *points, double scale)
{
    gsl_set_error_handler_off();
    gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(INTERVALS);
    BreitEstimate sum = {0, 0};
    for (size_t i = 0; i + 1 < count; i++) {
        BreitEstimate part;
        gsl_integration_qag(&(gsl_function){f, data}, points[i], points[i + 1],
                            1e-13 * scale + DBL_MIN, 1e-11, INTERVALS, GSL_INTEG_GAUSS31, workspace,
                            &part.value, &part.error);
        sum = breit_estimate_sum(sum, part);
    }
    gsl_integration_workspace_free(workspace);
    return sum;
}

BreitEstimate stretches_integrate(double (*f)(double, void *), void *data, size_t count,
                                  const double *points, double *scale)
{
    for (size_t i = 0; i < count; i++)
        *scale = fmax(*scale, fabs(f(points[i], data)));
    return integrate_stretches(f, data, count, points, *scale);
}
