/* The paper's Γ(s) = Σ Γ_K γ_K(s)/γ_K(M²), and the tail that it gives ρ. */

#include "numerics/vectorize.h"
#include "physics/channel-shape.h"
#include "physics/shapes/barrier.h"
#include "physics/shapes/shape-private.h"

#include <math.h>

double breit_damping_factor(double mass, int index, double root)
{
    double base = 2 * mass * root / (root * root + mass * mass);
    double factor = 1;
    for (int n = 0; n < index; n++)
        factor *= base;
    return factor;
}

/* The n of the damping factor in Γ(s). */
static int width_index(const BreitShape *shape)
{
    return shape->damping == BREIT_DAMPING_WIDTH ? shape->convergence_index : 0;
}

BREIT_VECTORIZED
void breit_running_width_add(const BreitShape *shape, const BreitShapeChannel *channel,
                             const BreitNodes *nodes, const double *root, double *width)
{
    double above[BREIT_PANEL_NODES], gamma[BREIT_PANEL_NODES];
    double shift = nodes->anchor - channel->threshold;
    if (shift + nodes->offset[nodes->count - 1] <= 0)
        return;
#pragma omp simd
    for (size_t i = 0; i < nodes->count; i++)
        above[i] = shift + nodes->offset[i];
    breit_channel_gamma(&channel->channel, shape->spin, nodes->count, root, above, gamma);

    for (size_t i = 0; width_index(shape) > 0 && i < nodes->count; i++)
        gamma[i] *= breit_damping_factor(shape->mass, width_index(shape), root[i]);
#pragma omp simd
    for (size_t i = 0; i < nodes->count; i++)
        width[i] += channel->strength * gamma[i];
}

double complex breit_running_width_continued(const BreitShape *shape,
                                             const BreitShapeChannel *channel, double complex above)
{
    double complex s = channel->threshold + above, root = csqrt(s);
    double complex gamma =
        breit_channel_gamma_continued(&channel->channel, shape->spin, root, above);
    for (int n = 0; n < width_index(shape); n++)
        gamma *= 2 * shape->mass * root / (s + shape->mass_squared);
    return channel->strength * gamma;
}

/* size · (s/M²)^power */
typedef struct {
    double size, power;
} Growth;

/* What a channel adds to Γ(s)/M at large s. */
static Growth channel_growth(const BreitShape *shape, size_t index, double size)
{
    const BreitShapeChannel *channel = &shape->channels[index];
    double bare = breit_channel_power(&channel->channel);
    int wave = breit_channel_barrier_wave(&channel->channel);
    size *= channel->strength * pow(shape->mass, 2 * bare - 1) * exp2(width_index(shape));
    if (wave > 0)
        size *= pow(breit_channel_barrier_scale(&channel->channel) / shape->mass_squared, wave);
    return (Growth){size, bare - wave - width_index(shape) / 2.0};
}

double breit_running_width_power(const BreitShape *shape)
{
    double power = -INFINITY;
    for (size_t i = 0; i < shape->channel_count; i++)
        power = fmax(power, channel_growth(shape, i, 1).power);
    return power;
}

/* Γ(s) ~ s^p for this p makes the two terms of ρ's denominator grow alike. */
static double critical_power(const BreitShape *shape)
{
    return shape->spin == BREIT_SPIN_HALF ? 0.75 : 0.5;
}

/* The s/M² beyond which `steep` is the larger, or 1 if it is not the steeper. */
static double overtaking(Growth steep, Growth other)
{
    return steep.power > other.power && other.size > steep.size
               ? pow(other.size / steep.size, 1 / (steep.power - other.power))
               : 1;
}

/*
 * The tail starts where the steepest channels together have overtaken the others, and have settled
 * their race with s − M², which competes with Γ(s) like one more channel.
 */
static double tail_start(const BreitShape *shape, double size)
{
    Growth steepest = {0, -INFINITY}, detuning = {1, critical_power(shape)};
    double onset = 0; /* of the channels' own powers */
    for (size_t i = 0; i < shape->channel_count; i++) {
        const BreitChannel *channel = &shape->channels[i].channel;
        Growth growth = channel_growth(shape, i, size);
        if (growth.power > steepest.power)
            steepest = growth;
        else if (growth.power == steepest.power)
            steepest.size += growth.size;
        onset = fmax(onset, shape->channels[i].threshold);
        if (breit_channel_barrier_wave(channel) > 0)
            onset = fmax(onset, 3 * breit_channel_barrier_scale(channel));
    }

    double start = overtaking(steepest, detuning);
    for (size_t i = 0; i < shape->channel_count; i++) {
        Growth growth = channel_growth(shape, i, size);
        start = fmax(start, fmax(overtaking(steepest, growth), overtaking(detuning, growth)));
    }
    return fmax(start * shape->mass_squared, onset);
}

void breit_running_width_outline(BreitShape *shape, double size)
{
    gboolean is_fermion = shape->spin == BREIT_SPIN_HALF;
    double rho_damping = (shape->convergence_index - width_index(shape)) / 2.0;
    shape->outline.tail_power = (is_fermion ? -1.25 : -1) - rho_damping -
                                fabs(breit_running_width_power(shape) - critical_power(shape));
    shape->outline.tail_start = tail_start(shape, size);
    for (size_t i = 0; i < shape->channel_count; i++)
        shape->channels[i].low_power = breit_channel_power(&shape->channels[i].channel) +
                                       (is_fermion ? 0 : 0.5) + shape->convergence_index / 2.0;
}
