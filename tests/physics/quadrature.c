#include "quadrature.h"

#include <float.h>
#include <gsl/gsl_integration.h>
#include <math.h>

#define MOST_NODES 18
static const size_t NODE_COUNTS[ORDER_COUNT] = {14, MOST_NODES};

/* In the logarithm. A function with its singularities at Im = π is then right to 1e-12 or so. */
#define LONGEST_PANEL 5.0L

/* Rounding noise never settles, so these bound the work. */
#define MOST_HALVINGS 12
#define MOST_SPLITS 200

typedef enum {
    PANEL_ROOT, /* distance = scale · u², for u from 0 to 1 */
    PANEL_LOG,  /* distance = scale · exp(length · u) */
    PANEL_TAIL, /* distance = scale/u² */
} PanelKind;

typedef struct {
    PanelKind kind;
    Point centre;
    long double direction, scale, length;
    int halvings;

    Node nodes[ORDER_COUNT][MOST_NODES];
    long double sum[ORDER_COUNT], moment[ORDER_COUNT], modulus, noise;
} Panel;

typedef struct {
    Integrand f;
    gconstpointer data;
    GArray *panels;
} Work;

BreitEstimate precise_rounded(Precise estimate)
{
    return (BreitEstimate){(double)estimate.value,
                           (double)(estimate.error + 16 * DBL_EPSILON * fabsl(estimate.value))};
}

Mark *range_mark(Range *range, Point at, long double finest)
{
    size_t i = 0;
    while (i < range->mark_count && point_difference(range->marks[i].at, at) < 0)
        i++;
    Mark *mark = &range->marks[i];
    if (i < range->mark_count && point_difference(mark->at, at) == 0) {
        mark->finest = fminl(mark->finest, finest);
        return mark;
    }
    g_assert_cmpuint(range->mark_count, <, MOST_MARKS);
    memmove(mark + 1, mark, (range->mark_count++ - i) * sizeof *mark);
    *mark = (Mark){at, finest, FALSE};
    return mark;
}

static long double clear_radius(const Range *range, const Mark *mark)
{
    long double radius = mark->finest;
    if (mark > range->marks)
        radius = fminl(radius, point_difference(mark->at, mark[-1].at) / 4);
    if (mark + 1 < range->marks + range->mark_count)
        radius = fminl(radius, point_difference(mark[1].at, mark->at) / 4);
    return radius;
}

long double range_cut_hole(Range *range, Point at)
{
    Mark *mark = range_mark(range, at, INFINITY);
    mark->hole = TRUE;
    mark->finest = clear_radius(range, mark);
    return mark->finest;
}

static const gsl_integration_fixed_workspace *gauss_legendre(Order order)
{
    static gsl_integration_fixed_workspace *rules[ORDER_COUNT];
    if (rules[order] == NULL)
        rules[order] = gsl_integration_fixed_alloc(gsl_integration_fixed_legendre,
                                                   NODE_COUNTS[order], 0, 1, 0, 0);
    return rules[order];
}

static long double distance_at(const Panel *panel, long double u, long double *slope)
{
    long double distance = panel->kind == PANEL_LOG    ? panel->scale * expl(panel->length * u)
                           : panel->kind == PANEL_ROOT ? panel->scale * u * u
                                                       : panel->scale / (u * u);
    *slope = distance * (panel->kind == PANEL_LOG ? panel->length : 2 / u);
    return distance;
}

static void add_panel(Work *work, const Panel *parent, PanelKind kind, long double scale,
                      long double length)
{
    Panel panel = {kind,  parent->centre, parent->direction,
                   scale, length,         .halvings = parent->halvings};
    for (Order order = 0; order < ORDER_COUNT; order++) {
        const gsl_integration_fixed_workspace *rule = gauss_legendre(order);
        for (size_t i = 0; i < NODE_COUNTS[order]; i++) {
            long double slope, distance = distance_at(&panel, rule->x[i], &slope);
            Point at = {panel.centre.origin, panel.centre.offset + panel.direction * distance};
            Precise f = work->f(at, work->data);
            long double step = rule->weights[i] * slope;
            panel.nodes[order][i] = (Node){at.origin + at.offset, step * f.value};
            panel.sum[order] += step * f.value;
            panel.moment[order] += step * f.value * (2 * rule->x[i] - 1);
            panel.modulus += step * fabsl(f.value) / ORDER_COUNT;
            panel.noise += step * f.error / ORDER_COUNT;
        }
    }
    g_array_append_val(work->panels, panel);
}

