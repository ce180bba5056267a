#include "figures/export/web-cost.h"

#include "numerics/effort.h"
#include "numerics/parallel.h"

#include <math.h>

#define USUAL_BYTES 4e6
#define USUAL_SECONDS 5.0
#define SECONDS_PER_PANEL 4e-6
#define SECONDS_PER_MAP_POINT 4e-6

enum {
    N_PAIRS = 4,
    N_SAMPLES = 2 * N_PAIRS,
};

typedef struct {
    const BreitWebOpening *opening;
    const BreitScene *scene;
    const GArray *stops;
    GCancellable *cancellable;
    BreitWebCost *cost;
    gboolean complete;
} Survey;

/* Samples come in pairs that share a row. Steps of 3, 5, 7, … eighths take each slider over its
 * whole way, each in another order. */
static BreitScene *sample_scene(const Survey *survey, guint sample)
{
    const GArray *stops = survey->stops;
    guint indices[BREIT_WEB_MAX_SLIDERS];
    for (guint i = 0; i < stops->len; i++) {
        guint turn = i + 1 < stops->len ? sample - sample % 2 : sample;
        double part = (turn * (2 * i + 3) % N_SAMPLES + (i + 1 < stops->len ? 1 : 0.5)) / N_SAMPLES;
        indices[i] = (guint)(part * g_array_index(stops, BreitStops, i).values->len);
    }
    return breit_web_scene_with(stops, survey->scene, indices);
}

static void take_samples(size_t index G_GNUC_UNUSED, gpointer data)
{
    Survey *survey = data;
    g_autoptr(BreitWebStates) states = breit_web_states_new();
    gsize shared = 0;
    for (guint i = 0; i < N_SAMPLES; i++) {
        g_autoptr(BreitScene) moved = sample_scene(survey, i);
        uint64_t panels = breit_panels_so_far();
        double points = 0;
        g_auto(GStrv) slots = breit_web_state_new(survey->opening, moved, survey->stops,
                                                  survey->cancellable, &points);
        if (!slots)
            return;
        double seconds = SECONDS_PER_PANEL * (double)(breit_panels_so_far() - panels) +
                         SECONDS_PER_MAP_POINT * points;
        *(i % 2 == 0 ? &survey->cost->new_row : &survey->cost->within_row) += seconds / N_PAIRS;
        breit_web_states_add(states, (const char *const *)slots);
        /* The first half brings what all states share. */
        if (i + 1 == N_PAIRS)
            shared = breit_web_states_get_size(states);
    }
    survey->cost->bytes = (double)(breit_web_states_get_size(states) - shared) / N_PAIRS;
    survey->complete = TRUE;
}

gboolean breit_web_sample_cost(const BreitWebOpening *opening, const BreitScene *scene,
                               const GArray *stops, GCancellable *cancellable, BreitWebCost *cost)
{
    Survey survey = {opening, scene, stops, cancellable, cost, FALSE};
    *cost = (BreitWebCost){0};
    /* Scans within it stay on this thread, where their panels are counted. */
    breit_parallel_for(1, 1, take_samples, &survey);
    return survey.complete;
}

double breit_web_affordable_positions(const BreitWebCost *cost, guint n_sliders, double positions)
{
    if (cost->bytes * positions > USUAL_BYTES)
        positions = USUAL_BYTES / cost->bytes;
    while (positions > 1 && positions * cost->within_row +
                                    pow(positions, 1 - 1.0 / MAX(n_sliders, 1)) * cost->new_row >
                                USUAL_SECONDS)
        positions *= 0.9;
    return positions;
}
