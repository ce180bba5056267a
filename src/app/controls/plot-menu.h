/* The menu that chooses which of a view's plots show, and what their axes count in. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Its actions are "plots.show-PLOT", and "plots.KEY" for each option of [view]. */
GtkWidget *breit_plot_menu_new(BreitDocument *document);

G_END_DECLS
