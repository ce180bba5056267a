/*
 * The Dyson series with Re Σ kept: 1/Δ = s − M² + Σ(s) − Re Σ(M²), where Σ is the dispersion
 * integral of the damped √s Γ(s), divided by Z if the width is given. Nothing is normalized by
 * hand.
 */

#include "numerics/root.h"
#include "physics/shapes/barrier.h"
#include "physics/shapes/dispersion.h"
#include "physics/shapes/dispersive-refusals.h"

#include <math.h>

#define MOST_STEPS 56

typedef struct {
    double size; /* 1/Z where the width is given, else 1 */
    BreitDispersion *channels[BREIT_MAX_CHANNELS];
    double at_peak[BREIT_MAX_PEAKS]; /* what rounding leaves of Re 1/Δ there */
} Integrals;

static void free_integrals(gpointer data)
{
    Integrals *integrals = data;
    for (size_t k = 0; k < BREIT_MAX_CHANNELS; k++)
        breit_dispersion_free(integrals->channels[k]);
    g_free(integrals);
}

/*
 * Re 1/Δ vanishes at M² and at every other peak. Subtracted at the nearest of them, it keeps its
 * digits across a peak however narrow.
 */
static void fill_terms(const BreitShape *shape, const BreitNodes *nodes, BreitShapeTerms *terms)
{
    const Integrals *integrals = shape->data;
    double origin = shape->mass_squared, at_origin = 0;
    for (size_t i = 0; i < shape->peak_count; i++)
        if (fabs(shape->peaks[i].at - nodes->anchor) < fabs(origin - nodes->anchor)) {
            origin = shape->peaks[i].at;
            at_origin = integrals->at_peak[i];
        }

    for (size_t i = 0; i < nodes->count; i++) {
        terms->detuning[i] = (nodes->anchor - origin) + nodes->offset[i];
        terms->re[i] = at_origin;
    }
    for (size_t k = 0; k < shape->channel_count; k++)
        breit_dispersion_add(integrals->channels[k], nodes, origin, integrals->size, terms);
}

static double complex continued(const BreitShape *shape, double complex detuning)
{
    const Integrals *integrals = shape->data;
    double complex sum = 0;
    for (size_t k = 0; k < shape->channel_count; k++)
        sum += breit_dispersion_continued(integrals->channels[k], detuning);
    return integrals->size * sum;
}

/* 1/Δ at s = anchor + offset. `error` may be NULL. */
static double complex inverse_at(const BreitShape *shape, double anchor, double offset,
                                 double *error)
{
    BreitShapeTerms terms;
    breit_shape_terms(shape, &(BreitNodes){1, anchor, &offset, &(double){anchor + offset}}, &terms);
    if (error != NULL)
        *error = terms.error[0];
    return CMPLX(terms.detuning[0] + terms.re[0], terms.im[0]);
}

/* Re Σ′, with what the rounding of its distance from each threshold does to it. */
static BreitEstimate slope_at(const BreitShape *shape, double anchor, double offset)
{
    const Integrals *integrals = shape->data;
    BreitEstimate sum = {0, 0};
    for (size_t k = 0; k < shape->channel_count; k++) {
        double threshold = shape->channels[k].threshold, above = (anchor - threshold) + offset;
        BreitEstimate part = breit_dispersion_slope(integrals->channels[k], above);
        double blur = 4 * DBL_EPSILON * threshold;
        double product = 4 * shape->channels[k].channel.m1 * shape->channels[k].channel.m2;

        /* Above, only the other branch point of √λ makes Re Σ′ singular. */
        if (above < 0)
            part.error += fabs(part.value) * fmin(1, blur / -above);
        else
            part.error += breit_dispersion_im(integrals->channels[k], above) / above * blur /
                          (above + product);
        sum = breit_estimate_sum(sum, breit_estimate_scaled(part, integrals->size));
    }
    return sum;
}

/* Re 1/Δ at s = anchor ± κ², in which it is smooth next to a threshold at the anchor. */
typedef struct {
    const BreitShape *shape;
    double anchor, direction;
} Ray;

static double real_part(double kappa, gpointer data)
{
    const Ray *ray = data;
    return creal(inverse_at(ray->shape, ray->anchor, ray->direction * kappa * kappa, NULL));
}

