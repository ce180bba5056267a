#include "figures/job.h"

#include "figures/cache-slots.h"
#include "figures/curve-looks.h"
#include "figures/labels.h"
#include "figures/plot-settings.h"
#include "plot/text/markup.h"
#include "scene/advice.h"
#include "scene/comparisons.h"
#include "scene/curve-names.h"
#include "scene/data-sets.h"
#include "scene/key-names.h"
#include "scene/setting.h"

static void case_clear(gpointer data)
{
    BreitCase *item = data;
    g_clear_pointer(&item->scene, breit_scene_free);
    g_clear_pointer(&item->id, g_free);
    g_clear_pointer(&item->label, g_free);
}

/* `group` is "scene" or "compare.NAME". Takes `resolved`. */
static void add_case(BreitPlotJob *job, const char *group, BreitScene *resolved, const char *label)
{
    BreitCase item = {
        .scene = resolved,
        .index = job->cases->len,
        .own = job->cases->len == 0,
        .id = g_strdup(group),
        .label = label && *label ? breit_label_from_user(label) : NULL,
        .colour = breit_scene_get_colour(job->scene, group, (int)job->cases->len),
        .dash = breit_scene_get_dash(job->scene, group, BREIT_DASH_OF_COLOUR),
    };
    g_array_append_val(job->cases, item);
}

void breit_job_init(BreitPlotJob *job, const BreitPlot *plot, const BreitScene *scene,
                    BreitFigureCache *cache, GCancellable *cancellable)
{
    *job = (BreitPlotJob){
        .plot = plot,
        .scene = scene,
        .line = breit_scene_get_string(scene, KEY_VIEW_LINE),
        .cases = g_array_new(FALSE, FALSE, sizeof(BreitCase)),
        .figure = breit_figure_new(),
        .cache = cache,
        .cancellable = cancellable,
    };
    g_array_set_clear_func(job->cases, case_clear);
    breit_scene_get_viewport(scene, plot->name, &job->figure->viewport);

    g_auto(GStrv) labels = breit_scene_name_curves(scene);
    g_auto(GStrv) names = breit_scene_list_names(scene, "compare");
    add_case(job, BREIT_OWN_CURVE, breit_scene_copy(scene), labels[0]);
    for (guint i = 0; names[i]; i++)
        add_case(job, breit_group_join("compare", names[i]).text,
                 breit_scene_resolve_comparison(scene, names[i]), labels[i + 1]);
}

void breit_job_clear(BreitPlotJob *job)
{
    g_clear_pointer(&job->cases, g_array_unref);
    g_clear_pointer(&job->figure, breit_figure_unref);
    g_clear_error(&job->problem);
}

gboolean breit_job_is_cancelled(const BreitPlotJob *job)
{
    return g_cancellable_is_cancelled(job->cancellable);
}

void breit_job_explain(BreitPlotJob *job, const char *text)
{
    if (job->figure->note)
        return;
    g_autofree char *plain = breit_scene_reword(job->scene, text);
    g_autofree char *note = breit_label_typeset(plain);
    breit_figure_set_note(job->figure, note);
}

/* A figure is passed on to others, so it names data files without their folders. */
static char *without_folders(const BreitScene *scene, const char *message)
{
    static const char *const keys[] = {KEY_HVP_DATA, KEY_BOSON_SPECTRUM, KEY_FERMION_SPECTRUM,
                                       KEY_GOLDSTONE_SPECTRUM};
    GString *text = g_string_new(message);
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        const char *path = breit_scene_get_string(scene, keys[i]);
        g_autofree char *name = path ? g_filename_display_basename(path) : NULL;
        if (name)
            g_string_replace(text, path, name, 0);
    }
    return g_string_free(text, FALSE);
}

void breit_job_report(BreitPlotJob *job, const GError *error)
{
    if (job->problem)
        return;
    job->problem = g_error_copy(error);
    breit_figure_set_note(job->figure, NULL);
    const char *plain = breit_measured_error_without_keys(error);
    g_autofree char *text = without_folders(job->scene, plain ? plain : error->message);
    breit_job_explain(job, text);
}

const BreitCurve *breit_figure_find_curve(const BreitFigure *figure, const char *id)
{
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitSeries *series = figure->series->pdata[i];
        if (g_strcmp0(series->id, id) == 0)
            return series->curve;
    }
    return NULL;
}

static void draw_fixed(BreitPlotJob *job, const GError *problem, BreitCaseFunc draw,
                       gconstpointer data)
{
    g_autoptr(BreitFix) fix = breit_scene_find_fix(job->scene, problem);
    g_autoptr(BreitScene) fixed = breit_scene_copy(job->scene);
    if (!fix || !breit_scene_set_text(fixed, fix->path, fix->value, NULL))
        return;

    /* Translators: the legend's entry for a curve with one setting changed, "with n = 1". */
    g_autofree char *text = g_strdup_printf(_("with %s = %s"), fix->symbol, fix->value);
    g_autofree char *label = breit_label_typeset(text);
    g_autofree char *id = g_strdup("cured");
    BreitCase item = {
        fixed, job->cases->len, FALSE, id, label, BREIT_COLOUR_GREY, BREIT_DASH_DASH_DOT};
    draw(job, &item, data, NULL);
}

static void keep_legend_entry(BreitPlotJob *job, const BreitCase *item)
{
    if (breit_figure_find_curve(job->figure, item->id))
        return;
    g_autoptr(BreitCurve) nothing = breit_curve_new(0);
    breit_job_add_case(job, item, BREIT_SERIES_LINE, nothing, NULL, _("no answer"));
}

