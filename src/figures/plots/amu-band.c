/* The couplings and masses at which the loop gives the measured difference. Where that allows
 * zero, the bands reach down to no coupling, and their upper edges are limits. */
#include "figures/labels.h"
#include "figures/loop-case.h"
#include "figures/parameter-line.h"
#include "figures/plots/draw.h"
#include "figures/sampling.h"
#include "numerics/parallel.h"
#include "physics/loop/coupling.h"
#include "plot/text/markup.h"
#include "scene/key-names.h"

/* Odd, so that every other point of them makes a draft from end to end. */
#define POINTS 23

/* The axis leaves the dot out if it lies this many times higher than the bands. */
#define MAX_HEADROOM 3

/* The edges at −2σ, −1σ, +1σ and +2σ. */
static const double deviations[] = {-2, -1, 1, 2};
#define EDGES G_N_ELEMENTS(deviations)

static const char *const levels[] = {"$1\\sigma$", "$2\\sigma$"};

typedef struct {
    double mass;
    gboolean found;
    double edges[EDGES];
    GError *cause;
} Point;

typedef struct {
    const BreitScene *scene;
    gboolean narrow;
    double value, sigma;
    BreitPlotJob *job;
    gint64 deadline;
    size_t first; /* of every other point */
    Point points[POINTS];
} Band;

/* The coupling that the y axis shows; the other keeps its proportion to it. */
static double leading_coupling(const BreitLoop *loop)
{
    return fmax(fabs(loop->g), fabs(loop->g5));
}

static gboolean find_edges(const Band *band, double mass, double *couplings, GError **error)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(band->scene);
    BreitLoop loop;
    if (!breit_scene_get_loop_at_mass(scene, mass, band->narrow, &loop, error))
        return FALSE;
    if (leading_coupling(&loop) == 0)
        loop.g = 1;
    double targets[EDGES];
    for (size_t i = 0; i < EDGES; i++)
        targets[i] = band->value + deviations[i] * band->sigma;
    if (!breit_loop_find_coupling_factors(&loop, BREIT_PLOT_TOLERANCE, EDGES, targets, couplings,
                                          error))
        return FALSE;
    for (size_t i = 0; i < EDGES; i++)
        couplings[i] *= leading_coupling(&loop);
    return TRUE;
}

static void solve_point(size_t index, gpointer data)
{
    Band *band = data;
    Point *point = &band->points[band->first + 2 * index];
    point->found = !g_cancellable_is_cancelled(band->job->cancellable) &&
                   find_edges(band, point->mass, point->edges, &point->cause);
}

static void interpolate_point(Point *point)
{
    const Point *left = point - 1, *right = point + 1;
    double part = (point->mass - left->mass) / (right->mass - left->mass);
    point->found = left->found && right->found;
    for (size_t i = 0; i < EDGES; i++)
        point->edges[i] = left->edges[i] + part * (right->edges[i] - left->edges[i]);
}

static void solve_points(Band *band)
{
    gint64 began = g_get_monotonic_time();
    breit_parallel_for(POINTS / 2 + 1, 0, solve_point, band);

    gint64 now = g_get_monotonic_time();
    band->first = 1;
    if (now + (now - began) < band->deadline) {
        breit_parallel_for(POINTS / 2, 0, solve_point, band);
        return;
    }
    band->job->haste->drafts++;
    for (size_t i = 1; i < POINTS; i += 2)
        interpolate_point(&band->points[i]);
}

/* The 1σ band at each mass, and then the 2σ band at each mass, in one curve. Its y is finite
 * wherever the loop has an answer. */
