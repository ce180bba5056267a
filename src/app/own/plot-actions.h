/* What a plot's menu and labels offer beyond its looks: its place, and what one's own shows. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/document.h"
#include "figures/plots.h"

G_BEGIN_DECLS

/* Gives the canvas the actions "arrange.earlier", ".later", ".remove" and ".define". On a
 * plot of one's own, a click on an axis label then lists what else that axis can show. */
void breit_plot_actions_install(BreitCanvas *canvas, BreitDocument *document,
                                const BreitPlot *plot);

/* Adds a plot against the slider at `path`. `widget` follows the document. */
void breit_plot_against(GtkWidget *widget, const char *path);

G_END_DECLS
