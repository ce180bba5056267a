/* One integral over a large table, through its digest and row by row. */
#include "benchmarks/timing.h"
#include "physics/hadrons/cross-section.h"
#include "physics/hadrons/hvp.h"
#include "physics/measured/table-digest.h"
#include "support/examples.h"

#include <stdio.h>

typedef struct {
    BreitTable table;
    double shift;
} Work;

static void integrate(gpointer data)
{
    Work *work = data;
    BreitHvp hvp = {.sqrt_s_max = INFINITY, .data = &work->table, .epsilon = 0.02};
    BreitLine boson = two_channel_boson();
    BreitHvpResult result;

    if (!breit_hvp_shift(&hvp, &boson, BREIT_TOLERANCE_DRAFT, &result, NULL))
        g_error("The shift was refused");
    work->shift = result.amu.value;
}

static void compare(size_t rows)
{
    g_autofree double *x = g_new(double, rows), *y = g_new(double, rows);
    for (size_t i = 0; i < rows; i++) {
        x[i] = 0.3 + 1.5 * (double)i / (double)rows;
        y[i] = breit_pion_cross_section(x[i] * x[i]);
    }

    Work by_row = {.table = {BREIT_TABLE_X_SQRT_S, BREIT_TABLE_Y_SIGMA, rows, x, .y = y}};
    Work digested = by_row;
    g_autoptr(BreitTableDigest) digest = breit_table_digest_new(&by_row.table);
    digested.table.digest = digest;

    double slow = best_seconds(integrate, &by_row), fast = best_seconds(integrate, &digested);
    printf("%7zu rows: %7.2f ms row by row, %.2f ms by digest: %.0f times faster; they differ by "
           "%.0e\n",
           rows, 1e3 * slow, 1e3 * fast, slow / fast,
           largest_relative_difference(1, &digested.shift, &by_row.shift));
}

int main(void)
{
    for (size_t rows = 10000; rows <= 1000000; rows *= 10)
        compare(rows);
    return 0;
}
