#pragma once

#include "physics/loop/loop.h"

/* Draws from the whole range that a scene may have, often from its extremes. */

double log_uniform(GRand *rand, double low, double high);
gboolean one_in(GRand *rand, int chances);
double random_sign(GRand *rand);

BreitChannel random_channel(GRand *rand, BreitSpin spin, double mass);
BreitLine random_line(GRand *rand, BreitSpin spin, gboolean broad);
BreitLoop random_loop(GRand *rand);
