#include "formats/tables/reader.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    STEPS_BETWEEN_CHECKS = 1024,
    MOST_NOTES = 8,
};

G_GNUC_PRINTF(5, 0)
static void set_error(const BreitReader *reader, GError **error, BreitFormatError code, guint line,
                      const char *format, va_list arguments)
{
    if (*error)
        return;
    *error = g_error_new_valist(BREIT_FORMAT_ERROR, code, format, arguments);
    breit_error_prefix_place(error, reader->file->name, line);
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
    if (reader->file->notes->len >= MOST_NOTES)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(reader->file->notes, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

gboolean breit_reader_continue(BreitReader *reader)
{
    if (!reader->error && reader->steps++ % STEPS_BETWEEN_CHECKS == 0)
        g_cancellable_set_error_if_cancelled(reader->cancellable, &reader->error);
    return !reader->error;
}

gboolean breit_reader_count_row(BreitReader *reader, guint line)
{
    if (++reader->rows > BREIT_DATA_MAX_ROWS)
        breit_reader_exceed(reader, line, _("The file has more than the limit of %d rows."),
                            BREIT_DATA_MAX_ROWS);
    return !reader->error;
}

BreitDataTable *breit_reader_add_table(BreitReader *reader, const char *name, const char *x_header,
                                       const char *y_header, GArray *positions)
{
    BreitDataTable *table = g_new0(BreitDataTable, 1);
    table->name = g_strdup(name);
    table->title = g_strdup("");
    table->x_header = g_strdup(x_header);
    table->y_header = g_strdup(y_header);
    table->positions =
        positions ? g_array_ref(positions) : g_array_new(FALSE, FALSE, sizeof(BreitDataPosition));
    table->values = g_array_sized_new(FALSE, FALSE, sizeof(BreitDataValue), table->positions->len);
    g_ptr_array_add(reader->file->tables, table);
    if (reader->file->tables->len > BREIT_DATA_MAX_TABLES)
        breit_reader_exceed(reader, 0, _("The file has more than the limit of %d tables."),
                            BREIT_DATA_MAX_TABLES);
    return table;
}

void breit_data_table_free(BreitDataTable *table)
{
    g_free(table->id);
    g_free(table->name);
    g_free(table->title);
    g_free(table->x_header);
    g_free(table->y_header);
    g_array_unref(table->positions);
    g_array_unref(table->values);
    g_clear_error(&table->fault);
    g_free(table);
}

void breit_data_value_add_error(BreitDataValue *value, double up, double down)
{
    if (isnan(up) && isnan(down))
        return;
    double mean = (isnan(up) ? 0 : fabs(up) / 2) + (isnan(down) ? 0 : fabs(down) / 2);
    value->error = isnan(value->error) ? mean : hypot(value->error, mean);
}
