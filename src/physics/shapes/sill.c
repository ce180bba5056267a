/*
 * The Sill distribution of arXiv:2106.03749: Σ = i Σ_K M Γ_K √((s − s_K)/(M² − s_K)). The root is
 * analytic, and real below its threshold, so ρ is normalized as it stands.
 */

#include "physics/shapes/shape-private.h"

#include <math.h>

/* Of √(s − s_K) in Im Σ. */
static double coefficient(const BreitShape *shape, const BreitShapeChannel *channel)
{
    return shape->mass * channel->width / sqrt(shape->mass_squared - channel->threshold);
}

static gboolean prepare(BreitShape *shape, G_GNUC_UNUSED const BreitLine *line,
                        G_GNUC_UNUSED GError **error)
{
    double sum = 0;
    for (size_t k = 0; k < shape->channel_count; k++) {
        sum += coefficient(shape, &shape->channels[k]);
        shape->channels[k].low_power = 0.5;
    }
    shape->outline.tail_power = -1.5;
    shape->outline.tail_start = fmax(shape->mass_squared, sum * sum);
    return TRUE;
}

static void add_width(const BreitShape *shape, const BreitShapeChannel *channel,
                      const BreitNodes *nodes, const double *root, double *width)
{
    for (size_t i = 0; i < nodes->count; i++) {
        double above = (nodes->anchor - channel->threshold) + nodes->offset[i];
        width[i] += coefficient(shape, channel) * sqrt(fmax(above, 0)) / root[i];
    }
}

static void fill_terms(const BreitShape *shape, const BreitNodes *nodes, BreitShapeTerms *terms)
{
    for (size_t k = 0; k < shape->channel_count; k++) {
        double size = coefficient(shape, &shape->channels[k]);
        double shift = nodes->anchor - shape->channels[k].threshold;
        for (size_t i = 0; i < nodes->count; i++) {
            double above = shift + nodes->offset[i], part = size * sqrt(fabs(above));
            terms->im[i] += above > 0 ? part : 0;
            terms->re[i] -= above > 0 ? 0 : part;
        }
    }
}

static double complex continued(const BreitShape *shape, double complex detuning)
{
    double complex sum = 0;
    for (size_t k = 0; k < shape->channel_count; k++) {
        const BreitShapeChannel *channel = &shape->channels[k];
        sum += coefficient(shape, channel) *
               csqrt((shape->mass_squared - channel->threshold) + detuning);
    }
    return I * sum;
}

const BreitShapeClass breit_sill_shape = {
    .is_analytic = TRUE,
    .scales_with_width = TRUE,
    .prepare = prepare,
    .add_width = add_width,
    .terms = fill_terms,
    .continued = continued,
};
