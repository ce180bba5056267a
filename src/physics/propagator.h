#pragma once

#include "physics/spectrum.h"

/* Δ(s + i0) = P∫ds′ ρ(s′)/(s − s′) − iπρ(s), Eq. (KL). */
typedef struct {
    BreitEstimate re, im;
} BreitPropagatorValue;

/* Ready to be evaluated many times, at about a microsecond each. Threads may share it. */
typedef struct BreitPropagator BreitPropagator;

/*
 * For |s| up to `s_max`; beyond it the errors grow, and say so. Borrows the spectrum, which must
 * be normalized, and takes its tolerance.
 */
BreitPropagator *breit_propagator_new(const BreitSpectrum *spectrum, double s_max);
void breit_propagator_free(BreitPropagator *propagator);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitPropagator, breit_propagator_free)

/* Refuses a δ function's pole, and a point where ρ jumps. */
gboolean breit_propagator_at(const BreitPropagator *propagator, double s,
                             BreitPropagatorValue *value, GError **error);

/* 1/(s − M² + iMΓ), as in Eq. (const_Gamma). Its ρ is −Im/π. Not finite on a narrow pole. */
BreitPropagatorValue breit_constant_width_propagator(double mass, double width, double s);
