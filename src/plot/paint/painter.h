/* Colours, pens and pixel alignment on any Cairo surface. Private to plot/. */
#pragma once

#include "plot/layout/layout.h"
#include "plot/text/box.h"

/* Beside the colours of plot/figure.h. */
enum {
    BREIT_COLOUR_PAPER = -3,
    BREIT_COLOUR_FAINT_INK = -4,
};

typedef struct BreitPainter BreitPainter;

struct BreitPainter {
    cairo_t *cr;
    BreitTheme theme;
    double pixels;        /* to a unit, if the surface is an image with upright pixels; else 0 */
    gboolean opaque_only; /* PostScript, which would turn a translucent page into a picture */
    /* If set, it gets each text in place of the surface, with one em as the unit of `cr`. */
    void (*take_text)(const BreitPainter *painter, const char *markup, const BreitBox *box);
    gpointer text_data;
};

BreitPainter breit_painter_new(cairo_t *cr, BreitTheme theme);

void breit_painter_set_colour(const BreitPainter *painter, int colour, double opacity);
/* An opaque 0xrrggbb, the same in every theme. */
void breit_painter_set_rgb(const BreitPainter *painter, guint32 rgb);
/* Sets the width, caps and dashes of lines. */
void breit_painter_set_pen(const BreitPainter *painter, double width, BreitDash dash, int colour);
void breit_painter_fill_background(const BreitPainter *painter, BreitRect rect);

/* Adds a rectangle to the path. On an image it covers whole pixels, so that thin rules are sharp.
 */
void breit_painter_add_sharp(const BreitPainter *painter, BreitRect rect);
/* Adds a level or an upright rule, as a sharp rectangle. */
void breit_painter_add_rule(const BreitPainter *painter, double x0, double y0, double x1, double y1,
                            double width);
/* Adds an array of BreitXy, in which a NaN ends each part. */
void breit_painter_add_path(const BreitPainter *painter, const GArray *path);
/* Lays paper under what the pen would draw, so that it stands out from a map. Keeps the path. */
void breit_painter_draw_casing(const BreitPainter *painter, double margin);
void breit_painter_add_circle(const BreitPainter *painter, double x, double y, double radius);
/* A translucent patch of paper with a faint edge, to keep text readable on top of curves. */
void breit_painter_draw_card(const BreitPainter *painter, BreitRect rect, double em);
