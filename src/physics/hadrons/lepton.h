#pragma once

#include "physics/constants.h"

/* Whose magnetic moment a hadronic contribution is. A struct left at zero has the muon. */
typedef enum {
    BREIT_LEPTON_MUON,
    BREIT_LEPTON_ELECTRON,
    BREIT_LEPTON_TAU,
    BREIT_LEPTON_COUNT
} BreitLepton;

static inline double breit_lepton_mass(BreitLepton lepton)
{
    if (lepton == BREIT_LEPTON_ELECTRON)
        return BREIT_ELECTRON_MASS;
    return lepton == BREIT_LEPTON_TAU ? BREIT_TAU_MASS : BREIT_MUON_MASS;
}
