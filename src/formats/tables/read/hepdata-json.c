/* The JSON of one table on HEPData. Its "values" are rows with a list "x" and a list "y". Its
 * "headers" name the x and then the y, and a "colspan" repeats one. */
#include "formats/tables/read/hepdata-table.h"

#include <string.h>

enum {
    LONGEST_HEADER = 400,
};

typedef struct {
    BreitHepTable *table;
    GPtrArray *headers, *reactions; /* one a column */
    GPtrArray *spanning;            /* the one of these that is being read */
    char *text;
    guint span;
    gboolean dependent;
    guint row, column;
} Json;

gboolean breit_hepdata_json_recognize(const char *text)
{
    return strstr(text, "\"headers\"") && strstr(text, "\"values\"") && strchr(text, '{');
}

static void visit_span_key(BreitYaml *yaml, const char *key, gpointer data)
{
    Json *json = data;
    if (g_str_equal(key, "name") || g_str_equal(key, "value")) {
        g_free(json->text);
        json->text = g_strndup(breit_yaml_scalar(yaml), LONGEST_HEADER);
    } else if (g_str_equal(key, "colspan")) {
        json->span = (guint)g_ascii_strtoull(breit_yaml_scalar(yaml), NULL, 10);
    }
}

static void visit_span(BreitYaml *yaml, G_GNUC_UNUSED const char *key, gpointer data)
{
    Json *json = data;
    json->span = 1;
    breit_yaml_each_key(yaml, visit_span_key, json);
    for (guint i = 0; i < json->span && json->spanning->len < BREIT_DATA_MAX_COLUMNS; i++)
        g_ptr_array_add(json->spanning, g_utf8_make_valid(json->text ? json->text : "", -1));
    g_clear_pointer(&json->text, g_free);
}

static void visit_qualifier(BreitYaml *yaml, const char *key, gpointer data)
{
    Json *json = data;
    json->spanning = json->reactions;
    if (g_str_equal(key, "RE"))
        breit_yaml_each_item(yaml, visit_span, json);
}

static void visit_value(BreitYaml *yaml, G_GNUC_UNUSED const char *key, gpointer data)
{
    Json *json = data;
    BreitHepTable *table = json->table;
    breit_hep_table_read_value(table, yaml);
    json->column = table->group != G_MAXUINT && json->dependent ? table->group : json->column;
    BreitHepVariable *variable =
        breit_hep_table_variable(table, json->dependent, json->column++, breit_yaml_line(yaml));
    breit_hep_table_put_value(table, variable, json->row);
}

static void visit_row_key(BreitYaml *yaml, const char *key, gpointer data)
{
    Json *json = data;
    json->dependent = g_str_equal(key, "y");
    json->column = 0;
    if (json->dependent || g_str_equal(key, "x"))
        breit_yaml_each_item(yaml, visit_value, json);
}

static void visit_row(BreitYaml *yaml, G_GNUC_UNUSED const char *key, gpointer data)
{
    Json *json = data;
    breit_yaml_each_key(yaml, visit_row_key, json);
    json->row++;
}

static void visit_table_key(BreitYaml *yaml, const char *key, gpointer data)
{
    Json *json = data;
    json->spanning = json->headers;
    if (g_str_equal(key, "headers")) {
        breit_yaml_each_item(yaml, visit_span, json);
    } else if (g_str_equal(key, "qualifiers")) {
        breit_yaml_each_key(yaml, visit_qualifier, json);
    } else if (g_str_equal(key, "values")) {
        breit_yaml_each_item(yaml, visit_row, json);
    } else if (g_str_equal(key, "name")) {
        g_free(json->table->name);
        json->table->name = g_strdup(breit_yaml_scalar(yaml));
    }
}

static void name_variables(const Json *json)
{
    const GPtrArray *x = json->table->independent;
    const GPtrArray *y = json->table->dependent;
    for (guint i = 0; i < MIN(json->headers->len, x->len + y->len); i++) {
        BreitHepVariable *variable = i < x->len ? x->pdata[i] : y->pdata[i - x->len];
        g_string_assign(variable->header, json->headers->pdata[i]);
    }
    for (guint i = 0; i < MIN(json->reactions->len, y->len); i++)
        g_string_assign(((BreitHepVariable *)y->pdata[i])->reaction, json->reactions->pdata[i]);
}

/* JSON is YAML, but for the halves of a character beyond U+FFFF, which become U+FFFD. */
static char *without_surrogates(const char *text)
{
    char *copy = g_strdup(text);
    for (char *p = copy; (p = strchr(p, '\\')) && p[1]; p += 2)
        if (p[1] == 'u' && g_ascii_tolower(p[2]) == 'd' && g_ascii_xdigit_value(p[3]) >= 8 &&
            p[4] && p[5])
            for (int i = 0; i < 4; i++)
                p[2 + i] = "FFFD"[i];
    return copy;
}

void breit_hepdata_json_read(BreitReader *reader)
{
    g_autofree char *text = without_surrogates(reader->text);
    const char *given = reader->text;
    reader->text = text;
    g_autoptr(BreitYaml) yaml = breit_yaml_new(reader);
    g_autoptr(BreitHepTable) table = breit_hep_table_new(reader, "");
    g_autoptr(GPtrArray) headers = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) reactions = g_ptr_array_new_with_free_func(g_free);
    Json json = {table, headers, .reactions = reactions};
    if (breit_yaml_next_document(yaml))
        breit_yaml_each_key(yaml, visit_table_key, &json);
    name_variables(&json);
    breit_hep_table_add_grids(table);
    reader->text = given;
}
