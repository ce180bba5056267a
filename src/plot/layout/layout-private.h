/* What the parts of the layout share. Private to plot/. */
#pragma once

#include "plot/layout/annotations.h"
#include "plot/layout/axis-sizes.h"
#include "plot/layout/legend.h"
#include "plot/layout/ticks.h"
#include "plot/map/map-layout.h"

/* In ems. */
#define BREIT_EDGE_GAP 0.4
#define BREIT_NOTE_PADDING 0.5

struct BreitLayout {
    BreitFigure *figure;
    BreitViewport viewport;
    BreitPlotStyle style;
    BreitRect page;
    BreitRect body; /* the page without its edge, its headings and a legend outside the frame */
    BreitPlane plane;
    BreitTicks x_ticks, y_ticks;
    gboolean without_heights; /* there are only δ functions, so y gets no ticks */
    GPtrArray *headings;      /* of BreitLabel: the title and the parameter line */
    GPtrArray *axis_labels;   /* of BreitLabel, the ticks' too */
    GPtrArray *remarks; /* of BreitLabel: all that stands between the curves, but for the note */
    GArray *mark_spots; /* of int: where each mark's label went, for the next frame */
    BreitLabel *note;
    BreitRect x_title, y_title; /* where the axes' labels stand */
    GPtrArray *annotations;     /* of BreitPlacedAnnotation */
    GPtrArray *traces;          /* of BreitTrace, for the series in sight */
    BreitLegend *legend;
    BreitMapLayout *map; /* NULL unless the figure is a map */
};

/* All of these may be zero. */
typedef struct {
    const BreitLayout *previous;
    BreitMargins margins;        /* the least distances of the frame from the page's edges */
    const GPtrArray *companions; /* figures that the axes must hold and the legend must avoid */
    gboolean omit_hidden;        /* hidden series lose their legend entries */
} BreitLayoutOptions;

BreitLayout *breit_layout_new_full(BreitFigure *figure, const BreitViewport *viewport,
                                   const BreitPlotStyle *style, BreitXy size,
                                   const BreitLayoutOptions *options);
BreitMargins breit_layout_get_margins(const BreitLayout *layout);
/* All but the background. */
void breit_layout_paint(const BreitLayout *layout, const BreitPainter *painter);

/* The parameter line, as a label that the caller places and frees. */
BreitLabel *breit_parameters_label(const char *markup, double em, double width, int max_lines);

/* layout-axes.c: chooses the frame within the body, its ticks and the labels around it. */
void breit_layout_arrange_axes(BreitLayout *layout, BreitMargins least);

/* layout-remarks.c */
/* The strip or the rule of a mark, cut to the frame. FALSE if it is out of sight. */
gboolean breit_layout_mark_rect(const BreitLayout *layout, const BreitMark *mark, BreitRect *rect);
/* Each adds what it places to `occupancy`. */
void breit_layout_place_note(BreitLayout *layout, BreitOccupancy *occupancy);
void breit_layout_place_bar_values(BreitLayout *layout, BreitOccupancy *occupancy);
void breit_layout_place_mark_labels(BreitLayout *layout, BreitOccupancy *occupancy,
                                    const BreitLayout *previous);

/* layout-scales.c */
void breit_layout_remark_on_scales(BreitLayout *layout, BreitOccupancy *occupancy);

/* diagram.c */
void breit_layout_arrange_diagram(BreitLayout *layout);
void breit_layout_paint_diagram(const BreitLayout *layout, const BreitPainter *painter);

/* paint-series.c */
void breit_layout_paint_series(const BreitLayout *layout, const BreitPainter *painter);
void breit_layout_paint_key(const BreitLayout *layout, const BreitPainter *painter,
                            const BreitSeries *series, BreitRect key);
/* The width of a curve of weight 1. */
double breit_layout_line_width(const BreitLayout *layout);
