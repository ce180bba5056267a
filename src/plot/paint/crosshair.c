#include "plot/paint/crosshair.h"

#include "plot/layout/layout-private.h"
#include "plot/text/markup.h"

#include <math.h>

enum {
    MAX_READINGS = 6,
};

typedef struct {
    const BreitSeries *series;
    BreitXy at;      /* on the surface */
    double distance; /* from the crosshair */
    char *value;     /* markup */
} Reading;

static void clear_reading(gpointer reading)
{
    g_free(((Reading *)reading)->value);
}

/* With as many digits as it takes to tell neighbouring pixels apart. */
static char *number_on(BreitSpan span, double value)
{
    double depth = log10(fabs(value) / (span.range.max - span.range.min));
    return breit_markup_number(value, 4 + (int)fmin(fmax(depth, 0), 12));
}

static char *with_unit(const char *math, const BreitAxis *axis)
{
    return g_strdup_printf("$%s$%s%s", math, axis->unit != NULL ? " " : "",
                           axis->unit != NULL ? axis->unit : "");
}

static char *equation(const BreitAxis *axis, const char *name, BreitSpan span, double value)
{
    g_autofree char *number = number_on(span, value);
    g_autofree char *quantity = with_unit(number, axis);
    return g_strdup_printf("%s = %s", axis->label != NULL ? axis->label : name, quantity);
}

/* The nearest measured point, with its error; NULL if none is near. */
static char *read_point(const BreitPlane *plane, const BreitCurve *curve, double *x, double *y)
{
    size_t nearest = curve->n;
    double least = INFINITY;
    for (size_t i = 0; i < curve->n; i++) {
        if (fabs(curve->x[i] - *x) < least && isfinite(curve->y[i])) {
            least = fabs(curve->x[i] - *x);
            nearest = i;
        }
    }
    if (nearest == curve->n ||
        fabs(breit_plane_x(plane, curve->x[nearest]) - breit_plane_x(plane, *x)) > plane->em)
        return NULL;
    *x = curve->x[nearest];
    *y = curve->y[nearest];
    g_autofree char *number = number_on(plane->y, *y);
    double error = curve->y_low != NULL ? (curve->y_high[nearest] - curve->y_low[nearest]) / 2 : 0;
    if (!(error > 0))
        return g_steal_pointer(&number);
    g_autofree char *spread = breit_markup_number(error, 2);
    return g_strdup_printf("%s \\pm %s", number, spread);
}

/* Interpolated as the line is drawn: straight on the axes that are shown. */
static double value_on_line(const BreitPlane *plane, const BreitCurve *curve, const double *y,
                            double x)
{
    for (size_t i = 0; y != NULL && i + 1 < curve->n; i++) {
        if (!(curve->x[i] <= x && x <= curve->x[i + 1] && curve->x[i] < curve->x[i + 1]))
            continue;
        BreitSpan across = {{curve->x[i], curve->x[i + 1]}, plane->x.log && curve->x[i] > 0};
        double part = breit_span_fraction(across, x);
        if (plane->y.log && y[i] > 0 && y[i + 1] > 0)
            return y[i] * pow(y[i + 1] / y[i], part);
        return y[i] + part * (y[i + 1] - y[i]);
    }
    return NAN;
}

static char *read_band(const BreitPlane *plane, const BreitCurve *curve, double x, double *y)
{
    double low = value_on_line(plane, curve, curve->y_low, x);
    double high = value_on_line(plane, curve, curve->y_high, x);
    if (!isfinite(low + high))
        return NULL;
    *y = high;
    g_autofree char *from = number_on(plane->y, low);
    g_autofree char *to = number_on(plane->y, high);
    return g_strdup_printf("%s\\;\\ldots\\;{%s}", from, to);
}

static char *read_series(const BreitPlane *plane, const BreitSeries *series, double *x, double *y)
{
    if (series->kind == BREIT_SERIES_POINTS)
        return read_point(plane, series->curve, x, y);
    if (series->kind == BREIT_SERIES_BAND)
        return read_band(plane, series->curve, *x, y);
    if (series->kind == BREIT_SERIES_SPIKES)
        return NULL;
    *y = value_on_line(plane, series->curve, series->curve->y, *x);
    return isfinite(*y) ? number_on(plane->y, *y) : NULL;
}

