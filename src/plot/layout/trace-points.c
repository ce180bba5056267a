/* Measured points: one by one while they can be told apart, and else as the area they cover. */
#include "plot/layout/trace-points.h"

#include <math.h>

enum {
    MAX_SINGLE_POINTS = 2500,
    MAX_CELLS_A_SIDE = 1200,
};

static gboolean is_in_view(const BreitCurve *curve, size_t i, BreitRange x)
{
    if (!isfinite(curve->x[i]) || !isfinite(curve->y[i]))
        return FALSE;
    if (curve->x_low != NULL && curve->x_low[i] <= x.max && curve->x_high[i] >= x.min)
        return TRUE;
    return curve->x[i] >= x.min && curve->x[i] <= x.max;
}

static void add_whisker(GArray *path, BreitRect bounds, BreitXy from, BreitXy to)
{
    if (isnan(from.x + from.y + to.x + to.y))
        return;
    double right = breit_rect_right(bounds);
    double bottom = breit_rect_bottom(bounds);
    breit_path_add(path, CLAMP(from.x, bounds.x, right), CLAMP(from.y, bounds.y, bottom));
    breit_path_add(path, CLAMP(to.x, bounds.x, right), CLAMP(to.y, bounds.y, bottom));
    breit_path_end(path);
}

/* A limit that is missing leaves the bar one-sided. */
static double limit_or(double limit, double value)
{
    return isfinite(limit) ? limit : value;
}

static void add_single_point(BreitTrace *trace, const BreitPlane *plane, size_t i)
{
    const BreitCurve *curve = trace->series->curve;
    BreitRect bounds = breit_rect_grown(plane->frame, plane->em, plane->em);
    BreitXy at = {breit_plane_x(plane, curve->x[i]), breit_plane_y(plane, curve->y[i])};
    if (breit_rect_holds_point(bounds, at.x, at.y))
        g_array_append_val(trace->markers, at);
    if (curve->y_low != NULL)
        add_whisker(trace->thin_line, bounds,
                    (BreitXy){at.x, breit_plane_y(plane, limit_or(curve->y_low[i], curve->y[i]))},
                    (BreitXy){at.x, breit_plane_y(plane, limit_or(curve->y_high[i], curve->y[i]))});
    if (curve->x_low != NULL)
        add_whisker(trace->thin_line, bounds,
                    (BreitXy){breit_plane_x(plane, curve->x_low[i]), at.y},
                    (BreitXy){breit_plane_x(plane, curve->x_high[i]), at.y});
}

typedef struct {
    BreitRect frame;
    int columns, rows;
    guint8 *taken;      /* column by column */
    BreitRange *errors; /* the lowest and the highest end of an error bar in each column */
} Cloud;

/* breit_span_fraction() with all that is the same for each point done once. */
typedef struct {
    gboolean log;
    double origin, scale;
} Ruler;

static Ruler ruler_of(BreitSpan span)
{
    BreitRange range =
        span.log ? (BreitRange){log(span.range.min), log(span.range.max)} : span.range;
    return (Ruler){span.log, range.min, 1 / (range.max - range.min)};
}

static double fraction_on(Ruler ruler, double value)
{
    return ((ruler.log ? log(value) : value) - ruler.origin) * ruler.scale;
}

static void gather(Cloud *cloud, const BreitCurve *curve, const BreitPlane *plane)
{
    Ruler x = ruler_of(plane->x);
    Ruler y = ruler_of(plane->y);
    for (int column = 0; column < cloud->columns; column++)
        cloud->errors[column] = (BreitRange){INFINITY, -INFINITY};
    for (size_t i = 0; i < curve->n; i++) {
        double across = fraction_on(x, curve->x[i]);
        if (!(across >= 0 && across <= 1) || !isfinite(curve->y[i]))
            continue;
        int column = MIN((int)(across * cloud->columns), cloud->columns - 1);
        double down = 1 - fraction_on(y, curve->y[i]);
        if (down >= 0 && down <= 1)
            cloud->taken[column * cloud->rows + MIN((int)(down * cloud->rows), cloud->rows - 1)] =
                1;
        if (curve->y_low != NULL) {
            BreitRange *errors = &cloud->errors[column];
            errors->min = MIN(errors->min, limit_or(curve->y_low[i], curve->y[i]));
            errors->max = MAX(errors->max, limit_or(curve->y_high[i], curve->y[i]));
        }
    }
}

static void add_cloud_column(BreitTrace *trace, const Cloud *cloud, const BreitPlane *plane,
                             int column)
{
    BreitRect frame = cloud->frame;
    double width = frame.width / cloud->columns;
    double height = frame.height / cloud->rows;
    double x = frame.x + column * width;
    const guint8 *taken = cloud->taken + (size_t)column * cloud->rows;
    for (int first = 0, row = 0; row <= cloud->rows; row++) {
        if (row < cloud->rows && taken[row])
            continue;
        BreitRect run = {x, frame.y + first * height, width, (row - first) * height};
        if (row > first)
            g_array_append_val(trace->blocks, run);
        first = row + 1;
    }

    BreitRange errors = cloud->errors[column];
    if (!(errors.min < errors.max))
        return;
    double top = fmax(breit_plane_y(plane, errors.max), frame.y);
    double bottom = fmin(breit_plane_y(plane, errors.min), breit_rect_bottom(frame));
    if (top >= bottom)
        return;
    breit_path_add(trace->shading, x, top);
    breit_path_add(trace->shading, x + width, top);
    breit_path_add(trace->shading, x + width, bottom);
    breit_path_add(trace->shading, x, bottom);
    breit_path_end(trace->shading);
}

static void add_cloud(BreitTrace *trace, const BreitPlane *plane)
{
    double cell = 0.12 * plane->em;
    Cloud cloud = {
        .frame = plane->frame,
        .columns = (int)CLAMP(plane->frame.width / cell, 1, MAX_CELLS_A_SIDE),
        .rows = (int)CLAMP(plane->frame.height / cell, 1, MAX_CELLS_A_SIDE),
    };
    cloud.taken = g_new0(guint8, (size_t)cloud.columns * cloud.rows);
    cloud.errors = g_new0(BreitRange, cloud.columns);
    gather(&cloud, trace->series->curve, plane);
    for (int column = 0; column < cloud.columns; column++)
        add_cloud_column(trace, &cloud, plane, column);
    g_free(cloud.taken);
    g_free(cloud.errors);
}

void breit_trace_add_points(BreitTrace *trace, const BreitPlane *plane)
{
    const BreitCurve *curve = trace->series->curve;
    size_t count = 0;
    for (size_t i = 0; i < curve->n && count <= MAX_SINGLE_POINTS; i++)
        count += (size_t)is_in_view(curve, i, plane->x.range);
    if (count > MAX_SINGLE_POINTS) {
        add_cloud(trace, plane);
        return;
    }

    double spacing = plane->frame.width / plane->em / (double)MAX(count, 1);
    trace->marker_radius = plane->em * CLAMP(0.3 * sqrt(spacing), 0.085, 0.2);
    for (size_t i = 0; i < curve->n; i++) {
        if (is_in_view(curve, i, plane->x.range))
            add_single_point(trace, plane, i);
    }
}