static BreitCurve *make_bands(const BreitSampling *sampling, gpointer data, GError **error)
{
    Band *band = data;
    BreitSampling range = *sampling;
    range.from = fmax(range.from, sampling->log_x ? 1e-6 : fmax(1e-3 * range.to, 1e-6));
    g_autoptr(BreitCurve) grid = breit_curve_new_grid(&range, POINTS, 1.5);
    BreitCurve *both = breit_curve_new((size_t)2 * POINTS);
    breit_curve_add_y_limits(both);

    for (size_t i = 0; i < POINTS; i++)
        band->points[i] = (Point){.mass = grid->x[i]};
    solve_points(band);

    GError *cause = NULL;
    for (size_t i = 0; i < POINTS; i++) {
        const double *edges = band->points[i].edges;
        gboolean found = band->points[i].found;
        if (cause == NULL)
            cause = g_steal_pointer(&band->points[i].cause);
        g_clear_error(&band->points[i].cause);
        for (size_t wide = 0; wide < 2; wide++) {
            size_t at = i + wide * POINTS;
            both->x[at] = grid->x[i];
            both->y[at] = found ? 0 : NAN;
            if (!found || !(edges[1 - wide] + edges[2 + wide] > 0))
                continue;
            both->y_low[at] = fmin(edges[1 - wide], edges[2 + wide]);
            both->y_high[at] = fmax(edges[1 - wide], edges[2 + wide]);
        }
    }
    return breit_curve_or_cause(both, cause, error);
}

static BreitCurve *get_bands(BreitPlotJob *job, const BreitCase *item,
                             const BreitSampling *sampling, gboolean narrow, GError **error)
{
    g_autoptr(BreitScene) key = breit_scene_copy_without_mass(item->scene);
    Band band = {.scene = key,
                 .narrow = narrow,
                 .job = job,
                 .deadline = breit_job_curve_deadline(job, item)};
    breit_scene_get_amu_difference(item->scene, &band.value, &band.sigma);
    BreitCurveRecipe recipe = {narrow ? "narrow" : "broad",
                               key,
                               BREIT_LOOP_GROUPS | 1U << BREIT_GROUP_BOUNDS,
                               NULL,
                               sampling,
                               make_bands,
                               &band};
    return breit_job_make_curve(job, item, &recipe, error);
}

static BreitCurve *one_band(const BreitCurve *both, size_t wide)
{
    BreitCurve *band = breit_curve_new(POINTS);
    breit_curve_add_y_limits(band);
    for (size_t i = 0; i < POINTS; i++) {
        size_t at = i + wide * POINTS;
        band->x[i] = both->x[at];
        band->y[i] = NAN;
        band->y_low[i] = both->y_low[at];
        band->y_high[i] = both->y_high[at];
    }
    return band;
}

/* "1σ", or "upper limit, 1σ". The caller frees it. */
static char *name_level(const BreitScene *scene, size_t wide)
{
    if (!breit_scene_allows_no_loop(scene, deviations[2 + wide]))
        return g_strdup(levels[wide]);
    return g_strdup_printf(_("upper limit, %s"), levels[wide]);
}

static void add_bands(BreitPlotJob *job, const BreitCase *item, const BreitCurve *both,
                      const char *name)
{
    for (size_t wide = 0; wide < 2; wide++) {
        g_autoptr(BreitCurve) band = one_band(both, wide);
        g_autofree char *level = name_level(item->scene, wide);
        gboolean is_limit = breit_scene_allows_no_loop(item->scene, deviations[2 + wide]);
        for (size_t i = 0; is_limit && i < POINTS; i++)
            band->y[i] = band->y_high[i];
        BreitSeries *series = breit_job_add_case(job, item, BREIT_SERIES_BAND, band, name, level);
        series->opacity = wide ? 0.7 : 1.8;
        series->weight = is_limit ? 0.6 + 0.4 * (double)wide : 0;
    }
}

static void name_edge(const BreitPlotJob *job, BreitSeries *edge, const char *label, gboolean high)
{
    g_autofree char *name =
        g_strdup_printf("%s: %s %s", job->figure->y.label, label, high ? "high" : "low");
    edge->name = breit_markup_to_text(name);
    edge->weight = 0.6;
}

/* A comparison shows the edges of its 1σ band, since many shadings would hide one another. */
static void add_edges(BreitPlotJob *job, const BreitCase *item, const BreitCurve *both)
{
    g_autoptr(BreitCurve) high = breit_curve_new_from(both->x, both->y_high, POINTS);
    g_autoptr(BreitCurve) low = breit_curve_new_from(both->x, both->y_low, POINTS);
    g_autofree char *level = name_level(item->scene, 0);
    BreitSeries *upper = breit_job_add_case(job, item, BREIT_SERIES_LINE, high, NULL, level);
    BreitSeries *lower = breit_job_add_part(job, item, BREIT_SERIES_LINE, low);
    name_edge(job, upper, upper->label, TRUE);
    name_edge(job, lower, upper->label, FALSE);
}

