/*
 * Runs of a table's pieces, each condensed into a few weighted points:
 *
 *   ∫dx y(x) f(x) over the run = Σ weight[k] f(x[k])
 *
 * for every polynomial f of degree 20, in the table's own x. Runs of 32, 64, 128, … pieces are
 * kept, so an integral with a smooth kernel costs only the logarithm of the number of rows.
 */
#pragma once

#include "numerics/kronrod.h"
#include "physics/measured/table.h"

typedef struct {
    size_t pieces;
    double low, high;
    double weight[BREIT_PANEL_NODES];
} BreitRun;

/* For the table's `digest`; it borrows nothing. */
BreitTableDigest *breit_table_digest_new(const BreitTable *table);
void breit_table_digest_free(BreitTableDigest *digest);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitTableDigest, breit_table_digest_free)

/* The run of 32 · 2^level pieces that starts at `piece`; NULL if there is none, or no digest. */
const BreitRun *breit_table_digest_find(const BreitTableDigest *digest, size_t piece, guint level);

/* The x that weight[k] belongs to. */
double breit_run_point(const BreitRun *run, size_t k);
