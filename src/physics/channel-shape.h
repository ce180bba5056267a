#pragma once

#include "physics/channel.h"

#include <complex.h>

/* How a channel's width depends on s. For use within physics/. */

/*
 * γ(s) at up to a panel's worth of points that lie `above` the threshold, with root = √s > 0.
 * 0 where above ≤ 0.
 */
void breit_channel_gamma(const BreitChannel *channel, BreitSpin spin, size_t count,
                         const double *root, const double *above, double *gamma);

/* γ(s) off the real axis, continued from above the threshold. */
double complex breit_channel_gamma_continued(const BreitChannel *channel, BreitSpin spin,
                                             double complex root, double complex above);

/* γ(M²). */
double breit_channel_gamma_on_shell(const BreitChannel *channel, BreitSpin spin, double mass);

/* Γ(s)/γ(s) for the channel's couplings, with the paper's vertex. */
double breit_channel_coupling_strength(const BreitChannel *channel, BreitSpin spin);

/* p in γ ~ s^p at large s without a barrier. It holds at small s where both masses are zero. */
double breit_channel_power(const BreitChannel *channel);
