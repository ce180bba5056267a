/* Exports a plot, a view or a sweep, for the command line and the window alike. Any thread may
 * call these. A failure to write is a G_IO_ERROR, and so is a cancellation; every other error is a
 * refusal. Neither changes an existing file, or leaves a new one. */
#pragma once

#include "figures/export/web-sliders.h"
#include "figures/views.h"
#include "plot/output/output.h"

#define BREIT_SWEEP_MAX_STEPS 1000

/* One page for each value of a key, with the axes held still. */
typedef struct {
    const char *key; /* "boson.width"; NULL for a single figure */
    double from, to; /* energies in GeV, or in multiples of the line's mass if `relative` */
    gboolean relative;
    gboolean logarithmic;
    guint steps;     /* 2 to BREIT_SWEEP_MAX_STEPS; a whole-numbered key takes each value once */
    gboolean bounce; /* a GIF then runs back to its start */
} BreitSweep;

/* Called on the exporting thread, with `done` rising to `total`. */
typedef void (*BreitExportProgress)(guint done, guint total, gpointer user_data);

typedef struct {
    const BreitPlot *plot; /* NULL for a whole view */
    const BreitView *view; /* used without a plot; NULL for the scene's own */
    BreitOutput output;    /* its payload is the scene, and its title by default the scene's */
    gboolean omit_scene;   /* the file does not carry the scene */
    BreitSweep sweep;      /* as PDF (pages), GIF (frames), or else numbered files */
    /* Of a web page, in place of a sweep; by default the scene's first two. */
    BreitSliderRequest sliders[BREIT_WEB_MAX_SLIDERS];
    gboolean without_sliders;
    BreitExportProgress progress; /* or NULL */
    gpointer progress_data;
} BreitExport;

/* The plots on a page, of const BreitPlot. The caller frees the array. */
GPtrArray *breit_export_list_plots(const BreitExport *request, const BreitScene *scene);

/* Refuses a size, a format or a sweep that cannot be made, before any work is done. */
gboolean breit_export_check(const BreitExport *request, const BreitScene *scene, GError **error);

/* The pages of the file, of BreitSheet, for a preview: one, or a sweep's with their shared axes.
 * `cache` may be NULL. `problem` is as for breit_plot_build(). The caller frees the array. */
GPtrArray *breit_export_build_sheets(const BreitExport *request, const BreitScene *scene,
                                     BreitFigureCache *cache, GCancellable *cancellable,
                                     GError **problem, GError **error);

/* A single figure or view as the bytes of its file, for the clipboard; the sweep is ignored. */
GBytes *breit_export_to_bytes(const BreitExport *request, const BreitScene *scene,
                              GCancellable *cancellable, GError **error);

/* The files that breit_export_to_file() would write, to warn before overwriting: `path` itself, or
 * "peak-001.png", "peak-002.png", … for "peak.png". Free with g_strfreev(). */
GStrv breit_export_list_files(const BreitExport *request, const BreitScene *scene,
                              const char *path);

/* `problem`, unless NULL, is set to the first cause for which the scene's own curve is missing or
 * replaced by an explanation. The file is written all the same, unless it is a CSV without that
 * curve. */
gboolean breit_export_to_file(const BreitExport *request, const BreitScene *scene, const char *path,
                              GCancellable *cancellable, GError **problem, GError **error);
