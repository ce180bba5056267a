/* The ranges that a figure's axes show. */
#pragma once

#include "plot/figure.h"
#include "plot/layout/geometry.h"

typedef struct {
    BreitSpan x, y;
    BreitRange x_data, y_data; /* what must be seen, without the padding; not set if nothing is */
    gboolean top_is_free;      /* nobody chose the top of y, so it may make room for the legend */
} BreitFit;

/* The range of an axis that is to hold just these values, without padding. */
BreitSpan breit_fit_bounds(const BreitAxis *axis, BreitBounds bounds);

/* A range that the viewport sets comes first, then the figure's own, then one fitted to the visible
 * series; y is fitted to what lies within x. The axes also hold `companions`, an array of figures
 * or NULL. An axis without any positive value is linear. */
BreitFit breit_fit(const BreitFigure *figure, const BreitViewport *viewport,
                   const GPtrArray *companions);
