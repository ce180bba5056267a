#include "figures/energy-axis.h"

#include "figures/labels.h"
#include "physics/spectrum.h"
#include "scene/key-names.h"

#define OVERSCAN_FACTOR 30
#define WING_RATIO 1.15
#define MAX_NAMED_THRESHOLDS 4

/* A massless line has no scale of its own. */
static double scale_of(const BreitLine *line)
{
    return line->mass > 0 ? line->mass : 1;
}

static BreitRange table_reach(const BreitTable *table)
{
    double low, high;
    breit_table_range(table, &low, &high);
    return (BreitRange){sqrt(low), sqrt(high)};
}

/* The energy past which a measured ρ stays under a hundredth of its peak. */
static double end_of_peaks(const BreitTable *table)
{
    double peak = 0;
    size_t last = 0;
    for (size_t i = 0; i < table->count; i++) {
        peak = fmax(peak, table->y[i]);
        if (table->y[i] >= peak / 100)
            last = i;
    }
    if (last + 1 == table->count)
        return table_reach(table).max;
    return sqrt(breit_table_s(table, table->x[last + 1]));
}

BreitRange breit_reach_peak(const BreitLine *line)
{
    if (line->measured)
        return (BreitRange){0, end_of_peaks(line->measured)};
    if (!breit_line_keeps_closed_channels(line))
        return (BreitRange){0, 1.5 * scale_of(line) + 1.25 * breit_line_width(line)};

    /* The continuum may start above the mass, and the couplings' width is not the true one. */
    double lowest = INFINITY;
    for (size_t i = 0; i < line->channel_count; i++)
        if (breit_line_uses_channel(line, i))
            lowest = fmin(lowest, line->channels[i].m1 + line->channels[i].m2);
    return (BreitRange){0, 1.8 * fmax(scale_of(line), isfinite(lowest) ? lowest : 0)};
}

BreitRange breit_reach_tail(const BreitLine *line)
{
    if (line->measured) {
        BreitRange reach = table_reach(line->measured);
        return (BreitRange){MAX(reach.min, 1e-3 * reach.max), reach.max};
    }
    return (BreitRange){0.4 * scale_of(line), 300 * scale_of(line)};
}

static BreitEnergyAxis label_axis(BreitPlotJob *job, gboolean may_be_relative)
{
    BreitEnergyAxis axis = {
        .root = breit_scene_is(job->scene, KEY_VIEW_ENERGY_AXIS, "sqrt-s"),
        .relative =
            may_be_relative && breit_scene_is(job->scene, KEY_VIEW_ENERGY_AXIS, "s-over-m2"),
        .scale = 1,
    };
    BreitFigure *figure = job->figure;
    figure->abscissa = axis.root ? BREIT_ABSCISSA_ROOT : BREIT_ABSCISSA_SQUARE;
    if (axis.root)
        breit_axis_set_label(&figure->x, "$\\sqrt{s}$", "GeV");
    else if (axis.relative)
        breit_axis_set_label(&figure->x, "$s/M^2$", NULL);
    else
        breit_axis_set_label(&figure->x, "$s$", "GeV$^2$");
    return axis;
}

static BreitRange to_axis(const BreitEnergyAxis *axis, BreitRange energies)
{
    return (BreitRange){breit_energy_axis_to_x(axis, energies.min * energies.min),
                        breit_energy_axis_to_x(axis, energies.max * energies.max)};
}

BreitEnergyAxis breit_job_line_axis(BreitPlotJob *job, const char *line, BreitLineReach reach,
                                    gboolean logarithmic)
{
    BreitEnergyAxis axis = label_axis(job, TRUE);
    BreitRange all = {INFINITY, 0};
    for (guint i = 0; i < job->cases->len; i++) {
        BreitLine found;
        if (!breit_scene_get_line(breit_job_case(job, i)->scene, line, &found, NULL))
            continue;
        BreitEnergyAxis own = breit_energy_axis_for(&axis, &found);
        BreitRange range = to_axis(&own, reach(&found));
        all = (BreitRange){MIN(all.min, range.min), MAX(all.max, range.max)};
    }
    if (!breit_range_is_set(all))
        all = (BreitRange){0.1, 1};
    if (logarithmic)
        all = (BreitRange){breit_decade_below(all.min), breit_decade_above(all.max)};
    else
        all.max = breit_round_up(all.max);

    axis.sampling = breit_job_span(job, all.min, all.max, logarithmic);
    axis.overscan = !axis.relative && axis.sampling.to == all.max;
    return axis;
}

BreitEnergyAxis breit_job_energy_axis(BreitPlotJob *job, BreitRange energies, gboolean logarithmic)
{
    BreitEnergyAxis axis = label_axis(job, FALSE);
    BreitRange range = to_axis(&axis, energies);
    axis.sampling = breit_job_span(job, range.min, range.max, logarithmic);
    return axis;
}

