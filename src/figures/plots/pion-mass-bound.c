/* The largest |g′ᵘ − g′ᵈ| that the pion mass difference allows, against the mass of the Z′. */
#include "figures/labels.h"
#include "figures/plot-settings.h"
#include "figures/plots/draw.h"
#include "figures/sampling.h"
#include "figures/scanned.h"
#include "scene/key-names.h"

#define POINTS 33

/* Shades from the scene's own bound to the top of the frame, which clears every bound. */
static void shade_excluded(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    const BreitCurve *bound = breit_figure_find_curve(figure, BREIT_OWN_CURVE);
    if (!bound)
        return;
    double highest = 0;
    for (guint i = 0; i < figure->series->len; i++)
        highest = fmax(highest, breit_curve_top(((BreitSeries *)figure->series->pdata[i])->curve));
    figure->y.max = breit_round_up(1.25 * highest);

    g_autoptr(BreitCurve) region = breit_curve_new_from(bound->x, bound->y, bound->n);
    breit_curve_add_y_limits(region);
    double top = fmax(figure->y.max,
                      breit_scene_get_plot_number(job->scene, job->plot->name, KEY_PLOT_Y_MAX));
    for (size_t i = 0; i < region->n; i++) {
        region->y_low[i] = bound->y[i];
        region->y_high[i] = top;
        region->y[i] = NAN;
    }
    BreitSeries *series = breit_job_add_guide(job, "excluded", _("excluded"), region,
                                              breit_job_case(job, 0)->colour, BREIT_DASH_SOLID);
    series->kind = BREIT_SERIES_BAND;
    series->weight = 0;
    series->outside = TRUE;
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer data,
                          GError **error)
{
    const BreitScanned *curve = data;
    BreitCase plain = *item;
    if (item->own)
        plain.label = NULL;
    if (item->own || breit_scene_get_number(item->scene, KEY_BOUNDS_PION_SHARE) !=
                         breit_scene_get_number(job->scene, KEY_BOUNDS_PION_SHARE))
        return breit_job_draw_scanned(job, &plain, curve, _("elastic contribution"), NULL, error);
    breit_job_mark_variable(job, item, curve->x, breit_job_evaluate(job, item, curve, NULL));
    return TRUE;
}

void breit_draw_pion_mass_bound(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    breit_axis_set_label(&figure->x, "$M_{Z'}$", "GeV");
    breit_axis_set_label(&figure->y, "$|g'^u_V - g'^d_V|$", NULL);
    figure->y.include_zero = TRUE;
    double mass = breit_scene_get_number(job->scene, KEY_BOSON_MASS);
    BreitSampling sampling = breit_job_span(job, 0, breit_round_up(fmax(2, 1.2 * mass)), FALSE);

    g_autofree char *share = breit_label_scaled(
        "\\Delta M_\\pi^2|_{Z'}", breit_scene_get_number(job->scene, KEY_BOUNDS_PION_SHARE), -5);
    g_autofree char *line = g_strconcat(share, " GeV$^2$", NULL);
    breit_figure_set_parameters(figure, line);
    g_auto(BreitVariable) x = breit_variable_of(KEY_BOSON_MASS, NULL, FALSE);
    breit_job_draw_cases(job, draw_case,
                         &(BreitScanned){breit_quantity_find("pion-mass-bound", NULL), &x,
                                         .sampling = sampling, .points = POINTS, .crowding = 1.5});
    shade_excluded(job);
}
