/* Columns without headers. Two or three are x, y and an error, as everywhere. Of more, each order
 * that the numbers allow becomes a table, so that the user chooses. */
#include "formats/tables/grid.h"

#include <glib/gi18n.h>
#include <math.h>

typedef enum {
    FIT_NO,
    FIT_POSSIBLE,
    FIT_CERTAIN,
} Fit;

/* The columns that hold numbers. */
typedef struct {
    const BreitGridColumn **at;
    guint count;
    guint rows;
} Filled;

typedef struct {
    const char *name;
    const char *title;
    const char *headers[5]; /* up to y, NULL-terminated; the columns after it are its errors */
    Fit (*fit)(const Filled *filled);
} Layout;

static double entry(const Filled *filled, guint column, guint row)
{
    return breit_grid_cell(filled->at[column], row).value;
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
    {"x-y", N_("energy, value, then any errors"), {"x", "y"}, fit_points},
    {"low-high-y",
     N_("lower edge, upper edge, value, then any errors"),
     {"x low", "x high", "y"},
     fit_bins},
    {"x-low-high-y",
     N_("energy, lower edge, upper edge, value, then any errors"),
     {"x", "x low", "x high", "y"},
     fit_centred_bins},
    {"x-dx-y", N_("energy, its error, value, then any errors"), {"x", "dx", "y"}, fit_x_error},
    {"x-dx-dx-y",
     N_("energy, its lower and upper error, value, its lower and upper error"),
     {"x", "dx -", "dx +", "y"},
     fit_x_errors},
};

static gboolean has_negative_entry(const Filled *filled, guint column)
{
    for (guint row = 0; column < filled->count && row < filled->rows; row++)
        if (entry(filled, column, row) < 0)
            return TRUE;
    return FALSE;
}

/* A column of negative errors is the lower side of the one before it. */
static const char *error_header(const Layout *layout, const Filled *filled, guint column)
{
    if (layout->fit == fit_x_errors)
        return column % 2 ? "dy +" : "dy -";
    if (has_negative_entry(filled, column))
        return "dy -";
    return has_negative_entry(filled, column + 1) ? "dy +" : "dy";
}

static void add_layout(const BreitGrid *grid, BreitReader *reader, const Filled *filled,
                       const Layout *layout)
{
    g_autofree const char **headers = g_new(const char *, grid->width);
    for (guint i = 0; i < grid->width; i++)
        headers[i] = "";
    guint named = 0;
    while (layout->headers[named])
        named++;
    for (guint i = 0; i < filled->count; i++)
        headers[filled->at[i] - grid->columns] =
            i < named ? layout->headers[i] : error_header(layout, filled, i);

    GPtrArray *tables = reader->file->tables;
    guint index = tables->len;
    breit_grid_add_tables(grid, reader, headers);
    if (index == tables->len)
        return;
    BreitDataTable *table = tables->pdata[index];
    g_free(table->name);
    g_free(table->title);
    table->name = g_strdup(layout->name);
    table->title = g_strdup(_(layout->title));
    *table->x_header = *table->y_header = '\0';
}

void breit_grid_add_layouts(const BreitGrid *grid, BreitReader *reader)
{
    g_autofree const BreitGridColumn **columns = g_new(const BreitGridColumn *, grid->width);
    Filled filled = {columns, 0, grid->lines->len};
    for (guint i = 0; i < grid->width; i++)
        if (grid->columns[i].numbers > 0)
            columns[filled.count++] = &grid->columns[i];

    Fit fits[G_N_ELEMENTS(layouts)];
    Fit best = FIT_POSSIBLE;
    for (gsize i = 0; i < G_N_ELEMENTS(layouts); i++) {
        fits[i] = layouts[i].fit(&filled);
        best = MAX(best, fits[i]);
    }
    const Layout *chosen = NULL;
    guint count = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(layouts); i++) {
        if (fits[i] == best) {
            chosen = &layouts[i];
            count++;
            add_layout(grid, reader, &filled, chosen);
        }
    }
    if (count == 1 && (filled.count > 3 || chosen != layouts))
        breit_reader_note(reader, _("The columns have no headers, and are read as: %s."),
                          _(chosen->title));
}
