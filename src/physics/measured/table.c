#include "physics/measured/table-pieces.h"

#include <math.h>

double breit_table_s(const BreitTable *table, double x)
{
    return table->x_kind == BREIT_TABLE_X_S ? x : x * x;
}

double breit_table_x(const BreitTable *table, double s)
{
    return table->x_kind == BREIT_TABLE_X_S ? s : sqrt(s);
}

double breit_table_density(const BreitTable *table, double x)
{
    if (table->y_kind != BREIT_TABLE_Y_PER_MASS)
        return 1;
    return x > 0 ? 1 / (2 * x) : 0;
}

size_t breit_table_piece_count(const BreitTable *table)
{
    return table->low != NULL ? table->count : table->count - 1;
}

BreitPiece breit_table_piece(const BreitTable *table, size_t index)
{
    if (table->low != NULL)
        return (BreitPiece){table->low[index], table->high[index], table->y[index],
                            table->y[index]};
    return (BreitPiece){table->x[index], table->x[index + 1], table->y[index], table->y[index + 1]};
}

double breit_piece_value(const BreitPiece *piece, double x)
{
    double along = (x - piece->low) / (piece->high - piece->low);
    return piece->y_low + along * (piece->y_high - piece->y_low);
}

size_t breit_table_find_piece(const BreitTable *table, double x)
{
    const double *high = table->low != NULL ? table->high : table->x + 1;
    size_t first = 0, last = breit_table_piece_count(table) - 1;
    while (first < last) {
        size_t middle = first + (last - first) / 2;
        if (high[middle] > x)
            last = middle;
        else
            first = middle + 1;
    }
    return first;
}

void breit_table_range(const BreitTable *table, double *s_min, double *s_max)
{
    *s_min = breit_table_s(table, breit_table_piece(table, 0).low);
    *s_max =
        breit_table_s(table, breit_table_piece(table, breit_table_piece_count(table) - 1).high);
}

double breit_table_low_power(const BreitTable *table)
{
    BreitPiece first = breit_table_piece(table, 0);
    gboolean divided =
        table->y_kind == BREIT_TABLE_Y_PER_MASS && first.low == 0 && first.y_low + first.y_high > 0;
    return (first.y_low > 0 ? 0 : 0.5) - (divided ? 0.5 : 0);
}

double breit_table_value(const BreitTable *table, double s)
{
    if (s < 0)
        return 0;
    double x = breit_table_x(table, s);
    BreitPiece piece = breit_table_piece(table, breit_table_find_piece(table, x));
    double y = x >= piece.low && x <= piece.high ? breit_piece_value(&piece, x) : 0;
    return y * breit_table_density(table, x);
}

/* The trapezoid rule is exact in s, and Simpson's in √s, where ds = 2x dx adds one degree. */
static double piece_area(const BreitTable *table, const BreitPiece *piece, double until)
{
    double low = piece->low, high = CLAMP(until, low, piece->high);
    double y_low = piece->y_low, y_high = breit_piece_value(piece, high);
    if (table->x_kind == BREIT_TABLE_X_S || table->y_kind == BREIT_TABLE_Y_PER_MASS)
        return (high - low) * (y_low + y_high) / 2;
    return (high - low) * (low * y_low + (low + high) * (y_low + y_high) + high * y_high) / 3;
}

void breit_table_running_area(const BreitTable *table, size_t count, const double *s, double *areas)
{
    size_t pieces = breit_table_piece_count(table), next = 0;
    long double passed = 0;
    for (size_t i = 0; i < count; i++) {
        double x = breit_table_x(table, fmax(s[i], 0)), begun = 0;
        for (; next < pieces; next++) {
            BreitPiece piece = breit_table_piece(table, next);
            if (piece.high > x) {
                begun = piece_area(table, &piece, x);
                break;
            }
            passed += piece_area(table, &piece, piece.high);
        }
        areas[i] = (double)passed + begun;
    }
}
