/* The one step that gives columns their roles, whatever format they came from. */
#pragma once

#include "formats/tables/guess/table.h"

/* Adds to `tables` each way in which the grid can be meant. Corrects the width of a grid whose
 * first row is no data. */
void breit_guess_tables(BreitGrid *grid, GPtrArray *tables);
