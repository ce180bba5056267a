#include "plot/layout/occupancy.h"

#include <math.h>

enum {
    COLUMNS = 96,
    ROWS = 64,
    CURVE = 1,
    SHADING = 2,
};

struct BreitOccupancy {
    BreitRect frame;
    guint8 cells[ROWS][COLUMNS];
    gboolean summed;
    BreitCover sums[ROWS + 1][COLUMNS + 1]; /* over all cells above and to the left */
};

/* From the first up to, not including, the second. */
typedef struct {
    int left, right, top, bottom;
} Cells;

BreitOccupancy *breit_occupancy_new(BreitRect frame)
{
    BreitOccupancy *occupancy = g_new0(BreitOccupancy, 1);
    occupancy->frame = frame;
    return occupancy;
}

void breit_occupancy_free(BreitOccupancy *occupancy)
{
    g_free(occupancy);
}

static BreitXy to_cells(const BreitOccupancy *occupancy, double x, double y)
{
    BreitRect frame = occupancy->frame;
    return (BreitXy){(x - frame.x) / frame.width * COLUMNS, (y - frame.y) / frame.height * ROWS};
}

static int bounded(double cell, int count)
{
    return cell > 0 ? (int)MIN(cell, count) : 0;
}

static Cells cells_between(BreitXy start, BreitXy end)
{
    return (Cells){bounded(start.x, COLUMNS), bounded(end.x + 1, COLUMNS), bounded(start.y, ROWS),
                   bounded(end.y + 1, ROWS)};
}

static Cells cells_of(const BreitOccupancy *occupancy, BreitRect rect)
{
    return cells_between(to_cells(occupancy, rect.x, rect.y),
                         to_cells(occupancy, breit_rect_right(rect), breit_rect_bottom(rect)));
}

static void mark(BreitOccupancy *occupancy, Cells cells, guint8 kind)
{
    for (int row = cells.top; row < cells.bottom; row++) {
        for (int column = cells.left; column < cells.right; column++)
            occupancy->cells[row][column] |= kind;
    }
    occupancy->summed = FALSE;
}

void breit_occupancy_add_solid(BreitOccupancy *occupancy, BreitRect rect)
{
    mark(occupancy, cells_of(occupancy, rect), CURVE);
}

void breit_occupancy_add_shading(BreitOccupancy *occupancy, BreitRect rect)
{
    mark(occupancy, cells_of(occupancy, rect), SHADING);
}

typedef void (*Visit)(gpointer data, BreitXy cell);

/* Visits points along a path, less than a cell apart. */
static void walk(const BreitOccupancy *occupancy, const GArray *path, Visit visit, gpointer data)
{
    const BreitXy *points = (const BreitXy *)(gpointer)path->data;
    for (guint i = 0; i + 1 < path->len; i++) {
        if (isnan(points[i].x))
            continue;
        BreitXy next = isnan(points[i + 1].x) ? points[i] : points[i + 1];
        BreitXy from = to_cells(occupancy, points[i].x, points[i].y);
        BreitXy to = to_cells(occupancy, next.x, next.y);
        int steps = 1 + bounded(1.5 * MAX(fabs(to.x - from.x), fabs(to.y - from.y)), 4 * COLUMNS);
        for (int step = 0; step < steps; step++) {
            double part = (double)step / steps;
            visit(data,
                  (BreitXy){from.x + part * (to.x - from.x), from.y + part * (to.y - from.y)});
        }
    }
}

static void mark_curve(gpointer occupancy, BreitXy cell)
{
    mark(occupancy, cells_between(cell, cell), CURVE);
}

static void widen_column(gpointer data, BreitXy cell)
{
    BreitRange *columns = data;
    if (cell.x >= 0 && cell.x < COLUMNS) {
        BreitRange *rows = &columns[(int)cell.x];
        *rows = (BreitRange){MIN(rows->min, cell.y), MAX(rows->max, cell.y)};
    }
}

static void add_shaded_path(BreitOccupancy *occupancy, const GArray *path)
{
    BreitRange columns[COLUMNS];
    for (int column = 0; column < COLUMNS; column++)
        columns[column] = (BreitRange){INFINITY, -INFINITY};
    walk(occupancy, path, widen_column, columns);
    for (int column = 0; column < COLUMNS; column++) {
        BreitXy top = {column, columns[column].min};
        mark(occupancy, cells_between(top, (BreitXy){column, columns[column].max}), SHADING);
    }
}

void breit_occupancy_add_trace(BreitOccupancy *occupancy, const BreitTrace *trace)
{
    walk(occupancy, trace->line, mark_curve, occupancy);
    walk(occupancy, trace->thin_line, mark_curve, occupancy);
    if (trace->shading->len > 0)
        add_shaded_path(occupancy, trace->shading);
    for (guint i = 0; i < trace->markers->len; i++) {
        BreitXy at = g_array_index(trace->markers, BreitXy, i);
        double radius = trace->marker_radius;
        breit_occupancy_add_solid(occupancy,
                                  breit_rect_grown((BreitRect){at.x, at.y, 0, 0}, radius, radius));
    }
    for (guint i = 0; i < trace->blocks->len; i++)
        breit_occupancy_add_solid(occupancy, g_array_index(trace->blocks, BreitRect, i));
}

static void sum_up(BreitOccupancy *occupancy)
{
    for (int row = 0; row < ROWS; row++) {
        BreitCover in_row = {0, 0};
        for (int column = 0; column < COLUMNS; column++) {
            in_row.curves += (occupancy->cells[row][column] & CURVE) != 0;
            in_row.shading += (occupancy->cells[row][column] & SHADING) != 0;
            BreitCover above = occupancy->sums[row][column + 1];
            occupancy->sums[row + 1][column + 1] =
                (BreitCover){above.curves + in_row.curves, above.shading + in_row.shading};
        }
    }
    occupancy->summed = TRUE;
}

BreitCover breit_occupancy_cover(BreitOccupancy *occupancy, BreitRect rect)
{
    if (!occupancy->summed)
        sum_up(occupancy);
    Cells cells = cells_of(occupancy, rect);
    BreitCover all = occupancy->sums[cells.bottom][cells.right];
    BreitCover above = occupancy->sums[cells.top][cells.right];
    BreitCover before = occupancy->sums[cells.bottom][cells.left];
    BreitCover both = occupancy->sums[cells.top][cells.left];
    return (BreitCover){all.curves - above.curves - before.curves + both.curves,
                        all.shading - above.shading - before.shading + both.shading};
}

double breit_cover_cost(BreitCover cover)
{
    return 50.0 * cover.curves + sqrt(cover.shading);
}
