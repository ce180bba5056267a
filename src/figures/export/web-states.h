/* What a web page shows at each position of its sliders. */
#pragma once

#include "figures/export/export.h"
#include "plot/web/page.h"

/* The plots as the page opens, whose axes the other states keep while their curves fit. */
typedef struct BreitWebOpening BreitWebOpening;

/* `problem` is as for
 * breit_plot_build(). NULL only if cancelled. */
BreitWebOpening *breit_web_opening_new(const BreitExport *request, const BreitScene *scene,
                                       GCancellable *cancellable, GError **problem);
void breit_web_opening_free(BreitWebOpening *opening);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitWebOpening, breit_web_opening_free)

/* The slots for breit_web_states_add(), on any thread. NULL if it was cancelled, or memory ran out.
 * `new_points` is raised by the points of maps that differ from the opening's. */
GStrv breit_web_state_new(const BreitWebOpening *opening, const BreitScene *scene,
                          const GArray *stops, GCancellable *cancellable, double *new_points);
