#include "figures/own/map.h"

#include "figures/cache-slots.h"
#include "figures/own/axes.h"
#include "figures/sampling.h"
#include "figures/scanned.h"
#include "scene/key-names.h"

/* Points on each axis: of the finished map, and of the first draft, which is timed. */
#define FULL_SIDE 101
#define FIRST_SIDE 6

/* A finer draft is worth its time only if it has this many times the points on each axis. */
#define LEAST_GAIN 1.4

/* A palette diverges about "no effect" if the lesser side reaches this part of the greater. */
#define LEAST_MINORITY 0.15

typedef struct {
    const BreitDefinition *definition;
    BreitSampling x, y;
} Setup;

/* NULL if an axis has fewer than two values. */
static BreitMapGrid *scan_grid(BreitScan *scan, const Setup *setup, guint side, GError **cause)
{
    const BreitDefinition *definition = setup->definition;
    const BreitVariable *variables[] = {&definition->x, &definition->y};
    const BreitSampling *ranges[] = {&setup->x, &setup->y};
    double values[2][FULL_SIDE];

    g_clear_error(cause);
    for (size_t axis = 0; axis < 2; axis++) {
        BreitSteps steps = breit_variable_steps(variables[axis], ranges[axis], side);
        if (steps.count < 2 || steps.count > FULL_SIDE)
            return NULL;
        for (guint i = 0; i < steps.count; i++)
            values[axis][i] = breit_steps_value(&steps, i);
        scan->axes[axis] = (BreitScanAxis){variables[axis], steps, values[axis]};
    }
    BreitMapGrid *grid = breit_map_grid_new(values[0], scan->axes[0].steps.count, values[1],
                                            scan->axes[1].steps.count);
    breit_scan_collect(scan, &grid->z, cause);
    scan->axes[0].values = scan->axes[1].values = NULL;
    return grid;
}

/* Ever finer grids, while the next is likely to end in time. Returns the side of the last. */
static guint scan_in_haste(BreitScan *scan, const Setup *setup, gint64 microseconds,
                           BreitCached *made)
{
    gint64 deadline = g_get_monotonic_time() + microseconds;

    for (guint side = FIRST_SIDE;;) {
        gint64 began = g_get_monotonic_time();
        g_clear_pointer(&made->grid, breit_map_grid_unref);
        made->grid = scan_grid(scan, setup, side, &made->problem);

        gint64 now = g_get_monotonic_time();
        double affordable =
            side * sqrt((double)MAX(deadline - now, 0) / (double)MAX(now - began, 1));
        if (side == FULL_SIDE || !made->grid || affordable < fmin(LEAST_GAIN * side, FULL_SIDE) ||
            g_cancellable_is_cancelled(scan->cancellable))
            return made->grid ? side : FULL_SIDE;
        side = (guint)fmin(affordable, FULL_SIDE);
    }
}

static char *describe_grid(const BreitPlotJob *job, const Setup *setup)
{
    const BreitDefinition *definition = setup->definition;
    g_autofree char *x = breit_variable_to_text(&definition->x);
    g_autofree char *y = breit_variable_to_text(&definition->y);
    return g_strdup_printf("%s %s %a|%s %a %a %d|%s %a %a %d", definition->quantities[0]->name,
                           job->line, definition->s, x, setup->x.from, setup->x.to, setup->x.log_x,
                           y, setup->y.from, setup->y.to, setup->y.log_x);
}

/* The scene without what the axes set. The caller frees it. */
static BreitScene *copy_open(const BreitScene *scene, const BreitDefinition *definition)
{
    BreitScene *open = breit_scene_copy(scene);
    gboolean y_first = definition->y.key && breit_key_is(definition->y.key, KEY_LINE_WIDTH);
    breit_scene_leave_open(open, y_first ? &definition->y : &definition->x);
    breit_scene_leave_open(open, y_first ? &definition->x : &definition->y);
    return open;
}

/* Only a finished grid is kept, and only that is refused for having no answer anywhere. */
static BreitMapGrid *get_grid(BreitPlotJob *job, const BreitCase *item, const Setup *setup,
                              GError **error)
{
    const BreitDefinition *definition = setup->definition;
    if (!breit_scene_can_vary(item->scene, &definition->x, error) ||
        !breit_scene_can_vary(item->scene, &definition->y, error))
        return NULL;
    g_autoptr(BreitScene) open = copy_open(item->scene, definition);

    g_autofree char *slot = g_strdup_printf("%s/%u/map", job->plot->name, item->index);
    g_autofree char *variant = describe_grid(job, setup);
    BreitCacheKey key = {slot, variant, open, job->plot->groups};
    g_auto(BreitCached) made = {0};
    if (!breit_figure_cache_find(job->cache, &key, &made)) {
        BreitScan scan = breit_job_prepare_scan(job, open, definition->quantities, definition->s);
        guint side = FULL_SIDE;
        if (job->haste)
            side = scan_in_haste(&scan, setup, job->haste->microseconds / job->cases->len, &made);
        else
            made.grid = scan_grid(&scan, setup, side, &made.problem);
        if (g_cancellable_set_error_if_cancelled(job->cancellable, error))
            return NULL;
        if (side < FULL_SIDE) {
            job->haste->drafts++;
            return g_steal_pointer(&made.grid);
        }
        breit_figure_cache_keep(job->cache, &key, &made);
    }

    BreitBounds z = made.grid ? breit_map_grid_z_bounds(made.grid) : breit_bounds_empty();
    if (z.min <= z.max)
        return g_steal_pointer(&made.grid);
    if (made.problem)
        g_propagate_error(error, g_steal_pointer(&made.problem));
    else
        g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                            breit_nothing_in_range());
    return NULL;
}

