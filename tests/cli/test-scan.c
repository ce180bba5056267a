#include "run-cli.h"

#include <string.h>

#include "support/assert-close.h"

static void assert_first_column(const char *over, const char *expected)
{
    g_auto(CliRun) run =
        cli_shell("$BREIT scan $TWO width --over '%s' | cut -d, -f1 | tr '\\n' ' '", over);
    g_assert_cmpstr(g_strchomp(run.out), ==, expected);
}

static void test_grids(void)
{
    assert_first_column("boson.f.xi=-0.3:0.3:7", "boson.f.xi -0.3 -0.2 -0.1 0 0.1 0.2 0.3");
    assert_first_column("boson.mass=1 TeV:100MeV:5:LOG", "boson.mass 1000 100 10 1 0.1");
    assert_first_column("boson.width=0:0,5 M:3", "boson.width 0 0.2 0.4");
    assert_first_column("boson.width=0.1:0.5M:2", "boson.width 0.1 0.4");
    assert_first_column("boson.n=1:3:3", "boson.n 1 2 3");
    assert_first_column("s=-100:-1:3:log", "s -100 -10 -1");
    assert_first_column("s=2:3:1", "s 2");
}

static void test_values_are_evals(void)
{
    g_autofree char *csv =
        cli_output("$BREIT scan $TWO amu rho --s 0.9 --errors --over boson.mass=0.7:0.9:3");
    g_autofree char *json = cli_output("$BREIT eval $TWO rho --s 0.9 --json");
    g_auto(GStrv) lines = g_strsplit(csv, "\n", -1);
    g_auto(GStrv) cells = g_strsplit(lines[2], ",", -1);

    g_assert_cmpstr(lines[0], ==, "boson.mass,amu,amu-error,rho,rho-error");
    assert_close(g_ascii_strtod(cells[1], NULL), 2.18068691961e-08, 1e-10, 0);
    assert_close(g_ascii_strtod(cells[3], NULL), json_number(json, "value"), 0, 0);
    assert_close(g_ascii_strtod(cells[4], NULL), json_number(json, "error"), 0, 0);
}

static void test_same_on_any_threads(void)
{
    static const char scan[] =
        "$BREIT scan $TWO z amu propagator-re --s 1 --over boson.f.m1=0:0.7:150 --threads";
    g_auto(CliRun) one = cli_shell("%s 1", scan);
    g_auto(CliRun) many = cli_shell("%s 4", scan);

    g_assert_cmpint(many.status, ==, 0);
    g_assert_cmpstr(one.out, ==, many.out);
    g_assert_cmpstr(one.err, ==, many.err);
    assert_matches(one.err, "39 of 150 points have an empty cell; 19 of them");
}

static void test_empty_cells(void)
{
    g_auto(CliRun) run = cli_shell("$BREIT scan $TWO z width --over boson.n=0:1:3");
    g_assert_cmpint(run.status, ==, 0);
    assert_matches(run.out, "\\Aboson.n,z,width\n0,,0.2\n0.5,,\n1,0.9113\\d+,0.2\n\\z");
    assert_matches(run.err, "\\A.*boson.n = 0: .*normaliz.*\n.*boson.n = 0.5: .*whole.*\n\\z");

    g_auto(CliRun) none = cli_shell("$BREIT scan $TWO z --set boson.n=0 --over loop.g=0:1:2");
    g_assert_cmpint(none.status, ==, 2);
}

/* A width in M is printed in GeV, with the mass of its own row. */
static void test_two_keys(void)
{
    g_autofree char *fast = cli_output(
        "$BREIT scan $TWO width --over boson.mass=1:2:2 --over boson.width=0.25M:0.5M:2");
    g_assert_cmpstr(fast, ==,
                    "boson.mass,boson.width,width\n1,0.25,0.25\n1,0.5,0.5\n2,0.5,0.5\n2,1,1\n");
    g_autofree char *slow = cli_output(
        "$BREIT scan $TWO width --over boson.width=0.25M:0.5M:2 --over boson.mass=1:2:2");
    g_assert_cmpstr(slow, ==,
                    "boson.width,boson.mass,width\n0.25,1,0.25\n0.5,2,0.5\n0.5,1,0.5\n1,2,1\n");
}

