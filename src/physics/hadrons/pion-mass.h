#pragma once

#include "numerics/estimate.h"

/* M_π⁺² − M_π⁰², and what it leaves for a Z′. All in GeV². */

/* The share that a Z′ may have, by default: the uncertainty of the remainder. */
#define BREIT_PION_MASS_ALLOWED 0.029e-3

/* A value that follows from measured inputs, with one standard deviation. */
typedef struct {
    double value;
    double sigma;
} BreitMeasurement;

/* The two lattice results for the QED part of M_π⁺ − M_π⁰. */
typedef enum {
    BREIT_LATTICE_GAGLIARDI, /* 4.622(95) MeV */
    BREIT_LATTICE_FENG,      /* 4.534(60) MeV */
} BreitLatticeInput;

BreitMeasurement breit_pion_mass_difference(void);

/* Strong isospin breaking: 2 l₇ M_π⁴/F_π² · ((m_u − m_d)/(m_u + m_d))². */
BreitMeasurement breit_pion_mass_qcd(void);

/* Eq. (DeltaMpilattice): the difference less its QCD and QED parts. */
BreitMeasurement breit_pion_mass_remainder(BreitLatticeInput input);

/* The elastic Cottingham integral of the photon. */
BreitEstimate breit_pion_mass_qed(void);

/* That of a Z′ of this mass, for (g′ᵘ − g′ᵈ)² = 1. */
BreitEstimate breit_pion_mass_zprime(double mass);

/* The |g′ᵘ − g′ᵈ| at which a Z′ of this mass contributes `allowed`. */
BreitEstimate breit_pion_mass_bound(double mass, double allowed);
