#include "scene/data/measured.h"

#include "formats/tables/header.h"
#include "formats/text.h"
#include "physics/measured/table-digest.h"
#include "scene/data/samples.h"

#include <glib/gi18n.h>
#include <stddef.h>

enum {
    TABLES_LISTED = 12,
};

GQuark breit_measured_error_quark(void)
{
    return g_quark_from_static_string("breit-measured-error");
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
        else if (!*table->y_header && *title != '/')
            g_string_append_printf(list, " (%s)", title);
    }
    if (file->tables->len <= TABLES_LISTED)
        return g_string_free(list, FALSE);

    g_autofree char *first = g_string_free(list, FALSE);
    /* Translators: %s is a list of the first tables' names. */
    return g_strdup_printf(_("%s, or a number up to %u"), first, file->tables->len);
}

/* Breit exports the scene's own ρ first, and beside it the curves that it is compared with, which
 * carry their label after a colon. */
static gboolean is_exported_spectrum(const BreitDataFile *file)
{
    const BreitDataTable *first = file->tables->pdata[0];
    for (guint i = 1; i < file->tables->len; i++) {
        const BreitDataTable *table = file->tables->pdata[i];
        if (breit_table_states_spectrum(table) && !breit_header_parse(table->y_header).labelled)
            return FALSE;
    }
    return breit_table_states_spectrum(first);
}

static const BreitDataTable *choose_table(const BreitDataFile *file, const BreitMeasuredKeys *keys,
                                          GPtrArray *notes, GError **error)
{
    const BreitDataTable *first = file->tables->pdata[0];
    gboolean named = keys->table && *keys->table;
    const BreitDataTable *table = named ? breit_data_file_find(file, keys->table) : NULL;
    if (table || (!named && file->tables->len == 1))
        return table ? table : first;
    if (!named && breit_measured_keys_want_spectrum(keys) && is_exported_spectrum(file)) {
        g_ptr_array_add(notes, g_strdup_printf(_("The first of %u curves is used, “%s”; %s.table "
                                                 "chooses another."),
                                               file->tables->len, first->id, keys->group));
        return first;
    }

    g_autofree char *list = list_tables(file);
    g_autofree char *wanted = breit_text_excerpt(named ? keys->table : "");
    if (named)
        g_set_error(error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_UNSTATED,
                    _("%s: “%s” does not name one table of the file. Set %s.table to one of: %s."),
                    file->name, wanted, keys->group, list);
    else
        g_set_error(error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_UNSTATED,
                    _("%s: The file holds %u tables. Set %s.table to one of: %s."), file->name,
                    file->tables->len, keys->group, list);
    return NULL;
}

static double *copy_field(const GArray *list, gsize offset)
{
    double *values = g_new(double, list->len);
    for (guint i = 0; i < list->len; i++)
        values[i] = G_STRUCT_MEMBER(double, &g_array_index(list, BreitSample, i), offset);
    return values;
}

static BreitTable make_table(const BreitSamples *samples, const BreitTableMeaning *meaning)
{
    const GArray *list = samples->list;
    gboolean errors = FALSE;
    for (guint i = 0; i < list->len; i++)
        errors |= g_array_index(list, BreitSample, i).error > 0;
    BreitTable table = {
        .x_kind = meaning->x_kind,
        .y_kind = meaning->y_kind,
        .count = list->len,
        .x = copy_field(list, offsetof(BreitSample, x)),
        .low = samples->bins ? copy_field(list, offsetof(BreitSample, low)) : NULL,
        .high = samples->bins ? copy_field(list, offsetof(BreitSample, high)) : NULL,
        .y = copy_field(list, offsetof(BreitSample, y)),
        .y_error = errors ? copy_field(list, offsetof(BreitSample, error)) : NULL,
    };
    table.digest = breit_table_digest_new(&table);
    return table;
}

static GStrv name_notes(const GPtrArray *notes, const char *name)
{
    GStrv named = g_new0(char *, notes->len + 1);
    for (guint i = 0; i < notes->len; i++)
        named[i] = g_strdup_printf("%s: %s", name, (const char *)notes->pdata[i]);
    return named;
}

BreitMeasured *breit_measured_new(const BreitDataFile *file, const BreitMeasuredKeys *keys,
                                  GError **error)
{
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < file->notes->len; i++)
        g_ptr_array_add(notes, g_strdup(file->notes->pdata[i]));
    const BreitDataTable *table = choose_table(file, keys, notes, error);
    if (!table)
        return NULL;
    if (table->fault) {
        g_propagate_error(error, g_error_copy(table->fault));
        return NULL;
    }

    BreitTableMeaning meaning;
    BreitSamples samples = {0};
    guint line = 0;
    gboolean usable = breit_table_meaning(table, keys, &meaning, notes, error) &&
                      breit_samples_collect(table, &meaning, &samples, notes, &line, error);
    G_GNUC_UNUSED g_autoptr(GArray) list = samples.list;
    if (!usable) {
        breit_error_prefix_place(error, file->name, line);
        return NULL;
    }

    BreitMeasured *measured = g_atomic_rc_box_new(BreitMeasured);
    *measured = (BreitMeasured){
        .table = make_table(&samples, &meaning),
        .name = g_strdup(file->name),
        .rows = samples.list->len + samples.merged + samples.left_out,
        .left_out = samples.left_out,
        .merged = samples.merged,
        .notes = name_notes(notes, file->name),
    };
    return measured;
}

BreitMeasured *breit_measured_ref(BreitMeasured *measured)
{
    return g_atomic_rc_box_acquire(measured);
}

static void clear_measured(gpointer data)
{
    BreitMeasured *measured = data;
    g_free((gpointer)measured->table.x);
    g_free((gpointer)measured->table.low);
    g_free((gpointer)measured->table.high);
    g_free((gpointer)measured->table.y);
    g_free((gpointer)measured->table.y_error);
    breit_table_digest_free((gpointer)measured->table.digest);
    g_free(measured->name);
    g_strfreev(measured->notes);
}

void breit_measured_unref(BreitMeasured *measured)
{
    g_atomic_rc_box_release_full(measured, clear_measured);
}
