#include "numerics/estimate.h"

#include <float.h>
#include <math.h>

BreitEstimate breit_estimate_sum(BreitEstimate a, BreitEstimate b)
{
    double rounding = DBL_EPSILON * (fabs(a.value) + fabs(b.value));
    return (BreitEstimate){a.value + b.value, a.error + b.error + rounding};
}

BreitEstimate breit_estimate_scaled(BreitEstimate a, double factor)
{
    double value = a.value * factor;
    return (BreitEstimate){value, a.error * fabs(factor) + 4 * DBL_EPSILON * fabs(value)};
}

BreitEstimate breit_estimate_ratio(BreitEstimate numerator, BreitEstimate denominator)
{
    double value = numerator.value / denominator.value;
    double error = (numerator.error + fabs(value) * denominator.error) / fabs(denominator.value);
    return (BreitEstimate){value, error + DBL_EPSILON * fabs(value)};
}
