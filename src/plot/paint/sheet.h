/* One or more figures on a page. */
#pragma once

#include "plot/layout/fit.h"
#include "plot/layout/layout.h"

typedef enum {
    BREIT_ARRANGE_GRID, /* in the rows and columns that suit the page's shape */
    BREIT_ARRANGE_LEAD, /* the first across the top, the others in a grid below */
} BreitArrangement;

typedef struct BreitSheet BreitSheet;

BreitSheet *breit_sheet_new(BreitArrangement arrangement);
void breit_sheet_free(BreitSheet *sheet);

/* Takes its own reference to `figure`. */
void breit_sheet_add(BreitSheet *sheet, BreitFigure *figure);
guint breit_sheet_get_n_figures(const BreitSheet *sheet);
BreitFigure *breit_sheet_get_figure(const BreitSheet *sheet, guint index);

/* For the steps of a sweep: gives each figure the axes that hold it on all the sheets. */
void breit_sheets_share_axes(BreitSheet *const *sheets, size_t n_sheets);

/* The axes of one figure, with those that it shares. */
BreitFit breit_sheet_fit(const BreitSheet *sheet, guint index);

/* The place of figure `index` of `count` on a page of this size. */
BreitRect breit_arrangement_cell(BreitArrangement arrangement, guint count, guint index,
                                 double width, double height);

/* Draws all figures, in one type size, over the rectangle from (0, 0) to (width, height). */
void breit_sheet_draw(const BreitSheet *sheet, const BreitPlotStyle *style, cairo_t *cr,
                      double width, double height);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitSheet, breit_sheet_free)
