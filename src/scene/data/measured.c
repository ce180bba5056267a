#include "scene/data/measured.h"

#include "physics/measured/table-digest.h"
#include "scene/data/choice.h"
#include "scene/data/samples.h"
#include "scene/data/unused.h"

#include <glib/gi18n.h>
#include <stddef.h>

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
        .x_kind = samples->x_kind,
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

const char *breit_measured_caveat(const BreitMeasured *measured)
{
    if (measured->table.y_kind != BREIT_TABLE_Y_FORM_FACTOR)
        return NULL;
    return _("As experiments give it, |F_π|² contains vacuum polarization and lacks final-state "
             "radiation. Neither is corrected here, which shifts the result by a percent or two.");
}

static gboolean collect(const BreitReading *reading, const BreitMeasuredKeys *keys,
                        BreitTableMeaning *meaning, BreitSamples *samples, GPtrArray *notes,
                        GError **error)
{
    BreitDataPoints points;
    if (!breit_reading_get_points(reading, &points, error))
        return FALSE;
    guint line = 0;
    gboolean usable = breit_table_meaning(reading, keys, meaning, notes, error) &&
                      breit_samples_collect(&points, meaning, samples, notes, &line, error);
    g_array_unref(points.list);
    if (usable)
        return TRUE;

    g_clear_pointer(&samples->list, g_array_unref);
    if (error && g_error_matches(*error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_NEGATIVE)) {
        g_autofree char *cause = (*error)->message;
        /* Translators: the first %s is a whole sentence. */
        (*error)->message = g_strdup_printf(
            _("%s Set %s.clip = true to count such values as zero."), cause, keys->group);
    }
    breit_error_prefix_place(error, reading->grid->source, line);
    return FALSE;
}

BreitMeasured *breit_measured_new(const BreitDataFile *file, const BreitMeasuredKeys *keys,
                                  GError **error)
{
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < file->notes->len; i++)
        g_ptr_array_add(notes, g_strdup(file->notes->pdata[i]));
    g_auto(BreitChoice) choice = {0};
    BreitTableMeaning meaning;
    BreitSamples samples = {0};
    if (!breit_choice_make(file, keys, &choice, notes, error) ||
        !collect(&choice.reading, keys, &meaning, &samples, notes, error))
        return NULL;
    breit_name_unused(file, &choice.reading, notes);

    BreitMeasured *measured = g_atomic_rc_box_new(BreitMeasured);
    *measured = (BreitMeasured){
        .table = make_table(&samples, &meaning),
        .name = g_strdup(file->name),
        .rows = samples.list->len + samples.merged + samples.left_out,
        .left_out = samples.left_out,
        .merged = samples.merged,
    };
    g_array_unref(samples.list);
    if (breit_measured_caveat(measured))
        g_ptr_array_insert(notes, 0, g_strdup(breit_measured_caveat(measured)));
    measured->notes = name_notes(notes, file->name);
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