/* Of the first `count` series, moves those that are not the scene's own curve to the end. */
static void put_guides_last(GPtrArray *all, guint count)
{
    for (guint i = 0, left = count; left > 0; left--) {
        const BreitSeries *series = all->pdata[i];
        if (g_str_equal(series->id, BREIT_OWN_CURVE))
            i++;
        else
            g_ptr_array_add(all, g_ptr_array_steal_index(all, i));
    }
}

/* Another cross section is no other curve in a plot that has none. */
static gboolean is_left_out(const BreitPlotJob *job, const BreitCase *item)
{
    return !(job->plot->groups & 1U << BREIT_GROUP_HVP) &&
           breit_scene_compares_only_data(job->scene, item->id);
}

void breit_job_draw_cases(BreitPlotJob *job, BreitCaseFunc draw, gconstpointer data)
{
    guint with_own = 0;
    for (guint i = 0; i < job->cases->len && !breit_job_is_cancelled(job); i++) {
        const BreitCase *item = breit_job_case(job, i);
        if (is_left_out(job, item))
            continue;
        g_autoptr(GError) error = NULL;
        gboolean drawn = draw(job, item, data, &error);
        if (item->own)
            with_own = job->figure->series->len;
        if (drawn || breit_job_is_cancelled(job))
            continue;
        if (item->own) {
            breit_job_report(job, error);
            draw_fixed(job, error, draw, data);
        } else {
            keep_legend_entry(job, item);
        }
    }
    put_guides_last(job->figure->series, with_own);
}

BreitSeries *breit_job_add_part(BreitPlotJob *job, const BreitCase *item, BreitSeriesKind kind,
                                BreitCurve *curve)
{
    BreitSeries *series = breit_figure_add_series(job->figure, kind, item->id, NULL, curve);
    if (item->index < job->cases->len)
        series->group = g_strdup(item->id);
    series->colour = item->colour;
    series->dash = item->dash;
    return series;
}

BreitSeries *breit_job_add_case(BreitPlotJob *job, const BreitCase *item, BreitSeriesKind kind,
                                BreitCurve *curve, const char *name, const char *remark)
{
    const char *label = item->label ? item->label : name;
    for (guint i = 1; !label && i < job->cases->len; i++)
        label = is_left_out(job, breit_job_case(job, i)) ? NULL : _("this scene");

    BreitSeries *series = breit_job_add_part(job, item, kind, curve);
    if (label && remark)
        series->label = g_strdup_printf("%s (%s)", label, remark);
    else
        series->label = g_strdup(label ? label : remark);

    /* A curve named like its axis needs that name once in a table's header. */
    if (g_strcmp0(series->label, job->figure->y.label) == 0 && series->label)
        series->name = breit_markup_to_text(series->label);
    return series;
}

BreitSeries *breit_job_add_guide(BreitPlotJob *job, const char *id, const char *label,
                                 BreitCurve *curve, int colour, BreitDash dash)
{
    BreitSeries *series = breit_figure_add_series(job->figure, BREIT_SERIES_LINE, id, label, curve);
    series->colour = colour;
    series->dash = dash;
    series->weight = 0.8;
    return series;
}

void breit_job_mark_setting(BreitPlotJob *job, const BreitCase *item, double x, double y,
                            const char *key, const char *suffix)
{
    BreitDot *dot = &job->figure->dot;
    if (!isfinite(x) || !isfinite(y))
        return;
    if (item->own) {
        breit_figure_set_dot(job->figure, x, y, key, suffix);
        dot->colour = item->colour;
    } else if (dot->shown && fabs(x - dot->x) > 1e-9 * fabs(x)) {
        g_autoptr(BreitCurve) point = breit_curve_new_from(&x, &y, 1);
        breit_job_add_part(job, item, BREIT_SERIES_POINTS, point);
    }
}

int breit_job_spare_colour(const BreitPlotJob *job, guint n)
{
    return (int)(job->cases->len + n);
}

gint64 breit_job_curve_deadline(const BreitPlotJob *job, const BreitCase *item)
{
    if (job->haste == NULL)
        return G_MAXINT64;
    gint64 now = g_get_monotonic_time();
    gint64 cases_left = MAX((gint64)job->cases->len - item->index, 1);
    return now + (job->haste->deadline - now) / cases_left;
}

BreitCurve *breit_job_make_curve(BreitPlotJob *job, const BreitCase *item,
                                 const BreitCurveRecipe *recipe, GError **error)
{
    static const BreitSampling none;
    const BreitSampling *sampling = recipe->sampling ? recipe->sampling : &none;
    g_autofree char *slot = g_strdup_printf("%s/%u/%s", job->plot->name, item->index, recipe->name);
    g_autofree char *variant =
        g_strdup_printf("%a %a %d %d %s", sampling->from, sampling->to, sampling->log_x,
                        sampling->log_y, recipe->variant ? recipe->variant : "");
    BreitCacheKey key = {slot, variant, recipe->scene, recipe->groups};

    g_auto(BreitCached) cached = {0};
    if (!breit_figure_cache_find(job->cache, &key, &cached)) {
        guint drafts = job->haste ? job->haste->drafts : 0;
        cached.curve = recipe->make(sampling, recipe->data, &cached.problem);
        if (g_cancellable_set_error_if_cancelled(job->cancellable, error))
            return NULL;
        if (!job->haste || job->haste->drafts == drafts)
            breit_figure_cache_keep(job->cache, &key, &cached);
    }
    if (!cached.curve)
        g_propagate_error(error, g_steal_pointer(&cached.problem));
    return g_steal_pointer(&cached.curve);
}
