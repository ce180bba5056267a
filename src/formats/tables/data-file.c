#include "formats/tables/data-file.h"

#include "formats/tables/lines.h"
#include "formats/tables/reader.h"
#include "formats/text.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

typedef struct {
    const char *name;
    gboolean (*recognize)(const char *text); /* NULL for the last resort */
    void (*read)(BreitReader *reader);
} Format;

static const Format formats[] = {
    {N_("YODA"), breit_yoda_recognize, breit_yoda_read},
    {N_("HEPData YAML"), breit_hepdata_yaml_recognize, breit_hepdata_yaml_read},
    {N_("HEPData CSV"), breit_hepdata_csv_recognize, breit_hepdata_csv_read},
    {N_("PDG table of R"), breit_pdg_recognize, breit_pdg_read},
    {N_("Plain columns"), NULL, breit_columns_read},
};

/* A name serves as the id if it is unique, short, and cannot be taken for a table's number. */
static void assign_ids(GPtrArray *tables)
{
    g_autoptr(GHashTable) uses = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < tables->len; i++) {
        const BreitDataTable *table = tables->pdata[i];
        char *key = g_ascii_strdown(table->name, -1);
        g_hash_table_replace(uses, key, GINT_TO_POINTER(g_hash_table_contains(uses, key)));
    }
    for (guint i = 0; i < tables->len; i++) {
        BreitDataTable *table = tables->pdata[i];
        g_autofree char *key = g_ascii_strdown(table->name, -1);
        g_autofree char *shown = breit_text_excerpt(table->name);
        gboolean usable = !g_hash_table_lookup(uses, key) && key[strspn(key, "0123456789")] &&
                          g_str_equal(shown, table->name);
        table->id = usable ? g_steal_pointer(&shown) : g_strdup_printf("%u", i + 1);
    }
}

/* Names the first line that was likely meant as a row. */
static void refuse_without_rows(BreitReader *reader)
{
    const char *formats_read = _("Breit reads HEPData's CSV and YAML, YODA scatters, the PDG's "
                                 "table of R, and two or more columns of numbers.");
    BreitTextLine line = {.next = reader->text};

    while (!reader->error && breit_text_line_next(&line)) {
        if (!g_ascii_isdigit(*breit_text_line_content(&line)))
            continue;
        g_autofree char *row = breit_text_line_after(&line, "");
        g_autofree char *shown = breit_text_excerpt(row);
        breit_reader_blame(
            reader, &reader->error, line.number,
            /* Translators: the second %s is a whole sentence. */
            _("“%s” is not an energy and a value, and the file has no rows that are. %s"), shown,
            formats_read);
    }
    breit_reader_blame(reader, &reader->error, 0,
                       /* Translators: %s is a whole sentence. */
                       _("The file has no rows with an energy and a value. %s"), formats_read);
}

static BreitDataFile *parse_text(const char *text, const char *name, GCancellable *cancellable,
                                 GError **error)
{
    const Format *format = formats;
    while (format->recognize && !format->recognize(text))
        format++;

    g_autoptr(BreitDataFile) file = g_atomic_rc_box_new0(BreitDataFile);
    file->name = g_strdup(name);
    file->format = format->name;
    file->tables = g_ptr_array_new_with_free_func((GDestroyNotify)breit_data_table_free);
    file->notes = g_ptr_array_new_with_free_func(g_free);

    BreitReader reader = {.text = text, .file = file, .cancellable = cancellable};
    if (!*breit_text_skip_space(text))
        breit_reader_blame(&reader, &reader.error, 0, _("The file is empty."));
    else
        format->read(&reader);
    if (file->tables->len == 0)
        refuse_without_rows(&reader);
    if (reader.error) {
        g_propagate_error(error, reader.error);
        return NULL;
    }
    assign_ids(file->tables);
    return g_steal_pointer(&file);
}

BreitDataFile *breit_data_file_read(const char *path, GCancellable *cancellable, GError **error)
{
    g_autofree char *text = breit_text_read(path, BREIT_DATA_MAX_BYTES, cancellable, error);
    g_autofree char *name = g_filename_display_basename(path);
    return text ? parse_text(text, name, cancellable, error) : NULL;
}

BreitDataFile *breit_data_file_parse(const void *bytes, gsize size, const char *name,
                                     GCancellable *cancellable, GError **error)
{
    g_autofree char *text = breit_text_decode(bytes, size, error);
    if (!text) {
        g_prefix_error(error, "%s: ", name);
        return NULL;
    }
    return parse_text(text, name, cancellable, error);
}

GArray *breit_data_file_read_points(const char *path, GError **error)
{
    g_autoptr(BreitDataFile) file = breit_data_file_read(path, NULL, error);
    const BreitDataTable *table = file ? file->tables->pdata[0] : NULL;
    if (table && table->fault)
        g_propagate_error(error, g_error_copy(table->fault));
    if (!table || table->fault)
        return NULL;

    GArray *points = g_array_new(FALSE, FALSE, sizeof(BreitDataPoint));
    for (guint i = 0; i < table->values->len; i++) {
        BreitDataPosition at = g_array_index(table->positions, BreitDataPosition, i);
        BreitDataValue value = g_array_index(table->values, BreitDataValue, i);
        BreitDataPoint point = {isnan(at.x) ? at.low / 2 + at.high / 2 : at.x,
                                at.low,
                                at.high,
                                value.y,
                                value.error,
                                at.line};
        if (!isnan(point.x) && !isnan(point.y))
            g_array_append_val(points, point);
    }
    return points;
}

BreitDataFile *breit_data_file_ref(BreitDataFile *file)
{
    return g_atomic_rc_box_acquire(file);
}

static void clear_file(gpointer data)
{
    BreitDataFile *file = data;
    g_free(file->name);
    g_ptr_array_unref(file->tables);
    g_ptr_array_unref(file->notes);
}

void breit_data_file_unref(BreitDataFile *file)
{
    g_atomic_rc_box_release_full(file, clear_file);
}

static gboolean answers_to(const BreitDataTable *table, const char *wanted)
{
    gsize length = strlen(wanted);
    if (g_ascii_strncasecmp(table->name, wanted, length) == 0) {
        const char *rest = breit_text_skip_space(table->name + length);
        if (!*rest || *rest == '[' || *rest == '(')
            return TRUE;
    }
    for (const char *part = table->title; part; part = strchr(part, ',')) {
        part += strspn(part, ", ");
        if (g_ascii_strncasecmp(part, wanted, length) == 0 && strchr(",", part[length]))
            return TRUE;
    }
    return FALSE;
}

const BreitDataTable *breit_data_file_find(const BreitDataFile *file, const char *wanted)
{
    guint64 number = 0;
    if (g_ascii_string_to_unsigned(wanted, 10, 1, file->tables->len, &number, NULL))
        return file->tables->pdata[number - 1];

    const BreitDataTable *found = NULL;
    guint matches = 0;
    for (guint i = 0; *wanted && i < file->tables->len; i++) {
        const BreitDataTable *table = file->tables->pdata[i];
        if (g_ascii_strcasecmp(table->id, wanted) == 0)
            return table;
        if (answers_to(table, wanted)) {
            found = table;
            matches++;
        }
    }
    return matches == 1 ? found : NULL;
}
