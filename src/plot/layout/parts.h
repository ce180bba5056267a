/* The parts of a layout that a user can point at, to edit or to drag them. */
#pragma once

#include "plot/layout/layout.h"

typedef enum {
    BREIT_PART_NONE,
    BREIT_PART_TITLE,
    BREIT_PART_X_AXIS,
    BREIT_PART_Y_AXIS,
    BREIT_PART_Z_AXIS, /* a map's colour bar */
    BREIT_PART_LEGEND,
    BREIT_PART_KEY,        /* the sample of a series in the legend */
    BREIT_PART_CURVE,      /* its label there */
    BREIT_PART_ANNOTATION, /* or a mark that has an id */
} BreitPartKind;

/* Which end of an axis or an annotation is meant. */
typedef enum {
    BREIT_GRIP_WHOLE,
    BREIT_GRIP_FROM,
    BREIT_GRIP_TO,
} BreitGrip;

/* A plain value, which outlives its layout. */
typedef struct {
    BreitPartKind kind;
    BreitGrip grip;
    char id[256]; /* of a series or an annotation */
    BreitRect rect;
    BreitXy from,
        to; /* an annotation's ends in the axes' units; NaN for a coordinate that it lacks */
} BreitPart;

BreitPart breit_layout_part_at(const BreitLayout *layout, BreitXy at);
/* The whole of a part; `id` may be NULL. One that is out of sight lies in the frame's middle. */
BreitPart breit_layout_find_part(const BreitLayout *layout, BreitPartKind kind, const char *id);

/* Shows that the part can be edited, and where it can be gripped. */
void breit_layout_highlight_part(const BreitLayout *layout, const BreitPart *part, cairo_t *cr);

/* The alignment in the frame, as in BreitLegendWish, that brings the legend nearest to `rect`. */
BreitXy breit_layout_legend_alignment(const BreitLayout *layout, BreitRect rect);

/* The power of ten that is taken out of the numbers along the x or the y axis. */
int breit_layout_get_exponent(const BreitLayout *layout, BreitPartKind axis);

/* A piece of a curve, `thickness` thick, across the middle of `rect`: for choosing its look. */
void breit_draw_line_sample(cairo_t *cr, BreitTheme theme, BreitRect rect, double thickness,
                            int colour, BreitDash dash);
