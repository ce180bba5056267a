/*
 * The Dyson series with Re Σ kept: 1/Δ = s − M² + Σ(s) − Re Σ(M²), where Σ is the dispersion
 * integral of the damped √s Γ(s), divided by Z if the width is given. Nothing is normalized by
 * hand.
 */

#include "numerics/root.h"
#include "physics/message.h"
#include "physics/shapes/barrier.h"
#include "physics/shapes/dispersion.h"

#include <glib/gi18n.h>
#include <math.h>

/* A cure for a ghost leaves Z at least at this. */
#define HEALTHY_Z 0.25
#define MOST_HALVINGS 40

typedef struct {
    double size; /* 1/Z where the width is given, else 1 */
    BreitDispersion *channels[BREIT_MAX_CHANNELS];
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
    double origin = shape->mass_squared;
    for (size_t i = 0; i < shape->peak_count; i++)
        if (fabs(shape->peaks[i].at - nodes->anchor) < fabs(origin - nodes->anchor))
            origin = shape->peaks[i].at;

    for (size_t i = 0; i < nodes->count; i++)
        terms->detuning[i] = (nodes->anchor - origin) + nodes->offset[i];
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
        if (above < 0)
            part.error += fabs(part.value) * fmin(1, 4 * DBL_EPSILON * threshold / -above);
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
    double im = cimag(inverse_at(shape, at, 0, NULL));
    double half_width = im / fabs(1 + slope_at(shape, at, 0).value);
    if (shape->peak_count < BREIT_MAX_PEAKS)
        shape->peaks[shape->peak_count++] = (BreitPeak){at, fmin(half_width, 4 * at)};
}

/*
 * A strong channel binds a state below its threshold, or behind its centrifugal barrier just above.
 * Where only weak channels are open there, it is a narrow peak: Re 1/Δ rises through zero.
 */
