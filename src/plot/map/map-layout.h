/* What a map adds to a layout: colours, contours with their labels, and the colour bar. Private to
 * plot/. */
#pragma once

#include "plot/layout/occupancy.h"
#include "plot/layout/ticks.h"
#include "plot/map/field.h"
#include "plot/map/palette.h"
#include "plot/text/label.h"
#include "plot/text/text.h"

/* One level of one series. */
typedef struct {
    double level;
    GArray *path;
} BreitContour;

typedef struct {
    BreitText *text;
    BreitXy middle;
    double angle;
    double level;
} BreitContourLabel;

/* A series of contours or a band, on the surface. */
typedef struct {
    const BreitSeries *series;
    BreitField *field; /* the map's own, if it has that grid */
    GArray *gaps, *shading;
    GArray *contours; /* of BreitContour, ascending */
    GArray *labels;   /* of BreitContourLabel */
} BreitMapTrace;

typedef struct {
    const BreitFigure *figure;
    BreitField *field;
    BreitSpan z;
    BreitPalette palette;
    GArray *levels; /* of double, ascending */
    BreitSeries no_answer;

    BreitRect bar;
    BreitTicks ticks;
    const BreitLabel *title; /* of the bar */

    GPtrArray *traces; /* of BreitMapTrace, for the series in sight */
    GArray *gaps;
} BreitMapLayout;

/* In ems. */
#define BREIT_CONTOUR_TYPE 0.76

/* The colours also hold the maps of `companions`, and stay as in `previous` while those serve;
 * either may be NULL. It borrows `figure`. */
BreitMapLayout *breit_map_layout_new(const BreitFigure *figure, const GPtrArray *companions,
                                     const BreitMapLayout *previous);
void breit_map_layout_free(BreitMapLayout *map);

/* Once the frame is settled. The contours' labels keep clear of `occupancy`, and join it. */
void breit_map_layout_trace(BreitMapLayout *map, const BreitViewport *viewport,
                            const BreitPlane *plane, BreitOccupancy *occupancy);
/* The value of one of the figure's series of contours; NaN for another series, or without one. */
double breit_map_layout_read(const BreitMapLayout *map, const BreitSeries *series, BreitXy data);

/* colour-bar.c */
/* Puts the bar beside the frame and its labels into `labels`, within `body`.
 * Returns the width that all this needs. */
double breit_colour_bar_arrange(BreitMapLayout *map, const BreitPlane *plane, BreitRect body,
                                GPtrArray *labels);
void breit_colour_bar_paint(const BreitMapLayout *map, const BreitPainter *painter, double em);

/* contour-labels.c */
/* Labels the contours of the trace with this index, and cuts them where a label stands. */
void breit_map_label_contours(const BreitMapLayout *map, guint index, const BreitPlane *plane,
                              BreitOccupancy *occupancy);

/* paint-map.c; `line_width` is that of a curve. */
void breit_map_paint(const BreitMapLayout *map, const BreitPlane *plane,
                     const BreitPainter *painter, double line_width);
/* Returns FALSE, and does nothing, for a kind of series that does not belong to maps. */
gboolean breit_map_paint_key(const BreitPainter *painter, const BreitSeries *series, BreitRect key,
                             double line_width);
