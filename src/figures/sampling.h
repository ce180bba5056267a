/* Where a plot's curves are evaluated. */
#pragma once

#include "figures/job.h"

/* The next of 1, 1.5, 2, 3, 4, 5, 6, 8 times a power of ten. A range that ends there stays put
 * under a small change of the mass, so that the curve is seen to move. */
double breit_round_up(double value);

double breit_decade_below(double value);
double breit_decade_above(double value);

/* Gives the x axis this range and scale, and returns those to sample: the scene's [plot.NAME]
 * overrides them. Set the y axis's scale first. */
BreitSampling breit_job_span(BreitPlotJob *job, double from, double to, gboolean logarithmic);

/* The same for the y axis of a map; the sampling's log_x is then that axis's scale. */
BreitSampling breit_job_span_y(BreitPlotJob *job, double from, double to, gboolean logarithmic);

/* `count` ascending x over the sampling's range, for the caller to give their y. On a linear axis
 * they crowd towards the start as t^`crowding`. */
BreitCurve *breit_curve_new_grid(const BreitSampling *sampling, size_t count, double crowding);

/* y is `value` throughout the range. */
BreitCurve *breit_curve_new_level(const BreitSampling *sampling, double value);

/* The highest y or upper limit, and at least 0. */
double breit_curve_top(const BreitCurve *curve);

gboolean breit_curve_has_values(const BreitCurve *curve, size_t at_least);

/* The explanation of a plot whose x axis misses its curves. */
const char *breit_nothing_in_range(void);

/* Returns `curve` if it has two values or more. Else frees it, and gives `cause` or, failing that,
 * a general one. Takes both. */
BreitCurve *breit_curve_or_cause(BreitCurve *curve, GError *cause, GError **error);
