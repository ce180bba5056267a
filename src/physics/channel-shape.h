#pragma once

#include "physics/channel.h"

/* How a channel's width depends on s. For use within physics/. */

/* γ(s) at points that lie `above` the threshold, with root = √s > 0. 0 where above ≤ 0. */
void breit_channel_gamma(const BreitChannel *channel, BreitSpin spin, size_t count,
                         const double *root, const double *above, double *gamma);

/* γ(M²). */
double breit_channel_gamma_on_shell(const BreitChannel *channel, BreitSpin spin, double mass);

/* p in γ ~ s^p at large s. It also holds at small s where both masses are zero. */
double breit_channel_power(const BreitChannel *channel);
