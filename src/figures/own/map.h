#pragma once

#include "figures/job.h"
#include "figures/own/definition.h"

/* The scene's own case in colours, and each comparison as contours. */
void breit_draw_own_map(BreitPlotJob *job, const BreitDefinition *definition);
