#pragma once

#include "physics/hadrons/time-window.h"
#include "physics/propagator.h"

typedef enum {
    BREIT_PROPAGATOR_SPECTRAL,
    BREIT_PROPAGATOR_CONSTANT_WIDTH,
} BreitPropagatorKind;

/* Hadronic vacuum polarization in a lepton's magnetic moment, and a Z′ in e⁺e⁻ → π⁺π⁻. */
typedef struct {
    double sqrt_s_min, sqrt_s_max; /* GeV; cut to where there is a cross section; 0, INFINITY with
                                      data mean its whole range */
    const BreitTable *data;        /* borrowed; in place of the built-in σ_SM, or NULL */
    double epsilon;
    BreitPropagatorKind propagator;
    BreitLepton lepton;
    BreitTimeWindow window;
    gboolean with_data_errors; /* they take a pass over every row */
} BreitHvp;

typedef struct {
    BreitEstimate amu;             /* or Δα, from the functions named for it */
    double uncorrelated_error;     /* the data's errors, added in quadrature, if asked for */
    double correlated_error;       /* the data's errors, all moving together, if asked for */
    double sqrt_s_min, sqrt_s_max; /* the range that was used */
} BreitHvpResult;

/* The master integral, Eq. (amu_HVP). Refuses an empty range. */
gboolean breit_hvp_standard(const BreitHvp *hvp, double tolerance, BreitHvpResult *result,
                            GError **error);

/* The same through the dispersion relation and Eq. (amu_space_like). Refuses a window. */
gboolean breit_hvp_spacelike(const BreitHvp *hvp, double tolerance, BreitEstimate *amu,
                             GError **error);

/* The master integral of σ_SM (|1 + ε s Δ(s)|² − 1). Some tens of microseconds as a draft. */
gboolean breit_hvp_shift(const BreitHvp *hvp, const BreitLine *boson, double tolerance,
                         BreitHvpResult *result, GError **error);

/* The terms of |1 + ε s Δ|² − 1. */
typedef enum {
    BREIT_SHIFT_WHOLE,
    BREIT_SHIFT_INTERFERENCE, /* 2 ε s Re Δ */
    BREIT_SHIFT_QUADRATIC,    /* |ε s Δ|² */
} BreitShiftPart;

/* One term's share of the shift. Over a narrow pole the interference with the built-in cross
 * section is a principal value; all else is refused there. */
gboolean breit_hvp_shift_part(const BreitHvp *hvp, const BreitLine *boson, BreitShiftPart part,
                              double tolerance, BreitHvpResult *result, GError **error);

/* Δα(q²) = (α q²/3π) ∫ds R(s)/(s (q² − s)) over the range, whatever the lepton and the window; or,
 * with a `boson`, its change through that Z′. Refuses a q² within the range. */
gboolean breit_hvp_delta_alpha(const BreitHvp *hvp, const BreitLine *boson, double q2,
                               double tolerance, BreitHvpResult *result, GError **error);

/* σ_SM(s) in nb: the data, or the built-in one. It does not look at the range. */
double breit_hvp_cross_section(const BreitHvp *hvp, double s);

/* w(s) in a_μ = ∫ds w(s) σ(s), with σ in nb, for the lepton and the window. Per √s it is
 * 2√s w(s). */
double breit_hvp_weight(const BreitHvp *hvp, double s);

/* |1 + ε s Δ|² − 1, or one of its terms. */
double breit_hvp_relative_change(double epsilon, double s, BreitPropagatorValue propagator,
                                 BreitShiftPart part);

/* integrals[i] = the master integral from the start of the range to sqrt_s[i], which ascends. */
void breit_hvp_running_integral(const BreitHvp *hvp, size_t count, const double *sqrt_s,
                                double *integrals);
