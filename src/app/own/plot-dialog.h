/* The dialog in which a plot of one's own is defined. Accepting it is one step of undo. */
#pragma once

#include "app/document.h"
#include "figures/plots.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BREIT_TYPE_PLOT_DIALOG (breit_plot_dialog_get_type())
G_DECLARE_FINAL_TYPE(BreitPlotDialog, breit_plot_dialog, BREIT, PLOT_DIALOG, AdwWindow)

/* Shows it over the window of `widget`, for `plot` or, if that is NULL, for a new one. */
void breit_plot_dialog_show(GtkWidget *widget, BreitDocument *document, const BreitPlot *plot);

G_END_DECLS
