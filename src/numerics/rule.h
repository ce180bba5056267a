#pragma once

#include "numerics/estimate.h"
#include "numerics/layout.h"

/* The relative error that rounding alone may leave in a rule's sum of positive terms. */
#define BREIT_RULE_ROUNDING 1e-13

/* Points x = anchor + offset[i], at most a panel's worth. */
typedef struct {
    size_t count;
    double anchor;
    const double *offset;
    const double *x;
} BreitNodes;

/* Sets value[i] for each node, and error[i], which starts at 0, if the value is an estimate. */
typedef void (*BreitDensity)(const BreitNodes *nodes, double *value, double *error, gpointer data);

/*
 * A measure as nodes and weights: ∫dx density(x) f(x) = Σ weight[i] f(x[i]) for any f that the
 * layout describes. Each run of BREIT_PANEL_NODES entries belongs to one panel; over it,
 * Σ check[i] f(x[i]) is the Kronrod sum less the Gauss sum, which bounds the error.
 */
typedef struct {
    size_t panel_count;
    BreitPanel *panels;
    double *density_error; /* for each panel, ∫dx of the density's own error */
    double least_error;    /* relative; it stands in where the checks come out small by chance */

    size_t count;
    double *x; /* ascending */
    double *offset;
    double *length; /* the weights of ∫dx alone */
    double *density;
    double *weight;
    double *check;
} BreitRule;

/*
 * The layout's panels, halved where the density has a feature that the layout did not name.
 * A NULL density is 1, and leaves them as they are.
 */
BreitRule *breit_rule_new(const BreitRuleLayout *layout, BreitDensity density, gpointer data);

/* These panels as they are. */
BreitRule *breit_rule_new_on_panels(size_t count, const BreitPanel *panels, BreitDensity density,
                                    gpointer data);

void breit_rule_free(BreitRule *rule);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitRule, breit_rule_free)

/* Whether halving the panel would mend an error beyond `allowed`. */
gboolean breit_rule_is_unresolved(const BreitRule *rule, size_t panel, double allowed);

BreitNodes breit_rule_nodes(const BreitRule *rule, size_t panel);

/* x[i] − origin, to full precision where the origin is the node's anchor or near it. */
static inline double breit_rule_distance(const BreitRule *rule, size_t i, double origin)
{
    return (rule->panels[i / BREIT_PANEL_NODES].map.anchor - origin) + rule->offset[i];
}

/* Σ weight[i] f[i]. A NULL f is 1. */
BreitEstimate breit_rule_sum(const BreitRule *rule, const double *f);

/* integrals[i] = ∫density from the rule's start to ends[i], which ascend. */
void breit_rule_running_integral(const BreitRule *rule, BreitDensity density, gpointer data,
                                 size_t count, const double *ends, double *integrals);

/* ∫density over the layout's range. */
BreitEstimate breit_integrate(const BreitRuleLayout *layout, BreitDensity density, gpointer data);
