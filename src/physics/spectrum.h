#pragma once

#include "numerics/estimate.h"
#include "physics/line.h"

/*
 * A line's spectral function ρ(s), normalized. It is immutable, so threads may share it, and it
 * borrows the line's names and table. Making one takes microseconds. s is in GeV².
 */
typedef struct BreitSpectrum BreitSpectrum;

/* Refuses what breit_line_check() refuses, and a ρ that cannot be normalized. */
BreitSpectrum *breit_spectrum_new(const BreitLine *line, double tolerance, GError **error);

/* The same, but a ρ that cannot be normalized is kept with Z = 1, to be shown as a lesson. */
BreitSpectrum *breit_spectrum_new_lenient(const BreitLine *line, double tolerance, GError **error);

void breit_spectrum_free(BreitSpectrum *spectrum);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitSpectrum, breit_spectrum_free)

const BreitLine *breit_spectrum_line(const BreitSpectrum *spectrum);
gboolean breit_spectrum_is_normalized(const BreitSpectrum *spectrum);
BreitEstimate breit_spectrum_z(const BreitSpectrum *spectrum);

/* Where ρ starts: the lowest threshold, a table's first entry, or M² for a narrow line. */
double breit_spectrum_threshold(const BreitSpectrum *spectrum);

/* p in ρ ~ s^p at large s; −INFINITY for a narrow or a measured line. */
double breit_spectrum_tail_power(const BreitSpectrum *spectrum);

/* The s beyond which ρ follows that power. */
double breit_spectrum_tail_start(const BreitSpectrum *spectrum);

/* ρ(s), Eqs. (rho_scalar_final), (rho_spin_1) and (rho_12_final). 0 for a narrow line. */
double breit_spectrum_rho(const BreitSpectrum *spectrum, double s);

/* Γ(s), in all or into one of the line's channels. 0 for a narrow or a measured line. */
double breit_spectrum_running_width(const BreitSpectrum *spectrum, double s);
double breit_spectrum_channel_width(const BreitSpectrum *spectrum, size_t channel, double s);

/* ρ(s) and Γ(s) with their errors. They refuse a narrow line's pole, and a measured line's Γ(s). */
gboolean breit_spectrum_rho_estimate(const BreitSpectrum *spectrum, double s, BreitEstimate *rho,
                                     GError **error);
gboolean breit_spectrum_running_width_estimate(const BreitSpectrum *spectrum, double s,
                                               BreitEstimate *width, GError **error);

/* integrals[i] = ∫ρ from 0 to s[i], also where ρ is not normalized. s ascends. */
void breit_spectrum_running_integral(const BreitSpectrum *spectrum, size_t count, const double *s,
                                     double *integrals);

/* ∫ρ ds by GSL's adaptive routines, which share no node with the rule that fixed Z. */
gboolean breit_spectrum_norm(const BreitSpectrum *spectrum, BreitEstimate *norm, GError **error);
