/* A figure laid out at one size: what the screen and every file draw. Positions are in the
 * surface's units, from the figure's top left corner. A layout stays on the thread that made it. */
#pragma once

#include "plot/figure.h"
#include "plot/layout/geometry.h"
#include "plot/style.h"

#include <cairo.h>

typedef struct BreitLayout BreitLayout;

/* `viewport` replaces the figure's own unless it is NULL. `previous`, if given, is the frame before
 * in an animation: the legend and the margins then stay where they were for as long as they can. */
BreitLayout *breit_layout_new(BreitFigure *figure, const BreitViewport *viewport,
                              const BreitPlotStyle *style, double width, double height,
                              const BreitLayout *previous);
void breit_layout_free(BreitLayout *layout);

/* Draws it all, background included. */
void breit_layout_draw(const BreitLayout *layout, cairo_t *cr);
/* The same over a faint copy of the curves of `earlier`. Both figures have the same axes. */
void breit_layout_draw_over(const BreitLayout *layout, const BreitFigure *earlier, double opacity,
                            cairo_t *cr);
/* Fades what has been drawn into the background. */
void breit_layout_draw_veil(const BreitLayout *layout, cairo_t *cr, double opacity);

const BreitFigure *breit_layout_get_figure(const BreitLayout *layout);
double breit_layout_get_type_size(const BreitLayout *layout);
/* The rectangle that the axes enclose. */
BreitRect breit_layout_get_frame(const BreitLayout *layout);
BreitSpan breit_layout_get_x(const BreitLayout *layout);
BreitSpan breit_layout_get_y(const BreitLayout *layout);
void breit_layout_to_surface(const BreitLayout *layout, double x, double y, double *surface_x,
                             double *surface_y);
void breit_layout_to_data(const BreitLayout *layout, double surface_x, double surface_y, double *x,
                          double *y);

/* FALSE if there is no dot in sight. */
gboolean breit_layout_dot_position(const BreitLayout *layout, BreitXy *position);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitLayout, breit_layout_free)
