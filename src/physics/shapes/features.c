/* Where a shape changes fast: what rules must resolve, and what rounding can spoil. */

#include "physics/shapes/barrier.h"
#include "physics/shapes/shape-private.h"

#include <math.h>

double breit_shape_channel_scale(const BreitShapeChannel *channel)
{
    /* √λ has its other branch point at (m1 − m2)². */
    double product = 4 * channel->channel.m1 * channel->channel.m2;
    return fmin(product > 0 ? fmax(product, DBL_EPSILON * channel->threshold) : INFINITY,
                breit_channel_barrier_scale(&channel->channel));
}

double breit_shape_threshold_scale(const BreitShape *shape, const BreitShapeChannel *channel)
{
    /* Just under the mass, Γ(s) overtakes s − M² within a small part of the gap. */
    double gap = shape->mass_squared - channel->threshold;
    double steepness = fmax(1, shape->mass * channel->width / gap);
    return fmin(gap / (steepness * steepness), breit_shape_channel_scale(channel));
}

BreitRuleLayout breit_shape_layout(const BreitShape *shape, double tolerance)
{
    BreitRuleLayout layout = {
        .from = shape->outline.continuum,
        .to = INFINITY,
        .reach = 16 * shape->outline.tail_start,
        .tolerance = tolerance,
    };
    breit_rule_layout_add_singularity(&layout, 0);
    for (size_t i = 0; i < shape->channel_count; i++) {
        const BreitShapeChannel *channel = &shape->channels[i];
        breit_rule_layout_add(&layout, (BreitRuleFeature){channel->threshold, channel->scale,
                                                          shape->class->is_analytic, TRUE});
    }

    /* Seen from below a threshold, a peak has only the width of the channels open there. */
    for (size_t k = 0; k < shape->peak_count; k++) {
        BreitPeak peak = shape->peaks[k];
        for (size_t i = 0; i < shape->channel_count; i++) {
            double threshold = shape->channels[i].threshold;
            if (threshold > layout.from && threshold < peak.at)
                peak.half_width = fmin(peak.half_width, peak.at - threshold);
        }
        breit_rule_layout_add_peak(&layout, peak.at, peak.half_width);
    }
    return layout;
}

void breit_shape_add_propagator_features(const BreitShape *shape, BreitRuleLayout *layout)
{
    for (size_t i = 0; i < shape->peak_count; i++)
        breit_rule_layout_add_peak(layout, shape->peaks[i].at, shape->peaks[i].half_width);
    for (size_t i = 0; i < shape->channel_count; i++) {
        const BreitShapeChannel *channel = &shape->channels[i];
        breit_rule_layout_add(layout,
                              (BreitRuleFeature){channel->threshold, channel->scale, TRUE, TRUE});
    }

    /* Where ρ jumps, Re Δ has a logarithm, which no map takes away. */
    double start = shape->outline.continuum;
    if (shape->outline.low_power == 0 && start > 0)
        breit_rule_layout_add_threshold(layout, start,
                                        layout->tolerance * (shape->mass_squared - start));
    if (shape->outline.delta_weight.value > 0)
        breit_rule_layout_add_singularity(layout, shape->outline.delta_at.value);
}

void breit_shape_resolve_thresholds(const BreitShape *shape, double s_min, double closest,
                                    BreitRuleLayout *layout)
{
    for (size_t i = 0; i < shape->channel_count; i++) {
        const BreitShapeChannel *channel = &shape->channels[i];
        double scale = closest * fmin(channel->scale, fmax(channel->threshold, s_min));
        breit_rule_layout_add(layout, (BreitRuleFeature){channel->threshold, scale, TRUE, TRUE});
    }
}

double breit_shape_threshold_distance(const BreitShape *shape, double complex detuning)
{
    double distance = INFINITY;
    for (size_t i = 0; i < shape->channel_count; i++)
        distance =
            fmin(distance, cabs((shape->mass_squared - shape->channels[i].threshold) + detuning));
    return distance;
}

double breit_shape_peak_rounding(const BreitShape *shape, double s)
{
    double rounding = shape->outline.rounding;
    for (size_t i = 0; i < shape->peak_count; i++) {
        BreitPeak peak = shape->peaks[i];
        /* Only the peak at M² lies where it was put; the others were solved for. */
        double shift =
            peak.at == shape->mass_squared ? 4 * DBL_EPSILON : 2 * shape->outline.rounding;
        rounding += shift * peak.at / hypot(s - peak.at, peak.half_width);
    }
    return rounding;
}

double breit_shape_width_rounding(const BreitShape *shape, double s)
{
    double rounding = shape->outline.rounding;
    for (size_t i = 0; i < shape->channel_count; i++)
        if (s > shape->channels[i].threshold)
            rounding += 16 * DBL_EPSILON * s / (s - shape->channels[i].threshold);
    return rounding;
}

double breit_shape_cusp_rounding(const BreitShape *shape, double s)
{
    double rounding = 0;
    for (size_t i = 0; i < shape->channel_count; i++) {
        const BreitShapeChannel *channel = &shape->channels[i];
        double blur = 4 * DBL_EPSILON * channel->threshold;
        if (blur > 0)
            rounding += blur / sqrt(fabs(s - channel->threshold) + blur) / sqrt(channel->scale);
    }
    double start = shape->outline.continuum;
    if (shape->outline.low_power == 0 && start > 0)
        rounding += 4 * DBL_EPSILON * start / (fabs(s - start) + DBL_EPSILON * start);
    return rounding;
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
        const BreitShapeChannel *channel = &shape->channels[i];
        if (channel->threshold > 0 && channel->threshold < BREIT_LOWEST_THRESHOLD &&
            channel->low_power == 0)
            return TRUE;
    }
    return FALSE;
}
