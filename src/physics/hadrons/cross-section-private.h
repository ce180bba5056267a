#pragma once

#include "numerics/layout.h"
#include "physics/hadrons/cross-section.h"

/* For use within physics/. */

/* 4M_π². */
double breit_pion_threshold(void);

/* Adds the peaks of the built-in cross section. */
void breit_pion_cross_section_features(BreitRuleLayout *layout);
