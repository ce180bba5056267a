#pragma once

#include "numerics/estimate.h"

#include <glib.h>

/*
 * Adaptive Gauss–Legendre rules in long double, in the logarithm of the distance from the nearest
 * marked place. They have no map, node or error estimate in common with src/numerics.
 */

/* origin + offset, kept apart so that a small distance from the origin keeps its digits. */
typedef struct {
    long double origin, offset;
} Point;

static inline long double point_difference(Point a, Point b)
{
    return (a.origin - b.origin) + (a.offset - b.offset);
}

typedef struct {
    long double value, error;
} Precise;

BreitEstimate precise_rounded(Precise estimate);

typedef struct {
    Point at;
    long double finest; /* within this distance, the integrand is smooth in its square root */
    gboolean hole;      /* leave that distance out, on both sides */
} Mark;

#define MOST_MARKS 32

typedef struct {
    long double from, to; /* `to` may be INFINITY */
    long double far;      /* beyond it the integrand is then smooth in 1/√x */
    size_t mark_count;
    Mark marks[MOST_MARKS];
} Range;

/* Marks a peak, a cusp or a singularity, which may lie outside the range. */
Mark *range_mark(Range *range, Point at, long double finest);

/* Marks `at` and cuts a hole about it that stays clear of all other marks. Returns its radius. */
long double range_cut_hole(Range *range, Point at);

typedef Precise (*Integrand)(Point at, gconstpointer data);

typedef struct {
    long double x, weight; /* the weight includes the integrand */
} Node;

/* Two rules on the same panels. Their difference is the error of the coarser. */
typedef enum {
    COARSE,
    FINE,
    ORDER_COUNT
} Order;

typedef struct {
    GArray *nodes[ORDER_COUNT];
    Precise integral;
} Quadrature;

/* Splits a panel until it is right to `tolerance` of itself, or of `share` times the whole. */
Quadrature *quadrature_new(const Range *range, Integrand f, gconstpointer data, double tolerance,
                           double share);
void quadrature_free(Quadrature *quadrature);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Quadrature, quadrature_free)

/* Just the integral, to about `tolerance` of that of |f|. */
Precise quadrature_integrate(const Range *range, Integrand f, gconstpointer data, double tolerance);
