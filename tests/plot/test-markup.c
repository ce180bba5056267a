#include "plot/text/label.h"
#include "plot/text/markup.h"
#include "plot/text/text.h"
#include "support/assert-close.h"

static BreitExtents extents_of(const char *markup)
{
    g_autoptr(BreitText) text = breit_text_get(markup);
    return breit_text_get_extents(text);
}

static void test_plain_text(void)
{
    static const char *const cases[][2] = {
        {"$\\Delta a_\\mu$", "Δa_μ"},
        {"$\\sqrt{s}$", "√s"},
        {"$\\sqrt{s-4m^2}$", "√(s−4m²)"},
        {"GeV$^{-2}$", "GeV⁻²"},
        {"$Z'\\to\\phi_1\\phi_2$, $n=2$", "Z′ → ϕ₁ϕ₂, n = 2"},
        {"$\\rho_1^{\\rm R}$", "ρ₁^R"},
        {"$\\frac{1}{2\\pi}$", "1/2π"},
        {"$x^23$", "x²3"},
        {"$\\Im\\Delta$", "Im Δ"},
        {"$\\text{a b}$", "a b"},
        {"$\\nonsense$", "\\nonsense"},
        {"$\\nonsense{a}{b^2}c$", "\\nonsense{a}{b^2}c"},
        {"$\\mathcal{O}(\\mathcal L)\\mathbb{R}{\\cal B}r$", "𝒪(ℒ)ℝℬr"},
        {"$\\left|\\frac{a}{b}\\right|^2\\left.x\\right)$", "|a/b|²x)"},
        {"$\\sqrt[3]{x}\\big(\\vec p\\big)$", "³√x(p\u20d7)"},
        {"$\\slashed{E}_T\\operatorname{Br}x$", "E\u0338_TBr x"},
        {"$\\text{open$ and $x$", "open and x"},
        {"10⁻¹⁰ $g′ᵘ$", "10⁻¹⁰ g′ᵘ"},
        {"$a}b", "a}b"},
        {"tab\there \xff", "tab here \ufffd"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = breit_markup_to_text(cases[i][0]);
        g_assert_cmpstr(text, ==, cases[i][1]);
    }
}

static char *random_markup(GRand *random, int length)
{
    static const char *const pieces[] = {"$",
                                         "\\",
                                         "{",
                                         "}",
                                         "_",
                                         "^",
                                         "'",
                                         "a",
                                         "2",
                                         " ",
                                         ",",
                                         "ρ",
                                         "<",
                                         "&",
                                         "-",
                                         "%",
                                         "\\sqrt",
                                         "\\frac",
                                         "\\bar",
                                         "\\text",
                                         "\\rm",
                                         "\\,",
                                         "|",
                                         "\\left",
                                         "\\right",
                                         "\\big",
                                         "\\not",
                                         "\\overset",
                                         "\\operatorname",
                                         "\\cal",
                                         "[",
                                         "⁻",
                                         "₁"};
    GString *markup = g_string_new(NULL);
    for (int i = 0; i < length; i++)
        g_string_append(markup, pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))]);
    return g_string_free(markup, FALSE);
}

static void test_escaped_text_stays_text(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    for (int i = 0; i < 2000; i++) {
        g_autofree char *typed = random_markup(random, 12);
        g_autofree char *escaped = breit_markup_escape(typed);
        g_autofree char *shown = breit_markup_to_text(escaped);
        g_assert_cmpstr(shown, ==, typed);
    }
}

static void test_any_markup_fits_its_width(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(8);
    for (int i = 0; i < 400; i++) {
        g_autofree char *markup = random_markup(random, 40);
        BreitLabelFormat format = {
            .size = 10, .max_width = 70, .max_lines = 1 + i % 3, .as_list = i % 2};
        g_autoptr(BreitLabel) label = breit_label_new(markup, &format);
        g_assert_cmpfloat(label->rect.width, <=, 70.001);
        g_assert_true(isfinite(label->rect.height));
    }
}

static void test_deep_nesting(void)
{
    static const char *const openers[] = {"{", "x^{", "\\sqrt",  "\\frac", "\\mathrm",
                                          "_", "'",   "\\left(", "\\big"};
    for (size_t i = 0; i < G_N_ELEMENTS(openers); i++) {
        g_autoptr(GString) markup = g_string_new("$");
        for (int depth = 0; depth < 20000; depth++)
            g_string_append(markup, openers[i]);
        g_string_append(markup, "y");
        g_autofree char *text = breit_markup_to_text(markup->str);
        g_assert_nonnull(strchr(text, 'y'));
        g_assert_true(isfinite(extents_of(markup->str).width));
    }
}

