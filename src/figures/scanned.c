#include "figures/scanned.h"

#include "figures/sampling.h"
#include "scene/key-names.h"
#include "scene/width-source.h"

/* A draft has one in so many of the points, if that leaves it this many. */
#define DRAFT_STRIDE 4
#define FEWEST_IN_DRAFT 20

BreitScan breit_job_prepare_scan(const BreitPlotJob *job, const BreitScene *scene,
                                 const BreitQuantity *const *quantity, double s)
{
    return (BreitScan){
        .scene = scene,
        .query = {.line = job->line, .s = s, .tolerance = BREIT_PLOT_TOLERANCE},
        .quantities = quantity,
        .quantity_count = 1,
        .cancellable = job->cancellable,
    };
}

static gboolean follows_couplings(const BreitScene *scene, const char *path)
{
    return breit_key_is(breit_key_for_path(path, NULL), KEY_LINE_WIDTH) &&
           breit_scene_is(scene, path, "couplings");
}

static gboolean has_closed_channels(const BreitLine *line)
{
    for (size_t i = 0; breit_line_keeps_closed_channels(line) && i < line->channel_count; i++)
        if (breit_line_uses_channel(line, i) &&
            breit_channel_is_closed(&line->channels[i], line->mass))
            return TRUE;
    return FALSE;
}

gboolean breit_scene_can_vary(const BreitScene *scene, const BreitVariable *variable,
                              GError **error)
{
    for (char **path = variable->paths; path && *path; path++) {
        g_autofree char *name = g_ascii_strdown(breit_path_group(*path).text, -1);
        BreitLine line;
        if (follows_couplings(scene, *path) && breit_scene_get_line(scene, name, &line, NULL) &&
            has_closed_channels(&line)) {
            g_set_error_literal(
                error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                _("A closed decay has no share of the width. Plot against its coupling instead."));
            return FALSE;
        }
    }
    return TRUE;
}

void breit_scene_leave_open(BreitScene *scene, const BreitVariable *variable)
{
    for (char **path = variable->paths; path && *path; path++) {
        if (follows_couplings(scene, *path)) {
            g_autofree char *line = g_ascii_strdown(breit_path_group(*path).text, -1);
            breit_scene_width_as_given(scene, line, NULL);
        }
    }
    breit_variable_forget(variable, scene);
}

char *breit_variable_to_text(const BreitVariable *variable)
{
    g_autofree char *paths = variable->paths ? g_strjoinv("\n", variable->paths) : g_strdup("s");
    return g_strconcat(paths, variable->relative ? BREIT_IN_M : "", NULL);
}

typedef struct {
    const BreitScanned *scanned;
    BreitScan scan;
    GError *cause;     /* the first */
    BreitHaste *haste; /* or NULL */
    gint64 deadline;   /* for refining where the curve bends */
} Making;

static void scan_at(Making *making, const double *x, size_t count, double *y)
{
    making->scan.axes[0] = (BreitScanAxis){making->scanned->x, {.count = (guint)count}, x};
    breit_scan_collect(&making->scan, &y, making->cause ? NULL : &making->cause);
}

/* The next round is taken to last half as long as this one. */
static gboolean scan_round(const double *x, size_t count, double *y, gpointer data)
{
    Making *making = data;
    gint64 began = g_get_monotonic_time();
    scan_at(making, x, count, y);
    gint64 now = g_get_monotonic_time();
    if (now + (now - began) / 2 < making->deadline)
        return TRUE;
    making->haste->drafts++;
    return FALSE;
}

/* NULL if there is time for the whole curve. */
static BreitCurve *make_draft(Making *making)
{
    const BreitScanned *scanned = making->scanned;
    const BreitCurve *like = scanned->like;
    if (!making->haste || !scanned->microseconds || !like ||
        like->n / DRAFT_STRIDE < FEWEST_IN_DRAFT)
        return NULL;

    gint64 began = g_get_monotonic_time();
    g_autoptr(BreitCurve) draft = breit_curve_new((like->n - 1) / DRAFT_STRIDE + 1);
    for (size_t i = 0; i < draft->n; i++)
        draft->x[i] = like->x[i * (like->n - 1) / (draft->n - 1)];
    scan_at(making, draft->x, draft->n, draft->y);
    g_clear_error(&making->cause);
    if (DRAFT_STRIDE * (g_get_monotonic_time() - began) < scanned->microseconds ||
        !breit_curve_has_values(draft, 1))
        return NULL;
    making->haste->drafts++;
    return g_steal_pointer(&draft);
}

