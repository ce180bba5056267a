/* The narrow scalar loop at m → 0 against the functions F1C, F2C, F1N and F2N of supersymmetry. */

#include "support/examples.h"

static const char *const NAMES[] = {"F1C", "F2C", "F1N", "F2N"};

/* With g² = g5² only the part without a chirality flip is left; g5 = 0 is all flip as m → 0. */
static double loop_function(size_t which, double r)
{
    const double m = 1e-20, normalization[] = {6, 3, -6, -6};
    gboolean flip = which % 2;
    BreitLoop loop = muon_loop(narrow_line(BREIT_SPIN_ZERO, 1), 1, !flip);
    loop.lepton_mass = m;
    loop.fermion.mass = sqrt(r);
    loop.fermion_charge = which < 2 ? -1 : 0;
    return normalization[which] * 8 * G_PI * G_PI * amu_of(&loop, PRECISE).value /
           (m * (flip ? sqrt(r) : m));
}

static void test_closed_forms(void)
{
    const double points[] = {1e-4, 0.2, 3, 1e5};
    for (size_t i = 0; i < G_N_ELEMENTS(points); i++) {
        double r = points[i], l = log(r), d = 1 - r;
        double expected[] = {
            2 * (2 + 3 * r - 6 * r * r + r * r * r + 6 * r * l) / pow(d, 4),
            -1.5 * (3 - 4 * r + r * r + 2 * l) / pow(d, 3),
            2 * (1 - 6 * r + 3 * r * r + 2 * r * r * r - 6 * r * r * l) / pow(d, 4),
            3 * (1 - r * r + 2 * r * l) / pow(d, 3),
        };
        for (size_t which = 0; which < G_N_ELEMENTS(NAMES); which++)
            assert_close(loop_function(which, r), expected[which], 1e-12, 0);
    }
    for (size_t which = 0; which < G_N_ELEMENTS(NAMES); which++)
        assert_close(loop_function(which, 1), 1, 1e-13, 0);
}

/* GM2Calc's tables are not part of Breit. They are looked for beside the source folder. */
static void test_gm2calc_tables(void)
{
    for (size_t which = 0; which < G_N_ELEMENTS(NAMES); which++) {
        g_autofree char *name = g_strconcat(NAMES[which], ".txt", NULL), *text = NULL;
        g_autofree char *path = g_test_build_filename(G_TEST_DIST, "..", "..", "shared", "data",
                                                      "loop-functions", name, NULL);
        if (!g_file_get_contents(path, &text, NULL, NULL)) {
            g_test_skip("GM2Calc's tables are not in ../shared/data/loop-functions");
            return;
        }
        size_t rows = 0;
        for (char *next = text, *end;; rows++) {
            double r = g_ascii_strtod(next, &end);
            if (end == next)
                break;
            double expected = g_ascii_strtod(end, &next);
            /* At r = 0 there is no chirality flip to divide by. */
            if (r > 0 || which % 2 == 0)
                assert_close(loop_function(which, r), expected, 1e-11, 0);
        }
        g_assert_cmpuint(rows, >, 100);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/loop-functions/closed-forms", test_closed_forms);
    g_test_add_func("/loop-functions/gm2calc-tables", test_gm2calc_tables);
    return g_test_run();
}
