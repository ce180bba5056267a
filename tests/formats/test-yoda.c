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
    g_assert_cmpstr(header_at(file, 0, BREIT_ROLE_X), ==, "$\\sqrt{s}$ [MeV]");
    g_assert_true(breit_data_file_find(file, "D01-X01-Y02") == table_at(file, 1));
    g_assert_true(breit_data_file_find(file, "/REF/OURS/d01-x01-y02") == table_at(file, 1));
}

#define ESTIMATE(type, body)                                                                       \
    "BEGIN YODA_" type "_V3 /REF/OURS/e\nTitle: \"a, b\"\n---\n" body "END YODA_" type "_V3\n"

static void test_estimates(void)
{
    assert_reads(ESTIMATE("ESTIMATE1D", "Edges(A1): [1.0e+00, 2, 3, 4]\nMaskedBins: [2]\n"
                                        "ErrorLabels: [\"stat\", \"sys,lumi\"]\n# value errDn(1)\n"
                                        "7 -1 1 --- ---\n10 -2 4 -4 4\n0 --- --- --- ---\n"
                                        "30 --- --- -1 1\nnan --- --- --- ---\n"),
                 "[1:2=10±5; [3:4=30±1");
    assert_reads(ESTIMATE("BINNEDESTIMATE<I>", "Edges(A1): [600, 700]\nnan\n5\n6\n"),
                 "600=5; 700=6");
    assert_reads(ESTIMATE("BINNEDESTIMATE<S>",
                          "Edges(A1): [\"0.6 - 0.7\", \"0.7 - 0.8\", \"> 0.8\"]\n"
                          "ErrorLabels: [\"\", \"stat\"]\nnan\n"
                          "5 -2 2 -1 1\n6 -3 3 -1 1\n7 -3 3 -1 1\n"),
                 "[0.6:0.7=5±2; [0.7:0.8=6±3");
}

/* Scenes name scatters by their number among scatters. */
static void test_estimates_are_numbered_after_scatters(void)
{
    g_autoptr(BreitDataFile) file = parse(ESTIMATE("BINNEDESTIMATE<I>", "Edges(A1): [6]\nnan\n5\n")
                                              ESTIMATE("HISTO1D", "") BEGIN "1 0 0 2 0 0\n" END);
    g_assert_cmpstr(breit_data_file_find(file, "1")->id, ==, "d01-x01-y01");
    assert_rows(file, 1, "6=5");
    g_assert_cmpuint(file->unread->len, ==, 1);
}

static void test_refusals(void)
{
    assert_refused(BEGIN "1 0 0 2 0 0\n", "line 1: The table that begins here has no END");
    assert_refused(BEGIN "1 0 0 2 0 0\n" BEGIN END, "line 1: The table");
    assert_refused(BEGIN "1 0 0 2 0\n" END, "line 4: A point of a scatter has six numbers");
    assert_refused(BEGIN "1 0 0 x 0 0\n" END, "line 4: “x” is not a number");
    assert_refused(ESTIMATE("ESTIMATE2D", ""), "YODA_ESTIMATE2D_V3");
    assert_refused(ESTIMATE("ESTIMATE1D", "Edges(A1): [1, 2, 3]\n5\n6\n"),
                   "has 2 rows, but its edges call for 4");
    assert_refused(ESTIMATE("ESTIMATE1D", "Edges(A1): [1, 2]\nnan\n6 -1 1\nnan\n"),
                   "line 6: This row has more errors");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/yoda/scatters", test_scatters);
    g_test_add_func("/yoda/estimates", test_estimates);
    g_test_add_func("/yoda/numbering", test_estimates_are_numbered_after_scatters);
    g_test_add_func("/yoda/refusals", test_refusals);
    return g_test_run();
}
