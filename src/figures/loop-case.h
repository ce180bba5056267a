/* What the plots of the loop have in common. */
#pragma once

#include "figures/job.h"

#define BREIT_LOOP_GROUPS (BREIT_LINE_GROUPS | 1U << BREIT_GROUP_LOOP)

/* The power of ten in which the loop's contribution is quoted. */
#define BREIT_AMU_EXPONENT (-11)

gboolean breit_loop_is_broad(const BreitLoop *loop);

/* Labels an axis with Δa_μ, or its like for the scene's lepton. */
void breit_job_label_amu(BreitPlotJob *job, BreitAxis *axis);

/* "251(59) \times 10^{-11}", to stand between dollar signs. The caller frees it. */
char *breit_label_amu_difference(const BreitScene *scene);

/* Where that is from: its year, or "own value". */
const char *breit_label_measurement(const BreitScene *scene);

/* Whether the measured difference is within so many standard deviations of zero. */
gboolean breit_scene_allows_no_loop(const BreitScene *scene, double deviations);

/* Shades the measured difference within 1σ, if there is one for the lepton. */
void breit_job_mark_measurement(BreitPlotJob *job);

/* Says why the plot is flat, if the loop's couplings are zero. */
void breit_job_explain_zero_couplings(BreitPlotJob *job);

/* The scene's loop with the boson at another mass, as the mass slider would make it. `scene` is
 * changed, and the loop borrows from it. */
gboolean breit_scene_get_loop_at_mass(BreitScene *scene, double mass, gboolean narrow,
                                      BreitLoop *loop, GError **error);

/* A copy that is the same whatever the boson's mass is, as the key of a curve against that mass. */
BreitScene *breit_scene_copy_without_mass(const BreitScene *scene);

/* The boson's mass, or the lepton's in place of 0. */
double breit_scene_get_mass_scale(const BreitScene *scene);
