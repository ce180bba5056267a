/* What the plots of e⁺e⁻ → hadrons have in common. */
#pragma once

#include "figures/energy-axis.h"

/* The power of ten in which the muon's hadronic contributions are quoted. */
#define BREIT_HVP_EXPONENT (-10)

/* One case's Z′ on an energy axis. */
typedef struct {
    BreitHvp hvp;
    BreitLine boson;
    BreitSpectrum *spectrum;     /* NULL for the constant-width form */
    BreitPropagator *propagator; /* likewise */
    const BreitEnergyAxis *axis;
    BreitShiftPart part; /* of the change; the whole at first */
} BreitZPrime;

gboolean breit_zprime_init(BreitZPrime *zprime, const BreitScene *scene,
                           const BreitEnergyAxis *axis, GError **error);
void breit_zprime_clear(BreitZPrime *zprime);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitZPrime, breit_zprime_clear)

/* The same Z′ with the constant-width propagator. It owns nothing. */
BreitZPrime breit_zprime_with_constant_width(const BreitZPrime *zprime);

/* σ/σ_SM − 1 or its part, or NAN on a pole. */
double breit_zprime_change(const BreitZPrime *zprime, double s);

/* Samples a function, whose data is `zprime`, over the range that the master integral uses. */
BreitCurve *breit_zprime_sample(const BreitZPrime *zprime, BreitEnergyFunc func);

/* The energies in GeV that the master integral uses. */
BreitRange breit_hvp_used_range(const BreitHvp *hvp);

/* An axis that covers the used range of every case and, if `with_data`, all the scene's data. */
BreitEnergyAxis breit_job_hadron_axis(BreitPlotJob *job, gboolean with_data);

/* An axis over these energies, to the next tenth of a GeV. */
BreitEnergyAxis breit_job_axis_over(BreitPlotJob *job, BreitRange energies);

/* `axis` cut to these energies. */
BreitEnergyAxis breit_energy_axis_within(const BreitEnergyAxis *axis, BreitRange energies);

/* The threshold and the peaks of the built-in cross section. */
void breit_landmarks_add_pions(BreitLandmarks *landmarks, const BreitEnergyAxis *axis);

/* Shades the energies that have a cross section, but that the scene's master integral leaves out.
 */
void breit_job_mark_unused_range(BreitPlotJob *job, const BreitEnergyAxis *axis);

gboolean breit_job_wants_constant_width(const BreitPlotJob *job, const BreitHvp *hvp,
                                        const BreitLine *boson);

/* The form of the Z′ propagator, for a legend. */
const char *breit_label_propagator(const BreitHvp *hvp, const BreitLine *boson);

/* "intermediate" */
const char *breit_label_time_window(BreitTimeWindow window);

/* "a_\mu", to stand between dollar signs. */
const char *breit_label_anomaly(BreitLepton lepton);

/* "a_\mu^{\rm W}" likewise, for the lepton and the window. The caller frees it. */
char *breit_label_hvp(const BreitHvp *hvp);

/* The power of ten in which the lepton's hadronic contribution is quoted. */
int breit_hvp_exponent(const BreitHvp *hvp);

/* Labels the axis with that symbol between two pieces of mathematics, in that power of ten. */
void breit_axis_label_hvp(BreitAxis *axis, const BreitHvp *hvp, const char *before,
                          const char *after, const char *unit);

/* These add to the line of parameters: some markup; the range; the scene's window, if it has one.
 */
void breit_job_add_parameter(BreitPlotJob *job, const char *markup);
void breit_job_show_range(BreitPlotJob *job, BreitRange energies);
void breit_job_show_window(BreitPlotJob *job);

/* Whether the case is the scene itself, or differs from it in [hvp] by more than the Z′. */
gboolean breit_job_case_has_own_cross_section(const BreitPlotJob *job, const BreitCase *item);

/* As breit_job_add_case(), for a curve in which the Z′ has no part. */
BreitSeries *breit_job_add_cross_section_case(BreitPlotJob *job, const BreitCase *item,
                                              BreitSeriesKind kind, BreitCurve *curve,
                                              const char *remark);

/* Whether the case is the scene itself, or has other mesons in e⁺e⁻ → π⁰γ. */
gboolean breit_job_case_has_own_mesons(const BreitPlotJob *job, const BreitCase *item);

/* Says why the plot is flat, if ε is zero in every case. */
void breit_job_explain_zero_epsilon(BreitPlotJob *job);

/* Whether the built-in cross section's curve would dwarf that of the data, which are then of
 * another channel. */
gboolean breit_model_dwarfs(const BreitCurve *model, const BreitCurve *data);

/* A copy that keeps only what σ_SM and its range depend on in [hvp], as the key of a curve. */
BreitScene *breit_scene_copy_without_zprime(const BreitScene *scene);
