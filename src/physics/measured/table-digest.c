#include "physics/measured/table-digest.h"

#include "physics/measured/table-pieces.h"

#define SHORTEST_RUN 32
#define MAX_LEVELS 32

struct BreitTableDigest {
    size_t shortest_runs;
    BreitRun *levels[MAX_LEVELS]; /* each has half the runs of the one before */
};

double breit_run_point(const BreitRun *run, size_t k)
{
    return run->low + (run->high - run->low) * (1 + breit_kronrod()->node[k]) / 2;
}

/* Spreads a weight at `offset` from the run's start over its points, as interpolation does. */
static void add_weight(BreitRun *run, double offset, double weight)
{
    double basis[BREIT_PANEL_NODES];

    breit_kronrod_lagrange(2 * offset / (run->high - run->low) - 1, basis);
    for (size_t k = 0; k < BREIT_PANEL_NODES; k++)
        run->weight[k] += weight * basis[k];
}

static BreitRun condense_pieces(const BreitTable *table, size_t first)
{
    /* Exact for a straight piece times a polynomial of degree 20. */
    const BreitGauss *gauss = breit_gauss(11);
    BreitRun run = {
        .pieces = SHORTEST_RUN,
        .low = breit_table_piece(table, first).low,
        .high = breit_table_piece(table, first + SHORTEST_RUN - 1).high,
    };

    for (size_t index = first; index < first + SHORTEST_RUN; index++) {
        BreitPiece piece = breit_table_piece(table, index);
        double length = piece.high - piece.low;
        for (int i = 0; i < gauss->count; i++) {
            double along = (1 + gauss->node[i]) / 2;
            double y = piece.y_low + along * (piece.y_high - piece.y_low);
            add_weight(&run, (piece.low - run.low) + along * length,
                       y * length * gauss->weight[i] / 2);
        }
    }
    return run;
}

static BreitRun join_runs(const BreitRun halves[2])
{
    const BreitKronrod *kronrod = breit_kronrod();
    BreitRun run = {.pieces = 2 * halves[0].pieces, .low = halves[0].low, .high = halves[1].high};

    for (const BreitRun *half = halves; half < halves + 2; half++)
        for (size_t k = 0; k < BREIT_PANEL_NODES; k++)
            add_weight(
                &run, (half->low - run.low) + (half->high - half->low) * (1 + kronrod->node[k]) / 2,
                half->weight[k]);
    return run;
}

BreitTableDigest *breit_table_digest_new(const BreitTable *table)
{
    BreitTableDigest *digest = g_new0(BreitTableDigest, 1);
    digest->shortest_runs = breit_table_piece_count(table) / SHORTEST_RUN;

    for (guint level = 0; level < MAX_LEVELS; level++) {
        size_t count = digest->shortest_runs >> level;
        digest->levels[level] = g_new(BreitRun, count);
        for (size_t i = 0; i < count; i++)
            digest->levels[level][i] = level == 0 ? condense_pieces(table, i * SHORTEST_RUN)
                                                  : join_runs(&digest->levels[level - 1][2 * i]);
    }
    return digest;
}

void breit_table_digest_free(BreitTableDigest *digest)
{
    for (guint level = 0; digest != NULL && level < MAX_LEVELS; level++)
        g_free(digest->levels[level]);
    g_free(digest);
}

const BreitRun *breit_table_digest_find(const BreitTableDigest *digest, size_t piece, guint level)
{
    if (digest == NULL || level >= MAX_LEVELS)
        return NULL;

    size_t length = (size_t)SHORTEST_RUN << level;
    gboolean exists = piece % length == 0 && piece / length < digest->shortest_runs >> level;
    return exists ? &digest->levels[level][piece / length] : NULL;
}
