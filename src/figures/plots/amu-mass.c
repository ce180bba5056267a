/* The loop against the boson's mass, broad and narrow. */
#include "figures/labels.h"
#include "figures/loop-case.h"
#include "figures/parameter-line.h"
#include "figures/plots/draw.h"
#include "figures/sampling.h"
#include "figures/scanned.h"
#include "scene/key-names.h"

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer data,
                          GError **error)
{
    BreitScanned curve = *(const BreitScanned *)data;
    BreitLoop loop;
    gboolean broad = !breit_scene_get_loop(item->scene, &loop, NULL) || breit_loop_is_broad(&loop);
    gboolean drawn =
        breit_job_draw_scanned(job, item, &curve, broad ? _("broad") : _("narrow"), NULL, error);

    curve.quantity = breit_quantity_find("amu-narrow", NULL);
    g_autoptr(BreitCurve) narrow =
        item->own && broad ? breit_job_scan_curve(job, item, &curve, NULL) : NULL;
    if (narrow)
        breit_job_add_guide(job, "narrow", _("narrow"), narrow, BREIT_COLOUR_INK,
                            BREIT_DASH_DASHED);
    return drawn;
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
    g_auto(BreitVariable) mass = breit_variable_of(KEY_BOSON_MASS, NULL, FALSE);
    breit_job_draw_cases(
        job, draw_case,
        &(BreitScanned){breit_quantity_find("amu", NULL), &mass, .sampling = sampling});
    if (!has_one_sign(figure, 1) && has_one_sign(figure, -1) &&
        figure->viewport.y.scale != BREIT_SCALE_LINEAR)
        negate(job);
    else
        breit_job_mark_measurement(job);
    figure->y.log = has_one_sign(figure, 1);
    figure->y.include_zero = TRUE;
}
