#include "formats/tables.h"

#define HEADER(name) "* Notes, 2 of them.\n*  E(cm)  E(cm)_bin  " name "  +stat  -stat  norm.(%)\n"
#define POINT                                                                                      \
    "  0.5  0.5  0.5  100.0  +3.0  -1.0  4.0  'D'ALI 17 ' 'PL 1B, 2 '  +0.00  +0.00 '  '\n"

static void test_points_with_further_errors(void)
{
    g_autoptr(BreitDataFile) file = parse(
        HEADER("R") POINT
        "                          +4.00  -4.00 'Luminosity, 1 + 2'\n"
        "  0.6  0.55  0.65  10.0  +0.3  -0.3  0.0  'B 18' 'ZP C6, 125'  +4.00  -4.00 'Don't add'\n"
        "*      read(10,fmt=100,end=04) x\n");
    g_assert_cmpstr(file->format, ==, "PDG table of R");
    g_assert_cmpstr(header_at(file, 0, BREIT_ROLE_Y), ==, "R");
    assert_rows(file, 0, "0.5=100±6; 0.6=10±0.5");
}

static void test_other_quantity_is_not_taken_for_r(void)
{
    g_autoptr(BreitDataFile) file = parse(HEADER("SIG") POINT);
    g_assert_cmpstr(header_at(file, 0, BREIT_ROLE_Y), ==, "");
}

static void test_refusals(void)
{
    assert_refused(HEADER("R") POINT "  0.6  0.6  0.6  10.0\n", "line 4: This is neither");
    assert_refused(HEADER("R") POINT "  0.6  0.6\n", "line 4: This is neither");
    assert_refused(HEADER("R") POINT "  +1.0  -x 'a'\n", "line 4: “-x” is not a number");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/pdg/points-with-further-errors", test_points_with_further_errors);
    g_test_add_func("/pdg/other-quantity-is-not-taken-for-r",
                    test_other_quantity_is_not_taken_for_r);
    g_test_add_func("/pdg/refusals", test_refusals);
    return g_test_run();
}
