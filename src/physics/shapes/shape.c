#include "physics/shapes/shape.h"

#include "numerics/vectorize.h"
#include "physics/channel-shape.h"
#include "physics/message.h"

#include <glib/gi18n.h>
#include <math.h>

/* In units of M². Much beyond it, the powers of s in the loop would overflow. */
#define FARTHEST_TAIL 1e64

/* What the damping factor takes from the power of Γ(s), and from that of ρ. */
static double width_damping_power(const BreitShape *shape)
{
    return shape->damping == BREIT_DAMPING_WIDTH ? shape->convergence_index / 2.0 : 0;
}

static double rho_damping_power(const BreitShape *shape)
{
    return shape->convergence_index / 2.0 - width_damping_power(shape);
}

/* Γ(s) ~ s^p for this p makes the two terms of ρ's denominator grow alike. */
static double critical_power(const BreitShape *shape)
{
    return shape->spin == BREIT_SPIN_HALF ? 0.75 : 0.5;
}

static double tail_power(const BreitShape *shape)
{
    double power = -INFINITY;
    for (size_t i = 0; i < shape->channel_count; i++)
        power = fmax(power, breit_channel_power(&shape->channels[i].channel));
    power -= width_damping_power(shape);

    double slowest = shape->spin == BREIT_SPIN_HALF ? -1.25 : -1;
    return slowest - fabs(power - critical_power(shape)) - rho_damping_power(shape);
}

/* size · (s/M²)^power */
typedef struct {
    double size, power;
} Growth;

/* What a channel adds to Γ(s)/M at large s. */
static Growth channel_growth(const BreitShape *shape, size_t channel)
{
    const BreitOpenChannel *open = &shape->channels[channel];
    double bare = breit_channel_power(&open->channel), damped = width_damping_power(shape);
    return (Growth){open->strength * pow(shape->mass, 2 * bare - 1) * exp2(2 * damped),
                    bare - damped};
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
static double tail_start(const BreitShape *shape)
{
    Growth steepest = {0, -INFINITY}, detuning = {1, critical_power(shape)};
    for (size_t i = 0; i < shape->channel_count; i++) {
        Growth growth = channel_growth(shape, i);
        if (growth.power > steepest.power)
            steepest = growth;
        else if (growth.power == steepest.power)
            steepest.size += growth.size;
    }

    double start = overtaking(steepest, detuning);
    for (size_t i = 0; i < shape->channel_count; i++) {
        Growth growth = channel_growth(shape, i);
        start = fmax(start, fmax(overtaking(steepest, growth), overtaking(detuning, growth)));
    }
    return start * shape->mass * shape->mass;
}

/* The power of s in a channel's part of ρ, far below the mass and far above the threshold. */
static double massless_power(const BreitShape *shape, size_t channel)
{
    return breit_channel_power(&shape->channels[channel].channel) +
           (shape->spin == BREIT_SPIN_HALF ? 0 : 0.5) + shape->convergence_index / 2.0;
}

static double low_power(const BreitShape *shape)
{
    if (shape->threshold > 0)
        return 0.5;
    double power = INFINITY;
    for (size_t i = 0; i < shape->channel_count; i++)
        if (shape->channels[i].threshold == 0)
            power = fmin(power, massless_power(shape, i));
    return power;
}

static void add_channel(BreitShape *shape, const BreitLine *line, size_t index, double width)
{
    BreitOpenChannel open = {.index = index, .channel = line->channels[index], .width = width};
    if (line->width_from_couplings)
        open.channel.chirality = breit_channel_chirality_from_couplings(&open.channel);
    open.threshold = breit_channel_threshold(&open.channel);
    open.strength = width / breit_channel_gamma_on_shell(&open.channel, line->spin, line->mass);
    shape->channels[shape->channel_count++] = open;

    double mass_squared = line->mass * line->mass;
    shape->threshold = fmin(shape->threshold, open.threshold);
    shape->root_threshold = fmin(shape->root_threshold, open.channel.m1 + open.channel.m2);
    shape->rounding =
        fmax(shape->rounding, 16 * DBL_EPSILON * mass_squared / (mass_squared - open.threshold));
}

gboolean breit_shape_init(BreitShape *shape, const BreitLine *line, GError **error)
{
    *shape = (BreitShape){
        .spin = line->spin,
        .mass = line->mass,
        .width = breit_line_width(line),
        .convergence_index = line->convergence_index,
        .damping = line->damping,
        .threshold = INFINITY,
        .root_threshold = INFINITY,
    };
    for (size_t i = 0; i < line->channel_count; i++) {
        double width = breit_line_partial_width(line, i);
        if (width > 0)
            add_channel(shape, line, i, width);
    }
    shape->low_power = low_power(shape);
    shape->tail_power = tail_power(shape);
    shape->tail_start = tail_start(shape);

    if (shape->tail_start <= FARTHEST_TAIL * line->mass * line->mass)
        return TRUE;
    g_set_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                _("A channel of the %s line is so weak that it takes over the tail only beyond "
                  "s = 1e64 M², too far out to integrate. Raise its fraction, or remove it."),
                breit_name_or(line->name, "boson"));
    return FALSE;
}

double breit_shape_damping_factor(const BreitShape *shape, double root)
{
    double base = 2 * shape->mass * root / (root * root + shape->mass * shape->mass);
    double factor = 1;
    for (int n = 0; n < shape->convergence_index; n++)
        factor *= base;
    return factor;
}

