#pragma once

#include "paper.h"

#include <complex.h>

/*
 * A boson's line of any shape, in long double. The dispersion integral runs along a ray in the
 * complex plane, where it has no pole; so it shares neither nodes nor method with src/physics.
 */
typedef struct PaperShape PaperShape;
typedef long double complex Complex;

PaperShape *paper_shape_new(const BreitLine *line);
void paper_shape_free(PaperShape *shape);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PaperShape, paper_shape_free)

/* The lowest threshold. */
long double paper_shape_threshold(const PaperShape *shape);

/* The power of s in Im Σ at infinity. */
double paper_shape_growth(const PaperShape *shape);

/* Of any sign for a dispersive line. The running and the constant shape are integrated for it. */
BreitEstimate paper_shape_z(const PaperShape *shape);

/* s − M² + Σ at s = M² + detuning; below the real axis, on the sheet that adjoins it at M². */
Complex paper_shape_inverse(const PaperShape *shape, Complex detuning);

/* Its derivative on the real axis below the thresholds, for a dispersive line. */
long double paper_shape_slope(const PaperShape *shape, long double s);

/* The continuum's ρ(s), and Δ(−Q²). */
BreitEstimate paper_shape_rho(const PaperShape *shape, double s);
BreitEstimate paper_shape_spacelike(const PaperShape *shape, double q2);
