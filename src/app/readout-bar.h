/* The line of numbers under the plots. */
#pragma once

#include "app/plot-view.h"

G_BEGIN_DECLS

#define BREIT_TYPE_READOUT_BAR (breit_readout_bar_get_type())
G_DECLARE_FINAL_TYPE(BreitReadoutBar, breit_readout_bar, BREIT, READOUT_BAR, GtkWidget)

/* Follows `plots`, to which it takes its own reference. */
GtkWidget *breit_readout_bar_new(BreitPlotView *plots);

G_END_DECLS
