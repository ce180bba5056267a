#include "physics/hadrons/data-ratio.h"

#include "numerics/kronrod.h"
#include "physics/hadrons/cross-section.h"
#include "physics/measured/table-pieces.h"

#include <math.h>

/* A gap of this part of a bin comes from rounding the edges in the file. */
#define EDGE_ROUNDING 1e-3

static gboolean bins_touch(const BreitTable *table, size_t lower)
{
    return table->low[lower + 1] - table->high[lower] <=
           EDGE_ROUNDING * (table->high[lower] - table->low[lower]);
}

static BreitPiece sloping_piece(const BreitTable *table, size_t index)
{
    BreitPiece piece = breit_table_piece(table, index);
    if (table->low == NULL)
        return piece;
    size_t before = index > 0 && bins_touch(table, index - 1) ? index - 1 : index;
    size_t after = index + 1 < table->count && bins_touch(table, index) ? index + 1 : index;
    if (before == after)
        return piece;

    double twice_apart =
        (table->low[after] + table->high[after]) - (table->low[before] + table->high[before]);
    double rise = (table->y[after] - table->y[before]) * (piece.high - piece.low) / twice_apart;
    piece.y_low -= rise;
    piece.y_high += rise;
    return piece;
}

/* A piece of the reference, or the built-in cross section, as the y of `table` at its x. */
static double convert(const BreitTable *table, double x, const BreitTable *reference,
                      const BreitPiece *piece)
{
    double s = breit_table_s(table, x);
    double sigma = reference == NULL ? breit_pion_cross_section(s)
                                     : breit_piece_value(piece, breit_table_x(reference, s)) *
                                           breit_cross_section_unit(reference->y_kind, s);
    double unit = breit_cross_section_unit(table->y_kind, s);
    return unit > 0 ? sigma / unit : NAN;
}

static double area(const BreitTable *table, double from, double to, const BreitTable *reference,
                   const BreitPiece *piece)
{
    const BreitGauss *gauss = breit_gauss(reference == NULL ? 12 : 2);
    double sum = 0;
    for (int i = 0; i < gauss->count; i++)
        sum += gauss->weight[i] *
               convert(table, (from + to + (to - from) * gauss->node[i]) / 2, reference, piece);
    return sum * (to - from) / 2;
}

/* A value of one table's x as the other's. */
static double translate(double x, const BreitTable *from, const BreitTable *to)
{
    return from->x_kind == to->x_kind ? x : breit_table_x(to, breit_table_s(from, x));
}

static double mean_over_bin(const BreitTable *table, size_t row, const BreitTable *reference)
{
    double low = table->low[row], high = table->high[row], sum = 0, covered = 0;
    if (reference == NULL)
        return area(table, low, high, NULL, NULL) / (high - low);

    for (size_t i = breit_table_find_piece(reference, translate(low, table, reference));
         i < breit_table_piece_count(reference); i++) {
        BreitPiece piece = sloping_piece(reference, i);
        double from = fmax(low, translate(piece.low, reference, table));
        double to = fmin(high, translate(piece.high, reference, table));
        if (from >= high)
            break;
        if (to > from) {
            sum += area(table, from, to, reference, &piece);
            covered += to - from;
        }
    }
    return covered >= (1 - EDGE_ROUNDING) * (high - low) ? sum / covered : NAN;
}

double breit_data_expected(const BreitTable *table, size_t row, const BreitTable *reference)
{
    if (table->low != NULL)
        return mean_over_bin(table, row, reference);
    if (reference == NULL)
        return convert(table, table->x[row], NULL, NULL);

    double x = translate(table->x[row], table, reference);
    BreitPiece piece = sloping_piece(reference, breit_table_find_piece(reference, x));
    return x >= piece.low && x <= piece.high ? convert(table, table->x[row], reference, &piece)
                                             : NAN;
}
