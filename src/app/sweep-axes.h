/* While Play sweeps a key, gives each plot the axes that hold it throughout, as an exported sweep
 * has them. They are found off the main thread. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

/* For the canvases that are the children of `plots`, and for as long as that lasts. */
void breit_sweep_axes_install(GtkWidget *plots, BreitDocument *document);

/* For canvases that were laid out anew while the sweep goes on. */
void breit_sweep_axes_renew(GtkWidget *plots);
