/* Text, arrows and lines, placed on the surface. Private to plot/. */
#pragma once

#include "plot/layout/occupancy.h"
#include "plot/text/label.h"

typedef struct {
    const BreitAnnotation *annotation;
    BreitXy from, to; /* `to` is NaN for text */
    gboolean has_line;
    BreitXy start, end; /* of the line's part within the frame */
    BreitLabel *label;  /* NULL if there is none in sight */
} BreitPlacedAnnotation;

BreitPlacedAnnotation *breit_annotation_place(const BreitAnnotation *annotation,
                                              const BreitPlane *plane);
void breit_placed_annotation_free(BreitPlacedAnnotation *placed);

void breit_placed_annotation_occupy(const BreitPlacedAnnotation *placed, BreitOccupancy *occupancy);
/* `width` is that of a curve. `on_colour` sets it off from a map. */
void breit_placed_annotation_paint(const BreitPlacedAnnotation *placed, const BreitPainter *painter,
                                   double width, gboolean on_colour);
