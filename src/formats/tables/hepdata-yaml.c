/* HEPData's YAML. Each document lists independent_variables and dependent_variables, in either
 * order; a variable has a header and a list of values, the dependent ones with their errors. */
#include "formats/tables/cell.h"
#include "formats/tables/header.h"
#include "formats/tables/yaml-stream.h"
#include "formats/text.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

typedef struct {
    GString *name, *units, *reaction;
    GArray *rows; /* of BreitDataPosition or BreitDataValue */
    guint line;
    GError *fault;
} Variable;

/* One source of error; a percentage waits for the value, which may come after it. */
typedef struct {
    BreitCell up, down;
    gboolean is_total;
} Source;

typedef struct {
    BreitReader *reader;
    GString *name;
    GPtrArray *independent, *dependent; /* of Variable */
    gboolean in_dependent;
    Variable *variable;
    BreitDataPosition entry; /* the row being read; x is its value */
    GArray *sources;
    GString *qualifier_name, *qualifier_value;
} Document;

gboolean breit_hepdata_yaml_recognize(const char *text)
{
    const char *key = strstr(text, "dependent_variables");
    if (!key)
        return FALSE;
    key += strlen("dependent_variables");
    return key[strspn(key, "\"' ")] == ':';
}

static void free_variable(gpointer data)
{
    Variable *variable = data;
    g_string_free(variable->name, TRUE);
    g_string_free(variable->units, TRUE);
    g_string_free(variable->reaction, TRUE);
    g_array_unref(variable->rows);
    g_clear_error(&variable->fault);
    g_free(variable);
}

/* A number, nothing, or the one other kind of cell that is allowed in this place. */
static BreitCell read_cell(BreitYaml *yaml, const Document *document, BreitCellKind allowed)
{
    const char *text = breit_yaml_scalar(yaml);
    g_autofree char *padded = NULL;
    if (*text && (g_ascii_isspace(*text) || g_ascii_isspace(text[strlen(text) - 1]))) {
        padded = g_strdup(text);
        text = breit_text_strip(padded);
    }
    BreitCell cell = breit_cell_parse(text, BREIT_DECIMAL_UNKNOWN);
    if (cell.status != BREIT_NUMBER_OK || (cell.kind > BREIT_CELL_NUMBER && cell.kind != allowed))
        breit_cell_blame(document->reader, &document->variable->fault, breit_yaml_line(yaml), text,
                         cell.status);
    return cell;
}

static void visit_source_key(BreitYaml *yaml, const char *key, gpointer data)
{
    Document *document = data;
    Source *source = &g_array_index(document->sources, Source, document->sources->len - 1);
    if (g_str_equal(key, "symerror"))
        source->up = source->down = read_cell(yaml, document, BREIT_CELL_PERCENT);
    else if (g_str_equal(key, "plus"))
        source->up = read_cell(yaml, document, BREIT_CELL_PERCENT);
    else if (g_str_equal(key, "minus"))
        source->down = read_cell(yaml, document, BREIT_CELL_PERCENT);
    else if (g_str_equal(key, "label"))
        source->is_total = breit_label_is_total_error(breit_yaml_scalar(yaml));
    else if (g_str_equal(key, "asymerror"))
        breit_yaml_each_key(yaml, visit_source_key, document);
}

static void visit_source(BreitYaml *yaml, G_GNUC_UNUSED const char *key, gpointer data)
{
    Document *document = data;
    Source source = {.up.value = NAN, .down.value = NAN};
    if (document->sources->len == BREIT_DATA_MAX_COLUMNS)
        breit_reader_exceed(document->reader, breit_yaml_line(yaml),
                            _("A value has more than the limit of %d errors."),
                            BREIT_DATA_MAX_COLUMNS);
    g_array_append_val(document->sources, source);
    breit_yaml_each_key(yaml, visit_source_key, document);
}

