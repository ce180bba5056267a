/* The master integral of the Standard Model's cross section, up to each energy. */
#include "figures/hadron-case.h"
#include "figures/labels.h"
#include "figures/plots/draw.h"
#include "plot/text/markup.h"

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

static char *describe_total(const BreitCurve *curve)
{
    return breit_label_scaled("a_\\mu", curve->y[curve->n - 1], BREIT_HVP_EXPONENT);
}

static void draw_model(BreitPlotJob *job, const BreitCase *item, const Running *data)
{
    BreitRange used = breit_hvp_used_range(&data->hvp);
    Running model = {{.sqrt_s_min = used.min, .sqrt_s_max = used.max}, data->axis};
    g_autoptr(BreitCurve) curve = get_curve(job, item, "model", &model, NULL);
    if (!curve)
        return;
    g_autofree char *total = describe_total(curve);
    g_autofree char *label = g_strdup_printf("%s (%s)", _("$\\pi^+\\pi^-$ fit"), total);
    breit_job_add_guide(job, "model", label, curve, breit_job_spare_colour(job, 0),
                        BREIT_DASH_OF_COLOUR)
        ->outside = breit_model_dwarfs(curve, breit_figure_find_curve(job->figure, item->id));
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer axis,
                          GError **error)
{
    g_autoptr(BreitScene) own = breit_scene_copy_without_zprime(job->scene);
    g_autoptr(BreitScene) other = breit_scene_copy_without_zprime(item->scene);
    if (!item->own && breit_scene_equal_in(own, other, 1U << BREIT_GROUP_HVP))
        return TRUE;

    Running running = {.axis = axis};
    if (!breit_scene_get_hvp(item->scene, &running.hvp, error))
        return FALSE;
    g_autoptr(BreitCurve) curve = get_curve(job, item, "running", &running, error);
    if (!curve)
        return FALSE;

    /* The scene's label describes its Z′, which has no part in this curve. */
    BreitCase plain = *item;
    if (item->own)
        plain.label = NULL;
    g_autofree char *total = describe_total(curve);
    breit_job_add_case(job, &plain, BREIT_SERIES_LINE, curve,
                       running.hvp.data ? _("data") : _("$\\pi^+\\pi^-$ fit"), total);
    if (item->own && running.hvp.data)
        draw_model(job, item, &running);
    return TRUE;
}

static void show_range(BreitPlotJob *job)
{
    BreitHvp hvp;
    if (!breit_scene_get_hvp(job->scene, &hvp, NULL))
        return;
    BreitRange used = breit_hvp_used_range(&hvp);
    g_autofree char *from = breit_markup_number(used.min, 4);
    g_autofree char *to = breit_markup_number(used.max, 4);
    g_autofree char *line = g_strdup_printf(_("integrated from $%s$ to $%s$ GeV"), from, to);
    breit_figure_set_parameters(job->figure, line);
}

void breit_draw_hvp_running(BreitPlotJob *job)
{
    BreitAxis *y = &job->figure->y;
    breit_axis_set_label(y, "$a_\\mu^{\\rm HVP}$", NULL);
    y->exponent = BREIT_HVP_EXPONENT;
    y->include_zero = TRUE;
    BreitEnergyAxis axis = breit_job_hadron_axis(job, FALSE);
    show_range(job);
    breit_job_mark_unused_range(job, &axis);
    breit_job_draw_cases(job, draw_case, &axis);
}
