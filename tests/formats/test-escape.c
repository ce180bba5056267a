#include "formats/escape.h"

static void test_csv(void)
{
    static const char *const cases[][2] = {
        {"rho [GeV^-2]", "rho [GeV^-2]"},
        {"", ""},
        {"a,\"b\"\n", "\"a,\"\"b\"\"\n\""},
        {"=1+2", "'=1+2"},
        {"# 1", "\"# 1\""},
        {"\xFF", "\uFFFD"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) out = g_string_new(NULL);
        breit_csv_append_text(out, cases[i][0]);
        g_assert_cmpstr(out->str, ==, cases[i][1]);
    }
}

static void test_exponents(void)
{
    static const char *const cases[][2] = {
        {"", ""},
        {"2×10⁻¹¹", "2×10<sup>−11</sup>"},
        {"<i>e</i>⁺e⁻ ⁰¹²³⁴⁵⁶⁷⁸⁹ ½ª", "<i>e</i><sup>+</sup>e<sup>−</sup> <sup>0123456789</sup> ½ª"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *markup = breit_pango_raise_exponents(cases[i][0]);
        g_assert_cmpstr(markup, ==, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/escape/csv", test_csv);
    g_test_add_func("/escape/exponents", test_exponents);
    return g_test_run();
}
