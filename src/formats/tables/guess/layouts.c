/* Columns without headers. Two or three are x, y and an error, as everywhere, unless the numbers
 * speak against it. Of more, each order that the numbers allow becomes a table. */
#include "formats/tables/guess/steps.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    LEADING_COLUMNS = 3, /* which decide the layout */
    SHORTEST_COUNT = 5,  /* fewer errors may be 1, 2, 3, … by chance */
};

typedef enum {
    FIT_NO,
    FIT_POSSIBLE,
    FIT_CERTAIN,
} Fit;

/* The columns that hold numbers. */
typedef struct {
    const BreitGrid *grid;
    BreitRowRange range;
    const guint *at;
    guint count;
    guint rows;
    const double *leading; /* by columns */
} Filled;

typedef struct {
    const char *name;
    const char *title;
    BreitRole roles[5]; /* up to y; the columns after it are its errors */
    Fit (*fit)(const Filled *filled);
} Layout;

static double entry(const Filled *filled, guint column, guint row)
{
    if (column < LEADING_COLUMNS && filled->leading)
        return filled->leading[(gsize)column * filled->rows + row];
    return breit_grid_number(filled->grid, filled->at[column], filled->range.first + row);
}

/* Edges are certain if most bins begin just where a neighbour ends. Three columns are so commonly
 * x, y and an error that they pass for bins only if some do, or all lie apart in order. */
static Fit fit_edges_at(const Filled *filled, guint column)
{
    guint touching = 0;
    guint apart = 0;
    double last_low = NAN;
    double last_high = NAN;
    for (guint row = 0; row < filled->rows; row++) {
        double low = entry(filled, column, row);
        double high = entry(filled, column + 1, row);
        if (low >= high)
            return FIT_NO;
        touching += low == last_high || high == last_low;
        apart += low > last_high;
        last_low = low;
        last_high = high;
    }
    if (touching >= 2 && 2 * touching >= filled->rows)
        return FIT_CERTAIN;
    gboolean all_apart = apart > 0 && apart + 1 == filled->rows;
    return touching > 0 || all_apart || filled->count > 3 ? FIT_POSSIBLE : FIT_NO;
}

/* Bins do not overlap, so their widths add up to no more than their span. */
static gboolean widths_fit(const Filled *filled, double (*width)(const Filled *, guint))
{
    double sum = 0;
    double widest = 0;
    double first = INFINITY;
    double last = -INFINITY;
    for (guint row = 0; row < filled->rows; row++) {
        sum += fmax(width(filled, row), 0);
        widest = fmax(widest, width(filled, row));
        first = fmin(first, entry(filled, 0, row));
        last = fmax(last, entry(filled, 0, row));
    }
    return sum <= 1.05 * (last - first + widest) && widest <= 2 * last;
}

static double width_between_edges(const Filled *filled, guint row)
{
    return entry(filled, 1, row) - entry(filled, 0, row);
}

static double width_around_centre(const Filled *filled, guint row)
{
    return entry(filled, 2, row) - entry(filled, 1, row);
}

static double width_from_error(const Filled *filled, guint row)
{
    return 2 * fabs(entry(filled, 1, row));
}

static Fit fit_points(const Filled *filled)
{
    return filled->count >= 2 ? FIT_POSSIBLE : FIT_NO;
}

static Fit fit_bins(const Filled *filled)
{
    if (filled->count < 3 || !widths_fit(filled, width_between_edges))
        return FIT_NO;
    return fit_edges_at(filled, 0);
}

static Fit fit_centred_bins(const Filled *filled)
{
    if (filled->count < 4 || !widths_fit(filled, width_around_centre))
        return FIT_NO;
    for (guint row = 0; row < filled->rows; row++)
        if (entry(filled, 0, row) < entry(filled, 1, row) ||
            entry(filled, 0, row) > entry(filled, 2, row))
            return FIT_NO;
    return fit_edges_at(filled, 1) == FIT_CERTAIN ? FIT_CERTAIN : FIT_POSSIBLE;
}

