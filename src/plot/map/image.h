#pragma once

#include "plot/paint/painter.h"

/* Stretches `image` over `rect`, with the middles of its outer pixels on the edges, and frees it.
 */
void breit_map_paint_image(const BreitPainter *painter, cairo_surface_t *image, BreitRect rect);
