#include "formats/tables/read/reader.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    STEPS_BETWEEN_CHECKS = 1024,
    MOST_NOTES = 8,
    CELLS_LIKE_A_COLUMN = 32, /* in memory */
};

G_GNUC_PRINTF(5, 0)
static void set_error(const BreitReader *reader, GError **error, BreitFormatError code, guint line,
                      const char *format, va_list arguments)
{
    if (*error)
        return;
    *error = g_error_new_valist(BREIT_FORMAT_ERROR, code, format, arguments);
    breit_error_prefix_place(error, reader->name, line);
}

void breit_reader_blame(const BreitReader *reader, GError **fault, guint line, const char *format,
                        ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_error(reader, fault, BREIT_FORMAT_ERROR_INVALID, line, format, arguments);
    va_end(arguments);
}

void breit_reader_exceed(BreitReader *reader, guint line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_error(reader, &reader->error, BREIT_FORMAT_ERROR_LIMIT, line, format, arguments);
    va_end(arguments);
}

void breit_reader_note(BreitReader *reader, const char *format, ...)
{
    if (reader->notes->len >= MOST_NOTES)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(reader->notes, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

gboolean breit_reader_continue(BreitReader *reader)
{
    if (!reader->error && reader->steps++ % STEPS_BETWEEN_CHECKS == 0)
        g_cancellable_set_error_if_cancelled(reader->cancellable, &reader->error);
    return !reader->error;
}

BreitGrid *breit_reader_add_grid(BreitReader *reader, const char *name, const char *title)
{
    BreitGrid *grid = breit_grid_new(reader->name, reader->texts);
    g_free(grid->name);
    g_free(grid->title);
    grid->name = g_strdup(name);
    grid->title = g_strdup(title);
    g_ptr_array_add(reader->grids, grid);
    if (reader->grids->len > BREIT_DATA_MAX_TABLES)
        breit_reader_exceed(reader, 0, _("The file has more than the limit of %d tables."),
                            BREIT_DATA_MAX_TABLES);
    return grid;
}

static void count_cells(BreitReader *reader, gsize count, guint line)
{
    reader->cells += count;
    if (reader->cells > BREIT_DATA_MAX_CELLS || reader->texts->len > 2 * BREIT_DATA_MAX_BYTES)
        breit_reader_exceed(reader, line, _("The file has more than the limit of %d cells."),
                            BREIT_DATA_MAX_CELLS);
}

static BreitColumn *add_column(BreitReader *reader, BreitGrid *grid, const char *header,
                               GArray *entries, guint line)
{
    if (grid->columns->len >= BREIT_DATA_MAX_COLUMNS)
        breit_reader_exceed(reader, line, _("The file has more than the limit of %d columns."),
                            BREIT_DATA_MAX_COLUMNS);
    count_cells(reader, CELLS_LIKE_A_COLUMN + strlen(header), line);
    return breit_grid_add_column(grid, header, entries);
}

BreitColumn *breit_reader_add_column(BreitReader *reader, BreitGrid *grid, const char *header,
                                     BreitRole role, GArray *entries)
{
    BreitColumn *column = add_column(reader, grid, header, entries, 0);
    column->stated = role != BREIT_ROLE_UNKNOWN;
    column->role = column->stated ? role : BREIT_ROLE_NONE;
    grid->width = grid->columns->len;
    grid->headed = TRUE;
    return column;
}

BreitEntry breit_reader_keep(BreitReader *reader, const char *text, guint line)
{
    if (!*text || reader->error)
        return (BreitEntry){0, line};
    BreitEntry entry = {(guint32)reader->texts->len, line};
    g_string_append_len(reader->texts, text, (gssize)strlen(text) + 1);
    count_cells(reader, 0, line);
    return entry;
}

void breit_reader_put(BreitReader *reader, GArray *entries, guint row, BreitEntry entry)
{
    if (entry.text == 0 || reader->error)
        return;
    if (row >= entries->len) {
        count_cells(reader, row + 1 - entries->len, entry.line);
        g_array_set_size(entries, row + 1);
    }
    g_array_index(entries, BreitEntry, row) = entry;
}

void breit_reader_add_row(BreitReader *reader, BreitGrid *grid, const char *const *cells,
                          guint count, guint line)
{
    if (++reader->rows > BREIT_DATA_MAX_ROWS)
        breit_reader_exceed(reader, line, _("The file has more than the limit of %d rows."),
                            BREIT_DATA_MAX_ROWS);
    if (!grid->headed && grid->rows->len == 0)
        grid->width = count;
    while (cells && count > grid->width && !*cells[count - 1])
        count--;
    for (guint i = 0; cells && i < count && !reader->error; i++) {
        BreitColumn *column = i < grid->columns->len ? breit_grid_column(grid, i)
                                                     : add_column(reader, grid, "", NULL, line);
        breit_reader_put(reader, column->entries, grid->rows->len,
                         breit_reader_keep(reader, cells[i], line));
    }
    BreitGridRow row = {line, count};
    g_array_append_val(grid->rows, row);
}
