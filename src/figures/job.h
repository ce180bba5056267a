/* What a plot's file works with while it fills in one figure. */
#pragma once

#include "figures/plots.h"
#include "numerics/estimate.h"
#include "plot/sampler.h"
#include "scene/scene-physics.h"

#include <glib/gi18n.h>
#include <math.h>

#define BREIT_PLOT_TOLERANCE BREIT_TOLERANCE_DRAFT

/* The id of the series that show the scene itself. */
#define BREIT_OWN_CURVE "scene"

/* One of the scenes that a plot draws: the scene itself, or a comparison. */
typedef struct {
    BreitScene *scene;
    guint index;
    gboolean own;
    char *id;    /* of its series */
    char *label; /* markup; NULL for the scene's own if nothing tells it from the others */
    int colour;
    BreitDash dash;
} BreitCase;

struct BreitPlotJob {
    const BreitPlot *plot;
    const BreitScene *scene;
    const char *line; /* view.line */
    GArray *cases;    /* of BreitCase; the scene's own is the first */
    BreitFigure *figure;
    gboolean shows_density; /* y is per unit of s, and so counts in M² where x does */
    GError *problem;
    BreitFigureCache *cache;
    GCancellable *cancellable;
    BreitHaste *haste; /* or NULL, for the finished figure */
};

void breit_job_init(BreitPlotJob *job, const BreitPlot *plot, const BreitScene *scene,
                    BreitFigureCache *cache, GCancellable *cancellable);
void breit_job_clear(BreitPlotJob *job);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitPlotJob, breit_job_clear)

static inline const BreitCase *breit_job_case(const BreitPlotJob *job, guint index)
{
    return &g_array_index(job->cases, BreitCase, index);
}

gboolean breit_job_is_cancelled(const BreitPlotJob *job);

/* The curve of the first series with this id, or NULL. */
const BreitCurve *breit_figure_find_curve(const BreitFigure *figure, const char *id);

/* May fail after it has drawn something. */
typedef gboolean (*BreitCaseFunc)(BreitPlotJob *job, const BreitCase *item, gconstpointer data,
                                  GError **error);

/*
 * Draws each case. A comparison that fails keeps its place in the legend. If the scene itself
 * fails, the cause becomes the note and the problem, and the scene as its fix would make it is
 * drawn in grey.
 */
void breit_job_draw_cases(BreitPlotJob *job, BreitCaseFunc draw, gconstpointer data);

/* Makes `error` the problem, unless there is one already, and the note. */
void breit_job_report(BreitPlotJob *job, const GError *error);

/* Sets the note, in plain text, unless there is one already. */
void breit_job_explain(BreitPlotJob *job, const char *text);

/*
 * Adds the case's curve in its colour and dash. `name` (markup, or NULL) stands in the legend for
 * a scene without a label, and `remark` (markup, or NULL) follows the label.
 */
BreitSeries *breit_job_add_case(BreitPlotJob *job, const BreitCase *item, BreitSeriesKind kind,
                                BreitCurve *curve, const char *name, const char *remark);

/* A further curve of a case, such as a second branch, in the same colour. Without a label it hides
 * together with the case's curve. */
BreitSeries *breit_job_add_part(BreitPlotJob *job, const BreitCase *item, BreitSeriesKind kind,
                                BreitCurve *curve);

/* A curve that belongs to no case: a reference, or a part of a sum. */
BreitSeries *breit_job_add_guide(BreitPlotJob *job, const char *id, const char *label,
                                 BreitCurve *curve, int colour, BreitDash dash);

/* Marks the case's present setting on its curve: the scene's own with the dot, which `key` and
 * `suffix` make draggable, and a comparison's with a small marker if it lies elsewhere. */
void breit_job_mark_setting(BreitPlotJob *job, const BreitCase *item, double x, double y,
                            const char *key, const char *suffix);

/* The nth colour that no case has by default. */
int breit_job_spare_colour(const BreitPlotJob *job, guint n);

/* A curve that is worth remembering, since it runs over a key and so outlasts that key's drag. */
typedef struct {
    const char *name;        /* among the curves of one case in one plot */
    const BreitScene *scene; /* the case's, with the keys that the curve does not depend on unset */
    unsigned groups;
    const char *variant; /* whatever else it depends on, or NULL */
    const BreitSampling *sampling;
    BreitCurve *(*make)(const BreitSampling *sampling, gpointer data, GError **error);
    gpointer data;
} BreitCurveRecipe;

/* From the cache, or newly made. NULL if it has no answer. */
BreitCurve *breit_job_make_curve(BreitPlotJob *job, const BreitCase *item,
                                 const BreitCurveRecipe *recipe, GError **error);

/* The monotonic time by which the case's curve should be done, else settle for a draft and count
 * itself in job->haste. Never, without haste. */
gint64 breit_job_curve_deadline(const BreitPlotJob *job, const BreitCase *item);
