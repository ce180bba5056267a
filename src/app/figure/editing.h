/* Editing a figure where it is seen. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/document.h"
#include "figures/plots.h"

/* Makes `canvas` editable, as this plot of `document`. */
void breit_canvas_enable_editing(BreitCanvas *canvas, BreitDocument *document,
                                 const BreitPlot *plot);

/* Lays a two-column file over such a canvas and opens its editor, or says why it cannot. */
void breit_canvas_lay_over(BreitCanvas *canvas, const char *path);
