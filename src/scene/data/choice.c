#include "scene/data/choice.h"

#include "formats/tables/grid/header.h"
#include "formats/text.h"
#include "scene/data/meaning.h"

#include <glib/gi18n.h>

enum {
    TABLES_LISTED = 12,
};

void breit_choice_clear(BreitChoice *choice)
{
    g_free(choice->own_roles);
}

static BreitHeader header_of_values(const BreitDataTable *table)
{
    return breit_header_parse(breit_reading_header(&table->reading, BREIT_ROLE_Y));
}

/* The tables that need not be named to be used. Those of late grids count only if there are no
 * others. */
static GPtrArray *list_candidates(const BreitDataFile *file)
{
    GPtrArray *list = g_ptr_array_new();
    for (gboolean late = FALSE; late <= TRUE && list->len == 0; late++) {
        for (guint i = 0; i < file->tables->len; i++) {
            BreitDataTable *table = file->tables->pdata[i];
            if (!table->aside && !table->reading.grid->fault && table->reading.grid->late == late)
                g_ptr_array_add(list, table);
        }
    }
    if (list->len == 0)
        g_ptr_array_add(list, file->tables->pdata[0]);
    return list;
}

static gboolean share_a_grid(const GPtrArray *tables)
{
    const BreitDataTable *first = tables->pdata[0];
    for (guint i = 1; i < tables->len; i++)
        if (((const BreitDataTable *)tables->pdata[i])->reading.grid != first->reading.grid)
            return FALSE;
    return TRUE;
}

/* The one table whose header names what is wanted. Breit exports the scene's own ρ first, and
 * beside it the curves that it is compared with, which carry their label after a colon. */
static const BreitDataTable *find_by_header(const GPtrArray *tables, const BreitMeasuredKeys *keys)
{
    gboolean spectrum = breit_measured_keys_want_spectrum(keys);
    const BreitDataTable *found = NULL;
    for (guint i = 0; i < tables->len; i++) {
        const BreitDataTable *table = tables->pdata[i];
        const char *y = breit_reading_stated_keys(&table->reading, spectrum).y;
        BreitHeader header = header_of_values(table);
        if (spectrum && header.labelled && found == tables->pdata[0])
            continue;
        if (header.meaning == BREIT_MEANING_Y ||
            (y && (found || (keys->y && !g_str_equal(y, keys->y)))))
            return NULL;
        found = y ? table : found;
    }
    return found;
}

const BreitDataTable *breit_choice_find_default(const BreitDataFile *file,
                                                const BreitMeasuredKeys *keys)
{
    g_autoptr(GPtrArray) tables = list_candidates(file);
    if (tables->len == 1 || (keys->columns && share_a_grid(tables)))
        return tables->pdata[0];
    return find_by_header(tables, keys);
}

static char *list_tables(const BreitDataFile *file)
{
    GString *list = g_string_new(NULL);
    for (guint i = 0; i < MIN(file->tables->len, TABLES_LISTED); i++) {
        const BreitDataTable *table = file->tables->pdata[i];
        g_autofree char *name = breit_text_excerpt(table->name);
        g_autofree char *title = breit_text_excerpt(table->title);
        g_string_append(list, i > 0 ? ", " : "");
        /* Translators: a table's name in quotation marks. */
        g_string_append_printf(list, _("“%s”"), table->id);
        if (!g_str_equal(table->id, table->name))
            g_string_append_printf(list, " (%s%s%s)", name, *name && *title ? ", " : "", title);
        else if (*title && *title != '/')
            g_string_append_printf(list, " (%s)", title);
    }
    if (file->tables->len <= TABLES_LISTED)
        return g_string_free(list, FALSE);

    g_autofree char *first = g_string_free(list, FALSE);
    /* Translators: %s is a list of the first tables' names. */
    return g_strdup_printf(_("%s, or a number up to %u"), first, file->tables->len);
}

static void add_line(GPtrArray *lines, const char *group, const BreitGrid *grid,
                     const BreitRole *roles)
{
    g_autofree char *words = roles ? breit_roles_print(roles, grid->columns->len) : NULL;
    g_autofree char *line = roles ? g_strdup_printf("%s.columns = %s", group, words) : NULL;
    if (line && lines->len < TABLES_LISTED &&
        !g_ptr_array_find_with_equal_func(lines, line, g_str_equal, NULL))
        g_ptr_array_add(lines, g_steal_pointer(&line));
}

