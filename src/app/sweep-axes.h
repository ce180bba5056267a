/* While Play sweeps a key, gives each plot the axes that hold it throughout, as an exported sweep
 * has them. They are found off the main thread. */
#pragma once

#include "app/plot-view.h"

/* Lasts as long as `plots`. */
void breit_sweep_axes_install(BreitPlotView *plots);

/* For canvases that were laid out anew while the sweep goes on. */
void breit_sweep_axes_renew(BreitPlotView *plots);
