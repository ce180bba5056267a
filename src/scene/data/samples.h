/* From rows in the file's order to a sorted list of either bins or points. */
#pragma once

#include "scene/data/screening.h"

typedef struct {
    GArray *list; /* of BreitSample, as BreitTable requires them; the caller frees it */
    BreitTableX x_kind;
    gboolean bins;
    gsize left_out, merged;
} BreitSamples;

/* Adds sentences to `notes`. An error has no file name yet; *line is its line, or 0. */
gboolean breit_samples_collect(const BreitDataPoints *points, const BreitTableMeaning *meaning,
                               BreitSamples *samples, GPtrArray *notes, guint *line,
                               GError **error);
