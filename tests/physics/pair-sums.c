/*
 * The logarithm in L_tu is the sum of those between neighbouring nodes. So each gap between two
 * nodes collects weight/(u − t) from the pairs that span it, once, and a double sum then costs one
 * logarithm a gap. Nothing cancels, however close the nodes lie.
 */

#include "pair-sums.h"

#include <gsl/gsl_sf_log.h>
#include <math.h>

#define STENCIL 16
#define LARGEST_LOG 400

/* From a node to the next. */
typedef struct {
    double start, length; /* start = t − t₀ */
    double diagonal[PAIR_DELTA];
    long double spanning[PAIR_SUM_COUNT];
    long double centre; /* spanning[PAIR_DELTA], each pair times (t + u)/2 − t₀ */
} Gap;

typedef struct {
    gboolean known;
    double values[PAIR_SUM_COUNT];
} Row;

struct PairSums {
    size_t count;
    Gap *gaps;
    double step;
    int middle_row; /* that of shift = 1 */
    Row *rows;
};

static void collect(Gap *gaps, size_t i, size_t count, const long double *t, PairWeights weights,
                    gconstpointer data)
{
    long double pair[PAIR_SUM_COUNT], beyond[PAIR_SUM_COUNT] = {0}, centre = 0;
    for (size_t j = count - 1; j > i; j--) {
        long double both_orders = 2 / (t[j] - t[i]);
        weights(i, j, pair, data);
        for (size_t k = 0; k < PAIR_SUM_COUNT; k++) {
            beyond[k] += pair[k] * both_orders;
            gaps[j - 1].spanning[k] += beyond[k];
        }
        centre += pair[PAIR_DELTA] * both_orders * ((t[i] - t[0]) + (t[j] - t[0])) / 2;
        gaps[j - 1].centre += centre;
    }
    weights(i, i, pair, data);
    for (size_t k = 0; k < PAIR_DELTA; k++)
        gaps[i].diagonal[k] = (double)pair[k];
    gaps[i].start = (double)(t[i] - t[0]);
    gaps[i].length = i + 1 < count ? (double)(t[i + 1] - t[i]) : 0;
}

PairSums *pair_sums_new(size_t count, const long double *t, PairWeights weights, gconstpointer data,
                        double step)
{
    PairSums *sums = g_new(PairSums, 1);
    int middle_row = (int)(LARGEST_LOG / step) + STENCIL;
    *sums =
        (PairSums){count, g_new0(Gap, count), step, middle_row, g_new0(Row, 2 * middle_row + 1)};
    for (size_t i = 0; i < count; i++)
        collect(sums->gaps, i, count, t, weights, data);
    return sums;
}

void pair_sums_free(PairSums *sums)
{
    g_free(sums->gaps);
    g_free(sums->rows);
    g_free(sums);
}

static Row sum_over_gaps(const PairSums *sums, double shift)
{
    long double total[PAIR_SUM_COUNT] = {0};
    for (const Gap *gap = sums->gaps; gap < sums->gaps + sums->count; gap++) {
        double lower = shift + gap->start, z = gap->length / lower, logarithm = log1p(z);
        for (size_t k = 0; k < PAIR_DELTA; k++)
            total[k] += gap->spanning[k] * logarithm + gap->diagonal[k] / lower;
        if (gap->spanning[PAIR_DELTA] == 0)
            continue;
        /* The 1 is the sum of length/(u − t); ln(1 + z) − z is its difference from shift · L. */
        double rest = z < 0.01 ? gsl_sf_log_1plusx_mx(z) : logarithm - z;
        total[PAIR_DELTA] += gap->centre * logarithm +
                             gap->spanning[PAIR_DELTA] * (lower * rest - gap->start * logarithm);
    }
    return (Row){TRUE, {(double)total[0], (double)total[1], (double)total[2]}};
}

/* Lagrange's polynomial in barycentric form. */
void pair_sums_at(PairSums *sums, double shift, double values[PAIR_SUM_COUNT])
{
    g_assert_cmpfloat(fabs(log(shift)), <, LARGEST_LOG);
    double place = log(shift) / sums->step, binomial = 1, norm = 0, total[PAIR_SUM_COUNT] = {0};
    int first = (int)floor(place) - STENCIL / 2 + 1;
    for (int i = 0; i < STENCIL; i++) {
        Row *row = &sums->rows[sums->middle_row + first + i];
        if (!row->known)
            *row = sum_over_gaps(sums, exp((first + i) * sums->step));
        double distance = place - (first + i),
               weight = binomial / (distance != 0 ? distance : 1e-30);
        for (size_t k = 0; k < PAIR_SUM_COUNT; k++)
            total[k] += weight * row->values[k];
        norm += weight;
        binomial *= (i + 1.0 - STENCIL) / (i + 1);
    }
    for (size_t k = 0; k < PAIR_SUM_COUNT; k++)
        values[k] = total[k] / norm;
}
