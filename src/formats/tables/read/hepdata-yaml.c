/* HEPData's YAML.
 *
 * A document lists independent_variables and dependent_variables, in either order; a variable
 * has a header and a list of values, the dependent ones with their errors. In a submission.yaml, a
 * document names the data_file that has them. */
#include "formats/tables/read/hepdata-table.h"
#include "formats/tables/read/lines.h"
#include "formats/text.h"

#include <string.h>

typedef struct {
    BreitHepTable *table;
    char *data_file;
    gboolean dependent;
    BreitHepVariable *variable;
    gboolean is_reaction; /* the qualifier that is being read */
    char *qualifier;
} Document;

static gboolean has_key(const char *text, const char *key)
{
    const char *found = strstr(text, key);
    return found && found[strlen(key) + strspn(found + strlen(key), "\"' ")] == ':';
}

gboolean breit_hepdata_yaml_recognize(const char *text)
{
    BreitTextLine line = {.next = has_key(text, "data_file") ? text : ""};
    while (breit_text_line_next(&line))
        if (g_strstr_len(line.start, (gssize)strcspn(line.start, "#\n"), "data_file"))
            return TRUE;
    return has_key(text, "dependent_variables");
}

static void keep_scalar(BreitYaml *yaml, char **text)
{
    g_free(*text);
    *text = g_strdup(breit_yaml_scalar(yaml));
}

static void visit_value(BreitYaml *yaml, G_GNUC_UNUSED const char *key, gpointer data)
{
    Document *document = data;
    breit_hep_table_read_value(document->table, yaml);
    breit_hep_table_put_value(document->table, document->variable, document->variable->rows->len);
}

static void visit_qualifier_key(BreitYaml *yaml, const char *key, gpointer data)
{
    Document *document = data;
    if (g_str_equal(key, "name"))
        document->is_reaction = g_str_equal(breit_yaml_scalar(yaml), "RE");
    else if (g_str_equal(key, "value"))
        keep_scalar(yaml, &document->qualifier);
}

static void visit_qualifier(BreitYaml *yaml, G_GNUC_UNUSED const char *key, gpointer data)
{
    Document *document = data;
    document->is_reaction = FALSE;
    breit_yaml_each_key(yaml, visit_qualifier_key, document);
    if (document->is_reaction && document->qualifier)
        g_string_assign(document->variable->reaction, document->qualifier);
}

static void visit_header_key(BreitYaml *yaml, const char *key, gpointer data)
{
    BreitHepVariable *variable = data;
    if (g_str_equal(key, "name"))
        g_string_prepend(variable->header, breit_yaml_scalar(yaml));
    else if (g_str_equal(key, "units") && *breit_yaml_scalar(yaml))
        g_string_append_printf(variable->header, " [%s]", breit_yaml_scalar(yaml));
}

static void visit_variable_key(BreitYaml *yaml, const char *key, gpointer data)
{
    Document *document = data;
    if (g_str_equal(key, "header"))
        breit_yaml_each_key(yaml, visit_header_key, document->variable);
    else if (g_str_equal(key, "qualifiers"))
        breit_yaml_each_item(yaml, visit_qualifier, document);
    else if (g_str_equal(key, "values"))
        breit_yaml_each_item(yaml, visit_value, document);
}

static void visit_variable(BreitYaml *yaml, G_GNUC_UNUSED const char *key, gpointer data)
{
    Document *document = data;
    document->variable = breit_hep_table_variable(document->table, document->dependent, G_MAXUINT,
                                                  breit_yaml_line(yaml));
    breit_yaml_each_key(yaml, visit_variable_key, document);
}

static void visit_document_key(BreitYaml *yaml, const char *key, gpointer data)
{
    Document *document = data;
    document->dependent = g_str_equal(key, "dependent_variables");
    if (document->dependent || g_str_equal(key, "independent_variables"))
        breit_yaml_each_item(yaml, visit_variable, document);
    else if (g_str_equal(key, "name"))
        keep_scalar(yaml, &document->table->name);
    else if (g_str_equal(key, "data_file"))
        keep_scalar(yaml, &document->data_file);
}

/* Reads the document at which the stream stands. Returns the data file that it names, or NULL. */
static char *read_document(BreitReader *reader, BreitYaml *yaml, char **name)
{
    g_autoptr(BreitHepTable) table = breit_hep_table_new(reader, *name);
    Document document = {.table = table};
    breit_yaml_each_key(yaml, visit_document_key, &document);
    breit_hep_table_add_grids(table);
    g_free(document.qualifier);
    if (table->dependent->len > 0)
        g_clear_pointer(&document.data_file, g_free);
    g_free(*name);
    *name = g_strdup(table->name);
    return document.data_file;
}

/* A data file has one table, and names no further files. */
static void read_data_file(BreitReader *reader, const char *file, char **name, guint line)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = breit_folder_read(reader->folder, file, reader->cancellable, &error);
    if (!text) {
        breit_error_prefix_place(&error, reader->name, line);
        reader->error = g_steal_pointer(&error);
        return;
    }
    const char *outer_text = reader->text;
    const char *outer_name = reader->name;
    g_autofree char *shown = breit_text_excerpt(file);
    reader->text = text;
    reader->name = shown;
    g_autoptr(BreitYaml) yaml = breit_yaml_new(reader);
    if (breit_yaml_next_document(yaml))
        g_free(read_document(reader, yaml, name));
    reader->text = outer_text;
    reader->name = outer_name;
}

void breit_hepdata_yaml_read(BreitReader *reader)
{
    g_autoptr(BreitYaml) yaml = breit_yaml_new(reader);
    while (breit_yaml_next_document(yaml)) {
        guint line = breit_yaml_line(yaml);
        g_autofree char *name = g_strdup("");
        g_autofree char *file = read_document(reader, yaml, &name);
        if (file && reader->folder && !reader->error)
            read_data_file(reader, file, &name, line);
    }
}
