#include "plot/map/map-layout.h"

#include "plot/layout/fit.h"
#include "plot/map/contour.h"

#include <glib/gi18n.h>
#include <math.h>

#define LEVEL_EMS 16     /* round levels are the ticks of an axis this long, at any size */
#define TAIL_SHARE 0.02  /* of the points, at either end of z */
#define OUTLYING 3.0     /* a tail so many times as long as the rest is a pole */
#define LEAST_SHARE 0.25 /* of the held colours that a map must still use */

enum {
    MAX_SAMPLES = 1000,
    MAX_LEVELS = 40,
};

static int compare_numbers(gconstpointer first, gconstpointer second)
{
    double a = *(const double *)first;
    double b = *(const double *)second;
    return (a > b) - (a < b);
}

/* Without the few values next to a pole, which would leave one colour to all the rest. */
static BreitBounds usual_bounds(const BreitMapGrid *grid, gboolean log)
{
    BreitBounds all = breit_map_grid_z_bounds(grid);
    size_t count = grid->nx * grid->ny;
    g_autoptr(GArray) sample = g_array_new(FALSE, FALSE, sizeof(double));
    for (size_t i = 0; i < MIN(count, MAX_SAMPLES); i++) {
        /* Steps of the golden ratio fall in with no row or column. */
        size_t index = count > MAX_SAMPLES
                           ? (size_t)(fmod((double)i * 0.618033988749895, 1) * (double)count)
                           : i;
        if (isfinite(grid->z[index]) && (!log || grid->z[index] > 0))
            g_array_append_val(sample, grid->z[index]);
    }
    if (sample->len == 0)
        return all;
    g_array_sort(sample, compare_numbers);
    guint tail = (guint)(TAIL_SHARE * sample->len);
    BreitSpan bulk = {{g_array_index(sample, double, tail),
                       g_array_index(sample, double, sample->len - 1 - tail)},
                      log};
    if (!(bulk.range.max - bulk.range.min > 1e-6 * fabs(bulk.range.max)))
        return all;
    if (breit_span_fraction(bulk, all.max) > 1 + OUTLYING)
        all.max = bulk.range.max;
    if (breit_span_fraction(bulk, log ? all.least_positive : all.min) < -OUTLYING)
        all.min = all.least_positive = bulk.range.min;
    return all;
}

static BreitSpan fit_z(const BreitFigure *figure, const GPtrArray *companions)
{
    BreitAxis axis = figure->z;
    /* A log scale has no colour for a negative value. */
    axis.log = axis.log && (axis.min > 0 || !(breit_map_grid_z_bounds(figure->map.grid).min < 0));
    BreitBounds bounds = usual_bounds(figure->map.grid, axis.log);
    const BreitMapGrid *last = figure->map.grid;
    for (guint i = 0; companions != NULL && i < companions->len; i++) {
        const BreitMapGrid *grid = ((const BreitFigure *)companions->pdata[i])->map.grid;
        if (grid != NULL && grid != last)
            breit_bounds_merge(&bounds, usual_bounds(grid, axis.log));
        last = grid;
    }
    return breit_fit_bounds(&axis, bounds);
}

/* Colours that followed the values would hide that these change. */
static BreitSpan hold_z(BreitSpan held, BreitSpan wanted, const BreitAxis *axis)
{
    BreitSpan both = {
        {fmin(held.range.min, wanted.range.min), fmax(held.range.max, wanted.range.max)},
        wanted.log};
    if (held.log != wanted.log || isfinite(axis->min) || isfinite(axis->max) ||
        breit_span_fraction(both, wanted.range.max) - breit_span_fraction(both, wanted.range.min) <
            LEAST_SHARE)
        return wanted;
    return both;
}

static GArray *choose_levels(const BreitFigure *figure, BreitSpan z)
{
    GArray *levels = g_array_new(FALSE, FALSE, sizeof(double));
    const GArray *given = figure->map.levels;
    for (guint i = 0; i < MIN(given->len, MAX_LEVELS); i++) {
        if (isfinite(g_array_index(given, double, i)))
            g_array_append_val(levels, g_array_index(given, double, i));
    }
    g_array_sort(levels, compare_numbers);
    if (given->len > 0)
        return levels;

    g_auto(BreitTicks) ticks = breit_ticks_choose(z, LEVEL_EMS, FALSE, 0);
    for (guint i = 0; i < ticks.ticks->len; i++) {
        const BreitTick *tick = &g_array_index(ticks.ticks, BreitTick, i);
        double fraction = breit_span_fraction(z, tick->value);
        /* A level at the very end would wander over the plateau that the map ends in. */
        if (tick->label[0] != '\0' && fraction > 0.005 && fraction < 0.995)
            g_array_append_val(levels, tick->value);
    }
    return levels;
}

static GArray *new_path(void)
{
    return g_array_new(FALSE, FALSE, sizeof(BreitXy));
}

