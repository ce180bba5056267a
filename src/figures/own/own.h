/* Drawing a plot of one's own. */
#pragma once

#include "figures/job.h"
#include "figures/own/definition.h"

/* Reads the job's [plot.NAME], and draws it or says what is wrong with it. */
void breit_draw_own(BreitPlotJob *job);
