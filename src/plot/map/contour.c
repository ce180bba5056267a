/* Marching squares on a lattice with a rim of nodes that lie below every level, so that each line
 * closes, if need be along the rim. */
#include "plot/map/contour.h"

#include <math.h>

#define TOLERANCE 0.008 /* ems */
#define FLAT 1e-9       /* a smaller relative spread is rounding noise */

enum {
    MAX_CROSSINGS = 24, /* of the whole lattice by one level; more is noise */
    STRAIGHTENING_ROUNDS = 24,
    LEAST_STRAIGHTENED = 12,
};

typedef struct {
    const double *heights;
    int nu, nv;
    double level;
} Lattice;

typedef struct {
    int u, v;
} Node;

/* Where a line passes between two nodes. */
typedef struct {
    Node high, low;
    double part; /* of the way from the high node to the low one */
    gboolean on_rim;
} Crossing;

static double height(const Lattice *lattice, Node node)
{
    if (node.u < 0 || node.v < 0 || node.u >= lattice->nu || node.v >= lattice->nv)
        return NAN;
    return lattice->heights[node.u * lattice->nv + node.v];
}

static Crossing cross(const Lattice *lattice, Node high, Node low)
{
    double top = height(lattice, high);
    double part = (top - lattice->level) / (top - height(lattice, low));
    return (Crossing){high, low, isnan(part) ? 0 : part, isnan(part) != 0};
}

static Crossing next_crossing(const Lattice *lattice, Node high, Node low)
{
    Node way = {low.v - high.v, high.u - low.u};
    Node after_high = {high.u + way.u, high.v + way.v};
    Node after_low = {low.u + way.u, low.v + way.v};
    gboolean high_goes_on = height(lattice, after_high) >= lattice->level;
    gboolean low_ends = height(lattice, after_low) >= lattice->level;
    /* At a saddle, the middle of the cell decides. */
    if (low_ends && !high_goes_on)
        low_ends = height(lattice, high) + height(lattice, low) + height(lattice, after_high) +
                       height(lattice, after_low) >=
                   4 * lattice->level;
    if (low_ends)
        return cross(lattice, after_low, low);
    return high_goes_on ? cross(lattice, after_high, after_low) : cross(lattice, high, after_high);
}

static gboolean leads_up(Crossing crossing)
{
    return crossing.low.v > crossing.high.v;
}

/* Of arrays of Crossing. Each loop passes above some high node, and is found from there. */
static GPtrArray *find_loops(const Lattice *lattice)
{
    GPtrArray *loops = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autofree guint8 *passed = g_new0(guint8, (size_t)lattice->nu * lattice->nv);
    for (int u = 0; u < lattice->nu; u++) {
        const double *column = lattice->heights + (size_t)u * lattice->nv;
        for (int v = 0; v < lattice->nv; v++) {
            if (!(column[v] >= lattice->level) ||
                (v + 1 < lattice->nv && column[v + 1] >= lattice->level) ||
                passed[u * lattice->nv + v])
                continue;
            GArray *loop = g_array_new(FALSE, FALSE, sizeof(Crossing));
            Crossing at = cross(lattice, (Node){u, v}, (Node){u, v + 1});
            while (!leads_up(at) || !passed[at.high.u * lattice->nv + at.high.v]++) {
                g_array_append_val(loop, at);
                at = next_crossing(lattice, at.high, at.low);
            }
            g_ptr_array_add(loops, loop);
        }
    }
    return loops;
}

static Crossing *crossing_at(const GArray *loop, guint index)
{
    return &g_array_index(loop, Crossing, index % MAX(loop->len, 1));
}

static BreitXy place_of(const Crossing *crossing)
{
    return (BreitXy){crossing->high.u + crossing->part * (crossing->low.u - crossing->high.u),
                     crossing->high.v + crossing->part * (crossing->low.v - crossing->high.v)};
}

