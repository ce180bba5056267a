/* Axes that hold still while the curves change, so that the change can be seen. */
#pragma once

#include "plot/layout/fit.h"

typedef struct {
    BreitSpan x, y;
} BreitAxes;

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