BreitEnergyAxis breit_energy_axis_for(const BreitEnergyAxis *axis, const BreitLine *line)
{
    BreitEnergyAxis own = *axis;
    if (own.relative)
        own.scale = scale_of(line) * scale_of(line);
    return own;
}

double breit_energy_axis_to_s(const BreitEnergyAxis *axis, double x)
{
    if (axis->root)
        return x < 0 ? NAN : x * x;
    return axis->scale * x;
}

double breit_energy_axis_to_x(const BreitEnergyAxis *axis, double s)
{
    return axis->root ? sqrt(s) : s / axis->scale;
}

double breit_energy_axis_jacobian(const BreitEnergyAxis *axis, double x)
{
    return axis->root ? 2 * x : axis->scale;
}

static void add_landmark(BreitLandmarks *landmarks, double x, double width)
{
    g_return_if_fail(landmarks->count < G_N_ELEMENTS(landmarks->items));
    landmarks->items[landmarks->count++] = (BreitFeature){x, width};
}

void breit_landmarks_add_edge(BreitLandmarks *landmarks, const BreitEnergyAxis *axis, double s)
{
    add_landmark(landmarks, breit_energy_axis_to_x(axis, s), 0);
}

void breit_landmarks_add_peak(BreitLandmarks *landmarks, const BreitEnergyAxis *axis, double mass,
                              double width)
{
    double x = breit_energy_axis_to_x(axis, mass * mass);
    add_landmark(landmarks, x, x > 0 ? mass * width / breit_energy_axis_jacobian(axis, x) : 0);
}

void breit_landmarks_add_thresholds(BreitLandmarks *landmarks, const BreitEnergyAxis *axis,
                                    const BreitLine *line)
{
    for (size_t i = 0; !breit_line_is_narrow(line) && i < line->channel_count; i++)
        breit_landmarks_add_edge(landmarks, axis, breit_channel_threshold(&line->channels[i]));
}

/* Re Σ changes a peak's width, and may make further peaks. */
static gboolean add_dispersive_peaks(BreitLandmarks *landmarks, const BreitEnergyAxis *axis,
                                     const BreitLine *line)
{
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(line, BREIT_PLOT_TOLERANCE, NULL);
    BreitLandmark found[BREIT_MAX_LANDMARKS];
    size_t count = spectrum ? breit_spectrum_landmarks(spectrum, found) : 0;
    for (size_t i = 0; i < count; i++)
        if (!found[i].is_threshold)
            breit_landmarks_add_peak(landmarks, axis, sqrt(found[i].s),
                                     found[i].scale / sqrt(found[i].s));
    return count > 0;
}

void breit_landmarks_add_line(BreitLandmarks *landmarks, const BreitEnergyAxis *axis,
                              const BreitLine *line)
{
    if (line->measured) {
        double low, high;
        breit_table_range(line->measured, &low, &high);
        breit_landmarks_add_edge(landmarks, axis, low);
        breit_landmarks_add_edge(landmarks, axis, high);
        return;
    }
    if (line->shape != BREIT_SHAPE_DISPERSIVE || !add_dispersive_peaks(landmarks, axis, line))
        breit_landmarks_add_peak(landmarks, axis, line->mass, breit_line_width(line));
    breit_landmarks_add_thresholds(landmarks, axis, line);
}

typedef struct {
    const BreitEnergyAxis *axis;
    BreitEnergyFunc func;
    gconstpointer data;
} OnAxis;

static double on_axis(double x, gpointer data)
{
    const OnAxis *call = data;
    double s = breit_energy_axis_to_s(call->axis, x);
    double y = isfinite(s) ? call->func(s, call->data) : NAN;
    return isfinite(y) ? y : NAN;
}

/* The points of both in ascending x, each x once. Takes both. */
static BreitCurve *merge(BreitCurve *a, BreitCurve *b)
{
    BreitCurve *all = breit_curve_new(a->n + b->n);
    size_t count = 0;
    for (size_t i = 0, j = 0; i < a->n || j < b->n;) {
        gboolean from_a = j == b->n || (i < a->n && a->x[i] <= b->x[j]);
        const BreitCurve *source = from_a ? a : b;
        size_t index = from_a ? i++ : j++;
        if (count > 0 && all->x[count - 1] == source->x[index])
            continue;
        all->x[count] = source->x[index];
        all->y[count++] = source->y[index];
    }
    all->n = count;
    breit_curve_unref(a);
    breit_curve_unref(b);
    return all;
}

/* Every point of the table, or both ends of every bin, that lies on the axis. */
static BreitCurve *sample_rows(const BreitTable *table, OnAxis *call)
{
    const BreitSampling *range = &call->axis->sampling;
    size_t places = table->low ? 2 * table->count : table->count;
    BreitCurve *curve = breit_curve_new(places);
    curve->n = 0;
    for (size_t i = 0; i < places; i++) {
        double at = table->x[table->low ? i / 2 : i];
        if (table->low) {
            double part = i % 2 ? 1 - 1e-6 : 1e-6;
            at = table->low[i / 2] + part * (table->high[i / 2] - table->low[i / 2]);
        }
        double x = breit_energy_axis_to_x(call->axis, breit_table_s(table, at));
        if (x < range->from || x > range->to)
            continue;
        curve->x[curve->n] = x;
        curve->y[curve->n++] = on_axis(x, call);
    }
    return curve;
}