static void drop_farthest(GArray *readings)
{
    guint farthest = 0;
    for (guint i = 1; i < readings->len; i++) {
        if (g_array_index(readings, Reading, i).distance >
            g_array_index(readings, Reading, farthest).distance)
            farthest = i;
    }
    g_array_remove_index(readings, farthest);
}

/* The other grids' values at the crosshair. */
static void read_map(const BreitLayout *layout, BreitXy at, BreitXy data, GArray *readings)
{
    const BreitFigure *figure = layout->figure;
    for (guint i = 0; i < figure->series->len && readings->len < MAX_READINGS; i++) {
        const BreitSeries *series = figure->series->pdata[i];
        double z = breit_map_layout_read(layout->map, series, data);
        if (isnan(z) || series->grid == figure->map.grid)
            continue;
        g_autofree char *number = number_on(layout->map->z, z);
        Reading reading = {series, at, 0, with_unit(number, &figure->z)};
        g_array_append_val(readings, reading);
    }
}

/* Of the series nearest to the crosshair, in the legend's order. */
static GArray *take_readings(const BreitLayout *layout, BreitXy at, BreitXy data)
{
    GArray *readings = g_array_new(FALSE, FALSE, sizeof(Reading));
    g_array_set_clear_func(readings, clear_reading);
    if (layout->map != NULL) {
        read_map(layout, at, data, readings);
        return readings;
    }
    for (guint i = 0; i < layout->traces->len; i++) {
        Reading reading = {.series = ((const BreitTrace *)layout->traces->pdata[i])->series};
        double x = data.x;
        double y = NAN;
        g_autofree char *math = read_series(&layout->plane, reading.series, &x, &y);
        if (math == NULL)
            continue;
        breit_layout_to_surface(layout, x, y, &reading.at.x, &reading.at.y);
        reading.distance = fabs(reading.at.y - at.y);
        reading.value = with_unit(math, &layout->figure->y);
        g_array_append_val(readings, reading);
        if (readings->len > MAX_READINGS)
            drop_farthest(readings);
    }
    return readings;
}

static gboolean applies(const BreitLayout *layout, BreitXy at)
{
    return breit_figure_has_axes(layout->figure) && layout->figure->categories->len == 0 &&
           breit_rect_holds_point(layout->plane.frame, at.x, at.y);
}

/* Where the crosshair itself is. The readings of curves stand in for its y. */
static char *position_markup(const BreitLayout *layout, BreitXy data, const GArray *readings,
                             const char *separator)
{
    g_autofree char *x = equation(&layout->figure->x, "$x$", layout->plane.x, data.x);
    g_autofree char *y = equation(&layout->figure->y, "$y$", layout->plane.y, data.y);
    if (layout->map == NULL)
        return readings->len == 0 ? g_strconcat(x, separator, y, NULL) : g_steal_pointer(&x);
    double value = breit_field_z(layout->map->field, data.x, data.y);
    g_autofree char *z = isnan(value) ? g_strdup(layout->map->no_answer.label)
                                      : equation(&layout->figure->z, "$z$", layout->map->z, value);
    gboolean on_grid = isfinite(breit_field_u(layout->map->field, data.x) +
                                breit_field_v(layout->map->field, data.y));
    return g_strjoin(separator, x, y, on_grid ? z : NULL, NULL);
}

char *breit_crosshair_describe(const BreitLayout *layout, BreitXy at)
{
    if (!applies(layout, at))
        return NULL;
    BreitXy data;
    breit_layout_to_data(layout, at.x, at.y, &data.x, &data.y);
    g_autoptr(GArray) readings = take_readings(layout, at, data);
    g_autofree char *position = position_markup(layout, data, readings, "; ");
    g_autoptr(GString) markup = g_string_new(position);
    for (guint i = 0; i < readings->len; i++) {
        const Reading *reading = &g_array_index(readings, Reading, i);
        const char *name =
            reading->series->label != NULL ? reading->series->label : layout->figure->y.label;
        g_string_append_printf(markup, "; %s: %s", name != NULL ? name : "$y$", reading->value);
    }
    return breit_markup_to_text(markup->str);
}

