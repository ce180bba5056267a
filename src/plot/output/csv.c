/* The series side by side. One whose x values differ from the last one's gets its own x column. */
#include "plot/output/format.h"
#include "plot/text/markup.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

typedef struct {
    char *header;
    const double *values;
    size_t n;
    const GPtrArray *categories; /* if the values are their numbers */
    size_t repeat, period; /* of a map's x and y: the rows to each value, and their number; or 0 */
} Column;

static void clear_column(gpointer column)
{
    g_free(((Column *)column)->header);
}

static char *axis_name(const BreitAxis *axis, const char *fallback)
{
    if (axis->name != NULL)
        return g_strdup(axis->name);
    return breit_markup_to_text(axis->label != NULL ? axis->label : fallback);
}

static char *series_name(const BreitSeries *series, const BreitAxis *axis, const char *fallback)
{
    if (series->name != NULL)
        return g_strdup(series->name);
    g_autofree char *quantity = axis_name(axis, fallback);
    if (series->label == NULL)
        return g_steal_pointer(&quantity);
    g_autofree char *label = breit_markup_to_text(series->label);
    return g_strdup_printf("%s: %s", quantity, label);
}

static void add_column(GArray *columns, const char *name, const char *suffix, const BreitAxis *axis,
                       const double *values, size_t n)
{
    if (values == NULL)
        return;
    g_autofree char *unit = breit_markup_to_text(axis->unit);
    Column column = {
        .header = *unit != '\0' ? g_strdup_printf("%s%s [%s]", name, suffix, unit)
                                : g_strconcat(name, suffix, NULL),
        .values = values,
        .n = n,
    };
    g_array_append_val(columns, column);
}

static gboolean has_value(const double *values, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        if (isfinite(values[i]))
            return TRUE;
    }
    return FALSE;
}

static gboolean is_same_grid(const double *a, size_t n_a, const double *b, size_t n_b)
{
    for (size_t i = 0; i < n_a && n_a == n_b; i++) {
        if (a[i] != b[i])
            return FALSE;
    }
    return n_a == n_b;
}

static void add_rows(GArray *columns, const BreitFigure *figure, const BreitSeries *series,
                     const BreitCurve *before)
{
    const BreitCurve *curve = series->curve;
    if (before == NULL || !is_same_grid(before->y, before->n, curve->y, curve->n)) {
        Column rows = {axis_name(&figure->y, "name"), curve->y, curve->n,
                       .categories = figure->categories};
        g_array_append_val(columns, rows);
    }
    g_autofree char *name = series_name(series, &figure->x, "y");
    add_column(columns, name, "", &figure->x, curve->x, curve->n);
    add_column(columns, name, " low", &figure->x, curve->x_low, curve->n);
    add_column(columns, name, " high", &figure->x, curve->x_high, curve->n);
}

static void add_curve(GArray *columns, const BreitFigure *figure, const BreitSeries *series,
                      const BreitCurve *before)
{
    const BreitCurve *curve = series->curve;
    if (before == NULL || before->x_low != NULL || curve->x_low != NULL ||
        !is_same_grid(before->x, before->n, curve->x, curve->n)) {
        g_autofree char *name = axis_name(&figure->x, "x");
        add_column(columns, name, "", &figure->x, curve->x, curve->n);
        add_column(columns, name, " low", &figure->x, curve->x_low, curve->n);
        add_column(columns, name, " high", &figure->x, curve->x_high, curve->n);
    }
    g_autofree char *name = series_name(series, &figure->y, "y");
    if (series->kind != BREIT_SERIES_BAND || has_value(curve->y, curve->n))
        add_column(columns, name, "", &figure->y, curve->y, curve->n);
    add_column(columns, name, " low", &figure->y, curve->y_low, curve->n);
    add_column(columns, name, " high", &figure->y, curve->y_high, curve->n);
}

static void repeat_last(GArray *columns, size_t repeat, size_t period)
{
    Column *column = &g_array_index(columns, Column, columns->len - 1);
    column->repeat = repeat;
    column->period = period;
}

