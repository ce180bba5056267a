#pragma once

#include "physics/spectrum.h"

#include <complex.h>

/*
 * The zero of s − M² + Σ(s) on the sheet that adjoins the real axis at M², followed from M² as the
 * width is turned on. It lies at √s = mass − i width/2. A stable or narrow line has M and 0.
 */
typedef struct {
    BreitEstimate mass, width;
} BreitPole;

/* Refuses a measured line, and a pole that cannot be followed: it never gives another root. */
gboolean breit_spectrum_pole(const BreitSpectrum *spectrum, BreitPole *pole, GError **error);

/* The pole's √s with Σ times `strength`. */
typedef struct {
    double strength;
    double complex root;
} BreitPoleStep;

/*
 * The pole's path, close enough for a smooth curve, as a new array of BreitPoleStep. It starts at
 * strength 0, has a step at 1, and ends at `strength` or where the pole is lost.
 */
GArray *breit_spectrum_pole_path(const BreitSpectrum *spectrum, double strength);

/* s − M² + Σ(s) on that sheet, which above the real axis is the physical one. Not for a table. */
double complex breit_spectrum_inverse_continued(const BreitSpectrum *spectrum, double complex s);
