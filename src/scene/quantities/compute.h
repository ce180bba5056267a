/* Private to src/scene: the functions behind the rows of quantities.c. */
#pragma once

#include "scene/quantities.h"

/* line.c */
BreitQuantityFunc breit_compute_z;
BreitQuantityFunc breit_compute_norm;
BreitQuantityFunc breit_compute_rho;
BreitQuantityFunc breit_compute_width;
BreitQuantityFunc breit_compute_running_width;
BreitQuantityFunc breit_compute_propagator_re;
BreitQuantityFunc breit_compute_propagator_im;
BreitQuantityFunc breit_compute_self_energy;
BreitQuantityFunc breit_compute_self_energy_1;
BreitQuantityFunc breit_compute_self_energy_2;

/* pole.c */
BreitQuantityFunc breit_compute_pole_mass;
BreitQuantityFunc breit_compute_pole_width;
BreitQuantityFunc breit_compute_peak_mass;
BreitQuantityFunc breit_compute_bound_mass;
BreitQuantityFunc breit_compute_bound_weight;
BreitQuantityFunc breit_compute_sigma_re;
BreitQuantityFunc breit_compute_sigma_im;

/* observable.c */
BreitQuantityFunc breit_compute_observable;
BreitQuantityFunc breit_compute_observable_narrow;
BreitQuantityFunc breit_compute_observable_ratio;

/* fermion.c */
BreitQuantityFunc breit_compute_rho1;
BreitQuantityFunc breit_compute_rho2;
BreitQuantityFunc breit_compute_rho1_right;
BreitQuantityFunc breit_compute_rho1_left;

/* loop.c */
BreitQuantityFunc breit_compute_amu;
BreitQuantityFunc breit_compute_amu_narrow;
BreitQuantityFunc breit_compute_amu_ratio;

/* hvp.c */
BreitQuantityFunc breit_compute_hvp_sm;
BreitQuantityFunc breit_compute_hvp_sm_spacelike;
BreitQuantityFunc breit_compute_hvp_shift;
BreitQuantityFunc breit_compute_hvp_interference;
BreitQuantityFunc breit_compute_hvp_quadratic;
BreitQuantityFunc breit_compute_delta_alpha;
BreitQuantityFunc breit_compute_delta_alpha_shift;
BreitQuantityFunc breit_compute_pi0gamma;

/* bounds.c */
BreitQuantityFunc breit_compute_coupling_limit;
BreitQuantityFunc breit_compute_pion_mass_bound;
BreitQuantityFunc breit_compute_lep_bound_u;
BreitQuantityFunc breit_compute_lep_bound_d;
BreitQuantityFunc breit_compute_lep_ratio_u;
BreitQuantityFunc breit_compute_lep_ratio_d;
BreitQuantityFunc breit_compute_pion_mass_zprime;
BreitEstimate breit_compute_pion_mass_qcd(void);
BreitEstimate breit_compute_remainder_gagliardi(void);
BreitEstimate breit_compute_remainder_feng(void);

BreitOverWidthsFunc breit_compute_amu_over_widths;
BreitOverWidthsFunc breit_compute_amu_ratio_over_widths;
