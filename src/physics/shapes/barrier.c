#include "physics/shapes/barrier.h"

#include <math.h>

int breit_channel_barrier_wave(const BreitChannel *channel)
{
    gboolean has_barrier = channel->type == BREIT_CHANNEL_SCALARS && channel->radius > 0 &&
                           (channel->threshold_power == 3 || channel->threshold_power == 5);
    return has_barrier ? channel->threshold_power / 2 : 0;
}

double breit_channel_barrier_scale(const BreitChannel *channel)
{
    if (breit_channel_barrier_wave(channel) == 0)
        return INFINITY;
    double momentum = BREIT_HBAR_C / channel->radius;
    return 4 * momentum * momentum;
}
