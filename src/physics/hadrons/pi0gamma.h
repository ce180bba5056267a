#pragma once

#include <stddef.h>

#include "numerics/estimate.h"

/* σ(e⁺e⁻ → π⁰γ) in nb, Eq. (pi0gamma_VMD). */
double breit_pi0gamma_cross_section(double s);

/* a_μ from that cross section in the master integral, from threshold to infinity. */
BreitEstimate breit_pi0gamma_amu(void);

/* a_μ from the zero-width model of Eq. (PiVMD) in Eq. (amu_space_like), with M_V = M_ρ. */
BreitEstimate breit_pi0gamma_amu_spacelike(void);

/*
 * The integrands (α/π)(1 − x) Π̄(s_x) of Eq. (amu_space_like), for 0 < x < 1: with Π̄ from the
 * dispersion relation, whose area is breit_pi0gamma_amu(), and from the zero-width model. Either
 * array may be NULL.
 */
void breit_pi0gamma_spacelike_integrands(size_t count, const double *x, double *dispersive,
                                         double *zero_width);
