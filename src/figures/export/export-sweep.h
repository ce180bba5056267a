/* The steps of a sweep, as scenes and as sheets with shared axes. */
#pragma once

#include "figures/export/export.h"

/* The scene at each step. Refuses a sweep that cannot be made. The caller frees the array. */
GPtrArray *breit_sweep_list_scenes(const BreitSweep *sweep, const BreitScene *scene,
                                   GError **error);

/* Counts the work of an export, and tells the request's callback. */
typedef struct {
    const BreitExport *request;
    guint done, total;
} BreitProgress;

void breit_progress_advance(BreitProgress *progress);

/* A sheet of `plots` for each of `scenes`; it advances `progress` once for each. The scenes get
 * the x ranges that the sheets share. Returns NULL only if cancelled. */
GPtrArray *breit_sweep_build_sheets(const GPtrArray *plots, GPtrArray *scenes,
                                    BreitProgress *progress, GCancellable *cancellable,
                                    GError **problem);
