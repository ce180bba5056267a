#pragma once

#include "numerics/rule.h"
#include "physics/line.h"

#include <complex.h>

/*
 * A broad line's spectral function, up to the Z that normalizes it. Every shape has the form
 *
 *   ρ = factor · Im Σ/(π |s − M² + Σ|²),
 *
 * and differs in its Σ(s). It is immutable. For use within physics/.
 */
typedef struct BreitShape BreitShape;

/* What is known of a spectral function before it is integrated. */
typedef struct {
    double threshold;      /* where ρ starts, with its δ function */
    double root_threshold; /* its √s, to all digits */
    double continuum;      /* where the continuum starts */
    double low_power;      /* ρ vanishes there at least like this power of the distance */
    double tail_power;     /* ρ ~ s^p … */
    double tail_start;     /* … beyond this s */
    double rounding;       /* the relative error that the masses' own rounding leaves in ρ */

    BreitEstimate delta_at, delta_weight; /* of a δ function; the weight is 0 without one */

    gboolean is_analytic; /* Δ = 1/(s − M² + Σ), so that ∫ρ = 1 with no Z in front */
    BreitEstimate z;      /* 1/(1 + Re Σ′(M²)) of an analytic shape; NAN unless positive */
} BreitOutline;

/* For a line that is broad, and has passed breit_line_check(). */
BreitShape *breit_shape_new(const BreitLine *line, double tolerance, GError **error);
void breit_shape_free(BreitShape *shape);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitShape, breit_shape_free)

const BreitOutline *breit_shape_outline(const BreitShape *shape);

/* (2M√s/(s + M²))ⁿ, Eq. (xis). */
double breit_damping_factor(double mass, int index, double root);

/* Γ(s) into one of the line's channels, or into all, at s = anchor + offset > 0. */
#define BREIT_ALL_CHANNELS BREIT_MAX_CHANNELS
double breit_shape_width(const BreitShape *shape, size_t channel, double anchor, double offset);

/* The parts of ρ at a panel's nodes. */
typedef struct {
    double detuning[BREIT_PANEL_NODES]; /* s − M² */
    double re[BREIT_PANEL_NODES], im[BREIT_PANEL_NODES];
    double factor[BREIT_PANEL_NODES];
    double inverse_im[BREIT_PANEL_NODES];
    double error[BREIT_PANEL_NODES]; /* of Re Σ */
} BreitShapeTerms;

/* Nodes have s > 0, unless the shape is analytic. */
void breit_shape_terms(const BreitShape *shape, const BreitNodes *nodes, BreitShapeTerms *terms);

/* Whether λ times the width, with the same branching fractions, is just λΣ in place of Σ. */
gboolean breit_shape_scales_with_width(const BreitShape *shape);

/*
 * ρ/Z at one of the terms' nodes, with Σ times λ. It is divided through by its numerator, so that
 * neither a huge nor a vanishing Im Σ overflows.
 */
static inline double breit_shape_rho(const BreitShapeTerms *terms, size_t i, double lambda)
{
    double real = terms->detuning[i] + lambda * terms->re[i];
    return lambda * (terms->factor[i] * (1 / G_PI)) /
           (real * (real * terms->inverse_im[i]) + lambda * lambda * terms->im[i]);
}

/* ρ/Z as a BreitDensity, whose data is the shape. `error` may be NULL. */
void breit_shape_density(const BreitNodes *nodes, double *value, double *error, gpointer data);

/* ρ/Z at s = anchor + offset. */
double breit_shape_at(const BreitShape *shape, double anchor, double offset);

/* Re Σ and Im Σ at any real s. */
void breit_shape_self_energy(const BreitShape *shape, double s, BreitEstimate *re,
                             BreitEstimate *im);

/* Σ at s = M² + detuning, on the sheet that adjoins the real axis at M². */
double complex breit_shape_continued(const BreitShape *shape, double complex detuning);

/* Whether Re Δ is known without an integral over ρ. If so, the other function gives it. */
gboolean breit_shape_has_propagator(const BreitShape *shape);
void breit_shape_propagator(const BreitShape *shape, const BreitNodes *nodes, BreitEstimate *re);

/* features.c: where ρ changes fast. */

/* The range and the features of the continuum. Callers add those of what it is to weigh. */
BreitRuleLayout breit_shape_layout(const BreitShape *shape, double tolerance);

/* Adds the features of Re Δ, which has a cusp on both sides of each threshold. */
void breit_shape_add_propagator_features(const BreitShape *shape, BreitRuleLayout *layout);

/* Resolves each threshold down to `closest` times its scale, or times `s_min` if that is less. */
void breit_shape_resolve_thresholds(const BreitShape *shape, double s_min, double closest,
                                    BreitRuleLayout *layout);

/* The distance of s = M² + detuning from the nearest threshold. */
double breit_shape_threshold_distance(const BreitShape *shape, double complex detuning);

/* The relative errors that the rounding of s and of the masses leaves in a peak's shape, in Γ(s),
 * and in what has a square root at each threshold. */
double breit_shape_peak_rounding(const BreitShape *shape, double s);
double breit_shape_width_rounding(const BreitShape *shape, double s);
double breit_shape_cusp_rounding(const BreitShape *shape, double s);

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
