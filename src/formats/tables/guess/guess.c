#include "formats/tables/guess/guess.h"

#include "formats/tables/guess/steps.h"

static gboolean is_all_stated(const BreitGrid *grid)
{
    for (guint i = 0; i < grid->columns->len; i++)
        if (!breit_grid_column(grid, i)->stated)
            return FALSE;
    return TRUE;
}

static void add_stated_table(const BreitGrid *grid, GPtrArray *tables)
{
    BreitDataTable *table =
        breit_data_table_add(tables, grid, (BreitRowRange){0, grid->rows->len}, grid->name);
    for (guint i = 0; i < grid->columns->len; i++)
        breit_data_table_roles(table)[i] = breit_grid_column(grid, i)->role;
    breit_guess_totals(table);
}

void breit_guess_tables(BreitGrid *grid, GPtrArray *tables)
{
    if (is_all_stated(grid)) {
        add_stated_table(grid, tables);
        return;
    }
    guint first = tables->len;
    BreitRowGuess rows = breit_guess_rows(grid);
    if (grid->headed) {
        breit_guess_named_columns(grid, rows.range, tables);
    } else {
        if (rows.range.first < rows.range.end)
            grid->width = breit_grid_row(grid, rows.range.first).length;
        grid->aside |= grid->rows->len == 1; /* such as a size above the header */
        breit_guess_layouts(grid, &rows, tables);
    }
    for (guint i = first; i < tables->len; i++) {
        BreitDataTable *table = tables->pdata[i];
        table->row_note = g_strdup(rows.note);
        table->row_doubt = g_strdup(rows.doubt);
    }
    g_free(rows.note);
    g_free(rows.doubt);
}
