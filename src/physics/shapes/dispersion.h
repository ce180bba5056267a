#pragma once

#include "physics/shapes/shape-private.h"

/*
 * One channel's Σ(s) = (1/π) ∫ds′ √s′ Γ_K(s′)/(s′ − s − i0), for a Γ_K that falls. Only differences
 * need exist. Points are given by their distance `above` the threshold. Borrows the shape.
 */
typedef struct BreitDispersion BreitDispersion;

BreitDispersion *breit_dispersion_new(const BreitShape *shape, const BreitShapeChannel *channel);
void breit_dispersion_free(BreitDispersion *self);

/* Im Σ. */
double breit_dispersion_im(const BreitDispersion *self, double above);

/* Adds `size` times Σ(s) − Re Σ(origin) to the terms. They keep their digits next to the origin. */
void breit_dispersion_add(const BreitDispersion *self, const BreitNodes *nodes, double origin,
                          double size, BreitShapeTerms *terms);

/* Re Σ′, anywhere but on the threshold. */
BreitEstimate breit_dispersion_slope(const BreitDispersion *self, double above);

/* Σ(M² + detuning) − Re Σ(M²), on the sheet that adjoins the real axis at M². */
double complex breit_dispersion_continued(const BreitDispersion *self, double complex detuning);
