/* Says why a setting has no answer and offers the cure, or else warns of settings without effect.
 * It is hidden while there is nothing to say. */
#pragma once

#include "app/plot-view.h"

G_BEGIN_DECLS

#define BREIT_TYPE_PROBLEM_BAR (breit_problem_bar_get_type())
G_DECLARE_FINAL_TYPE(BreitProblemBar, breit_problem_bar, BREIT, PROBLEM_BAR, GtkBox)

/* Follows `plots`, to which it takes its own reference. */
GtkWidget *breit_problem_bar_new(BreitPlotView *plots);

G_END_DECLS
