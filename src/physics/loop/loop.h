#pragma once

#include "numerics/estimate.h"
#include "physics/line.h"

/* The one-loop diagrams of a lepton's anomalous magnetic moment, Eq. (amu_rho_F). */
typedef struct {
    double lepton_mass;
    double fermion_charge; /* Q_F; the boson's charge is −1 − Q_F */
    double g, g5;          /* C_V and C_A for spin 1, C_S and C_P for spin 0 */
    double multiplicity;   /* a factor for colour and identical particles; 0 stands for none */
    BreitLine boson;
    BreitLine fermion;
    gboolean has_goldstone; /* else ρ_G = ρ_X */
    BreitLine goldstone;
} BreitLoop;

typedef enum {
    BREIT_TERM_FERMION,           /* the photon couples to the fermion; the boson is φ or X */
    BREIT_TERM_FERMION_GOLDSTONE, /* the same with a Goldstone boson */
    BREIT_TERM_BOSON,             /* the photon couples to the boson: φφ or XX */
    BREIT_TERM_BOSON_MIXED,       /* X and Goldstone boson */
    BREIT_TERM_BOSON_GOLDSTONE,   /* two Goldstone bosons */
    BREIT_TERM_COUNT,
} BreitTerm;

typedef struct {
    BreitEstimate total;
    BreitEstimate terms[BREIT_TERM_COUNT];
} BreitLoopResult;

/* The same loop with all widths zero, which gives Eq. (amu_narrow). */
BreitLoop breit_loop_narrowed(const BreitLoop *loop);

/* Some tens of microseconds at the draft tolerance; a few times that with both lines broad. */
gboolean breit_loop_amu(const BreitLoop *loop, double tolerance, BreitLoopResult *result,
                        GError **error);

/*
 * a_μ with widths over a_μ without. It does not depend on the couplings' size, so g = g5 = 0
 * counts as g5 = 0. Refuses where the narrow value is zero.
 */
gboolean breit_loop_ratio(const BreitLoop *loop, double tolerance, BreitEstimate *ratio,
                          GError **error);

/*
 * amu[i] = a_μ with breit_line_with_width(boson, widths[i]) in GeV, all from one rule, which is
 * much faster than point by point. It is NAN where that rule does not serve: at width 0, for a
 * charged boson, for a shape that does not scale with its width, and where there is no answer.
 */
void breit_loop_amu_over_widths(const BreitLoop *loop, double tolerance, size_t count,
                                const double *widths, BreitEstimate *amu);

/* The same for breit_loop_ratio(). */
void breit_loop_ratio_over_widths(const BreitLoop *loop, double tolerance, size_t count,
                                  const double *widths, BreitEstimate *ratios);
