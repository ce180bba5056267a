#pragma once

#include "physics/spectrum-private.h"

/*
 * A line in the loop as nodes and weights that add up to 1. A δ function is the first node, so
 * narrow, singly and fully broad loops are the same sums. For use within physics/.
 */
typedef struct {
    const BreitSpectrum *spectrum;
    BreitRule *rule; /* NULL for a narrow line */
    double z_error;  /* relative */

    size_t count;
    double *weight;
    double *check; /* as in BreitRule */
    double *s;
    double *root;   /* √s */
    double *above;  /* s − threshold */
    double *excess; /* s − m², with m the lepton's mass */
    double *delta;  /* √s − m */
} BreitMeasure;

/* What the rest of the loop asks of a line's rule. */
typedef struct {
    double lepton_mass;
    double partner_root_threshold; /* √s at which the other line starts */
    double reach;                  /* the s up to which the loop has structure */
    double low_power;              /* the line is weighed by up to this power of s at s → 0 */
} BreitMeasureNeeds;

/* By how much two thresholds in √s add up to more than the lepton's mass. */
double breit_slack(double root_a, double root_b, double lepton_mass);

/* Borrows the spectrum, whose Z may be unset. */
BreitMeasure *breit_measure_new(const BreitSpectrum *spectrum, const BreitMeasureNeeds *needs);
void breit_measure_free(BreitMeasure *measure);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitMeasure, breit_measure_free)

/* Σ weight[i] f[i], where each f[i] has an error of its own. */
BreitEstimate breit_measure_sum(const BreitMeasure *measure, const double *f,
                                const double *f_error);
