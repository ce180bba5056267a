#include "scene/scan.h"

#include <math.h>

#include "numerics/parallel.h"
#include "scene/key-names.h"

/* A thread takes a run of neighbouring points at a time. Where they differ in the boson's width
 * alone they may share one rule, which costs about as much as a hundred points on it. */
#define SHARED_RUN 512
#define PLAIN_RUN 4

/* A batch of runs grows until it takes about this long, which keeps the cores busy and the reader
 * informed. */
#define BATCH_MICROSECONDS 100000
#define MAX_BATCH_POINTS 16384

typedef struct {
    const BreitScan *scan;
    const BreitScanReader *reader;
    gboolean shared;      /* the runs go along the boson's width */
    guint along;          /* the axis that they go along */
    guint length, lines;  /* the points on that axis, and on the other */
    const double *values; /* on that axis, where several lines need them */
    guint run_length;
    size_t runs_a_line;
    size_t first_run; /* of the present batch */
} Plan;

static guint count_of(const BreitScanAxis *axis)
{
    return axis->variable != NULL ? axis->steps.count : 1;
}

size_t breit_scan_count(const BreitScan *scan)
{
    return (size_t)count_of(&scan->axes[0]) * count_of(&scan->axes[1]);
}

static double value_at(const BreitScanAxis *axis, guint index)
{
    if (axis->variable == NULL)
        return NAN;
    return axis->values != NULL ? axis->values[index] : breit_steps_value(&axis->steps, index);
}

static double unit_of(const BreitScanAxis *axis, const BreitScene *scene)
{
    gboolean relative = axis->variable != NULL && axis->variable->relative;
    return relative ? breit_scene_get_line_mass(scene, axis->variable->paths[0]) : 1;
}

static gboolean shares_rule(const BreitScan *scan, guint axis)
{
    const BreitVariable *variable = scan->axes[axis].variable;
    if (variable == NULL || !breit_variable_has(variable, KEY_BOSON_WIDTH) ||
        variable->paths[1] != NULL)
        return FALSE;
    for (guint i = 0; i < scan->quantity_count; i++) {
        if (scan->quantities[i]->over_widths != NULL)
            return TRUE;
    }
    return FALSE;
}

static Plan make_plan(const BreitScan *scan, const BreitScanReader *reader)
{
    Plan plan = {.scan = scan, .reader = reader};

    plan.along = scan->axes[1].variable != NULL && !shares_rule(scan, 0);
    plan.shared = shares_rule(scan, plan.along);
    plan.length = count_of(&scan->axes[plan.along]);
    plan.lines = count_of(&scan->axes[!plan.along]);
    plan.run_length = plan.shared ? SHARED_RUN : PLAIN_RUN;
    plan.runs_a_line = (plan.length + plan.run_length - 1) / plan.run_length;
    return plan;
}

static gboolean move_to(const BreitScanAxis *axis, double value, BreitScene *scene,
                        BreitQuery *query, GError **error)
{
    if (axis->variable == NULL)
        return TRUE;
    if (axis->variable->key == NULL)
        query->s = value;
    return breit_variable_set(axis->variable, scene, value, error);
}

/* Fills shared[quantity * count + point] as far as one rule serves; the rest stays NAN. */
static void share_rule(const Plan *plan, BreitScene *scene, const BreitQuery *query,
                       const double *at, guint count, BreitEstimate *shared)
{
    const BreitScan *scan = plan->scan;
    const BreitVariable *variable = scan->axes[plan->along].variable;
    double mass = breit_scene_get_number(scene, KEY_BOSON_MASS);
    double widths[SHARED_RUN];

    for (guint i = 0; i < count; i++) {
        double ratio = variable->relative ? at[i] : at[i] / mass;
        gboolean allowed = ratio >= variable->key->min && ratio <= variable->key->max;
        widths[i] = allowed ? (variable->relative ? at[i] * mass : at[i]) : 0;
    }
    breit_scene_set_relative(scene, KEY_BOSON_WIDTH, 1, NULL);
    for (guint i = 0; i < scan->quantity_count; i++) {
        if (scan->quantities[i]->over_widths != NULL)
            scan->quantities[i]->over_widths(scene, query, count, widths,
                                             shared + (size_t)i * count);
    }
}

/* `shared` points at the first quantity's value, and `stride` leads to the next one's. */
static void evaluate(const Plan *plan, BreitScene *scene, BreitQuery query, double at,
                     const GError *refusal, const BreitEstimate *shared, size_t stride,
                     BreitScanCell *cells)
{
    const BreitScan *scan = plan->scan;
    g_autoptr(GError) own_refusal = NULL;
    gboolean moved = FALSE;

    for (guint i = 0; i < scan->quantity_count; i++) {
        BreitResult result;
        cells[i] = (BreitScanCell){shared[i * stride], NULL};
        if (isfinite(cells[i].estimate.value) && isfinite(cells[i].estimate.error))
            continue;
        if (!moved && refusal == NULL &&
            !move_to(&scan->axes[plan->along], at, scene, &query, &own_refusal))
            refusal = own_refusal;
        moved = TRUE;
        if (refusal != NULL)
            cells[i].error = g_error_copy(refusal);
        else if (breit_quantity_evaluate(scan->quantities[i], scene, &query, &result,
                                         &cells[i].error))
            cells[i].estimate = result.estimate;
    }
}

