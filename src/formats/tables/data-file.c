#include "formats/tables/data-file.h"

#include "formats/file-read.h"
#include "formats/tables/guess/guess.h"
#include "formats/tables/read/lines.h"
#include "formats/tables/read/reader.h"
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
    {N_("HEPData JSON"), breit_hepdata_json_recognize, breit_hepdata_json_read},
    {N_("HEPData CSV"), breit_hepdata_csv_recognize, breit_hepdata_csv_read},
    {N_("PDG table of R"), breit_pdg_recognize, breit_pdg_read},
    {N_("LaTeX table"), breit_latex_recognize, breit_latex_read},
    {N_("Lists"), breit_lists_recognize, breit_lists_read},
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
    const char *formats_read =
        _("Breit reads HEPData's downloads, YODA, the PDG's table of R, LaTeX "
          "tables, lists, and two or more columns of numbers.");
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

static void add_tables(BreitDataFile *file, BreitReader *reader, guint first_grid)
{
    for (guint i = first_grid; i < file->grids->len && breit_reader_continue(reader); i++) {
        breit_guess_tables(file->grids->pdata[i], file->tables);
        if (file->tables->len > BREIT_DATA_MAX_TABLES)
            breit_reader_exceed(reader, 0, _("The file has more than the limit of %d tables."),
                                BREIT_DATA_MAX_TABLES);
    }
}

static void read_text(BreitDataFile *file, BreitReader *reader, const char *text, const char *name)
{
    const Format *format = formats;
    while (format->recognize && !format->recognize(text))
        format++;
    guint grids = file->grids->len;
    guint tables = file->tables->len;
    reader->text = text;
    reader->name = name;
    if (!*breit_text_skip_space(text))
        breit_reader_blame(reader, &reader->error, 0, _("The file is empty."));
    else
        format->read(reader);
    add_tables(file, reader, grids);
    if (file->tables->len == tables)
        refuse_without_rows(reader);
    if (!file->format && !reader->error)
        file->format = format->name;
}

static void read_member(BreitDataFile *file, BreitReader *reader, const char *member)
{
    g_autofree char *base = g_path_get_basename(member);
    g_autofree char *name = *member ? breit_text_excerpt(base) : g_strdup(file->name);
    breit_folder_enter(reader->folder, member);
    g_autofree char *text =
        breit_folder_read(reader->folder, *member ? base : "", reader->cancellable, &reader->error);
    if (text)
        read_text(file, reader, text, name);
    else
        breit_error_prefix_place(&reader->error, name, 0);
}

/* Of several members, one that is no data is named and passed over. */
static void read_members(BreitDataFile *file, BreitReader *reader, const GPtrArray *members)
{
    for (guint i = 0; i < members->len && !reader->error; i++) {
        guint grids = file->grids->len;
        guint tables = file->tables->len;
        g_autofree char *base = g_path_get_basename(members->pdata[i]);
        read_member(file, reader, members->pdata[i]);
        if (g_error_matches(reader->error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_INVALID)) {
            g_clear_error(&reader->error);
            g_ptr_array_set_size(file->tables, (int)tables);
            g_ptr_array_set_size(file->grids, (int)grids);
            g_ptr_array_add(file->unread, breit_text_excerpt(base));
        }
        for (; tables < file->tables->len; tables++) {
            BreitDataTable *table = file->tables->pdata[tables];
            if (!*table->title) {
                g_free(table->title);
                table->title = breit_text_excerpt(base);
            }
        }
    }
    reader->text = "";
    reader->name = file->name;
    if (file->tables->len == 0)
        refuse_without_rows(reader);
}

/* A submission.yaml says which members are tables. */
static void read_archive(BreitDataFile *file, BreitReader *reader)
{
    const GPtrArray *members = breit_folder_list(reader->folder);
    const char *main = members->len == 1 ? members->pdata[0] : NULL;
    for (guint i = 0; i < members->len && !main; i++) {
        g_autofree char *base = g_path_get_basename(members->pdata[i]);
        main = g_str_equal(base, "submission.yaml") ? members->pdata[i] : NULL;
    }
    if (main)
        read_member(file, reader, main);
    else
        read_members(file, reader, members);
}

static int compare_lateness(gconstpointer a, gconstpointer b)
{
    return (*(BreitDataTable *const *)a)->late - (*(BreitDataTable *const *)b)->late;
}

