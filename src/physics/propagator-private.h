#pragma once

#include "physics/propagator.h"
#include "physics/spectrum-private.h"

/* For use within physics/. */

/*
 * Like breit_propagator_new(), but Z may be left unset in the spectrum, and thresholds are resolved
 * only down to `closest` times their own scale. That is enough under an integral from `s_min` on.
 */
BreitPropagator *breit_propagator_new_resolving(const BreitSpectrum *spectrum, double s_min,
                                                double s_max, double closest);

/* Δ at a panel's nodes, none of which is a pole. */
void breit_propagator_at_nodes(const BreitPropagator *propagator, const BreitNodes *nodes,
                               BreitPropagatorValue *values);

/* 1/(detuning + i·mass_width), where detuning = s − M². */
BreitPropagatorValue breit_pole_propagator(double detuning, double mass_width);
