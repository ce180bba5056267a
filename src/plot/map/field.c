#include "plot/map/field.h"

#include "plot/layout/geometry.h"

#include <math.h>

enum {
    LEAST_CELLS = 96,
};

static gboolean is_log_spaced(const double *values, size_t n)
{
    if (n < 3 || !(values[0] > 0))
        return FALSE;
    size_t middle = n / 2;
    double part = (double)middle / (double)(n - 1);
    BreitRange range = {values[0], values[n - 1]};
    return fabs(breit_span_fraction((BreitSpan){range, TRUE}, values[middle]) - part) <
           fabs(breit_span_fraction((BreitSpan){range, FALSE}, values[middle]) - part);
}

static double height_at(const double *heights, const BreitMapGrid *grid, size_t i, size_t j)
{
    return i < grid->nx && j < grid->ny ? heights[i * grid->ny + j] : NAN;
}

/* Continued in straight lines from the neighbours, or else their mean; NaN without any. */
static double extrapolate(const double *heights, const BreitMapGrid *grid, size_t i, size_t j)
{
    double sums[2] = {0, 0};
    int counts[2] = {0, 0};
    for (int di = -1; di <= 1; di++) {
        for (int dj = -1; dj <= 1; dj++) {
            double next = height_at(heights, grid, i + di, j + dj);
            if (isnan(next))
                continue;
            double beyond = height_at(heights, grid, i + di + di, j + dj + dj);
            gboolean sloped = !isnan(beyond);
            sums[sloped] += sloped ? 2 * next - beyond : next;
            counts[sloped]++;
        }
    }
    int best = counts[1] > 0;
    return counts[best] > 0 ? sums[best] / counts[best] : NAN;
}

static double *new_heights(BreitField *field)
{
    const BreitMapGrid *grid = field->grid;
    size_t count = grid->nx * grid->ny;
    g_autofree double *known = g_new0(double, count);
    for (size_t k = 0; k < count; k++) {
        known[k] = isfinite(grid->z[k]) ? breit_field_height_of(field, grid->z[k]) : NAN;
        field->has_gaps |= isnan(known[k]) != 0;
    }
    double *heights = g_new0(double, count);
    for (size_t k = 0; k < count; k++)
        heights[k] =
            isnan(known[k]) ? extrapolate(known, grid, k / grid->ny, k % grid->ny) : known[k];
    return heights;
}

/* The harmonic mean of the steps on both sides of a node keeps a cubic from overshooting. */
static double inner_slope(double before, double after)
{
    return before != 0 && after / before > 0 ? 2 / (1 / before + 1 / after) : 0;
}

/* At one end of the step `own`; `near` is the step beyond that end and `far` beyond the other. */
static double slope(double near, double own, double far)
{
    if (!isnan(near))
        return inner_slope(near, own);
    return isnan(far) ? own : 1.5 * own - 0.5 * inner_slope(own, far);
}

/* Parts each step between `n` values, which lie `stride` apart in both arrays. */
static void refine(const double *from, size_t n, size_t stride, size_t parts, double *to)
{
    for (size_t i = 0; i < n; i++) {
        const double *at = from + i * stride;
        to[i * parts * stride] = *at;
        if (i + 1 == n || parts == 1)
            continue;
        double step = at[stride] - *at;
        double before = i > 0 ? *at - *(at - stride) : NAN;
        double after = i + 2 < n ? at[2 * stride] - at[stride] : NAN;
        double start = slope(before, step, after) - step;
        double end = slope(after, step, before) - step;
        for (size_t k = 1; k < parts; k++) {
            double t = (double)k / (double)parts;
            to[(i * parts + k) * stride] = *at + t * (step + (1 - t) * ((1 - t) * start - t * end));
        }
    }
}

