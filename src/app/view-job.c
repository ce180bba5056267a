#include "app/view-job.h"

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
        breit_scene_set_list(request->scene, "view.plots", (const char *[]){only->name, NULL});
    return request;
}

void breit_view_request_free(gpointer data)
{
    Request *request = data;
    breit_scene_free(request->scene);
    breit_figure_cache_unref(request->cache);
    g_free(request);
}

gpointer breit_view_request_run(gpointer data, GCancellable *cancellable)
{
    const Request *request = data;
    const BreitView *view = breit_view_of_scene(request->scene);
    BreitViewResult *result = breit_view_build(view, request->scene, request->cache, cancellable);
    if (!result)
        return NULL;

    BreitViewOutcome *outcome = g_atomic_rc_box_new(BreitViewOutcome);
    *outcome = (BreitViewOutcome){result, breit_scene_list_warnings(request->scene), request->tag};
    return outcome;
}

BreitViewOutcome *breit_view_outcome_ref(BreitViewOutcome *outcome)
{
    return g_atomic_rc_box_acquire(outcome);
}

static void outcome_clear(gpointer data)
{
    BreitViewOutcome *outcome = data;
    breit_view_result_free(outcome->result);
    g_strfreev(outcome->warnings);
}

void breit_view_outcome_unref(gpointer data)
{
    g_atomic_rc_box_release_full(data, outcome_clear);
}