static Fit fit_x_error(const Filled *filled)
{
    return filled->count >= 4 && widths_fit(filled, width_from_error) ? FIT_POSSIBLE : FIT_NO;
}

static Fit fit_x_errors(const Filled *filled)
{
    return filled->count == 6 ? fit_x_error(filled) : FIT_NO;
}

static const Layout layouts[] = {
    {"x-y", N_("energy, value, then any errors"), {BREIT_ROLE_X, BREIT_ROLE_Y}, fit_points},
    {"low-high-y",
     N_("lower edge, upper edge, value, then any errors"),
     {BREIT_ROLE_X_LOW, BREIT_ROLE_X_HIGH, BREIT_ROLE_Y},
     fit_bins},
    {"x-low-high-y",
     N_("energy, lower edge, upper edge, value, then any errors"),
     {BREIT_ROLE_X, BREIT_ROLE_X_LOW, BREIT_ROLE_X_HIGH, BREIT_ROLE_Y},
     fit_centred_bins},
    {"x-dx-y",
     N_("energy, its error, value, then any errors"),
     {BREIT_ROLE_X, BREIT_ROLE_X_ERROR, BREIT_ROLE_Y},
     fit_x_error},
    {"x-dx-dx-y",
     N_("energy, its lower and upper error, value, its lower and upper error"),
     {BREIT_ROLE_X, BREIT_ROLE_X_ERROR_DOWN, BREIT_ROLE_X_ERROR_UP, BREIT_ROLE_Y},
     fit_x_errors},
};

static gboolean has_negative_entry(const Filled *filled, guint column)
{
    for (guint row = 0; column < filled->count && row < filled->rows; row++)
        if (entry(filled, column, row) < 0)
            return TRUE;
    return FALSE;
}

/* A column of negative errors is the lower side of the one beside it. Returns the place of y. */
static guint give_roles(const Layout *layout, const Filled *filled, BreitRole *roles)
{
    guint y = breit_roles_find(layout->roles, 0, G_N_ELEMENTS(layout->roles), BREIT_ROLE_Y);
    for (guint i = 0; i < filled->count; i++) {
        BreitRole *role = &roles[filled->at[i]];
        if (i <= y)
            *role = layout->roles[i];
        else if (layout->fit == fit_x_errors)
            *role = i % 2 ? BREIT_ROLE_ERROR_UP : BREIT_ROLE_ERROR_DOWN;
        else
            *role = has_negative_entry(filled, i) ? BREIT_ROLE_ERROR_DOWN : BREIT_ROLE_ERROR;
    }
    for (guint i = y + 1; layout->fit != fit_x_errors && i < filled->count; i++) {
        guint other = i > y + 1 && roles[filled->at[i - 1]] == BREIT_ROLE_ERROR ? i - 1 : i + 1;
        if (roles[filled->at[i]] == BREIT_ROLE_ERROR_DOWN && other < filled->count &&
            roles[filled->at[other]] == BREIT_ROLE_ERROR)
            roles[filled->at[other]] = BREIT_ROLE_ERROR_UP;
    }
    return y;
}

static gboolean exceeds_values(const Filled *filled, guint column, guint y)
{
    guint rows = 0;
    for (guint row = 0; row < filled->rows; row++)
        rows += fabs(entry(filled, column, row)) > fabs(entry(filled, y, row));
    return rows > 1 && rows > 0.75 * filled->rows;
}

static gboolean counts_rows(const Filled *filled, guint column)
{
    guint row = 0;
    while (row < filled->rows && entry(filled, column, row) == entry(filled, column, 0) + row)
        row++;
    return row == filled->rows && row >= SHORTEST_COUNT && entry(filled, column, 0) <= 1;
}

