#include "figures/plots/data-case.h"

#include "plot/text/markup.h"
#include "scene/data-sets.h"

static void data_set_clear(gpointer set)
{
    g_free(((BreitDataSet *)set)->name);
}

GArray *breit_job_read_data_sets(BreitPlotJob *job)
{
    GArray *sets = g_array_new(FALSE, FALSE, sizeof(BreitDataSet));
    g_array_set_clear_func(sets, data_set_clear);
    g_auto(GStrv) ids = breit_scene_list_data_sets(job->scene);

    for (guint i = 0; i < job->cases->len; i++) {
        BreitDataSet set = {.item = breit_job_case(job, i)};
        g_autoptr(GError) error = NULL;
        if (!g_strv_contains((const char *const *)ids, set.item->id))
            continue;
        if (!breit_scene_get_hvp(set.item->scene, &set.hvp, &error)) {
            breit_job_report(job, error);
            continue;
        }
        g_autofree char *name = breit_scene_name_data_set(job->scene, set.item->id);
        set.name = breit_markup_escape(name);
        set.colour = set.item->own && ids[1] == NULL ? BREIT_COLOUR_INK : set.item->colour;
        g_array_append_val(sets, set);
    }
    return sets;
}

const BreitDataSet *breit_job_find_reference(const BreitPlotJob *job, const GArray *sets)
{
    g_autofree char *id = breit_scene_get_reference(job->scene);
    for (guint i = 0; i < sets->len; i++) {
        if (g_str_equal(breit_data_set_at(sets, i)->item->id, id))
            return breit_data_set_at(sets, i);
    }
    return NULL;
}

BreitRange breit_data_sets_common_range(const GArray *sets, gboolean integrated)
{
    BreitRange common = {0, sets->len > 0 ? INFINITY : 0};
    for (guint i = 0; i < sets->len; i++) {
        const BreitHvp *hvp = &breit_data_set_at(sets, i)->hvp;
        BreitRange own = breit_hvp_used_range(
            integrated ? hvp : &(BreitHvp){.sqrt_s_max = INFINITY, .data = hvp->data});
        common = (BreitRange){fmax(common.min, own.min), fmin(common.max, own.max)};
    }
    return common;
}

gboolean breit_job_check_common_range(BreitPlotJob *job, const GArray *sets, BreitRange common)
{
    if (sets->len == 0)
        breit_job_explain(job, _("There are no measurements to compare. Drop one or more files of "
                                 "cross sections on the window."));
    else if (!breit_range_is_set(common))
        breit_job_explain(job, _("The data sets have no energy in common between the lowest and "
                                 "the highest energy. Widen that range, or remove a data set."));
    return breit_range_is_set(common);
}

BreitCurve *breit_curve_new_for_rows(const BreitTable *table, const BreitEnergyAxis *axis,
                                     BreitRowFactor factor, gconstpointer data, double offset)
{
    BreitCurve *curve = breit_curve_new(table->count);
    if (table->y_error)
        breit_curve_add_y_limits(curve);
    if (table->low)
        breit_curve_add_x_limits(curve);
    for (size_t i = 0; i < table->count; i++) {
        double scale = factor(table, i, data);
        curve->x[i] = breit_energy_axis_to_x(axis, breit_table_s(table, table->x[i]));
        curve->y[i] = scale * table->y[i] + offset;
        if (table->y_error) {
            curve->y_low[i] = curve->y[i] - fabs(scale) * table->y_error[i];
            curve->y_high[i] = curve->y[i] + fabs(scale) * table->y_error[i];
        }
        if (table->low) {
            curve->x_low[i] = breit_energy_axis_to_x(axis, breit_table_s(table, table->low[i]));
            curve->x_high[i] = breit_energy_axis_to_x(axis, breit_table_s(table, table->high[i]));
        }
    }
    return curve;
}

BreitSeries *breit_job_add_data_set(BreitPlotJob *job, const BreitDataSet *set, BreitCurve *points)
{
    g_autofree char *id = g_strconcat("data.", set->item->id, NULL);
    BreitSeries *series =
        breit_job_add_guide(job, id, set->name, points, set->colour, BREIT_DASH_SOLID);
    series->kind = BREIT_SERIES_POINTS;
    return series;
}
