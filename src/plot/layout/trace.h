/* A series as shapes on the surface, cut to the frame and thinned to what the eye can resolve.
 * Private to plot/. */
#pragma once

#include "plot/figure.h"
#include "plot/layout/geometry.h"

/* Where data lands on the surface. */
typedef struct {
    BreitRect frame;
    BreitSpan x, y;
    double em;
} BreitPlane;

/* Both are finite for every finite value, however far outside the frame; else NaN. */
double breit_plane_x(const BreitPlane *plane, double x);
double breit_plane_y(const BreitPlane *plane, double y);

/* The paths are arrays of BreitXy, in which a NaN ends each part. */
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

/* Appends `dense` without the points that lie within `tolerance` of the line through the rest. */
void breit_path_add_simplified(GArray *path, const GArray *dense, double tolerance);

/* For trace.c. */
void breit_trace_add_points(BreitTrace *trace, const BreitPlane *plane);
void breit_path_add(GArray *path, double x, double y);
void breit_path_end(GArray *path);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitTrace, breit_trace_free)
