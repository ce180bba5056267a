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
    gboolean of_zprime;      /* it has nothing to show of a scalar boson */
    gboolean is_own;         /* a scene defines it in [plot.NAME] */
} BreitPlot;

/* The static table. */
const BreitPlot *breit_plots(size_t *count);

/* In any letter case. The error suggests the nearest name. */
const BreitPlot *breit_plot_find(const char *name, GError **error);

/* The same, with the plots that the scene defines. There is one of those for each name, and it
 * lives as long as the built-in ones do; what it shows is read from the scene that it is built for.
 */
const BreitPlot *breit_scene_find_plot(const BreitScene *scene, const char *name, GError **error);

/* The plots that the scene defines, of const BreitPlot. The caller frees the array. */
GPtrArray *breit_scene_list_own_plots(const BreitScene *scene);

/* What a menu calls the plot: translated, plain text. The caller frees it. */
char *breit_plot_describe(const BreitPlot *plot, const BreitScene *scene);

/* Sets view.energy-axis, and drops the x ranges that were meant for the other variable. */
gboolean breit_scene_set_energy_axis(BreitScene *scene, const char *variable, GError **error);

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

/* A coarse curve is easier to see than a coarse map, so it gets this many times as long. */
#define BREIT_CURVE_PATIENCE 2

/* Asks for figures in about this time. A map or a curve that would take longer is drawn from fewer
 * points. */
typedef struct {
    gint64 microseconds; /* for each plot */
    gint64 deadline;     /* for the curves of all plots, in monotonic time */
    guint drafts;        /* counts those */
} BreitHaste;

/* breit_plots_build() for the window: in haste, unless that is NULL. The caller shows `problem`,
 * so no note covers a figure's curves with it. */
GPtrArray *breit_plots_draft(const GPtrArray *list, const BreitScene *scene,
                             BreitFigureCache *cache, BreitHaste *haste, GCancellable *cancellable,
                             GError **problem);
