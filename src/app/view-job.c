#include "app/view-job.h"

#include "figures/plot-settings.h"
#include "plot/layout/fit.h"
#include "scene/key-names.h"
#include "scene/setting.h"

#include <math.h>

/* In widths of a plot's own range. Axes that reach farther will not be held. */
#define MOST_COVERED 3

typedef struct {
    BreitScene *scene;
    BreitFigureCache *cache;
    guint tag;
    GHashTable *covers; /* a plot's name → BreitRange */
    gint64 microseconds;
} Request;

gpointer breit_view_request_new(const BreitScene *scene, const BreitPlot *only,
                                BreitFigureCache *cache, guint tag)
{
    Request *request = g_new(Request, 1);
    *request = (Request){breit_scene_copy(scene), breit_figure_cache_ref(cache), tag,
                         g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free), 0};
    if (only)
        breit_scene_set_list(request->scene, KEY_VIEW_PLOTS, (const char *[]){only->name, NULL});
    return request;
}

void breit_view_request_cover(gpointer data, const BreitPlot *plot, BreitRange x)
{
    Request *request = data;
    if (breit_range_is_set(x))
        g_hash_table_insert(request->covers, g_strdup(plot->name), g_memdup2(&x, sizeof x));
}

void breit_view_request_hurry(gpointer request, gint64 microseconds)
{
    ((Request *)request)->microseconds = microseconds;
}

void breit_view_request_free(gpointer data)
{
    Request *request = data;
    breit_scene_free(request->scene);
    breit_figure_cache_unref(request->cache);
    g_hash_table_unref(request->covers);
    g_free(request);
}

static void reword(const BreitScene *scene, char **message)
{
    g_autofree char *original = *message;
    *message = original ? breit_scene_reword(scene, original) : NULL;
}

static GStrv list_warnings(const BreitScene *scene)
{
    g_autoptr(GStrvBuilder) all = g_strv_builder_new();
    g_auto(GStrv) warnings = breit_scene_list_warnings(scene);
    g_auto(GStrv) notes = breit_scene_list_data_notes(scene);

    for (char **warning = warnings; *warning; warning++)
        reword(scene, warning);
    g_strv_builder_addv(all, (const char **)warnings);
    g_strv_builder_addv(all, (const char **)notes);
    return g_strv_builder_end(all);
}

/* The same figure with curves that go on over `x`; NULL if there is no need. */
static BreitFigure *extend(const BreitFigure *figure, const BreitPlot *plot,
                           const BreitScene *scene, BreitRange x, GCancellable *cancellable)
{
    BreitSpan own = breit_fit(figure, &figure->viewport, NULL).x;
    double before = -breit_span_fraction(own, x.min);
    double after = breit_span_fraction(own, x.max) - 1;
    if (figure->note || figure->map.grid || isnan(figure->x.max) ||
        breit_range_is_set(figure->viewport.x.range) ||
        !(fmax(before, after) > 1e-9 && before < MOST_COVERED && after < MOST_COVERED))
        return NULL;

    g_autoptr(BreitScene) wider = breit_scene_copy(scene);
    BreitViewport viewport = figure->viewport;
    viewport.x.range = (BreitRange){fmin(x.min, own.range.min), fmax(x.max, own.range.max)};
    breit_scene_set_viewport(wider, plot->name, &viewport);

    /* Without a cache nobody shares it, so it may still change. */
    BreitFigure *extended = breit_plot_build(plot, wider, NULL, cancellable, NULL);
    if (extended) {
        extended->viewport.x.range = figure->viewport.x.range;
        extended->x.min = figure->x.min;
        extended->x.max = figure->x.max;
    }
    return extended;
}

static void cover(const Request *request, BreitViewResult *result, GCancellable *cancellable)
{
    for (guint i = 0; i < result->plots->len; i++) {
        const BreitPlot *plot = result->plots->pdata[i];
        const BreitRange *x = g_hash_table_lookup(request->covers, plot->name);
        BreitFigure *extended =
            x ? extend(result->figures->pdata[i], plot, request->scene, *x, cancellable) : NULL;
        if (extended) {
            breit_figure_unref(result->figures->pdata[i]);
            result->figures->pdata[i] = extended;
        }
    }
}

gpointer breit_view_request_run(gpointer data, GCancellable *cancellable)
{
    const Request *request = data;
    const BreitView *view = breit_view_of_scene(request->scene);
    BreitViewResult *result =
        breit_view_draft(view, request->scene, request->cache, request->microseconds, cancellable);
    if (!result)
        return NULL;
    cover(request, result, cancellable);
    reword(request->scene, &result->problem);

    BreitViewOutcome *outcome = g_atomic_rc_box_new(BreitViewOutcome);
    *outcome = (BreitViewOutcome){breit_scene_copy(request->scene), result,
                                  list_warnings(request->scene), request->tag};
    return outcome;
}

BreitViewOutcome *breit_view_outcome_ref(BreitViewOutcome *outcome)
{
    return g_atomic_rc_box_acquire(outcome);
}

static void outcome_clear(gpointer data)
{
    BreitViewOutcome *outcome = data;
    breit_scene_free(outcome->scene);
    breit_view_result_free(outcome->result);
    g_strfreev(outcome->warnings);
}

void breit_view_outcome_unref(gpointer data)
{
    g_atomic_rc_box_release_full(data, outcome_clear);
}
