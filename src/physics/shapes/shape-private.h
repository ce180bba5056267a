/* What the files of shapes/ share. A new shape fills in a BreitShapeClass. */
#pragma once

#include "physics/shapes/shape.h"

#define BREIT_MAX_PEAKS (BREIT_MAX_CHANNELS + 1)

/* A channel that shapes the line. */
typedef struct {
    size_t index;         /* in the line */
    BreitChannel channel; /* with the chirality in force */
    double threshold;
    double width;    /* at the mass; 0 if it is closed there */
    double strength; /* Γ_K(s)/γ_K(s) */

    double scale;     /* the shortest distance over which ρ changes next to the threshold */
    double low_power; /* of s in its part of ρ, far below the mass and far above the threshold */
} BreitShapeChannel;

typedef struct {
    double at, half_width;
} BreitPeak;

typedef struct {
    gboolean is_analytic;       /* see BreitOutline */
    gboolean scales_with_width; /* see breit_shape_scales_with_width() */

    /*
     * Sets the tail's power and start, and the channels' low powers. The rest comes filled in as
     * for a single peak of the line's width, and may be changed.
     */
    gboolean (*prepare)(BreitShape *shape, const BreitLine *line, GError **error);

    /* Adds Γ_K(s) at nodes with s > 0, whose √s is `root`. */
    void (*add_width)(const BreitShape *shape, const BreitShapeChannel *channel,
                      const BreitNodes *nodes, const double *root, double *width);

    /* Sets Im Σ. The terms come with Re Σ = 0 and a factor of 1. */
    void (*terms)(const BreitShape *shape, const BreitNodes *nodes, BreitShapeTerms *terms);

    double complex (*continued)(const BreitShape *shape, double complex detuning);

    /* Re Δ/Z of a shape that is not analytic, if it has a closed form; else NULL. */
    BreitEstimate (*propagator)(const BreitShape *shape, double anchor, double offset);

    GDestroyNotify free_data; /* may be NULL */
} BreitShapeClass;

struct BreitShape {
    const BreitShapeClass *class;
    BreitOutline outline;
    gpointer data; /* the class's own */

    BreitSpin spin;
    double mass, mass_squared, width;
    int convergence_index;
    BreitDamping damping;
    double tolerance;
    size_t channel_count;
    BreitShapeChannel channels[BREIT_MAX_CHANNELS];
    size_t peak_count;
    BreitPeak peaks[BREIT_MAX_PEAKS];
};

extern const BreitShapeClass breit_running_shape, breit_dispersive_shape, breit_sill_shape,
    breit_constant_shape;

/* features.c: the distance from the threshold over which the channel's γ(s) keeps its power. */
double breit_shape_channel_scale(const BreitShapeChannel *channel);

/* The same for a ρ that has the channel's width at the mass. */
double breit_shape_threshold_scale(const BreitShape *shape, const BreitShapeChannel *channel);

/* running-width.c: the paper's Γ(s), with the damping factor if that acts on the width. */

void breit_running_width_add(const BreitShape *shape, const BreitShapeChannel *channel,
                             const BreitNodes *nodes, const double *root, double *width);

/* Γ_K at the s that lies `above` its threshold. */
double complex breit_running_width_continued(const BreitShape *shape,
                                             const BreitShapeChannel *channel,
                                             double complex above);

/* p in Γ(s) ~ s^p at large s. */
double breit_running_width_power(const BreitShape *shape);

/* Sets the tail's power and start and the channels' low powers, for `size` times that Γ(s). */
void breit_running_width_outline(BreitShape *shape, double size);
