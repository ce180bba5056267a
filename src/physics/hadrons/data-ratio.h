/* One measured cross section against another, whose energies and bins are not the same. */
#pragma once

#include "physics/measured/table.h"

/*
 * What `reference` expects for the y of a row of `table`: its value at a point, or its mean over a
 * bin. A NULL reference is the built-in cross section. NAN where it does not cover the row.
 *
 * The reference's own bins keep their means, and slope as their neighbours do. As steps they would
 * leave a saw tooth of several per cent on the flanks of the ρ.
 */
double breit_data_expected(const BreitTable *table, size_t row, const BreitTable *reference);