BreitField *breit_field_new(const BreitMapGrid *grid, gboolean log)
{
    BreitField *field = g_new0(BreitField, 1);
    field->grid = grid;
    field->bounds = breit_map_grid_z_bounds(grid);
    if (grid->nx < 2 || grid->ny < 2)
        return field;
    field->log = log && field->bounds.min > 0;
    field->log_x = is_log_spaced(grid->x, grid->nx);
    field->log_y = is_log_spaced(grid->y, grid->ny);
    field->u_parts = 1 + (LEAST_CELLS - 1) / (grid->nx - 1);
    field->v_parts = 1 + (LEAST_CELLS - 1) / (grid->ny - 1);
    field->nu = (grid->nx - 1) * field->u_parts + 1;
    field->nv = (grid->ny - 1) * field->v_parts + 1;

    g_autofree double *coarse = new_heights(field);
    g_autofree double *columns = g_new0(double, grid->nx * field->nv);
    field->heights = g_new0(double, field->nu * field->nv);
    for (size_t i = 0; i < grid->nx; i++)
        refine(coarse + i * grid->ny, grid->ny, 1, field->v_parts, columns + i * field->nv);
    for (size_t v = 0; v < field->nv; v++)
        refine(columns + v, grid->nx, field->nv, field->u_parts, field->heights + v);
    return field;
}

void breit_field_free(BreitField *field)
{
    g_free(field->heights);
    g_free(field);
}

static double value_at(const double *values, size_t n, gboolean log, double place)
{
    size_t i = MIN((size_t)place, n - 2);
    return breit_span_value((BreitSpan){{values[i], values[i + 1]}, log}, place - (double)i);
}

double breit_field_x(const BreitField *field, double u)
{
    return value_at(field->grid->x, field->grid->nx, field->log_x, u / (double)field->u_parts);
}

double breit_field_y(const BreitField *field, double v)
{
    return value_at(field->grid->y, field->grid->ny, field->log_y, v / (double)field->v_parts);
}

static double place_of(const double *values, size_t n, gboolean log, double value)
{
    if (n < 2 || !(value >= values[0] && value <= values[n - 1]))
        return NAN;
    size_t low = 0;
    for (size_t high = n - 1; high - low > 1;) {
        size_t middle = (low + high) / 2;
        *(values[middle] <= value ? &low : &high) = middle;
    }
    double part = breit_span_fraction((BreitSpan){{values[low], values[low + 1]}, log}, value);
    return (double)low + (part > 0 ? fmin(part, 1) : 0);
}

double breit_field_u(const BreitField *field, double x)
{
    return (double)field->u_parts * place_of(field->grid->x, field->grid->nx, field->log_x, x);
}

double breit_field_v(const BreitField *field, double y)
{
    return (double)field->v_parts * place_of(field->grid->y, field->grid->ny, field->log_y, y);
}

double breit_field_height(const BreitField *field, double u, double v)
{
    if (isnan(u) || isnan(v) || field->heights == NULL)
        return NAN;
    size_t i = MIN((size_t)u, field->nu - 2);
    size_t j = MIN((size_t)v, field->nv - 2);
    const double *left = field->heights + i * field->nv + j;
    const double *right = left + field->nv;
    u -= (double)i;
    v -= (double)j;
    return (1 - u) * ((1 - v) * left[0] + v * left[1]) + u * ((1 - v) * right[0] + v * right[1]);
}

double breit_field_height_of(const BreitField *field, double z)
{
    if (!field->log)
        return z;
    return z > 0 ? log(z) : -INFINITY;
}

double breit_field_z(const BreitField *field, double x, double y)
{
    double u = breit_field_u(field, x);
    double v = breit_field_v(field, y);
    double height = breit_field_height(field, u, v);
    if (isnan(height))
        return NAN;
    size_t i = (size_t)round(u / (double)field->u_parts);
    size_t j = (size_t)round(v / (double)field->v_parts);
    if (!isfinite(field->grid->z[i * field->grid->ny + j]))
        return NAN;
    return field->log ? exp(height) : height;
}
