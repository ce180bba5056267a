/* A figure on the clipboard. */
#pragma once

#include "app/export/order.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Draws the order's plot or view off the main thread, in the [style] of its scene, and offers it
 * as PNG and SVG. Its format and sweep do not count. Tells the user in `window` how it went. */
void breit_export_copy(GtkWidget *window, const BreitExportOrder *order);

G_END_DECLS
