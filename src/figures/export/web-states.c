#include "figures/export/web-states.h"

#include "figures/export/web-sliders.h"
#include "figures/plot-settings.h"
#include "plot/layout/hold.h"
#include "plot/web/drawing.h"
#include "plot/web/fragments.h"
#include "scene/setting.h"

#include <math.h>

struct BreitWebOpening {
    const BreitView *view;
    GPtrArray *plots;
    GPtrArray *layouts;
    BreitFigureCache *cache;
};

BreitWebOpening *breit_web_opening_new(const BreitExport *request, const BreitScene *scene,
                                       GCancellable *cancellable, GError **problem)
{
    g_autoptr(BreitWebOpening) opening = g_new(BreitWebOpening, 1);
    *opening = (BreitWebOpening){
        .view = breit_view_of_scene(scene),
        .plots = breit_export_list_plots(request, scene),
        .layouts = g_ptr_array_new_with_free_func((GDestroyNotify)breit_layout_free),
        .cache = breit_figure_cache_new(),
    };
    if (request->view && !request->plot)
        opening->view = request->view;
    g_autoptr(GPtrArray) figures =
        breit_plots_build(opening->plots, scene, opening->cache, cancellable, problem);
    if (!figures)
        return NULL;
    for (guint i = 0; i < figures->len; i++)
        g_ptr_array_add(opening->layouts,
                        breit_web_layout_new(figures->pdata[i], &request->output.style));
    return g_steal_pointer(&opening);
}

void breit_web_opening_free(BreitWebOpening *opening)
{
    g_ptr_array_unref(opening->plots);
    g_ptr_array_unref(opening->layouts);
    breit_figure_cache_unref(opening->cache);
    g_free(opening);
}

static gboolean reaches_beyond(BreitSpan held, BreitSpan own)
{
    return breit_span_fraction(held, own.range.min) > 0.002 ||
           breit_span_fraction(held, own.range.max) < 0.998;
}

/* As a presentation holds its axes: a change must be seen. */
static char *draw_held(const BreitPlot *plot, const BreitScene *scene, BreitFigure *figure,
                       const BreitLayout *opening, GCancellable *cancellable)
{
    const BreitFigure *first = breit_layout_get_figure(opening);
    if (!breit_figure_has_axes(figure) || !breit_figure_has_axes(first) ||
        g_strcmp0(first->x.label, figure->x.label) != 0 ||
        g_strcmp0(first->y.label, figure->y.label) != 0)
        return breit_web_draw(figure, NULL, opening);

    BreitAxes start = {breit_layout_get_x(opening), breit_layout_get_y(opening)};
    BreitAxes held = breit_axes_hold(start, figure, &figure->viewport, BREIT_HOLD_STEADY);
    g_autoptr(BreitFigure) shown = breit_figure_ref(figure);
    if (isfinite(figure->x.min + figure->x.max) &&
        reaches_beyond(held.x, breit_fit(figure, &figure->viewport, NULL).x)) {
        g_autoptr(BreitScene) wider = breit_scene_copy(scene);
        BreitViewport sampled = figure->viewport;
        sampled.x = breit_span_to_viewport(held.x);
        breit_scene_set_viewport(wider, plot->name, &sampled);
        breit_figure_unref(shown);
        shown = breit_plot_build(plot, wider, NULL, cancellable, NULL);
        if (!shown)
            return NULL;
        held = breit_axes_hold(start, shown, &shown->viewport, BREIT_HOLD_STEADY);
    }
    BreitViewport viewport = {breit_span_to_viewport(held.x), breit_span_to_viewport(held.y),
                              figure->viewport.hidden};
    return breit_web_draw(shown, &viewport, opening);
}

static char *write_readouts(const BreitView *view, const BreitScene *scene)
{
    g_autoptr(GPtrArray) readouts =
        g_ptr_array_new_with_free_func((GDestroyNotify)breit_readout_free);
    GString *html = g_string_new(NULL);
    view->read_out(scene, readouts);
    for (guint i = 0; i < readouts->len; i++) {
        const BreitReadout *readout = readouts->pdata[i];
        g_string_append(html, BREIT_SHARE "<span");
        if (readout->state != BREIT_READOUT_PLAIN)
            g_string_append(html, readout->state == BREIT_READOUT_PASSED ? " class='passed'"
                                                                         : " class='failed'");
        g_string_append(html, " title='");
        breit_html_append_text(html, readout->tooltip);
        g_string_append(html, "'>" BREIT_END);
        breit_html_append_markup(html, readout->markup);
        g_string_append(html, "</span> ");
    }
    return g_string_free(html, FALSE);
}

static char *write_value(const BreitScene *scene, const char *path)
{
    g_autofree char *text = breit_setting_get_text(scene, path);
    GString *html = g_string_new(NULL);
    breit_html_append_text(html, text);
    return g_string_free(html, FALSE);
}

static double count_new_points(const BreitFigure *figure, const BreitFigure *first)
{
    double count = 0;
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitSeries *series = figure->series->pdata[i];
        const BreitMapGrid *before =
            i < first->series->len ? ((const BreitSeries *)first->series->pdata[i])->grid : NULL;
        if (series->kind != BREIT_SERIES_CONTOURS)
            continue;
        size_t points = series->grid->nx * series->grid->ny;
        if (!before || before->nx * before->ny != points ||
            memcmp(before->z, series->grid->z, points * sizeof *before->z) != 0)
            count += (double)points;
    }
    return count;
}

GStrv breit_web_state_new(const BreitWebOpening *opening, const BreitScene *scene,
                          const GArray *stops, GCancellable *cancellable, double *new_points)
{
    g_autoptr(GPtrArray) figures =
        breit_plots_build(opening->plots, scene, opening->cache, cancellable, NULL);
    if (!figures)
        return NULL;
    g_auto(GStrv) slots = g_new0(char *, figures->len + stops->len + 2);
    for (guint i = 0; i < figures->len; i++) {
        const BreitLayout *layout = opening->layouts->pdata[i];
        slots[i] =
            draw_held(opening->plots->pdata[i], scene, figures->pdata[i], layout, cancellable);
        if (!slots[i])
            return NULL;
        *new_points += count_new_points(figures->pdata[i], breit_layout_get_figure(layout));
    }
    slots[figures->len] = write_readouts(opening->view, scene);
    for (guint i = 0; i < stops->len; i++)
        slots[figures->len + 1 + i] = write_value(scene, g_array_index(stops, BreitStops, i).path);
    return g_steal_pointer(&slots);
}
