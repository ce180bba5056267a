#include "app/view-job.h"

#include "scene/key-names.h"

typedef struct {
    BreitScene *scene;
    BreitFigureCache *cache;
    guint tag;
} Request;

gpointer breit_view_request_new(const BreitScene *scene, const BreitPlot *only,
                                BreitFigureCache *cache, guint tag)
{
    Request *request = g_new(Request, 1);
    *request = (Request){breit_scene_copy(scene), breit_figure_cache_ref(cache), tag};
    if (only)
        breit_scene_set_list(request->scene, KEY_VIEW_PLOTS, (const char *[]){only->name, NULL});
    return request;
}

void breit_view_request_free(gpointer data)
{
    Request *request = data;
    breit_scene_free(request->scene);
    breit_figure_cache_unref(request->cache);
    g_free(request);
}

static GStrv list_warnings(const BreitScene *scene)
{
    g_autoptr(GStrvBuilder) all = g_strv_builder_new();
    g_auto(GStrv) warnings = breit_scene_list_warnings(scene);
    g_auto(GStrv) notes = breit_scene_list_data_notes(scene);

    g_strv_builder_addv(all, (const char **)warnings);
    g_strv_builder_addv(all, (const char **)notes);
    return g_strv_builder_end(all);
}

gpointer breit_view_request_run(gpointer data, GCancellable *cancellable)
{
    const Request *request = data;
    const BreitView *view = breit_view_of_scene(request->scene);
    BreitViewResult *result = breit_view_build(view, request->scene, request->cache, cancellable);
    if (!result)
        return NULL;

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