/* The `columns` lines of tables of one grid, the likelier first. */
static char *list_lines(const BreitDataTable *const *tables, guint count, const char *group)
{
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < count; i++)
        add_line(lines, group, tables[i]->reading.grid, tables[i]->likelier);
    for (guint i = 0; i < count; i++)
        add_line(lines, group, tables[i]->reading.grid, tables[i]->reading.roles);
    char *list = g_strdup(lines->pdata[0]);
    for (guint i = 1; i < lines->len; i++) {
        g_autofree char *before = list;
        list = g_strdup_printf(_("%s or %s"), before, (const char *)lines->pdata[i]);
    }
    return list;
}

static void ask_for_columns(const BreitDataTable *const *tables, guint count, const char *group,
                            GError **error)
{
    g_autofree char *lines = list_lines(tables, count, group);
    g_set_error(error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_UNSTATED,
                /* Translators: the first %s is a whole sentence. */
                _("%s Say what each column is, as in %s."),
                tables[0]->column_doubt
                    ? tables[0]->column_doubt
                    : _("The columns have no headers, and their numbers allow several readings."),
                lines);
}

static void ask_for_table(const BreitDataFile *file, const BreitMeasuredKeys *keys, GError **error)
{
    g_autoptr(GPtrArray) candidates = list_candidates(file);
    const BreitDataTable *const *tables = (const BreitDataTable *const *)candidates->pdata;
    g_autofree char *list = list_tables(file);
    g_autofree char *wanted = breit_text_excerpt(keys->table ? keys->table : "");
    g_autofree char *line =
        list_lines(tables, share_a_grid(candidates) ? MIN(candidates->len, 2) : 1, keys->group);
    if (keys->table)
        g_set_error(error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_UNSTATED,
                    _("“%s” does not name one table of the file. Set %s.table to one of: %s."),
                    wanted, keys->group, list);
    else if (!share_a_grid(candidates))
        g_set_error(error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_UNSTATED,
                    _("The file holds %u tables. Set %s.table to one of: %s."), file->tables->len,
                    keys->group, list);
    else if (tables[0]->reading.grid->headed)
        g_set_error(error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_UNSTATED,
                    _("Several columns could hold the values. Set %s.table to one of: %s. Or say "
                      "what each column is, as in %s."),
                    keys->group, list, line);
    else
        ask_for_columns(tables, candidates->len, keys->group, error);
}

static void add_note(GPtrArray *notes, const char *sentence)
{
    if (sentence)
        g_ptr_array_add(notes, g_strdup(sentence));
}

/* A table that is named is read as it always was, so a doubt is then only a note. */
static gboolean choose_columns(BreitChoice *choice, const BreitMeasuredKeys *keys, GPtrArray *notes,
                               GError **error)
{
    const BreitDataTable *table = choice->table;
    if (keys->columns) {
        choice->own_roles =
            breit_roles_parse(keys->columns, table->reading.grid->columns->len, error);
        choice->reading.roles = choice->own_roles;
        return choice->own_roles != NULL;
    }
    if (table->column_doubt && !keys->table) {
        ask_for_columns(&table, 1, keys->group, error);
        return FALSE;
    }
    add_note(notes, table->column_doubt);
    add_note(notes, table->column_note);
    return TRUE;
}

static gboolean choose_rows(BreitChoice *choice, const BreitMeasuredKeys *keys, GPtrArray *notes,
                            GError **error)
{
    const BreitDataTable *table = choice->table;
    const BreitGrid *grid = table->reading.grid;
    BreitRowRange *rows = &choice->reading.rows;
    if (keys->rows) {
        if (!breit_grid_parse_rows(grid, keys->rows, rows, error))
            return FALSE;
        if (rows->end - rows->first < grid->rows->len)
            g_ptr_array_add(notes, g_strdup_printf(_("Only rows %u to %u of %u are used."),
                                                   rows->first + 1, rows->end, grid->rows->len));
        return TRUE;
    }
    if (table->row_doubt && !keys->table) {
        g_set_error(error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_UNSTATED,
                    /* Translators: the first %s is a whole sentence. */
                    _("%s Set %s.rows = 2-%u to leave it out, or 1-%u to use it."),
                    table->row_doubt, keys->group, rows->end, rows->end);
        return FALSE;
    }
    add_note(notes, table->row_doubt);
    add_note(notes, table->row_note);
    return TRUE;
}

gboolean breit_choice_make(const BreitDataFile *file, const BreitMeasuredKeys *keys,
                           BreitChoice *choice, GPtrArray *notes, GError **error)
{
    const BreitDataTable *table = keys->table ? breit_data_file_find(file, keys->table)
                                              : breit_choice_find_default(file, keys);
    if (table)
        *choice = (BreitChoice){table, table->reading, NULL};
    else
        ask_for_table(file, keys, error);
    if (!table || !choose_rows(choice, keys, notes, error) ||
        !choose_columns(choice, keys, notes, error)) {
        breit_error_prefix_place(error, file->name, 0);
        return FALSE;
    }
    return TRUE;
}
