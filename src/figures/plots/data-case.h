/* What the plots of measured cross sections have in common. */
#pragma once

#include "figures/hadron-case.h"

typedef struct {
    const BreitCase *item;
    BreitHvp hvp;
    char *name; /* markup */
    int colour;
} BreitDataSet;

/* Of BreitDataSet: those that can be read. The first that cannot becomes the job's problem. */
GArray *breit_job_read_data_sets(BreitPlotJob *job);

static inline const BreitDataSet *breit_data_set_at(const GArray *sets, guint index)
{
    return &g_array_index(sets, BreitDataSet, index);
}

/* The one that the others are set against, or NULL for the built-in cross section. */
const BreitDataSet *breit_job_find_reference(const BreitPlotJob *job, const GArray *sets);

/* The energies in GeV that all of them cover and, if `integrated`, that all integrate. Not set if
 * there are none. */
BreitRange breit_data_sets_common_range(const GArray *sets, gboolean integrated);

/* If there is nothing to set side by side, says why and returns FALSE. */
gboolean breit_job_check_common_range(BreitPlotJob *job, const GArray *sets, BreitRange common);

/* What a row's y and error are multiplied by; NAN to leave it out. */
typedef double (*BreitRowFactor)(const BreitTable *table, size_t row, gconstpointer data);

/* A table's rows with their errors and bins, as y · factor + offset. */
BreitCurve *breit_curve_new_for_rows(const BreitTable *table, const BreitEnergyAxis *axis,
                                     BreitRowFactor factor, gconstpointer data, double offset);

/* Adds them to the figure in the data set's name and colour. */
BreitSeries *breit_job_add_data_set(BreitPlotJob *job, const BreitDataSet *set, BreitCurve *points);
