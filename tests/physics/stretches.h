#pragma once

#include "numerics/estimate.h"

#include <stddef.h>

/*
 * ∫f over consecutive points by GSL's qag, each stretch to 1e-11 of itself or 1e-13 of `scale`,
 * which is first raised to the largest |f| at the points.
 */
BreitEstimate stretches_integrate(double (*f)(double, void *), void *data, size_t count,
                                  const double *points, double *scale);
