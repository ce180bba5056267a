#include "plot/layout/trace.h"

#include "plot/layout/trace-points.h"

#include <math.h>

#define COLUMN 0.02 /* ems: the points within a column this wide become one upright stroke */

/* Appends a polyline to a path. What lies outside `bounds` is pressed flat against them, which
 * leaves both the stroke and the fill within them as they were. */
typedef struct {
    GArray *path;
    BreitRect bounds;
    double column_width;
    gboolean started;
    BreitXy previous;
    BreitXy first, top, bottom, last; /* of the column that is not yet written */
} Pen;

static Pen new_pen(GArray *path, const BreitPlane *plane)
{
    return (Pen){
        .path = path,
        .bounds = breit_rect_grown(plane->frame, plane->em, plane->em),
        .column_width = COLUMN * plane->em,
        .first.x = NAN,
    };
}

static void write_point(Pen *pen, BreitXy point)
{
    if (pen->path->len > 0) {
        BreitXy last = g_array_index(pen->path, BreitXy, pen->path->len - 1);
        if (last.x == point.x && last.y == point.y)
            return;
    }
    g_array_append_val(pen->path, point);
}

static void write_column(Pen *pen)
{
    if (isnan(pen->first.x))
        return;
    gboolean falls = pen->last.y > pen->first.y;
    write_point(pen, pen->first);
    write_point(pen, falls ? pen->top : pen->bottom);
    write_point(pen, falls ? pen->bottom : pen->top);
    write_point(pen, pen->last);
    pen->first.x = NAN;
}

static void add_pressed(Pen *pen, double x, double y)
{
    BreitXy point = {CLAMP(x, pen->bounds.x, breit_rect_right(pen->bounds)),
                     CLAMP(y, pen->bounds.y, breit_rect_bottom(pen->bounds))};
    if (!(fabs(point.x - pen->first.x) < pen->column_width)) {
        write_column(pen);
        pen->first = pen->top = pen->bottom = point;
    }
    if (point.y < pen->top.y)
        pen->top = point;
    if (point.y > pen->bottom.y)
        pen->bottom = point;
    pen->last = point;
}

static void add_crossings(Pen *pen, BreitXy from, BreitXy to)
{
    BreitXy step = {to.x - from.x, to.y - from.y};
    double crossings[] = {
        (pen->bounds.x - from.x) / step.x,
        (breit_rect_right(pen->bounds) - from.x) / step.x,
        (pen->bounds.y - from.y) / step.y,
        (breit_rect_bottom(pen->bounds) - from.y) / step.y,
    };
    for (double done = 0;;) {
        double next = 1;
        for (size_t i = 0; i < G_N_ELEMENTS(crossings); i++)
            next = crossings[i] > done && crossings[i] < next ? crossings[i] : next;
        if (next == 1)
            return;
        add_pressed(pen, from.x + next * step.x, from.y + next * step.y);
        done = next;
    }
}

static void pen_to(Pen *pen, BreitXy point)
{
    if (pen->started && !(breit_rect_holds_point(pen->bounds, point.x, point.y) &&
                          breit_rect_holds_point(pen->bounds, pen->previous.x, pen->previous.y)))
        add_crossings(pen, pen->previous, point);
    add_pressed(pen, point.x, point.y);
    pen->previous = point;
    pen->started = TRUE;
}

static void pen_lift(Pen *pen)
{
    if (!pen->started)
        return;
    write_column(pen);
    breit_path_end(pen->path);
    pen->started = FALSE;
}

static gboolean has_point(const BreitPlane *plane, double x, double y)
{
    return isfinite(x) && isfinite(y) && (x > 0 || !plane->x.log);
}

static BreitXy point_of(const BreitPlane *plane, double x, double y)
{
    return (BreitXy){breit_plane_x(plane, x), breit_plane_y(plane, y)};
}

static void add_line(GArray *path, const BreitPlane *plane, const BreitCurve *curve,
                     const double *y)
{
    Pen pen = new_pen(path, plane);
    for (size_t i = 0; i < curve->n; i++) {
        if (has_point(plane, curve->x[i], y[i]))
            pen_to(&pen, point_of(plane, curve->x[i], y[i]));
        else
            pen_lift(&pen);
    }
    pen_lift(&pen);
}

/* Closes each part of the line along this y of the surface. */
static void add_area(BreitTrace *trace, const BreitPlane *plane, double base)
{
    base = CLAMP(base, plane->frame.y - plane->em, breit_rect_bottom(plane->frame) + plane->em);
    const BreitXy *points = (const BreitXy *)(gpointer)trace->line->data;
    for (guint first = 0, i = 0; i < trace->line->len; i++) {
        if (!isnan(points[i].x))
            continue;
        g_array_append_vals(trace->shading, points + first, i - first);
        breit_path_add(trace->shading, points[i - 1].x, base);
        breit_path_add(trace->shading, points[first].x, base);
        breit_path_end(trace->shading);
        first = i + 1;
    }
}

