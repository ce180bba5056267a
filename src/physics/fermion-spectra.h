#pragma once

#include "numerics/estimate.h"
#include "physics/line.h"

/* A broad fermion's unsimplified spectral functions, Eqs. (spin12) and (spin12_chiral). */
typedef struct BreitFermionSpectra BreitFermionSpectra;

typedef struct {
    double rho1, rho2;                         /* Eq. (spin12); ρ₂ has one more power of GeV */
    double rho1_right, rho1_left, rho2_chiral; /* Eq. (spin12_chiral), with the line's asymmetry */
    gboolean positive;                         /* ρ₁ ≥ 0 and √s ρ₁ − ρ₂ ≥ 0 */
    gboolean chiral_positive; /* ρ₁^R ≥ 0, ρ₁^L ≥ 0 and s ρ₁^R ρ₁^L ≥ ρ₂² */
} BreitFermionRho;

/*
 * Refuses a line that is not a broad fermion with channels, and one whose ρ₁ cannot be normalized
 * (n = 0). Borrows the line's names.
 */
BreitFermionSpectra *breit_fermion_spectra_new(const BreitLine *line, double tolerance,
                                               GError **error);
void breit_fermion_spectra_free(BreitFermionSpectra *spectra);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitFermionSpectra, breit_fermion_spectra_free)

BreitFermionRho breit_fermion_spectra_at(const BreitFermionSpectra *spectra, double s);

typedef enum {
    BREIT_FERMION_RHO1,
    BREIT_FERMION_RHO2,
    BREIT_FERMION_RHO1_RIGHT,
    BREIT_FERMION_RHO1_LEFT,
    BREIT_FERMION_PART_COUNT,
} BreitFermionPart;

/* One of them with its error. Refuses an s that is too large. */
gboolean breit_fermion_spectra_estimate(const BreitFermionSpectra *spectra, BreitFermionPart part,
                                        double s, BreitEstimate *estimate, GError **error);
