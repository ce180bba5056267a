#pragma once

#include "numerics/kronrod.h"

/*
 * A change of variables x = anchor + offset(u). Nodes keep the offset apart from the anchor, so
 * that the distance from a threshold or a narrow peak keeps all its digits.
 */
typedef enum {
    BREIT_MAP_PEAK, /* scale · sinh u: even within the scale, logarithmic beyond */
    BREIT_MAP_CUSP, /* scale · sinh²u: the same, and it takes a square root at the anchor away */
    BREIT_MAP_TAIL, /* scale / u²: half-integer powers at infinity become polynomials */
} BreitMapKind;

typedef struct {
    BreitMapKind kind;
    double anchor;
    double scale; /* negative below the anchor */
} BreitMap;

/* A stretch of u that gets one Gauss–Kronrod rule. x ascends from `from` to `to`; u need not. */
typedef struct {
    BreitMap map;
    double from, to;
} BreitPanel;

/* The offset at u; `slope` gets |d offset/du|. */
double breit_map_offset(const BreitMap *map, double u, double *slope);

/* The u at which the map reaches an offset. One on the wrong side of the anchor gives 0. */
double breit_map_inverse(const BreitMap *map, double offset);

/* The x at which a panel ends; INFINITY for the last of a tail. */
double breit_panel_end(const BreitPanel *panel);

/* The nodes' offsets, and their weights for ∫dx. */
void breit_panel_nodes(const BreitPanel *panel, double offset[BREIT_PANEL_NODES],
                       double length[BREIT_PANEL_NODES]);
