/* The shift of HVP through a random Z′. */

#include "faults.h"
#include "paper.h"
#include "property.h"
#include "random-scene.h"
#include "support/examples.h"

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

static void check_shift_against_paper(GRand *rand)
{
    BreitLine line;
    BreitHvp hvp;
    BreitHvpResult precise, draft;
    do {
        BreitSpin spin = one_in(rand, 2) ? BREIT_SPIN_ZERO : BREIT_SPIN_ONE;
        line = random_line(rand, spin, !one_in(rand, 12));
        hvp = (BreitHvp){.sqrt_s_max = one_in(rand, 2) ? 1.8 : log_uniform(rand, 0.3, 100)};
        hvp.sqrt_s_min = one_in(rand, 4) ? hvp.sqrt_s_max * g_rand_double(rand) : 0;
        hvp.epsilon = random_sign(rand);
        hvp.epsilon *= log_uniform(rand, 1e-6, 1);
        hvp.propagator =
            one_in(rand, 8) ? BREIT_PROPAGATOR_CONSTANT_WIDTH : BREIT_PROPAGATOR_SPECTRAL;
    } while (!breit_hvp_shift(&hvp, &line, DRAFT, &draft, NULL));
    g_assert_true(breit_hvp_shift(&hvp, &line, PRECISE, &precise, NULL));

    BreitEstimate paper = paper_hvp_shift(&hvp, &line);
    note_reference(paper.error, fabs(paper.value));
    assert_covers(precise.amu, paper);
    assert_covers(draft.amu, paper);
}

/* Rare kinds, such as poles in a nearly empty panel, or a tail that starts at 1e63 M². */
static const guint32 hard_seeds[] = {4393, 4819, 52100, 64214, 73541, 97050};

int main(int argc, char **argv)
{
    static const Property properties[] = {
        {"/properties/shift", check_shift, 2, hard_seeds, G_N_ELEMENTS(hard_seeds)},
        {"/properties/shift-against-paper", check_shift_against_paper, 20, NULL, 0},
    };
    return run_properties(argc, argv, G_N_ELEMENTS(properties), properties);
}
