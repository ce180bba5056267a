/* The master integral of the Standard Model's cross section, up to each energy. */
#include "figures/hadron-case.h"
#include "figures/labels.h"
#include "figures/plots/draw.h"
#include "scene/data-sets.h"

#define POINTS 200

typedef struct {
    BreitHvp hvp;
    const BreitEnergyAxis *axis;
} Running;

/* The last point is the end of the range, even if the axis ends before it. */
static BreitCurve *make_curve(G_GNUC_UNUSED const BreitSampling *sampling, gpointer data,
                              GError **error)
{
    const Running *running = data;
    BreitHvpResult whole;
    if (!breit_hvp_standard(&running->hvp, BREIT_PLOT_TOLERANCE, &whole, error))
        return NULL;

    BreitEnergyAxis cut =
        breit_energy_axis_within(running->axis, (BreitRange){whole.sqrt_s_min, whole.sqrt_s_max});
    BreitCurve *curve = breit_curve_new_grid(&cut.sampling, POINTS, 1);
    curve->x[POINTS - 1] = fmax(curve->x[POINTS - 1],
                                breit_energy_axis_to_x(&cut, whole.sqrt_s_max * whole.sqrt_s_max));
    double energies[POINTS];
    for (size_t i = 0; i < POINTS; i++)
        energies[i] = sqrt(breit_energy_axis_to_s(&cut, curve->x[i]));
    breit_hvp_running_integral(&running->hvp, POINTS, energies, curve->y);
    return curve;
}

static BreitCurve *get_curve(BreitPlotJob *job, const BreitCase *item, const char *name,
                             Running *running, GError **error)
{
    g_autoptr(BreitScene) key = breit_scene_copy_without_zprime(item->scene);
    const BreitEnergyAxis *axis = running->axis;
    BreitCurveRecipe recipe = {
        name,       key,    1U << BREIT_GROUP_HVP, axis->root ? "root" : "s", &axis->sampling,
        make_curve, running};
    return breit_job_make_curve(job, item, &recipe, error);
}

static char *describe_total(const BreitHvp *hvp, const BreitCurve *curve)
{
    return breit_label_scaled(breit_label_anomaly(hvp->lepton), curve->y[curve->n - 1],
                              breit_hvp_exponent(hvp));
}

static void draw_model(BreitPlotJob *job, const BreitCase *item, const Running *data)
{
    BreitRange used = breit_hvp_used_range(&data->hvp);
    Running model = {{used.min, used.max, .lepton = data->hvp.lepton, .window = data->hvp.window},
                     data->axis};
    g_autoptr(BreitCurve) curve = get_curve(job, item, "model", &model, NULL);
    if (!curve)
        return;
    g_autofree char *total = describe_total(&model.hvp, curve);
    g_autofree char *label = g_strdup_printf("%s (%s)", _("$\\pi^+\\pi^-$ fit"), total);
    breit_job_add_guide(job, "model", label, curve, breit_job_spare_colour(job, 0),
                        BREIT_DASH_OF_COLOUR)
        ->outside = breit_model_dwarfs(curve, breit_figure_find_curve(job->figure, item->id));
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer axis,
                          GError **error)
{
    if (!breit_job_case_has_own_cross_section(job, item))
        return TRUE;

    Running running = {.axis = axis};
    if (!breit_scene_get_hvp(item->scene, &running.hvp, error))
        return FALSE;
    g_autoptr(BreitCurve) curve = get_curve(job, item, "running", &running, error);
    if (!curve)
        return FALSE;

    g_autofree char *total = describe_total(&running.hvp, curve);
    breit_job_add_cross_section_case(job, item, BREIT_SERIES_LINE, curve, total);
    if (item->own && running.hvp.data && breit_scene_count_data_sets(job->scene) == 1)
        draw_model(job, item, &running);
    return TRUE;
}

void breit_draw_hvp_running(BreitPlotJob *job)
{
    BreitHvp hvp = breit_scene_get_hvp_kernel(job->scene);
    breit_axis_label_hvp(&job->figure->y, &hvp, "", "", NULL);
    job->figure->y.include_zero = TRUE;
    BreitEnergyAxis axis = breit_job_hadron_axis(job, FALSE);
    if (breit_scene_get_hvp(job->scene, &hvp, NULL))
        breit_job_show_range(job, breit_hvp_used_range(&hvp));
    breit_job_show_window(job);
    breit_job_mark_unused_range(job, &axis);
    breit_job_draw_cases(job, draw_case, &axis);
}
