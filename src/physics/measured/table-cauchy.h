#pragma once

#include "numerics/estimate.h"
#include "physics/measured/table.h"

/* P∫ds′ y(s′)/(s − s′) of a table, at a cost that grows like the root of its size. */
typedef struct BreitTableCauchy BreitTableCauchy;

/* Borrows the table. */
BreitTableCauchy *breit_table_cauchy_new(const BreitTable *table);
void breit_table_cauchy_free(BreitTableCauchy *cauchy);

/* Where y jumps the integral is infinite, and this is its finite part. */
BreitEstimate breit_table_cauchy_at(const BreitTableCauchy *cauchy, double s);

gboolean breit_table_jumps_at(const BreitTable *table, double s);
