#pragma once

#include "figures/job.h"
#include "figures/own/definition.h"

/* A curve for each quantity and each case. */
void breit_draw_own_curves(BreitPlotJob *job, const BreitDefinition *definition);
