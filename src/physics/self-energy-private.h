#pragma once

#include "physics/self-energy.h"
#include "physics/shapes/shape.h"

/* The sum over a shape's channels at s = anchor + offset. For use within physics/. */
BreitSelfEnergy breit_shape_self_energy(const BreitShape *shape, double anchor, double offset);
