#pragma once

#include "physics/loop/loop.h"

/*
 * factors[i] is the common factor on the loop's couplings at which a_μ = targets[i]. The decay
 * couplings of a line whose width follows from them take the same factor, so that its width grows
 * with the factor's square.
 *
 * A factor is 0 where the target and the loop differ in sign, and NAN where a width would pass
 * 4 M. Refuses what breit_loop_amu() refuses.
 */
gboolean breit_loop_find_coupling_factors(const BreitLoop *loop, double tolerance, size_t count,
                                          const double *targets, double *factors, GError **error);
