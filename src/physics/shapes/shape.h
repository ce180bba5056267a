#pragma once

#include "numerics/rule.h"
#include "physics/line.h"

/* A broad line's spectral function with Z = 1, and what is known of it. For use within physics/. */

typedef struct {
    size_t index;         /* in the line */
    BreitChannel channel; /* with the chirality in force */
    double threshold;
    double width;
    double strength; /* Γ_K/γ_K(M²) */
} BreitOpenChannel;

typedef struct {
    BreitSpin spin;
    double mass, width;
    int convergence_index;
    BreitDamping damping;
    size_t channel_count;
    BreitOpenChannel channels[BREIT_MAX_CHANNELS];

    double threshold;      /* the lowest */
    double root_threshold; /* its m1 + m2 */
    double low_power;      /* ρ vanishes there at least like this power of s − threshold */
    double tail_power;     /* ρ ~ s^p … */
    double tail_start;     /* … beyond this s */
    double rounding;       /* the relative error that the masses' own rounding leaves in ρ */
} BreitShape;

/* For a line that has a width, and has passed breit_line_check(). */
gboolean breit_shape_init(BreitShape *shape, const BreitLine *line, GError **error);

/* (2M√s/(s + M²))ⁿ, Eq. (xis). */
double breit_shape_damping_factor(const BreitShape *shape, double root);

/* Γ(s) of one open channel, or of all for BREIT_ALL_CHANNELS; `root` gets √s. Nodes have s > 0. */
#define BREIT_ALL_CHANNELS BREIT_MAX_CHANNELS
void breit_shape_widths(const BreitShape *shape, size_t channel, const BreitNodes *nodes,
                        double *root, double *width);

/* ρ/Z as a BreitDensity, whose data is the shape. */
void breit_shape_density(const BreitNodes *nodes, double *value, double *error, gpointer data);

/* ρ/Z at s = anchor + offset. */
double breit_shape_at(const BreitShape *shape, double anchor, double offset);

/* The shortest distance over which ρ changes just above a channel's threshold. */
double breit_shape_threshold_scale(const BreitShape *shape, size_t channel);

/*
 * No relative error covers a channel that rounding alone keeps closed. Within rounding of a
 * threshold, this gives the offsets from s that s may stand for: the highest first, then ever
 * nearer to the threshold, since a steep ρ can rise and fall in between. Returns their number,
 * which is 0 elsewhere.
 */
#define BREIT_BLUR_POINTS 20
size_t breit_shape_threshold_blur(const BreitShape *shape, double s,
                                  double offsets[BREIT_BLUR_POINTS]);

/* In GeV². Rules go thirty orders of magnitude below a threshold, and so resolve none under this.
 */
#define BREIT_LOWEST_THRESHOLD (1e30 * BREIT_SMALLEST_SCALE)

/* Whether ρ leaps to a finite height at such a threshold, so that ∫ρ/s depends on its logarithm. */
gboolean breit_shape_has_unresolved_step(const BreitShape *shape);

/* The range and the features of ρ. Callers add those of the function that it is to weigh. */
BreitRuleLayout breit_shape_layout(const BreitShape *shape, double tolerance);
