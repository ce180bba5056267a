/* One typeset line, cached. It stays on the thread that made it. Private to plot/. */
#pragma once

#include "plot/paint/painter.h"

/* Longer markup is cut off: no figure could show it. */
#define BREIT_TEXT_MAX_BYTES 2000

typedef struct BreitText BreitText;

/* In ems. The ink lies within them. */
typedef struct {
    double width, ascent, descent;
} BreitExtents;

/* A new reference. */
BreitText *breit_text_get(const char *markup);
void breit_text_unref(BreitText *text);

BreitExtents breit_text_get_extents(const BreitText *text);

/* Draws in the current colour from the start of the baseline; `upright` text reads upwards. */
void breit_text_draw(BreitText *text, const BreitPainter *painter, double x, double y, double size,
                     gboolean upright);
/* Centres a line of figures on `middle`, turned clockwise by `angle`. */
void breit_text_draw_turned(const BreitText *text, const BreitPainter *painter, BreitXy middle,
                            double size, double angle);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitText, breit_text_unref)
