/* A series as shapes on the surface, cut to the frame and thinned to what the eye can resolve.
 * Private to plot/. */
#pragma once

#include "plot/layout/plane.h"

typedef struct {
    const BreitSeries *series;
    GArray *line;
    GArray *thin_line; /* error bars, and the edges of a band */
    GArray *shading;
    GArray *markers; /* of BreitXy: points, or the tips of arrows */
    double marker_radius;
    GArray *blocks; /* of BreitRect: bars, or points too dense to tell apart */
} BreitTrace;

BreitTrace *breit_trace_new(const BreitFigure *figure, const BreitSeries *series,
                            const BreitPlane *plane);
void breit_trace_free(BreitTrace *trace);

/* The bar of one point of a BREIT_SERIES_BARS; it may reach beyond the frame. */
BreitRect breit_trace_bar(const BreitFigure *figure, const BreitSeries *series, size_t index,
                          const BreitPlane *plane);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitTrace, breit_trace_free)