/* Runs of widths share a rule, whichever axis they lie along and however many threads there are. */
static void test_grid_on_any_threads(void)
{
    g_free(cli_output("set -e; W=boson.width=0:0.9:700; M=boson.mass=1:2:3\n"
                      "$BREIT scan $TWO amu-ratio --over $W --over $M --threads 1 > one.csv\n"
                      "$BREIT scan $TWO amu-ratio --over $W --over $M --threads 5 > five.csv\n"
                      "$BREIT scan $TWO amu-ratio --over $M --over $W > turned.csv\n"
                      "cmp one.csv five.csv; test $(wc -l < one.csv) = 2101\n"
                      "awk -F, -v OFS=, '{print $2, $1, $3}' turned.csv | sort > back.csv\n"
                      "sort one.csv | cmp - back.csv"));
}

static void test_wrong_calls(void)
{
    static const char *const cases[][2] = {
        {"", "--over"},
        {"--over boson.mass=1:2:2 --over loop.g=1:2:2 --over s=0:1:2", "once or twice"},
        {"--over boson.mass=1:2:2 --over Boson.Mass=1:3:2", "same key twice"},
        {"--over boson.mass=1:2:2000 --over loop.g=1:3:2000", "4000000 points"},
        {"--over boson.mass", "KEY=FROM:TO:POINTS"},
        {"--over boson.mas=1:2:3", "mean “mass”"},
        {"--over boson.mass=1:2:1000001", "limit of 1000000"},
        {"--over boson.mass=1:2:0", "whole number"},
        {"--over boson.mass=1:2:2.5", "whole number"},
        {"--over boson.mass=1:inf:3", "inf"},
        {"--over boson.mass=1M:2M:3", "multiple of M"},
        {"--over boson.mass=0:2:3:log", "logarithmic"},
        {"--over fermion.width=0.1M:0.3:3:log --set fermion.mass=0", "logarithmic"},
        {"--over boson.mass=1:2:3:lg", "log"},
        {"--over boson.damping=1:2:3", "not a number"},
        {"--over boson.g.xi=0:1:3", "no type"},
        {"--over style.dpi=100:200:3", "no quantity depends"},
        {"--over s=0:1:3 --s 1", "--s"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *command = g_strconcat("$BREIT scan $TWO z ", cases[i][0], NULL);
        assert_cli_fails(command, 2, cases[i][1]);
    }
}

/* A million points would take minutes if the first failed write went unnoticed. */
static void test_full_disk(void)
{
    assert_cli_fails("$BREIT scan $TWO norm --over loop.g=0:1:1e6 > /dev/full", 1,
                     "\\A.*standard output.*space.*\n\\z");
}

static void test_progress_on_a_terminal(void)
{
    g_auto(CliRun) piped = cli_shell("$BREIT scan $TWO z --over loop.g=0:1:20");
    g_assert_cmpstr(piped.err, ==, "");

    g_autofree char *script = g_find_program_in_path("script");
    if (script == NULL) {
        g_test_skip("There is no script(1) to provide a terminal");
        return;
    }
    g_autofree char *shown = cli_output("SHELL=/bin/sh script -qec '\"$BREIT\" scan \"$TWO\" z "
                                        "--over loop.g=0:1:20 > z.csv' /dev/null");
    g_assert_nonnull(strstr(shown, "100%  20 of 20"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/scan/grids", test_grids);
    g_test_add_func("/scan/values-are-evals", test_values_are_evals);
    g_test_add_func("/scan/same-on-any-threads", test_same_on_any_threads);
    g_test_add_func("/scan/empty-cells", test_empty_cells);
    g_test_add_func("/scan/two-keys", test_two_keys);
    g_test_add_func("/scan/grid-on-any-threads", test_grid_on_any_threads);
    g_test_add_func("/scan/wrong-calls", test_wrong_calls);
    g_test_add_func("/scan/full-disk", test_full_disk);
    g_test_add_func("/scan/progress-on-a-terminal", test_progress_on_a_terminal);
    return cli_test_run();
}
