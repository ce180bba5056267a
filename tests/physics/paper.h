#pragma once

#include "physics/fermion-spectra.h"
#include "physics/hadrons/hvp.h"
#include "physics/loop/loop.h"

/*
 * The paper's formulas as printed, integrated by stretches.h or quadrature.h. Slow, and independent
 * of src/physics, of which they use only the plain structs and the partial widths.
 */

double paper_partial_width(const BreitChannel *channel, BreitSpin spin, double mass);

/* ρ/Z at s = origin + offset. */
double paper_rho(const BreitLine *line, double origin, double offset);

/* ∫ds (ρ/Z) f(s). A NULL f is 1. */
typedef double (*PaperFunction)(double s, gconstpointer data);
BreitEstimate paper_convolve(const BreitLine *line, PaperFunction f, gconstpointer data);

/* The lowest √s of the loop's boson and fermion together. */
double paper_lightest_state(const BreitLoop *loop);

/* Eq. (amu_narrow), with the boson's mass squared replaced by s. */
BreitEstimate paper_amu_narrow(const BreitLoop *loop, double s);

/* Eq. (amu_rho) for a neutral boson. */
BreitEstimate paper_amu_neutral(const BreitLoop *loop);

/* A spectral function as a sum of δ functions. */
typedef struct {
    size_t count;
    const double *s, *weight;
} PaperMeasure;

/* Eq. (amu_rho_F), summed term by term, with the sign of √t flipped in Δ_t too. */
double paper_amu_general(const BreitLoop *loop, PaperMeasure boson, PaperMeasure goldstone,
                         PaperMeasure fermion);

/* Eq. (amu_rho_F) in the same way, integrated over the lines' own ρ. */
BreitLoopResult paper_amu_broad(const BreitLoop *loop);

/* Eq. (KL) for a broad line, at any real s. */
BreitPropagatorValue paper_propagator(const BreitLine *line, double s);

/* Eq. (amu_HVP) of σ_SM (|1 + ε s Δ|² − 1), for the built-in σ_SM and a finite range. */
BreitEstimate paper_hvp_shift(const BreitHvp *hvp, const BreitLine *line);

/* Eqs. (spin12) and (spin12_chiral), normalized. */
void paper_fermion_spectra(const BreitLine *line, double s,
                           BreitEstimate parts[BREIT_FERMION_PART_COUNT]);

/* ρ₁/Z of Eq. (spin12). */
double paper_fermion_rho1(const BreitLine *line, double s);

/* Whether the denominator of Eq. (spin12_chiral) has a zero. */
gboolean paper_fermion_has_pole(const BreitLine *line);
