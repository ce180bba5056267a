#include "physics/self-energy-private.h"

#include "physics/spectrum-private.h"

#include <math.h>

/* A point above a channel's threshold, with the squared couplings. */
typedef struct {
    double s, above;
    double g_squared, g5_squared;
} Point;

/* The bracket of Eq. (Sigma_scalar), and its twin for spin 1. */
static double boson_bracket(const BreitChannel *channel, BreitSpin spin, Point at, double q)
{
    double m1 = channel->m1, m2 = channel->m2;
    if (channel->type == BREIT_CHANNEL_SCALARS)
        return at.g_squared * (spin == BREIT_SPIN_ONE ? 8 * q * q / 3 : 2);

    double sum_side = at.above;                      /* s − (m1 + m2)² */
    double difference_side = at.above + 4 * m1 * m2; /* s − (m1 − m2)² */
    if (spin == BREIT_SPIN_ZERO)
        return 4 * (at.g_squared * sum_side + at.g5_squared * difference_side);
    return 4 * (at.g_squared * (difference_side - 4 * q * q / 3) +
                at.g5_squared * (sum_side - 4 * q * q / 3));
}

/* The part that goes with g², for m = m_F′, or with g5², for m = −m_F′. */
static BreitSelfEnergy fermion_bracket(const BreitChannel *channel, Point at, double m)
{
    double root = sqrt(at.s), boson = channel->m2;
    double energy =
        (at.above + 2 * channel->m1 * (channel->m1 + boson)) / at.s; /* (s + m² − M²)/s */
    if (channel->type == BREIT_CHANNEL_FERMION_SCALAR)
        return (BreitSelfEnergy){.sigma1 = energy / 2, .sigma2 = m};
    double goldstone = pow((root - m) / boson, 2);
    return (BreitSelfEnergy){.sigma1 = (1 + goldstone / 2) * energy, .sigma2 = (goldstone - 4) * m};
}

static BreitSelfEnergy self_energy_at(const BreitChannel *channel, BreitSpin spin, Point at)
{
    if (!(at.above > 0))
        return (BreitSelfEnergy){0};
    double root = sqrt(at.s);
    double q = sqrt(at.above * (at.above + 4 * channel->m1 * channel->m2)) / (2 * root);
    double phase_space = q / (8 * G_PI * root);
    if (spin != BREIT_SPIN_HALF)
        return (BreitSelfEnergy){.sigma = phase_space * boson_bracket(channel, spin, at, q)};

    BreitSelfEnergy even = fermion_bracket(channel, at, channel->m1);
    BreitSelfEnergy odd = fermion_bracket(channel, at, -channel->m1);
    double sigma1 = phase_space * (at.g_squared * even.sigma1 + at.g5_squared * odd.sigma1);
    double sigma2 = phase_space * (at.g_squared * even.sigma2 + at.g5_squared * odd.sigma2);
    return (BreitSelfEnergy){root * sigma1 + sigma2, sigma1, sigma2};
}

BreitSelfEnergy breit_channel_self_energy(const BreitChannel *channel, BreitSpin spin, double s)
{
    return self_energy_at(channel, spin,
                          (Point){s, s - breit_channel_threshold(channel),
                                  channel->symmetry * channel->g * channel->g,
                                  channel->symmetry * channel->g5 * channel->g5});
}

BreitSelfEnergy breit_line_self_energy(const BreitLine *line, double anchor, double offset)
{
    BreitSelfEnergy sum = {0};
    for (size_t i = 0; i < line->channel_count; i++) {
        BreitChannel channel = line->channels[i];
        double width = breit_line_partial_width(line, i), size = channel.symmetry;
        if (!(width > 0) && !breit_line_keeps_closed_channels(line))
            continue;
        if (!line->width_from_couplings) {
            double chirality = channel.type == BREIT_CHANNEL_SCALARS ? 1 : channel.chirality;
            channel.g = sqrt((1 + chirality) / 2);
            channel.g5 = sqrt((1 - chirality) / 2);
            channel.symmetry = 1;
            size = width / breit_channel_perturbative_width(&channel, line->spin, line->mass);
        }

        Point at = {anchor + offset, (anchor - breit_channel_threshold(&channel)) + offset,
                    size * channel.g * channel.g, size * channel.g5 * channel.g5};
        BreitSelfEnergy part = self_energy_at(&channel, line->spin, at);
        sum.sigma += part.sigma;
        sum.sigma1 += part.sigma1;
        sum.sigma2 += part.sigma2;
    }
    return sum;
}

BreitSelfEnergy breit_spectrum_self_energy(const BreitSpectrum *spectrum, double s,
                                           BreitSelfEnergy *error)
{
    BreitSelfEnergy value = {0};
    if (spectrum->kind == BREIT_SPECTRUM_BROAD)
        value = breit_line_self_energy(&spectrum->line, s, 0);
    if (error != NULL) {
        /* A fermion's two parts can cancel, so both errors are measured against the larger. */
        double relative =
            spectrum->shape != NULL ? breit_shape_width_rounding(spectrum->shape, s) : 0;
        double size = fabs(value.sigma) + sqrt(fabs(s)) * value.sigma1 + fabs(value.sigma2);
        *error = (BreitSelfEnergy){relative * size, relative * value.sigma1,
                                   value.sigma1 > 0 ? relative * size : 0};
        double offsets[BREIT_BLUR_POINTS];
        BreitSelfEnergy moved = value;
        if (spectrum->kind == BREIT_SPECTRUM_BROAD &&
            breit_shape_threshold_blur(spectrum->shape, s, offsets) > 0)
            moved = breit_line_self_energy(&spectrum->line, s, offsets[0]);
        error->sigma += fabs(moved.sigma - value.sigma);
        error->sigma1 += fabs(moved.sigma1 - value.sigma1);
        error->sigma2 += fabs(moved.sigma2 - value.sigma2);
    }
    return value;
}
