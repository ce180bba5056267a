/* What the user has made of a plot, beyond its viewport. */
#pragma once

#include "figures/job.h"

/* The groups that say so. */
#define BREIT_EDIT_GROUPS                                                                          \
    (1U << BREIT_GROUP_PLOT | 1U << BREIT_GROUP_CURVE | 1U << BREIT_GROUP_ANNOTATION |             \
     1U << BREIT_GROUP_OVERLAY)

/* Gives the job's finished figure its labels, its legend's place, its curves' looks, and what the
 * user has drawn on it. */
void breit_job_apply_edits(BreitPlotJob *job);
