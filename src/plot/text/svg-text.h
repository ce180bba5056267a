/* Text as SVG's <text>, where Cairo would write outlines. Private to plot/. */
#pragma once

#include <pango/pangocairo.h>

/* From now on, text that is drawn on `surface` is appended to `elements` instead. */
void breit_svg_text_divert(cairo_surface_t *surface, GString *elements);

/* Begins an element in the present colour and place, with one em as the unit. Returns FALSE, and
 * does nothing, unless the text of this surface is diverted. */
gboolean breit_svg_text_begin(cairo_t *cr);
/* Adds a line, in type of `size` ems, that starts at (x, y). */
void breit_svg_text_add(cairo_t *cr, PangoLayout *layout, double x, double y, double size);
void breit_svg_text_end(cairo_t *cr);
