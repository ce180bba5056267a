#include "physics/loop/coupling.h"

#include <math.h>

#define MAX_ITERATIONS 30
#define MIN_SLOPE 0.1
#define MIN_RELATIVE_WIDTH 1e-12
#define MAX_RELATIVE_WIDTH 4

/* In u = ln(factor²): how far the table reaches beyond its targets, and how far apart they may be.
 */
#define TABLE_POINTS 64
#define TABLE_MARGIN 1.0
#define TABLE_SPAN 4.0

static gboolean follows_couplings(const BreitLine *line)
{
    return line->width_from_couplings && !line->measured && !breit_line_is_narrow(line);
}

/* FALSE if the width leaves its range. */
static gboolean scale_width(BreitLine *line, double squared_factor)
{
    if (!follows_couplings(line))
        return TRUE;
    double width = squared_factor * breit_line_width(line);
    if (breit_line_keeps_closed_channels(line)) {
        for (size_t i = 0; i < line->channel_count; i++)
            line->channels[i].symmetry *= squared_factor;
    } else {
        *line = breit_line_with_width(line, fmax(width, MIN_RELATIVE_WIDTH * line->mass));
    }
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

/* A point of ln|a_μ| against u = ln(factor²), with the slope there. */
typedef struct {
    double u, log_amu, slope;
} Secant;

/*
 * Moves `at` towards a_μ = target by the secant method, and returns factor². The width changes a_μ
 * slowly, so the slope is near 1, and one target's last point is a good start for the next.
 */
static double solve(const BreitLoop *loop, double tolerance, double target, Secant *at)
{
    for (int i = 0; i < MAX_ITERATIONS; i++) {
        double step = (log(fabs(target)) - at->log_amu) / at->slope;
        if (fabs(step) < sqrt(tolerance) / 3)
            return exp(at->u + step);
        double amu = scaled_amu(*loop, exp(at->u + step), tolerance);
        if (!(amu / target > 0))
            break;
        double next = log(fabs(amu));
        *at = (Secant){at->u + step, next, fmax((next - at->log_amu) / step, MIN_SLOPE)};
    }
    return NAN;
}

/* ln|a_μ| at even steps of u, from one rule for all widths; NAN where that does not serve. */
typedef struct {
    double first, step;
    double log_amu[TABLE_POINTS];
} Table;

/* Around the u that the targets would need if a_μ/factor² stayed at `guess`. */
static void tabulate(const BreitLoop *loop, double tolerance, double guess, size_t count,
                     const double *targets, Table *table)
{
    double least = INFINITY, most = -INFINITY, widths[TABLE_POINTS];
    BreitEstimate amu[TABLE_POINTS];
    for (size_t i = 0; i < count; i++) {
        least = fmin(least, targets[i] / guess > 0 ? log(targets[i] / guess) : NAN);
        most = fmax(most, targets[i] / guess > 0 ? log(targets[i] / guess) : NAN);
    }

    gboolean scales =
        !breit_line_keeps_closed_channels(&loop->boson) && !follows_couplings(&loop->fermion) &&
        !(loop->has_goldstone && follows_couplings(&loop->goldstone)) && most - least < TABLE_SPAN;
    double width = breit_line_width(&loop->boson);
    table->first = least - TABLE_MARGIN;
    table->step = (most - least + 2 * TABLE_MARGIN) / (TABLE_POINTS - 1);
    for (size_t i = 0; i < TABLE_POINTS; i++) {
        double ratio = exp(table->first + (double)i * table->step) * width / loop->boson.mass;
        widths[i] = scales && ratio >= MIN_RELATIVE_WIDTH && ratio <= MAX_RELATIVE_WIDTH
                        ? ratio * loop->boson.mass
                        : 0;
    }
    breit_loop_amu_over_widths(loop, tolerance, TABLE_POINTS, widths, amu);
    for (size_t i = 0; i < TABLE_POINTS; i++)
        table->log_amu[i] = amu[i].value / guess > 0
                                ? table->first + (double)i * table->step + log(fabs(amu[i].value))
                                : NAN;
}

/* factor², by inverse interpolation through six points that rise steadily; else NAN. */
static double look_up(const Table *table, double target)
{
    double wanted = log(fabs(target)), place = 0;
    size_t above = 0;
    while (above < TABLE_POINTS && !(table->log_amu[above] >= wanted))
        above++;
    if (above < 3 || above + 3 > TABLE_POINTS)
        return NAN;

    const double *near = table->log_amu + above - 3;
    for (size_t i = 0; i < 6; i++) {
        double term = (double)(above - 3 + i);
        if (i > 0 && !(near[i] - near[i - 1] > table->step / 3))
            return NAN;
        for (size_t k = 0; k < 6; k++)
            term *= k == i ? 1 : (wanted - near[k]) / (near[i] - near[k]);
        place += term;
    }
    return exp(table->first + place * table->step);
}

/* Fills in the factors that one table gives, and returns whether that is all of them. The narrow
 * loop places the table well enough, at a small part of the broad one's cost. */
static gboolean look_up_factors(const BreitLoop *loop, double tolerance, size_t count,
                                const double *targets, double *factors)
{
    BreitLoop narrow = breit_loop_narrowed(loop);
    BreitLoopResult guess;
    if (!breit_loop_amu(&narrow, tolerance, &guess, NULL))
        return FALSE;
    Table table;
    tabulate(loop, tolerance, guess.total.value, count, targets, &table);

    size_t found = 0, opposite = 0;
    for (size_t i = 0; i < count; i++) {
        gboolean same_sign = targets[i] / guess.total.value > 0;
        factors[i] = same_sign ? sqrt(look_up(&table, targets[i])) : 0;
        found += factors[i] > 0;
        opposite += !same_sign;
    }
    return found > 0 && found + opposite == count;
}

gboolean breit_loop_find_coupling_factors(const BreitLoop *loop, double tolerance, size_t count,
                                          const double *targets, double *factors, GError **error)
{
    gboolean implicit = follows_couplings(&loop->boson) || follows_couplings(&loop->fermion) ||
                        (loop->has_goldstone && follows_couplings(&loop->goldstone));
    for (size_t i = 0; i < count; i++)
        factors[i] = NAN;
    if (implicit && look_up_factors(loop, tolerance, count, targets, factors))
        return TRUE;

    BreitLoopResult now;
    if (!breit_loop_amu(loop, tolerance, &now, error))
        return FALSE;
    Secant at = {0, log(fabs(now.total.value)), 1};
    for (size_t i = 0; i < count; i++) {
        if (factors[i] > 0)
            continue;
        double squared = targets[i] / now.total.value;
        if (!(squared > 0) || !isfinite(squared))
            squared = 0;
        else if (implicit)
            squared = solve(loop, tolerance, targets[i], &at);
        factors[i] = sqrt(squared);
    }
    return TRUE;
}
