/* The level lines of a field, as paths on the surface (plot/layout/trace.h). Private to plot/. */
#pragma once

#include "plot/layout/trace.h"
#include "plot/map/field.h"

/* Appends the lines on which z equals `level` to `lines`, and the closed outlines of where it is
 * higher to `outlines`, which are filled by the even-odd rule. Either may be NULL. A level that
 * only traces rounding noise has neither. */
void breit_contour_add(const BreitField *field, double level, const BreitPlane *plane,
                       GArray *lines, GArray *outlines);

/* Appends the closed outlines of the regions without an answer. */
void breit_contour_add_gaps(const BreitField *field, const BreitPlane *plane, GArray *outlines);
