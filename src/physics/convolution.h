#pragma once

#include "numerics/adaptive.h"
#include "physics/spectrum.h"

/*
 * ∫ds ρ(s) f(s), the paper's recipe for any observable whose narrow-width result is f(M²). Nothing
 * need be known of f. Refuses an f that is not finite where ρ has weight, and a divergent integral.
 */
gboolean breit_spectrum_convolve(const BreitSpectrum *spectrum, BreitFunction f, gpointer data,
                                 BreitEstimate *integral, GError **error);

/* f(M²), or a refusal if that is not finite. */
gboolean breit_line_narrow_value(const BreitLine *line, BreitFunction f, gpointer data,
                                 BreitEstimate *value, GError **error);

typedef struct {
    double s, weight;
} BreitNode;

/* A new array of BreitNode, ascending, with ∫ρ f ≈ Σ weight f(s) for an f that is smooth at s > 0.
 */
GArray *breit_spectrum_nodes(const BreitSpectrum *spectrum);
