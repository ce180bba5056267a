#include "figures/export/web-page.h"

#include "figures/export/web-cost.h"
#include "numerics/parallel.h"
#include "scene/key-names.h"
#include "scene/setting.h"

#include <glib/gi18n.h>
#include <math.h>

/* Where nobody says how many stops a slider has, a page keeps within these, and web-cost.c's. */
#define USUAL_POSITIONS 700.0
#define USUAL_DRAWINGS 1400.0

#define MAX_POSITIONS 20000
#define MAX_BYTES 50e6
/* The style sheet, the script, and the opening state as plain HTML. */
#define FRAME_BYTES 2e5

typedef struct {
    BreitWebOpening *opening;
    GArray *stops;
    double bytes;
} Plan;

static void plan_clear(Plan *plan)
{
    g_clear_pointer(&plan->opening, breit_web_opening_free);
    g_clear_pointer(&plan->stops, g_array_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Plan, plan_clear)

static GArray *new_stops(const BreitExport *request, const BreitScene *scene, double positions,
                         GError **error)
{
    if (request->sliders[0].key || request->without_sliders)
        return breit_web_stops_new(request->sliders, scene, positions, error);
    BreitSliderRequest usual[BREIT_WEB_MAX_SLIDERS] = {0};
    g_auto(GStrv) paths = breit_web_usual_sliders(scene);
    for (guint i = 0; paths[i]; i++)
        usual[i].key = paths[i];
    return breit_web_stops_new(usual, scene, positions, error);
}

gboolean breit_web_check(const BreitExport *request, const BreitScene *scene, GError **error)
{
    g_autoptr(GArray) stops = new_stops(request, scene, USUAL_POSITIONS, error);
    return stops != NULL;
}

static gboolean fail(GCancellable *cancellable, GError **error)
{
    if (!g_cancellable_set_error_if_cancelled(cancellable, error))
        g_set_error_literal(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_FAILED,
                            _("There is not enough memory to draw the page."));
    return FALSE;
}

static char *describe_grid(const GArray *stops)
{
    GString *text = g_string_new(stops->len == 0 ? "1" : NULL);
    for (guint i = 0; i < stops->len; i++)
        g_string_append_printf(text, "%s%u", i > 0 ? " × " : "",
                               g_array_index(stops, BreitStops, i).values->len);
    return g_string_free(text, FALSE);
}

static gboolean check_size(const Plan *plan, GError **error)
{
    double positions = breit_web_count_positions(plan->stops);
    if (positions <= MAX_POSITIONS && plan->bytes <= MAX_BYTES)
        return TRUE;
    g_autofree char *grid = describe_grid(plan->stops);
    g_set_error(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_REFUSED,
                /* Translators: %s is like "200 × 150". */
                _("Sliders with %s steps make %.0f positions and a page of about %.0f MB, but the "
                  "limits are %d positions and %.0f MB. Choose fewer steps or fewer sliders."),
                grid, positions, plan->bytes / 1e6, MAX_POSITIONS, MAX_BYTES / 1e6);
    return FALSE;
}

static gboolean make_plan(Plan *plan, const BreitExport *request, const BreitScene *scene,
                          GCancellable *cancellable, GError **problem, GError **error)
{
    g_autoptr(GPtrArray) plots = breit_export_list_plots(request, scene);
    double positions = fmin(USUAL_POSITIONS, USUAL_DRAWINGS / plots->len);
    plan->stops = new_stops(request, scene, positions, error);
    if (!plan->stops)
        return FALSE;
    g_autoptr(BreitScene) first = breit_web_scene_with(plan->stops, scene, NULL);
    plan->opening = breit_web_opening_new(request, first, cancellable, problem);
    BreitWebCost cost = {0};
    if (!plan->opening ||
        (plan->stops->len > 0 &&
         !breit_web_sample_cost(plan->opening, scene, plan->stops, cancellable, &cost)))
        return fail(cancellable, error);

    positions = breit_web_affordable_positions(&cost, plan->stops->len, positions);
    g_array_unref(plan->stops);
    plan->stops = new_stops(request, scene, positions, error);
    if (!plan->stops)
        return FALSE;
    plan->bytes = FRAME_BYTES + cost.bytes * breit_web_count_positions(plan->stops);
    return check_size(plan, error);
}

char *breit_web_describe_size(const BreitExport *request, const BreitScene *scene,
                              GCancellable *cancellable, GError **error)
{
    g_auto(Plan) plan = {0};
    if (!make_plan(&plan, request, scene, cancellable, NULL, error))
        return NULL;
    if (plan.stops->len == 0)
        return g_strdup(_("no sliders"));
    g_autofree char *grid = describe_grid(plan.stops);
    /* Translators: %s is like "21 × 17". */
    return g_strdup_printf(_("%s steps, about %.1f MB"), grid, plan.bytes / 1e6);
}

/* States are made on all cores but stored in their order, so that the file is always the same. */
typedef struct {
    const BreitExport *request;
    const BreitScene *scene;
    const Plan *plan;
    GCancellable *cancellable;
    GThread *caller;
    guint count;
    gint failed; /* atomic */

    GMutex lock;
    GStrv *waiting;
    guint stored;
    BreitWebStates *states;
} Work;

static void make_state(size_t position, gpointer data)
{
    Work *work = data;
    const GArray *stops = work->plan->stops;
    if (g_atomic_int_get(&work->failed))
        return;
    guint indices[BREIT_WEB_MAX_SLIDERS];
    for (size_t i = stops->len, rest = position; i > 0; i--) {
        guint count = g_array_index(stops, BreitStops, i - 1).values->len;
        indices[i - 1] = (guint)(rest % count);
        rest /= count;
    }
    g_autoptr(BreitScene) moved = breit_web_scene_with(stops, work->scene, indices);
    double points = 0;
    GStrv slots =
        breit_web_state_new(work->plan->opening, moved, stops, work->cancellable, &points);
    if (!slots)
        g_atomic_int_set(&work->failed, TRUE);

    g_mutex_lock(&work->lock);
    work->waiting[position] = slots;
    for (; work->stored < work->count && work->waiting[work->stored]; work->stored++) {
        breit_web_states_add(work->states, (const char *const *)work->waiting[work->stored]);
        g_clear_pointer(&work->waiting[work->stored], g_strfreev);
    }
    guint done = work->stored;
    g_mutex_unlock(&work->lock);
    if (work->request->progress && g_thread_self() == work->caller && done < work->count)
        work->request->progress(done, work->count, work->request->progress_data);
}

static BreitWebStates *make_states(const Plan *plan, const BreitExport *request,
                                   const BreitScene *scene, GCancellable *cancellable)
{
    g_autoptr(BreitWebStates) states = breit_web_states_new();
    guint count = (guint)breit_web_count_positions(plan->stops);
    g_autofree GStrv *waiting = g_new0(GStrv, count);
    Work work = {
        request,         scene, plan, cancellable, g_thread_self(), count, .waiting = waiting,
        .states = states};
    g_mutex_init(&work.lock);
    breit_parallel_for(count, 0, make_state, &work);
    g_mutex_clear(&work.lock);
    for (guint i = 0; i < count; i++)
        g_strfreev(waiting[i]);
    if (work.failed)
        return NULL;
    if (request->progress)
        request->progress(count, count, request->progress_data);
    return g_steal_pointer(&states);
}

GBytes *breit_web_render(const BreitExport *request, const BreitScene *scene,
                         const BreitWebPage *frame, GCancellable *cancellable, GError **problem,
                         GError **error)
{
    g_auto(Plan) plan = {0};
    if (!make_plan(&plan, request, scene, cancellable, problem, error))
        return NULL;
    g_autoptr(BreitWebStates) states = make_states(&plan, request, scene, cancellable);
    if (!states) {
        fail(cancellable, error);
        return NULL;
    }

    g_autoptr(GPtrArray) labels = g_ptr_array_new_with_free_func(g_free);
    BreitWebSlider sliders[BREIT_WEB_MAX_SLIDERS];
    for (guint i = 0; i < plan.stops->len; i++) {
        const BreitStops *stops = &g_array_index(plan.stops, BreitStops, i);
        g_ptr_array_add(labels, breit_setting_describe(scene, stops->path));
        sliders[i] = (BreitWebSlider){labels->pdata[i], stops->values->len, stops->start};
    }
    BreitWebPage page = *frame;
    page.caption = breit_scene_get_string(scene, KEY_SCENE_CAPTION);
    page.try_text = breit_scene_get_string(scene, KEY_SCENE_TRY);
    page.theme = request->output.style.theme;
    page.sliders = sliders;
    page.n_sliders = plan.stops->len;
    return breit_web_page_render(&page, states);
}
