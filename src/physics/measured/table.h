#pragma once

#include <glib.h>

typedef enum {
    BREIT_TABLE_X_SQRT_S, /* GeV */
    BREIT_TABLE_X_S,      /* GeV² */
} BreitTableX;

typedef enum {
    BREIT_TABLE_Y_SIGMA, /* nb */
    BREIT_TABLE_Y_R,
    BREIT_TABLE_Y_FORM_FACTOR, /* |F_π|² */
    BREIT_TABLE_Y_RHO,         /* a spectral function, in any normalization */
    BREIT_TABLE_Y_PER_MASS,    /* the same as a mass spectrum 2√s ρ(s); x is √s */
} BreitTableY;

typedef struct BreitTableDigest BreitTableDigest;

/*
 * Measured values. A bin is constant in y from `low` to `high`; gaps between bins count as zero.
 * Points are joined by straight lines in (x, y), as the file has them. Nothing is extrapolated.
 *
 * The table borrows its arrays, which have `count` finite entries each. x ≥ 0 ascends strictly,
 * bins have low < high and do not overlap, and there is at least one bin or two points.
 */
typedef struct {
    BreitTableX x_kind;
    BreitTableY y_kind;
    size_t count;
    const double *x;
    const double *low; /* NULL for points */
    const double *high;
    const double *y;
    const double *y_error;          /* one standard deviation, symmetrized; NULL if there is none */
    const BreitTableDigest *digest; /* makes integrals over many rows quick; may be NULL */
} BreitTable;

/* s in GeV² at a value of the table's x. */
double breit_table_s(const BreitTable *table, double x);

/* The range of s that the table covers. */
void breit_table_range(const BreitTable *table, double *s_min, double *s_max);

/* Just above its lower end, a spectral function goes like this power of s or a higher one. */
double breit_table_low_power(const BreitTable *table);

/* y at s, or ρ(s) for a mass spectrum; 0 where nothing is measured. */
double breit_table_value(const BreitTable *table, double s);
