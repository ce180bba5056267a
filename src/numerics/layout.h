#pragma once

#include "numerics/panel.h"

#include <glib.h>

#define BREIT_MAX_FEATURES 48

/* No rule resolves less. It keeps sinh u finite, whatever two features coincide. */
#define BREIT_SMALLEST_SCALE 1e-150

/* A place where an integrand changes fast. One outside the range still shapes the nearest end. */
typedef struct {
    double at;
    double scale;        /* the distance over which it changes: a peak's half width */
    gboolean root_below; /* it goes like a half-integer power of the distance, on that side */
    gboolean root_above;
} BreitRuleFeature;

/* A range of integration, and what is known of the integrand before it is evaluated. */
typedef struct {
    double from, to; /* `to` may be INFINITY */
    double reach;    /* for an infinite range: where a series in 1/√x takes over */
    double tolerance;
    size_t feature_count;
    BreitRuleFeature features[BREIT_MAX_FEATURES];
} BreitRuleLayout;

/* Features at the same place are merged. */
void breit_rule_layout_add(BreitRuleLayout *layout, BreitRuleFeature feature);
void breit_rule_layout_add_peak(BreitRuleLayout *layout, double at, double half_width);

/* A square root that sets in at `at`, and stays plain over `scale`. */
void breit_rule_layout_add_threshold(BreitRuleLayout *layout, double at, double scale);

/* A pole or a branch point at or beyond an end of the range. */
void breit_rule_layout_add_singularity(BreitRuleLayout *layout, double at);

/*
 * Panels that cover the range in ascending order, each small against its distance from every
 * feature. Returns a new array of BreitPanel.
 */
GArray *breit_rule_layout_panels(const BreitRuleLayout *layout);
