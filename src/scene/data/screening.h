/* From a file's points to samples in GeV and nb, without those that are no measurement. */
#pragma once

#include "scene/data/meaning.h"

typedef struct {
    double x, low, high;
    double y, error; /* the error is 0 where none is given */
    guint line;
} BreitSample;

/* Returns an array of BreitSample in the file's order, and adds sentences to `notes`. An error has
 * no file name yet; *line is its line. */
GArray *breit_points_screen(const BreitDataPoints *points, const BreitTableMeaning *meaning,
                            gsize *left_out, GPtrArray *notes, guint *line, GError **error);
