/* The legend's entries, set in columns, and the search for its place. Private to plot/. */
#pragma once

#include "plot/layout/occupancy.h"
#include "plot/text/label.h"

/* All that decides where a legend stands, so that the next frame can keep it there. */
typedef struct {
    BreitLegendSide side;
    double size;      /* of its type */
    double max_width; /* of a label */
    guint columns;
    guint max_entries; /* the rest are only counted */
    BreitXy alignment;
} BreitLegendPlace;

typedef struct {
    const BreitSeries *series; /* NULL in the last entry, which counts those left out */
    BreitLabel *label;
    BreitRect rect, key;
} BreitLegendEntry;

typedef struct {
    BreitLegendPlace place;
    BreitRect rect;
    GArray *entries;
    gboolean on_card; /* it covers something */
} BreitLegend;

/* `series` holds at least one labelled BreitSeries in each of these. */

/* The best place in the frame that covers no curve. If `headroom` is given and there is none, it is
 * set to the part of the frame's height that the curves must leave free at the top. */
gboolean breit_legend_find_inside(const GPtrArray *series, const BreitPlane *plane,
                                  BreitOccupancy *occupancy, double *headroom,
                                  BreitLegendPlace *place);
/* The place at the side or the foot of `body` that leaves the most to the frame; on the `wished`
 * one of those, if it fits there. */
BreitLegendPlace breit_legend_find_outside(const GPtrArray *series, BreitRect body, double em,
                                           BreitLegendSide wished);
/* The part of a frame that a legend in type of this size may take. */
BreitRect breit_legend_room_inside(BreitRect frame, double size);

BreitLegend *breit_legend_new(const GPtrArray *series, BreitLegendPlace place);
/* Aligns it within a frame or a strip beside one. */
void breit_legend_move_into(BreitLegend *legend, BreitRect bounds);
void breit_legend_free(BreitLegend *legend);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitLegend, breit_legend_free)
