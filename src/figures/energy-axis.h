/* An x axis that shows √s, s or s/M², as view.energy-axis says. */
#pragma once

#include "figures/sampling.h"

typedef struct {
    BreitSampling sampling;
    gboolean root;     /* x is √s */
    gboolean relative; /* x is s/M² */
    gboolean overscan; /* curves go on past the right end, for axes that are held during a drag */
    double scale;      /* s = scale · x, where x is not √s */
} BreitEnergyAxis;

/* The energies in GeV that a plot wants to show of a line. */
typedef BreitRange (*BreitLineReach)(const BreitLine *line);

/* The peak with its flanks and thresholds, from 0. */
BreitRange breit_reach_peak(const BreitLine *line);

/* From below the peak to far out in the tail. */
BreitRange breit_reach_tail(const BreitLine *line);

/* Sets up the axis for the reach of the line of that name in every case. */
BreitEnergyAxis breit_job_line_axis(BreitPlotJob *job, const char *line, BreitLineReach reach,
                                    gboolean logarithmic);

/* Sets it up for these energies in GeV. s/M² is shown as s. */
BreitEnergyAxis breit_job_energy_axis(BreitPlotJob *job, BreitRange energies, gboolean logarithmic);

/* The axis for one case, whose own mass s/M² refers to. */
BreitEnergyAxis breit_energy_axis_for(const BreitEnergyAxis *axis, const BreitLine *line);

/* NAN for a negative √s. */
double breit_energy_axis_to_s(const BreitEnergyAxis *axis, double x);
double breit_energy_axis_to_x(const BreitEnergyAxis *axis, double s);

/* ds/dx. */
double breit_energy_axis_jacobian(const BreitEnergyAxis *axis, double x);

/* The places where a function of s bends sharply. */
typedef struct {
    size_t count;
    BreitFeature items[2 * BREIT_MAX_CHANNELS + 12];
} BreitLandmarks;

void breit_landmarks_add_edge(BreitLandmarks *landmarks, const BreitEnergyAxis *axis, double s);
void breit_landmarks_add_peak(BreitLandmarks *landmarks, const BreitEnergyAxis *axis, double mass,
                              double width);
void breit_landmarks_add_thresholds(BreitLandmarks *landmarks, const BreitEnergyAxis *axis,
                                    const BreitLine *line);
/* The line's peaks and thresholds, or the ends of its table. */
void breit_landmarks_add_line(BreitLandmarks *landmarks, const BreitEnergyAxis *axis,
                              const BreitLine *line);

typedef double (*BreitEnergyFunc)(double s, gconstpointer data);

/* Samples a function of s. If it follows a `table` (or NULL), it is evaluated on every row. */
BreitCurve *breit_energy_axis_sample(const BreitEnergyAxis *axis, const BreitLandmarks *landmarks,
                                     const BreitTable *table, BreitEnergyFunc func,
                                     gconstpointer data);

/* The same for a function whose landmarks and table are those of one line. */
BreitCurve *breit_energy_axis_sample_line(const BreitEnergyAxis *axis, const BreitLine *line,
                                          BreitEnergyFunc func, gconstpointer data);

/* A rule at each of the line's thresholds, with the channel's name. */
void breit_job_mark_thresholds(BreitPlotJob *job, const BreitEnergyAxis *axis,
                               const BreitLine *line);

/* Labels y for a quantity in GeV⁻², such as "\rho(s)". Against s/M² it is shown times M², which is
 * the `scale` of the case's axis. */
void breit_job_label_density(BreitPlotJob *job, const BreitEnergyAxis *axis, const char *symbol);
