/* Draws the series, and their keys in the legend. */
#include "plot/layout/layout-private.h"
#include "plot/paint/point-mask.h"

#include <math.h>

#define SHADING_OPACITY 0.17
#define BAND_OPACITY 0.26
#define THIN 0.5 /* of a curve's width */

double breit_layout_line_width(const BreitLayout *layout)
{
    return 0.13 * layout->plane.em *
           (layout->style.line_weight > 0 ? layout->style.line_weight : 1);
}

/* The colour for what lies below zero: vermilion against blue, else blue. */
static int negative_colour(const BreitSeries *series)
{
    return series->colour == 1 ? 0 : 1;
}

static void set_shading(const BreitPainter *painter, const BreitSeries *series, int colour)
{
    double opacity = series->kind == BREIT_SERIES_AREA ? SHADING_OPACITY : BAND_OPACITY;
    opacity *= painter->theme == BREIT_THEME_DARK ? 1.2 * series->opacity : series->opacity;
    breit_painter_set_colour(painter, colour, CLAMP(opacity, 0, 1));
}

static void shade_between(const BreitPainter *painter, const BreitTrace *trace, BreitRect part,
                          int colour)
{
    cairo_save(painter->cr);
    breit_painter_add_sharp(painter, part);
    cairo_clip(painter->cr);
    breit_painter_add_path(painter, trace->shading);
    set_shading(painter, trace->series, colour);
    cairo_fill(painter->cr);
    cairo_restore(painter->cr);
}

static void paint_shading(const BreitLayout *layout, const BreitPainter *painter,
                          const BreitTrace *trace)
{
    const BreitSeries *series = trace->series;
    BreitRect frame = layout->plane.frame;
    if (trace->shading->len == 0)
        return;
    if (series->kind != BREIT_SERIES_SIGNED_AREA) {
        shade_between(painter, trace, frame, series->colour);
        return;
    }
    double above = breit_plane_y(&layout->plane, 0) - frame.y;
    above = CLAMP(above, 0, frame.height);
    shade_between(painter, trace, (BreitRect){frame.x, frame.y, frame.width, above},
                  MAX(series->colour, 0));
    shade_between(painter, trace,
                  (BreitRect){frame.x, frame.y + above, frame.width, frame.height - above},
                  negative_colour(series));
}

static void add_marker(const BreitPainter *painter, const BreitSeries *series, BreitXy at,
                       double radius)
{
    if (series->kind != BREIT_SERIES_SPIKES) {
        breit_painter_add_circle(painter, at.x, at.y, radius);
        return;
    }
    cairo_move_to(painter->cr, at.x, at.y);
    cairo_line_to(painter->cr, at.x + radius, at.y + 2.5 * radius);
    cairo_line_to(painter->cr, at.x, at.y + 1.9 * radius);
    cairo_line_to(painter->cr, at.x - radius, at.y + 2.5 * radius);
    cairo_close_path(painter->cr);
}

/* A value between two gaps has no line to show it. */
static void add_lone_points(const BreitPainter *painter, const GArray *line, double radius)
{
    const BreitXy *points = (const BreitXy *)(gpointer)line->data;
    for (guint i = 0; i + 1 < line->len; i++) {
        if (isnan(points[i + 1].x) && (i == 0 || isnan(points[i - 1].x)))
            breit_painter_add_circle(painter, points[i].x, points[i].y, radius);
    }
}

static void paint_ink(const BreitLayout *layout, const BreitPainter *painter,
                      const BreitTrace *trace)
{
    cairo_t *cr = painter->cr;
    const BreitSeries *series = trace->series;
    double width = series->weight * breit_layout_line_width(layout);
    if (series->kind == BREIT_SERIES_POINTS && trace->markers->len > 0 && painter->pixels > 0 &&
        layout->map == NULL) {
        breit_painter_set_colour(painter, series->colour, 1);
        breit_painter_mask_points(painter, trace, layout->plane.frame, THIN * width);
        return;
    }
    if (width > 0) {
        gboolean is_band = series->kind == BREIT_SERIES_BAND;
        breit_painter_set_pen(painter, THIN * width, is_band ? series->dash : BREIT_DASH_SOLID,
                              series->colour);
        breit_painter_add_path(painter, trace->thin_line);
        cairo_stroke(cr);
        breit_painter_add_path(painter, trace->line);
        breit_painter_set_pen(painter, width, series->dash, series->colour);
        if (layout->map != NULL)
            breit_painter_draw_casing(painter, 0.3 * width);
        cairo_stroke(cr);
        add_lone_points(painter, trace->line, width);
    }
    for (guint i = 0; i < trace->markers->len; i++)
        add_marker(painter, series, g_array_index(trace->markers, BreitXy, i),
                   trace->marker_radius);
    if (layout->map != NULL) {
        breit_painter_set_pen(painter, 0, BREIT_DASH_SOLID, series->colour);
        breit_painter_draw_casing(painter, 0.5 * breit_layout_line_width(layout));
    }
    breit_painter_set_colour(painter, series->colour, 1);
    cairo_fill(cr);

    for (guint i = 0; i < trace->blocks->len; i++)
        breit_painter_add_sharp(painter, g_array_index(trace->blocks, BreitRect, i));
    breit_painter_set_colour(painter, series->colour, CLAMP(series->opacity, 0, 1));
    cairo_fill(cr);
}

