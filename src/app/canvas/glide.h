/* Axes that glide to where they must go. No widget is involved. */
#pragma once

#include "plot/layout/hold.h"

gboolean breit_axes_equal(BreitAxes a, BreitAxes b);

/* Times are in microseconds. */
typedef struct {
    BreitAxes from, to;
    gint64 start;
    gboolean moving;
} BreitGlide;

void breit_glide_jump(BreitGlide *glide, BreitAxes axes);
/* Sets out from where the axes are now. Between a linear and a log axis it jumps. */
void breit_glide_aim(BreitGlide *glide, BreitAxes axes, gint64 now);
/* Where the axes are; `moving` turns FALSE once they have arrived. */
BreitAxes breit_glide_advance(BreitGlide *glide, gint64 now);
