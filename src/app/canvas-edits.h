/* Turns what the user does on a canvas into changes of the document. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/document.h"
#include "figures/plots.h"

G_BEGIN_DECLS

/* A canvas for `plot`, which keeps a reference to `document`. */
BreitCanvas *breit_canvas_new_editing(BreitDocument *document, const BreitPlot *plot);

const BreitPlot *breit_canvas_get_plot(BreitCanvas *canvas);

G_END_DECLS
