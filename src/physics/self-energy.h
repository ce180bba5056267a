#pragma once

#include "physics/spectrum.h"

/* The imaginary part of a one-loop self energy, from the paper's appendix on self energies. */
typedef struct {
    double sigma; /* a boson's Im Σ, in GeV²; for a fermion, √s Im Σ̄₁ + Im Σ₂, in GeV */
    double sigma1; /* a fermion's Im Σ̄₁ */
    double sigma2; /* a fermion's Im Σ₂ */
} BreitSelfEnergy;

/* Of one channel, with its own couplings and symmetry factor. 0 below threshold. */
BreitSelfEnergy breit_channel_self_energy(const BreitChannel *channel, BreitSpin spin, double s);

/*
 * Of a whole line, undamped. Where its width is given, each channel has the couplings that give its
 * partial width and chirality. A scalars channel has its spin's own r. 0 for a narrow or a measured
 * line. `error` gets the rounding error of each part, and may be NULL.
 */
BreitSelfEnergy breit_spectrum_self_energy(const BreitSpectrum *spectrum, double s,
                                           BreitSelfEnergy *error);
