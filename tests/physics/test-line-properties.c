/* Z, the norm and the propagator of random lines. */

#include "faults.h"
#include "paper.h"
#include "property.h"
#include "random-scene.h"
#include "support/examples.h"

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

/* Mostly next to the peak or a threshold, and at times on it. */
static double random_s(GRand *rand, const BreitLine *line)
{
    double mass_squared = line->mass * line->mass;
    const BreitChannel *channel =
        &line->channels[g_rand_int_range(rand, 0, (int)line->channel_count)];
    double origin = one_in(rand, 2) ? mass_squared : breit_channel_threshold(channel);
    if (origin > 0 && one_in(rand, 10))
        return origin;
    double sign = random_sign(rand);
    if (one_in(rand, 4))
        return origin + sign * mass_squared * log_uniform(rand, 1e-2, 1e20);
    return origin + sign * (one_in(rand, 2) && origin > 0 ? origin : mass_squared) *
                        log_uniform(rand, 1e-14, 10);
}

static void check_timelike(GRand *rand)
{
    BreitLine line = random_line(rand, g_rand_int_range(rand, 0, 3), TRUE);
    g_autoptr(BreitSpectrum) precise = breit_spectrum_new(&line, PRECISE, NULL);
    if (precise == NULL)
        return;
    g_autoptr(BreitSpectrum) draft = breit_spectrum_new(&line, DRAFT, NULL);
    double s = random_s(rand, &line);
    BreitPropagatorValue paper = paper_propagator(&line, s);
    BreitPropagatorValue values[] = {propagator_of(precise, s), propagator_of(draft, s)};
    note_reference(paper.re.error, hypot(paper.re.value, paper.im.value));
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++) {
        assert_covers(values[i].re, paper.re);
        assert_covers(values[i].im, paper.im);
    }
}

static void check_fermion_spectra(GRand *rand)
{
    BreitLine line = random_line(rand, BREIT_SPIN_HALF, TRUE);
    line.asymmetry =
        one_in(rand, 3) ? g_rand_int_range(rand, -1, 2) : g_rand_double_range(rand, -1, 1);
    double s = random_s(rand, &line);

    for (int draft = 0; draft < 2; draft++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(BreitFermionSpectra) spectra =
            breit_fermion_spectra_new(&line, draft ? DRAFT : PRECISE, &error);
        if (spectra == NULL) {
            g_assert_true(fermion_spectra_have_fault(&line, error->code));
            continue;
        }
        g_assert_false(paper_fermion_has_pole(&line));
        BreitEstimate paper[BREIT_FERMION_PART_COUNT];
        paper_fermion_spectra(&line, s, paper);
        for (BreitFermionPart part = 0; part < BREIT_FERMION_PART_COUNT; part++) {
            BreitEstimate value;
            g_assert_true(breit_fermion_spectra_estimate(spectra, part, s, &value, NULL));
            if (!draft)
                note_reference(paper[part].error, fabs(paper[part].value));
            assert_covers(value, paper[part]);
        }
    }
}

/* Rare kinds, such as poles in a nearly empty panel, or a tail that starts at 1e63 M². */
static const guint32 hard_seeds[] = {4393, 4819, 52100, 64214, 73541, 97050};

/* s on a threshold as rounded, a peak of ρ within that rounding, and two rules agreeing by chance.
 */
static const guint32 timelike_seeds[] = {364, 2633, 9847, 72155, 72606};

/* Γ₁ and Γ₂ cancel in Γ, or the threshold lies just under the mass. */
static const guint32 fermion_seeds[] = {583, 711, 726, 2452, 2746, 3070};

int main(int argc, char **argv)
{
    static const Property properties[] = {
        {"/properties/line", check_line, 1, hard_seeds, G_N_ELEMENTS(hard_seeds)},
        {"/properties/time-like", check_timelike, 1, timelike_seeds, G_N_ELEMENTS(timelike_seeds)},
        {"/properties/fermion-spectra", check_fermion_spectra, 1, fermion_seeds,
         G_N_ELEMENTS(fermion_seeds)},
    };
    return run_properties(argc, argv, G_N_ELEMENTS(properties), properties);
}
