/* The textbook's Breit–Wigner shape, Σ = iMΓ, cut off below the lowest threshold. */

#include "physics/shapes/shape-private.h"

#include <math.h>

static gboolean prepare(BreitShape *shape, G_GNUC_UNUSED const BreitLine *line,
                        G_GNUC_UNUSED GError **error)
{
    shape->outline.low_power = 0;
    shape->outline.tail_power = -2;
    shape->outline.tail_start = shape->mass * fmax(shape->mass, shape->width);
    for (size_t k = 0; k < shape->channel_count; k++)
        shape->channels[k].scale = shape->mass_squared - shape->channels[k].threshold;
    return TRUE;
}

static gboolean is_open(const BreitShape *shape, const BreitNodes *nodes, size_t i)
{
    return (nodes->anchor - shape->outline.continuum) + nodes->offset[i] > 0;
}

static void add_width(const BreitShape *shape, const BreitShapeChannel *channel,
                      const BreitNodes *nodes, G_GNUC_UNUSED const double *root, double *width)
{
    for (size_t i = 0; i < nodes->count; i++)
        width[i] += is_open(shape, nodes, i) ? channel->width : 0;
}

static void fill_terms(const BreitShape *shape, const BreitNodes *nodes, BreitShapeTerms *terms)
{
    for (size_t i = 0; i < nodes->count; i++)
        terms->im[i] = is_open(shape, nodes, i) ? shape->mass * shape->width : 0;
}

static double complex continued(const BreitShape *shape, G_GNUC_UNUSED double complex detuning)
{
    return I * shape->mass * shape->width;
}

/* With p = M² + iMΓ and the threshold t, P∫ds′ ρ/(Z (s − s′)) = Im[ln(|s − t|/(t − p))/(s − p)]/π.
 */
static BreitEstimate propagator(const BreitShape *shape, double anchor, double offset)
{
    double half_width = shape->mass * shape->width;
    double gap = shape->mass_squared - shape->outline.continuum;
    double above = (anchor - shape->outline.continuum) + offset;
    double detuning = (anchor - shape->mass_squared) + offset;

    double logarithm = half_width * log(fabs(above) / hypot(gap, half_width));
    double angle = detuning * atan2(half_width, -gap);
    double divisor = G_PI * (detuning * detuning + half_width * half_width);
    return (BreitEstimate){(logarithm + angle) / divisor,
                           8 * DBL_EPSILON * (fabs(logarithm) + fabs(angle) + half_width) /
                               divisor};
}

const BreitShapeClass breit_constant_shape = {
    .scales_with_width = TRUE,
    .prepare = prepare,
    .add_width = add_width,
    .terms = fill_terms,
    .continued = continued,
    .propagator = propagator,
};
