/* Measured points and their error bars, on an image. Private to plot/. */
#pragma once

#include "plot/layout/trace.h"
#include "plot/paint/painter.h"

/* Paints the trace's markers and bars in the present colour, as far as they lie in `frame`. For a
 * painter with pixels. */
void breit_painter_mask_points(const BreitPainter *painter, const BreitTrace *trace,
                               BreitRect frame, double bar_width);