void breit_layout_paint_series(const BreitLayout *layout, const BreitPainter *painter)
{
    const GPtrArray *traces = layout->traces;
    for (guint i = traces->len; i > 0; i--)
        paint_shading(layout, painter, traces->pdata[i - 1]);

    cairo_save(painter->cr);
    breit_painter_add_sharp(painter, layout->plane.frame);
    cairo_clip(painter->cr);
    for (guint i = traces->len; i > 0; i--)
        paint_ink(layout, painter, traces->pdata[i - 1]);
    cairo_restore(painter->cr);
}

static void paint_key_shading(const BreitPainter *painter, const BreitSeries *series, BreitRect key)
{
    if (series->kind == BREIT_SERIES_BARS)
        breit_painter_set_colour(painter, series->colour, CLAMP(series->opacity, 0, 1));
    else
        set_shading(painter, series, series->colour);
    if (series->kind == BREIT_SERIES_SIGNED_AREA) {
        key.height /= 2;
        set_shading(painter, series, MAX(series->colour, 0));
        breit_painter_add_sharp(painter, key);
        cairo_fill(painter->cr);
        key.y += key.height;
        set_shading(painter, series, negative_colour(series));
    }
    breit_painter_add_sharp(painter, key);
    cairo_fill(painter->cr);
}

static gboolean has_middle_line(const BreitCurve *curve)
{
    for (size_t i = 0; i < curve->n; i++) {
        if (isfinite(curve->y[i]))
            return TRUE;
    }
    return FALSE;
}

static void stroke_between(cairo_t *cr, double x0, double y0, double x1, double y1)
{
    cairo_move_to(cr, x0, y0);
    cairo_line_to(cr, x1, y1);
    cairo_stroke(cr);
}

static void paint_marker_key(const BreitPainter *painter, const BreitSeries *series, BreitRect key,
                             double width)
{
    gboolean is_spike = series->kind == BREIT_SERIES_SPIKES;
    BreitXy middle = {key.x + key.width / 2, key.y + key.height / 2};
    double reach = 0.65 * key.height;
    breit_painter_set_pen(painter, is_spike ? width : THIN * width, BREIT_DASH_SOLID,
                          series->colour);
    if (is_spike || series->curve->y_low != NULL)
        stroke_between(painter->cr, middle.x, middle.y - (is_spike ? 0.3 : 1) * reach, middle.x,
                       middle.y + reach);
    else if (series->curve->x_low != NULL)
        stroke_between(painter->cr, key.x, middle.y, breit_rect_right(key), middle.y);
    add_marker(painter, series, (BreitXy){middle.x, middle.y - (is_spike ? reach : 0)},
               0.27 * key.height);
    cairo_fill(painter->cr);
}

void breit_layout_paint_key(const BreitLayout *layout, const BreitPainter *painter,
                            const BreitSeries *series, BreitRect key)
{
    if (breit_map_paint_key(painter, series, key, breit_layout_line_width(layout)))
        return;
    /* A small key has a thinner line, so that it still holds a whole pattern of dashes. */
    double width = series->weight * breit_layout_line_width(layout) *
                   fmin(1, key.width / (1.85 * layout->plane.em));
    double right = breit_rect_right(key);
    BreitSeriesKind kind = series->kind;
    if (kind == BREIT_SERIES_POINTS || kind == BREIT_SERIES_SPIKES) {
        paint_marker_key(painter, series, key, width);
        return;
    }
    if (kind != BREIT_SERIES_LINE)
        paint_key_shading(painter, series, key);
    if (kind == BREIT_SERIES_BARS || width <= 0)
        return;
    if (kind == BREIT_SERIES_BAND) {
        breit_painter_set_pen(painter, THIN * width, series->dash, series->colour);
        stroke_between(painter->cr, key.x, key.y, right, key.y);
        stroke_between(painter->cr, key.x, breit_rect_bottom(key), right, breit_rect_bottom(key));
        if (!has_middle_line(series->curve))
            return;
    }
    breit_painter_set_pen(painter, width, series->dash, series->colour);
    if (kind == BREIT_SERIES_ENCLOSED) {
        cairo_rectangle(painter->cr, key.x, key.y, key.width, key.height);
        cairo_stroke(painter->cr);
        return;
    }
    gboolean on_top = kind == BREIT_SERIES_AREA || kind == BREIT_SERIES_BELOW;
    double y = key.y + key.height * (on_top ? 0 : kind == BREIT_SERIES_ABOVE ? 1 : 0.5);
    stroke_between(painter->cr, key.x, y, right, y);
}
