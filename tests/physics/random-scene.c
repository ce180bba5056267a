#include "random-scene.h"

#include "support/examples.h"

double log_uniform(GRand *rand, double low, double high)
{
    return exp(g_rand_double_range(rand, log(low), log(high)));
}

gboolean one_in(GRand *rand, int chances)
{
    return g_rand_int_range(rand, 0, chances) == 0;
}

double random_sign(GRand *rand)
{
    return one_in(rand, 2) ? 1 : -1;
}

/* Often at an extreme: zero, tiny, or just under the mass. */
static double random_threshold(GRand *rand)
{
    switch (g_rand_int_range(rand, 0, 6)) {
    case 0:
        return 0;
    case 1:
        return log_uniform(rand, 1e-8, 1);
    case 2:
        return 1 - log_uniform(rand, 1e-6, 1);
    default:
        return g_rand_double_range(rand, 0, 1.01);
    }
}

BreitChannel random_channel(GRand *rand, BreitSpin spin, double mass)
{
    BreitChannelType first =
        spin == BREIT_SPIN_HALF ? BREIT_CHANNEL_FERMION_SCALAR : BREIT_CHANNEL_SCALARS;
    double shares[] = {0.5, 0, g_rand_double(rand), g_rand_double(rand)};
    double sum = mass * random_threshold(rand), share = shares[g_rand_int_range(rand, 0, 4)];
    double chirality = one_in(rand, 2) ? random_sign(rand) : g_rand_double_range(rand, -1, 1);
    BreitChannel channel =
        channel_of(first + one_in(rand, 2), sum * share, sum * (1 - share), chirality);
    channel.threshold_power = g_rand_int_range(rand, 1, 7);
    channel.fraction = one_in(rand, 4) ? log_uniform(rand, 1e-6, 1) : g_rand_double(rand);
    return channel;
}

BreitLine random_line(GRand *rand, BreitSpin spin, gboolean broad)
{
    double mass = one_in(rand, 2) ? log_uniform(rand, 1e-6, 1e7) : log_uniform(rand, 0.02, 5);
    BreitLine line = narrow_line(spin, mass);
    if (!broad) {
        line.mass *= !one_in(rand, 12);
        return line;
    }
    line.width = mass * log_uniform(rand, one_in(rand, 2) ? 1e-12 : 1e-2, 4);
    line.convergence_index = g_rand_int_range(rand, 0, one_in(rand, 2) ? 3 : 7);
    line.damping = one_in(rand, 3) ? BREIT_DAMPING_WIDTH : BREIT_DAMPING_RHO;
    line.channel_count = g_rand_int_range(rand, 1, one_in(rand, 30) ? BREIT_MAX_CHANNELS + 1 : 3);
    for (size_t i = 0; i < line.channel_count; i++)
        line.channels[i] = random_channel(rand, spin, mass);
    return line;
}

BreitLoop random_loop(GRand *rand)
{
    static const double leptons[] = {BREIT_ELECTRON_MASS, BREIT_MUON_MASS, BREIT_TAU_MASS};
    static const double charges[] = {-1, -1, 0, 1, -2. / 3};
    BreitSpin spin = one_in(rand, 2) ? BREIT_SPIN_ZERO : BREIT_SPIN_ONE;
    BreitLoop loop = {.lepton_mass = leptons[g_rand_int_range(rand, 0, 3)]};
    loop.fermion_charge = charges[g_rand_int_range(rand, 0, 5)];
    loop.g = one_in(rand, 4) ? 0 : log_uniform(rand, 1e-4, 3);
    loop.g5 = loop.g > 0 && one_in(rand, 2) ? loop.g * g_rand_int_range(rand, -1, 2)
                                            : g_rand_double(rand);
    loop.boson = random_line(rand, spin, !one_in(rand, 3));
    loop.fermion = one_in(rand, 3) ? narrow_line(BREIT_SPIN_HALF, loop.lepton_mass)
                                   : random_line(rand, BREIT_SPIN_HALF, one_in(rand, 2));
    loop.has_goldstone = spin == BREIT_SPIN_ONE && one_in(rand, 8);
    if (loop.has_goldstone)
        loop.goldstone = random_line(rand, BREIT_SPIN_ZERO, !one_in(rand, 3));
    return loop;
}
