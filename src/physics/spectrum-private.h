#pragma once

#include "physics/shapes/shape.h"
#include "physics/spectrum.h"

/* For use within physics/. */

/* In GeV². */
#define BREIT_LARGEST_S 1e60

typedef enum {
    BREIT_SPECTRUM_NARROW,
    BREIT_SPECTRUM_BROAD,
    BREIT_SPECTRUM_MEASURED,
} BreitSpectrumKind;

struct BreitSpectrum {
    BreitLine line;
    BreitSpectrumKind kind;
    double tolerance;
    double threshold, root_threshold;
    BreitShape shape; /* of a broad line */
    BreitRule *rule;  /* of its ρ/Z, if Z has been worked out */
    BreitEstimate z;
};

/* Checks the line and describes it, but leaves Z at 1. There is nothing to free. */
gboolean breit_spectrum_init(BreitSpectrum *spectrum, const BreitLine *line, double tolerance,
                             GError **error);

/* Refuses a ρ that cannot be normalized, and names the n that would do. */
gboolean breit_spectrum_check_normalizable(const BreitSpectrum *spectrum, GError **error);

/* ρ vanishes at its threshold at least like this power of the distance. */
double breit_spectrum_low_power(const BreitSpectrum *spectrum);

/* Refuses an s whose powers would overflow. */
gboolean breit_check_s(double s, GError **error);

/* The relative error that the rounding of s and of the masses leaves in the peak's shape. */
double breit_spectrum_peak_rounding(const BreitSpectrum *spectrum, double s);

/* The same for Γ(s). */
double breit_spectrum_width_rounding(const BreitSpectrum *spectrum, double s);
