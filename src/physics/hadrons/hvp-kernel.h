#pragma once

#include "numerics/rule.h"

/* The two master formulas of hadronic vacuum polarization. For use within physics/. */

/* K(s) = ∫dx x²(1 − x)/(x² + (1 − x) s/m²) for a lepton of this mass. K̂ is 3s/m² times it. */
double breit_hvp_kernel(double mass, double s);

/* Π̄(−Q²). */
typedef BreitEstimate (*BreitPolarization)(double q2, gconstpointer data);

/* Eq. (barPi_disp) as a BreitPolarization, whose data is a BreitRule for ∫ds σ(s), σ in nb. */
BreitEstimate breit_dispersive_polarization(double q2, gconstpointer data);

/* (α/π)(1 − x) Π̄(s_x), the integrand of Eq. (amu_space_like), with 1 − x given apart. */
BreitEstimate breit_spacelike_integrand(BreitPolarization polarization, gconstpointer data,
                                        double mass, double x, double one_minus_x);

/* Eq. (amu_space_like), for a Π̄ whose cut starts at `threshold`. */
BreitEstimate breit_spacelike_integral(BreitPolarization polarization, gconstpointer data,
                                       double mass, double threshold, double tolerance);
