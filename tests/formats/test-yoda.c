#include "formats/tables.h"

#define BEGIN "BEGIN YODA_SCATTER2D_V2 /REF/OURS/d01-x01-y01\nType: Scatter2D\n---\n"
#define END "END YODA_SCATTER2D_V2\n"

static void test_scatters(void)
{
    g_autoptr(BreitDataFile) file = parse(
        "BEGIN YODA_HISTO1D_V2 /OURS/h\n---\n0 1 2 3 4 5 6\nEND YODA_HISTO1D_V2\n\n"
        "BEGIN YODA_SCATTER2D_V2 /REF/OURS/d01-x01-y01\n"
        "ErrorBreakdown: {0: {stat: {dn: -1,\n"
        "  up: 3}}}\n"
        "XLabel: '$\\sqrt{s}$ [MeV]'\n"
        "---\n"
        "# xval\t xerr-\t xerr+\t yval\t yerr-\t yerr+\n"
        "3.05e+02\t5.0\t5.0\t2.5e+01\t1.0\t3.0\n"
        "3.15e+02\t5.0\t15.0\tnan\t0\t0\n" END "# BEGIN YODA_SCATTER2D /REF/OURS/d01-x01-y02\n"
        "Path=/REF/OURS/d01-x01-y02\n"
        "305 0 0 7 1 1 0.5 0.5\n"
        "# END YODA_SCATTER2D\n");
    g_assert_cmpstr(file->format, ==, "YODA");
    g_assert_cmpuint(file->tables->len, ==, 2);
    assert_rows(file, 0, "305[300:310=25±2; 315[310:330±0");
    assert_rows(file, 1, "305[305:305=7±1");
    g_assert_cmpstr(table_at(file, 0)->id, ==, "d01-x01-y01");
    g_assert_cmpstr(table_at(file, 0)->x_header, ==, "$\\sqrt{s}$ [MeV]");
    g_assert_true(breit_data_file_find(file, "D01-X01-Y02") == table_at(file, 1));
    g_assert_true(breit_data_file_find(file, "/REF/OURS/d01-x01-y02") == table_at(file, 1));
}

static void test_refusals(void)
{
    assert_refused(BEGIN "1 0 0 2 0 0\n", "line 1: The scatter that begins here has no END");
    assert_refused(BEGIN "1 0 0 2 0 0\n" BEGIN END, "line 1: The scatter");
    assert_refused(BEGIN "1 0 0 2 0\n" END, "line 4: A point of a scatter has six numbers");
    assert_refused(BEGIN "1 0 0 x 0 0\n" END, "line 4: “x” is not a number");
    assert_refused("BEGIN YODA_ESTIMATE1D_V3 /a\nEND YODA_ESTIMATE1D_V3\n", "YODA_ESTIMATE1D_V3");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/yoda/scatters", test_scatters);
    g_test_add_func("/yoda/refusals", test_refusals);
    return g_test_run();
}
