/* One function for each row of the table in plots.c. */
#pragma once

#include "figures/job.h"

void breit_draw_spectral(BreitPlotJob *job);
void breit_draw_running_width(BreitPlotJob *job);
void breit_draw_propagator_re(BreitPlotJob *job);
void breit_draw_propagator_im(BreitPlotJob *job);
void breit_draw_pole(BreitPlotJob *job);
void breit_draw_self_energy(BreitPlotJob *job);
void breit_draw_observable(BreitPlotJob *job);
void breit_draw_fermion_spectra(BreitPlotJob *job);
void breit_draw_normalization(BreitPlotJob *job);
void breit_draw_tail(BreitPlotJob *job);
void breit_draw_propagator_limit(BreitPlotJob *job);
void breit_draw_amu_width(BreitPlotJob *job);
void breit_draw_diagram(BreitPlotJob *job);
void breit_draw_amu_terms(BreitPlotJob *job);
void breit_draw_amu_mass(BreitPlotJob *job);
void breit_draw_amu_band(BreitPlotJob *job);
void breit_draw_hvp_shift(BreitPlotJob *job);
void breit_draw_cross_section(BreitPlotJob *job);
void breit_draw_hvp_integrand(BreitPlotJob *job);
void breit_draw_hvp_running(BreitPlotJob *job);
void breit_draw_hvp_terms(BreitPlotJob *job);
void breit_draw_window_weights(BreitPlotJob *job);
void breit_draw_window_times(BreitPlotJob *job);
void breit_draw_hvp_windows(BreitPlotJob *job);
void breit_draw_hvp_shift_windows(BreitPlotJob *job);
void breit_draw_delta_alpha(BreitPlotJob *job);
void breit_draw_delta_alpha_shift(BreitPlotJob *job);
void breit_draw_data_difference(BreitPlotJob *job);
void breit_draw_data_integrals(BreitPlotJob *job);
void breit_draw_pi0gamma(BreitPlotJob *job);
void breit_draw_pi0gamma_spacelike(BreitPlotJob *job);
void breit_draw_pion_mass_bound(BreitPlotJob *job);
void breit_draw_lep_bound(BreitPlotJob *job);
