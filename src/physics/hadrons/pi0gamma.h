#pragma once

#include <stddef.h>

#include "numerics/estimate.h"
#include "physics/constants.h"

/* The widths of the vector mesons in e⁺e⁻ → π⁰γ. */
typedef struct {
    double omega_width, rho_width;
} BreitPi0Gamma;

#define BREIT_PI0GAMMA_MEASURED ((BreitPi0Gamma){BREIT_OMEGA_WIDTH, BREIT_RHO_WIDTH})

/* σ(e⁺e⁻ → π⁰γ) in nb, Eq. (pi0gamma_VMD). */
double breit_pi0gamma_cross_section(BreitPi0Gamma widths, double s);

/* a_μ from that cross section in the master integral, from threshold to infinity. */
BreitEstimate breit_pi0gamma_amu(BreitPi0Gamma widths);

/* a_μ from the zero-width model of Eq. (PiVMD) in Eq. (amu_space_like), with M_V = M_ρ. */
BreitEstimate breit_pi0gamma_amu_spacelike(void);

/*
 * The integrands (α/π)(1 − x) Π̄(s_x) of Eq. (amu_space_like), for 0 < x < 1: with Π̄ from the
 * dispersion relation, whose area is breit_pi0gamma_amu(), and from the zero-width model. Either
 * array may be NULL.
 */
void breit_pi0gamma_spacelike_integrands(BreitPi0Gamma widths, size_t count, const double *x,
                                         double *dispersive, double *zero_width);
