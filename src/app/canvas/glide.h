/* Axes that hold still during a drag, and glide to where they must go. No widget is involved. */
#pragma once

#include "plot/layout/fit.h"

typedef struct {
    BreitSpan x, y;
} BreitAxes;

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

typedef enum {
    BREIT_HOLD_LOOSELY,
    BREIT_HOLD_STEADY, /* y stays until the curves are next to flat in it */
    BREIT_HOLD_X,      /* x stays in any case */
    BREIT_HOLD_SWEEP,  /* and y never shrinks */
} BreitHold;

/* The axes for `figure` during a drag: `held`, unless its curves have left them or have shrunk to
 * nothing in them. */
BreitAxes breit_axes_hold(BreitAxes held, const BreitFigure *figure, const BreitViewport *viewport,
                          BreitHold hold);
