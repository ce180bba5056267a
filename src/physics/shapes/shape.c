#include "physics/shapes/shape-private.h"

#include "numerics/vectorize.h"
#include "physics/channel-shape.h"
#include "physics/shapes/barrier.h"

#include <glib/gi18n.h>
#include <math.h>

/* In units of M². Much beyond it, the powers of s in the loop would overflow. */
#define FARTHEST_TAIL 1e64

static const BreitShapeClass *const classes[] = {
    [BREIT_SHAPE_RUNNING] = &breit_running_shape,
    [BREIT_SHAPE_DISPERSIVE] = &breit_dispersive_shape,
    [BREIT_SHAPE_SILL] = &breit_sill_shape,
    [BREIT_SHAPE_CONSTANT] = &breit_constant_shape,
};

static void add_channel(BreitShape *shape, const BreitLine *line, size_t index, double width)
{
    BreitShapeChannel added = {.index = index, .channel = line->channels[index], .width = width};
    BreitChannel *channel = &added.channel;
    BreitOutline *outline = &shape->outline;
    if (line->width_from_couplings)
        channel->chirality = breit_channel_chirality_from_couplings(channel);
    added.threshold = breit_channel_threshold(channel);
    added.strength = breit_channel_coupling_strength(channel, line->spin);

    if (width > 0) {
        added.strength = width / breit_channel_gamma_on_shell(channel, line->spin, line->mass);
        added.scale = breit_shape_threshold_scale(shape, &added);
        outline->rounding = fmax(outline->rounding, 16 * DBL_EPSILON * shape->mass_squared /
                                                        (shape->mass_squared - added.threshold));
    }
    shape->channels[shape->channel_count++] = added;
    outline->threshold = outline->continuum = fmin(outline->threshold, added.threshold);
    outline->root_threshold = fmin(outline->root_threshold, channel->m1 + channel->m2);
}

static double low_power(const BreitShape *shape)
{
    double power = INFINITY;
    for (size_t i = 0; i < shape->channel_count; i++)
        if (shape->channels[i].threshold == 0)
            power = fmin(power, shape->channels[i].low_power);
    return isfinite(power) ? power : shape->outline.low_power;
}

static gboolean check_tail(const BreitShape *shape, const BreitLine *line, GError **error)
{
    double farthest = FARTHEST_TAIL * shape->mass_squared;
    if (shape->outline.tail_start <= farthest)
        return TRUE;
    for (size_t i = 0; i < shape->channel_count; i++) {
        const BreitChannel *channel = &shape->channels[i].channel;
        if (breit_channel_barrier_wave(channel) == 0 ||
            breit_channel_barrier_scale(channel) < sqrt(FARTHEST_TAIL) * shape->mass_squared)
            continue;
        breit_physics_refuse(error, BREIT_PHYSICS_ERROR_INVALID, channel->name,
                             _("The barrier radius of the decay “%s” is so small that it sets in "
                               "too far out to integrate. Raise it, or set it to 0."),
                             breit_channel_noun(channel));
        return breit_physics_offer_fix(error,
                                       (BreitFixValue){channel->name, BREIT_FIX_RADIUS, 0, FALSE});
    }
    return breit_physics_refuse(
        error, BREIT_PHYSICS_ERROR_INVALID, line->name,
        _("A channel of the %s line is so weak that it takes over the tail only beyond "
          "s = 1e64 M², too far out to integrate. Raise its fraction, or remove it."),
        breit_line_noun(line));
}

BreitShape *breit_shape_new(const BreitLine *line, double tolerance, GError **error)
{
    const BreitShapeClass *class = classes[line->shape];
    g_autoptr(BreitShape) shape = g_new(BreitShape, 1);
    *shape = (BreitShape){
        .class = class,
        .outline = {.threshold = INFINITY,
                    .root_threshold = INFINITY,
                    .low_power = 0.5,
                    .is_analytic = class->is_analytic,
                    .z = {1, 0}},
        .spin = line->spin,
        .mass = line->mass,
        .mass_squared = line->mass * line->mass,
        .width = breit_line_width(line),
        .convergence_index = line->convergence_index,
        .damping = line->damping,
        .tolerance = tolerance,
        .peak_count = 1,
    };
    shape->peaks[0] = (BreitPeak){shape->mass_squared, shape->mass * shape->width};
    for (size_t i = 0; i < line->channel_count; i++) {
        double width = breit_line_partial_width(line, i);
        if (width > 0 ||
            (breit_line_keeps_closed_channels(line) && breit_line_uses_channel(line, i)))
            add_channel(shape, line, i, width);
    }
    if (!class->prepare(shape, line, error) || !check_tail(shape, line, error))
        return NULL;
    shape->outline.low_power = low_power(shape);
    return g_steal_pointer(&shape);
}