static BreitDataFile *file_new(const char *name)
{
    BreitDataFile *file = g_atomic_rc_box_new0(BreitDataFile);
    file->name = g_strdup(name);
    file->grids = g_ptr_array_new_with_free_func((GDestroyNotify)breit_grid_free);
    file->tables = g_ptr_array_new_with_free_func((GDestroyNotify)breit_data_table_free);
    file->unread = g_ptr_array_new_with_free_func(g_free);
    file->notes = g_ptr_array_new_with_free_func(g_free);
    file->texts = g_string_new_len("", 1);
    return file;
}

/* Takes `bytes`, and frees them before the grids grow. */
static BreitDataFile *parse(GBytes *bytes, const char *name, BreitFolder *folder,
                            GCancellable *cancellable, GError **error)
{
    g_autoptr(BreitDataFile) file = file_new(name);
    BreitReader reader = {"",          name,         folder,      file->grids,
                          file->texts, file->unread, file->notes, .cancellable = cancellable};
    gsize size = 0;
    const void *data = g_bytes_get_data(bytes, &size);
    gboolean packed = breit_folder_is_packed(data, size);
    g_autoptr(BreitFolder) archive =
        packed ? breit_folder_unpack(data, size, cancellable, &reader.error) : NULL;
    g_autofree char *text = packed ? NULL : breit_text_decode(data, size, &reader.error);
    g_bytes_unref(bytes);

    if (reader.error) {
        breit_error_prefix_place(&reader.error, name, 0);
    } else if (packed) {
        reader.folder = archive;
        read_archive(file, &reader);
    } else {
        read_text(file, &reader, text, name);
    }
    if (reader.error) {
        g_propagate_error(error, reader.error);
        return NULL;
    }
    g_ptr_array_sort(file->tables, compare_lateness); /* stable */
    assign_ids(file->tables);
    return g_steal_pointer(&file);
}

BreitDataFile *breit_data_file_read_all(const char *path, GPtrArray *others,
                                        GCancellable *cancellable, GError **error)
{
    GBytes *bytes = breit_file_read(path, BREIT_DATA_MAX_BYTES, cancellable, error);
    g_autofree char *name = g_filename_display_basename(path);
    g_autoptr(BreitFolder) folder = breit_folder_new_beside(path);
    BreitDataFile *file = bytes ? parse(bytes, name, folder, cancellable, error) : NULL;
    for (guint i = 0; others && i < breit_folder_list(folder)->len; i++)
        g_ptr_array_add(others, g_strdup(breit_folder_list(folder)->pdata[i]));
    return file;
}

BreitDataFile *breit_data_file_read(const char *path, GCancellable *cancellable, GError **error)
{
    return breit_data_file_read_all(path, NULL, cancellable, error);
}

BreitDataFile *breit_data_file_parse(const void *bytes, gsize size, const char *name,
                                     GCancellable *cancellable, GError **error)
{
    return parse(g_bytes_new_static(bytes, size), name, NULL, cancellable, error);
}

GArray *breit_data_file_read_points(const char *path, GError **error)
{
    g_autoptr(BreitDataFile) file = breit_data_file_read(path, NULL, error);
    const BreitDataTable *table = file ? file->tables->pdata[0] : NULL;
    BreitDataPoints points = {0};
    if (table && (table->row_doubt || table->column_doubt))
        g_set_error(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_AMBIGUOUS,
                    _("%s: %s Name the columns in a first line, like “x y error”."), file->name,
                    table->row_doubt ? table->row_doubt : table->column_doubt);
    else if (table)
        breit_reading_get_points(&table->reading, &points, error);

    guint kept = 0;
    for (guint i = 0; points.list && i < points.list->len; i++) {
        BreitDataPoint point = g_array_index(points.list, BreitDataPoint, i);
        point.x = isnan(point.x) ? point.low / 2 + point.high / 2 : point.x;
        if (!isnan(point.x) && !isnan(point.y))
            g_array_index(points.list, BreitDataPoint, kept++) = point;
    }
    return points.list ? g_array_set_size(points.list, kept) : NULL;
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
    g_ptr_array_unref(file->grids);
    g_ptr_array_unref(file->unread);
    g_ptr_array_unref(file->notes);
    g_string_free(file->texts, TRUE);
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
