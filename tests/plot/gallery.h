/* Figures of every kind, for the tests to lay out and draw. */
#pragma once

#include "plot/paint/sheet.h"

typedef struct {
    const char *name;
    BreitFigure *(*build)(void);
} GalleryEntry;

/* Ends with an entry without a name. */
extern const GalleryEntry gallery[];

BreitFigure *gallery_build(const char *name);
/* A figure with one line through these points. */
BreitFigure *gallery_line(const double *x, const double *y, size_t n);
/* A sheet with just this figure. */
BreitSheet *gallery_sheet(BreitFigure *figure);
