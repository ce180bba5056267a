#pragma once

#include "physics/loop/loop.h"
#include "physics/measure.h"

/*
 * Eq. (amu_rho_F), term by term, in factorized form. For use within physics/.
 *
 * In each term the photon couples to one line, which then appears twice; the other line is the
 * spectator, with squared mass v. The two copies factorize into space-like propagators at Q², and
 * the Feynman parameter is integrated in closed form up to the y = 1 − x at which
 * m²y² + (v + Q² − m²) y = Q². So every term is
 *
 *   ∫dv ρ(v) ∫dQ² Σ photon[k](Q²) spectator[k](v) y^{k+1},   k = 0, 1, 2.
 */
#define BREIT_POWERS_OF_Y 3

/* A loop with its lines as measures. */
typedef struct {
    const BreitLoop *loop;
    const BreitMeasure *boson, *goldstone, *fermion;
    double reach; /* the Q² beyond which all is a series in 1/Q */
    double tolerance;
} BreitLoopMeasures;

typedef struct {
    const BreitMeasure *spectator;
    const BreitMeasure *doubled[2];
} BreitTermLines;

/* FALSE for a term that this loop's spin, charges or couplings make zero. */
gboolean breit_term_exists(const BreitLoop *loop, BreitTerm term);

BreitTermLines breit_term_lines(const BreitLoopMeasures *measures, BreitTerm term);

/* factors[k][i] for each node i of the spectator, with all constants. */
void breit_term_spectator_factors(const BreitLoopMeasures *measures, BreitTerm term,
                                  double *factors[BREIT_POWERS_OF_Y]);

/*
 * The factors at Q². shifts[j] is Q² plus the threshold of doubled[j], which the caller knows to
 * more digits than their sum has. Returns the factors' relative error.
 */
double breit_term_photon_factors(const BreitLoopMeasures *measures, BreitTerm term, double q2,
                                 const double shifts[2], double factors[BREIT_POWERS_OF_Y]);