static void test_numbers(void)
{
    static const struct {
        double value;
        int digits;
        const char *markup;
    } cases[] = {
        {0.25, 4, "0.25"},
        {-3, 2, "-3"},
        {-0.0, 3, "0"},
        {1234, 2, "1200"},
        {2.14e-9, 2, "2.1\\times10^{-9}"},
        {1e7, 3, "10^{7}"},
        {-9.9999e-7, 2, "-10^{-6}"},
        {INFINITY, 3, "\\infty"},
        {NAN, 3, "\\text{–}"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *markup = breit_markup_number(cases[i].value, cases[i].digits);
        g_assert_cmpstr(markup, ==, cases[i].markup);
    }
}

static void test_typesetting(void)
{
    /* Scripts stack; a radical and a bar lie above their letter. */
    assert_close(extents_of("$x_1^2$").width, extents_of("$x^2$").width, 0.05, 0);
    g_assert_cmpfloat(extents_of("$x^2$").ascent, >, extents_of("$2$").ascent);
    g_assert_cmpfloat(extents_of("$x_2$").descent, >, 0.15);
    g_assert_cmpfloat(extents_of("$\\sqrt{M}$").ascent, >, extents_of("$M$").ascent + 0.1);
    g_assert_cmpfloat(extents_of("$\\bar F$").ascent, >, extents_of("$F$").ascent + 0.1);
    /* A minus is no hyphen, and has space around it only between two terms. */
    g_assert_cmpfloat(extents_of("$-1$").width, >, extents_of("-1").width + 0.15);
    assert_close(extents_of("$-1$").width, extents_of("−1").width, 0, 0.01);
    g_assert_cmpfloat(extents_of("$2-1$").width, >, extents_of("2−1").width + 0.3);
}

static void test_unicode_scripts(void)
{
    static const char *const pairs[][2] = {{"10⁻¹⁰", "$10^{-10}$"},
                                           {"$10⁻¹⁰$", "$10^{-10}$"},
                                           {"Γ₁²", "$\\Gamma_1^2$"},
                                           {"Qᵘ", "$\\mathrm{Q^u}$"}};
    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++) {
        BreitExtents typed = extents_of(pairs[i][0]);
        BreitExtents set = extents_of(pairs[i][1]);
        assert_close(typed.width, set.width, 0, 0.02);
        assert_close(typed.ascent, set.ascent, 0, 1e-6);
        assert_close(typed.descent, set.descent, 0, 1e-6);
    }
}

static void test_brackets_grow(void)
{
    BreitExtents fixed = extents_of("$(\\frac{M^2}{s_0})$");
    g_assert_cmpfloat(extents_of("$\\left(\\frac{M^2}{s_0}\\right)$").width, >, fixed.width + 0.2);
    assert_close(extents_of("$\\left(x\\right)$").width, extents_of("$(x)$").width, 0, 0.05);
    g_assert_cmpfloat(extents_of("$\\Big($").ascent, >, extents_of("$($").ascent + 0.15);
}

static void test_unknown_commands(void)
{
    static const char *const cases[][2] = {
        {"$\\Gamma_\\phi/M$, $a_\\mu^{\\mathrm{HVP}}\\,\\|\\ \\%$", NULL},
        {"$\\mathcal{B}(B\\to K\\nu\\bar\\nu)\\times10^{5}\\lesssim\\textbf{x}$", NULL},
        {"C:\\Users", NULL},
        {"$a_{\\Gama}$", "\\Gama"},
        {"$\\frac{1}{\\GeV{2}}$", "\\GeV"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *unknown = breit_markup_find_unknown(cases[i][0]);
        g_assert_cmpstr(unknown, ==, cases[i][1]);
    }
}

static void test_wrapping(void)
{
    const char *markup = "$M = 1$ GeV, $n = 2$, one two";
    g_autoptr(BreitLabel) line = breit_label_new_line(markup, 10);
    BreitLabelFormat format = {.size = 10, .max_width = 0.6 * line->rect.width};
    g_autoptr(BreitLabel) wrapped = breit_label_new(markup, &format);
    g_assert_false(wrapped->cut);
    assert_close(wrapped->rect.height, 2 * line->rect.height, 0.05, 0);

    format.max_lines = 1;
    g_autoptr(BreitLabel) cut = breit_label_new(markup, &format);
    g_assert_true(cut->cut);

    format = (BreitLabelFormat){.size = 10, .max_width = 0.9 * line->rect.width, .min_shrink = 0.8};
    g_autoptr(BreitLabel) shrunk = breit_label_new(markup, &format);
    g_assert_cmpfloat(shrunk->size, <, 9);
    g_assert_cmpfloat(shrunk->rect.height, <, line->rect.height);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/markup/plain-text", test_plain_text);
    g_test_add_func("/markup/escaped-text-stays-text", test_escaped_text_stays_text);
    g_test_add_func("/markup/any-markup-fits-its-width", test_any_markup_fits_its_width);
    g_test_add_func("/markup/deep-nesting", test_deep_nesting);
    g_test_add_func("/markup/numbers", test_numbers);
    g_test_add_func("/markup/typesetting", test_typesetting);
    g_test_add_func("/markup/unicode-scripts", test_unicode_scripts);
    g_test_add_func("/markup/brackets-grow", test_brackets_grow);
    g_test_add_func("/markup/unknown-commands", test_unknown_commands);
    g_test_add_func("/markup/wrapping", test_wrapping);
    return g_test_run();
}
