/* Tables as programs and papers print them: lists and LaTeX. */
#include "formats/tables.h"

#define ROWS "0.6=330±6; 0.7=850±12; 0.8=820±9"

static void test_lists(void)
{
    static const char *const texts[] = {
        "{{0.6, 330., 6.}, {0.7, 850., 12.}, {0.8, 820., 9.}}",
        "(* σ, 3 points *)\ndata = {{3/5, 3.3*^2, 6},\n {0.7`15.9, 8.5`*^2, 1\\\n2}, {4/5, 820, "
        "9}};\n",
        "Out[3]= {{0.6, Around[330., 6.]}, {0.7, Around[850., 12.]}, {0.8, Around[820., 9.]}}",
        "{{\"E\", \"R\", \"error\"}, {0.6, 330, 6}, {0.7, 850, 12}, {0.8, 820, 9}}",
        "[(0.6, 330.0, 6), (0.7, 850.0, 12), (0.8, 820.0, 9),]",
        "[[0.6,330,6],[0.7,850,12],[0.8,820,9]]",
        "array([[6.0e-01, 3.3e+02, 6.0e+00],\n  [0.7, 850., 12.],\n  [0.8, 820., 9.]], "
        "dtype=float32)",
        "[[  0.6 330.    6. ]\n [  0.7 850.   12. ]\n [  0.8 820.    9. ]]\n",
        "[[np.float64(0.6), np.float64(330.0), 6], [0.7, 850, 12], [0.8, 820, 9]]",
        "[0.6, 330, 6]\n[0.7, 850, 12]\n[0.8, 820, 9]\n",
        "A = [0.6 330 6; 0.7 850 12; 0.8 820 9];",
        "import numpy as np\ny = np.array([330, 850, 820])  # nb\nx = [0.6, 0.7, 0.8]\ndy = [6, "
        "12, 9]\n",
        "{\"name\": \"run 2\", \"x\": [0.6, 0.7, 0.8], \"y\": [330, 850, 820], \"err\": [6, 12, "
        "9]}",
        "[{'x': 0.6, 'y': 330, 'dy': 6}, {'x': 0.7, 'y': 850, 'dy': 12}, {'x': 0.8, 'y': 820, "
        "'dy': 9}]",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_reads(texts[i], ROWS);
    assert_reads("[[0.1, 0.2, 0.3, 0.4], [9, 8, 9, 7]]", "0.1=9; 0.2=8; 0.3=9; 0.4=7");
}

static void test_several_lists(void)
{
    g_autoptr(BreitDataFile) file =
        parse("bare = {{1, 2}, {2, 5}};\ndressed = {{1, 3}, {2, 6}};\n");
    g_assert_true(breit_data_file_find(file, "dressed") == table_at(file, 1));
    assert_rows(file, 1, "1=3; 2=6");
}

static void test_refused_lists(void)
{
    assert_refused("{{1, 2},\n{2, Sqrt[2]}}", "line 2: “Sqrt” is not a number");
    assert_refused("{{1, 2}, {2, {3, 1}}}", "both numbers and lists");
    assert_refused("{{1, 2},\n{2, 3", "line 2: A list is not closed");
    assert_refused("[[1 2]\n ...\n [2 3]]", "line 2: This list holds both");
    assert_refused("[[1, 2],\n[2, 3, 4]]", "line 2: This row has 3 entries");
    assert_refused("x = [1, 2, 3]\ny = [4, 5]\n", "line 2: This list has 2 entries");
    assert_refused("[{'x': 1, 'y': 2},\n{'y': 3, 'x': 2}]", "line 2: This row has other keys");
}

static void test_latex(void)
{
    static const char *const texts[] = {
        "0.6 & $330 \\pm 6$ \\\\\n0.7 & 850 $\\pm$ 12 \\\\\n0.8 & 820(9)\n",
        "0.6&330&6\\\\ 0.7&850&12\\\\[2pt] \\hline 0.8&820&9\\\\",
        "0.6 & 330 & 6\n0.7 & 850 & 12\n0.8 & 820 & 9\n",
        "0.6 & $(3.3\\pm0.06)\\times 10^{2}$ \\\\\n0.7 & 850(12) \\\\\n0.8 & 820(9)\n",
        "$E$ & \\multicolumn{3}{c}{$R$} \\\\\n0.6 & 330 & $\\pm$ & 6 \\\\\n"
        "0.7 & 850 & $\\pm$ & 12 \\\\\n0.8 & 820 & $\\pm$ & 9\n",
        "\\begin{tabular}{cr@{$\\,\\pm\\,$}l}\n$E$ & \\multicolumn{2}{c}{$R$} \\\\\n"
        "0.6 & 330 & 6 \\\\\n0.7 & 850 & 12 \\\\\n0.8 & 820 & 9\n",
        "\\begin{table}[t]\n\\caption{Runs 1 \\& 2 of 2016.}\n\\begin{tabular}{c|r@{ }l}\\toprule\n"
        "$\\sqrt{s}$ & \\multicolumn{1}{c}{$\\sigma$} \\\\\n(GeV) & (nb) \\\\ \\midrule\n"
        "$\\frac{3}{5}$ & $330^{+7}_{-5}$ \\\\ % 1 & 2 \\\\\n"
        "0.7 &\n  $8.5\\times10^{2} \\pm 12$ \\\\\n0.75 & $<\\,3$ \\\\\n"
        "\\textbf{0.8} & $820\\pm\\phantom{1}9$ \\\\\n\\bottomrule\n\\end{tabular}\n\\end{table}\n",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_reads(texts[i], ROWS);
    assert_reads("$m$ & $y$ \\\\\n0.60--0.65 & 1\\,310 \\\\\n$0.65-0.70$ & \\ldots \\\\\n",
                 "[0.6:0.65=1310; [0.65:0.7");
    assert_refused("x & y \\\\\n\n1 & 2 \\\\\n\\hline\n2 & $3^{a}$ \\\\\n3 & 4",
                   "line 5: “$3^{a}$”");
    assert_reads("x,y,source\n1,2,Smith & Jones\n", "1=2");
}

static void test_parts_side_by_side_are_joined(void)
{
    g_autoptr(BreitDataFile) file = parse(
        "$E$ & $R$ & $E$ & $R$ \\\\\n0.6 & 330(6) & 0.8 & 820(9) \\\\\n0.7 & 850(12) & & \\\\\n");
    g_assert_true(table_at(file, 0)->aside && table_at(file, 1)->aside);
    assert_rows(file, 2, ROWS "; ");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/printed/lists", test_lists);
    g_test_add_func("/printed/several-lists", test_several_lists);
    g_test_add_func("/printed/refused-lists", test_refused_lists);
    g_test_add_func("/printed/latex", test_latex);
    g_test_add_func("/printed/side-by-side", test_parts_side_by_side_are_joined);
    return g_test_run();
}
