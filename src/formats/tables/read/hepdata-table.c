#include "formats/tables/read/hepdata-table.h"

#include "formats/number-write.h"
#include "formats/tables/grid/header.h"
#include "formats/text.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

enum {
    COLUMN_VALUE,
    COLUMN_LOW,
    COLUMN_HIGH,
    FIRST_ERROR_COLUMN,
};

typedef struct {
    BreitEntry up, down;
    char *label; /* or NULL */
} Error;

static void free_variable(gpointer data)
{
    BreitHepVariable *variable = data;
    g_string_free(variable->header, TRUE);
    g_string_free(variable->reaction, TRUE);
    breit_grid_free(variable->cells);
    g_hash_table_unref(variable->places);
    g_free(variable);
}

static void clear_error(gpointer error)
{
    g_free(((Error *)error)->label);
}

BreitHepTable *breit_hep_table_new(BreitReader *reader, const char *name)
{
    BreitHepTable *table = g_new0(BreitHepTable, 1);
    table->reader = reader;
    table->name = g_strdup(name);
    table->independent = g_ptr_array_new_with_free_func(free_variable);
    table->dependent = g_ptr_array_new_with_free_func(free_variable);
    table->errors = g_array_new(FALSE, TRUE, sizeof(Error));
    g_array_set_clear_func(table->errors, clear_error);
    return table;
}

void breit_hep_table_free(BreitHepTable *table)
{
    g_free(table->name);
    g_ptr_array_unref(table->independent);
    g_ptr_array_unref(table->dependent);
    g_array_unref(table->errors);
    g_free(table);
}

BreitHepVariable *breit_hep_table_variable(BreitHepTable *table, gboolean dependent, guint index,
                                           guint line)
{
    GPtrArray *list = dependent ? table->dependent : table->independent;
    if (index < list->len)
        return list->pdata[index];
    if (list->len == BREIT_DATA_MAX_COLUMNS)
        breit_reader_exceed(table->reader, line,
                            _("The file has more than the limit of %d columns."),
                            BREIT_DATA_MAX_COLUMNS);

    BreitGrid *cells = breit_grid_new("", table->reader->texts);
    for (int i = 0; i < FIRST_ERROR_COLUMN; i++)
        breit_reader_add_column(table->reader, cells, "", BREIT_ROLE_NONE, NULL);
    BreitHepVariable variable = {
        g_string_new(NULL),
        g_string_new(NULL),
        line,
        cells->rows,
        cells,
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_array_unref)};
    g_ptr_array_add(list, g_memdup2(&variable, sizeof variable));
    return list->pdata[list->len - 1];
}

static BreitEntry read_entry(BreitYaml *yaml, const BreitHepTable *table)
{
    g_autofree char *text = g_strdup(breit_yaml_scalar(yaml));
    return breit_reader_keep(table->reader, breit_text_strip(text), breit_yaml_line(yaml));
}

static void visit_error_key(BreitYaml *yaml, const char *key, gpointer data)
{
    BreitHepTable *table = data;
    Error *error = &g_array_index(table->errors, Error, table->errors->len - 1);
    if (g_str_equal(key, "symerror"))
        error->up = error->down = read_entry(yaml, table);
    else if (g_str_equal(key, "plus"))
        error->up = read_entry(yaml, table);
    else if (g_str_equal(key, "minus"))
        error->down = read_entry(yaml, table);
    else if (g_str_equal(key, "label") && !error->label)
        error->label = g_strdup(breit_yaml_scalar(yaml));
    else if (g_str_equal(key, "asymerror"))
        breit_yaml_each_key(yaml, visit_error_key, table);
}

static void visit_error(BreitYaml *yaml, G_GNUC_UNUSED const char *key, gpointer data)
{
    BreitHepTable *table = data;
    if (table->errors->len == BREIT_DATA_MAX_COLUMNS)
        breit_reader_exceed(table->reader, breit_yaml_line(yaml),
                            _("A value has more than the limit of %d errors."),
                            BREIT_DATA_MAX_COLUMNS);
    g_array_set_size(table->errors, table->errors->len + 1);
    breit_yaml_each_key(yaml, visit_error_key, table);
}

