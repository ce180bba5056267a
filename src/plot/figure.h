/* A figure as plain data. One thread builds it; once shared it must not change, and any thread may
 * draw it. Every label is markup (plot/text/markup.h). The figure owns its strings, which the
 * functions here copy; a string assigned directly to a field is freed with g_free(). NULL means
 * none. */
#pragma once

#include "plot/curve.h"
#include "plot/map-grid.h"
#include "plot/viewport.h"

typedef struct {
    char *label;   /* "$\\sqrt{s}$" */
    char *unit;    /* "GeV", shown in brackets; a power of ten joins it when the ticks need one */
    char *name;    /* the CSV column's name in plain text; by default the label as text */
    char *caption; /* drawn in place of the label and the unit, which it may end in; or NULL */
    gboolean log;
    double min, max;       /* each is fitted to the data while it is NaN, as at first */
    gboolean include_zero; /* a fitted linear range reaches zero */
    double decades;        /* a fitted log range spans at most so many, from the top; 0: no limit */
    int exponent; /* the power of ten to take out of the ticks while it suits them; 0: any */
} BreitAxis;

typedef enum {
    BREIT_SERIES_LINE,
    BREIT_SERIES_AREA,        /* a line, shaded down to zero */
    BREIT_SERIES_SIGNED_AREA, /* a line, shaded in one colour above zero and another below */
    BREIT_SERIES_BAND,        /* shaded from y_low to y_high; y, where finite, is a line in it */
    BREIT_SERIES_POINTS,      /* markers, with whatever error bars and bins the curve has; in a
                               * figure with categories, y is the row as for bars */
    BREIT_SERIES_SPIKES,      /* δ functions: an arrow at each x up to y, or to the top for NaN */
    BREIT_SERIES_BARS,        /* horizontal: point i reaches x[i] in the row of category y[i] */
    BREIT_SERIES_ABOVE,       /* a line, shaded up to the top of the frame */
    BREIT_SERIES_BELOW,       /* the same down to its foot */
    BREIT_SERIES_ENCLOSED,    /* a closed line, shaded within */
    BREIT_SERIES_CONTOURS,    /* the lines of `grid` at the map's levels */
    BREIT_SERIES_LEVEL_BAND,  /* shaded where `grid` lies within `between` */
    BREIT_SERIES_NO_ANSWER,   /* the hatching of a map, whose layout adds it to the legend */
} BreitSeriesKind;

/* Colours 0, 1, 2, … are Okabe and Ito's (blue, vermilion, green, purple, orange, sky blue, …).
 * With its own dash pattern, each of the first 56 looks different. Ink and grey are neutral. */
enum {
    BREIT_N_HUES = 7,
    BREIT_COLOUR_INK = -1,
    BREIT_COLOUR_GREY = -2,
};

typedef enum {
    BREIT_DASH_OF_COLOUR, /* the colour's own: solid for colour 0 and the neutral ones */
    BREIT_DASH_SOLID,
    BREIT_DASH_DASHED,
    BREIT_DASH_DASH_DOT,
    BREIT_DASH_DOTTED,
    BREIT_DASH_LONG,
    BREIT_DASH_DASH_DOT_DOT,
    BREIT_DASH_SHORT,
    BREIT_DASH_LONG_SHORT,
} BreitDash;

/* The pattern itself in place of BREIT_DASH_OF_COLOUR. */
BreitDash breit_dash_resolve(BreitDash dash, int colour);

typedef struct {
    BreitSeriesKind kind;
    char *id;    /* what a viewport hides it by; series that share an id hide together */
    char *label; /* its legend entry; without one it is not in the legend */
    char *name;  /* its CSV column; by default the y axis's name and the label */
    char *group; /* what sets its label and look, such as "compare.a"; or NULL */
    BreitCurve *curve;
    int colour; /* at first, the number of series before it */
    BreitDash dash;
    double weight;      /* of its line; 1 at first; 0 for shading alone */
    double opacity;     /* of its shading, against the usual; 1 at first */
    gboolean outside;   /* fitted ranges ignore it: for a guide that may leave the frame */
    BreitMapGrid *grid; /* of the kinds that belong to a map, whose curve is empty; else NULL */
    BreitRange between;
} BreitSeries;

/* Values of z as colours over the plane. */
typedef struct {
    BreitMapGrid *grid; /* NULL if the figure is no map */
    double centre;      /* of a diverging palette; NaN, as at first, for viridis */
    GArray *levels;     /* of double: where contours lie; round values while it is empty */
    char *no_answer;    /* the legend's name for the hatched regions; by default "no answer" */
} BreitColourMap;

typedef enum {
    BREIT_MARK_VERTICAL,   /* at an x */
    BREIT_MARK_HORIZONTAL, /* at a y */
} BreitMarkDirection;

/* A thin rule across the frame, such as a threshold; or a shaded strip, such as a measurement. */
typedef struct {
    BreitMarkDirection direction;
    double from, to; /* equal for a rule */
    char *label;
    int colour;      /* grey at first */
    gboolean fitted; /* a fitted range includes it; FALSE at first */
    BreitDash dash;  /* of a rule; thin and dotted while it is BREIT_DASH_OF_COLOUR, as at first */
    char *id;        /* of one that the user put there and may drag; or NULL */
} BreitMark;

typedef enum {
    BREIT_ANNOTATION_TEXT,  /* centred on (x, y) */
    BREIT_ANNOTATION_ARROW, /* from (x, y), where its label stands, to (x2, y2) */
    BREIT_ANNOTATION_LINE,
} BreitAnnotationKind;

/* In the axes' units. Without axes, x and y run from 0 to 1 over the figure. */
typedef struct {
    BreitAnnotationKind kind;
    char *id, *label;
    double x, y, x2, y2;
    int colour;
    BreitDash dash;
} BreitAnnotation;

