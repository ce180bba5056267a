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
    BreitOutline outline;
    BreitShape *shape;        /* of a broad line */
    BreitRule *rule;          /* of its continuum's ρ/Z, if that has been integrated */
    BreitEstimate normalizer; /* the Z in front of ρ; 1 for an analytic shape */
};

/* Checks the line and outlines it, but integrates nothing, and so leaves the normalizer at 1. */
BreitSpectrum *breit_spectrum_outline(const BreitLine *line, double tolerance, GError **error);

/* The same, but it also refuses a ρ that cannot be normalized. */
BreitSpectrum *breit_spectrum_outline_normalizable(const BreitLine *line, double tolerance,
                                                   GError **error);

/* Refuses a ρ that cannot be normalized, and names the n that would do. */
gboolean breit_spectrum_check_normalizable(const BreitSpectrum *spectrum, GError **error);

/* The n nearest to the line's own at which ρ is normalizable and its outline suits; else −1. */
typedef gboolean (*BreitOutlineTest)(const BreitOutline *outline, gconstpointer data);
int breit_spectrum_find_index(const BreitSpectrum *spectrum, BreitOutlineTest suits,
                              gconstpointer data);

/* Adds the features of the propagator to a rule that is to integrate over it. */
void breit_spectrum_add_propagator_features(const BreitSpectrum *spectrum, BreitRuleLayout *layout);

/* Refuses an s whose powers would overflow. */
gboolean breit_check_s(double s, GError **error);

/* Refuses that, and an s on the δ function. */
gboolean breit_spectrum_check_s(const BreitSpectrum *spectrum, double s, GError **error);

/* Refuses a measured line, which has no Γ(s), no self energy and no pole. */
gboolean breit_spectrum_check_modelled(const BreitSpectrum *spectrum, GError **error);