/* Points at growing distances from a narrow peak. Straight lines between them keep its area, as
 * the reader of an exported table expects, even where a logarithmic axis would need fewer. */
static BreitCurve *sample_wings(const BreitFeature *peak, OnAxis *call)
{
    const BreitSampling *range = &call->axis->sampling;
    double reach = fmin(peak->x, range->to - range->from) / 10;
    int steps = 0;
    if (peak->width > 0 && peak->width < reach / 10)
        steps = (int)(log(reach / peak->width) / log(WING_RATIO));
    BreitCurve *curve = breit_curve_new(2 * (size_t)steps);
    curve->n = 0;
    for (int i = -steps; i < steps; i++) {
        double x = peak->x + (i < 0 ? -pow(WING_RATIO, -i - 1) : pow(WING_RATIO, i)) * peak->width;
        if (x < range->from || x > range->to)
            continue;
        curve->x[curve->n] = x;
        curve->y[curve->n++] = on_axis(x, call);
    }
    return curve;
}

BreitCurve *breit_energy_axis_sample(const BreitEnergyAxis *axis, const BreitLandmarks *landmarks,
                                     const BreitTable *table, BreitEnergyFunc func,
                                     gconstpointer data)
{
    OnAxis call = {axis, func, data};
    BreitSampling sampling = axis->sampling;
    sampling.features = landmarks->items;
    sampling.n_features = landmarks->count;
    if (table)
        sampling.max_points = 300;
    BreitCurve *curve = breit_curve_sample(on_axis, &call, &sampling);
    if (table)
        return merge(curve, sample_rows(table, &call));
    for (size_t i = 0; i < landmarks->count; i++)
        curve = merge(curve, sample_wings(&landmarks->items[i], &call));
    if (!axis->overscan)
        return curve;

    BreitSampling beyond = {
        .from = sampling.to, .to = OVERSCAN_FACTOR * sampling.to, .log_x = TRUE};
    BreitCurve *rest = breit_curve_new_grid(&beyond, 24, 1);
    for (size_t i = 0; i < rest->n; i++)
        rest->y[i] = on_axis(rest->x[i], &call);
    return merge(curve, rest);
}

BreitCurve *breit_energy_axis_sample_line(const BreitEnergyAxis *axis, const BreitLine *line,
                                          BreitEnergyFunc func, gconstpointer data)
{
    BreitLandmarks landmarks = {0};
    breit_landmarks_add_line(&landmarks, axis, line);
    return breit_energy_axis_sample(axis, &landmarks, line->measured, func, data);
}

static BreitMark *find_rule(const BreitFigure *figure, double x)
{
    for (guint i = 0; i < figure->marks->len; i++) {
        BreitMark *mark = figure->marks->pdata[i];
        if (mark->direction == BREIT_MARK_VERTICAL && fabs(mark->from - x) <= 1e-9 * x)
            return mark;
    }
    return NULL;
}

/* Thresholds that coincide share a rule and its label. */
static void mark_threshold(BreitFigure *figure, double x, const char *name)
{
    BreitMark *rule = find_rule(figure, x);

    if (!rule) {
        breit_figure_add_mark(figure, BREIT_MARK_VERTICAL, x, name);
    } else if (rule->label) {
        g_autofree char *before = rule->label;
        rule->label = g_strjoin(", ", before, name, NULL);
    }
}

void breit_job_mark_thresholds(BreitPlotJob *job, const BreitEnergyAxis *axis,
                               const BreitLine *line)
{
    if (line->measured || breit_line_is_narrow(line))
        return;

    for (size_t i = 0; i < line->channel_count; i++) {
        double threshold = breit_channel_threshold(&line->channels[i]);
        gboolean counts = breit_line_keeps_closed_channels(line)
                              ? breit_line_uses_channel(line, i)
                              : breit_line_partial_width(line, i) > 0;
        if (threshold == 0 || !counts)
            continue;
        g_autofree char *name = NULL;
        if (line->channel_count == 1)
            name = g_strdup(_("threshold"));
        else if (line->channel_count <= MAX_NAMED_THRESHOLDS)
            name = breit_label_channel(&line->channels[i]);
        mark_threshold(job->figure, breit_energy_axis_to_x(axis, threshold), name);
    }
}

void breit_job_label_density(BreitPlotJob *job, const BreitEnergyAxis *axis, const char *symbol)
{
    g_autofree char *label = g_strdup_printf("$%s%s$", axis->relative ? "M^2\\," : "", symbol);
    job->shows_density = TRUE;
    breit_axis_set_label(&job->figure->y, label, axis->relative ? NULL : "GeV$^{-2}$");
}
