/* The three Euclidean windows, in time and as shares of the master integrand. */
#include "figures/hadron-case.h"
#include "figures/plots/draw.h"
#include "scene/key-names.h"

#define LAST_TIME 2.0   /* fm */
#define LAST_ENERGY 3.0 /* GeV */

/* Above 1, for the legend. */
#define TOP 1.3

static const char *const ids[BREIT_TIME_WINDOW_COUNT] = {NULL, "short", "intermediate", "long"};

/* The scene's own window is shaded. */
static void add_window(BreitPlotJob *job, BreitTimeWindow window, BreitCurve *curve)
{
    BreitSeries *series = breit_job_add_guide(job, ids[window], breit_label_time_window(window),
                                              curve, (int)window - 1, BREIT_DASH_OF_COLOUR);
    series->weight = 1;
    if (window == breit_scene_get_hvp_kernel(job->scene).window)
        series->kind = BREIT_SERIES_AREA;
}

static void set_up_y_axis(BreitAxis *y, const char *label)
{
    breit_axis_set_label(y, label, NULL);
    y->min = 0;
    y->max = TOP;
}

static double weight_at(double t, gpointer window)
{
    return t >= 0 ? breit_time_window_at(*(const BreitTimeWindow *)window, t) : NAN;
}

void breit_draw_window_times(BreitPlotJob *job)
{
    breit_axis_set_label(&job->figure->x, _("Euclidean time $t$"), "fm");
    set_up_y_axis(&job->figure->y, "$\\Theta(t)$");
    BreitSampling sampling = breit_job_span(job, 0, LAST_TIME, FALSE);
    const BreitFeature edges[] = {{BREIT_TIME_WINDOW_OPENS, BREIT_TIME_WINDOW_EDGE},
                                  {BREIT_TIME_WINDOW_CLOSES, BREIT_TIME_WINDOW_EDGE}};
    sampling.features = edges;
    sampling.n_features = G_N_ELEMENTS(edges);

    g_autofree char *line = g_strdup_printf(
        "$t_0 = %s$ fm,  $t_1 = %s$ fm,  $\\Delta = %s$ fm", G_STRINGIFY(BREIT_TIME_WINDOW_OPENS),
        G_STRINGIFY(BREIT_TIME_WINDOW_CLOSES), G_STRINGIFY(BREIT_TIME_WINDOW_EDGE));
    breit_figure_set_parameters(job->figure, line);
    for (BreitTimeWindow window = 1; window < BREIT_TIME_WINDOW_COUNT; window++) {
        g_autoptr(BreitCurve) curve = breit_curve_sample(weight_at, &window, &sampling);
        add_window(job, window, curve);
    }
}

static double share_at(double s, gconstpointer data)
{
    const BreitHvp *hvp = data;
    return s >= 0 ? breit_time_window_share(hvp->window, hvp->lepton, s) : NAN;
}

static gboolean draw_shares(BreitPlotJob *job, const BreitCase *item, gconstpointer axis,
                            G_GNUC_UNUSED GError **error)
{
    BreitHvp hvp = breit_scene_get_hvp_kernel(item->scene);
    if (!item->own && hvp.lepton == breit_scene_get_hvp_kernel(job->scene).lepton)
        return TRUE;
    for (hvp.window = 1; hvp.window < BREIT_TIME_WINDOW_COUNT; hvp.window++) {
        g_autoptr(BreitCurve) curve =
            breit_energy_axis_sample(axis, &(BreitLandmarks){0}, NULL, share_at, &hvp);
        if (item->own) {
            add_window(job, hvp.window, curve);
            continue;
        }
        BreitSeries *series =
            hvp.window == BREIT_TIME_WINDOW_SHORT
                ? breit_job_add_case(job, item, BREIT_SERIES_LINE, curve, NULL, NULL)
                : breit_job_add_part(job, item, BREIT_SERIES_LINE, curve);
        series->colour = BREIT_COLOUR_GREY;
        series->dash = item->dash ? item->dash : BREIT_DASH_DOTTED;
        series->weight = 0.8;
    }
    return TRUE;
}

void breit_draw_window_weights(BreitPlotJob *job)
{
    BreitHvp hvp = breit_scene_get_hvp_kernel(job->scene);
    hvp.window = BREIT_TIME_WINDOW_NONE;
    g_autofree char *symbol = breit_label_hvp(&hvp);
    g_autofree char *label = g_strdup_printf(_("share of $%s$"), symbol);
    set_up_y_axis(&job->figure->y, label);
    BreitEnergyAxis axis = breit_job_energy_axis(job, (BreitRange){0, LAST_ENERGY}, FALSE);

    double mass = breit_scene_get_number(job->scene, KEY_BOSON_MASS);
    if (breit_scene_get_epsilon(job->scene) != 0)
        breit_figure_add_mark(job->figure, BREIT_MARK_VERTICAL,
                              breit_energy_axis_to_x(&axis, mass * mass), "$M_{Z'}$");
    else
        breit_figure_add_mark(job->figure, BREIT_MARK_VERTICAL,
                              breit_energy_axis_to_x(&axis, BREIT_RHO_MASS * BREIT_RHO_MASS),
                              "$M_\\rho$");
    breit_job_draw_cases(job, draw_shares, &axis);
}