/* 1/Δ rises below the lowest threshold, so it has one zero there at most. FALSE for a tachyon. */
static gboolean find_delta(BreitShape *shape)
{
    BreitOutline *outline = &shape->outline;
    double start = outline->continuum, offset = shape->mass_squared - start, error = 0;
    BreitEstimate at = {shape->mass_squared, 2 * DBL_EPSILON * shape->mass_squared};

    if (offset > 0) {
        /* Where Im Σ starts at s = 0 with a step, Σ rises like a logarithm without bound. */
        for (size_t k = 0; k < shape->channel_count; k++)
            if (shape->channels[k].threshold == 0 && shape->channels[k].low_power == 0)
                return FALSE;
        if (creal(inverse_at(shape, start, 0, NULL)) <= 0)
            return TRUE;
        if (creal(inverse_at(shape, start, -start, NULL)) >= 0)
            return FALSE;
        double kappa = breit_find_root(real_part, &(Ray){shape, start, -1}, 0, sqrt(start));
        offset = -fmax(kappa * kappa, DBL_EPSILON * DBL_EPSILON * start);
        if (!(start + offset > 0))
            return FALSE;
        inverse_at(shape, start, offset, &error);
        error += outline->rounding * shape->mass_squared;
        at = (BreitEstimate){start + offset, 2 * DBL_EPSILON * start};
    }

    BreitEstimate slope = slope_at(shape, start, offset);
    double weight = 1 / (1 + slope.value), shift = weight * error;
    outline->delta_at = (BreitEstimate){at.value, at.error + shift};
    outline->delta_weight = (BreitEstimate){
        weight, weight * (weight * slope.error + fmin(1, 2 * shift / -offset) + 4 * DBL_EPSILON)};
    outline->threshold = at.value;
    outline->root_threshold = error > 0 ? sqrt(at.value) : shape->mass;
    return TRUE;
}

static void add_peak(BreitShape *shape, double at)
{
    for (size_t i = 0; i < shape->peak_count; i++)
        if (fabs(shape->peaks[i].at - at) < 1e-9 * at)
            return;
    for (size_t k = 0; k < shape->channel_count; k++)
        if (shape->channels[k].threshold == at)
            return;
    if (shape->peak_count == BREIT_MAX_PEAKS)
        return;
    Integrals *integrals = shape->data;
    double error = 0, slope = fabs(1 + slope_at(shape, at, 0).value);
    double complex inverse = inverse_at(shape, at, 0, &error);

    /* A peak that is narrower than the rounding of its place is moved there. */
    gboolean is_moved = at == shape->mass_squared || fabs(creal(inverse)) > cimag(inverse) / 4;
    integrals->at_peak[shape->peak_count] = is_moved ? 0 : creal(inverse);
    if (at != shape->mass_squared)
        shape->outline.rounding +=
            (error + is_moved * fabs(creal(inverse))) / (at * fmax(slope, 1));
    shape->peaks[shape->peak_count++] = (BreitPeak){at, fmin(cimag(inverse) / slope, 4 * at)};
}

/* How far above the last threshold Σ can still compete with s − M². */
static double reach_of_sigma(const BreitShape *shape, double threshold)
{
    double length = 16 * fmax(threshold, shape->mass_squared);
    for (int i = 0; i < MOST_STEPS; i++, length *= 16) {
        double detuning = (threshold - shape->mass_squared) + length;
        if (cabs(inverse_at(shape, threshold, length, NULL) - detuning) < detuning / 2)
            break;
    }
    return length;
}

/*
 * A strong channel binds a state below its threshold, or behind its centrifugal barrier just above.
 * Where only weak channels are open there, it is a narrow peak: Re 1/Δ rises through zero. So is
 * the bare particle, where a huge Σ leaves it far out in the tail.
 */
static void find_peaks_above(BreitShape *shape, const BreitShapeChannel *channel)
{
    double threshold = channel->threshold, length = INFINITY;
    for (size_t k = 0; k < shape->channel_count; k++)
        if (shape->channels[k].threshold > threshold)
            length = fmin(length, shape->channels[k].threshold - threshold);
    double fine = fmin(length, fmax(threshold, shape->mass_squared)) / 1000;
    if (isinf(length)) {
        length = reach_of_sigma(shape, threshold);
        shape->outline.tail_start = fmax(shape->outline.tail_start, length / 16);
    }

    Ray ray = {shape, threshold, 1};
    double least = sqrt(fmin(fine, breit_shape_channel_scale(channel) / 1000));
    double upper = sqrt(length), at_upper = real_part(upper, &ray);
    while (upper > 0) {
        double lower = upper > least ? upper / (upper * upper > fine ? 1.5 : 4) : 0;
        double at_lower = real_part(lower, &ray);
        gboolean holds_mass = shape->mass_squared - threshold >= lower * lower &&
                              shape->mass_squared - threshold <= upper * upper;
        if (at_lower < 0 && at_upper > 0 && !(holds_mass && shape->outline.z.value > 0)) {
            double kappa = breit_find_root(real_part, &ray, lower, upper);
            add_peak(shape, threshold + kappa * kappa);
        }
        upper = lower;
        at_upper = at_lower;
    }
}

