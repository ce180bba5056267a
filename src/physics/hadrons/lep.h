#pragma once

#include "numerics/estimate.h"
#include "physics/error.h"

#define BREIT_LEP_SQRT_S 200.0
#define BREIT_LEP_TOLERATED_CHANGE 0.01

typedef enum {
    BREIT_QUARK_UP,
    BREIT_QUARK_DOWN,
} BreitQuark;

/* e⁺e⁻ → qq̄ with a light Z′. */
typedef struct {
    BreitQuark quark;
    double sqrt_s;
    gboolean with_z;      /* else the Standard Model is the photon alone */
    gboolean one_flavour; /* the Z′ couples to this quark alone, which weakens the bound */
} BreitLep;

/* σ(SM + Z′)/σ(SM) to first order in ε = g′ᵉ g′^q/e². */
BreitEstimate breit_lep_ratio(const BreitLep *lep, double epsilon);

/*
 * The |ε| that changes σ by `tolerated_change`. Refuses an energy where the first-order change
 * vanishes, as on the Z pole.
 */
gboolean breit_lep_bound(const BreitLep *lep, double tolerated_change, BreitEstimate *bound,
                         GError **error);
