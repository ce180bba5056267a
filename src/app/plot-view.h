/* The plots of a document's view. It follows the scene through a worker while it is mapped, and
 * writes zooming and dragged dots back into the document.
 *
 * It emits "computed" () whenever it shows a new result, and "lagging" () when that result has been
 * out of date for long enough to be noticed. A plot's menu activates the actions win.copy-plot and
 * win.export-plot with the plot's name. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/document.h"
#include "figures/views.h"

G_BEGIN_DECLS

#define BREIT_TYPE_PLOT_VIEW (breit_plot_view_get_type())
G_DECLARE_FINAL_TYPE(BreitPlotView, breit_plot_view, BREIT, PLOT_VIEW, GtkWidget)

/* Takes its own reference to `document`. Several may show one document. */
GtkWidget *breit_plot_view_new(BreitDocument *document);
BreitDocument *breit_plot_view_get_document(BreitPlotView *self);

/* As breit_canvas_set_style(), for every plot. */
void breit_plot_view_set_style(BreitPlotView *self, const BreitPlotStyle *style,
                               gboolean follow_theme);

/* Before it is shown. No plot leads across the top, which a wide and low area has no room for, and
 * the axes hold for as long as the curves fit. */
void breit_plot_view_make_slide(BreitPlotView *self);

/* The view that is on screen in a window, which owns it. */
BreitPlotView *breit_plot_view_in(gpointer window);

/* What is on screen, owned by the view until "computed"; NULL before the first result. */
const BreitViewResult *breit_plot_view_get_result(BreitPlotView *self);

/* The scene that it was computed from, and the warnings about that scene and its data. */
const BreitScene *breit_plot_view_get_shown_scene(BreitPlotView *self);
const char *const *breit_plot_view_get_warnings(BreitPlotView *self);

/* Whether that result is the finished one of the document's present scene. */
gboolean breit_plot_view_is_current(BreitPlotView *self);

/* The canvas of the result's figure `index`. */
BreitCanvas *breit_plot_view_get_canvas(BreitPlotView *self, guint index);

/* The plot that the user means: the enlarged one, else the one with the focus, else the first. */
const BreitPlot *breit_plot_view_get_active_plot(BreitPlotView *self);

/* Shows `plot` alone; NULL shows all again. */
void breit_plot_view_set_enlarged(BreitPlotView *self, const BreitPlot *plot);
const BreitPlot *breit_plot_view_get_enlarged(BreitPlotView *self);

G_END_DECLS
