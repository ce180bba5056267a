#include "plot/figure.h"

#include <math.h>

/* Seven hues and eight patterns have no common factor, so 56 pairs pass before one repeats. */
BreitDash breit_dash_resolve(BreitDash dash, int colour)
{
    int index = dash == BREIT_DASH_OF_COLOUR ? MAX(colour, 0) : (int)dash - BREIT_DASH_SOLID;
    return (BreitDash)(BREIT_DASH_SOLID + index % BREIT_DASH_LONG_SHORT);
}

static void free_series(gpointer data)
{
    BreitSeries *series = data;
    g_free(series->id);
    g_free(series->label);
    g_free(series->name);
    g_free(series->group);
    breit_curve_unref(series->curve);
    g_clear_pointer(&series->grid, breit_map_grid_unref);
    g_free(series);
}

static void free_mark(gpointer data)
{
    BreitMark *mark = data;
    g_free(mark->label);
    g_free(mark->id);
    g_free(mark);
}

static void free_annotation(gpointer data)
{
    BreitAnnotation *annotation = data;
    g_free(annotation->id);
    g_free(annotation->label);
    g_free(annotation);
}

static void free_stroke(gpointer data)
{
    BreitStroke *stroke = data;
    g_free(stroke->label);
    g_free(stroke);
}

static void clear_axis(BreitAxis *axis)
{
    g_free(axis->label);
    g_free(axis->unit);
    g_free(axis->name);
    g_free(axis->caption);
}

static void clear_figure(gpointer data)
{
    BreitFigure *figure = data;
    g_free(figure->title);
    g_free(figure->parameters);
    g_free(figure->note);
    clear_axis(&figure->x);
    clear_axis(&figure->y);
    clear_axis(&figure->z);
    g_clear_pointer(&figure->map.grid, breit_map_grid_unref);
    g_array_unref(figure->map.levels);
    g_free(figure->map.no_answer);
    g_ptr_array_unref(figure->series);
    g_ptr_array_unref(figure->marks);
    g_ptr_array_unref(figure->annotations);
    g_ptr_array_unref(figure->categories);
    g_ptr_array_unref(figure->row_remarks);
    g_ptr_array_unref(figure->strokes);
    g_free(figure->dot.key);
    g_free(figure->dot.suffix);
    g_free(figure->dot.y_key);
    g_free(figure->dot.y_suffix);
    breit_viewport_clear(&figure->viewport);
}

BreitFigure *breit_figure_new(void)
{
    BreitFigure *figure = g_atomic_rc_box_new0(BreitFigure);
    figure->x = figure->y = figure->z = (BreitAxis){.min = NAN, .max = NAN};
    figure->map.centre = NAN;
    figure->map.levels = g_array_new(FALSE, FALSE, sizeof(double));
    figure->series = g_ptr_array_new_with_free_func(free_series);
    figure->marks = g_ptr_array_new_with_free_func(free_mark);
    figure->annotations = g_ptr_array_new_with_free_func(free_annotation);
    figure->categories = g_ptr_array_new_with_free_func(g_free);
    figure->row_remarks = g_ptr_array_new_with_free_func(g_free);
    figure->strokes = g_ptr_array_new_with_free_func(free_stroke);
    figure->drawing_aspect = 1.5;
    return figure;
}

BreitFigure *breit_figure_ref(BreitFigure *figure)
{
    return g_atomic_rc_box_acquire(figure);
}

void breit_figure_unref(BreitFigure *figure)
{
    g_atomic_rc_box_release_full(figure, clear_figure);
}

static void replace_string(char **field, const char *text)
{
    char *copy = g_strdup(text);
    g_free(*field);
    *field = copy;
}

void breit_figure_set_title(BreitFigure *figure, const char *title)
{
    replace_string(&figure->title, title);
}

void breit_figure_set_parameters(BreitFigure *figure, const char *parameters)
{
    replace_string(&figure->parameters, parameters);
}

void breit_figure_set_note(BreitFigure *figure, const char *note)
{
    replace_string(&figure->note, note);
}

void breit_figure_set_dot(BreitFigure *figure, double x, double y, const char *key,
                          const char *suffix)
{
    figure->dot.shown = isfinite(x) && isfinite(y);
    figure->dot.x = x;
    figure->dot.y = y;
    replace_string(&figure->dot.key, key);
    replace_string(&figure->dot.suffix, suffix);
}

void breit_figure_set_dot_y_key(BreitFigure *figure, const char *key, const char *suffix)
{
    replace_string(&figure->dot.y_key, key);
    replace_string(&figure->dot.y_suffix, suffix);
}

