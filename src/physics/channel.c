#include "physics/channel-shape.h"

#include "numerics/vectorize.h"

#include <math.h>

double breit_channel_threshold(const BreitChannel *channel)
{
    return (channel->m1 + channel->m2) * (channel->m1 + channel->m2);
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

/*
 * The paper's γ(s), each rearranged into a sum of terms that are not negative, so that none loses
 * digits at threshold. With a = s − (m1 + m2)², the Källén function is λ = a (a + 4 m1 m2).
 */
BREIT_VECTORIZED
void breit_channel_gamma(const BreitChannel *channel, BreitSpin spin, size_t count,
                         const double *root, const double *above, double *gamma)
{
    double m1 = channel->m1, m2 = channel->m2, xi = channel->chirality;

    /* √λ/s^{3/2}, the factor that all share. */
#pragma omp simd
    for (size_t i = 0; i < count; i++) {
        double a = (above[i] + fabs(above[i])) / 2;
        double s = root[i] * root[i];
        gamma[i] = sqrt(a / s * ((a + 4 * m1 * m2) / s)) / root[i];
    }

    if (channel->type == BREIT_CHANNEL_SCALARS) {
        /* λ^{r/2}/s^{r/2+1} */
        for (size_t i = 0; i < count; i++) {
            double momentum = gamma[i] * root[i] * root[i];
            for (int r = 1; r < channel->threshold_power; r++)
                gamma[i] *= momentum;
        }
    } else if (channel->type == BREIT_CHANNEL_FERMIONS && spin == BREIT_SPIN_ZERO) {
        for (size_t i = 0; i < count; i++)
            gamma[i] *= fabs(above[i]) + 2 * m1 * m2 * (1 - xi);
    } else if (channel->type == BREIT_CHANNEL_FERMIONS) {
#pragma omp simd
        for (size_t i = 0; i < count; i++) {
            double s = root[i] * root[i];
            gamma[i] *= fabs(above[i]) * (2 + (m1 - m2) * (m1 - m2) / s) + 6 * m1 * m2 * (1 + xi);
        }
    } else {
        gboolean vector = channel->type == BREIT_CHANNEL_FERMION_VECTOR;
        for (size_t i = 0; i < count; i++) {
            double a = fabs(above[i]);
            double kinetic = a / (root[i] + m1 + m2); /* √s − m1 − m2 */
            double spinor =
                kinetic * (kinetic + 2 * m2) + 2 * m1 * root[i] * (vector ? 1 - xi : 1 + xi);
            gamma[i] *= vector ? a * (a + 4 * m1 * m2) + 3 * m2 * m2 * spinor : spinor;
        }
    }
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
double breit_channel_perturbative_width(const BreitChannel *channel, BreitSpin spin, double mass)
{
    BreitChannel coupled = *channel;
    coupled.chirality = breit_channel_chirality_from_couplings(channel);
    coupled.threshold_power = spin == BREIT_SPIN_ONE ? 3 : 1;

    double strength = channel->g * channel->g;
    if (channel->type != BREIT_CHANNEL_SCALARS)
        strength += channel->g5 * channel->g5;
    if (strength == 0 || channel->symmetry == 0 || channel->m1 + channel->m2 >= mass)
        return 0;

    double divisor = 16 * G_PI;
    if (channel->type == BREIT_CHANNEL_SCALARS)
        divisor = spin == BREIT_SPIN_ONE ? 24 * G_PI : 8 * G_PI;
    else if (channel->type == BREIT_CHANNEL_FERMIONS)
        divisor = spin == BREIT_SPIN_ONE ? 12 * G_PI : 4 * G_PI;
    else if (channel->type == BREIT_CHANNEL_FERMION_VECTOR)
        divisor *= channel->m2 * channel->m2;
    return channel->symmetry * strength * breit_channel_gamma_on_shell(&coupled, spin, mass) /
           divisor;
}