/* `scale` turns the loop's nodes into the field's. Without `closed`, the rim leaves gaps. */
static void add_loop(GArray *path, const GArray *loop, gboolean closed, const BreitField *field,
                     BreitXy scale, const BreitPlane *plane)
{
    guint first = 0;
    while (first < loop->len && !crossing_at(loop, first)->on_rim)
        first++;
    g_autoptr(BreitCurve) curve = breit_curve_new(loop->len + 1);
    for (guint i = 0; i < curve->n; i++) {
        const Crossing *crossing = crossing_at(loop, first + i);
        if (crossing->on_rim && !closed)
            continue;
        BreitXy place = place_of(crossing);
        curve->x[i] = breit_field_x(field, scale.x * place.x);
        curve->y[i] = breit_field_y(field, scale.y * place.y);
        /* An outline must not break where it leaves a log axis. */
        if (plane->x.log)
            curve->x[i] = fmax(curve->x[i], G_MINDOUBLE);
    }
    BreitSeries series = {.kind = BREIT_SERIES_LINE, .curve = curve};
    g_autoptr(BreitTrace) dense = breit_trace_new(NULL, &series, plane);
    breit_path_add_simplified(path, dense->line, TOLERANCE * plane->em);
}

static gboolean is_noise(const BreitField *field, double level, const GPtrArray *loops)
{
    BreitBounds z = field->bounds;
    size_t crossings = 0;
    for (guint i = 0; i < loops->len; i++)
        crossings += ((const GArray *)loops->pdata[i])->len;
    return crossings > MAX_CROSSINGS * MAX(field->nu, field->nv) ||
           (level > z.min && z.max - z.min <= FLAT * fabs(z.max));
}

void breit_contour_add(const BreitField *field, double level, const BreitPlane *plane,
                       GArray *lines, GArray *outlines)
{
    if (field->heights == NULL || !(level < field->bounds.max))
        return;
    gboolean is_below_all = level <= field->bounds.min;
    Lattice lattice = {field->heights, (int)field->nu, (int)field->nv,
                       is_below_all ? -INFINITY : breit_field_height_of(field, level)};
    g_autoptr(GPtrArray) loops = find_loops(&lattice);
    if (is_noise(field, level, loops))
        return;
    for (guint i = 0; i < loops->len; i++) {
        if (lines != NULL)
            add_loop(lines, loops->pdata[i], FALSE, field, (BreitXy){1, 1}, plane);
        if (outlines != NULL)
            add_loop(outlines, loops->pdata[i], TRUE, field, (BreitXy){1, 1}, plane);
    }
}

/* All that is known of an edge is between which nodes it passes. Sliding each crossing towards the
 * line through its neighbours turns the staircase into a smooth line. */
static void straighten(GArray *loop)
{
    for (guint i = 0; i < STRAIGHTENING_ROUNDS * loop->len; i++) {
        const Crossing *before = crossing_at(loop, i);
        Crossing *crossing = crossing_at(loop, i + 1);
        const Crossing *after = crossing_at(loop, i + 2);
        if (before->on_rim || crossing->on_rim || after->on_rim)
            continue;
        BreitXy from = place_of(before);
        BreitXy to = place_of(after);
        BreitXy normal = {to.y - from.y, from.x - to.x};
        Node high = crossing->high;
        double part =
            (normal.x * (from.x - high.u) + normal.y * (from.y - high.v)) /
            (normal.x * (crossing->low.u - high.u) + normal.y * (crossing->low.v - high.v));
        if (isfinite(part))
            crossing->part = CLAMP(part, 0.05, 0.95);
    }
}

void breit_contour_add_gaps(const BreitField *field, const BreitPlane *plane, GArray *outlines)
{
    const BreitMapGrid *grid = field->grid;
    if (!field->has_gaps)
        return;
    g_autofree double *lacking = g_new0(double, grid->nx * grid->ny);
    for (size_t i = 0; i < grid->nx * grid->ny; i++)
        lacking[i] = !isfinite(grid->z[i]);
    g_autoptr(GPtrArray) loops = find_loops(&(Lattice){lacking, (int)grid->nx, (int)grid->ny, 0.5});
    for (guint i = 0; i < loops->len; i++) {
        GArray *loop = loops->pdata[i];
        /* A small loop would shrink out of sight. */
        if (loop->len >= LEAST_STRAIGHTENED)
            straighten(loop);
        add_loop(outlines, loop, TRUE, field,
                 (BreitXy){(double)field->u_parts, (double)field->v_parts}, plane);
    }
}
