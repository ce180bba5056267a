#include "run-cli.h"

#include "cli/paper-numbers.h"
#include "support/assert-close.h"

static void test_lines(void)
{
    g_autofree char *text = cli_output("$BREIT eval $TWO z WIDTH rho z --s 0,64");
    assert_matches(text, "\\Az = 0.911371052\\d+ ± \\S+\nwidth = 0.2 ± 0 GeV\n"
                         "rho = 1.81311509\\d+ ± \\S+ GeV\\^-2\n\\z");
}

static void test_json(void)
{
    g_autofree char *json = cli_output("$BREIT eval - width amu --json < $TWO");
    assert_matches(json, "\\A{\"width\": {\"value\": 0.2, \"error\": 0}, "
                         "\"amu\": {\"value\": 2.1806869\\d{7,}e-8, \"error\": \\S+}}\n\\z");
}

static void test_any_locale(void)
{
    g_autofree char *plain = cli_output("LC_ALL=C $BREIT eval $TWO z --set boson.f.xi=−0,5");
    g_autofree char *german =
        cli_output("LC_ALL=de_DE.UTF-8 LANGUAGE=de $BREIT eval $TWO z --set boson.f.xi=-0.5");
    g_assert_cmpstr(plain, ==, german);
}

/* Two bins with errors of 10 %: fully correlated, that is 10 % of the whole. */
static void test_data(void)
{
    g_auto(CliRun) run = cli_shell(
        "mkdir talk && cp $TWO talk/a.breit && printf '%%s\\n' "
        "'SQRT(S) [GEV],SQRT(S) [GEV] LOW,SQRT(S) [GEV] HIGH,SIG [NB],stat +,stat -' "
        "0.65,0.6,0.7,500,50,-50 0.75,0.7,0.8,1000,100,-100 0.85,0.8,0.9,-,-,- > talk/r.csv && "
        "echo 'data = r.csv' >> talk/a.breit && $BREIT eval talk/a.breit hvp-sm --json");
    assert_matches(run.err, "warning: .*r.csv");
    g_assert_cmpint(run.status, ==, 0);

    double correlated = json_number(run.out, "correlated-error");
    assert_close(correlated, 0.1 * json_number(run.out, "value"), 1e-12, 0);

    g_autofree char *first_bin =
        cli_output("$BREIT eval talk/a.breit hvp-sm --json --set hvp.sqrt-s-max=700MeV");
    double of_first = 0.1 * json_number(first_bin, "value");
    assert_close(json_number(run.out, "uncorrelated-error"), hypot(of_first, correlated - of_first),
                 1e-10, 0);
    assert_close(json_number(run.out, "sqrt-s-min"), 0.6, 1e-15, 0);
    assert_close(json_number(run.out, "sqrt-s-max"), 0.8, 1e-15, 0);
    assert_close(json_number(run.out, "rows-left-out"), 1, 0, 0);

    g_autofree char *text = cli_output("$BREIT eval $TWO hvp-sm --set hvp.data=talk/r.csv");
    assert_matches(text, "uncorrelated.*correlated.*0.6 to 0.8 GeV; rows left out: 1$");

    g_free(cli_output("rm talk/r.csv && $BREIT eval talk/a.breit amu"));
    assert_cli_fails("$BREIT eval talk/a.breit hvp-sm", 1, "r.csv");
}

static void test_data_behind_links(void)
{
    g_autofree char *text = cli_output(
        "mkdir -p real/talk real/data && ln -s real/talk link && "
        "ln -s real/talk/a.breit linked.breit && "
        "printf 'SQRT(S) [GEV],R\\n0.6,1\\n0.7,2\\n' > real/data/r.csv && "
        "printf '%s\\n' [boson] mass=1 [hvp] 'data=..\\data\\r.csv' > real/talk/a.breit && "
        "{ $BREIT eval link/a.breit hvp-sm && $BREIT eval linked.breit hvp-sm && cd link && "
        "cat a.breit | $BREIT eval - hvp-sm && "
        "$BREIT eval $TWO hvp-sm --set hvp.data=../data/r.csv; } | uniq -c");
    assert_matches(text, "\\A +4 hvp-sm = .*0.6 to 0.7 GeV.*\n\\z");
}

