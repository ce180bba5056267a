#include "formats/number-write.h"
#include "formats/number.h"
#include "support/assert-message.h"

#include <float.h>
#include <math.h>

static void assert_parses(const char *text, double expected)
{
    g_autoptr(GError) error = NULL;
    double value = NAN;
    breit_number_parse(text, &value, &error);
    g_assert_no_error(error);
    g_assert_cmpfloat(value, ==, expected);
}

static void assert_refuses(const char *text, const char *cause)
{
    g_autoptr(GError) error = NULL;
    double value = 7;
    g_assert_false(breit_number_parse(text, &value, &error));
    assert_message(error, cause);
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
    g_assert_cmpfloat(value, ==, 7);
}

static void test_as_typed(void)
{
    static const struct {
        const char *text;
        double value;
    } cases[] = {
        {"0.2", 0.2},
        {"0,2", 0.2},
        {",5", 0.5},
        {".5", 0.5},
        {"5.", 5},
        {"+3", 3},
        {"−3", -3},
        {"–0,25", -0.25},
        {"1d-3", 1e-3},
        {"1D+3", 1e3},
        {"1e−3", 1e-3},
        {"1,5E3", 1500},
        {" \"0.2\" ", 0.2},
        {"“ 0.2 ”", 0.2},
        {"\u00A02\u200B", 2},
        {"0,125", 0.125},
        {"1.000", 1},
        {"1,0000", 1},
        {"1234,567", 1234.567},
        {"1,250e-3", 1.25e-3},
        {"1,234.5", 1234.5},
        {"1.234,5", 1234.5},
        {"1,000,000", 1e6},
        {"1'000", 1000},
        {"1\u202F000,5", 1000.5},
        {"2×10⁻³", 2e-3},
        {"2 x 10^3", 2000},
        {"2.5*^-3", 2.5e-3},
        {"007", 7},
        {"0.250\u2009125", 0.250125},
        {"0e999999999999", 0},
        {"5e-324", DBL_TRUE_MIN},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_parses(cases[i].text, cases[i].value);
}

static void test_refusals(void)
{
    static const char *const malformed[] = {
        "abc",   "1 2",   "1..2", "1,2,3", "1.2.3", "0x10", "1e", "e5",
        "--1",   "-",     ".",    "1,",    "1/2/3", "1/",   "/2", "12,34.5",
        "2x100", "1e5.5", "\xFF", "1'00",  "0.5'5", "2×10",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(malformed); i++)
        assert_refuses(malformed[i], "is not a number");
    assert_refuses("", "empty");
    assert_refuses("1,000", "Write 1.000 or 1000");
    assert_refuses("-12,345", "ambiguous");
    assert_refuses("NaN", "not a finite number");
    assert_refuses("-inf", "not a finite number");
    assert_refuses("Infinity", "not a finite number");
    assert_refuses("1e999", "too large or too small");
    assert_refuses("1e-999", "too large or too small");
}

static void test_known_decimal_mark(void)
{
    g_assert_cmpfloat(breit_number_scan("1,250", BREIT_DECIMAL_COMMA, 0).value, ==, 1.25);
    g_assert_cmpfloat(breit_number_scan("1.250", BREIT_DECIMAL_COMMA, 0).value, ==, 1250);
    g_assert_cmpfloat(breit_number_scan("1,250", BREIT_DECIMAL_POINT, 0).value, ==, 1250);
    g_assert_cmpfloat(breit_number_scan("1.250", BREIT_DECIMAL_POINT, 0).value, ==, 1.25);
}

/* 2⁵³ + 1 lies halfway between two doubles, so its very last digit decides. */
static void test_rounds_long_numbers_once(void)
{
    g_autofree char *zeros = g_strnfill(2000, '0');
    g_autofree char *tie = g_strconcat("9007199254740993.", zeros, NULL);
    g_autofree char *above = g_strconcat(tie, "1", NULL);
    g_autofree char *tiny = g_strconcat("0.", zeros, "25e2001", NULL);
    assert_parses(tie, 9007199254740992.0);
    assert_parses(above, 9007199254740994.0);
    assert_parses(tiny, 2.5);
}

static void test_agrees_with_strtod(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);

    for (int i = 0; i < 20000; i++) {
        g_autofree char *text = g_strdup_printf(
            "%d.%de%d", g_rand_int_range(rand, 0, 1 << (i % 31)),
            g_rand_int_range(rand, 0, 1 << (i % 29)), g_rand_int_range(rand, -40, 40));
        assert_parses(text, g_ascii_strtod(text, NULL));
    }
}

static void test_exact_text(void)
{
    static const struct {
        double value;
        const char *text;
    } cases[] = {
        {0, "0"},
        {-0.0, "-0"},
        {0.8, "0.8"},
        {1500, "1500"},
        {2.1e-9, "2.1e-9"},
        {1e-4, "0.0001"},
        {1e22, "1e22"},
        {0.1 + 0.2, "0.30000000000000004"},
        {DBL_TRUE_MIN, "5e-324"},
        {-DBL_MAX, "-1.7976931348623157e308"},
        {-INFINITY, "-inf"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        BreitNumberText written = breit_number_exact(cases[i].value);
        g_assert_cmpstr(written.text, ==, cases[i].text);
    }
}

static void test_round_trip(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);

    for (int i = 0; i < 20000; i++) {
        double value = ldexp(g_rand_double_range(rand, -1, 1),
                             i % 2 ? g_rand_int_range(rand, -1070, 1024) : i % 40 - 10);
        assert_parses(breit_number_exact(value).text, value);
        assert_parses(breit_number_display(value, 17).text, value);
    }
}

static void test_display(void)
{
    static const struct {
        double value;
        const char *text;
    } cases[] = {
        {0.25, "0.25"},    {-2.514e-9, "−2.51×10⁻⁹"}, {123456, "123000"},
        {999999, "1×10⁶"}, {0.00099996, "0.001"},     {-0.0, "0"},
        {NAN, "—"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        BreitNumberText shown = breit_number_display(cases[i].value, 3);
        g_assert_cmpstr(shown.text, ==, cases[i].text);
    }
}

static void test_fractions(void)
{
    static const struct {
        const char *text;
        double value;
    } cases[] = {{"-2/3", -2.0 / 3}, {"−1 / 3", -1.0 / 3}, {"3/5", 0.6},
                 {"1⁄4", 0.25},      {"1,5/2", 0.75},      {"1/1e3", 1e-3}};
    double value = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_assert_true(breit_number_parse(cases[i].text, &value, NULL));
        g_assert_cmpfloat(value, ==, cases[i].value);
    }
    g_autoptr(GError) error = NULL;
    g_assert_false(breit_number_parse("1/0", &value, &error));
    assert_message(error, "“1/0” is not a finite number");
    g_assert_false(breit_number_parse("1e300/1e-300", &value, NULL));
    g_assert_false(breit_number_parse("1/1,000", &value, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/number/as-typed", test_as_typed);
    g_test_add_func("/number/refusals", test_refusals);
    g_test_add_func("/number/known-decimal-mark", test_known_decimal_mark);
    g_test_add_func("/number/rounds-long-numbers-once", test_rounds_long_numbers_once);
    g_test_add_func("/number/agrees-with-strtod", test_agrees_with_strtod);
    g_test_add_func("/number/exact-text", test_exact_text);
    g_test_add_func("/number/round-trip", test_round_trip);
    g_test_add_func("/number/display", test_display);
    g_test_add_func("/number/fractions", test_fractions);
    return g_test_run();
}