void breit_axis_set_label(BreitAxis *axis, const char *label, const char *unit)
{
    replace_string(&axis->label, label);
    replace_string(&axis->unit, unit);
}

BreitSeries *breit_figure_add_series(BreitFigure *figure, BreitSeriesKind kind, const char *id,
                                     const char *label, BreitCurve *curve)
{
    BreitSeries *series = g_new(BreitSeries, 1);
    *series = (BreitSeries){
        .kind = kind,
        .id = g_strdup(id),
        .label = g_strdup(label),
        .curve = breit_curve_ref(curve),
        .colour = (int)figure->series->len,
        .weight = 1,
        .opacity = 1,
    };
    g_ptr_array_add(figure->series, series);
    return series;
}

BreitSeries *breit_figure_add_contours(BreitFigure *figure, const char *id, const char *label,
                                       BreitMapGrid *grid)
{
    g_autoptr(BreitCurve) empty = breit_curve_new(0);
    BreitSeries *series = breit_figure_add_series(figure, BREIT_SERIES_CONTOURS, id, label, empty);
    series->grid = breit_map_grid_ref(grid);
    return series;
}

BreitSeries *breit_figure_set_map(BreitFigure *figure, const char *id, const char *label,
                                  BreitMapGrid *grid)
{
    BreitSeries *series = breit_figure_add_contours(figure, id, label, grid);
    series->colour = BREIT_COLOUR_INK;
    g_clear_pointer(&figure->map.grid, breit_map_grid_unref);
    figure->map.grid = breit_map_grid_ref(grid);
    return series;
}

BreitSeries *breit_figure_add_level_band(BreitFigure *figure, const char *id, const char *label,
                                         BreitMapGrid *grid, double from, double to)
{
    BreitSeries *series = breit_figure_add_contours(figure, id, label, grid);
    series->kind = BREIT_SERIES_LEVEL_BAND;
    series->between = (BreitRange){fmin(from, to), fmax(from, to)};
    return series;
}

BreitMark *breit_figure_add_mark(BreitFigure *figure, BreitMarkDirection direction, double at,
                                 const char *label)
{
    BreitMark *mark = g_new(BreitMark, 1);
    *mark = (BreitMark){
        .direction = direction,
        .from = at,
        .to = at,
        .label = g_strdup(label),
        .colour = BREIT_COLOUR_GREY,
    };
    g_ptr_array_add(figure->marks, mark);
    return mark;
}

BreitStroke *breit_figure_add_stroke(BreitFigure *figure, BreitStrokeKind kind, double x0,
                                     double y0, double x1, double y1, const char *label)
{
    BreitStroke *stroke = g_new(BreitStroke, 1);
    *stroke = (BreitStroke){
        .kind = kind,
        .x0 = x0,
        .y0 = y0,
        .x1 = x1,
        .y1 = y1,
        .colour = BREIT_COLOUR_INK,
        .label = g_strdup(label),
    };
    g_ptr_array_add(figure->strokes, stroke);
    return stroke;
}

void breit_figure_add_annotation(BreitFigure *figure, const BreitAnnotation *annotation)
{
    BreitAnnotation *copy = g_memdup2(annotation, sizeof *annotation);
    copy->id = g_strdup(annotation->id);
    copy->label = g_strdup(annotation->label);
    g_ptr_array_add(figure->annotations, copy);
}

guint breit_figure_add_category(BreitFigure *figure, const char *label)
{
    g_ptr_array_add(figure->categories, g_strdup(label));
    g_ptr_array_add(figure->row_remarks, NULL);
    return figure->categories->len - 1;
}

void breit_figure_set_row_remark(BreitFigure *figure, guint row, const char *remark)
{
    g_return_if_fail(row < figure->row_remarks->len);
    g_free(figure->row_remarks->pdata[row]);
    figure->row_remarks->pdata[row] = g_strdup(remark);
}

gboolean breit_figure_has_axes(const BreitFigure *figure)
{
    return figure->strokes->len == 0 && (figure->series->len > 0 || figure->note == NULL);
}

BreitSeries *breit_figure_find_series(const BreitFigure *figure, const char *id)
{
    BreitSeries *found = NULL;
    for (guint i = 0; i < figure->series->len; i++) {
        BreitSeries *series = figure->series->pdata[i];
        if (g_strcmp0(series->id, id) == 0 && (!found || (!found->label && series->label)))
            found = series;
    }
    return found;
}