static void visit_row_key(BreitYaml *yaml, const char *key, gpointer data)
{
    Document *document = data;
    BreitDataPosition *entry = &document->entry;
    if (g_str_equal(key, "value")) {
        BreitCell cell = read_cell(yaml, document,
                                   document->in_dependent ? BREIT_CELL_NUMBER : BREIT_CELL_RANGE);
        if (cell.kind == BREIT_CELL_RANGE)
            *entry = (BreitDataPosition){NAN, cell.value, cell.second, entry->line};
        else
            entry->x = cell.value;
    } else if (g_str_equal(key, "low")) {
        entry->low = read_cell(yaml, document, BREIT_CELL_NUMBER).value;
    } else if (g_str_equal(key, "high")) {
        entry->high = read_cell(yaml, document, BREIT_CELL_NUMBER).value;
    } else if (g_str_equal(key, "errors")) {
        breit_yaml_each_item(yaml, visit_source, document);
    }
}

static double absolute_error(BreitCell cell, double y)
{
    return cell.kind == BREIT_CELL_PERCENT ? cell.value / 100 * y : cell.value;
}

static void visit_row(BreitYaml *yaml, G_GNUC_UNUSED const char *key, gpointer data)
{
    Document *document = data;
    GArray *rows = document->variable->rows;
    document->entry = (BreitDataPosition){NAN, NAN, NAN, breit_yaml_line(yaml)};
    g_array_set_size(document->sources, 0);
    breit_yaml_each_key(yaml, visit_row_key, document);

    BreitDataValue value = {document->entry.x, NAN};
    BreitDataValue total = value;
    for (guint i = 0; i < document->sources->len; i++) {
        const Source *source = &g_array_index(document->sources, Source, i);
        breit_data_value_add_error(source->is_total ? &total : &value,
                                   absolute_error(source->up, value.y),
                                   absolute_error(source->down, value.y));
    }
    if (!isnan(total.error))
        value = total;
    g_array_append_vals(rows, document->in_dependent ? (gpointer)&value : &document->entry, 1);

    /* A row is spread over all variables, so only the longest of them counts. */
    document->reader->rows = rows->len - 1;
    breit_reader_count_row(document->reader, document->entry.line);
}

static void visit_qualifier_key(BreitYaml *yaml, const char *key, gpointer data)
{
    Document *document = data;
    if (g_str_equal(key, "name"))
        g_string_assign(document->qualifier_name, breit_yaml_scalar(yaml));
    else if (g_str_equal(key, "value"))
        g_string_assign(document->qualifier_value, breit_yaml_scalar(yaml));
}

static void visit_qualifier(BreitYaml *yaml, G_GNUC_UNUSED const char *key, gpointer data)
{
    Document *document = data;
    g_string_truncate(document->qualifier_name, 0);
    breit_yaml_each_key(yaml, visit_qualifier_key, document);
    if (g_str_equal(document->qualifier_name->str, "RE"))
        g_string_assign(document->variable->reaction, document->qualifier_value->str);
}

static void visit_header_key(BreitYaml *yaml, const char *key, gpointer data)
{
    Variable *variable = data;
    if (g_str_equal(key, "name"))
        g_string_assign(variable->name, breit_yaml_scalar(yaml));
    else if (g_str_equal(key, "units"))
        g_string_assign(variable->units, breit_yaml_scalar(yaml));
}

static void visit_variable_key(BreitYaml *yaml, const char *key, gpointer data)
{
    Document *document = data;
    if (g_str_equal(key, "header"))
        breit_yaml_each_key(yaml, visit_header_key, document->variable);
    else if (g_str_equal(key, "qualifiers"))
        breit_yaml_each_item(yaml, visit_qualifier, document);
    else if (g_str_equal(key, "values"))
        breit_yaml_each_item(yaml, visit_row, document);
}

static void visit_variable(BreitYaml *yaml, G_GNUC_UNUSED const char *key, gpointer data)
{
    Document *document = data;
    GPtrArray *list = document->in_dependent ? document->dependent : document->independent;
    Variable *variable = document->variable = g_new(Variable, 1);
    guint row_size = document->in_dependent ? sizeof(BreitDataValue) : sizeof(BreitDataPosition);
    *variable = (Variable){g_string_new(NULL),    g_string_new(NULL),
                           g_string_new(NULL),    g_array_new(FALSE, FALSE, row_size),
                           breit_yaml_line(yaml), NULL};
    g_ptr_array_add(list, variable);
    if (list->len > BREIT_DATA_MAX_COLUMNS)
        breit_reader_exceed(document->reader, variable->line,
                            _("The file has more than the limit of %d columns."),
                            BREIT_DATA_MAX_COLUMNS);

    breit_yaml_each_key(yaml, visit_variable_key, document);
    if (variable->units->len > 0)
        g_string_append_printf(variable->name, " [%s]", variable->units->str);
}