static void visit_value_key(BreitYaml *yaml, const char *key, gpointer data)
{
    BreitHepTable *table = data;
    if (g_str_equal(key, "value"))
        table->value = read_entry(yaml, table);
    else if (g_str_equal(key, "low"))
        table->low = read_entry(yaml, table);
    else if (g_str_equal(key, "high"))
        table->high = read_entry(yaml, table);
    else if (g_str_equal(key, "errors"))
        breit_yaml_each_item(yaml, visit_error, table);
    else if (g_str_equal(key, "group"))
        table->group = (guint)g_ascii_strtoull(breit_yaml_scalar(yaml), NULL, 10);
}

void breit_hep_table_read_value(BreitHepTable *table, BreitYaml *yaml)
{
    table->value = table->low = table->high = (BreitEntry){0, 0};
    table->line = breit_yaml_line(yaml);
    table->group = G_MAXUINT;
    g_array_set_size(table->errors, 0);
    breit_yaml_each_key(yaml, visit_value_key, table);
}

static GArray *entries_of(const BreitHepVariable *variable, guint column)
{
    return breit_grid_column(variable->cells, column)->entries;
}

/* The first of a source's two columns. A label that the value has had already gets further ones. */
static guint place_error(const BreitHepTable *table, BreitHepVariable *variable, const char *label,
                         guint row)
{
    GArray *places = g_hash_table_lookup(variable->places, label);
    if (!places) {
        places = g_array_new(FALSE, FALSE, sizeof(guint));
        g_hash_table_insert(variable->places, g_strdup(label), places);
    }
    for (guint i = 0; i < places->len; i++) {
        guint column = g_array_index(places, guint, i);
        if (MAX(entries_of(variable, column)->len, entries_of(variable, column + 1)->len) <= row)
            return column;
    }
    guint column = variable->cells->columns->len;
    g_autofree char *up = g_strconcat(label, " +", NULL);
    g_autofree char *down = g_strconcat(label, " -", NULL);
    breit_reader_add_column(table->reader, variable->cells, up, BREIT_ROLE_ERROR_UP, NULL);
    breit_reader_add_column(table->reader, variable->cells, down, BREIT_ROLE_ERROR_DOWN, NULL);
    g_array_append_val(places, column);
    return column;
}

void breit_hep_table_put_value(BreitHepTable *table, BreitHepVariable *variable, guint row)
{
    BreitReader *reader = table->reader;
    /* A row is spread over all variables, so only the longest of them counts. */
    reader->rows = variable->rows->len;
    while (variable->rows->len <= row && !reader->error)
        breit_reader_add_row(reader, variable->cells, NULL, 0, table->line);
    breit_reader_put(reader, entries_of(variable, COLUMN_VALUE), row, table->value);
    breit_reader_put(reader, entries_of(variable, COLUMN_LOW), row, table->low);
    breit_reader_put(reader, entries_of(variable, COLUMN_HIGH), row, table->high);
    for (guint i = 0; i < table->errors->len && !reader->error; i++) {
        const Error *error = &g_array_index(table->errors, Error, i);
        guint column = place_error(table, variable, error->label ? error->label : "error", row);
        breit_reader_put(reader, entries_of(variable, column), row, error->up);
        breit_reader_put(reader, entries_of(variable, column + 1), row, error->down);
    }
}

/* The CSV gives the centre of a bin that has no value. */
static void fill_centres(BreitReader *reader, const BreitHepVariable *variable)
{
    for (guint row = 0; row < entries_of(variable, COLUMN_LOW)->len; row++) {
        double centre = breit_grid_number(variable->cells, COLUMN_LOW, row) / 2 +
                        breit_grid_number(variable->cells, COLUMN_HIGH, row) / 2;
        if (!isnan(centre) && !*breit_grid_text(variable->cells, COLUMN_VALUE, row))
            breit_reader_put(reader, entries_of(variable, COLUMN_VALUE), row,
                             breit_reader_keep(reader, breit_number_exact(centre).text, 0));
    }
}

