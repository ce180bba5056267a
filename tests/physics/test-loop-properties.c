/* a_μ of random loops. */

#include "faults.h"
#include "paper.h"
#include "property.h"
#include "random-scene.h"
#include "support/examples.h"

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

static BreitLoop random_broad_loop(GRand *rand)
{
    BreitLoop loop;
    do {
        loop = random_loop(rand);
        loop.has_goldstone = loop.boson.spin == BREIT_SPIN_ONE && one_in(rand, 2);
        loop.goldstone = random_line(rand, BREIT_SPIN_ZERO, !one_in(rand, 3));
    } while (loop.boson.width + loop.fermion.width + loop.has_goldstone == 0);

    /* On the brink of the lepton's decay, where Q² reaches far below zero. */
    double lightest = paper_lightest_state(&loop);
    if (lightest > 0 && one_in(rand, 6))
        loop.lepton_mass = lightest / (1 + log_uniform(rand, 1e-3, 1));
    return loop;
}

/* Each of the five terms on its own, so that a large one hides no small one. */
static void check_broad_loop(GRand *rand)
{
    BreitLoop loop;
    BreitLoopResult precise, draft;
    do
        loop = random_broad_loop(rand);
    while (!breit_loop_amu(&loop, DRAFT, &draft, NULL));
    g_assert_true(breit_loop_amu(&loop, PRECISE, &precise, NULL));

    BreitLoopResult paper = paper_amu_broad(&loop);
    for (BreitTerm term = 0; term < BREIT_TERM_COUNT; term++) {
        note_reference(paper.terms[term].error, fabs(paper.terms[term].value));
        assert_covers(precise.terms[term], paper.terms[term]);
        assert_covers(draft.terms[term], paper.terms[term]);
    }
    assert_covers(precise.total, paper.total);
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

/* Rare kinds, such as poles in a nearly empty panel, or a tail that starts at 1e63 M². */
static const guint32 hard_seeds[] = {4393, 4819, 52100, 64214, 73541, 97050};

/* g = g5 with a fermion's slow tail, and a massless fermion on the brink of the lepton's decay. */
static const guint32 hard_broad_seeds[] = {32310, 59540};

int main(int argc, char **argv)
{
    static const Property properties[] = {
        {"/properties/loop", check_loop, 1, hard_seeds, G_N_ELEMENTS(hard_seeds)},
        {"/properties/broad-loop", check_broad_loop, 10, hard_broad_seeds,
         G_N_ELEMENTS(hard_broad_seeds)},
        {"/properties/narrow-limit", check_narrow_limit, 20, hard_seeds, G_N_ELEMENTS(hard_seeds)},
    };
    return run_properties(argc, argv, G_N_ELEMENTS(properties), properties);
}
