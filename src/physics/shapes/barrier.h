/* Blatt–Weisskopf barrier factors, for a scalars channel with a radius. For use within physics/. */
#pragma once

#include "physics/channel.h"

/* GeV fm */
#define BREIT_HBAR_C 0.1973269804

/* What γ(s) is divided by, for a real or a complex z = (qR)². */
#define BREIT_BARRIER(wave, z) ((wave) == 1 ? 1 + (z) : 9 + (z) * (3 + (z)))

/* The barrier's orbital angular momentum: 1 for r = 3, 2 for r = 5, and 0 without a barrier. */
int breit_channel_barrier_wave(const BreitChannel *channel);

/*
 * z is (s − threshold)/this at most, and tends to s/this. So the barrier sets in no nearer to the
 * threshold than this. INFINITY without a barrier.
 */
double breit_channel_barrier_scale(const BreitChannel *channel);