static void test_wrong_calls(void)
{
    static const char *const cases[][2] = {
        {"$BREIT", "usage"},
        {"$BREIT evl", "mean “eval”"},
        {"$BREIT eval", "scene is missing"},
        {"$BREIT eval $TWO", "name a quantity"},
        {"$BREIT eval $TWO amu_ratio", "mean “amu-ratio”"},
        {"$BREIT eval $TWO rho", "--s"},
        {"$BREIT eval $TWO rho --s nan", "--s"},
        {"$BREIT eval $TWO z --line fermoin", "mean “fermion”"},
        {"$BREIT eval $TWO z --jason", "--jason.*--help"},
        {"$BREIT eval $TWO z --set", "--set"},
        {"$BREIT eval z-prim z", "mean “z-prime”"},
        {"$BREIT eval $TWO width z --json --set boson.n=0", "^breit-cli: z: .*normaliz"},
        {"$BREIT eval /dev/zero z", "MiB"},
        {"$BREIT check now", "no arguments"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_cli_fails(cases[i][0], 2, cases[i][1]);
}

static void test_failures(void)
{
    assert_cli_fails("$BREIT eval gone.breit z", 1, "gone.breit");
    assert_cli_fails("$BREIT eval $SCENES z", 1, "scenes");
    assert_cli_fails("$BREIT eval $TWO z > /dev/full", 1, "standard output.*space");
}

static void test_help(void)
{
    g_autofree char *version = cli_output("$BREIT --version");
    g_autofree char *help = cli_output("$BREIT --help");
    g_autofree char *of_eval = cli_output("$BREIT eval --help");

    g_assert_cmpstr(version, ==, "breit-cli " BREIT_VERSION "\n");
    assert_matches(help, "breit-cli scan");
    assert_matches(of_eval, "\\AUsage: breit-cli eval SCENE(.|\n)*--json(.|\n)*--set");
}

static void test_check(void)
{
    g_autofree char *text = cli_output("$BREIT check");
    assert_matches(text, "dispersive.* 4.23 +4.20223 +differs");
    assert_matches(text, "u, with the Z.* 5.1 +5.06847 +agrees");

    gsize count = 0;
    const BreitPaperNumber *numbers = breit_paper_numbers(&count);
    for (gsize i = 0; i < count; i++) {
        double computed = numbers[i].compute() / numbers[i].scale;
        g_assert_cmpint(breit_paper_number_judge(&numbers[i], computed * 1.0001), ==,
                        BREIT_VERDICT_MOVED);
        g_assert_cmpint(breit_paper_number_judge(&numbers[i], NAN), ==, BREIT_VERDICT_MOVED);
    }
}

static void test_leptons_that_differ(void)
{
    g_auto(CliRun) mixed = cli_shell("$BREIT eval z-prime hvp-sm --set loop.lepton=tau");
    g_auto(CliRun) loop = cli_shell("$BREIT eval z-prime z --set loop.lepton=tau");
    g_assert_cmpint(mixed.status, ==, 0);
    assert_matches(mixed.err, "hadronic contribution is the muon's.*loop the tau's");
    g_assert_cmpstr(loop.err, ==, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/eval/lines", test_lines);
    g_test_add_func("/eval/json", test_json);
    g_test_add_func("/eval/any-locale", test_any_locale);
    g_test_add_func("/eval/data", test_data);
    g_test_add_func("/eval/data-behind-links", test_data_behind_links);
    g_test_add_func("/eval/wrong-calls", test_wrong_calls);
    g_test_add_func("/eval/failures", test_failures);
    g_test_add_func("/eval/help", test_help);
    g_test_add_func("/eval/check", test_check);
    g_test_add_func("/eval/leptons-that-differ", test_leptons_that_differ);
    return cli_test_run();
}
