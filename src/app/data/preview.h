/* What a table would give with the answers so far. No widgets: this runs on a worker's thread. */
#pragma once

#include "plot/figure.h"
#include "scene/data/measured.h"

typedef struct {
    BreitFigure *figure; /* of the bare numbers while answers are missing */
    gboolean usable;
    char *summary;     /* plain text */
    char *remarks;     /* the notes on the rows, or else why the table is refused; may be empty */
    gboolean refused;  /* no answer would make it usable */
    gboolean negative; /* clipping would */
    double peak;       /* the √s of the largest value, in GeV, if usable */
} BreitPreview;

/* The keys must settle the table, its columns and its rows. */
BreitPreview *breit_preview_new(const BreitDataFile *file, const BreitMeasuredKeys *keys);
void breit_preview_free(BreitPreview *preview);