static void visit_document_key(BreitYaml *yaml, const char *key, gpointer data)
{
    Document *document = data;
    document->in_dependent = g_str_equal(key, "dependent_variables");
    if (document->in_dependent || g_str_equal(key, "independent_variables"))
        breit_yaml_each_item(yaml, visit_variable, document);
    else if (g_str_equal(key, "name"))
        g_string_assign(document->name, breit_yaml_scalar(yaml));
}

/* The only independent variable, or the only one that is an energy; else NULL. */
static const Variable *find_axis(const GPtrArray *independent)
{
    const Variable *axis = NULL;
    for (guint i = 0; i < independent->len; i++) {
        const Variable *variable = independent->pdata[i];
        if (independent->len > 1 &&
            !breit_meaning_is_abscissa(breit_header_parse(variable->name->str).meaning))
            continue;
        if (axis)
            return NULL;
        axis = variable;
    }
    return axis;
}

static GError *find_fault(const Document *document, const Variable *axis, const Variable *variable)
{
    GError *fault = NULL;
    if (!axis && document->independent->len == 0)
        breit_reader_blame(document->reader, &fault, variable->line,
                           _("The table has no independent variable, so its values have no "
                             "energies."));
    else if (!axis)
        breit_reader_blame(document->reader, &fault, variable->line,
                           _("The table has %u independent variables, and Breit needs exactly one "
                             "of them to be an energy."),
                           document->independent->len);
    else if (axis->fault || variable->fault)
        fault = g_error_copy(axis->fault ? axis->fault : variable->fault);
    else if (axis->rows->len != variable->rows->len)
        breit_reader_blame(document->reader, &fault, variable->line,
                           _("The numbers of values differ: %u in this variable, and %u in the "
                             "independent one."),
                           variable->rows->len, axis->rows->len);
    return fault;
}

static void add_table(const Document *document, const Variable *axis, const Variable *variable)
{
    GError *fault = find_fault(document, axis, variable);
    g_autofree char *x_header = breit_text_excerpt(axis ? axis->name->str : "");
    BreitDataTable *table =
        breit_reader_add_table(document->reader, variable->name->str, x_header, variable->name->str,
                               axis && !fault ? axis->rows : NULL);
    table->fault = fault;
    if (!fault)
        g_array_append_vals(table->values, variable->rows->data, variable->rows->len);

    g_autofree char *name = breit_text_excerpt(document->name->str);
    g_autofree char *reaction = breit_text_excerpt(variable->reaction->str);
    g_free(table->title);
    table->title = g_strconcat(name, *name && *reaction ? ", " : "", reaction, NULL);
}

static void read_document(BreitReader *reader, BreitYaml *yaml)
{
    g_autoptr(GString) name = g_string_new(NULL);
    g_autoptr(GString) qualifier_name = g_string_new(NULL);
    g_autoptr(GString) qualifier_value = g_string_new(NULL);
    g_autoptr(GPtrArray) independent = g_ptr_array_new_with_free_func(free_variable);
    g_autoptr(GPtrArray) dependent = g_ptr_array_new_with_free_func(free_variable);
    g_autoptr(GArray) sources = g_array_new(FALSE, FALSE, sizeof(Source));
    Document document = {reader,
                         name,
                         independent,
                         dependent,
                         .sources = sources,
                         .qualifier_name = qualifier_name,
                         .qualifier_value = qualifier_value};
    breit_yaml_each_key(yaml, visit_document_key, &document);

    const Variable *axis = find_axis(independent);
    for (guint i = 0; i < dependent->len && !reader->error; i++)
        add_table(&document, axis, dependent->pdata[i]);
}

void breit_hepdata_yaml_read(BreitReader *reader)
{
    g_autoptr(BreitYaml) yaml = breit_yaml_new(reader);
    while (breit_yaml_next_document(yaml))
        read_document(reader, yaml);
}
