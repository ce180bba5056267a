#pragma once

#include "numerics/rule.h"
#include "physics/measured/table.h"

/*
 * Integrals of a table times a smooth kernel. The kernel is known at a rule's nodes only, and is
 * interpolated between them, so a million rows cost no more evaluations of it than ten.
 * For use within physics/.
 */

/* Interpolating needs finer panels than integrating: scale a layout's tolerance by this. */
#define BREIT_TABLE_TOLERANCE_FACTOR 1e-2

/* Turns a rule for ∫ds density(s) f(s) into one for ∫ds y(s) density(s) f(s). */
void breit_table_weigh(const BreitTable *table, BreitRule *rule);

/* What the table's errors leave in ∫ds y(s) density(s): independent, and all moving together. */
void breit_table_errors(const BreitTable *table, const BreitRule *rule, double *uncorrelated,
                        double *correlated);

/* integrals[i] = ∫ds y(s) density(s) from the rule's start to s[i], which ascends. */
void breit_table_running_integral(const BreitTable *table, const BreitRule *rule, size_t count,
                                  const double *s, double *integrals);
