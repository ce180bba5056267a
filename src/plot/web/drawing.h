/* A figure as an <svg> element of a web page, painted by the code that paints the window. */
#pragma once

#include "plot/layout/layout.h"

/* The layout of a page's plot as it opens. Any thread may pass it to the function below. */
BreitLayout *breit_web_layout_new(BreitFigure *figure, const BreitPlotStyle *style);

/* Marked HTML (fragments.h), or NULL if Cairo failed. Margins, legend and colours stay as in
 * `opening` while they can, and `viewport` replaces the figure's unless it is NULL. Free the
 * result. */
char *breit_web_draw(BreitFigure *figure, const BreitViewport *viewport,
                     const BreitLayout *opening);
