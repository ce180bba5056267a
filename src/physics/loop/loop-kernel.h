#pragma once

#include "physics/loop/loop-terms.h"

/*
 * Adds a term, as a function of its spectator's squared mass, to value[i] and error[i] for each of
 * the spectator's nodes. For use within physics/.
 */
void breit_term_add_kernel(const BreitLoopMeasures *measures, BreitTerm term, double *value,
                           double *error);

/* The term itself: its kernel summed over the spectator. */
BreitEstimate breit_term_value(const BreitLoopMeasures *measures, BreitTerm term);