/* The narrow bands are outlines, so that the broad ones show through. */
static void add_outlines(BreitPlotJob *job, const BreitCurve *both)
{
    for (size_t wide = 0; wide < 2; wide++) {
        size_t first = wide * POINTS;
        g_autofree char *label = g_strdup_printf("%s (%s)", _("narrow"), levels[wide]);
        const double *edges[] = {both->y_high + first, both->y_low + first};
        for (size_t i = 0; i < 2; i++) {
            g_autoptr(BreitCurve) edge = breit_curve_new_from(both->x + first, edges[i], POINTS);
            BreitSeries *series =
                breit_job_add_guide(job, "narrow", i ? NULL : label, edge, BREIT_COLOUR_INK,
                                    wide ? BREIT_DASH_DOTTED : BREIT_DASH_DASHED);
            name_edge(job, series, label, i == 0);
        }
    }
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer sampling,
                          GError **error)
{
    BreitLoop loop;
    if (!breit_scene_has_amu_difference(item->scene)) {
        if (item->own)
            breit_job_explain(job, _("The measured difference is the muon's. Choose the muon as "
                                     "the loop's lepton, or give a value of your own."));
        return TRUE;
    }
    if (!breit_scene_get_loop(item->scene, &loop, error))
        return FALSE;
    g_autoptr(BreitCurve) both = get_bands(job, item, sampling, FALSE, error);
    if (!both)
        return FALSE;

    breit_job_mark_setting(job, item, loop.boson.mass, leading_coupling(&loop), KEY_BOSON_MASS,
                           NULL);
    if (!item->own) {
        add_edges(job, item, both);
        return TRUE;
    }
    gboolean broad = breit_loop_is_broad(&loop);
    add_bands(job, item, both, broad ? _("broad") : _("narrow"));
    double top = breit_curve_top(both);
    if (top > 0 && leading_coupling(&loop) > MAX_HEADROOM * top)
        job->figure->y.max = breit_round_up(2 * top);
    if (top == 0)
        breit_job_explain(job, _("No coupling gives the measured difference here: the loop has "
                                 "the other sign, or its width would pass 4 M."));
    g_autoptr(BreitCurve) narrow = broad ? get_bands(job, item, sampling, TRUE, NULL) : NULL;
    if (narrow)
        add_outlines(job, narrow);
    return TRUE;
}

void breit_draw_amu_band(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    gboolean axial = fabs(breit_scene_get_number(job->scene, KEY_LOOP_G5)) >
                     fabs(breit_scene_get_number(job->scene, KEY_LOOP_G));
    breit_axis_set_label(&figure->x, "$M$", "GeV");
    breit_axis_set_label(&figure->y, axial ? "$|g_5|$" : "$|g|$", NULL);
    figure->y.include_zero = TRUE;
    BreitSampling sampling = breit_job_span(
        job, 0, fmin(breit_round_up(2 * breit_scene_get_mass_scale(job->scene)), 1e7), FALSE);

    gboolean follows = breit_scene_is(job->scene, KEY_BOSON_WIDTH, "couplings");
    breit_job_show_parameters(job, "boson", (follows ? 0 : BREIT_SHOW_WIDTH) | BREIT_SHOW_SHAPE);
    g_autofree char *difference = breit_label_amu_difference(job->scene);
    g_autofree char *target = g_strdup_printf(
        "$%s = %s$ (%s)%s",
        breit_scene_has_amu_difference(job->scene) ? breit_label_amu(job->scene) : "\\Delta a_\\mu",
        difference, breit_label_measurement(job->scene),
        follows ? ",  $\\Gamma \\propto g^2$" : "");
    g_autofree char *line = g_strjoin(",  ", target, figure->parameters, NULL);
    breit_figure_set_parameters(figure, line);
    if (breit_scene_allows_no_loop(job->scene, 2))
        breit_figure_set_title(figure, _("Upper limit on the coupling"));
    breit_job_draw_cases(job, draw_case, &sampling);
}
