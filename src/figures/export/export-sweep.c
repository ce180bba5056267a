#include "figures/export/export-sweep.h"

#include "figures/labels.h"
#include "figures/plot-settings.h"
#include "scene/curve-names.h"
#include "scene/variable.h"

#include <glib/gi18n.h>
#include <math.h>

void breit_progress_advance(BreitProgress *progress)
{
    const BreitExport *request = progress->request;
    progress->done++;
    if (request->progress)
        request->progress(progress->done, progress->total, request->progress_data);
}

static const char *find_fault(const BreitSweep *sweep, const BreitKey *key)
{
    if (!breit_key_is_numeric(key))
        return _("Only a key that holds a number can be swept.");
    if (sweep->relative && !(key->flags & BREIT_KEY_ALLOWS_M))
        return _("This key cannot be given in multiples of the mass.");
    if (sweep->steps < 2 || sweep->steps > BREIT_SWEEP_MAX_STEPS)
        return _("A sweep has at least 2 steps, and the limit is 1000.");
    if (!isfinite(sweep->from) || !isfinite(sweep->to) || sweep->from == sweep->to)
        return _("A sweep needs two different ends.");
    if (sweep->logarithmic && !(sweep->from * sweep->to > 0))
        return _("The ends of a logarithmic sweep must have the same sign, and cannot be 0.");
    return NULL;
}

GPtrArray *breit_sweep_list_scenes(const BreitSweep *sweep, const BreitScene *scene, GError **error)
{
    const BreitKey *key = breit_key_for_path(sweep->key, error);
    if (!key)
        return NULL;
    const char *fault = find_fault(sweep, key);
    if (fault) {
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE, "%s: %s", sweep->key, fault);
        return NULL;
    }

    g_autoptr(GPtrArray) scenes = g_ptr_array_new_with_free_func((GDestroyNotify)breit_scene_free);
    BreitSteps steps = {sweep->from, sweep->to, sweep->steps, sweep->logarithmic};
    double previous = NAN;
    for (guint i = 0; i < sweep->steps; i++) {
        double value = breit_steps_value(&steps, i);
        if (key->type == BREIT_KEY_WHOLE)
            value = round(value);
        if (value == previous)
            continue;
        previous = value;

        BreitScene *step = breit_scene_copy(scene);
        g_ptr_array_add(scenes, step);
        gboolean set = sweep->relative ? breit_scene_set_relative(step, sweep->key, value, error)
                                       : breit_scene_set_number(step, sweep->key, value, error);
        if (!set || !breit_scene_validate(step, error))
            return NULL;
    }
    return g_steal_pointer(&scenes);
}

static BreitFigure *figure_at(const GPtrArray *steps, guint step, guint plot)
{
    return g_ptr_array_index((GPtrArray *)steps->pdata[step], plot);
}

/* The axes that hold one plot at every step. FALSE if the steps agree on them already. */
static gboolean find_shared_viewport(const GPtrArray *steps, guint plot, BreitViewport *viewport)
{
    const BreitFigure *first = figure_at(steps, 0, plot);
    BreitRange all = {first->x.min, first->x.max};
    gboolean ranges_differ = FALSE;
    gboolean scales_differ = FALSE;
    for (guint i = 1; i < steps->len; i++) {
        const BreitFigure *figure = figure_at(steps, i, plot);
        ranges_differ |= figure->x.min != first->x.min || figure->x.max != first->x.max;
        scales_differ |= figure->y.log != first->y.log;
        all = (BreitRange){fmin(all.min, figure->x.min), fmax(all.max, figure->x.max)};
    }
    ranges_differ &= breit_range_is_set(all) && !breit_range_is_set(first->viewport.x.range);
    scales_differ &= first->viewport.y.scale == BREIT_SCALE_DEFAULT;

    breit_viewport_assign(viewport, &first->viewport);
    if (ranges_differ)
        viewport->x.range = all;
    if (scales_differ)
        viewport->y.scale = BREIT_SCALE_LOG;
    return ranges_differ || scales_differ;
}

/* Samples a plot anew wherever its curves would end short of the shared axes. */
static gboolean share_sampling(const BreitPlot *plot, guint index, GPtrArray *scenes,
                               GPtrArray *steps, GCancellable *cancellable)
{
    g_auto(BreitViewport) viewport = {0};
    if (!find_shared_viewport(steps, index, &viewport))
        return TRUE;
    for (guint i = 0; i < scenes->len; i++) {
        breit_scene_set_viewport(scenes->pdata[i], plot->name, &viewport);
        BreitFigure *figure = breit_plot_build(plot, scenes->pdata[i], NULL, cancellable, NULL);
        if (!figure)
            return FALSE;
        GPtrArray *figures = steps->pdata[i];
        breit_figure_unref(figures->pdata[index]);
        figures->pdata[index] = figure;
    }
    return TRUE;
}

/* Adds the swept key to the first figure's parameter line, unless that follows it already. */
static void name_the_steps(const char *key, const GPtrArray *scenes, const GPtrArray *steps)
{
    for (guint i = 1; i < steps->len; i++) {
        if (g_strcmp0(figure_at(steps, 0, 0)->parameters, figure_at(steps, i, 0)->parameters) != 0)
            return;
    }
    for (guint i = 0; i < steps->len; i++) {
        BreitFigure *figure = figure_at(steps, i, 0);
        g_autofree char *text = breit_scene_describe_setting(scenes->pdata[i], key);
        g_autofree char *markup = breit_label_from_user(text);
        g_autofree char *line = g_strjoin(",  ", markup, figure->parameters, NULL);
        breit_figure_set_parameters(figure, line);
    }
}

GPtrArray *breit_sweep_build_sheets(const GPtrArray *plots, GPtrArray *scenes,
                                    BreitProgress *progress, GCancellable *cancellable,
                                    GError **problem)
{
    /* No cache: each step needs figures of its own, since their parameter lines may change. */
    g_autoptr(GPtrArray) steps = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < scenes->len; i++) {
        GPtrArray *figures = breit_plots_build(plots, scenes->pdata[i], NULL, cancellable,
                                               problem && !*problem ? problem : NULL);
        if (!figures)
            return NULL;
        g_ptr_array_add(steps, figures);
        breit_progress_advance(progress);
    }
    for (guint i = 0; i < plots->len; i++) {
        if (!share_sampling(plots->pdata[i], i, scenes, steps, cancellable))
            return NULL;
    }
    name_the_steps(progress->request->sweep.key, scenes, steps);

    GPtrArray *sheets = g_ptr_array_new_with_free_func((GDestroyNotify)breit_sheet_free);
    for (guint i = 0; i < steps->len; i++)
        g_ptr_array_add(sheets, breit_sheet_new_for_figures(steps->pdata[i]));
    breit_sheets_share_axes((BreitSheet *const *)sheets->pdata, sheets->len);
    return sheets;
}