static void draw_hairs(const BreitLayout *layout, const BreitPainter *painter, BreitXy at,
                       const GArray *readings)
{
    BreitRect frame = layout->plane.frame;
    double em = layout->plane.em;
    breit_painter_add_rule(painter, at.x, frame.y, at.x, breit_rect_bottom(frame), 0.04 * em);
    breit_painter_add_rule(painter, frame.x, at.y, breit_rect_right(frame), at.y, 0.04 * em);
    breit_painter_set_colour(painter, BREIT_COLOUR_GREY, 0.5);
    cairo_fill(painter->cr);
    for (guint i = readings->len; i > 0 && layout->map == NULL; i--) {
        const Reading *reading = &g_array_index(readings, Reading, i - 1);
        if (!breit_rect_holds_point(frame, reading->at.x, reading->at.y))
            continue;
        breit_painter_add_circle(painter, reading->at.x, reading->at.y, 0.24 * em);
        breit_painter_set_colour(painter, BREIT_COLOUR_PAPER, 1);
        cairo_fill_preserve(painter->cr);
        breit_painter_set_pen(painter, 0.11 * em, BREIT_DASH_SOLID, reading->series->colour);
        cairo_stroke(painter->cr);
    }
}

/* Beside the crosshair, on the side that has room. */
static BreitRect card_rect(const BreitLayout *layout, BreitXy at, double width, double height)
{
    double gap = layout->plane.em;
    BreitRect frame = layout->plane.frame;
    BreitRect card = {at.x + gap, at.y - gap - height, width, height};
    if (breit_rect_right(card) > breit_rect_right(frame))
        card.x = at.x - gap - width;
    if (card.y < frame.y)
        card.y = at.y + gap;
    return breit_rect_moved_into(card, breit_rect_grown(layout->page, -2, -2));
}

static void draw_card(const BreitLayout *layout, const BreitPainter *painter, BreitXy at,
                      const char *position, const GArray *readings)
{
    double size = 0.9 * layout->plane.em;
    double padding = 0.45 * size;
    double indent = 2.2 * size;
    BreitLabelFormat format = {.size = size, .max_width = 0.8 * layout->page.width, .max_lines = 3};
    g_autoptr(BreitLabel) heading = breit_label_new(position, &format);
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func((GDestroyNotify)breit_label_free);
    double width = heading->rect.width;
    for (guint i = 0; i < readings->len; i++) {
        BreitLabel *row = breit_label_new_line(g_array_index(readings, Reading, i).value, size);
        width = fmax(width, indent + row->rect.width);
        g_ptr_array_add(rows, row);
    }

    double pitch = 1.3 * size;
    BreitRect card = card_rect(layout, at, width + 2 * padding,
                               heading->rect.height + rows->len * pitch + 1.4 * padding);
    breit_painter_draw_card(painter, card, layout->plane.em);
    breit_label_place(heading, card.x + padding, card.y + 0.7 * padding, 0, 0);
    breit_label_draw(heading, painter);
    for (guint i = 0; i < rows->len; i++) {
        double bottom = breit_rect_bottom(heading->rect) + (i + 1) * pitch;
        breit_layout_paint_key(
            layout, painter, g_array_index(readings, Reading, i).series,
            (BreitRect){heading->rect.x, bottom - 0.85 * size, 0.8 * indent, 0.65 * size});
        breit_label_place(rows->pdata[i], heading->rect.x + indent, bottom, 0, 1);
        breit_label_draw(rows->pdata[i], painter);
    }
}

void breit_crosshair_draw(const BreitLayout *layout, BreitXy at, cairo_t *cr)
{
    if (!applies(layout, at))
        return;
    BreitXy data;
    breit_layout_to_data(layout, at.x, at.y, &data.x, &data.y);
    g_autoptr(GArray) readings = take_readings(layout, at, data);
    g_autofree char *position = position_markup(layout, data, readings, "\n");

    cairo_save(cr);
    BreitPainter painter = breit_painter_new(cr, layout->style.theme);
    draw_hairs(layout, &painter, at, readings);
    draw_card(layout, &painter, at, position, readings);
    cairo_restore(cr);
}
