/*
 * The pieces are grouped into blocks. From afar a block is 21 weighted points; from near by, each
 * of its pieces is integrated in closed form.
 */

#include "physics/measured/table-cauchy.h"

#include "physics/measured/table-pieces.h"
#include "physics/measured/table-rule.h"

#include <math.h>

/* A block counts as far from this many of its lengths on. Its error there is below the rounding. */
#define FAR 1.5

struct BreitTableCauchy {
    const BreitTable *table;
    size_t block_size;
    BreitRule *blocks; /* one panel each */
};

static size_t block_end(const BreitTableCauchy *cauchy, size_t block)
{
    return MIN((block + 1) * cauchy->block_size, breit_table_piece_count(cauchy->table));
}

static void block_range(const BreitTableCauchy *cauchy, size_t block, double *from, double *to)
{
    const BreitTable *table = cauchy->table;
    *from = breit_table_s(table, breit_table_piece(table, block * cauchy->block_size).low);
    *to = breit_table_s(table, breit_table_piece(table, block_end(cauchy, block) - 1).high);
}

BreitTableCauchy *breit_table_cauchy_new(const BreitTable *table)
{
    size_t pieces = breit_table_piece_count(table);
    BreitTableCauchy *cauchy = g_new(BreitTableCauchy, 1);
    cauchy->table = table;
    cauchy->block_size = (size_t)ceil(sqrt((double)pieces) / 2);

    size_t count = (pieces + cauchy->block_size - 1) / cauchy->block_size;
    g_autofree BreitPanel *panels = g_new(BreitPanel, count);
    for (size_t i = 0; i < count; i++) {
        double from, to;
        block_range(cauchy, i, &from, &to);
        /* Close to s = 0, a table in √s is a polynomial only under the square map. */
        BreitMap map = from < to / 2 ? (BreitMap){BREIT_MAP_CUSP, 0, 16 * to}
                                     : (BreitMap){BREIT_MAP_PEAK, from, 16 * (to - from)};
        panels[i] = (BreitPanel){map, breit_map_inverse(&map, from - map.anchor),
                                 breit_map_inverse(&map, to - map.anchor)};
    }
    cauchy->blocks = breit_rule_new_on_panels(count, panels, NULL, NULL);
    breit_table_weigh(table, cauchy->blocks);
    return cauchy;
}

void breit_table_cauchy_free(BreitTableCauchy *cauchy)
{
    if (cauchy != NULL)
        breit_rule_free(cauchy->blocks);
    g_free(cauchy);
}

/* ln|(z − low)/(z − high)|. A ln 0 is dropped: where y is continuous, the neighbour cancels it. */
static double log_ratio(const BreitPiece *piece, double z)
{
    double length = piece->high - piece->low;
    if (z == piece->low || z == piece->high)
        return z == piece->low ? -log(length) : log(length);
    if (z > piece->high)
        return log1p(length / (z - piece->high));
    if (z < piece->low)
        return -log1p(length / (piece->low - z));
    return log((z - piece->low) / (piece->high - z));
}

/* P∫dx y(x)/(z − x) over a piece. */
static double piece_cauchy(const BreitPiece *piece, double z)
{
    return breit_piece_value(piece, z) * log_ratio(piece, z) - (piece->y_high - piece->y_low);
}

/* −∫2x dx y(x)/(q² + x²), for a table in √s at s = −q². */
static double piece_spacelike(const BreitPiece *piece, double q)
{
    double low = piece->low, high = piece->high, length = high - low;
    double slope = (piece->y_high - piece->y_low) / length;
    double logarithm = log1p(length * (high + low) / (q * q + low * low));
    double angle = atan2(q * length, q * q + low * high);
    return -breit_piece_value(piece, 0) * logarithm - 2 * slope * (length - q * angle);
}

/* P∫dx y(x)/(s − x²), for a mass spectrum. */
static double piece_per_mass(const BreitPiece *piece, double s)
{
    double low = piece->low, high = piece->high, length = high - low, root = sqrt(fabs(s));
    double slope = (piece->y_high - piece->y_low) / length;
    if (piece->y_low == 0 && piece->y_high == 0)
        return 0;
    double even; /* ∫dx/(s − x²) */
    if (s == 0)
        even = -length / (low * high);
    else if (s < 0)
        even = -atan2(root * length, low * high - s) / root;
    else if (root < low / 2)
        even = -atanh(root * length / (low * high - s)) / root;
    else
        return (piece_cauchy(piece, root) - piece_cauchy(piece, -root)) / (2 * root);
    double odd = -log1p(length * (high + low) / (low * low - s)) / 2;
    return breit_piece_value(piece, 0) * even + slope * odd;
}

static BreitEstimate near_block(const BreitTableCauchy *cauchy, size_t block, double s)
{
    BreitEstimate sum = {0, 0};
    double root = sqrt(fabs(s));
    for (size_t i = block * cauchy->block_size; i < block_end(cauchy, block); i++) {
        BreitPiece piece = breit_table_piece(cauchy->table, i);
        double part;
        if (cauchy->table->x_kind == BREIT_TABLE_X_S)
            part = piece_cauchy(&piece, s);
        else if (cauchy->table->y_kind == BREIT_TABLE_Y_PER_MASS)
            part = piece_per_mass(&piece, s);
        else if (s >= 0) /* 2x/(s − x²) = 1/(√s − x) + 1/(−√s − x) */
            part = piece_cauchy(&piece, root) + piece_cauchy(&piece, -root);
        else
            part = piece_spacelike(&piece, root);
        sum.value += part;
        sum.error += BREIT_RULE_ROUNDING * (fabs(part) + fabs(piece.y_high - piece.y_low));
    }
    return sum;
}

static BreitEstimate far_block(const BreitRule *blocks, size_t block, double s)
{
    double sum = 0, check = 0;
    for (size_t i = block * BREIT_PANEL_NODES; i < (block + 1) * BREIT_PANEL_NODES; i++) {
        double inverse = -1 / breit_rule_distance(blocks, i, s);
        sum += blocks->weight[i] * inverse;
        check += blocks->check[i] * inverse;
    }
    return (BreitEstimate){sum, fabs(check) + BREIT_RULE_ROUNDING * fabs(sum)};
}

BreitEstimate breit_table_cauchy_at(const BreitTableCauchy *cauchy, double s)
{
    BreitEstimate sum = {0, 0};
    for (size_t block = 0; block < cauchy->blocks->panel_count; block++) {
        double from, to;
        block_range(cauchy, block, &from, &to);
        gboolean far = fmax(from - s, s - to) > FAR * (to - from);
        sum = breit_estimate_sum(sum, far ? far_block(cauchy->blocks, block, s)
                                          : near_block(cauchy, block, s));
    }
    return sum;
}

gboolean breit_table_jumps_at(const BreitTable *table, double s)
{
    if (s < 0)
        return FALSE;
    double x = breit_table_x(table, s), jump = 0;
    if (s == 0 && table->y_kind == BREIT_TABLE_Y_PER_MASS)
        return breit_table_low_power(table) <= 0 && breit_table_piece(table, 0).low == 0;
    size_t found = breit_table_find_piece(table, x);
    for (size_t i = found - (found > 0); i <= found; i++) {
        BreitPiece piece = breit_table_piece(table, i);
        jump += (piece.low == x ? piece.y_low : 0) - (piece.high == x ? piece.y_high : 0);
    }
    return jump != 0;
}
