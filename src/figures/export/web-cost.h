/* What a position of a web page's sliders costs. Work is counted and not timed, so that a scene
 * always gives the same page. */
#pragma once

#include "figures/export/web-states.h"

typedef struct {
    double bytes;
    /* In about a second of one core. A row is where only the last slider moves, which leaves much
     * to the cache. */
    double within_row, new_row;
} BreitWebCost;

/* From a few positions of `stops`. FALSE as breit_web_state_new() fails. */
gboolean breit_web_sample_cost(const BreitWebOpening *opening, const BreitScene *scene,
                               const GArray *stops, GCancellable *cancellable, BreitWebCost *cost);

/* At most `positions`, and few enough for a small file and a short wait. */
double breit_web_affordable_positions(const BreitWebCost *cost, guint n_sliders, double positions);
