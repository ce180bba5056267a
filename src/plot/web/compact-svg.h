/* Cairo's SVG as marked HTML (fragments.h) that needs no <defs>, with paths in whole units. Private
 * to plot/. */
#pragma once

#include <cairo.h>
#include <glib.h>

typedef void (*BreitSvgDraw)(cairo_t *cr, gconstpointer data);

/* Appends the elements that `draw` makes on a surface of this size. With `inherit_colour` they
 * take that of the element around them. Returns FALSE if Cairo failed. */
gboolean breit_compact_svg_append(GString *html, double width, double height, BreitSvgDraw draw,
                                  gconstpointer data, gboolean inherit_colour);
