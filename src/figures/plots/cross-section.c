/* σ(e⁺e⁻ → π⁺π⁻): the model, the data, and either of them with the Z′. */
#include "physics/hadrons/cross-section.h"
#include "figures/parameter-line.h"
#include "figures/plots/data-case.h"
#include "figures/plots/draw.h"
#include "scene/data-sets.h"
#include "scene/key-names.h"

/* The built-in fit knows no resonance beyond this energy, in GeV. */
#define MODEL_END 3.0
#define TALLEST_PEAK 20

typedef struct {
    const BreitTable *table;
    const BreitEnergyAxis *axis;
} Data;

static double model(double s, G_GNUC_UNUSED gconstpointer data)
{
    return breit_pion_cross_section(s);
}

static double with_zprime(double s, gconstpointer data)
{
    const BreitZPrime *zprime = data;
    return breit_hvp_cross_section(&zprime->hvp, s) * (1 + breit_zprime_change(zprime, s));
}

static double to_nanobarn(const BreitTable *table, size_t row, G_GNUC_UNUSED gconstpointer data)
{
    double s = breit_table_s(table, table->x[row]);
    return s > 0 ? breit_cross_section_unit(table->y_kind, s) : NAN;
}

static BreitCurve *make_points(G_GNUC_UNUSED const BreitSampling *sampling, gpointer data,
                               G_GNUC_UNUSED GError **error)
{
    const Data *shown = data;
    return breit_curve_new_for_rows(shown->table, shown->axis, to_nanobarn, NULL, 0);
}

static void draw_data(BreitPlotJob *job, const BreitDataSet *set, const BreitEnergyAxis *axis)
{
    g_autoptr(BreitScene) key = breit_scene_copy_without_zprime(set->item->scene);
    BreitCurveRecipe recipe = {
        "data", key,         1U << BREIT_GROUP_HVP,       axis->root ? "root" : "s",
        NULL,   make_points, &(Data){set->hvp.data, axis}};
    g_autoptr(BreitCurve) points = breit_job_make_curve(job, set->item, &recipe, NULL);
    if (points)
        breit_job_add_data_set(job, set, points);
}

/* A peak that would flatten the cross section without the Z′ is left to run out of the frame. */
static gboolean is_spike(const BreitCurve *curve, const BreitZPrime *zprime)
{
    double top = 0;
    for (size_t i = 0; i < curve->n; i++)
        top = fmax(top, breit_hvp_cross_section(&zprime->hvp,
                                                breit_energy_axis_to_s(zprime->axis, curve->x[i])));
    return breit_curve_top(curve) > TALLEST_PEAK * top;
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer axis,
                          GError **error)
{
    BreitHvp hvp;
    if (!breit_scene_get_hvp(item->scene, &hvp, error))
        return FALSE;
    if (hvp.epsilon == 0 || breit_scene_compares_only_data(job->scene, item->id))
        return TRUE;

    g_auto(BreitZPrime) zprime = {0};
    if (!breit_zprime_init(&zprime, item->scene, axis, error))
        return FALSE;
    g_autoptr(BreitCurve) curve = breit_zprime_sample(&zprime, with_zprime);
    gboolean names_data = item->own && hvp.data && breit_scene_count_data_sets(job->scene) > 1;
    breit_job_add_case(job, item, BREIT_SERIES_LINE, curve,
                       hvp.data ? _("data with the $Z'$") : _("with the $Z'$"),
                       names_data && item->label ? _("with the $Z'$") : NULL)
        ->outside = breit_line_is_narrow(&zprime.boson) || is_spike(curve, &zprime);
    return TRUE;
}

static void draw_model(BreitPlotJob *job, const BreitEnergyAxis *axis)
{
    const BreitCurve *data = breit_figure_find_curve(job->figure, "data." BREIT_OWN_CURVE);
    BreitEnergyAxis cut =
        breit_energy_axis_within(axis, (BreitRange){0, data ? MODEL_END : INFINITY});
    BreitLandmarks landmarks = {0};
    breit_landmarks_add_pions(&landmarks, &cut);
    g_autoptr(BreitCurve) curve = breit_energy_axis_sample(&cut, &landmarks, NULL, model, NULL);
    gboolean alone = job->figure->series->len == 0;
    BreitSeries *series = breit_job_add_guide(
        job, "model", _("Standard Model, $\\pi^+\\pi^-$ fit"), curve,
        data ? breit_job_spare_colour(job, 0) : BREIT_COLOUR_INK, BREIT_DASH_DASHED);
    if (alone) {
        series->kind = BREIT_SERIES_AREA;
        series->dash = BREIT_DASH_SOLID;
    }
    series->outside = data && breit_model_dwarfs(curve, data);
}

static void put_data_on_top(GPtrArray *all)
{
    for (guint i = 0, placed = 0; i < all->len; i++)
        if (((const BreitSeries *)all->pdata[i])->kind == BREIT_SERIES_POINTS)
            g_ptr_array_insert(all, (int)placed++, g_ptr_array_steal_index(all, i));
}

void breit_draw_cross_section(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    breit_axis_set_label(&figure->y, "$\\sigma$", "nb");
    figure->y.include_zero = TRUE;
    figure->y.decades = 6;
    g_autoptr(GArray) sets = breit_job_read_data_sets(job);
    BreitRange common = breit_data_sets_common_range(sets, FALSE);
    BreitEnergyAxis axis = sets->len > 1 && breit_range_is_set(common)
                               ? breit_job_axis_over(job, common)
                               : breit_job_hadron_axis(job, TRUE);
    if (figure->x.log && figure->viewport.y.scale == BREIT_SCALE_DEFAULT)
        figure->y.log = axis.sampling.log_y = TRUE;

    if (breit_scene_get_epsilon(job->scene) != 0)
        breit_job_show_parameters(job, "boson", BREIT_SHOW_LINE | BREIT_SHOW_EPSILON);
    breit_job_mark_unused_range(job, &axis);
    breit_job_draw_cases(job, draw_case, &axis);
    for (guint i = 0; i < sets->len; i++)
        draw_data(job, breit_data_set_at(sets, i), &axis);
    draw_model(job, &axis);
    put_data_on_top(figure->series);
}
