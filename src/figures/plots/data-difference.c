/* Each measured cross section relative to a chosen one. */
#include "figures/plots/data-case.h"
#include "figures/plots/draw.h"
#include "physics/hadrons/data-ratio.h"

#define PER_CENT 100

/* The y axis reaches this many times as far as the points do that are not among the farthest. */
#define HEADROOM 1.7
#define INLYING 0.9

typedef struct {
    const BreitTable *table, *reference;
    const BreitEnergyAxis *axis;
} Pair;

static double inverse_expected(const BreitTable *table, size_t row, gconstpointer reference)
{
    double expected = breit_data_expected(table, row, reference);
    return expected > 0 ? PER_CENT / expected : NAN;
}

static BreitCurve *make_points(G_GNUC_UNUSED const BreitSampling *sampling, gpointer data,
                               G_GNUC_UNUSED GError **error)
{
    const Pair *pair = data;
    return breit_curve_new_for_rows(pair->table, pair->axis, inverse_expected, pair->reference,
                                    -PER_CENT);
}

static BreitCurve *get_points(BreitPlotJob *job, const BreitDataSet *set,
                              const BreitDataSet *reference, const BreitEnergyAxis *axis)
{
    g_autoptr(BreitScene) key = breit_scene_copy_without_zprime(job->scene);
    g_autofree char *variant =
        g_strdup_printf("%d %s", axis->root, reference ? reference->item->id : "");
    BreitCurveRecipe recipe = {
        .name = "points",
        .scene = key,
        .groups = 1U << BREIT_GROUP_HVP | 1U << BREIT_GROUP_COMPARISON,
        .variant = variant,
        .make = make_points,
        .data = &(Pair){set->hvp.data, reference ? reference->hvp.data : NULL, axis},
    };
    return breit_job_make_curve(job, set->item, &recipe, NULL);
}

/* Against itself, the reference is its errors about zero. */
static void add_error_band(BreitPlotJob *job, const BreitDataSet *reference, const BreitCurve *rows)
{
    if (!rows->y_low)
        return;
    g_autoptr(BreitCurve) band = breit_curve_new_from(rows->x, rows->y, rows->n);
    breit_curve_add_y_limits(band);
    for (size_t i = 0; i < rows->n; i++) {
        band->y[i] = NAN;
        band->y_low[i] = rows->y_low[i];
        band->y_high[i] = rows->y_high[i];
    }
    BreitSeries *series = breit_job_add_data_set(job, reference, band);
    series->kind = BREIT_SERIES_BAND;
    series->weight = 0;
}

static int compare_numbers(gconstpointer a, gconstpointer b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Where σ is small its errors are tens of per cent, and would flatten all the rest. */
static void fit_y_axis(BreitFigure *figure, const BreitSampling *shown)
{
    g_autoptr(GArray) sizes = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint k = 0; k < figure->series->len; k++) {
        const BreitCurve *curve = ((const BreitSeries *)figure->series->pdata[k])->curve;
        for (size_t i = 0; i < curve->n; i += 1 + curve->n / 1000) {
            double size = fabs(curve->y[i]);
            if (isfinite(size) && curve->x[i] >= shown->from && curve->x[i] <= shown->to)
                g_array_append_val(sizes, size);
        }
    }
    if (sizes->len == 0)
        return;
    g_array_sort(sizes, compare_numbers);
    double reach = HEADROOM * g_array_index(sizes, double, (guint)(INLYING * sizes->len));
    figure->y.max = breit_round_up(fmax(reach, 0.1));
    figure->y.min = -figure->y.max;
}

void breit_draw_data_difference(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    g_autoptr(GArray) sets = breit_job_read_data_sets(job);
    BreitRange common = breit_data_sets_common_range(sets, TRUE);
    BreitEnergyAxis axis = breit_range_is_set(common) ? breit_job_axis_over(job, common)
                                                      : breit_job_hadron_axis(job, TRUE);
    if (!breit_job_check_common_range(job, sets, common))
        return;

    const BreitDataSet *reference = breit_job_find_reference(job, sets);
    g_autofree char *title = g_strdup_printf(_("Difference from %s"),
                                             reference ? reference->name : _("$\\pi^+\\pi^-$ fit"));
    breit_figure_set_title(figure, title);
    breit_axis_set_label(&figure->y, "$\\sigma/\\sigma_{\\rm ref} - 1$", "%");
    breit_figure_add_mark(figure, BREIT_MARK_HORIZONTAL, 0, NULL);

    for (guint i = 0; i < sets->len; i++) {
        const BreitDataSet *set = breit_data_set_at(sets, i);
        g_autoptr(BreitCurve) points =
            set != reference ? get_points(job, set, reference, &axis) : NULL;
        if (points)
            breit_job_add_data_set(job, set, points);
    }
    fit_y_axis(figure, &axis.sampling);
    g_autoptr(BreitCurve) own = reference ? get_points(job, reference, reference, &axis) : NULL;
    if (own)
        add_error_band(job, reference, own);
}
