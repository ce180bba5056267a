#include "figures/figure-checks.h"

#include "plot/text/markup.h"
#include "scene/file/builtin.h"
#include "scene/quantities.h"

void assign(BreitScene *scene, const char *assignment)
{
    g_autoptr(GError) error = NULL;
    breit_scene_assign(scene, assignment, &error);
    g_assert_no_error(error);
}

BreitScene *load_scene(const char *name, ...)
{
    g_autoptr(GError) error = NULL;
    BreitScene *scene = breit_builtin_scene_load(name, NULL, &error);
    g_assert_no_error(error);
    va_list assignments;
    va_start(assignments, name);
    for (const char *next; (next = va_arg(assignments, const char *));)
        assign(scene, next);
    va_end(assignments);
    return scene;
}

BreitFigure *build_plot(const char *name, const BreitScene *scene)
{
    g_autoptr(GError) problem = NULL;
    const BreitPlot *plot = breit_scene_find_plot(scene, name, &problem);
    g_assert_no_error(problem);
    BreitFigure *figure = breit_plot_build(plot, scene, NULL, NULL, &problem);
    g_assert_no_error(problem);
    return figure;
}

const BreitSeries *find_series(const BreitFigure *figure, const char *id)
{
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitSeries *series = figure->series->pdata[i];
        if (g_strcmp0(series->id, id) == 0)
            return series;
    }
    g_error("The figure has no series %s", id);
}

const BreitCurve *find_curve(const BreitFigure *figure, const char *id)
{
    return find_series(figure, id)->curve;
}

double quantity_at(const BreitScene *scene, const char *name, double s)
{
    g_autoptr(GError) error = NULL;
    BreitQuery query = {breit_scene_get_string(scene, "view.line"), s,
                        .tolerance = BREIT_TOLERANCE_PRECISE};
    BreitResult result;
    breit_quantity_evaluate(breit_quantity_find(name, NULL), scene, &query, &result, &error);
    g_assert_no_error(error);
    return result.estimate.value;
}

double quantity(const BreitScene *scene, const char *name)
{
    return quantity_at(scene, name, 0);
}

double curve_max(const BreitCurve *curve)
{
    double highest = -INFINITY;
    for (size_t i = 0; i < curve->n; i++)
        highest = fmax(highest, curve->y[i]);
    return highest;
}

double curve_area(const BreitCurve *curve, gboolean squared)
{
    double area = 0;
    for (size_t i = 1; i < curve->n; i++) {
        double step = curve->x[i] - curve->x[i - 1];
        if (squared)
            step *= curve->x[i] + curve->x[i - 1];
        area += step * (curve->y[i] + curve->y[i - 1]) / 2;
    }
    return area;
}

static void assert_readable(const char *markup, const char *context)
{
    if (!markup)
        return;
    g_autofree char *text = breit_markup_to_text(markup);
    if (g_regex_match_simple("\\b(nan|inf)\\b|\\\\[a-z]", text, G_REGEX_CASELESS, 0))
        g_error("%s: the figure says “%s”", context, text);
}

static size_t count_values(const BreitSeries *series, const char *context)
{
    const BreitCurve *curve = series->curve;
    size_t count = 0;
    for (size_t i = 0; i < curve->n; i++) {
        if (!isfinite(curve->x[i]) || isinf(curve->y[i]))
            g_error("%s: point %zu of %s is not finite", context, i, series->id);
        if (isfinite(curve->y[i]) || (curve->y_high && isfinite(curve->y_high[i])) ||
            series->kind == BREIT_SERIES_SPIKES)
            count++;
    }
    return count;
}

void assert_presentable(BreitFigure *figure, const char *context)
{
    size_t values = 0;
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitSeries *series = figure->series->pdata[i];
        assert_readable(series->label, context);
        values += count_values(series, context);
    }
    for (guint i = 0; i < figure->categories->len; i++)
        assert_readable(figure->categories->pdata[i], context);
    const char *texts[] = {figure->title, figure->parameters, figure->note, figure->x.label,
                           figure->y.label};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_readable(texts[i], context);
    if (values == 0 && figure->strokes->len == 0 && !figure->map.grid && !figure->note)
        g_error("%s: the figure is blank", context);

    g_autoptr(BreitLayout) layout =
        breit_layout_new(figure, NULL, &(BreitPlotStyle){0}, 480, 320, NULL);
    if (breit_figure_has_axes(figure) && !(breit_range_is_set(breit_layout_get_x(layout).range) &&
                                           breit_range_is_set(breit_layout_get_y(layout).range)))
        g_error("%s: an axis has no range", context);
}