static void compute_run(size_t in_batch, gpointer data)
{
    const Plan *plan = data;
    const BreitScan *scan = plan->scan;
    if (g_cancellable_is_cancelled(scan->cancellable))
        return;

    /* Runs are numbered in the order in which their points are. */
    size_t run = plan->first_run + in_batch;
    guint line = (guint)(plan->along ? run / plan->runs_a_line : run % plan->lines);
    guint first =
        plan->run_length * (guint)(plan->along ? run % plan->runs_a_line : run / plan->lines);
    guint count = MIN(plan->run_length, plan->length - first);

    g_autoptr(BreitScene) scene = breit_scene_copy(scan->scene);
    g_autofree BreitScanCell *cells = g_new(BreitScanCell, scan->quantity_count);
    g_autofree BreitEstimate *shared = g_new(BreitEstimate, (size_t)scan->quantity_count * count);
    g_autoptr(GError) refusal = NULL;
    BreitScanPoint point = {.cells = cells};
    BreitQuery query = scan->query;
    double at[SHARED_RUN];

    for (guint i = 0; i < count; i++)
        at[i] = plan->values != NULL ? plan->values[first + i]
                                     : value_at(&scan->axes[plan->along], first + i);
    for (size_t i = 0; i < (size_t)scan->quantity_count * count; i++)
        shared[i] = (BreitEstimate){NAN, NAN};
    point.at[!plan->along] = value_at(&scan->axes[!plan->along], line);
    if (move_to(&scan->axes[!plan->along], point.at[!plan->along], scene, &query, &refusal) &&
        plan->shared)
        share_rule(plan, scene, &query, at, count, shared);

    for (guint i = 0; i < count && !g_cancellable_is_cancelled(scan->cancellable); i++) {
        point.at[plan->along] = at[i];
        point.index = plan->along ? (size_t)line * plan->length + first + i
                                  : (size_t)(first + i) * plan->lines + line;
        evaluate(plan, scene, query, at[i], refusal, shared + i, count, cells);
        for (guint axis = 0; axis < 2 && (i == 0 || !plan->shared); axis++)
            point.unit[axis] = unit_of(&scan->axes[axis], scene);
        plan->reader->take(&point, plan->reader->data);
        for (guint k = 0; k < scan->quantity_count; k++)
            g_clear_error(&cells[k].error);
    }
}

/* The number of points, from the first on, that so many runs complete. */
static size_t points_reached(const Plan *plan, size_t runs)
{
    if (plan->along)
        return runs / plan->runs_a_line * plan->length +
               runs % plan->runs_a_line * plan->run_length;
    return MIN(runs / plan->lines * plan->run_length, plan->length) * plan->lines;
}

gboolean breit_scan_run(const BreitScan *scan, const BreitScanReader *reader)
{
    Plan plan = make_plan(scan, reader);
    size_t total = plan.runs_a_line * plan.lines;

    /* Rounding a step takes longer than a point on a shared rule does. */
    g_autofree double *values = plan.lines > 1 ? g_new(double, plan.length) : NULL;
    for (guint i = 0; values != NULL && i < plan.length; i++)
        values[i] = value_at(&scan->axes[plan.along], i);
    plan.values = values;

    size_t size = reader->reached != NULL ? MAX(scan->threads, g_get_num_processors()) : total;

    while (plan.first_run < total) {
        size_t count = MIN(size, total - plan.first_run);
        gint64 start = g_get_monotonic_time();
        breit_parallel_for(count, scan->threads, compute_run, &plan);
        if (g_get_monotonic_time() - start < BATCH_MICROSECONDS &&
            size * plan.run_length < MAX_BATCH_POINTS)
            size *= 2;
        plan.first_run += count;
        if (g_cancellable_is_cancelled(scan->cancellable) ||
            (reader->reached != NULL &&
             !reader->reached(points_reached(&plan, plan.first_run), reader->data)))
            return FALSE;
    }
    return TRUE;
}

typedef struct {
    double *const *values;
    guint quantity_count;
    GMutex lock; /* guards the rest */
    size_t cause_index;
    GError *cause;
} Collector;

static void collect_point(const BreitScanPoint *point, gpointer data)
{
    Collector *collector = data;

    for (guint i = 0; i < collector->quantity_count; i++) {
        const BreitScanCell *cell = &point->cells[i];
        if (cell->error == NULL) {
            collector->values[i][point->index] = cell->estimate.value + 0.0;
            continue;
        }
        g_mutex_lock(&collector->lock);
        if (collector->cause == NULL || point->index < collector->cause_index) {
            g_clear_error(&collector->cause);
            collector->cause = g_error_copy(cell->error);
            collector->cause_index = point->index;
        }
        g_mutex_unlock(&collector->lock);
    }
}

void breit_scan_collect(const BreitScan *scan, double *const *values, GError **cause)
{
    Collector collector = {.values = values, .quantity_count = scan->quantity_count};
    size_t count = breit_scan_count(scan);

    for (guint i = 0; i < scan->quantity_count; i++) {
        for (size_t k = 0; k < count; k++)
            values[i][k] = NAN;
    }
    g_mutex_init(&collector.lock);
    breit_scan_run(scan, &(BreitScanReader){collect_point, NULL, &collector});
    g_mutex_clear(&collector.lock);
    if (collector.cause != NULL)
        g_propagate_error(cause, collector.cause);
}