void breit_shape_free(BreitShape *shape)
{
    if (shape != NULL && shape->data != NULL)
        shape->class->free_data(shape->data);
    g_free(shape);
}

const BreitOutline *breit_shape_outline(const BreitShape *shape)
{
    return &shape->outline;
}

gboolean breit_shape_scales_with_width(const BreitShape *shape)
{
    return shape->class->scales_with_width;
}

double breit_shape_width(const BreitShape *shape, size_t channel, double anchor, double offset)
{
    double s = anchor + offset, root = sqrt(s), width = 0;
    for (size_t i = 0; i < shape->channel_count; i++)
        if (channel == BREIT_ALL_CHANNELS || channel == shape->channels[i].index)
            shape->class->add_width(shape, &shape->channels[i],
                                    &(BreitNodes){1, anchor, &offset, &s}, &root, &width);
    return width;
}

BREIT_VECTORIZED
void breit_shape_terms(const BreitShape *shape, const BreitNodes *nodes, BreitShapeTerms *terms)
{
    double shift = nodes->anchor - shape->mass_squared;
#pragma omp simd
    for (size_t i = 0; i < nodes->count; i++) {
        terms->detuning[i] = shift + nodes->offset[i];
        terms->re[i] = terms->im[i] = terms->error[i] = 0;
        terms->factor[i] = 1;
    }
    shape->class->terms(shape, nodes, terms);
#pragma omp simd
    for (size_t i = 0; i < nodes->count; i++)
        terms->inverse_im[i] = 1 / terms->im[i];
}

BREIT_VECTORIZED
void breit_shape_density(const BreitNodes *nodes, double *value, double *error, gpointer data)
{
    const BreitShape *shape = data;
    BreitShapeTerms terms;
    breit_shape_terms(shape, nodes, &terms);
#pragma omp simd
    for (size_t i = 0; i < nodes->count; i++)
        value[i] = breit_shape_rho(&terms, i, 1);

    for (size_t i = 0; error != NULL && shape->class->is_analytic && i < nodes->count; i++) {
        double size = fabs(terms.detuning[i] + terms.re[i]) + terms.im[i];
        error[i] = 3 * value[i] * terms.error[i] / size;
    }
}

double breit_shape_at(const BreitShape *shape, double anchor, double offset)
{
    double s = anchor + offset, value;
    if (!(s > 0) || !((anchor - shape->outline.continuum) + offset > 0))
        return 0;
    breit_shape_density(&(BreitNodes){1, anchor, &offset, &s}, &value, NULL, (gpointer)shape);
    return value;
}

void breit_shape_self_energy(const BreitShape *shape, double s, BreitEstimate *re,
                             BreitEstimate *im)
{
    *re = *im = (BreitEstimate){0, 0};
    if (!(s > 0) && !shape->class->is_analytic)
        return;
    BreitShapeTerms terms;
    breit_shape_terms(shape, &(BreitNodes){1, s, &(double){0}, &s}, &terms);

    /* The detuning may be that from another zero of Re 1/Δ than M². */
    double real = terms.re[0] + (terms.detuning[0] - (s - shape->mass_squared));
    double size = fabs(real) + terms.im[0];
    double cusp = breit_shape_cusp_rounding(shape, s) * (size + shape->mass * shape->width);
    *im = (BreitEstimate){terms.im[0], terms.im[0] * breit_shape_width_rounding(shape, s) + cusp};
    if (shape->class->is_analytic)
        *re = (BreitEstimate){real, terms.error[0] + shape->outline.rounding * size + cusp};
}

double complex breit_shape_continued(const BreitShape *shape, double complex detuning)
{
    return shape->class->continued(shape, detuning);
}

gboolean breit_shape_has_propagator(const BreitShape *shape)
{
    return shape->class->is_analytic || shape->class->propagator != NULL;
}

void breit_shape_propagator(const BreitShape *shape, const BreitNodes *nodes, BreitEstimate *re)
{
    if (!shape->class->is_analytic) {
        for (size_t i = 0; i < nodes->count; i++)
            re[i] = shape->class->propagator(shape, nodes->anchor, nodes->offset[i]);
        return;
    }
    BreitShapeTerms terms;
    breit_shape_terms(shape, nodes, &terms);
    for (size_t i = 0; i < nodes->count; i++) {
        double real = terms.detuning[i] + terms.re[i];
        double inverse = 1 / (real * real + terms.im[i] * terms.im[i]);
        re[i] = (BreitEstimate){real * inverse, terms.error[i] * inverse};
    }
}