BREIT_VECTORIZED
void breit_shape_widths(const BreitShape *shape, size_t channel, const BreitNodes *nodes,
                        double *root, double *width)
{
#pragma omp simd
    for (size_t i = 0; i < nodes->count; i++) {
        root[i] = sqrt(nodes->x[i]);
        width[i] = 0;
    }
    for (size_t k = 0; k < shape->channel_count; k++) {
        const BreitOpenChannel *open = &shape->channels[k];
        double above[BREIT_PANEL_NODES], gamma[BREIT_PANEL_NODES];
        double shift = nodes->anchor - open->threshold;
        gboolean closed = shift + nodes->offset[nodes->count - 1] <= 0;
        if (closed || (channel != BREIT_ALL_CHANNELS && channel != k))
            continue;
#pragma omp simd
        for (size_t i = 0; i < nodes->count; i++)
            above[i] = shift + nodes->offset[i];
        breit_channel_gamma(&open->channel, shape->spin, nodes->count, root, above, gamma);
#pragma omp simd
        for (size_t i = 0; i < nodes->count; i++)
            width[i] += open->strength * gamma[i];
    }
    for (size_t i = 0; shape->damping == BREIT_DAMPING_WIDTH && i < nodes->count; i++)
        width[i] *= breit_shape_damping_factor(shape, root[i]);
}

/*
 * Eqs. (rho_scalar_final), (rho_spin_1) and (rho_12_final), divided through by the numerator:
 * πρ/Z = 1/((s − M²)²/(EΓ) + √s Γ), where E is √s for a boson and m for a fermion. In this form
 * neither a huge nor a vanishing Γ(s) overflows.
 */
BREIT_VECTORIZED
void breit_shape_density(const BreitNodes *nodes, double *value, G_GNUC_UNUSED double *error,
                         gpointer data)
{
    const BreitShape *shape = data;
    double root[BREIT_PANEL_NODES], width[BREIT_PANEL_NODES];
    double shift = nodes->anchor - shape->mass * shape->mass;
    double of_root = shape->spin == BREIT_SPIN_HALF ? 0 : 1;
    double of_mass = (1 - of_root) * shape->mass;

    breit_shape_widths(shape, BREIT_ALL_CHANNELS, nodes, root, width);
#pragma omp simd
    for (size_t i = 0; i < nodes->count; i++) {
        double detuning = shift + nodes->offset[i];
        double numerator = (of_root * root[i] + of_mass) * width[i];
        value[i] = M_1_PI / (detuning * (detuning / numerator) + root[i] * width[i]);
    }
    for (size_t i = 0; shape->damping == BREIT_DAMPING_RHO && i < nodes->count; i++)
        value[i] *= breit_shape_damping_factor(shape, root[i]);
}

double breit_shape_at(const BreitShape *shape, double anchor, double offset)
{
    double s = anchor + offset, value;
    if (!(s > 0))
        return 0;
    breit_shape_density(&(BreitNodes){1, anchor, &offset, &s}, &value, NULL, (gpointer)shape);
    return value;
}

double breit_shape_threshold_scale(const BreitShape *shape, size_t channel)
{
    const BreitOpenChannel *open = &shape->channels[channel];
    double gap = shape->mass * shape->mass - open->threshold;

    /* Just under the mass, Γ(s) overtakes s − M² within a small part of the gap. */
    double steepness = fmax(1, shape->mass * open->width / gap);
    double scale = gap / (steepness * steepness);

    /* √λ has its other branch point at (m1 − m2)². */
    double product = 4 * open->channel.m1 * open->channel.m2;
    return product > 0 ? fmin(scale, fmax(product, DBL_EPSILON * open->threshold)) : scale;
}

size_t breit_shape_threshold_blur(const BreitShape *shape, double s,
                                  double offsets[BREIT_BLUR_POINTS])
{
    double blur = 4 * DBL_EPSILON * s, nearest = INFINITY;
    for (size_t i = 0; i < shape->channel_count; i++)
        if (fabs(shape->channels[i].threshold - s) < fabs(nearest))
            nearest = shape->channels[i].threshold - s;
    if (!(nearest < blur && nearest > -4 * blur))
        return 0;
    for (int i = 0; i < BREIT_BLUR_POINTS; i++)
        offsets[i] = nearest + ldexp(blur - nearest, -2 * i);
    return BREIT_BLUR_POINTS;
}

gboolean breit_shape_has_unresolved_step(const BreitShape *shape)
{
    for (size_t i = 0; i < shape->channel_count; i++) {
        const BreitOpenChannel *open = &shape->channels[i];
        if (open->threshold > 0 && open->threshold < BREIT_LOWEST_THRESHOLD &&
            massless_power(shape, i) == 0)
            return TRUE;
    }
    return FALSE;
}

BreitRuleLayout breit_shape_layout(const BreitShape *shape, double tolerance)
{
    BreitRuleLayout layout = {
        .from = shape->threshold,
        .to = INFINITY,
        .reach = 16 * shape->tail_start,
        .tolerance = tolerance,
    };
    breit_rule_layout_add_singularity(&layout, 0);

    /* Seen from below a threshold, the peak has only the width of the channels open there. */
    double mass_squared = shape->mass * shape->mass, half_width = shape->mass * shape->width;
    for (size_t i = 0; i < shape->channel_count; i++) {
        double threshold = shape->channels[i].threshold;
        breit_rule_layout_add_threshold(&layout, threshold, breit_shape_threshold_scale(shape, i));
        if (threshold > shape->threshold)
            half_width = fmin(half_width, mass_squared - threshold);
    }
    breit_rule_layout_add_peak(&layout, mass_squared, half_width);
    return layout;
}
