/* Markup set in lines, and its place on a figure. Private to plot/. */
#pragma once

#include "plot/paint/painter.h"

/* Fields left at zero set no limit. */
typedef struct {
    double size;
    double max_width;
    int max_lines;     /* what does not fit ends in an ellipsis */
    double min_shrink; /* the type may shrink by this factor to save a line or an ellipsis */
    gboolean centred;
    gboolean as_list; /* lines break after commas and semicolons where they can */
    gboolean upright; /* it reads upwards */
} BreitLabelFormat;

typedef struct {
    BreitRect rect; /* it holds all the ink; the caller moves it into place */
    double size;
    gboolean cut; /* it ends in an ellipsis */
    gboolean upright;
    int colour; /* ink at first */
    double opacity;
    GArray *words;
} BreitLabel;

/* A line of figures and capitals is this many ems high, with its ink in the middle. */
#define BREIT_LINE_HEIGHT 1.16

BreitLabel *breit_label_new(const char *markup, const BreitLabelFormat *format);
/* One line, however long. */
BreitLabel *breit_label_new_line(const char *markup, double size);
void breit_label_free(BreitLabel *label);

/* Moves the point at these fractions of its width and height to (x, y). */
void breit_label_place(BreitLabel *label, double x, double y, double along_x, double along_y);
void breit_label_draw(const BreitLabel *label, const BreitPainter *painter);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitLabel, breit_label_free)