static void find_peaks_above(BreitShape *shape, const BreitShapeChannel *channel)
{
    double threshold = channel->threshold, length = INFINITY;
    for (size_t k = 0; k < shape->channel_count; k++)
        if (shape->channels[k].threshold > threshold)
            length = fmin(length, shape->channels[k].threshold - threshold);
    if (isinf(length))
        length = 16 * fmax(threshold, shape->mass_squared);

    Ray ray = {shape, threshold, 1};
    double least = sqrt(fmin(length, breit_shape_channel_scale(channel))) / 32;
    double upper = sqrt(length), at_upper = real_part(upper, &ray);
    for (int i = 0; upper > 0; i++) {
        double lower = upper > least ? upper / (i < 12 ? 1.5 : 4) : 0;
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
    for (int i = 0; i < MOST_HALVINGS; i++, scale /= 8)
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

static gboolean prepare(BreitShape *shape, const BreitLine *line, GError **error);

/* Whether the line has an answer. It is tried at a low cost, and looks for no cure. */
static gboolean is_sound(const BreitLine *line)
{
    g_autoptr(BreitShape) trial =
        breit_line_check(line, NULL) ? breit_shape_new(line, BREIT_TOLERANCE_DRAFT, NULL) : NULL;
    return trial != NULL;
}

/* One or two times a power of ten, or five times; at most `value`. */
static double round_down(double value)
{
    double unit = pow(10, floor(log10(value)));
    return unit * (value >= 5 * unit ? 5 : value >= 2 * unit ? 2 : 1);
}

static void offer_index(const BreitLine *line, GError **error)
{
    BreitLine trial = *line;
    while (error != NULL && trial.convergence_index++ < BREIT_MAX_CONVERGENCE_INDEX)
        if (is_sound(&trial)) {
            breit_physics_offer_fix(error, (BreitFixValue){line->name, BREIT_FIX_INDEX,
                                                           trial.convergence_index, FALSE});
            return;
        }
}

/* Lowers one setting of `trial` from `start` until the line has an answer. */
static gboolean offer_less(BreitLine *trial, double *setting, double start, BreitFixValue fix,
                           GError **error)
{
    double unit = fix.relative ? trial->mass : 1;
    fix.value = round_down(fabs(start) / unit);
    for (int i = 0; i < 12; i++, fix.value = round_down(0.7 * fix.value)) {
        *setting = fix.value * unit;
        if (is_sound(trial))
            return !breit_physics_offer_fix(error, fix);
    }
    return FALSE;
}

static void offer_weaker(const BreitLine *line, double factor, GError **error)
{
    BreitLine trial = *line;
    if (error == NULL)
        return;
    if (!line->width_from_couplings) {
        offer_less(&trial, &trial.width, factor * line->width,
                   (BreitFixValue){line->name, BREIT_FIX_WIDTH, .relative = TRUE}, error);
        return;
    }
    for (size_t k = 0; k < line->channel_count; k++, trial = *line) {
        BreitChannel *channel = &trial.channels[k];
        gboolean axial =
            channel->type != BREIT_CHANNEL_SCALARS && fabs(channel->g5) > fabs(channel->g);
        double *coupling = axial ? &channel->g5 : &channel->g;
        BreitFixValue fix = {channel->name, axial ? BREIT_FIX_G5 : BREIT_FIX_G, 0, FALSE};
        if (breit_line_uses_channel(line, k) &&
            offer_less(&trial, coupling, factor * *coupling, fix, error))
            return;
    }
}

static gboolean refuse_divergence(const BreitLine *line, double power, GError **error)
{
    /* Each step of n takes half a power away. */
    int index = line->convergence_index + (int)(2 * power);
    breit_physics_refuse(error, BREIT_PHYSICS_ERROR_DIVERGENT, line->name,
                         _("The dispersion integral of the %s line diverges, because Im Σ grows "
                           "like s or faster. Set the convergence index n to %d."),
                         breit_line_noun(line), index);
    return breit_physics_offer_fix(error,
                                   (BreitFixValue){line->name, BREIT_FIX_INDEX, index, FALSE});
}

static gboolean refuse_ghost(const BreitLine *line, double z, GError **error)
{
    breit_physics_refuse(error, BREIT_PHYSICS_ERROR_GHOST, line->name,
                         _("No coupling gives the %s line this width: Z would be %s, and a state "
                           "whose Z is not positive is a ghost. Lower the width, or raise the "
                           "convergence index n."),
                         breit_line_noun(line), breit_digits(fmin(z, 0)).text);
    offer_weaker(line, (1 - HEALTHY_Z) / (1 - z), error);
    offer_index(line, error);
    return FALSE;
}

static gboolean refuse_tachyon(const BreitLine *line, GError **error)
{
    breit_physics_refuse(error, BREIT_PHYSICS_ERROR_TACHYON, line->name,
                         _("Re Σ pulls a pole of the %s line down to space-like s: a tachyon. "
                           "Weaken the decay, give its products more mass, or raise the "
                           "convergence index n."),
                         breit_line_noun(line));
    offer_weaker(line, 0.9, error);
    offer_index(line, error);
    return FALSE;
}

static gboolean prepare(BreitShape *shape, const BreitLine *line, GError **error)
{
    shape->damping = BREIT_DAMPING_WIDTH;
    shape->peak_count = 0;
    double power = breit_running_width_power(shape), z;
    if (power >= 0.5)
        return refuse_divergence(line, power, error);

    Integrals *integrals = shape->data = g_new0(Integrals, 1);
    integrals->size = 1;
    avoid_thresholds(shape);
    for (size_t k = 0; k < shape->channel_count; k++)
        integrals->channels[k] = breit_dispersion_new(shape, &shape->channels[k]);
    if (!renormalize(shape, line, &z))
        return refuse_ghost(line, z, error);

    breit_running_width_outline(shape, integrals->size);
    if (!find_delta(shape))
        return refuse_tachyon(line, error);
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
