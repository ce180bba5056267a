/* A map's grid as a smooth function of x and y. Private to plot/. */
#pragma once

#include "plot/map-grid.h"

/* Heights on a lattice that is fine enough for straight lines between its nodes to look smooth. A
 * place on it is (u, v), counted in nodes. The heights reach one cell of the grid into the regions
 * without an answer, so that colours and contours meet the edge that is drawn around those. */
typedef struct {
    const BreitMapGrid *grid;
    size_t nu, nv;
    size_t u_parts, v_parts; /* to a cell of the grid */
    gboolean log_x, log_y;   /* how the grid is spaced */
    gboolean log;            /* a height is ln z, and not z */
    gboolean has_gaps;
    BreitBounds bounds; /* of z */
    double *heights;    /* [u * nv + v] */
} BreitField;

/* It borrows `grid`. With `log` it interpolates ln z, if every z is positive. */
BreitField *breit_field_new(const BreitMapGrid *grid, gboolean log);
void breit_field_free(BreitField *field);

double breit_field_x(const BreitField *field, double u);
double breit_field_y(const BreitField *field, double v);
/* NaN outside the grid. */
double breit_field_u(const BreitField *field, double x);
double breit_field_v(const BreitField *field, double y);

double breit_field_height(const BreitField *field, double u, double v);
double breit_field_height_of(const BreitField *field, double z);
/* NaN outside the grid, and where its nearest point has no answer. */
double breit_field_z(const BreitField *field, double x, double y);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitField, breit_field_free)
