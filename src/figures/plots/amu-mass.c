/* The loop against the boson's mass, broad and narrow. */
#include "figures/labels.h"
#include "figures/loop-case.h"
#include "figures/parameter-line.h"
#include "figures/plots/draw.h"
#include "figures/sampling.h"
#include "scene/key-names.h"

typedef struct {
    BreitScene *scene;
    gboolean narrow;
} AtMass;

static gboolean amu_at_mass(double mass, gconstpointer data, double *amu, GError **error)
{
    const AtMass *at = data;
    BreitLoop loop;
    return breit_scene_get_loop_at_mass(at->scene, mass, at->narrow, &loop, error) &&
           breit_loop_total(&loop, amu, error);
}

static BreitCurve *get_curve(BreitPlotJob *job, const BreitCase *item,
                             const BreitSampling *sampling, gboolean narrow, GError **error)
{
    g_autoptr(BreitScene) key = breit_scene_copy_without_mass(item->scene);
    g_autoptr(BreitScene) scratch = breit_scene_copy(key);
    BreitScan scan = {amu_at_mass, &(AtMass){scratch, narrow}, job->cancellable};
    BreitCurveRecipe recipe = {narrow ? "narrow" : "broad", key,  BREIT_LOOP_GROUPS, NULL, sampling,
                               breit_scan_sample,           &scan};
    return breit_job_make_curve(job, item, &recipe, error);
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer sampling,
                          GError **error)
{
    BreitLoop loop;
    double now = NAN;
    g_autoptr(GError) cause = NULL;
    gboolean has_loop = breit_scene_get_loop(item->scene, &loop, &cause);
    gboolean broad = !has_loop || breit_loop_is_broad(&loop);
    if (has_loop && breit_loop_total(&loop, &now, &cause))
        breit_job_mark_setting(job, item, loop.boson.mass, now, KEY_BOSON_MASS, NULL);

    g_autoptr(BreitCurve) curve = get_curve(job, item, sampling, FALSE, cause ? NULL : &cause);
    if (curve)
        breit_job_add_case(job, item, BREIT_SERIES_LINE, curve, broad ? _("broad") : _("narrow"),
                           NULL);
    g_autoptr(BreitCurve) narrow =
        item->own && broad ? get_curve(job, item, sampling, TRUE, NULL) : NULL;
    if (narrow)
        breit_job_add_guide(job, "narrow", _("narrow"), narrow, BREIT_COLOUR_INK,
                            BREIT_DASH_DASHED);
    if (!cause)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}

static gboolean has_one_sign(const BreitFigure *figure, double sign)
{
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitCurve *curve = ((const BreitSeries *)figure->series->pdata[i])->curve;
        for (size_t k = 0; k < curve->n; k++) {
            if (sign * curve->y[k] <= 0)
                return FALSE;
        }
    }
    return TRUE;
}

/* Shows −Δa_μ, which a logarithmic axis can hold. */
static void negate(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    for (guint i = 0; i < figure->series->len; i++) {
        BreitSeries *series = figure->series->pdata[i];
        g_autoptr(BreitCurve) shared = series->curve;
        series->curve = breit_curve_new_from(shared->x, shared->y, shared->n);
        for (size_t k = 0; k < shared->n; k++)
            series->curve->y[k] = -shared->y[k];
    }
    figure->dot.y = -figure->dot.y;
    g_autofree char *label = g_strdup_printf("$-%s$", breit_label_amu(job->scene));
    breit_axis_set_label(&figure->y, label, NULL);
}

void breit_draw_amu_mass(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    double centre = breit_decade_below(3 * breit_scene_get_mass_scale(job->scene));
    BreitSampling sampling =
        breit_job_span(job, fmax(centre / 100, 1e-6), fmin(centre * 10, 1e7), TRUE);
    sampling.log_y = FALSE;
    sampling.first_points = 25;
    sampling.max_points = 60;
    sampling.tolerance = 2e-3;

    breit_axis_set_label(&figure->x, "$M$", "GeV");
    breit_job_label_amu(job, &figure->y);
    breit_job_show_parameters(job, "boson",
                              BREIT_SHOW_WIDTH | BREIT_SHOW_SHAPE | BREIT_SHOW_COUPLINGS);
    breit_job_explain_zero_couplings(job);
    breit_job_draw_cases(job, draw_case, &sampling);
    if (!has_one_sign(figure, 1) && has_one_sign(figure, -1) &&
        figure->viewport.y.scale != BREIT_SCALE_LINEAR)
        negate(job);
    else
        breit_job_mark_measurement(job);
    figure->y.log = has_one_sign(figure, 1);
    figure->y.include_zero = TRUE;
}