typedef enum {
    BREIT_LEGEND_ANYWHERE,
    BREIT_LEGEND_INSIDE,
    BREIT_LEGEND_BESIDE,
    BREIT_LEGEND_BELOW,
    BREIT_LEGEND_NOWHERE,
} BreitLegendSide;

/* It is met if the legend fits there. */
typedef struct {
    BreitLegendSide side;
    double x, y; /* inside: from 0 at the frame's left or foot to 1 at its right or top */
} BreitLegendWish;

/* The dot that marks the present setting on a curve. */
typedef struct {
    gboolean shown;
    double x, y;
    int colour;
    char *key;    /* what dragging it sets, such as "boson.width"; NULL if it cannot be dragged */
    char *suffix; /* what follows x in the value of that key, such as " M"; or NULL */
    char *y_key, *y_suffix; /* the same for y, on a map; or NULL */
} BreitDot;

/* Free drawing. */
typedef enum {
    BREIT_STROKE_PLAIN,
    BREIT_STROKE_FERMION, /* with an arrow from start to end */
    BREIT_STROKE_WAVY,
    BREIT_STROKE_DASHED,
    BREIT_STROKE_VERTEX, /* a dot at the start */
    BREIT_STROKE_LABEL,  /* `label`, centred on the start */
} BreitStrokeKind;

/* x and y run from 0 to 1, y upwards, over a box `drawing_aspect` times as wide as high. */
typedef struct {
    BreitStrokeKind kind;
    double x0, y0, x1, y1;
    double bend;    /* 0: straight; ±1: a half circle to the left (+) or right of its direction */
    gboolean broad; /* the line lies in a soft, wide ribbon */
    int colour;     /* ink at first */
    char *label;    /* beside the middle of a line: outside its bend, or else to its left */
} BreitStroke;

/* Which of the two the x axis shows, where the user may choose. */
typedef enum {
    BREIT_ABSCISSA_FIXED,
    BREIT_ABSCISSA_ROOT,   /* √s */
    BREIT_ABSCISSA_SQUARE, /* s */
} BreitAbscissa;

typedef struct {
    char *title;
    char *parameters; /* a small line under the title; it wraps at spaces outside mathematics */
    char *note;       /* a paragraph on top of the curves, or in their place if there are none */
    BreitAxis x, y;
    BreitAxis z; /* of a map: its colour bar */
    BreitColourMap map;
    BreitAbscissa abscissa;
    GPtrArray *series;      /* of BreitSeries, in the legend's order; the first lies on top */
    GPtrArray *marks;       /* of BreitMark */
    GPtrArray *annotations; /* of BreitAnnotation */
    GPtrArray *categories;  /* of markup: the rows of a bar chart, from the top */
    GPtrArray *row_remarks; /* of markup or NULL, for each category: a line above its points */
    GPtrArray *strokes;     /* of BreitStroke; a figure with strokes has no axes */
    double drawing_aspect;  /* 1.5 at first */
    BreitDot dot;
    BreitLegendWish legend;
    BreitViewport viewport; /* the user's zoom, scales and hidden curves */
} BreitFigure;

BreitFigure *breit_figure_new(void);
BreitFigure *breit_figure_ref(BreitFigure *figure);
void breit_figure_unref(BreitFigure *figure);

void breit_figure_set_title(BreitFigure *figure, const char *title);
void breit_figure_set_parameters(BreitFigure *figure, const char *parameters);
void breit_figure_set_note(BreitFigure *figure, const char *note);
void breit_figure_set_dot(BreitFigure *figure, double x, double y, const char *key,
                          const char *suffix);
/* Lets the dot of a map be dragged up and down too. */
void breit_figure_set_dot_y_key(BreitFigure *figure, const char *key, const char *suffix);
void breit_axis_set_label(BreitAxis *axis, const char *label, const char *unit);

/* Each of these returns the new part, which the figure owns, for the caller to adjust. */

/* Takes its own reference to `curve`. */
BreitSeries *breit_figure_add_series(BreitFigure *figure, BreitSeriesKind kind, const char *id,
                                     const char *label, BreitCurve *curve);
/* These three take their own reference to `grid`. The first makes the figure a map, whose x and y
 * are fitted to the grid, and returns its contours. While their colour is ink, as at first, each is
 * black or white, whichever stands out from the map. */
BreitSeries *breit_figure_set_map(BreitFigure *figure, const char *id, const char *label,
                                  BreitMapGrid *grid);
BreitSeries *breit_figure_add_contours(BreitFigure *figure, const char *id, const char *label,
                                       BreitMapGrid *grid);
BreitSeries *breit_figure_add_level_band(BreitFigure *figure, const char *id, const char *label,
                                         BreitMapGrid *grid, double from, double to);
BreitMark *breit_figure_add_mark(BreitFigure *figure, BreitMarkDirection direction, double at,
                                 const char *label);
BreitStroke *breit_figure_add_stroke(BreitFigure *figure, BreitStrokeKind kind, double x0,
                                     double y0, double x1, double y1, const char *label);
void breit_figure_add_annotation(BreitFigure *figure, const BreitAnnotation *annotation);
/* Returns the row's number, which is the y of its bars. */
guint breit_figure_add_category(BreitFigure *figure, const char *label);
void breit_figure_set_row_remark(BreitFigure *figure, guint row, const char *remark);

/* The series that stands for this id in the legend, else the first with it; or NULL. */
BreitSeries *breit_figure_find_series(const BreitFigure *figure, const char *id);

/* Whether there is a frame with axes, and not only a drawing or a note. */
gboolean breit_figure_has_axes(const BreitFigure *figure);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitFigure, breit_figure_unref)