/* Next to a bound or a virtual state, 1/Δ changes by its own size within a tiny distance. */
static double threshold_scale(const BreitShape *shape, const BreitShapeChannel *channel)
{
    double threshold = channel->threshold;
    double scale = fmin(fabs(shape->mass_squared - threshold), breit_shape_channel_scale(channel));
    double complex on = inverse_at(shape, threshold, 0, NULL);
    for (int i = 0; i < MOST_STEPS; i++, scale /= 8)
        if (cabs(inverse_at(shape, threshold, scale, NULL) - on) <= cabs(on))
            break;
    return scale;
}

static void find_features(BreitShape *shape)
{
    shape->peak_count = 0;
    if (shape->mass_squared > shape->outline.continuum)
        add_peak(shape, shape->mass_squared);
    for (size_t k = 0; k < shape->channel_count; k++)
        find_peaks_above(shape, &shape->channels[k]);
    for (size_t k = 0; k < shape->channel_count; k++)
        shape->channels[k].scale = threshold_scale(shape, &shape->channels[k]);
}

/* On a threshold Σ′ does not exist, so a mass within rounding of one is put just below it. */
static void avoid_thresholds(BreitShape *shape)
{
    for (size_t k = 0; k < shape->channel_count; k++) {
        const BreitShapeChannel *channel = &shape->channels[k];
        if (breit_channel_is_closed(&channel->channel, shape->mass))
            shape->mass_squared = fmin(shape->mass_squared, nextafter(channel->threshold, 0));
    }
}

/* Whether each strength is that of a coupling, and not a width divided by γ(M²). */
static gboolean has_plain_couplings(const BreitShape *shape, const BreitLine *line)
{
    for (size_t k = 0; k < shape->channel_count; k++) {
        const BreitChannel *channel = &shape->channels[k].channel;
        if (channel->type == BREIT_CHANNEL_SCALARS &&
            (channel->threshold_power != breit_channel_natural_power(line->spin) ||
             breit_channel_barrier_wave(channel) > 0))
            return FALSE;
    }
    return line->width_from_couplings;
}

/* Sets Z, the size of Σ and the rounding. FALSE for a ghost; `z` is then the Z that it would be. */
static gboolean renormalize(BreitShape *shape, const BreitLine *line, double *z)
{
    Integrals *integrals = shape->data;
    BreitOutline *outline = &shape->outline;
    BreitEstimate slope = slope_at(shape, shape->mass_squared, 0);

    /* Rounding moves M² against the thresholds, and Re Σ(M²) with it. */
    if (has_plain_couplings(shape, line))
        outline->rounding = 16 * DBL_EPSILON;
    slope.error += outline->rounding * fabs(slope.value);
    outline->rounding += 16 * DBL_EPSILON * fabs(slope.value) + 1e-3 * shape->tolerance;

    if (line->width_from_couplings) {
        *z = 1 / (1 + slope.value);
        gboolean exists = 1 + slope.value > 0;
        outline->z = (BreitEstimate){exists ? *z : NAN, *z * *z * slope.error + DBL_EPSILON * *z};
        return TRUE;
    }
    *z = 1 - slope.value;
    if (!(*z > slope.error))
        return FALSE;
    outline->z = (BreitEstimate){*z, slope.error + DBL_EPSILON * *z};
    outline->rounding += 2 * outline->z.error / *z;
    integrals->size = 1 / *z;
    return TRUE;
}

static gboolean prepare(BreitShape *shape, const BreitLine *line, GError **error)
{
    shape->damping = BREIT_DAMPING_WIDTH;
    shape->peak_count = 0;
    double power = breit_running_width_power(shape), z;
    if (power >= 0.5)
        return breit_refuse_divergence(line, power, error);

    Integrals *integrals = shape->data = g_new0(Integrals, 1);
    integrals->size = 1;
    avoid_thresholds(shape);
    for (size_t k = 0; k < shape->channel_count; k++)
        integrals->channels[k] = breit_dispersion_new(shape, &shape->channels[k]);
    if (!renormalize(shape, line, &z))
        return breit_refuse_ghost(line, z, error);

    breit_running_width_outline(shape, integrals->size);
    if (!find_delta(shape))
        return breit_refuse_tachyon(line, error);
    find_features(shape);
    return TRUE;
}

const BreitShapeClass breit_dispersive_shape = {
    .is_analytic = TRUE,
    .prepare = prepare,
    .add_width = breit_running_width_add,
    .terms = fill_terms,
    .continued = continued,
    .free_data = free_integrals,
};
