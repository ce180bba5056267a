#include "app/data/table-choice.h"

#include "formats/text.h"
#include "scene/data/choice.h"
#include "scene/data/meaning.h"

#include <glib/gi18n.h>
#include <string.h>

GPtrArray *breit_offered_tables(const BreitDataFile *file)
{
    GPtrArray *offered = g_ptr_array_new();
    const BreitGrid *last = NULL;
    for (guint i = 0; i < file->tables->len; i++) {
        BreitDataTable *table = file->tables->pdata[i];
        if (table->aside && !table->reading.grid->aside)
            continue;
        if (table->reading.grid->headed || table->reading.grid != last)
            g_ptr_array_add(offered, table);
        last = table->reading.grid;
    }
    return offered;
}

char *breit_offered_table_label(const BreitDataTable *table)
{
    const BreitGrid *grid = table->reading.grid;
    g_autofree char *name = breit_text_excerpt(table->name);
    g_autofree char *title = breit_text_excerpt(grid->headed ? table->title : grid->title);
    title[*title == '/' ? 0 : strcspn(title, ",")] = '\0';
    if (!grid->headed)
        return *title ? g_strdup(title)
                      : g_strdup_printf(_("From line %u"), breit_grid_row(grid, 0).line);
    if (!*title && g_str_equal(table->id, name))
        return g_strdup(name);
    return g_strdup_printf("%s: %s", *title ? title : table->id, name);
}

gboolean breit_suggest_spectrum(const BreitDataFile *file)
{
    const BreitDataTable *table = breit_suggest_table(file, &(BreitMeasuredKeys){.group = "hvp"});
    return breit_reading_stated_keys(&table->reading, TRUE).y != NULL;
}

const BreitDataTable *breit_suggest_table(const BreitDataFile *file, const BreitMeasuredKeys *keys)
{
    const BreitDataTable *table = keys->table ? breit_data_file_find(file, keys->table) : NULL;
    table = table ? table : breit_choice_find_default(file, keys);
    for (guint i = 0; !table && i < file->tables->len; i++) {
        const BreitDataTable *other = file->tables->pdata[i];
        table = other->aside || other->reading.grid->fault ? NULL : other;
    }
    return table ? table : file->tables->pdata[0];
}

BreitReading breit_suggest_reading(const BreitDataTable *table, const BreitMeasuredKeys *keys,
                                   BreitRole **roles)
{
    BreitReading reading = table->reading;
    BreitRowRange rows;
    *roles =
        keys->columns ? breit_roles_parse(keys->columns, reading.grid->columns->len, NULL) : NULL;
    if (*roles || (table->likelier && !keys->table))
        reading.roles = *roles ? *roles : table->likelier;
    if (keys->rows && breit_grid_parse_rows(reading.grid, keys->rows, &rows, NULL))
        reading.rows = rows;
    else if (table->row_doubt && !keys->table)
        reading.rows.first++;
    return reading;
}

static guint count_readings(const BreitDataFile *file, const BreitGrid *grid)
{
    guint count = 0;
    for (guint i = 0; i < file->tables->len; i++)
        count += ((const BreitDataTable *)file->tables->pdata[i])->reading.grid == grid;
    return count;
}

char *breit_suggest_question(const BreitDataFile *file, const BreitDataTable *table,
                             const BreitMeasuredKeys *keys)
{
    const BreitGrid *grid = table->reading.grid;
    const char *doubt = table->column_doubt;
    char *question = NULL;
    if (!doubt && !grid->headed && count_readings(file, grid) > 1)
        doubt = _("The columns have no headers, and their numbers allow several readings.");
    if (doubt && !keys->columns)
        breit_note_append(&question, "%s %s", doubt, _("Are the roles below right?"));
    if (table->row_doubt && !keys->rows)
        breit_note_append(&question, "%s %s", table->row_doubt, _("Is the range of rows right?"));
    return question;
}

void breit_state_reading(const BreitDataFile *file, const BreitDataTable *table,
                         const BreitReading *reading, BreitMeasuredKeys *keys,
                         GStringChunk *strings)
{
    const BreitGrid *grid = reading->grid;
    BreitRowRange rows = reading->rows;
    guint readings = count_readings(file, grid);
    g_autofree char *columns = breit_roles_print(reading->roles, grid->columns->len);
    g_autofree char *guessed = breit_roles_print(table->reading.roles, grid->columns->len);
    g_autofree char *range = rows.end < grid->rows->len
                                 ? g_strdup_printf("%u-%u", rows.first + 1, rows.end)
                                 : g_strdup_printf("%u-", rows.first + 1);

    if (!g_str_equal(columns, guessed) || table->column_doubt ||
        (!grid->headed && (readings > 1 || table->column_note)))
        keys->columns = g_string_chunk_insert_const(strings, columns);
    if (rows.first != table->reading.rows.first || rows.end != table->reading.rows.end ||
        table->row_doubt)
        keys->rows = g_string_chunk_insert_const(strings, range);
    if (file->tables->len > (keys->columns ? readings : 1))
        keys->table = table->id;
}
