#include "formats/tables/guess/table.h"

BreitDataTable *breit_data_table_add(GPtrArray *tables, const BreitGrid *grid, BreitRowRange rows,
                                     const char *name)
{
    BreitDataTable *table = g_new0(BreitDataTable, 1);
    table->reading = (BreitReading){grid, g_new0(BreitRole, grid->columns->len), rows};
    table->name = g_strdup(name);
    table->title = g_strdup(grid->title);
    table->aside = grid->aside;
    table->late = grid->late;
    g_ptr_array_add(tables, table);
    return table;
}

void breit_data_table_free(BreitDataTable *table)
{
    g_free(breit_data_table_roles(table));
    g_free(table->id);
    g_free(table->name);
    g_free(table->title);
    g_free(table->column_note);
    g_free(table->row_note);
    g_free(table->column_doubt);
    g_free(table->row_doubt);
    g_free(table->likelier);
    g_free(table);
}

BreitRole *breit_data_table_doubt(BreitDataTable *table, const char *sentence)
{
    breit_note_append(&table->column_doubt, "%s", sentence);
    if (!table->likelier)
        table->likelier =
            g_memdup2(table->reading.roles, table->reading.grid->columns->len * sizeof(BreitRole));
    return table->likelier;
}

void breit_note_append(char **note, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *before = *note;
    *note = before ? g_strjoin(" ", before, sentence, NULL) : g_steal_pointer(&sentence);
}
