#pragma once

#include "physics/hvp.h"
#include "physics/loop.h"

/*
 * The paper's formulas as printed, integrated by GSL's adaptive routines. Slow, and independent of
 * src/physics, of which they use only the plain structs and the partial widths.
 */

double paper_partial_width(const BreitChannel *channel, BreitSpin spin, double mass);

/* ρ/Z at s = origin + offset. */
double paper_rho(const BreitLine *line, double origin, double offset);

/* ∫ds (ρ/Z) f(s). A NULL f is 1. */
typedef double (*PaperFunction)(double s, gconstpointer data);
BreitEstimate paper_convolve(const BreitLine *line, PaperFunction f, gconstpointer data);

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
