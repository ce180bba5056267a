#include "numerics/root.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_roots.h>

#define MOST_STEPS 200

G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_root_fsolver, gsl_root_fsolver_free)

double breit_find_root(BreitFunction f, gpointer data, double lower, double upper)
{
    breit_silence_gsl();
    g_autoptr(gsl_root_fsolver) solver = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
    gsl_function function = {f, data};
    int status = gsl_root_fsolver_set(solver, &function, lower, upper);

    for (int i = 0; status == GSL_SUCCESS && i < MOST_STEPS; i++) {
        status = gsl_root_fsolver_iterate(solver);
        if (gsl_root_test_interval(gsl_root_fsolver_x_lower(solver),
                                   gsl_root_fsolver_x_upper(solver), 0,
                                   2 * DBL_EPSILON) == GSL_SUCCESS)
            break;
    }
    return gsl_root_fsolver_root(solver);
}
