/* Which table, columns and rows are used, and when Breit asks. */
#include "scene/data/measuring.h"

#define UNITS "hvp", .x = "sqrt-s", .x_unit = "GeV", .y = "R"
#define NUMBERED "1 0.6 330\n2 0.7 850\n3 0.8 820\n"

static void assert_first_row(const char *text, const BreitMeasuredKeys *keys, double x, double y,
                             double error)
{
    g_autoptr(BreitMeasured) measured = measure(text, keys);
    g_assert_cmpfloat(measured->table.x[0], ==, x);
    g_assert_cmpfloat(measured->table.y[0], ==, y);
    assert_close(measured->table.y_error ? measured->table.y_error[0] : 0, error, 1e-14, 0);
}

static void test_doubts_are_refused_with_the_line_to_set(void)
{
    static const char *const cases[][2] = {
        {NUMBERED, "hvp.columns = -,x,y or hvp.columns = x,y,error."},
        {"0,600,330,6\n1,700,850,9\n3,800,820,9\n", "as in hvp.columns = -,x,y,error or"},
        {"1 0.6 0.7 330\n2 0.7 0.8 850\n3 0.8 0.9 820\n", "hvp.columns = -,x-low,x-high,y or"},
        {"17 0.6 330\n21 0.8 850\n30 0.7 820\n", "Column 3 is larger than the values"},
        {"0.6 330 6 5\n0.7 850 9 9\n", "hvp.columns = x,y,error-up,error-down or"},
        {"0.3 0.05 25 2\n0.4 0.05 30 3\n", "hvp.columns = x,x-error,y,error"},
        {"1 2\n600 330\n700 850\n800 820\n", "Set hvp.rows = 2-4"},
        {"1 700 850\n2 600 330\n3 800 820\n", "hvp.columns = -,x,y"},
        {"9 2\n0.6 330\n0.7 850\n0.8 820\n", "Set hvp.rows = 2-4"},
        {"k,a,b\n1,0.6,330\n2,0.7,850\n3,0.8,820\n", "hvp.columns = -,x,y"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i][0], &(BreitMeasuredKeys){UNITS}, cases[i][1]);
}

static void test_columns_state_the_roles(void)
{
    assert_first_row(NUMBERED, &(BreitMeasuredKeys){UNITS, .columns = "-, X, y"}, 0.6, 330, 0);
    assert_first_row("330 4 0.6 2\n850 9 0.7 9\n",
                     &(BreitMeasuredKeys){UNITS, .columns = "y,error-up,x,error-down"}, 0.6, 330,
                     3);
    assert_first_row("1 100 3 0.04\n2 90 3 0.04\n",
                     &(BreitMeasuredKeys){UNITS, .columns = "x y error-percent error-relative"}, 1,
                     100, 5);
    assert_first_row("x,y,stat,total\n1,9,3,4\n2,9,3,4\n",
                     &(BreitMeasuredKeys){UNITS, .columns = "x,y,error,error"}, 1, 9, 5);
    assert_first_row("3 7 1 5\n4 8 2 6\n", &(BreitMeasuredKeys){UNITS, .columns = "x,y,x,y"}, 1, 5,
                     0);

    /* The headers of the chosen columns still give the units. */
    assert_first_row("W [GeV],R,E_cm [MeV],sigma [pb],sys [%]\n1,2,600,5000,20\n2,3,700,1,1\n",
                     &(BreitMeasuredKeys){"hvp", .columns = "-,-,x,y,error"}, 0.6, 5, 1);
}

static void test_wrong_columns_and_rows(void)
{
    static const char *const cases[][3] = {
        {"x,why", NULL, "“why” is not a role"},
        {"-,x,y,error", NULL, "4 columns, but the table has only 3"},
        {"x,y,y", NULL, "Exactly one column of values"},
        {"x-low,y", NULL, "No column holds the energies"},
        {"-,x,y", "4-", "such as 1-3"},
        {"-,x,y", "0-2", "not a range"},
        {"-,x,y", "two", "not a range"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(NUMBERED,
                       &(BreitMeasuredKeys){UNITS, .columns = cases[i][0], .rows = cases[i][1]},
                       cases[i][2]);
}

static void test_rows_overrule_the_guess(void)
{
    g_autoptr(BreitMeasured) all =
        measure("3 2\n0.6 330\n0.7 850\n0.8 820\n", &(BreitMeasuredKeys){UNITS, .rows = "1-"});
    g_assert_cmpuint(all->table.count, ==, 4);
    g_autoptr(BreitMeasured) some =
        measure("1 5\n2 6\n3 7\nsum 18\n", &(BreitMeasuredKeys){UNITS, .rows = "2-3"});
    g_assert_cmpfloat(some->table.x[0], ==, 2);
    assert_noted(some, "Only rows 2 to 3 of 4");
}

static void test_named_table_is_read_despite_a_doubt(void)
{
    const char *text = "0.6 330 6 6\n0.7 850 9 9\n";
    g_autoptr(BreitMeasured) measured = measure(text, &(BreitMeasuredKeys){UNITS, .table = "x-y"});
    assert_close(measured->table.y_error[0], 6 * G_SQRT2, 1e-14, 0);
    assert_noted(measured, "upper and the lower side");
}

static void test_what_is_unused_is_named(void)
{
    g_autoptr(BreitMeasured) measured = measure(
        "2 5\nW [GeV],L [1/nb],sigma [nb],remark\n1,7,2,a\n2,7,3,\n\nCovariance\n1,0\n0,1\n", &hvp);
    g_assert_cmpfloat(measured->table.y[0], ==, 2);
    assert_noted(measured, "Columns “L [1/nb]”, “remark” are not used");
    assert_noted(measured, "not used: lines 7 to 8");
    g_autoptr(BreitMeasured) short_list =
        measure(NUMBERED, &(BreitMeasuredKeys){UNITS, .columns = "x,y"});
    assert_noted(short_list, "Column 3 is not used");
    assert_refused("W [GeV],y,sigma [nb]\n1,7,2\n2,7,3\n", &hvp, "Set hvp.table");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/choice/doubts", test_doubts_are_refused_with_the_line_to_set);
    g_test_add_func("/choice/columns", test_columns_state_the_roles);
    g_test_add_func("/choice/wrong-columns-and-rows", test_wrong_columns_and_rows);
    g_test_add_func("/choice/rows", test_rows_overrule_the_guess);
    g_test_add_func("/choice/named-table", test_named_table_is_read_despite_a_doubt);
    g_test_add_func("/choice/unused", test_what_is_unused_is_named);
    return g_test_run();
}
