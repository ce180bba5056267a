/* The animation from one range of the axes to another. No widget is involved. */
#pragma once

#include "plot/layout/hold.h"

gboolean breit_axes_equal(BreitAxes a, BreitAxes b);

/* Times are in microseconds. */
typedef struct {
    BreitAxes from, to;
    gint64 start;
    gboolean moving;
} BreitTransition;

void breit_transition_jump(BreitTransition *transition, BreitAxes axes);
/* Sets out from where the axes are now. Between a linear and a log axis it jumps. */
void breit_transition_aim(BreitTransition *transition, BreitAxes axes, gint64 now);
/* Where the axes are; `moving` turns FALSE once they have arrived. */
BreitAxes breit_transition_advance(BreitTransition *transition, gint64 now);
