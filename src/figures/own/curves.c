#include "figures/own/curves.h"

#include "figures/loop-case.h"
#include "figures/own/axes.h"
#include "figures/sampling.h"
#include "figures/scanned.h"
#include "plot/text/markup.h"
#include "scene/key-names.h"

/* Along a key, all curves share these, and so one column of a table. */
#define POINTS 101

/* Along s they follow each case's peaks and thresholds. */
#define MOST_POINTS_IN_S 400

typedef struct {
    const BreitDefinition *definition;
    BreitSampling sampling;
    BreitCurve *places; /* NULL along s */
} Setup;

static BreitCurve *new_places(const BreitVariable *x, const BreitSampling *sampling)
{
    BreitSteps steps = breit_variable_steps(x, sampling, POINTS);
    BreitCurve *places = breit_curve_new(steps.count);
    for (guint i = 0; i < steps.count; i++)
        places->x[i] = places->y[i] = breit_steps_value(&steps, i);
    return places;
}

static size_t list_features(const BreitPlotJob *job, const BreitCase *item, BreitFeature *features)
{
    BreitLine line;
    if (!breit_scene_get_line(item->scene, job->line, &line, NULL))
        return 0;
    features[0] = (BreitFeature){line.mass * line.mass, line.mass * breit_line_width(&line)};
    for (size_t i = 0; i < line.channel_count; i++)
        features[i + 1] = (BreitFeature){breit_channel_threshold(&line.channels[i]), 0};
    return line.channel_count + 1;
}

/* A case has its colour and a quantity its dash; without comparisons, a quantity has both. */
static void add_curve(BreitPlotJob *job, const BreitCase *item, const BreitDefinition *definition,
                      guint index, BreitCurve *curve)
{
    const BreitQuantity *quantity = definition->quantities[index];
    gboolean whole = definition->x.key && definition->x.key->type == BREIT_KEY_WHOLE;
    gboolean alone = job->cases->len == 1 && !item->label;
    g_autofree char *label =
        definition->count > 1 ? breit_label_quantity(quantity, item->scene) : NULL;
    BreitSeries *series =
        breit_job_add_case(job, item, whole ? BREIT_SERIES_POINTS : BREIT_SERIES_LINE, curve,
                           alone ? label : NULL, alone ? NULL : label);
    if (label) {
        g_free(series->name);
        series->name = breit_markup_to_text(series->label);
    }
    if (index == 0)
        return;
    g_free(series->id);
    series->id = g_strdup_printf("%s.%s", item->id, quantity->name);
    series->dash = (BreitDash)(BREIT_DASH_SOLID + (int)index);
    if (job->cases->len == 1)
        series->colour = breit_job_spare_colour(job, index - 1);
}

/* A case fails only if none of its quantities has a curve; a missing one is named in the note. */
static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer data,
                          GError **error)
{
    const Setup *setup = data;
    const BreitDefinition *definition = setup->definition;
    BreitFeature features[BREIT_MAX_CHANNELS + 1];
    BreitScanned scanned = {NULL, &definition->x, definition->s, setup->sampling,
                            .like = setup->places};
    g_autoptr(BreitCurve) first = NULL;
    g_autoptr(GError) cause = NULL;

    if (job->haste && setup->places)
        scanned.microseconds = 1 + BREIT_CURVE_PATIENCE * job->haste->microseconds /
                                       job->cases->len / definition->count;
    scanned.sampling.features = features;
    scanned.sampling.n_features = setup->places ? 0 : list_features(job, item, features);
    for (guint i = 0; i < definition->count; i++) {
        scanned.quantity = definition->quantities[i];
        g_autoptr(BreitCurve) curve =
            breit_job_scan_curve(job, item, &scanned, cause ? NULL : &cause);
        if (!curve)
            continue;
        add_curve(job, item, definition, i, curve);
        if (first)
            continue;
        first = breit_curve_ref(curve);
        if (!setup->places)
            scanned.like = first;
        if (definition->x.key)
            breit_job_mark_variable(job, item, &definition->x,
                                    breit_job_evaluate(job, item, &scanned, NULL));
    }
    if (first && cause && item->own)
        breit_job_explain(job, cause->message);
    if (!first)
        g_propagate_error(error, g_steal_pointer(&cause));
    return first != NULL;
}

void breit_draw_own_curves(BreitPlotJob *job, const BreitDefinition *definition)
{
    BreitFigure *figure = job->figure;
    breit_axis_show_quantities(&figure->y, definition, job->scene);

    Setup setup = {definition, breit_job_span_variable(job, &definition->x, FALSE), NULL};
    g_autoptr(BreitCurve) places =
        definition->x.key ? new_places(&definition->x, &setup.sampling) : NULL;
    setup.sampling.max_points = MOST_POINTS_IN_S;
    setup.places = places;
    breit_job_draw_cases(job, draw_case, &setup);

    BreitBounds all = breit_bounds_empty();
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitCurve *curve = ((const BreitSeries *)figure->series->pdata[i])->curve;
        for (size_t k = 0; k < curve->n; k++)
            breit_bounds_add(&all, curve->y[k]);
    }
    figure->y.log = setup.sampling.log_x && breit_bounds_suit_log(all);
    if ((breit_definition_flags(definition) & BREIT_QUANTITY_MOMENT) &&
        breit_scene_get_flag(job->scene, PATH_IN_PLOT(job->plot->name, KEY_PLOT_MEASURED)))
        breit_job_mark_measurement(job);
}