BreitMapLayout *breit_map_layout_new(const BreitFigure *figure, const GPtrArray *companions,
                                     const BreitMapLayout *previous)
{
    BreitMapLayout *map = g_new0(BreitMapLayout, 1);
    map->figure = figure;
    map->z = fit_z(figure, companions);
    if (previous != NULL && g_strcmp0(previous->figure->z.label, figure->z.label) == 0)
        map->z = hold_z(previous->z, map->z, &figure->z);
    map->field = breit_field_new(figure->map.grid, map->z.log);
    breit_palette_init(&map->palette, map->z, figure->map.centre);
    map->levels = choose_levels(figure, map->z);
    map->no_answer = (BreitSeries){
        .kind = BREIT_SERIES_NO_ANSWER,
        /* Translators: a legend's name for the parts of a map where nothing can be computed. */
        .label = g_strdup(figure->map.no_answer != NULL ? figure->map.no_answer : _("no answer")),
    };
    map->traces = g_ptr_array_new();
    map->gaps = new_path();
    return map;
}

void breit_map_layout_free(BreitMapLayout *map)
{
    for (guint i = 0; i < map->traces->len; i++) {
        BreitMapTrace *trace = map->traces->pdata[i];
        if (trace->field != map->field)
            breit_field_free(trace->field);
        g_array_unref(trace->gaps);
        g_array_unref(trace->shading);
        g_array_unref(trace->contours);
        g_array_unref(trace->labels);
        g_free(trace);
    }
    g_ptr_array_unref(map->traces);
    g_array_unref(map->gaps);
    g_array_unref(map->levels);
    g_free(map->no_answer.label);
    breit_ticks_clear(&map->ticks);
    breit_field_free(map->field);
    g_free(map);
}

static void clear_contour(gpointer contour)
{
    g_array_unref(((BreitContour *)contour)->path);
}

static void clear_label(gpointer label)
{
    breit_text_unref(((BreitContourLabel *)label)->text);
}

static void add_contour(BreitMapTrace *trace, double level, const BreitPlane *plane,
                        GArray *outlines)
{
    BreitContour contour = {level, new_path()};
    breit_contour_add(trace->field, level, plane, contour.path, outlines);
    g_array_append_val(trace->contours, contour);
}

static BreitMapTrace *new_trace(const BreitMapLayout *map, const BreitSeries *series,
                                const BreitPlane *plane)
{
    gboolean is_own = series->grid == map->field->grid;
    BreitMapTrace *trace = g_new(BreitMapTrace, 1);
    *trace = (BreitMapTrace){
        .series = series,
        .field = is_own ? map->field : breit_field_new(series->grid, map->z.log),
        .gaps = is_own ? g_array_ref(map->gaps) : new_path(),
        .shading = new_path(),
        .contours = g_array_new(FALSE, FALSE, sizeof(BreitContour)),
        .labels = g_array_new(FALSE, FALSE, sizeof(BreitContourLabel)),
    };
    g_array_set_clear_func(trace->contours, clear_contour);
    g_array_set_clear_func(trace->labels, clear_label);
    if (!is_own)
        breit_contour_add_gaps(trace->field, plane, trace->gaps);
    if (series->kind == BREIT_SERIES_LEVEL_BAND) {
        add_contour(trace, series->between.min, plane, trace->shading);
        add_contour(trace, series->between.max, plane, trace->shading);
        return trace;
    }
    for (guint i = 0; i < map->levels->len; i++)
        add_contour(trace, g_array_index(map->levels, double, i), plane, NULL);
    return trace;
}

void breit_map_layout_trace(BreitMapLayout *map, const BreitViewport *viewport,
                            const BreitPlane *plane, BreitOccupancy *occupancy)
{
    breit_contour_add_gaps(map->field, plane, map->gaps);
    for (guint i = 0; i < map->figure->series->len; i++) {
        const BreitSeries *series = map->figure->series->pdata[i];
        if (series->grid != NULL && !breit_viewport_hides(viewport, series->id))
            g_ptr_array_add(map->traces, new_trace(map, series, plane));
    }
    for (guint i = 0; i < map->traces->len; i++) {
        const BreitSeries *series = ((const BreitMapTrace *)map->traces->pdata[i])->series;
        if (series->kind == BREIT_SERIES_CONTOURS && series->weight > 0)
            breit_map_label_contours(map, i, plane, occupancy);
    }
}

double breit_map_layout_read(const BreitMapLayout *map, const BreitSeries *series, BreitXy data)
{
    for (guint i = 0; i < map->traces->len; i++) {
        const BreitMapTrace *trace = map->traces->pdata[i];
        if (trace->series == series && series->kind == BREIT_SERIES_CONTOURS)
            return breit_field_z(trace->field, data.x, data.y);
    }
    return NAN;
}
