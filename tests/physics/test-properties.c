/*
 * Random lines and loops from the whole range that a scene may have. Each must give a result whose
 * error covers its distance from an independent one, or a refusal whose cause is true.
 *
 * BREIT_PROPERTY_SCENES sets their number, and BREIT_PROPERTY_FIRST the first seed.
 */

#include "paper.h"
#include "physics/propagator.h"
#include "support/environment.h"
#include "support/examples.h"

static double log_uniform(GRand *rand, double low, double high)
{
    return exp(g_rand_double_range(rand, log(low), log(high)));
}

static gboolean one_in(GRand *rand, int chances)
{
    return g_rand_int_range(rand, 0, chances) == 0;
}

static double random_sign(GRand *rand)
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

static BreitChannel random_channel(GRand *rand, BreitSpin spin, double mass)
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

static BreitLine random_line(GRand *rand, BreitSpin spin, gboolean broad)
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

static BreitLoop random_loop(GRand *rand)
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

static double root_threshold(const BreitLine *line)
{
    double root = line->mass;
    for (size_t i = 0; i < line->channel_count; i++)
        root = fmin(root, line->channels[i].m1 + line->channels[i].m2);
    return root;
}

/* The power of s in ρ, read off the paper's formula between s = near · M² and 100 times that. */
static double measured_power(const BreitLine *line, double near)
{
    double s = near * line->mass * line->mass;
    return log(paper_rho(line, 100 * s, 0) / paper_rho(line, s, 0)) / log(100);
}

static gboolean line_has_fault(const BreitLine *line, int code)
{
    for (size_t i = 0; i < line->channel_count; i++) {
        const BreitChannel *channel = &line->channels[i];
        if (code == BREIT_PHYSICS_ERROR_CLOSED_CHANNEL && channel->m1 + channel->m2 >= line->mass)
            return TRUE;
        if (code == BREIT_PHYSICS_ERROR_INVALID && channel->type == BREIT_CHANNEL_FERMION_VECTOR &&
            channel->m2 == 0)
            return TRUE;
    }
    if (line->width == 0)
        return FALSE;
    /* A tail that has not settled at 1e64 M² is refused as too far out. */
    double power = measured_power(line, 1e90);
    if (code == BREIT_PHYSICS_ERROR_INVALID)
        return fabs(measured_power(line, 1e60) - power) > 1e-9;
    return code == BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE && power > -1.01;
}

static gboolean loop_has_fault(const BreitLoop *loop, int code)
{
    const BreitLine *goldstone = loop->has_goldstone ? &loop->goldstone : &loop->boson;
    gboolean vector = loop->boson.spin == BREIT_SPIN_ONE;
    if (line_has_fault(&loop->boson, code) || line_has_fault(&loop->fermion, code) ||
        line_has_fault(goldstone, code))
        return TRUE;
    if (code == BREIT_PHYSICS_ERROR_LEPTON_DECAYS)
        return fmin(root_threshold(&loop->boson), root_threshold(goldstone)) +
                   root_threshold(&loop->fermion) <=
               loop->lepton_mass;
    if (code == BREIT_PHYSICS_ERROR_DIVERGENT)
        return vector &&
               ((loop->fermion.width > 0 && measured_power(&loop->fermion, 1e90) > -1.51) ||
                (goldstone->width > 0 && measured_power(goldstone, 1e-80) < 0.01));
    return code == BREIT_PHYSICS_ERROR_INVALID && vector && loop->boson.mass * goldstone->mass == 0;
}

static double spacelike_kernel(double s, gconstpointer q2)
{
    return -1 / (s + *(const double *)q2);
}

static BreitPropagatorValue propagator_of(const BreitSpectrum *spectrum, double s)
{
    g_autoptr(BreitPropagator) propagator = breit_propagator_new(spectrum, s);
    BreitPropagatorValue value;
    g_assert_true(breit_propagator_at(propagator, s, &value, NULL));
    return value;
}

static void check_line(GRand *rand)
{
    BreitLine line = random_line(rand, g_rand_int_range(rand, 0, 3), TRUE);
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitSpectrum) precise = breit_spectrum_new(&line, PRECISE, &error);
    if (precise == NULL) {
        g_assert_true(line_has_fault(&line, error->code));
        return;
    }
    g_autoptr(BreitSpectrum) draft = breit_spectrum_new(&line, DRAFT, NULL);
    BreitEstimate area = paper_convolve(&line, NULL, NULL), one = {1, 0}, norm;
    assert_covers(breit_spectrum_z(precise), breit_estimate_ratio(one, area));
    assert_covers(breit_spectrum_z(draft), breit_estimate_ratio(one, area));
    g_assert_true(breit_spectrum_norm(precise, &norm, NULL));
    assert_covers(norm, one);
    g_assert_cmpfloat(norm.error, <, 1e-7);

    double mass_squared = line.mass * line.mass, q2 = mass_squared * log_uniform(rand, 1e-3, 1e6);
    assert_covers(propagator_of(precise, -q2).re,
                  breit_estimate_ratio(paper_convolve(&line, spacelike_kernel, &q2), area));

    double origin = one_in(rand, 2) ? mass_squared : breit_channel_threshold(&line.channels[0]);
    double s = origin + random_sign(rand) * mass_squared * log_uniform(rand, 1e-13, 1e3);
    g_assert_cmpfloat(breit_spectrum_rho(precise, s), >=, 0);
    assert_covers(propagator_of(draft, s).re, propagator_of(precise, s).re);
}

