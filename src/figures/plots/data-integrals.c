/* The master integral of each measured cross section over the energies that they share. */
#include "figures/plots/data-case.h"
#include "figures/plots/draw.h"
#include "plot/text/markup.h"

/* Of the span of the error bars, on each side. */
#define MARGIN 0.25

/* One point, for the cache: x is the integral, y_low its uncorrelated and y_high its correlated
 * error. */
static BreitCurve *integrate(G_GNUC_UNUSED const BreitSampling *sampling, gpointer hvp,
                             GError **error)
{
    BreitHvpResult result;
    if (!breit_hvp_standard(hvp, BREIT_PLOT_TOLERANCE, &result, error))
        return NULL;
    BreitCurve *point = breit_curve_new_from(&result.amu.value, &result.amu.value, 1);
    breit_curve_add_y_limits(point);
    point->y_low[0] = result.uncorrelated_error;
    point->y_high[0] = result.correlated_error;
    return point;
}

/* The errors take a pass over every row, so they outlast a drag of the Z′. */
static BreitCurve *get_integral(BreitPlotJob *job, const BreitCase *item, BreitHvp *hvp,
                                GError **error)
{
    g_autoptr(BreitScene) key = breit_scene_copy_without_zprime(item->scene);
    g_autofree char *variant =
        g_strdup_printf("%a %a %d %d", hvp->sqrt_s_min, hvp->sqrt_s_max, hvp->lepton, hvp->window);
    BreitCurveRecipe recipe = {.name = hvp->data ? "data" : "model",
                               .scene = key,
                               .groups = 1U << BREIT_GROUP_HVP,
                               .variant = variant,
                               .make = integrate,
                               .data = hvp};
    return breit_job_make_curve(job, item, &recipe, error);
}

/* "$370.05 \pm 0.78 \pm 4.90$" in the axis's power of ten, and what the number includes. */
static char *describe(const BreitHvp *hvp, const BreitCurve *point, int exponent)
{
    const double numbers[] = {point->x[0], point->y_low[0], point->y_high[0]};
    double unit = pow(10, exponent), size = fabs(numbers[0]) / unit;
    GString *text = g_string_new("$");
    for (size_t i = 0; i < G_N_ELEMENTS(numbers) && (i == 0 || numbers[i] > 0); i++) {
        char digits[G_ASCII_DTOSTR_BUF_SIZE];
        g_ascii_formatd(digits, sizeof digits, size >= 1 && size < 1e6 ? "%.2f" : "%.3g",
                        numbers[i] / unit);
        g_string_append_printf(text, "%s%s", i > 0 ? " \\pm " : "", digits);
    }
    g_string_append_c(text, '$');
    if (!hvp->data || hvp->data->y_kind == BREIT_TABLE_Y_FORM_FACTOR)
        g_string_append_printf(text, ", %s", _("vacuum polarization not removed"));
    return g_string_free(text, FALSE);
}

/* The same points with each kind of error bar. */
typedef struct {
    BreitCurve *uncorrelated, *correlated;
} Points;

static void put_point(BreitCurve *curve, guint row, double value, double error)
{
    curve->x[row] = value;
    curve->y[row] = row;
    curve->x_low[row] = value - error;
    curve->x_high[row] = value + error;
}

static void add_row(BreitPlotJob *job, const BreitCase *item, BreitHvp hvp, const char *name,
                    gboolean is_reference, const Points *points)
{
    BreitFigure *figure = job->figure;
    guint row = breit_figure_add_category(figure, name);
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitCurve) point = get_integral(job, item, &hvp, &error);
    double value = point ? point->x[0] : NAN, correlated = point ? point->y_high[0] : NAN;
    put_point(points->uncorrelated, row, value, point ? point->y_low[0] : NAN);
    put_point(points->correlated, row, value, correlated);

    g_autofree char *remark = point ? describe(&hvp, point, figure->x.exponent) : NULL;
    breit_figure_set_row_remark(figure, row, remark ? remark : _("no answer"));
    if (point && is_reference && correlated > 0)
        breit_figure_add_mark(figure, BREIT_MARK_VERTICAL, value - correlated, NULL)->to =
            value + correlated;
}

static BreitCurve *new_points(guint count)
{
    BreitCurve *curve = breit_curve_new(count);
    breit_curve_add_x_limits(curve);
    return curve;
}

static void add_points(BreitPlotJob *job, const char *id, const char *kind, BreitCurve *curve,
                       double weight)
{
    BreitSeries *series =
        breit_job_add_guide(job, id, NULL, curve, BREIT_COLOUR_INK, BREIT_DASH_SOLID);
    g_autofree char *name = g_strdup_printf("%s: %s", job->figure->x.label, kind);
    series->name = breit_markup_to_text(name);
    series->kind = BREIT_SERIES_POINTS;
    series->weight = weight;
}

static void fit_x_axis(BreitAxis *axis, BreitCurve *points)
{
    BreitBounds bounds = breit_curve_x_bounds(points);
    double margin = fmax(MARGIN * (bounds.max - bounds.min), 1e-3 * fabs(bounds.max));
    if (bounds.min <= bounds.max && margin > 0) {
        axis->min = bounds.min - margin;
        axis->max = bounds.max + margin;
    }
}

void breit_draw_data_integrals(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    g_autoptr(GArray) sets = breit_job_read_data_sets(job);
    BreitRange common = breit_data_sets_common_range(sets, TRUE);
    if (!breit_job_check_common_range(job, sets, common))
        return;

    BreitHvp hvp = breit_scene_get_hvp_kernel(job->scene);
    hvp.sqrt_s_min = common.min;
    hvp.sqrt_s_max = common.max;
    hvp.with_data_errors = TRUE;
    breit_axis_label_hvp(&figure->x, &hvp, "", "", NULL);
    g_autofree char *from = breit_markup_number(common.min, 4);
    g_autofree char *to = breit_markup_number(common.max, 4);
    g_autofree char *title = g_strdup_printf(_("Integrals from $%s$ to $%s$ GeV"), from, to);
    breit_figure_set_title(figure, title);
    breit_job_show_window(job);
    breit_job_add_parameter(job, _("errors: uncorrelated (thick), correlated (thin)"));

    const BreitDataSet *reference = breit_job_find_reference(job, sets);
    g_autoptr(BreitCurve) uncorrelated = new_points(sets->len + !reference);
    g_autoptr(BreitCurve) correlated = new_points(sets->len + !reference);
    const Points points = {uncorrelated, correlated};
    if (!reference)
        add_row(job, breit_job_case(job, 0), hvp, _("$\\pi^+\\pi^-$ fit"), TRUE, &points);
    for (guint i = 0; i < sets->len; i++) {
        const BreitDataSet *set = breit_data_set_at(sets, i);
        hvp.data = set->hvp.data;
        add_row(job, set->item, hvp, set->name, set == reference, &points);
    }
    add_points(job, "uncorrelated", _("uncorrelated"), uncorrelated, 3.2);
    add_points(job, "correlated", _("correlated"), correlated, 1.1);
    fit_x_axis(&figure->x, correlated);
}
