/* Markup by itself, outside any figure. */
#pragma once

#include "plot/layout/geometry.h"
#include "plot/style.h"

#include <cairo.h>

/* Sets `markup` in type of `size`, in lines of at most `max_width` unless that is 0. Draws it from
 * the origin, unless `cr` is NULL, and returns its width and height. */
BreitXy breit_paragraph_draw(const char *markup, double size, double max_width, BreitTheme theme,
                             cairo_t *cr);
