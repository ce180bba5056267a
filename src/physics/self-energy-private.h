#pragma once

#include "physics/self-energy.h"

/* The sum over a broad line's channels at s = anchor + offset. For use within physics/. */
BreitSelfEnergy breit_line_self_energy(const BreitLine *line, double anchor, double offset);
