#include "formats/tables.h"

#define ROWS "0.3=25.5±2.5; 1.25=30±3"

static void test_delimiters(void)
{
    static const char *const texts[] = {
        "0.3 25.5 2.5\n1.25 30 3\n",
        "  0.3\t 25.5   2.5  \n  1.25 \t30\t3",
        "0.3,25.5,2.5\r\n1.25,30,3\r\n",
        "0.3, 25.5, 2.5,\n1.25, 30, 3,\n",
        "0,3;25,5;2,5\n1,250;30;3\n",
        "0,3\t25,5\t2,5\n1,25\t30\t3\n",
        "0,3 25,5 2,5\n1,25 30 3\n",
        "\"0,3\",\"25,5\",\"2,5\"\n\"1,25\",30,3\n",
        "| x | y | dy |\n|---|---|---|\n| 0.3 | 25.5 | 2.5 |\n| 1.25 | 30 | 3 |\n",
        "0.3 25.5 ± 2.5\n1.25 30 +- 3\n",
        "0.3,25.5 ± 2.5\n1.25,30±3\n",
        "3.0D-01 2.55D+01 2.5\n1.25 30 3 # checked\n",
        ",0.3,25.5,2.5\n,1.25,30,3\n",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_reads(texts[i], ROWS);
}

static void test_titles_and_empty_rows(void)
{
    static const char *const texts[] = {
        "Run 5 of 2016\n\n0.3 25.5 2.5\n\n1.25 30 3\n\n",
        "Table 1 a\n0.3 25.5 2.5\n1.25 30 3\n",
        "# BaBar pion data\n0.3 25.5 2.5\n# second run\n1.25 30 3\n",
        "```\n0.3,25.5,2.5\n#0.5,-1,-2%\n1.25,30,3\n```\n",
        "sep=;\nScan, 2016;;\n;;\nE;sigma;err\n0,3;25,5;2,5\n;;\n1,25;30;3\n",
        "2016,,\nE,sigma,err\n0.3,25.5,2.5\n1.25,30,3\n\nSource: our own scan\n",
        "\"sqrt(s)\n[GeV]\",sigma,err\n0.3,25.5,2.5\n1.25,30,3\n",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_reads(texts[i], ROWS);
}

static void test_headers(void)
{
    static const char *const headers[] = {
        "# sqrt(s) [GeV] sigma [nb] error\n",
        "# sqrt(s) [GeV]   sigma [nb]   total error\n# measured in 2016\n",
        "# Columns: sqrt(s) [GeV], sigma [nb], error\n",
        "sqrt(s) sigma error\nGeV nb nb\n",
        "sqrt(s) sigma error\n[GeV] [nb] [nb]\n-----\n",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(headers); i++) {
        g_autofree char *text = g_strconcat(headers[i], "0.3 25.5 2.5\n1.25 30 3\n", NULL);
        g_autoptr(BreitDataFile) file = parse(text);
        g_assert_cmpuint(file->tables->len, ==, 1);
        g_assert_cmpstr(header_at(file, 0, BREIT_ROLE_X), ==, "sqrt(s) [GeV]");
        g_assert_cmpstr(header_at(file, 0, BREIT_ROLE_Y), ==, "sigma [nb]");
        assert_rows(file, 0, ROWS);
    }
}

static void test_order_of_columns(void)
{
    assert_reads("sigma,err,sqrt(s)\n25.5,2.5,0.3\n30,3,1.25\n", ROWS);
    assert_reads("err,sigma,sqrt(s)\n2.5,25.5,0.3\n3,30,1.25\n", ROWS);
    assert_reads("sigma,sqrt(s),err\n25.5,0.3,2.5\n30,1.25,3\n", ROWS);
    assert_reads("bin,PT [GeV],stat\n1,25.5,2.5\n", "1=25.5±2.5");
    assert_reads(",x,y,dy\n0,0.3,25.5,2.5\n1,1.25,30,3\n", ROWS);
    assert_reads("lab,E,R,dR,remark\nSND,0.3,25.5,2.5,\"a, b\"\nCMD-3,1.25,30,3\n", ROWS);
}

static void test_errors(void)
{
    assert_reads("x,y,stat,sys\n1,10,3,4\n", "1=10±5");
    assert_reads("x,y,stat +,stat -,sys [%]\n1,10,4,-2,40\n", "1=10±5");
    assert_reads("x,y,err\n1,10,5%\n2,10,\n", "1=10±0.5; 2=10");
    assert_reads("x,y,rel. error\n1,10,0.05\n", "1=10±0.5");
    assert_reads("x,sigma [nb],err [pb]\n1,10,500\n", "1=10±0.5");
    assert_reads("x,y,y low,y high\n1,10,9,13\n", "1=10±2");
    assert_reads("x,σ: a low [nb],σ: a low low [nb],σ: a low high [nb]\n1,10,9,13\n", "1=10±2");
    assert_reads("x,y,err +,err -\n1,10,4,\n", "1=10±2");
}

static void test_total_error_stands_for_its_parts(void)
{
    assert_reads("x,y,stat,sys,total\n1,10,3,4,5\n2,10,3,4,\n", "1=10±5; 2=10±5");
    assert_reads("x,y,err_tot +,err_tot -,stat\n1,10,6,-4,3\n", "1=10±5");
    assert_reads("x,y,stat,total syst.\n1,10,3,4\n", "1=10±5");
    assert_reads("x,sigma_tot,sigma_tot err,lumi err\n1,10,3,4\n", "1=10±5");
}

static void test_sums_of_some_errors(void)
{
    assert_reads("x,y,stat,sys,stat+sys,lumi err\n1,100,3,4,5,12\n", "1=100±13");
    assert_reads("x,y,stat,sys,stat ⊕ syst\n1,100,3,4,7\n", "1=100±7");
    assert_reads("x,y,stat,sys1,sys2,total sys\n1,100,12,3,4,5\n", "1=100±13");
    assert_reads("x,y,error,stat,sys\n1,100,5,3,4\n", "1=100±5");
    assert_reads("x,y,stat,total uncorrelated\n1,100,3,4\n", "1=100±5");
    assert_reads("x,y,stat,total\n1,100,4,3\n", "1=100±5");
    assert_reads("x,y,error,error [%]\n1,50,4,8\n2,20,1,5\n", "1=50±4; 2=20±1");
    assert_reads("x,y,stat+,sys+,stat-,sys-\n1,100,2,7,-4,-1\n", "1=100±5");
}

static void test_errors_by_other_names(void)
{
    assert_reads("x,y,sys energy,Beam energy +,Beam energy -\n1,100,3,4,-4\n", "1=100±5");
    assert_reads("x,R,sigma(R),dR/R\n1,100,3,0.04\n", "1=100±5");
    assert_reads("x,y,errn,errp\n1,100,4,6\n", "1=100±5");
    assert_reads("x,y,errn_stat,errp_stat\n1,100,4,6\n", "1=100±5");
    assert_reads("x,y,error (+),error (-)\n1,100,4,6\n", "1=100±5");
    assert_reads("x,y,neg err,pos err\n1,100,4,6\n", "1=100±5");
    assert_reads("x,y,uperr,loerr\n1,100,4,6\n", "1=100±5");
    assert_reads("x,y,err_above,err_below\n1,100,4,6\n", "1=100±5");
    assert_reads("x,y,elow,ehigh\n1,100,4,6\n", "1=100±5");
    assert_reads("x,y,elow,ehigh\n5,100,4,6\n", "5[4:6=100");
    assert_reads("x,y,s.d.\n1,100,5\n", "1=100±5");
    assert_reads("x,y,err1,err2\n1,100,4,-6\n", "1=100±5");
    assert_reads("x,y,up,down\n1,100,4,6\n", "1=100±5");
    assert_reads("x,y,up,down\n1,100,104,94\n", "1=100±5");
    assert_reads("x,y,dstat,energy error\n1,100,3,4\n", "1=100±5");
    assert_reads("x,y,total\n1,100 ± 3 ± 4,5\n2,100 ± 3,\n", "1=100±5; 2=100±3");
    assert_reads("x,y,err\n1,100,-999\n", "1=100");

    g_autoptr(BreitDataFile) file = parse("x,y,sigma\n1,100,5\n");
    assert_rows(file, 0, "1=100±5");
    g_assert_true(table_at(file, 1)->aside);
}

static void test_cells(void)
{
    assert_reads("x;y\n3/5;0.120000-103\n0.7;1e-400\n0.8;-.25+101\n",
                 "0.6=1.2e-104; 0.7=0; 0.8=-2.5e+100");
    assert_reads("x;y\n97.5-100;1\n[100, 101);2\n", "[97.5:100=1; [100:101=2");
    assert_reads("x;y\n1;10 +3 -1\n2;10-1+3\n3;10 ± 3 (stat) ± 4 (syst.)\n",
                 "1=10±2; 2=10±2; 3=10±5");
    assert_reads("1 10 ±2\n2 < 3\n3 <4 (90% CL)\n4 20 ±3\n", "1=10±2; 4=20±3");
    assert_reads("low,high,y\n-inf,1,9\n1,2,10\n2,inf,20\n", "[1:2=10");
    assert_reads("x,y\n1-2,10\n2 TO inf,20\n>3,20\noverflow,1\n", "[1:2=10");
}

#define POINTS "0.6 330\n0.7 850\n0.8 820\n"
#define THREE "0.6=330; 0.7=850; 0.8=820"

static void test_lines_that_are_no_data(void)
{
    static const char *const texts[] = {
        "3 2\n" POINTS,
        "2 3\n" POINTS,
        "3\n" POINTS,
        "3 2 0\n" POINTS,
        "0 1\n" POINTS,
        "1 2\n" POINTS,
        "x y\n3\n" POINTS,
        "x y\n3 2\n" POINTS,
        ",0,1\n7,0.6,330\n3,0.7,850\n9,0.8,820\n",
        POINTS "0 0\n",
        POINTS "999 999\n",
        POINTS "4 1 0\n1 9 2\n0 2 4\n",
        POINTS "\nV_ij:\n4\n1 9\n0 2 4\n",
        POINTS "\n4 1 0\n9 2\n4\n\n1 0 0\n0 1 0\n0 0 1\n",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_reads(texts[i], THREE);
    assert_reads("# y x dy\n2 3\n9 0.5 1\n8 0.6 1\n", "0.5=9±1; 0.6=8±1");
    assert_reads("0.6 9 1\n0.7 8 1\n0.8 7 1\n\n1 1 1\n1 2 0\n1 3 0\n2 2 1\n2 3 0\n3 3 1\n",
                 "0.6=9±1; 0.7=8±1; 0.8=7±1");
    assert_reads("2 3\n600 9\n700 8\n800 7\n", "600=9; 700=8; 800=7");
    assert_reads("0 1\n0.5 0.8\n1 0.5\n", "0=1; 0.5=0.8; 1=0.5");
    assert_reads("3 2\n2.5 3\n2 4\n1.5 5\n", "3=2; 2.5=3; 2=4; 1.5=5");
}

static void test_what_speaks_against_a_guess(void)
{
    static const char *const columns[][2] = {
        {"x,y,err1,err2\n1,100,4,5\n", "upper and the lower side"},
        {"x,y,perr,nerr\n1,100,5,5\n", "upper and the lower side"},
        {"1 100 4 5\n", "upper and the lower side"},
        {"0.5 90 1\n0.6 80 2\n0.7 90 3\n0.8 70 4\n0.9 60 5\n", "Column 3 may just number"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(columns); i++) {
        g_autoptr(BreitDataFile) file = parse(columns[i][0]);
        assert_contains(table_at(file, 0)->column_doubt, columns[i][1]);
    }
    g_autoptr(BreitDataFile) file = parse("3.0e+00 2.0e+00\n" POINTS);
    assert_contains(table_at(file, 0)->row_doubt, "size of the table");

    assert_reads("x,y,stat,sys\n1,100,3,3\n2,90,0,0\n", "1=100±4.24264069; 2=90±0");
    assert_reads("3 9\n2 8\n1 7\n0 0\n", "3=9; 2=8; 1=7; 0=0");
    assert_reads("996 9\n997 8\n998 7\n999 999\n", "996=9; 997=8; 998=7; 999=999");
}

static void test_titled_matrix_is_set_aside(void)
{
    static const char *const texts[] = {
        "1.5 9 1\n2 8 1\n# covariance\n1 1 4\n1 2 0\n2 2 4\n",
        "1.5 9 1\n2 8 1\nCorrelation matrix (%)\n100 3\n3 100\n",
        "x,y,dy\n1.5,9,1\n2,8,1\n\ni,j,cov\n0,0,4\n0,1,0\n",
        "1.5,9,1\n2,8,1\n\nCovariance,,\n,1.5,2\n1.5,4,0\n2,0,4\n",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(BreitDataFile) file = parse(texts[i]);
        assert_rows(file, 0, "1.5=9±1; 2=8±1");
        g_assert_cmpuint(file->grids->len, ==, 2);
        for (guint k = 1; k < file->tables->len; k++)
            g_assert_true(table_at(file, k)->aside);
    }
    assert_reads("1.5 9 1\n# no covariance is known for these\n2 8 1\n", "1.5=9±1; 2=8±1");
}

static void test_errors_within_a_cell(void)
{
    assert_reads("x,y\n1,10 ± 3 ± 4\n2,10+-3+/-4\n", "1=10±5; 2=10±5");
    assert_reads("x,y\n1,310.5(51)\n2,514.1(3.0)(4.0)\n3,25(3)\n4,0.250(3)(4)\n",
                 "1=310.5±5.1; 2=514.1±5; 3=25±3; 4=0.25±0.005");
    assert_reads("x,y\n1,(3.3+/-0.06)e+02\n2,(8.5 ± 0.3 ± 0.4)×10^-1\n", "1=330±6; 2=0.85±0.05");
    assert_refused("x,y\n1,2\n2,(3±1)5\n3,4\n", "line 3: “(3±1)5”");
    assert_refused("x,y\n1,2\n2,3.1e2(5)\n3,4\n", "line 3: “3.1e2(5)”");
    assert_refused("x,y\n1,2\n2,3.1(5\n3,4\n", "line 3: “3.1(5”");
}

static void test_one_header_for_a_value_and_its_errors(void)
{
    static const char *const texts[] = {
        "sqrt(s) [GeV]  sigma [nb]\n0.6  310 ± 3 ± 4\n",
        "# sqrt(s) [GeV] sigma [nb]\n0.6 310 +- 5\n",
        "sqrt(s) sigma\nGeV nb\n0.6 310 ± 5\n",
        "# sqrt(s) [GeV] sigma [nb] error\n0.6 310 ± 5\n",
        "# sqrt(s) [GeV] sigma [nb] stat err sys err\n0.6 310 3 4\n",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(BreitDataFile) file = parse(texts[i]);
        g_assert_cmpuint(file->tables->len, ==, 1);
        g_assert_cmpstr(header_at(file, 0, BREIT_ROLE_Y), ==, "sigma [nb]");
        assert_rows(file, 0, "0.6=310±5");
    }
    assert_reads("E [GeV]  R\n0.6 ± 0.1  3 ± 1\n", "0.6[0.5:0.7=3±1");
}

static void test_unclear_errors_are_left_out(void)
{
    g_autoptr(BreitDataFile) file = parse("x,sigma [nb],err [1e-3],sys [per mille]\n1,100,7,20\n");
    assert_rows(file, 0, "1=100±2");
    assert_contains(table_at(file, 0)->column_note, "“err [1e-3]” are left out");
}

static void test_bins(void)
{
    assert_reads("low,high,y\n1,2,10\n2,4,20\n", "[1:2=10; [2:4=20");
    assert_reads("E,bin width,y\n1.5,1,10\n", "1.5[1:2=10");
    assert_reads("E,dE,y,dy\n1.5,0.5,10,1\n", "1.5[1:2=10±1");
    assert_reads("x,y,dx,dy\n1.5,10,0.5,1\n", "1.5[1:2=10±1");
    assert_reads("E,y\n1-2,10\n2 TO 4,20\n", "[1:2=10; [2:4=20");
    assert_reads("1 2 10\n2 3 20\n3 4 5\n", "[1:2=10; [2:3=20; [3:4=5");
    assert_reads("1.5 1 2 10 1\n2.5 2 3 20 2\n3.5 3 4 5 1\n",
                 "1.5[1:2=10±1; 2.5[2:3=20±2; 3.5[3:4=5±1");
}

static void test_unlabelled_columns_are_not_guessed(void)
{
    g_autoptr(BreitDataFile) file = parse("0.3 0.05 25 2\n0.4 0.05 30 3\n");
    g_assert_cmpuint(file->tables->len, ==, 2);
    g_assert_cmpstr(table_at(file, 0)->id, ==, "x-y");
    g_assert_cmpstr(table_at(file, 1)->id, ==, "x-dx-y");
    assert_rows(file, 1, "0.3[0.25:0.35=25±2; 0.4[0.35:0.45=30±3");

    g_autoptr(BreitDataFile) gaps = parse("0.60 0.64 310\n0.65 0.69 480\n");
    g_assert_cmpstr(table_at(gaps, 1)->id, ==, "low-high-y");

    assert_reads("0,1,2\n0.3,25.5,2.5\n1.25,30,3\n", ROWS);
    assert_reads("2 3 0.1\n2.5 3 0.1\n", "2=3±0.1; 2.5=3±0.1");
    assert_reads("0.3 25 3 4\n0.4 30 6 8\n", "0.3=25±5; 0.4=30±10");
    assert_reads("0.3 25 +3 -1\n0.4 30 +6 -2\n", "0.3=25±2; 0.4=30±4");
}

static void test_several_tables(void)
{
    g_autoptr(BreitDataFile) file =
        parse("s,R,dR,sigma [nb],s,Born [nb]\n1,2,0.5,3,5,6\n2,4,1,,7,8\n"
              "\nTable 2\ns,R\n3,9\n");
    g_assert_cmpuint(file->tables->len, ==, 4);
    assert_rows(file, 0, "1=2±0.5; 2=4±1");
    assert_rows(file, 1, "1=3; 2");
    assert_rows(file, 2, "5=6; 7=8");
    assert_rows(file, 3, "3=9");
    g_assert_true(breit_data_file_find(file, "SIGMA") == table_at(file, 1));
    g_assert_true(breit_data_file_find(file, "4") == table_at(file, 3));
    g_assert_null(breit_data_file_find(file, "R"));
    g_assert_null(breit_data_file_find(file, "5"));
}

/* Scenes of the first release name tables by these numbers. */
static void test_numbers_of_tables(void)
{
    g_autoptr(BreitDataFile) file =
        parse("E,R,errn,errp,dR,R,sigma(R),stat,R\n1,2,3,3,4,6,3,4,9\n");
    g_assert_cmpuint(file->tables->len, ==, 6);
    assert_rows(file, 0, "1=2±5");
    assert_rows(file, 3, "1=6±5");
    assert_rows(file, 5, "1=9");
}

static void test_missing_values(void)
{
    assert_reads("x\ty\tdy\n1\t\t1\n2\t5\t\n3\tNaN\t1\n4\t#N/A\t-\n", "1±1; 2=5; 3±1; 4");
}

static void test_refusals(void)
{
    assert_refused("", "data: The file is empty");
    assert_refused("Dear colleague,\nno numbers here.\n", "no rows");
    assert_refused("1\n2\n3\n", "no rows");
    assert_refused("x,y\n1,2\n2,3O\n3,4\n", "line 3: “3O” is not a number");
    assert_refused("x,y\n1,abc\n2,3\n3,4\n", "line 2: “abc”");
    assert_refused("O.1 2\n0.2 3\n0.3 4\n", "line 1: “O.1”");
    assert_refused("1 2\n2 3\nlost signal\n3 4\n", "line 3: “lost”");
    assert_refused("1,2\n2,3\nTotal,5\n", "line 3: “Total”");
    assert_refused("1 2\n2 3\n\n3 4x\n", "line 4: “4x”");
    assert_refused("1 2 1\n2 3 1\n3 4", "line 3: This row has 2 entries, but the table has 3");
    assert_refused("1 2\n2 3\n3", "line 3: This row has 1 entry");
    assert_refused("x,y\n0,3,25\n0,4,30\n", "line 2: This row has 3 entries");
    assert_refused("x,y\n1,2\n#DIV/0!,3\n3,4\n", "line 3: “#DIV/0!”");
    assert_refused("x,y\n1,2\n2,inf\n", "line 3: “inf” is not a finite");
    assert_refused("x,y\n1,2\n2,3%\n", "line 3: “3%”");
    assert_refused("x,y\n1,2\n2,3-4\n", "line 3: The value is a range");
    assert_refused("1 000\t2,5\n1 200\t3,5\n", "line 1: “1 000” is not a number");
    assert_refused("1,250;2\n1,500;3\n", "line 1: “1,250” is ambiguous");
    assert_refused("0.9 2.5\n1,000 3.5\n", "line 2: “1,000” is ambiguous");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/columns/delimiters", test_delimiters);
    g_test_add_func("/columns/titles-and-empty-rows", test_titles_and_empty_rows);
    g_test_add_func("/columns/headers", test_headers);
    g_test_add_func("/columns/order-of-columns", test_order_of_columns);
    g_test_add_func("/columns/errors", test_errors);
    g_test_add_func("/columns/total-error", test_total_error_stands_for_its_parts);
    g_test_add_func("/columns/sums-of-some-errors", test_sums_of_some_errors);
    g_test_add_func("/columns/errors-by-other-names", test_errors_by_other_names);
    g_test_add_func("/columns/cells", test_cells);
    g_test_add_func("/columns/lines-that-are-no-data", test_lines_that_are_no_data);
    g_test_add_func("/columns/doubts", test_what_speaks_against_a_guess);
    g_test_add_func("/columns/titled-matrix", test_titled_matrix_is_set_aside);
    g_test_add_func("/columns/errors-within-a-cell", test_errors_within_a_cell);
    g_test_add_func("/columns/one-header-for-value-and-errors",
                    test_one_header_for_a_value_and_its_errors);
    g_test_add_func("/columns/unclear-errors", test_unclear_errors_are_left_out);
    g_test_add_func("/columns/bins", test_bins);
    g_test_add_func("/columns/unlabelled-columns-are-not-guessed",
                    test_unlabelled_columns_are_not_guessed);
    g_test_add_func("/columns/several-tables", test_several_tables);
    g_test_add_func("/columns/numbers-of-tables", test_numbers_of_tables);
    g_test_add_func("/columns/missing-values", test_missing_values);
    g_test_add_func("/columns/refusals", test_refusals);
    return g_test_run();
}