/* The only independent variable, or the only one that is an energy; else NULL. */
static const BreitHepVariable *find_axis(const GPtrArray *independent)
{
    const BreitHepVariable *axis = NULL;
    guint count = 0;
    for (guint i = 0; i < independent->len; i++) {
        const BreitHepVariable *variable = independent->pdata[i];
        BreitMeaning meaning = breit_header_parse(variable->header->str).meaning;
        if (breit_meaning_is_abscissa(meaning) || independent->len == 1) {
            axis = variable;
            count++;
        }
    }
    return count == 1 ? axis : NULL;
}

static void find_fault(const BreitHepTable *table, const BreitHepVariable *axis,
                       const BreitHepVariable *variable, GError **fault)
{
    if (table->independent->len == 0)
        breit_reader_blame(table->reader, fault, variable->line,
                           _("The table has no independent variable, so its values have no "
                             "energies."));
    else if (!axis)
        breit_reader_blame(table->reader, fault, variable->line,
                           _("The table has %u independent variables, and Breit needs exactly one "
                             "of them to be an energy."),
                           table->independent->len);
    else if (axis->rows->len != variable->rows->len)
        breit_reader_blame(table->reader, fault, variable->line,
                           _("The numbers of values differ: %u in this variable, and %u in the "
                             "independent one."),
                           variable->rows->len, axis->rows->len);
}

static void add_independent(BreitReader *reader, BreitGrid *grid, const BreitHepVariable *variable,
                            const BreitHepVariable *axis)
{
    static const char *const suffixes[] = {"", " LOW", " HIGH"};
    guint count = entries_of(variable, COLUMN_LOW)->len + entries_of(variable, COLUMN_HIGH)->len > 0
                      ? FIRST_ERROR_COLUMN
                      : 1;
    for (guint i = 0; i < count && !reader->error; i++) {
        g_autofree char *header = g_strconcat(variable->header->str, suffixes[i], NULL);
        breit_reader_add_column(reader, grid, header,
                                variable == axis ? BREIT_ROLE_X + i : BREIT_ROLE_NONE,
                                entries_of(variable, i));
    }
}

static void add_grid(const BreitHepTable *table, const BreitHepVariable *axis,
                     const BreitHepVariable *variable)
{
    BreitReader *reader = table->reader;
    g_autofree char *name = breit_text_excerpt(table->name);
    g_autofree char *reaction = breit_text_excerpt(variable->reaction->str);
    g_autofree char *title = g_strconcat(name, *name && *reaction ? ", " : "", reaction, NULL);
    BreitGrid *grid = breit_reader_add_grid(reader, variable->header->str, title);
    grid->short_rows = TRUE;
    find_fault(table, axis, variable, &grid->fault);
    g_array_unref(grid->rows);
    grid->rows = g_array_ref((axis ? axis : variable)->rows);

    for (guint i = 0; i < table->independent->len; i++)
        add_independent(reader, grid, table->independent->pdata[i], axis);
    breit_reader_add_column(reader, grid, variable->header->str, BREIT_ROLE_Y,
                            entries_of(variable, COLUMN_VALUE));
    for (guint i = FIRST_ERROR_COLUMN; i < variable->cells->columns->len; i++) {
        const BreitColumn *error = breit_grid_column(variable->cells, i);
        breit_reader_add_column(reader, grid, error->header, error->role, error->entries);
    }
}

void breit_hep_table_add_grids(const BreitHepTable *table)
{
    const BreitHepVariable *axis = find_axis(table->independent);
    if (axis)
        fill_centres(table->reader, axis);
    for (guint i = 0; i < table->dependent->len && !table->reader->error; i++)
        add_grid(table, axis, table->dependent->pdata[i]);
}
