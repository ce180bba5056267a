#include "formats/tables/grid.h"

#include <glib/gi18n.h>
#include <math.h>

BreitGrid *breit_grid_new(GStrv headers, guint width)
{
    BreitGrid *grid = g_new0(BreitGrid, 1);
    grid->headers = headers;
    grid->width = width;
    grid->columns = g_new0(BreitGridColumn, width);
    grid->lines = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < width; i++) {
        grid->columns[i].values = g_array_new(FALSE, FALSE, sizeof(double));
        grid->columns[i].kinds = g_array_new(FALSE, TRUE, 1);
        grid->columns[i].seconds = g_array_new(FALSE, TRUE, sizeof(double));
    }
    return grid;
}

void breit_grid_free(BreitGrid *grid)
{
    for (guint i = 0; i < grid->width; i++) {
        g_array_unref(grid->columns[i].values);
        g_array_unref(grid->columns[i].kinds);
        g_array_unref(grid->columns[i].seconds);
        g_clear_error(&grid->columns[i].fault);
        g_clear_error(&grid->columns[i].percent);
    }
    g_strfreev(grid->headers);
    g_free(grid->columns);
    g_array_unref(grid->lines);
    g_clear_error(&grid->fault);
    g_free(grid);
}

/* Columns grow only as far as their last number, so empty ones cost nothing. */
static void store(BreitGridColumn *column, guint row, const BreitCell *cell)
{
    g_array_set_size(column->values, row + 1);
    g_array_set_size(column->kinds, row + 1);
    g_array_index(column->values, double, row) = cell->value;
    g_array_index(column->kinds, guint8, row) = (guint8)cell->kind;
    if (cell->kind == BREIT_CELL_RANGE || cell->kind == BREIT_CELL_WITH_ERROR) {
        g_array_set_size(column->seconds, row + 1);
        g_array_index(column->seconds, double, row) = cell->second;
    }
    column->numbers++;
}

static void blame_width(const BreitGrid *grid, const BreitReader *reader, GError **fault,
                        guint line, guint count)
{
    breit_reader_blame(reader, fault, line,
                       ngettext("This row has %u entry, but the table has %u columns.",
                                "This row has %u entries, but the table has %u columns.", count),
                       count, grid->width);
}

void breit_grid_add_row(BreitGrid *grid, BreitReader *reader, const BreitRow *row, guint line)
{
    if (!breit_reader_count_row(reader, line))
        return;
    guint count = row->cells->len;
    for (guint i = 0; i < count; i++) {
        const BreitCell *cell = &g_array_index(row->cells, BreitCell, i);
        const char *text = row->split.cells->pdata[i];
        if (i >= grid->width) {
            if (*text && !grid->fault)
                blame_width(grid, reader, &grid->fault, line, count);
            continue;
        }
        BreitGridColumn *column = &grid->columns[i];
        if (cell->status != BREIT_NUMBER_OK)
            breit_cell_blame(reader, &column->fault, line, text, cell->status);
        if (cell->kind == BREIT_CELL_PERCENT)
            breit_cell_blame(reader, &column->percent, line, text, BREIT_NUMBER_MALFORMED);
        if (cell->kind > BREIT_CELL_TEXT)
            store(column, grid->lines->len, cell);
    }
    for (guint i = count; i < grid->width && !grid->short_rows; i++)
        if (!grid->columns[i].fault)
            blame_width(grid, reader, &grid->columns[i].fault, line, count);
    g_array_append_val(grid->lines, line);
}

BreitCell breit_grid_cell(const BreitGridColumn *column, guint row)
{
    BreitCell cell = {.kind = BREIT_CELL_MISSING, .value = NAN};
    if (column && row < column->kinds->len)
        cell.kind = g_array_index(column->kinds, guint8, row);
    if (cell.kind != BREIT_CELL_MISSING) {
        cell.value = g_array_index(column->values, double, row);
        cell.second = row < column->seconds->len ? g_array_index(column->seconds, double, row) : 0;
    }
    return cell;
}