static void add_grid(GArray *columns, const BreitFigure *figure, const BreitSeries *series,
                     const BreitMapGrid *before)
{
    const BreitMapGrid *grid = series->grid;
    size_t n = grid->nx * grid->ny;
    if (before == NULL || !is_same_grid(before->x, before->nx, grid->x, grid->nx) ||
        !is_same_grid(before->y, before->ny, grid->y, grid->ny)) {
        g_autofree char *x = axis_name(&figure->x, "x");
        g_autofree char *y = axis_name(&figure->y, "y");
        add_column(columns, x, "", &figure->x, grid->x, n);
        repeat_last(columns, grid->ny, grid->nx);
        add_column(columns, y, "", &figure->y, grid->y, n);
        repeat_last(columns, 1, grid->ny);
    }
    g_autofree char *name = series_name(series, &figure->z, "z");
    add_column(columns, name, "", &figure->z, grid->z, n);
}

/* A row for each point. The map's own values show as colours even while its contours are hidden. */
static void add_map(GArray *columns, const BreitFigure *figure)
{
    const BreitMapGrid *before = NULL;
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitSeries *series = figure->series->pdata[i];
        if (series->kind != BREIT_SERIES_CONTOURS || series->grid->nx * series->grid->ny == 0 ||
            (series->grid != figure->map.grid &&
             breit_viewport_hides(&figure->viewport, series->id)))
            continue;
        add_grid(columns, figure, series, before);
        before = series->grid;
    }
}

static void add_figure(GArray *columns, const BreitFigure *figure)
{
    const BreitCurve *before = NULL;
    add_map(columns, figure);
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitSeries *series = figure->series->pdata[i];
        if (series->curve->n == 0 || breit_viewport_hides(&figure->viewport, series->id))
            continue;
        (figure->categories->len > 0 ? add_rows : add_curve)(columns, figure, series, before);
        before = series->curve;
    }
}

/* Quoted as RFC 4180 asks. An apostrophe keeps a spreadsheet from running the text as a formula,
 * and a reader from taking it for a comment. */
static void append_text(GString *csv, const char *text)
{
    const char *quote = strpbrk(text, ",;\"\t\r\n") != NULL ? "\"" : "";
    g_string_append(csv, quote);
    if (*text != '\0' && strchr("=+-@#\t\r", *text) != NULL)
        g_string_append_c(csv, '\'');
    for (const char *at = text; *at != '\0'; at++) {
        if (*at == '"')
            g_string_append_c(csv, '"');
        g_string_append_c(csv, *at);
    }
    g_string_append(csv, quote);
}

static void append_cell(GString *csv, const Column *column, size_t row)
{
    if (row >= column->n)
        return;
    double value = column->values[column->period > 0 ? row / column->repeat % column->period : row];
    if (!isfinite(value))
        return;
    if (column->categories == NULL) {
        char number[G_ASCII_DTOSTR_BUF_SIZE];
        g_ascii_formatd(number, sizeof number, "%.15g", value);
        if (g_ascii_strtod(number, NULL) != value)
            g_ascii_dtostr(number, sizeof number, value);
        g_string_append(csv, number);
    } else if (value >= 0 && value < column->categories->len) {
        g_autofree char *name = breit_markup_to_text(column->categories->pdata[(guint)value]);
        append_text(csv, name);
    }
}

static GBytes *render(const BreitOutput *output G_GNUC_UNUSED, const BreitSheet *sheet,
                      GError **error)
{
    g_autoptr(GArray) columns = g_array_new(FALSE, FALSE, sizeof(Column));
    g_array_set_clear_func(columns, clear_column);
    for (guint i = 0; i < breit_sheet_get_n_figures(sheet); i++)
        add_figure(columns, breit_sheet_get_figure(sheet, i));
    if (columns->len == 0) {
        g_set_error_literal(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_REFUSED,
                            _("This plot has no curves to write as CSV. Export it as a picture."));
        return NULL;
    }

    GString *csv = g_string_new(NULL);
    size_t rows = 0;
    for (guint i = 0; i < columns->len; i++) {
        append_text(csv, g_array_index(columns, Column, i).header);
        g_string_append_c(csv, i + 1 < columns->len ? ',' : '\n');
        rows = MAX(rows, g_array_index(columns, Column, i).n);
    }
    for (size_t row = 0; row < rows; row++) {
        for (guint i = 0; i < columns->len; i++) {
            append_cell(csv, &g_array_index(columns, Column, i), row);
            g_string_append_c(csv, i + 1 < columns->len ? ',' : '\n');
        }
    }
    return g_string_free_to_bytes(csv);
}

const BreitFormat breit_csv_format = {
    .extension = "csv",
    .use = N_("The numbers of the curves, with units"),
    .medium = BREIT_MEDIUM_NUMBERS,
    .render = render,
};
