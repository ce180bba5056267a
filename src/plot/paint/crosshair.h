/* A crosshair on a laid-out figure, with the values of the curves under it. */
#pragma once

#include "plot/layout/layout.h"

/* These do nothing, and return NULL, unless `at` lies in the frame of a plot of curves. */

void breit_crosshair_draw(const BreitLayout *layout, BreitXy at, cairo_t *cr);
/* The same values as plain text, for a screen reader. Free the result. */
char *breit_crosshair_describe(const BreitLayout *layout, BreitXy at);
