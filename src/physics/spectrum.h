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

/* Whether ∫ρ = 1 follows from analyticity, and is not brought about by Z. */
gboolean breit_spectrum_is_analytic(const BreitSpectrum *spectrum);

/* A dispersive line has no Z where 1 + Re Σ′(M²) ≤ 0. It is NAN then, and the check refuses. */
BreitEstimate breit_spectrum_z(const BreitSpectrum *spectrum);
gboolean breit_spectrum_check_z(const BreitSpectrum *spectrum, GError **error);

/* The total width. Refuses a line without a Z, and a measured one. */
gboolean breit_spectrum_width(const BreitSpectrum *spectrum, BreitEstimate *width, GError **error);

/* The same, to be shown. Where there is none, it is breit_line_width(). */
double breit_line_total_width(const BreitLine *line);

/* ρ's δ function: a narrow line, a stable particle or a bound state. The weight is 0 without one.
 */
typedef struct {
    BreitEstimate mass, weight;
} BreitDelta;

BreitDelta breit_spectrum_delta(const BreitSpectrum *spectrum);

/* ∫ρ without the δ function. */
BreitEstimate breit_spectrum_continuum_weight(const BreitSpectrum *spectrum);

/* A peak or a threshold of a broad line, and the distance in s over which ρ changes there. */
typedef struct {
    double s, scale;
    gboolean is_threshold;
} BreitLandmark;

/* Ascending. Returns their number. */
#define BREIT_MAX_LANDMARKS (2 * BREIT_MAX_CHANNELS + 1)
size_t breit_spectrum_landmarks(const BreitSpectrum *spectrum,
                                BreitLandmark landmarks[BREIT_MAX_LANDMARKS]);

/* Where ρ starts: its δ function, else the lowest threshold or a table's first entry. */
double breit_spectrum_threshold(const BreitSpectrum *spectrum);

/* p in ρ ~ s^p at large s; −INFINITY for a narrow or a measured line. */
double breit_spectrum_tail_power(const BreitSpectrum *spectrum);

/* The s beyond which ρ follows that power. */
double breit_spectrum_tail_start(const BreitSpectrum *spectrum);

/* ρ(s) without its δ function, and so 0 for a narrow line. */
double breit_spectrum_rho(const BreitSpectrum *spectrum, double s);

/* Γ(s), in all or into one of the line's channels. 0 for a narrow or a measured line. */
double breit_spectrum_running_width(const BreitSpectrum *spectrum, double s);
double breit_spectrum_channel_width(const BreitSpectrum *spectrum, size_t channel, double s);

/* ρ(s) and Γ(s) with their errors. They refuse the δ function's s, and a measured line's Γ(s). */
gboolean breit_spectrum_rho_estimate(const BreitSpectrum *spectrum, double s, BreitEstimate *rho,
                                     GError **error);
gboolean breit_spectrum_running_width_estimate(const BreitSpectrum *spectrum, double s,
                                               BreitEstimate *width, GError **error);

/* The √s at which the continuum's ρ(s) is highest; M for a narrow line. Refuses a measured one. */
gboolean breit_spectrum_peak(const BreitSpectrum *spectrum, BreitEstimate *root, GError **error);

/* The Σ(s) in the shape's denominator s − M² + Σ. Its real part is 0 unless it is analytic. */
gboolean breit_spectrum_sigma(const BreitSpectrum *spectrum, double s, BreitEstimate *re,
                              BreitEstimate *im, GError **error);

/* integrals[i] = ∫ρ from 0 to s[i], also where ρ is not normalized. s ascends. */
void breit_spectrum_running_integral(const BreitSpectrum *spectrum, size_t count, const double *s,
                                     double *integrals);

/* ∫ρ ds with the δ function, by GSL's adaptive routines, which share no node with Z's rule. */
gboolean breit_spectrum_norm(const BreitSpectrum *spectrum, BreitEstimate *norm, GError **error);