static BreitCurve *make_curve(const BreitSampling *sampling, gpointer data, GError **error)
{
    Making *making = data;
    const BreitCurve *like = making->scanned->like;
    BreitCurve *curve = make_draft(making);

    if (curve)
        return curve;
    if (like || making->scanned->points > 0) {
        curve = like ? breit_curve_new_from(like->x, like->x, like->n)
                     : breit_curve_new_grid(sampling, making->scanned->points,
                                            making->scanned->crowding);
        scan_at(making, curve->x, curve->n, curve->y);
    } else {
        curve = breit_curve_sample_batches(scan_round, making, sampling);
    }
    if (like && breit_curve_has_values(curve, 1)) {
        g_clear_error(&making->cause);
        return curve;
    }
    return breit_curve_or_cause(curve, making->cause, error);
}

BreitCurve *breit_job_scan_curve(BreitPlotJob *job, const BreitCase *item,
                                 const BreitScanned *scanned, GError **error)
{
    if (!breit_scene_can_vary(item->scene, scanned->x, error))
        return NULL;
    g_autoptr(BreitScene) open = breit_scene_copy(item->scene);
    breit_scene_leave_open(open, scanned->x);

    const BreitCurve *like = scanned->like;
    g_autofree char *x = breit_variable_to_text(scanned->x);
    g_autofree char *places =
        like ? g_compute_checksum_for_data(G_CHECKSUM_MD5, (const guchar *)like->x,
                                           like->n * sizeof *like->x)
             : NULL;
    g_autofree char *variant =
        g_strdup_printf("%s %s %a %s", x, job->line, scanned->s, places ? places : "");
    Making making = {scanned, breit_job_prepare_scan(job, open, &scanned->quantity, scanned->s),
                     NULL, job->haste, breit_job_curve_deadline(job, item)};
    BreitCurveRecipe recipe = {scanned->quantity->name,
                               open,
                               job->plot->groups,
                               variant,
                               &scanned->sampling,
                               make_curve,
                               &making};
    return breit_job_make_curve(job, item, &recipe, error);
}

double breit_job_evaluate(const BreitPlotJob *job, const BreitCase *item,
                          const BreitScanned *scanned, GError **error)
{
    BreitScan scan = breit_job_prepare_scan(job, item->scene, &scanned->quantity, scanned->s);
    BreitResult result;
    return breit_quantity_evaluate(scanned->quantity, item->scene, &scan.query, &result, error)
               ? result.estimate.value
               : NAN;
}

char *breit_variable_to_dot_key(const BreitVariable *variable, const BreitScene *scene)
{
    for (char **path = variable->paths; path && *path; path++) {
        if (follows_couplings(scene, *path))
            return NULL;
    }
    return variable->paths ? g_strjoinv("\n", variable->paths) : NULL;
}

const char *breit_variable_dot_suffix(const BreitVariable *variable)
{
    return variable->relative ? " M" : NULL;
}

void breit_job_mark_variable(BreitPlotJob *job, const BreitCase *item, const BreitVariable *x,
                             double y)
{
    g_autofree char *key = breit_variable_to_dot_key(x, item->scene);
    breit_job_mark_setting(job, item, breit_variable_get(x, item->scene), y, key,
                           breit_variable_dot_suffix(x));
}

gboolean breit_job_draw_scanned(BreitPlotJob *job, const BreitCase *item,
                                const BreitScanned *scanned, const char *name, const char *remark,
                                GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(BreitCurve) curve = NULL;
    double now = breit_job_evaluate(job, item, scanned, &cause);

    if (scanned->x)
        curve = breit_job_scan_curve(job, item, scanned, cause ? NULL : &cause);
    else if (!cause)
        curve = breit_curve_new_level(&scanned->sampling, now);
    if (curve)
        breit_job_add_case(job, item, BREIT_SERIES_LINE, curve, name, remark);
    if (cause) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return FALSE;
    }
    if (scanned->x)
        breit_job_mark_variable(job, item, scanned->x, now);
    return TRUE;
}