static void check_errors(BreitDataTable *table, const Filled *filled, guint y)
{
    guint sources = 0;
    for (guint i = y + 1; i < filled->count && !table->column_doubt; i++) {
        guint column = filled->at[i];
        g_autofree char *sentence = NULL;
        sources += table->reading.roles[column] == BREIT_ROLE_ERROR;
        if (exceeds_values(filled, i, y))
            sentence = g_strdup_printf(
                _("Column %u is larger than the values, so it may not hold their errors."),
                column + 1);
        else if (counts_rows(filled, i))
            sentence = g_strdup_printf(_("Column %u may just number the rows."), column + 1);
        if (sentence)
            breit_data_table_doubt(table, sentence)[column] = BREIT_ROLE_NONE;
    }
    breit_guess_sides(table);
    if (sources > 1)
        breit_note_append(&table->column_note, "%s",
                          _("The errors are added in quadrature, as separate sources and not as an "
                            "upper and a lower side."));
}

/* Fills in `fits`, and returns the best of them. */
static Fit fit_layouts(const Filled *filled, Fit *fits)
{
    Fit best = FIT_POSSIBLE;
    for (gsize i = 0; i < G_N_ELEMENTS(layouts); i++) {
        fits[i] = layouts[i].fit(filled);
        best = MAX(best, fits[i]);
    }
    return best;
}

/* Suggests the best layout of the columns after the first. */
static void doubt_first_column(BreitDataTable *table, const Filled *filled)
{
    Filled rest = {filled->grid,      filled->range, filled->at + 1,
                   filled->count - 1, filled->rows,  NULL};
    Fit fits[G_N_ELEMENTS(layouts)];
    Fit best = fit_layouts(&rest, fits);
    gsize layout = 0;
    while (fits[layout] != best)
        layout++;
    BreitRole *roles =
        breit_data_table_doubt(table, _("The first column may just number the rows."));
    roles[filled->at[0]] = BREIT_ROLE_NONE;
    give_roles(&layouts[layout], &rest, roles);
}

static void add_layouts(const Filled *filled, GPtrArray *tables)
{
    Fit fits[G_N_ELEMENTS(layouts)];
    Fit best = fit_layouts(filled, fits);
    gboolean numbered =
        filled->count >= 3 && best != FIT_CERTAIN &&
        breit_guess_numbers_rows(filled->grid, filled->range, filled->at[0], filled->at[1]);
    for (const Layout *layout = layouts; layout < layouts + G_N_ELEMENTS(layouts); layout++) {
        if (fits[layout - layouts] != best)
            continue;
        BreitDataTable *table =
            breit_data_table_add(tables, filled->grid, filled->range, layout->name);
        if (!*table->title) {
            g_free(table->title);
            table->title = g_strdup(_(layout->title));
        }
        if (filled->count > 3 || layout != layouts)
            breit_note_append(&table->column_note,
                              _("The columns have no headers, and are read as: %s."),
                              _(layout->title));
        guint y = give_roles(layout, filled, breit_data_table_roles(table));
        if (numbered)
            doubt_first_column(table, filled);
        check_errors(table, filled, y);
    }
}

void breit_guess_layouts(const BreitGrid *grid, const BreitRowGuess *rows, GPtrArray *tables)
{
    g_autofree guint *columns = g_new0(guint, grid->columns->len);
    Filled filled = {grid, rows->range, columns, 0, rows->range.end - rows->range.first, NULL};
    for (guint i = rows->indexed; i < MIN(grid->width, grid->columns->len); i++)
        if (breit_grid_holds(grid, i, rows->range, BREIT_CELL_NUMBER))
            columns[filled.count++] = i;

    g_autofree double *leading = g_new(double, (gsize)LEADING_COLUMNS *filled.rows);
    for (guint i = 0; filled.count >= LEADING_COLUMNS && i < LEADING_COLUMNS * filled.rows; i++)
        leading[i] = entry(&filled, i / filled.rows, i % filled.rows);
    filled.leading = leading;
    add_layouts(&filled, tables);
}
