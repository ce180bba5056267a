/* A coarse map of what is drawn where in a frame, to find room for text. Private to plot/. */
#pragma once

#include "plot/layout/trace.h"

typedef struct BreitOccupancy BreitOccupancy;

/* The numbers of cells that a rectangle would cover. */
typedef struct {
    int curves;  /* lines, points and text, which must stay in sight */
    int shading; /* shading and thin rules, which may be covered if need be */
} BreitCover;

BreitOccupancy *breit_occupancy_new(BreitRect frame);
void breit_occupancy_free(BreitOccupancy *occupancy);

void breit_occupancy_add_trace(BreitOccupancy *occupancy, const BreitTrace *trace);
void breit_occupancy_add_solid(BreitOccupancy *occupancy, BreitRect rect);
void breit_occupancy_add_shading(BreitOccupancy *occupancy, BreitRect rect);

BreitCover breit_occupancy_cover(BreitOccupancy *occupancy, BreitRect rect);
/* Orders places: the less is covered, the lower. */
double breit_cover_cost(BreitCover cover);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitOccupancy, breit_occupancy_free)
