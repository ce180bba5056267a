/* σ(e⁺e⁻ → π⁺π⁻): the model, the data, and either of them with the Z′. */
#include "physics/hadrons/cross-section.h"
#include "figures/hadron-case.h"
#include "figures/parameter-line.h"
#include "figures/plots/draw.h"
#include "plot/text/markup.h"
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

static BreitCurve *make_points(G_GNUC_UNUSED const BreitSampling *sampling, gpointer data,
                               G_GNUC_UNUSED GError **error)
{
    const BreitTable *table = ((const Data *)data)->table;
    const BreitEnergyAxis *axis = ((const Data *)data)->axis;
    BreitCurve *curve = breit_curve_new(table->count);
    if (table->y_error)
        breit_curve_add_y_limits(curve);
    if (table->low)
        breit_curve_add_x_limits(curve);
    for (size_t i = 0; i < table->count; i++) {
        double s = breit_table_s(table, table->x[i]);
        double unit = s > 0 ? breit_cross_section_unit(table->y_kind, s) : NAN;
        curve->x[i] = breit_energy_axis_to_x(axis, s);
        curve->y[i] = unit * table->y[i];
        if (table->y_error) {
            curve->y_low[i] = curve->y[i] - unit * table->y_error[i];
            curve->y_high[i] = curve->y[i] + unit * table->y_error[i];
        }
        if (table->low) {
            curve->x_low[i] = breit_energy_axis_to_x(axis, breit_table_s(table, table->low[i]));
            curve->x_high[i] = breit_energy_axis_to_x(axis, breit_table_s(table, table->high[i]));
        }
    }
    return curve;
}

static void draw_data(BreitPlotJob *job, const BreitCase *item, const BreitTable *table,
                      const BreitEnergyAxis *axis)
{
    g_autoptr(BreitScene) key = breit_scene_copy_without_zprime(item->scene);
    BreitCurveRecipe recipe = {
        "data", key,         1U << BREIT_GROUP_HVP, axis->root ? "root" : "s",
        NULL,   make_points, &(Data){table, axis}};
    g_autoptr(BreitCurve) points = breit_job_make_curve(job, item, &recipe, NULL);
    if (!points)
        return;
    g_autofree char *file =
        g_filename_display_basename(breit_scene_get_string(item->scene, KEY_HVP_DATA));
    g_autofree char *label = breit_markup_escape(file);
    g_autofree char *id = g_strconcat("data.", item->id, NULL);
    breit_job_add_guide(job, id, label, points, item->own ? BREIT_COLOUR_INK : item->colour,
                        BREIT_DASH_SOLID)
        ->kind = BREIT_SERIES_POINTS;
}

static gboolean has_data_of_its_own(const BreitPlotJob *job, const BreitCase *item,
                                    const BreitHvp *hvp)
{
    BreitHvp own;
    if (!hvp->data || item->own)
        return hvp->data != NULL;
    if (!breit_scene_get_hvp(job->scene, &own, NULL) || !own.data)
        return TRUE;
    return own.data->count != hvp->data->count ||
           memcmp(own.data->y, hvp->data->y, own.data->count * sizeof(double)) != 0;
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
    if (has_data_of_its_own(job, item, &hvp))
        draw_data(job, item, hvp.data, axis);
    if (hvp.epsilon == 0)
        return TRUE;

    g_auto(BreitZPrime) zprime = {0};
    if (!breit_zprime_init(&zprime, item->scene, axis, error))
        return FALSE;
    g_autoptr(BreitCurve) curve = breit_zprime_sample(&zprime, with_zprime);
    breit_job_add_case(job, item, BREIT_SERIES_LINE, curve,
                       hvp.data ? _("data with the $Z'$") : _("with the $Z'$"), NULL)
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
    BreitEnergyAxis axis = breit_job_hadron_axis(job, TRUE);
    if (figure->x.log && figure->viewport.y.scale == BREIT_SCALE_DEFAULT)
        figure->y.log = axis.sampling.log_y = TRUE;

    if (breit_scene_get_epsilon(job->scene) != 0)
        breit_job_show_parameters(job, "boson", BREIT_SHOW_LINE | BREIT_SHOW_EPSILON);
    breit_job_mark_unused_range(job, &axis);
    breit_job_draw_cases(job, draw_case, &axis);
    draw_model(job, &axis);
    put_data_on_top(figure->series);
}
