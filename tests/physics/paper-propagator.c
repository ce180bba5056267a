/* The principal value by its definition: about the pole, the two sides are folded together. */

#include "paper-line.h"

#include <float.h>
#include <math.h>

#define TOLERANCE 1e-13

typedef struct {
    const PaperLine *line;
    Point s;
} Pole;

static Precise away_from_pole(Point at, gconstpointer data)
{
    const Pole *pole = data;
    return (Precise){paper_line_rho(pole->line, at) / point_difference(pole->s, at), 0};
}

static Precise folded(Point at, gconstpointer data)
{
    const Pole *pole = data;
    long double distance = at.origin + at.offset;
    long double below =
        paper_line_rho(pole->line, (Point){pole->s.origin, pole->s.offset - distance});
    long double above =
        paper_line_rho(pole->line, (Point){pole->s.origin, pole->s.offset + distance});
    return (Precise){(below - above) / distance, 64 * LDBL_EPSILON * (below + above) / distance};
}

Precise paper_line_principal_value(const PaperLine *line, const Range *range, Point s)
{
    Pole pole = {line, s};
    Range outside = *range;
    long double radius = range_cut_hole(&outside, s);
    outside.far = fmaxl(outside.far, 100 * fabsl(s.origin + s.offset));

    Precise outer = quadrature_integrate(&outside, away_from_pole, &pole, TOLERANCE);
    Precise inner = quadrature_integrate(&(Range){.to = radius}, folded, &pole, TOLERANCE);
    return (Precise){outer.value + inner.value, outer.error + inner.error};
}

BreitPropagatorValue paper_propagator(const BreitLine *line, double s)
{
    PaperLine prepared = paper_line(line);
    Range range = paper_line_range(&prepared);
    BreitEstimate area = paper_line_area(&prepared);
    Precise re = paper_line_principal_value(&prepared, &range, (Point){s, 0});
    Precise im = {-G_PI * paper_line_rho(&prepared, (Point){s, 0}), 0};
    return (BreitPropagatorValue){breit_estimate_ratio(precise_rounded(re), area),
                                  breit_estimate_ratio(precise_rounded(im), area)};
}
