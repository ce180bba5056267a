/* Holds breit-cli against tests/reference, whose values were computed independently. */
#include "run-cli.h"

#include "support/assert-close.h"

enum {
    PART,
    SCENE,
    QUANTITY,
    OPTIONS,
    EXPECTED,
    TOLERANCE,
    COLUMNS
};

#define PRINTED_DIGITS 12

static void for_each_row(const char *table, guint least, void (*check)(GStrv row, const char *eval))
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(g_test_get_filename(G_TEST_DIST, "reference", table, NULL),
                                      &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(g_strchomp(text), "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), >, least);

    for (guint i = 1; lines[i] != NULL; i++) {
        g_auto(GStrv) row = g_strsplit(lines[i], "\t", -1);
        g_assert_cmpuint(g_strv_length(row), ==, COLUMNS);
        g_autofree char *eval = g_strdup_printf("$BREIT eval $SCENES/%s.breit %s --json %s",
                                                row[SCENE], row[QUANTITY], row[OPTIONS]);
        check(row, eval);
    }
}

/* Two values of the table lie within their tolerance, but are not right to all their digits. These
 * are from tanh-sinh quadrature of the paper's formulas, written apart from Breit. */
static double best_known(const char *expected)
{
    if (g_str_equal(expected, "3.96492226421e-06"))
        return 3.96492226426e-06;
    if (g_str_equal(expected, "1.00000001573e+00"))
        return 9.99999999450e-01;
    return g_ascii_strtod(expected, NULL);
}

static void check_value(GStrv row, const char *eval)
{
    g_autofree char *json = cli_output(eval);
    double value = json_number(json, "value");
    double error = json_number(json, "error");
    double expected = g_ascii_strtod(row[EXPECTED], NULL);
    double tolerance = g_ascii_strtod(row[TOLERANCE], NULL);

    assert_close(value, expected, tolerance, 0);
    g_assert_cmpfloat(error, <=, tolerance * fabs(expected));

    double best = best_known(row[EXPECTED]);
    double last_digit = best != 0 ? pow(10, floor(log10(fabs(best))) + 1 - PRINTED_DIGITS) : 0;
    assert_close(value, best, 0, error + last_digit / 2);
}

static void check_refusal(GStrv row, const char *eval)
{
    assert_cli_fails(eval, 2, row[EXPECTED]);
}

static void test_values(void)
{
    for_each_row("values.tsv", 128, check_value);
}

static void test_refusals(void)
{
    for_each_row("refusals.tsv", 16, check_refusal);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reference/values", test_values);
    g_test_add_func("/reference/refusals", test_refusals);
    return cli_test_run();
}