static void choose_colours(BreitPlotJob *job, const BreitDefinition *definition,
                           const BreitMapGrid *grid)
{
    BreitFigure *figure = job->figure;
    BreitBounds z = breit_map_grid_z_bounds(grid);
    BreitPath scale =
        breit_path_join(breit_group_join("plot", job->plot->name).text, KEY_PLOT_Z_SCALE);
    double centre = definition->quantities[0]->flags & BREIT_QUANTITY_RATIO ? 1 : 0;

    figure->z.log = breit_scene_is(job->scene, scale.text, "auto")
                        ? breit_bounds_suit_log(z)
                        : breit_scene_is(job->scene, scale.text, "log");
    if (!figure->z.log && fmin(z.max - centre, centre - z.min) >
                              LEAST_MINORITY * fmax(z.max - centre, centre - z.min))
        figure->map.centre = centre;
    g_array_append_vals(figure->map.levels, definition->levels, definition->level_count);
}

static void add_measured_bands(BreitPlotJob *job, BreitMapGrid *grid)
{
    double value, sigma;
    if (!breit_scene_is(job->scene, KEY_LOOP_LEPTON, "muon")) {
        breit_job_explain(job, _("The measured difference is the muon's. Choose the muon as "
                                 "the loop's lepton."));
        return;
    }
    breit_scene_get_amu_difference(job->scene, &value, &sigma);
    for (int sigmas = 1; sigmas <= 2; sigmas++) {
        g_autofree char *id = g_strdup_printf("measured-%d", sigmas);
        g_autofree char *label = g_strdup_printf("%s, $%d\\sigma$", _("measured − SM"), sigmas);
        BreitSeries *band = breit_figure_add_level_band(
            job->figure, id, label, grid, value - sigmas * sigma, value + sigmas * sigma);
        band->colour = 1;
        band->opacity = 1.0 / sigmas;
    }
}

static void mark_setting(BreitPlotJob *job, const BreitCase *item,
                         const BreitDefinition *definition)
{
    double y = breit_variable_get(&definition->y, item->scene);
    g_autofree char *key = breit_variable_to_dot_key(&definition->y, item->scene);

    breit_job_mark_variable(job, item, &definition->x, y);
    if (item->own && job->figure->dot.shown)
        breit_figure_set_dot_y_key(job->figure, key, breit_variable_dot_suffix(&definition->y));
}

/* A comparison that differs only along the axes has the scene's map, and is a point on it. */
static gboolean draw_as_point(BreitPlotJob *job, const BreitCase *item,
                              const BreitDefinition *definition)
{
    double x = breit_variable_get(&definition->x, item->scene);
    double y = breit_variable_get(&definition->y, item->scene);
    if (item->own || !job->figure->map.grid || !isfinite(x) || !isfinite(y))
        return FALSE;
    g_autoptr(BreitScene) own = copy_open(job->scene, definition);
    g_autoptr(BreitScene) other = copy_open(item->scene, definition);
    if (!breit_scene_equal_in(own, other, BREIT_PHYSICS_GROUPS))
        return FALSE;

    g_autoptr(BreitCurve) point = breit_curve_new_from(&x, &y, 1);
    breit_job_add_case(job, item, BREIT_SERIES_POINTS, point, NULL, NULL)->weight = 2;
    return TRUE;
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer data,
                          GError **error)
{
    const Setup *setup = data;
    const BreitDefinition *definition = setup->definition;
    BreitFigure *figure = job->figure;
    if (draw_as_point(job, item, definition))
        return TRUE;
    g_autoptr(BreitMapGrid) grid = get_grid(job, item, setup, error);
    if (!grid)
        return FALSE;

    const char *label = item->label || job->cases->len == 1 ? item->label : _("this scene");
    if (figure->map.grid) {
        BreitSeries *contours = breit_figure_add_contours(figure, item->id, label, grid);
        contours->colour = item->colour;
        contours->dash = item->dash;
    } else {
        breit_figure_set_map(figure, item->id, label, grid);
        choose_colours(job, definition, grid);
    }
    if (item->own && (definition->quantities[0]->flags & BREIT_QUANTITY_MOMENT) &&
        breit_scene_get_flag(job->scene, PATH_IN_PLOT(job->plot->name, KEY_PLOT_MEASURED)))
        add_measured_bands(job, grid);
    mark_setting(job, item, definition);
    return TRUE;
}

/* Points need room around them; colours fill the frame. */
static void fit_whole_numbers(BreitAxis *axis, const BreitVariable *variable)
{
    if (variable->key && variable->key->type == BREIT_KEY_WHOLE &&
        ceil(axis->min) < floor(axis->max)) {
        axis->min = ceil(axis->min);
        axis->max = floor(axis->max);
    }
}

void breit_draw_own_map(BreitPlotJob *job, const BreitDefinition *definition)
{
    Setup setup = {definition, breit_job_span_variable(job, &definition->x, FALSE),
                   breit_job_span_variable(job, &definition->y, TRUE)};
    fit_whole_numbers(&job->figure->x, &definition->x);
    fit_whole_numbers(&job->figure->y, &definition->y);
    breit_axis_show_quantities(&job->figure->z, definition, job->scene);
    breit_job_draw_cases(job, draw_case, &setup);
}