/* From the mark up to `reach`, and on to infinity if `open`. */
static void add_side(Work *work, const Range *range, const Mark *mark, int direction,
                     long double reach, gboolean open)
{
    Panel side = {.centre = mark->at, .direction = direction};
    long double radius = clear_radius(range, mark), length = logl(reach / radius);
    int count = (int)ceill(length / LONGEST_PANEL);
    if (!mark->hole)
        add_panel(work, &side, PANEL_ROOT, radius, 0);
    for (int i = 0; i < count; i++)
        add_panel(work, &side, PANEL_LOG, radius * expl(length * i / count), length / count);
    if (open)
        add_panel(work, &side, PANEL_TAIL, reach, 0);
}

static void lay_out(Work *work, Range range)
{
    Point from = {range.from, 0}, to = {range.to, 0};
    range_mark(&range, from, INFINITY);
    if (isfinite(range.to))
        range_mark(&range, to, INFINITY);

    for (const Mark *mark = range.marks; mark < range.marks + range.mark_count; mark++) {
        if (point_difference(mark->at, from) < 0 || point_difference(mark->at, to) >= 0)
            continue;
        if (mark + 1 == range.marks + range.mark_count) {
            long double x = mark->at.origin + mark->at.offset;
            add_side(work, &range, mark, +1, fmaxl(range.far, 100 * x), TRUE);
            continue;
        }
        long double half = point_difference(mark[1].at, mark->at) / 2;
        add_side(work, &range, mark, +1, half, FALSE);
        add_side(work, &range, mark + 1, -1, half, FALSE);
    }
}

static void split(Work *work, Panel *panel)
{
    if (panel->kind == PANEL_LOG) {
        long double half = panel->length / 2;
        panel->halvings++;
        add_panel(work, panel, PANEL_LOG, panel->scale, half);
        add_panel(work, panel, PANEL_LOG, panel->scale * expl(half), half);
        return;
    }
    long double scale =
        panel->scale * expl(panel->kind == PANEL_ROOT ? -LONGEST_PANEL : LONGEST_PANEL);
    add_panel(work, panel, PANEL_LOG, fminl(scale, panel->scale), LONGEST_PANEL);
    add_panel(work, panel, panel->kind, scale, 0);
}

Quadrature *quadrature_new(const Range *range, Integrand f, gconstpointer data, double tolerance,
                           double share)
{
    g_autoptr(GArray) panels = g_array_new(FALSE, FALSE, sizeof(Panel));
    Work work = {f, data, panels};
    lay_out(&work, *range);
    long double whole = 0;
    for (size_t i = 0; i < panels->len; i++)
        whole += g_array_index(panels, Panel, i).modulus;

    Quadrature *quadrature = g_new0(Quadrature, 1);
    for (Order order = 0; order < ORDER_COUNT; order++)
        quadrature->nodes[order] = g_array_new(FALSE, FALSE, sizeof(Node));
    for (size_t i = 0, splits = 0; i < panels->len; i++) {
        Panel panel = g_array_index(panels, Panel, i);
        /* Two differences, since one can vanish by chance. */
        long double difference = fmaxl(fabsl(panel.sum[FINE] - panel.sum[COARSE]),
                                       fabsl(panel.moment[FINE] - panel.moment[COARSE]));
        if (difference > tolerance * (panel.modulus + share * whole) + 2 * panel.noise &&
            panel.halvings < MOST_HALVINGS && splits++ < MOST_SPLITS) {
            split(&work, &panel);
            continue;
        }
        for (Order order = 0; order < ORDER_COUNT; order++)
            g_array_append_vals(quadrature->nodes[order], panel.nodes[order], NODE_COUNTS[order]);
        /* GSL's nodes and weights are good to 4e-15. */
        quadrature->integral.value += panel.sum[FINE];
        quadrature->integral.error += difference + panel.noise + 4e-15L * panel.modulus;
    }
    return quadrature;
}

void quadrature_free(Quadrature *quadrature)
{
    for (Order order = 0; quadrature != NULL && order < ORDER_COUNT; order++)
        g_array_unref(quadrature->nodes[order]);
    g_free(quadrature);
}

Precise quadrature_integrate(const Range *range, Integrand f, gconstpointer data, double tolerance)
{
    g_autoptr(Quadrature) quadrature = quadrature_new(range, f, data, tolerance, 1);
    return quadrature->integral;
}
