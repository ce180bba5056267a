/* Samples a function where it bends. */
#pragma once

#include "plot/curve.h"

/* Returns NaN where there is no value; the sampler then finds the edge of the gap. */
typedef double (*BreitSampledFunc)(double x, gpointer user_data);

/* The same for all the points of one round, which it may share among threads. Returns FALSE to
 * make this round the last. */
typedef gboolean (*BreitBatchFunc)(const double *x, size_t count, double *y, gpointer user_data);

/* A place that no search would find by itself. */
typedef struct {
    double x;
    double width; /* a peak's half width, however small; 0 for a threshold, a cusp or a step */
} BreitFeature;

/* Fields left at zero take their defaults. */
typedef struct {
    double from, to;
    gboolean log_x, log_y;        /* the axes on which the curve must look smooth */
    const BreitFeature *features; /* those outside the range do no harm */
    size_t n_features;
    size_t first_points; /* evenly spread, before any refinement; 33 */
    size_t max_points;   /* the most evaluations; the worst bends get them first; 1200 */
    double tolerance;    /* the largest gap to the true curve, as a part of its height; 4e-4 */
} BreitSampling;

/* A new curve in ascending x, from `from` to `to` exactly. Empty if the range is not finite. */
BreitCurve *breit_curve_sample(BreitSampledFunc func, gpointer user_data,
                               const BreitSampling *sampling);
BreitCurve *breit_curve_sample_batches(BreitBatchFunc func, gpointer user_data,
                                       const BreitSampling *sampling);