static void add_band(BreitTrace *trace, const BreitPlane *plane)
{
    const BreitCurve *curve = trace->series->curve;
    if (curve->y_low == NULL)
        return;
    Pen pen = new_pen(trace->shading, plane);
    for (size_t first = 0, i = 0; i <= curve->n; i++) {
        if (i < curve->n && has_point(plane, curve->x[i], curve->y_high[i]) &&
            isfinite(curve->y_low[i])) {
            pen_to(&pen, point_of(plane, curve->x[i], curve->y_high[i]));
            continue;
        }
        for (size_t back = i; back > first; back--)
            pen_to(&pen, point_of(plane, curve->x[back - 1], curve->y_low[back - 1]));
        pen_lift(&pen);
        first = i + 1;
    }
    add_line(trace->thin_line, plane, curve, curve->y_low);
    add_line(trace->thin_line, plane, curve, curve->y_high);
}

static void add_spikes(BreitTrace *trace, const BreitPlane *plane)
{
    const BreitCurve *curve = trace->series->curve;
    BreitRect frame = plane->frame;
    double foot = breit_plane_y(plane, 0);
    foot = CLAMP(foot, frame.y, breit_rect_bottom(frame));
    trace->marker_radius = 0.3 * plane->em;
    for (size_t i = 0; i < curve->n; i++) {
        double x = breit_plane_x(plane, curve->x[i]);
        double tip = fmax(breit_plane_y(plane, curve->y[i]), frame.y + 0.07 * frame.height);
        if (!breit_rect_holds_point(frame, x, tip) || tip >= foot)
            continue;
        /* However small its weight, the arrow shows. */
        tip = fmin(tip, foot - 3 * trace->marker_radius);
        breit_path_add(trace->line, x, foot);
        breit_path_add(trace->line, x, fmin(foot, tip + 1.5 * trace->marker_radius));
        breit_path_end(trace->line);
        breit_path_add(trace->markers, x, tip);
    }
}

BreitRect breit_trace_bar(const BreitFigure *figure, const BreitSeries *series, size_t index,
                          const BreitPlane *plane)
{
    int count = 0;
    int place = 0;
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitSeries *other = figure->series->pdata[i];
        place = other == series ? count : place;
        count += other->kind == BREIT_SERIES_BARS;
    }
    double row = figure->categories->len - 1.0 - series->curve->y[index];
    double row_height = plane->frame.height / (plane->y.range.max - plane->y.range.min);
    double thickness = fmin(0.76 * row_height / MAX(count, 1), 1.7 * plane->em);
    double zero = breit_plane_x(plane, 0);
    double end = breit_plane_x(plane, series->curve->x[index]);
    return (BreitRect){fmin(zero, end),
                       breit_plane_y(plane, row) + (place - count / 2.0) * thickness,
                       fabs(end - zero), 0.92 * thickness};
}

static void add_bars(BreitTrace *trace, const BreitFigure *figure, const BreitPlane *plane)
{
    for (size_t i = 0; i < trace->series->curve->n; i++) {
        BreitRect bar = breit_trace_bar(figure, trace->series, i, plane);
        double right = fmin(breit_rect_right(bar), breit_rect_right(plane->frame));
        if (!isfinite(bar.width) || !breit_rect_holds_point(plane->frame, plane->frame.x, bar.y))
            continue;
        bar.x = fmax(bar.x, plane->frame.x);
        bar.width = right - bar.x;
        if (bar.width > 0)
            g_array_append_val(trace->blocks, bar);
    }
}

/* Rows count from the top. */
static void add_points(BreitTrace *trace, const BreitFigure *figure, BreitPlane plane)
{
    double last_row = figure->categories->len - 1.0;
    if (figure->categories->len > 0)
        plane.y.range = (BreitRange){last_row - plane.y.range.min, last_row - plane.y.range.max};
    breit_trace_add_points(trace, &plane);
}

static GArray *new_path(void)
{
    return g_array_new(FALSE, FALSE, sizeof(BreitXy));
}

BreitTrace *breit_trace_new(const BreitFigure *figure, const BreitSeries *series,
                            const BreitPlane *plane)
{
    BreitTrace *trace = g_new(BreitTrace, 1);
    *trace = (BreitTrace){
        .series = series,
        .line = new_path(),
        .thin_line = new_path(),
        .shading = new_path(),
        .markers = new_path(),
        .blocks = g_array_new(FALSE, FALSE, sizeof(BreitRect)),
    };
    if (series->kind == BREIT_SERIES_POINTS)
        add_points(trace, figure, *plane);
    else if (series->kind == BREIT_SERIES_SPIKES)
        add_spikes(trace, plane);
    else if (series->kind == BREIT_SERIES_BARS)
        add_bars(trace, figure, plane);
    else
        add_line(trace->line, plane, series->curve, series->curve->y);

    if (series->kind == BREIT_SERIES_AREA || series->kind == BREIT_SERIES_SIGNED_AREA)
        add_area(trace, plane, breit_plane_y(plane, 0));
    if (series->kind == BREIT_SERIES_ABOVE || series->kind == BREIT_SERIES_BELOW)
        add_area(trace, plane, series->kind == BREIT_SERIES_ABOVE ? -INFINITY : INFINITY);
    if (series->kind == BREIT_SERIES_ENCLOSED)
        g_array_append_vals(trace->shading, trace->line->data, trace->line->len);
    if (series->kind == BREIT_SERIES_BAND)
        add_band(trace, plane);
    return trace;
}

void breit_trace_free(BreitTrace *trace)
{
    g_array_unref(trace->line);
    g_array_unref(trace->thin_line);
    g_array_unref(trace->shading);
    g_array_unref(trace->markers);
    g_array_unref(trace->blocks);
    g_free(trace);
}
