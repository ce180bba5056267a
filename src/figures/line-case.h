/* What the plots of one line have in common. */
#pragma once

#include "figures/energy-axis.h"
#include "physics/spectrum.h"

/* One case's line, on that case's axis. */
typedef struct {
    const BreitCase *item;
    BreitLine line;
    BreitSpectrum *spectrum; /* with Z = 1 if ρ cannot be normalized */
    double width;            /* the total one; 0 if there is none */
    BreitEnergyAxis axis;
} BreitLineCase;

typedef gboolean (*BreitLineFunc)(BreitPlotJob *job, const BreitLineCase *shown, GError **error);

typedef struct {
    const char *line;
    BreitLineReach reach;
    gboolean logarithmic;
    gboolean shows_divergence; /* `draw` is also called for a ρ that cannot be normalized */
    const char *density;       /* the symbol of a y in GeV⁻², or NULL if y is labelled already */
    BreitLineFunc draw;
} BreitLinePlot;

/* Sets up the axes and the parameter line, and draws every case. */
void breit_job_draw_lines(BreitPlotJob *job, const BreitLinePlot *plot);

/* ρ(s), times M² against s/M². A BreitEnergyFunc of a BreitLineCase. */
double breit_line_case_rho(double s, gconstpointer shown);

/* The legend's remark on a ρ that is not normalized, or NULL. */
const char *breit_line_case_remark(const BreitLineCase *shown);

/* Whether the constant-width form is to be drawn beside this case. */
gboolean breit_line_case_has_constant_width(const BreitPlotJob *job, const BreitLineCase *shown);

/* The x of the line's mass. */
double breit_line_case_peak(const BreitLineCase *shown);

/* Draws the δ function, if there is one. A narrow line's reaches the top. Beside a continuum it is
 * as high as its weight, in units of 1/M². */
void breit_job_add_delta(BreitPlotJob *job, const BreitLineCase *shown);

/* The same for `factor` times the δ function, whose height always shows its weight. */
void breit_job_add_weighted_delta(BreitPlotJob *job, const BreitLineCase *shown, double factor);

/* Adds the constant-width form of a curve in its usual style. */
BreitSeries *breit_job_add_constant_width(BreitPlotJob *job, BreitCurve *curve);

/* Whether the peak is thinner than its line, so that only a log axis shows the rest. */
gboolean breit_job_peak_is_needle(const BreitPlotJob *job, const char *name);

/* How many decades the peak of the scene's line stands above its flanks, and at least 2. */
double breit_job_decades_of_peak(const BreitPlotJob *job, const char *name);

/* Whether the line names a file of measured ρ. The file is not read. */
gboolean breit_scene_line_is_measured(const BreitScene *scene, const char *name);
