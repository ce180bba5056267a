#include "physics/coupling.h"

#include <math.h>

#define MAX_ITERATIONS 30
#define MIN_RELATIVE_WIDTH 1e-12
#define MAX_RELATIVE_WIDTH 4

static gboolean follows_couplings(const BreitLine *line)
{
    return line->width_from_couplings && !line->measured && breit_line_width(line) > 0;
}

/* FALSE if the width leaves its range. */
static gboolean scale_width(BreitLine *line, double squared_factor)
{
    if (!follows_couplings(line))
        return TRUE;
    double width = squared_factor * breit_line_width(line);
    *line = breit_line_with_width(line, fmax(width, MIN_RELATIVE_WIDTH * line->mass));
    return width <= MAX_RELATIVE_WIDTH * line->mass;
}

/* a_μ with all couplings times √squared_factor, or NAN. */
static double scaled_amu(BreitLoop loop, double squared_factor, double tolerance)
{
    BreitLoopResult result;
    if (!scale_width(&loop.boson, squared_factor) || !scale_width(&loop.fermion, squared_factor) ||
        (loop.has_goldstone && !scale_width(&loop.goldstone, squared_factor)) ||
        !breit_loop_amu(&loop, tolerance, &result, NULL))
        return NAN;
    return squared_factor * result.total.value;
}

/*
 * Solves ln(a_μ/target) = 0 for u = ln(factor²) by the secant method. The width changes a_μ slowly,
 * so the slope is near 1, which makes the first step.
 */
static double solve(const BreitLoop *loop, double tolerance, double target, double guess)
{
    double u = log(guess);
    double slope = 1;
    double miss = log(scaled_amu(*loop, guess, tolerance) / target);
    for (int i = 0; i < MAX_ITERATIONS && isfinite(miss); i++) {
        double step = -miss / slope;
        if (fabs(step) < 10 * tolerance)
            return exp(u + step);
        u += step;
        double next = log(scaled_amu(*loop, exp(u), tolerance) / target);
        slope = fmax((next - miss) / step, 0.1);
        miss = next;
    }
    return NAN;
}

gboolean breit_loop_find_coupling_factors(const BreitLoop *loop, double tolerance, size_t count,
                                          const double *targets, double *factors, GError **error)
{
    BreitLoopResult now;
    if (!breit_loop_amu(loop, tolerance, &now, error))
        return FALSE;
    gboolean implicit = follows_couplings(&loop->boson) || follows_couplings(&loop->fermion) ||
                        (loop->has_goldstone && follows_couplings(&loop->goldstone));
    for (size_t i = 0; i < count; i++) {
        double squared = targets[i] / now.total.value;
        if (!(squared > 0) || !isfinite(squared))
            squared = 0;
        else if (implicit)
            squared = solve(loop, tolerance, targets[i], squared);
        factors[i] = sqrt(squared);
    }
    return TRUE;
}
