#include "scene-support.h"

#include "scene/advice.h"
#include "scene/formula.h"
#include "support/assert-close.h"

/* At s = 3, M = 2 and m = 0.5. */
static void test_values(void)
{
    const struct {
        const char *text;
        double value;
    } cases[] = {
        {"1/s", 1 / 3.0},
        {"-s^2", -9},
        {"2^-s", 0.125},
        {"2^s^2", 512},
        {"12/s/2", 2},
        {"1 - s - 1", -3},
        {"(1 - s)/(4*M^2 - s)", -2 / 13.0},
        {"s*-2 + .5e1", -1},
        {"log(s) - ln (s) + log10(100)", 2},
        {"ln(s/m^2)/s", log(12) / 3},
        {"√(s)·π − s² × M**3", sqrt(3) * G_PI - 72},
        {"min(s, M) + max(s, M) + pow(M, s)", 13},
        {"step(s - 4) + 2*step(s - 2)", 2},
        {"dilog(s - 2)", G_PI * G_PI / 6},
        {"s^0 + s^1 + s^4 + s^0.5", 85 + sqrt(3)},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(BreitFormula) formula = breit_formula_new(cases[i].text, 2, 0.5, &error);
        g_assert_no_error(error);
        assert_close(breit_formula_at(3, formula), cases[i].value, 1e-14, 0);
    }
}

static void test_mistakes(void)
{
    static const char *const cases[][3] = {
        {"1/(s+*2)", "1/(s+▸*◂2)", "number or a name is missing"},
        {"2s", "2▸s◂", "operator is missing"},
        {"s(1+s)", "s▸(◂1+s)", "operator is missing"},
        {"1/", "1/▸◂", "missing"},
        {"sqr(s)", "▸sqr◂(s)", "“sqrt”"},
        {"π/x", "π/▸x◂", "character 3"},
        {"sqrt s", "▸sqrt◂ s", "round brackets"},
        {"1/(s+(1)", "1/▸(◂s+(1)", "never closed"},
        {"s)", "s▸)◂", "never opened"},
        {"0,5*s", "0▸,◂5*s", "with a point"},
        {"ln(0,5)", "▸", "with a point"},
        {"min(s)", "▸", "number of arguments"},
        {"1e999", "▸1e999◂", "too large"},
        {"s=2", "s▸=◂2", "only arithmetic"},
        {"s<2?1:0", "s▸<◂2", "only arithmetic"},
        {"\"s\"", "▸\"◂", "only arithmetic"},
        {"rnd()", "▸rnd◂", "unknown"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS);
        g_autoptr(GError) error = NULL;
        guint start, end;
        g_assert_false(breit_scene_set_text(scene, "observable.formula", cases[i][0], &error));
        g_assert_nonnull(strstr(error->message, cases[i][1]));
        assert_message(error, cases[i][2]);
        g_assert_true(breit_formula_error_place(error, &start, &end));
        g_assert_cmpuint(end, <=, strlen(cases[i][0]));
        g_assert_false(breit_scene_is_set(scene, "observable.formula"));
    }
}

/* Whatever is typed gives a formula or a readable refusal. */
static void test_random_text(void)
{
    static const char *const pieces[] = {"s", "M", "(", ")", "ln", "min",      ",", "-",
                                         "+", "*", "^", "2", ".",  "e",        " ", "π",
                                         "²", "√", "_", "/", "%s", "ααααααααα"};
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    for (int i = 0; i < 3000; i++) {
        g_autoptr(GString) text = g_string_new(NULL);
        for (int k = g_rand_int_range(rand, 1, 9); k > 0; k--)
            g_string_append(text, pieces[g_rand_int_range(rand, 0, G_N_ELEMENTS(pieces))]);
        g_autoptr(GError) error = NULL;
        if (!breit_formula_check(text->str, &error))
            g_assert_true(g_utf8_validate(error->message, -1, NULL));
    }
}

static void assert_note(const char *text, const char *words)
{
    g_autoptr(BreitScene) scene = parse_scene(text);
    g_auto(GStrv) warnings = breit_scene_list_warnings(scene);
    g_assert_cmpuint(g_strv_length(warnings), ==, words != NULL);
    if (words != NULL)
        g_assert_nonnull(strstr(warnings[0], words));
}

#define FIG_4 "[boson]\nmass = 0.8\nwidth = 0.2\n[boson.s]\ntype = scalars\n"
#define CLOSED                                                                                     \
    "[boson.light]\ntype = fermions\ng = 1\n[boson.heavy]\ntype = fermions\nm1 = 2\ng = 1\n"       \
    "[boson]\nmass = 1\nwidth = couplings\n"

static void test_line_notes(void)
{
    assert_note(FIG_4 "m1 = 0.399\nm2 = 0.399", "Z = 19.5");
    assert_note(FIG_4 "m1 = 0.2\nm2 = 0.2", NULL);
    assert_note(FIG_4 "m1 = 0.399\nm2 = 0.399\n[boson]\nshape = sill", NULL);
    assert_note(FIG_4 "[compare.a]\nlabel = near\nboson.s.m1 = 0.399\nboson.s.m2 = 0.399",
                "“near”");
    assert_note(CLOSED, "“heavy” is closed");
    assert_note(CLOSED "shape = dispersive", NULL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/formula/values", test_values);
    g_test_add_func("/formula/mistakes", test_mistakes);
    g_test_add_func("/formula/random-text", test_random_text);
    g_test_add_func("/notes/lines", test_line_notes);
    return g_test_run();
}
