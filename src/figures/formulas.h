/* The formula behind each slider and each plot, with a sentence on it. */
#pragma once

#include "figures/plots.h"

/* Both are static markup (plot/text/markup.h). */
typedef struct {
    const char *mathematics; /* a formula on each line; or NULL */
    const char *sentence;    /* translated */
} BreitExplanation;

/* Each suits the scene's spin, line shape and channel. `path` names a key. */
BreitExplanation breit_formula_of_setting(const BreitScene *scene, const char *path);
BreitExplanation breit_formula_of_plot(const BreitScene *scene, const BreitPlot *plot);
