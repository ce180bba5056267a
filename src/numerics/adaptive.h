#pragma once

#include "numerics/estimate.h"

#include <glib.h>

typedef double (*BreitFunction)(double x, gpointer data);

/*
 * Adds ∫f from 0 to `length` to `sum`, by GSL's adaptive routines. f changes over distances no
 * shorter than `scale` near 0, and than x itself beyond; GSL would miss that unaided. An infinite
 * length needs f to fall like a power beyond `reach`. The integral should be of order 1 or less.
 * Returns FALSE if GSL gives up.
 */
gboolean breit_adaptive_add(BreitFunction f, gpointer data, double scale, double length,
                            double reach, BreitEstimate *sum);

/* GSL's default error handler aborts. Call this before a routine whose status is looked at. */
void breit_silence_gsl(void);
