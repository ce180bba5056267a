#pragma once

#include <glib.h>

/*
 * The double sums over t and u in Eq. (amu_rho_F). They depend on x and on the other line's mass
 * only through shift = Δ(x, t₀)/x, where t₀ is the lowest node, and are interpolated in ln(shift).
 */
typedef struct PairSums PairSums;

enum {
    PAIR_PLAIN, /* Σ weight · L_tu */
    PAIR_MASS,  /* the same with another weight */
    PAIR_DELTA, /* Σ weight · (Δ̄_tu L_tu/x − 1) */
    PAIR_SUM_COUNT,
};

/* The weights of the nodes i and j, symmetric in the two. */
typedef void (*PairWeights)(size_t i, size_t j, long double weights[PAIR_SUM_COUNT],
                            gconstpointer data);

/* t strictly ascends. `step` is that of the table in ln(shift). */
PairSums *pair_sums_new(size_t count, const long double *t, PairWeights weights, gconstpointer data,
                        double step);
void pair_sums_free(PairSums *sums);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PairSums, pair_sums_free)

void pair_sums_at(PairSums *sums, double shift, double values[PAIR_SUM_COUNT]);
