#include "physics/channel-shape.h"

#include "numerics/kronrod.h"
#include "numerics/vectorize.h"
#include "physics/shapes/barrier.h"

#include <math.h>

#define APPLY_VERTEX apply_vertex
#define NUMBER double
#define VECTOR_LOOP _Pragma("omp simd")
#include "physics/channel-vertex.h"

#define APPLY_VERTEX apply_vertex_continued
#define NUMBER double complex
#define VECTOR_LOOP
#include "physics/channel-vertex.h"

double breit_channel_threshold(const BreitChannel *channel)
{
    return (channel->m1 + channel->m2) * (channel->m1 + channel->m2);
}

/* Masses that add up to the parent's as typed may fall short of it by their rounding. */
gboolean breit_channel_is_closed(const BreitChannel *channel, double mass)
{
    return channel->m1 + channel->m2 >= mass * (1 - 2 * DBL_EPSILON);
}

int breit_channel_natural_power(BreitSpin spin)
{
    return spin == BREIT_SPIN_ONE ? 3 : 1;
}

double breit_channel_chirality_from_couplings(const BreitChannel *channel)
{
    double size = hypot(channel->g, channel->g5);
    if (size == 0)
        return 1;
    double chirality = (channel->g - channel->g5) / size * ((channel->g + channel->g5) / size);
    return CLAMP(chirality, -1, 1);
}

double breit_channel_power(const BreitChannel *channel)
{
    if (channel->type == BREIT_CHANNEL_SCALARS)
        return channel->threshold_power / 2.0 - 1;
    return channel->type == BREIT_CHANNEL_FERMION_VECTOR ? 1.5 : 0.5;
}

BREIT_VECTORIZED
void breit_channel_gamma(const BreitChannel *channel, BreitSpin spin, size_t count,
                         const double *root, const double *above, double *gamma)
{
    double a[BREIT_PANEL_NODES], product = 4 * channel->m1 * channel->m2;
#pragma omp simd
    for (size_t i = 0; i < count; i++) {
        double s = root[i] * root[i];
        a[i] = (above[i] + fabs(above[i])) / 2;
        gamma[i] = sqrt(a[i] / s * ((a[i] + product) / s)) / root[i];
    }
    apply_vertex(channel, spin, count, root, a, gamma);
}

double complex breit_channel_gamma_continued(const BreitChannel *channel, BreitSpin spin,
                                             double complex root, double complex above)
{
    double complex gamma =
        csqrt(above) * csqrt(above + 4 * channel->m1 * channel->m2) / (root * root * root);
    apply_vertex_continued(channel, spin, 1, &root, &above, &gamma);
    return gamma;
}

double breit_channel_gamma_on_shell(const BreitChannel *channel, BreitSpin spin, double mass)
{
    double above = mass * mass - breit_channel_threshold(channel);
    double gamma;
    breit_channel_gamma(channel, spin, 1, &mass, &above, &gamma);
    return gamma;
}

/* Eq. (Gamma_pert) is γ(M²) times these factors. F → F′X′ has M_X′² where the paper prints M_φ′².
 */
double breit_channel_coupling_strength(const BreitChannel *channel, BreitSpin spin)
{
    double strength = channel->g * channel->g;
    if (channel->type != BREIT_CHANNEL_SCALARS)
        strength += channel->g5 * channel->g5;
    if (strength == 0 || channel->symmetry == 0)
        return 0;

    double divisor = 16 * G_PI;
    if (channel->type == BREIT_CHANNEL_SCALARS)
        divisor = spin == BREIT_SPIN_ONE ? 24 * G_PI : 8 * G_PI;
    else if (channel->type == BREIT_CHANNEL_FERMIONS)
        divisor = spin == BREIT_SPIN_ONE ? 12 * G_PI : 4 * G_PI;
    else if (channel->type == BREIT_CHANNEL_FERMION_VECTOR)
        divisor *= channel->m2 * channel->m2;
    return channel->symmetry * strength / divisor;
}

double breit_channel_perturbative_width(const BreitChannel *channel, BreitSpin spin, double mass)
{
    if (breit_channel_is_closed(channel, mass))
        return 0;
    BreitChannel coupled = *channel;
    coupled.chirality = breit_channel_chirality_from_couplings(channel);
    coupled.threshold_power = breit_channel_natural_power(spin);
    coupled.radius = 0;
    return breit_channel_coupling_strength(channel, spin) *
           breit_channel_gamma_on_shell(&coupled, spin, mass);
}
