/* The small line under a plot's title, which says what was plotted. */
#pragma once

#include "figures/job.h"

typedef enum {
    BREIT_SHOW_MASS = 1 << 0,
    BREIT_SHOW_WIDTH = 1 << 1,
    BREIT_SHOW_SHAPE = 1 << 2, /* n, and the ξ and r of the selected channels */
    BREIT_SHOW_COUPLINGS = 1 << 3,
    BREIT_SHOW_EPSILON = 1 << 4,
    BREIT_SHOW_DAUGHTERS = 1 << 5,
    BREIT_SHOW_LINE = BREIT_SHOW_MASS | BREIT_SHOW_WIDTH | BREIT_SHOW_SHAPE,
} BreitShown;

/* Shows these settings of the scene and of its line of that name. A setting in which a comparison
 * differs is left to the legend, if the scene's own curve has a label there. */
void breit_job_show_parameters(BreitPlotJob *job, const char *line, BreitShown shown);

/* The same without the settings in which `moved`, the scene at another point of the plot, differs.
 */
void breit_job_show_fixed_parameters(BreitPlotJob *job, const char *line, BreitShown shown,
                                     const BreitScene *moved);
