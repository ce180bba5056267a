#include "formats/tables/grid/grid.h"

#include "formats/text.h"

#include <glib/gi18n.h>

static void free_column(gpointer data)
{
    BreitColumn *column = data;
    g_free(column->header);
    g_array_unref(column->entries);
    g_free(column);
}

BreitGrid *breit_grid_new(const char *source, const GString *texts)
{
    BreitGrid grid = {
        .source = g_strdup(source),
        .name = g_strdup(""),
        .title = g_strdup(""),
        .texts = texts,
        .columns = g_ptr_array_new_with_free_func(free_column),
        .rows = g_array_new(FALSE, FALSE, sizeof(BreitGridRow)),
    };
    return g_memdup2(&grid, sizeof grid);
}

void breit_grid_free(BreitGrid *grid)
{
    g_free(grid->source);
    g_free(grid->name);
    g_free(grid->title);
    g_ptr_array_unref(grid->columns);
    g_array_unref(grid->rows);
    g_clear_error(&grid->fault);
    g_free(grid);
}

BreitColumn *breit_grid_add_column(BreitGrid *grid, const char *header, GArray *entries)
{
    BreitColumn *column = g_new0(BreitColumn, 1);
    column->header = g_strdup(header);
    column->entries = entries ? g_array_ref(entries) : g_array_new(FALSE, TRUE, sizeof(BreitEntry));
    g_ptr_array_add(grid->columns, column);
    return column;
}

static BreitEntry entry_at(const BreitGrid *grid, guint column, guint row)
{
    const GArray *entries =
        column < grid->columns->len ? breit_grid_column(grid, column)->entries : NULL;
    return entries && row < entries->len ? g_array_index(entries, BreitEntry, row)
                                         : (BreitEntry){0, 0};
}

const char *breit_grid_text(const BreitGrid *grid, guint column, guint row)
{
    return grid->texts->str + entry_at(grid, column, row).text;
}

BreitCell breit_grid_cell(const BreitGrid *grid, guint column, guint row)
{
    return breit_cell_parse(breit_grid_text(grid, column, row), grid->mark);
}

double breit_grid_number(const BreitGrid *grid, guint column, guint row)
{
    return breit_grid_cell(grid, column, row).value;
}

guint breit_grid_line(const BreitGrid *grid, guint column, guint row)
{
    guint line = entry_at(grid, column, row).line;
    return line > 0 ? line : breit_grid_row(grid, row).line;
}

gboolean breit_grid_holds(const BreitGrid *grid, guint column, BreitRowRange rows,
                          BreitCellKind least)
{
    guint end = MIN(rows.end, breit_grid_column(grid, column)->entries->len);
    for (guint row = rows.first; row < end; row++)
        if (breit_grid_cell(grid, column, row).kind >= least)
            return TRUE;
    return FALSE;
}

void breit_grid_blame_length(const BreitGrid *grid, guint row, GError **fault)
{
    BreitGridRow wrong = breit_grid_row(grid, row);
    if (*fault)
        return;
    g_set_error(fault, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_INVALID,
                ngettext("This row has %u entry, but the table has %u columns.",
                         "This row has %u entries, but the table has %u columns.", wrong.length),
                wrong.length, grid->width);
    breit_error_prefix_place(fault, grid->source, wrong.line);
}

BreitCell breit_grid_read(const BreitGrid *grid, guint column, guint row, GError **fault)
{
    BreitCell cell = breit_grid_cell(grid, column, row);
    if (!grid->short_rows && column >= breit_grid_row(grid, row).length && column < grid->width)
        breit_grid_blame_length(grid, row, fault);
    if (cell.status != BREIT_NUMBER_OK && !*fault) {
        breit_number_set_error(fault, cell.status, breit_grid_text(grid, column, row));
        breit_error_prefix_place(fault, grid->source, breit_grid_line(grid, column, row));
    }
    return cell;
}

gboolean breit_grid_parse_rows(const BreitGrid *grid, const char *text, BreitRowRange *rows,
                               GError **error)
{
    g_auto(GStrv) parts = g_regex_split_simple(
        "^ *([0-9]{0,9}) *(?:-|–|:|\\.\\.|to) *([0-9]{0,9}) *$", text, G_REGEX_RAW, 0);
    if (g_strv_length(parts) >= 3) {
        guint first = *parts[1] ? (guint)g_ascii_strtoull(parts[1], NULL, 10) : 1;
        guint last = *parts[2] ? (guint)g_ascii_strtoull(parts[2], NULL, 10) : G_MAXUINT;
        *rows = (BreitRowRange){first - 1, MIN(last, grid->rows->len)};
        if (rows->first < rows->end)
            return TRUE;
    }
    g_autofree char *shown = breit_text_excerpt(text);
    g_set_error(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_INVALID,
                _("“%s” is not a range of this table's rows, such as 1-%u."), shown,
                grid->rows->len);
    return FALSE;
}
