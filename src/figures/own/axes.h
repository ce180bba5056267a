/* The axes of a plot of one's own. */
#pragma once

#include "figures/job.h"
#include "figures/own/definition.h"

/* As markup. The caller frees them. */
char *breit_label_quantity(const BreitQuantity *quantity, const BreitScene *scene);
char *breit_label_variable(const BreitVariable *variable, const BreitScene *scene);

/* The definition's quantities, joined by commas. */
char *breit_label_quantities(const BreitDefinition *definition, const BreitScene *scene);

/* Gives the axis the label, the unit and the usual power of ten of the definition's quantities. */
void breit_axis_show_quantities(BreitAxis *axis, const BreitDefinition *definition,
                                const BreitScene *scene);

/* Labels the x or the y axis with the variable, and returns the range to sample: the slider's,
 * unless the plot has its own. */
BreitSampling breit_job_span_variable(BreitPlotJob *job, const BreitVariable *variable,
                                      gboolean vertical);

/* `count` steps over that range; for a whole-numbered key, its whole numbers. */
BreitSteps breit_variable_steps(const BreitVariable *variable, const BreitSampling *sampling,
                                guint count);

/* Whether the values are positive, and span so much that they need a logarithmic scale. */
gboolean breit_bounds_suit_log(BreitBounds bounds);
