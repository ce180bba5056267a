/* Every plot, declared once. `breit-cli list plots`, the views and the export follow from it. */
#pragma once

#include "figures/cache.h"
#include "plot/figure.h"

#include <gio/gio.h>

typedef struct BreitPlotJob BreitPlotJob;

typedef struct {
    const char *name;        /* "amu-width" */
    const char *title;       /* N_(), plain text: for menus and screen readers */
    const char *description; /* N_(), one sentence */
    void (*draw)(BreitPlotJob *job);
    unsigned groups;         /* the physics that it depends on: bits 1 << BreitGroupKind */
    gboolean against_energy; /* its x axis follows view.energy-axis */
} BreitPlot;

/* The static table. */
const BreitPlot *breit_plots(size_t *count);

/* In any letter case. The error suggests the nearest name. */
const BreitPlot *breit_plot_find(const char *name, GError **error);

/*
 * The plot of a valid scene and its comparisons. Any thread may call it; `cache` and `cancellable`
 * may be NULL. With a cache, a plot that nothing has touched is the very figure of the last call.
 *
 * The figure's viewport is the scene's [plot.NAME], and its curves are sampled over that range:
 * to hold the x axis still, or to zoom, store the viewport in the scene and build again.
 *
 * Returns NULL only if cancelled. A setting without an answer gives a figure whose note says why;
 * `problem`, unless NULL, is then set to the cause, if it concerns the scene's own curve.
 */
BreitFigure *breit_plot_build(const BreitPlot *plot, const BreitScene *scene,
                              BreitFigureCache *cache, GCancellable *cancellable, GError **problem);

/* The same for a list of const BreitPlot that stand side by side: `problem` is the first, and only
 * one figure explains it. The caller frees the array, which owns the figures. */
GPtrArray *breit_plots_build(const GPtrArray *list, const BreitScene *scene,
                             BreitFigureCache *cache, GCancellable *cancellable, GError **problem);
