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

/* gallery-maps.c */
typedef double (*GallerySurface)(double x, double y, double parameter);

/* `n` by `n` points, evenly spaced along the two spans. */
BreitMapGrid *gallery_grid(GallerySurface surface, double parameter, BreitSpan x, BreitSpan y,
                           size_t n);
/* A map of `n` by `n` points with a comparison, a gap and a dot. */
BreitFigure *gallery_plane(size_t n);
BreitFigure *gallery_map(void);
BreitFigure *gallery_banded_map(void);
BreitFigure *gallery_diverging_map(void);
