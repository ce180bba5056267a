#include "cli/scan-row.h"

#include "formats/escape.h"

void breit_scan_row_clear(BreitScanRow *row)
{
    if (row->csv == NULL)
        return;
    g_string_free(row->csv, TRUE);
    g_ptr_array_unref(row->causes);
}

char *breit_scan_header(const BreitScan *scan)
{
    GString *header = g_string_new(NULL);

    breit_csv_append_text(header, scan->grid->key != NULL ? scan->grid->path : "s");
    for (guint i = 0; i < scan->request->quantities->len; i++) {
        const char *name = breit_request_quantity(scan->request, i)->name;
        g_string_append_printf(header, ",%s", name);
        if (scan->with_errors)
            g_string_append_printf(header, ",%s-error", name);
    }
    g_string_append_c(header, '\n');
    return g_string_free(header, FALSE);
}

static void reset_row(BreitScanRow *row)
{
    if (row->csv == NULL) {
        row->csv = g_string_new(NULL);
        row->causes = g_ptr_array_new_with_free_func(g_free);
    }
    g_string_truncate(row->csv, 0);
    g_ptr_array_set_size(row->causes, 0);
    row->kind_of_causes = row->values = 0;
    row->status = BREIT_EXIT_SUCCESS;
}

static void note_cause(BreitScanRow *row, const char *path, const char *position, guint column,
                       const GError *error)
{
    g_autofree char *cause = g_strdup_printf("%s = %s: %s", path, position, error->message);

    row->kind_of_causes = (row->kind_of_causes * 31 + column + 1) * 31 + error->domain * 8;
    row->kind_of_causes += (guint)error->code;
    if (row->status == BREIT_EXIT_SUCCESS)
        row->status = breit_exit_status_for(error);
    if (!g_ptr_array_find_with_equal_func(row->causes, cause, g_str_equal, NULL))
        g_ptr_array_add(row->causes, g_steal_pointer(&cause));
}

static void append_cells(const BreitScan *scan, BreitScanRow *row, const BreitEstimate *estimate)
{
    g_string_append_c(row->csv, ',');
    if (estimate != NULL)
        g_string_append(row->csv, breit_number_exact(estimate->value).text);
    if (scan->with_errors)
        g_string_append_c(row->csv, ',');
    if (scan->with_errors && estimate != NULL)
        g_string_append(row->csv, breit_number_exact(estimate->error).text);
    row->values += estimate != NULL;
}

/* The scene at one value of the range; `position` is that value as text, in GeV for an energy. */
static BreitScene *vary_scene(const BreitScan *scan, double value, BreitNumberText *position,
                              GError **error)
{
    const char *path = scan->grid->path;
    g_autoptr(BreitScene) scene = breit_scene_copy(scan->request->scene);
    gboolean is_set;

    if (scan->grid->from.relative) {
        *position = breit_number_exact(value * breit_scene_get_line_mass(scene, path));
        is_set = breit_scene_set_relative(scene, path, value, error);
    } else {
        is_set = breit_scene_set_text(scene, path, position->text, error);
    }
    return is_set ? g_steal_pointer(&scene) : NULL;
}

void breit_scan_compute_row(const BreitScan *scan, guint index, BreitScanRow *row)
{
    double value = breit_grid_value(scan->grid, index);
    BreitNumberText position = breit_number_exact(value);
    BreitQuery query = scan->request->query;
    gboolean over_s = scan->grid->key == NULL;
    g_autoptr(GError) refusal = NULL;
    g_autoptr(BreitScene) varied = over_s ? NULL : vary_scene(scan, value, &position, &refusal);
    const BreitScene *scene = over_s ? scan->request->scene : varied;

    if (over_s)
        query.s = value;

    reset_row(row);
    g_string_append(row->csv, position.text);
    for (guint i = 0; i < scan->request->quantities->len; i++) {
        const BreitQuantity *quantity = breit_request_quantity(scan->request, i);
        g_autoptr(GError) error = NULL;
        BreitResult result;
        gboolean has_value =
            scene != NULL && breit_quantity_evaluate(quantity, scene, &query, &result, &error);

        append_cells(scan, row, has_value ? &result.estimate : NULL);
        if (!has_value)
            note_cause(row, scan->grid->path, position.text, i, scene != NULL ? error : refusal);
    }
    g_string_append_c(row->csv, '\n');
}
