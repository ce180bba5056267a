/* The shapes of a series of points. For trace.c. */
#pragma once

#include "plot/layout/trace.h"

void breit_trace_add_points(BreitTrace *trace, const BreitPlane *plane);