static void scale_line(BreitLine *line, double factor)
{
    line->mass *= factor;
    line->width *= factor;
    for (size_t i = 0; i < line->channel_count; i++) {
        line->channels[i].m1 *= factor;
        line->channels[i].m2 *= factor;
    }
}

static void check_loop(GRand *rand)
{
    BreitLoop loop = random_loop(rand);
    g_autoptr(GError) error = NULL;
    BreitLoopResult result;
    if (!breit_loop_amu(&loop, PRECISE, &result, &error)) {
        g_assert_true(loop_has_fault(&loop, error->code));
        return;
    }
    assert_covers(amu_of(&loop, DRAFT), result.total);
    double modulus = 0;
    for (size_t i = 0; i < BREIT_TERM_COUNT; i++)
        modulus += fabs(result.terms[i].value);
    g_assert_cmpfloat(result.total.error, <=, 1e-5 * modulus);

    if (!loop.has_goldstone && loop.fermion.width == 0) {
        if (loop.boson.width == 0)
            assert_covers(result.total, paper_amu_narrow(&loop, loop.boson.mass * loop.boson.mass));
        else if (loop.fermion_charge == -1 && one_in(rand, 4))
            assert_covers(result.total, paper_amu_neutral(&loop));
    }

    /* Another tolerance moves every node, so this is a second integration too. */
    double factor = ldexp(1, g_rand_int_range(rand, -10, 10));
    loop.lepton_mass *= factor;
    scale_line(&loop.boson, factor);
    scale_line(&loop.fermion, factor);
    scale_line(&loop.goldstone, factor);
    assert_covers(amu_of(&loop, PRECISE / 30), result.total);
}

static void check_shift(GRand *rand)
{
    BreitLine line = random_line(rand, one_in(rand, 2) ? BREIT_SPIN_ZERO : BREIT_SPIN_ONE, TRUE);
    BreitHvp hvp = {.sqrt_s_max = one_in(rand, 2) ? 1.8 : log_uniform(rand, 0.3, 100)};
    hvp.epsilon = random_sign(rand) * log_uniform(rand, 1e-6, 1);
    g_autoptr(GError) error = NULL;
    BreitHvpResult precise, other;
    if (!breit_hvp_shift(&hvp, &line, PRECISE, &precise, &error)) {
        g_assert_true(line_has_fault(&line, error->code));
        return;
    }
    g_assert_true(
        breit_hvp_shift(&hvp, &line, one_in(rand, 4) ? PRECISE * 30 : DRAFT, &other, NULL));
    assert_covers(other.amu, precise.amu);
}

/* Where the tail holds no weight in the limit, Z → 1, and the loop must become the narrow one. */
static void check_narrow_limit(GRand *rand)
{
    BreitLoop loop = random_loop(rand);
    BreitLine *lines[] = {&loop.boson, &loop.fermion};
    loop.has_goldstone = FALSE;
    loop.g5 = 0;
    loop.g = 1;
    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++) {
        BreitLine *line = lines[i];
        line->mass = loop.lepton_mass * log_uniform(rand, 3, 300);
        line->width = 1e-12 * line->mass;
        line->convergence_index = g_rand_int_range(rand, 4, 7);
        line->channel_count = 1;
        line->channels[0] = random_channel(rand, line->spin, line->mass);
        line->channels[0].m1 = line->mass * g_rand_double_range(rand, 0.2, 0.45);
        line->channels[0].m2 = line->mass * g_rand_double_range(rand, 0.2, 0.45);
        line->channels[0].threshold_power = g_rand_int_range(rand, 1, 5);
    }
    BreitLoop narrow = breit_loop_narrowed(&loop);
    BreitLoopResult with, without;
    g_assert_true(breit_loop_amu(&loop, PRECISE, &with, NULL));
    g_assert_true(breit_loop_amu(&narrow, PRECISE, &without, NULL));
    double modulus = 0;
    for (size_t i = 0; i < BREIT_TERM_COUNT; i++)
        modulus += fabs(without.terms[i].value);
    assert_close(with.total.value, without.total.value, 0, 1e-6 * modulus);
}

typedef struct {
    const char *path;
    void (*check)(GRand *rand);
    guint32 every; /* the slow ones take only one seed in this many */
} Property;

static void check_seed(const Property *property, guint32 seed)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    if (g_test_verbose())
        g_test_message("seed %u", seed);
    property->check(rand);
}

static void run_property(gconstpointer data)
{
    /* Rare kinds, such as poles in a nearly empty panel, or a tail that starts at 1e63 M². */
    static const guint32 hard_seeds[] = {4393, 4819, 52100, 64214, 73541, 97050};
    const Property *property = data;
    guint32 first = number_from_environment("BREIT_PROPERTY_FIRST", 0);
    guint32 count = number_from_environment("BREIT_PROPERTY_SCENES", 400);
    for (size_t i = 0; i < G_N_ELEMENTS(hard_seeds); i++)
        check_seed(property, hard_seeds[i]);
    for (guint32 seed = first; seed < first + count; seed++)
        if (seed % property->every == 0)
            check_seed(property, seed);
}

int main(int argc, char **argv)
{
    static const Property properties[] = {
        {"/properties/line", check_line, 1},
        {"/properties/loop", check_loop, 1},
        {"/properties/shift", check_shift, 2},
        {"/properties/narrow-limit", check_narrow_limit, 20},
    };
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(properties); i++)
        g_test_add_data_func(properties[i].path, &properties[i], run_property);
    return g_test_run();
}
