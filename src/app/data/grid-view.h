/* A table's cells as the file has them, with a menu of roles over each column and a range of rows.
 */
#pragma once

#include "formats/tables/grid/points.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_TYPE_GRID_VIEW (breit_grid_view_get_type())
G_DECLARE_FINAL_TYPE(BreitGridView, breit_grid_view, BREIT, GRID_VIEW, GtkBox)

/* It emits "changed" () when the user chooses a role or a row. */

/* Copies the roles, and borrows the grid until the next call. NULL empties the view. */
void breit_grid_view_show(BreitGridView *self, const BreitReading *reading);

/* The roles are the view's. */
const BreitReading *breit_grid_view_get_reading(BreitGridView *self);

G_END_DECLS
