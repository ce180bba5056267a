/* One table's cross section on the rows of another. */
#include "physics/hadrons/cross-section.h"
#include "physics/hadrons/data-ratio.h"
#include "support/assert-close.h"

#define ROWS 40

typedef struct {
    double x[ROWS], low[ROWS], high[ROWS], y[ROWS];
    BreitTable table;
} Sampled;

/* The built-in cross section on the ρ's lower flank, as an experiment would report it. */
static void sample(Sampled *data, BreitTableX x_kind, BreitTableY y_kind, gboolean bins,
                   double from, double to)
{
    data->table = (BreitTable){x_kind, y_kind, ROWS, data->x, .y = data->y};
    if (bins) {
        data->table.low = data->low;
        data->table.high = data->high;
    }
    for (int i = 0; i < ROWS; i++) {
        data->low[i] = from + (to - from) * i / ROWS;
        data->high[i] = from + (to - from) * (i + 1) / ROWS;
        data->x[i] = (data->low[i] + data->high[i]) / 2;
        data->y[i] = 0;
        for (int k = 0; k < 200; k++) {
            double x = bins ? data->low[i] + (to - from) / ROWS * (k + 0.5) / 200 : data->x[i];
            double s = breit_table_s(&data->table, x);
            data->y[i] += breit_pion_cross_section(s) / breit_cross_section_unit(y_kind, s) / 200;
        }
    }
}

/* The cross section rises by 5 % over one of the reference's bins. */
static void test_same_cross_section(void)
{
    for (int kind = 0; kind < 4; kind++) {
        Sampled reference, other;
        sample(&reference, BREIT_TABLE_X_S, BREIT_TABLE_Y_SIGMA, kind % 2, 0.25, 0.53);
        sample(&other, BREIT_TABLE_X_SQRT_S, BREIT_TABLE_Y_FORM_FACTOR, kind / 2, 0.6, 0.7);
        for (size_t i = 0; i < ROWS; i++) {
            assert_close(breit_data_expected(&other.table, i, &reference.table), other.y[i], 1e-3,
                         0);
            assert_close(breit_data_expected(&other.table, i, NULL), other.y[i], 1e-8, 0);
            assert_close(breit_data_expected(&reference.table, i, &reference.table), reference.y[i],
                         1e-13, 0);
        }
    }
}

static void test_nothing_is_extrapolated(void)
{
    const double low[] = {1, 2, 4}, high[] = {2, 3, 5}, x[] = {1.5, 2.5, 4.5}, y[] = {1, 3, 7};
    const BreitTable gapped = {BREIT_TABLE_X_S, BREIT_TABLE_Y_SIGMA, 3, x, low, high, .y = y};
    const double at[] = {0.5, 2, 3.5, 4.2, 6};
    const BreitTable points = {BREIT_TABLE_X_S, BREIT_TABLE_Y_SIGMA, 5, at, .y = at};
    g_assert_true(isnan(breit_data_expected(&points, 0, &gapped)));
    assert_close(breit_data_expected(&points, 1, &gapped), 2, 1e-15, 0);
    g_assert_true(isnan(breit_data_expected(&points, 2, &gapped)));
    assert_close(breit_data_expected(&points, 3, &gapped), 7, 1e-15, 0);
    g_assert_true(isnan(breit_data_expected(&points, 4, &gapped)));

    const BreitTable across = {BREIT_TABLE_X_S, BREIT_TABLE_Y_SIGMA, 1, &at[2], &x[1], &x[2],
                               .y = y};
    g_assert_true(isnan(breit_data_expected(&across, 0, &gapped)));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/data-ratio/same-cross-section", test_same_cross_section);
    g_test_add_func("/data-ratio/nothing-is-extrapolated", test_nothing_is_extrapolated);
    return g_test_run();
}
