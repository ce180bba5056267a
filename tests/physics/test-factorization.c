/* The factorized loop against Eq. (amu_rho_F) summed term by term. */

#include "paper.h"
#include "physics/loop/loop-kernel.h"
#include "physics/loop/loop-setup.h"
#include "support/examples.h"

#define POINTS 3

/* A few δ functions as a measure, without a rule. */
typedef struct {
    BreitSpectrum spectrum;
    BreitMeasure measure;
    double weight[POINTS], check[POINTS], s[POINTS], root[POINTS];
    double above[POINTS], excess[POINTS], delta[POINTS];
} Discrete;

static void fill_discrete(Discrete *d, GRand *rand, double lowest, double m)
{
    *d = (Discrete){
        .spectrum = {.outline.threshold = lowest * lowest, .outline.root_threshold = lowest}};
    for (size_t i = 0; i < POINTS; i++) {
        d->root[i] = i == 0 ? lowest : d->root[i - 1] * g_rand_double_range(rand, 1.1, 4);
        d->s[i] = d->root[i] * d->root[i];
        d->weight[i] = g_rand_double(rand);
        d->above[i] = d->s[i] - d->s[0];
        d->excess[i] = d->s[i] - m * m;
        d->delta[i] = d->root[i] - m;
    }
    d->measure = (BreitMeasure){
        .spectrum = &d->spectrum,
        .count = POINTS,
        .weight = d->weight,
        .check = d->check,
        .s = d->s,
        .root = d->root,
        .above = d->above,
        .excess = d->excess,
        .delta = d->delta,
    };
}

static PaperMeasure for_paper(const BreitMeasure *measure)
{
    return (PaperMeasure){measure->count, measure->s, measure->weight};
}

static void assert_factorizes(const BreitLoopMeasures *measures, double tolerance)
{
    double sum = 0, modulus = 0;
    for (BreitTerm term = 0; term < BREIT_TERM_COUNT; term++) {
        double value =
            breit_term_exists(measures->loop, term) ? breit_term_value(measures, term).value : 0;
        sum += value;
        modulus += fabs(value);
    }
    assert_close(sum,
                 paper_amu_general(measures->loop, for_paper(measures->boson),
                                   for_paper(measures->goldstone), for_paper(measures->fermion)),
                 0, tolerance * modulus);
}

/* Half of the cases have lines lighter than the lepton, and so negative Q². */
static void test_discrete_measures(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    for (int trial = 0; trial < 40; trial++) {
        BreitLoop loop = fully_broad_loop();
        double m = loop.lepton_mass, size = trial % 2 ? 0.85 * m : 5 * m;
        loop.boson.spin = trial / 2 % 2;
        loop.fermion_charge = g_rand_double_range(rand, -2, 2);
        loop.g = g_rand_double_range(rand, -1, 1);
        loop.g5 = g_rand_double_range(rand, -1, 1);
        Discrete lines[3];
        for (size_t i = 0; i < G_N_ELEMENTS(lines); i++)
            fill_discrete(&lines[i], rand, size * g_rand_double_range(rand, 0.9, 1.1), m);
        assert_factorizes(&(BreitLoopMeasures){&loop, &lines[0].measure, &lines[1].measure,
                                               &lines[2].measure, 1e6, PRECISE},
                          1e-11);
    }
}

static void test_real_spectral_functions(void)
{
    for (int kind = 0; kind < 4; kind++) {
        BreitLoop loop = fully_broad_loop();
        loop.boson.spin = kind % 2;
        loop.boson.convergence_index = loop.fermion.convergence_index = 3;
        BreitLine *narrow = kind / 2 ? &loop.boson : &loop.fermion;
        *narrow = breit_line_narrowed(narrow);
        g_autoptr(BreitLoopSetup) setup = breit_loop_setup_new(&loop, 1e-3, NULL);
        setup->measures.tolerance = PRECISE;
        setup->measures.reach = 1e16;
        assert_factorizes(&setup->measures, 1e-10);
    }
}

/* As printed, with Δ_t = √t − m in the axial part too, this would be 8.08e-4. */
static void test_axial_sign(void)
{
    BreitLoop loop = muon_loop(narrow_line(BREIT_SPIN_ONE, 1), 0, 1);
    loop.fermion.mass = 0.5;
    loop.fermion_charge = 0;
    PaperMeasure boson = {1, &(double){1}, &(double){1}},
                 fermion = {1, &(double){0.25}, &(double){1}};
    double narrow = paper_amu_narrow(&loop, 1).value;
    assert_close(narrow, 1.419e-3, 0, 5e-7);
    assert_close(paper_amu_general(&loop, boson, boson, fermion), narrow, 1e-11, 0);
    assert_close(amu_of(&loop, PRECISE).value, narrow, 1e-11, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/factorization/discrete-measures", test_discrete_measures);
    g_test_add_func("/factorization/real-spectral-functions", test_real_spectral_functions);
    g_test_add_func("/factorization/axial-sign", test_axial_sign);
    return g_test_run();
}
