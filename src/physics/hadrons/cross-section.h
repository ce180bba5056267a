#pragma once

#include "physics/measured/table.h"

/* σ(e⁺e⁻ → π⁺π⁻) in nb, from a Gounaris–Sakurai fit to BaBar's data. 0 below threshold. */
double breit_pion_cross_section(double s);

/* σ in nb for y = 1 of this kind (σ, R or |F_π|²) at s. */
double breit_cross_section_unit(BreitTableY kind, double s);
