/* From data to places on the surface, and paths through them. Private to plot/. */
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

/* A path is an array of BreitXy, in which a NaN ends each part. */
void breit_path_add(GArray *path, double x, double y);
void breit_path_end(GArray *path);

/* Appends `dense` without the points that lie within `tolerance` of the line through the rest. */
void breit_path_add_simplified(GArray *path, const GArray *dense, double tolerance);
