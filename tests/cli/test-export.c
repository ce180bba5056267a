#include "run-cli.h"

static void assert_output(const char *command, const char *pattern)
{
    g_autofree char *output = cli_output(command);
    assert_matches(output, pattern);
}

/* A PNG's width and height are the two big-endian words at byte 16. */
static void assert_pixels(const char *options, guint width, guint height)
{
    g_autofree char *command =
        g_strdup_printf("$BREIT export $TWO --plot spectral -o size.png %s && "
                        "od -An -tu4 --endian=big -j16 -N8 size.png",
                        options);
    g_autofree char *pattern = g_strdup_printf("^ +%u +%u$", width, height);
    assert_output(command, pattern);
}

static void test_formats(void)
{
    static const char *const cases[][2] = {
        {"pdf", "%PDF"}, {"svg", "<svg"}, {"eps", "EPSF"}, {"PNG", "PNG"}, {"csv", "GeV"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *command = g_strdup_printf(
            "export SOURCE_DATE_EPOCH=1700000000; ending=%s; for name in a b; do "
            "$BREIT export $TWO --plot spectral -o $name.$ending || exit; done; "
            "cmp a.$ending b.$ending && head -c 2000 a.$ending | grep -q -a -e '%s'",
            cases[i][0], cases[i][1]);
        g_free(cli_output(command));
    }
}

static void test_sizes(void)
{
    assert_pixels("--size 1920x1080px", 1920, 1080);
    assert_pixels("--size 1920x100px", 1920, 100);
    assert_pixels("--size 48x48px", 48, 48);
    assert_pixels("--size 333x777px --dpi 96", 333, 777);
    assert_pixels("--size '4 × 2,5 in' --dpi 100", 400, 250);
    assert_pixels("--size 254X127mm --dpi 50", 500, 250);
}

static void test_figure_is_a_scene(void)
{
    g_autofree char *expected = cli_output("$BREIT eval $TWO amu --set boson.n=2");
    g_autofree char *from_figure =
        cli_output("$BREIT export $TWO --view loop --set boson.n=2 -o 1.png --dpi 40 && "
                   "$BREIT export 1.png -o 2.svg && $BREIT export 2.svg -o 3.pdf && "
                   "$BREIT eval 3.pdf amu");
    g_assert_cmpstr(from_figure, ==, expected);

    assert_cli_fails("$BREIT export $TWO -o bare.svg --no-scene && $BREIT eval bare.svg z", 2,
                     "bare.svg.*scene");
}

static void test_options_change_the_figure(void)
{
    assert_output(
        "for option in --size=16:9 --size=4:3 --size=column --theme=dark "
        "--theme=transparent --type-size=7 --no-title --no-legend --no-parameters "
        "--line=fermion; do "
        "$BREIT export $TWO --plot spectral --no-scene -o o.svg $option && cksum < o.svg; "
        "done | sort -u | wc -l",
        "^10$");
}

static void test_sweeps(void)
{
    assert_output("mkdir sweep && cd sweep && for file in w.png w.gif w.pdf; do "
                  "$BREIT export $TWO --plot spectral --dpi 30 --sweep boson.width=0.1M:0.3M:3 "
                  "-o $file || exit; done; ls",
                  "\\Aw-001.png\nw-002.png\nw-003.png\nw.gif\nw.pdf\n\\z");
    assert_output("$BREIT eval sweep/w-002.png width", "^width = 0.16");
}

static void test_lesson_is_written(void)
{
    g_auto(CliRun) run = cli_shell(
        "$BREIT export $TWO --plot normalization --set boson.n=0 -o n.svg && test -s n.svg");
    g_assert_cmpint(run.status, ==, 0);
    assert_matches(run.err, "warning: .*normaliz");

    assert_output("$BREIT export $TWO --plot spectral --set compare.a.boson.f.m1=0.9 -o c.svg 2>&1",
                  "warning: compare.a: .*closed");
    assert_output("$BREIT export $TWO --plot amu-band --set loop.lepton=tau -o b.svg 2>&1",
                  "warning: amu-band: .*muon");
}

static void test_refusal_keeps_the_file(void)
{
    static const char *const cases[][2] = {
        {"--plot spectrall", "mean “spectral”"},
        {"--view loops", "mean “loop”"},
        {"--plot spectral --view loop", "either"},
        {"spectral", "--plot"},
        {"--plot spectral --set boson.s.m1=0.7", "closed"},
        {"--set plot.spectrl.x-min=0", "mean “spectral”"},
        {"--size 16x9", "unit"},
        {"--size 16385x9000px", "16384"},
        {"--size 300x200mm --dpi 2000", "16384"},
        {"--theme blue", "transparent"},
        {"--dpi 0", "dpi"},
        {"--bounce", "--sweep"},
        {"--sweep boson.n=1:2:2 --sweep loop.g=1:2:2", "--sweep once"},
        {"--sweep s=0:1:3", "key"},
        {"--sweep boson.f.xi=0:2:3", "xi"},
        {"--sweep boson.mass=1:2:1001", "limit of 1000"},
    };
    g_free(cli_output("mkdir kept && echo old > kept/k.png"));
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *command =
            g_strconcat("$BREIT export $TWO -o kept/k.png ", cases[i][0], NULL);
        assert_cli_fails(command, 2, cases[i][1]);
    }
    assert_cli_fails("$BREIT export $TWO", 2, "-o");
    assert_cli_fails("$BREIT export $TWO -o kept/k.jpg", 2, "png");
    assert_cli_fails("$BREIT export $TWO -o gone/k.png", 1, "gone/k.png");
    assert_cli_fails("ulimit -f 1; $BREIT export $TWO -o kept/k.png", 1, "k.png");
    assert_output("ls -A kept; cat kept/k.png", "\\Ak.png\nold\n\\z");
}

static void test_data_are_needed_and_spared(void)
{
    g_free(cli_output("printf 'W [GeV],R\\n1,2\\n2,3\\n' > r.csv && ln -s r.csv link.csv && echo "
                      "1,2,x > bad.csv"));
    assert_cli_fails("$BREIT export $TWO --plot hvp-running --set hvp.data=r.csv -o link.csv", 2,
                     "link.csv holds the scene.s measured data");
    assert_output("cat r.csv", "^2,3$");
    assert_cli_fails("$BREIT export $TWO --view hadrons --set hvp.data=gone.csv -o h.png", 1,
                     "gone.csv");
    assert_cli_fails("$BREIT export $TWO --view hadrons --set hvp.data=bad.csv -o h.png", 2,
                     "bad.csv");
}

/* The temporary files show that the writing has begun. */
static void test_signal_leaves_nothing(void)
{
    assert_output("mkdir cut && for signal in HUP TERM; do "
                  "env --default-signal $BREIT export $TWO --plot spectral --sweep "
                  "boson.width=0.1M:0.3M:200 -o cut/w.png 2> /dev/null & "
                  "while kill -0 $! && [ -z \"$(ls -A cut)\" ]; do sleep 0.02; done; "
                  "kill -s $signal $!; wait $!; echo $? $(ls -A cut); done 2> /dev/null",
                  "\\A129\n143\n\\z");
}

static void test_lists(void)
{
    assert_output("$BREIT list plots", "^spectral (.|\n)*^normalization ");
    assert_output("$BREIT list views", "^resonance +spectral, ");
    assert_output("$BREIT list quantities", "^rho .*GeV\\^-2.*--s$");
    assert_output("$BREIT list keys", "^LINE.NAME.xi .*-1 to 1.*Default: 1");
    assert_output("$BREIT list scenes | while IFS=' ' read -r name title; do "
                  "$BREIT eval $name pion-mass-qed; done | wc -l",
                  "^(1[2-9]|[2-9]\\d)$");
    assert_cli_fails("$BREIT list", 2, "quantities");
    assert_cli_fails("$BREIT list plot", 2, "mean “plots”");
}

static void test_data_of_comparisons(void)
{
    const char *export = "printf 'sqrt(s) [GeV],R\\n0.5,1\\n0.6,\\n0.7,9\\n' > gap.csv && "
                         "$BREIT export $TWO --plot hvp-shift -o shift.csv";
    const char *one_note = "\\A.*gap.csv: 1 row of 3 .* left out.*\\n\\z";

    g_auto(CliRun) own =
        cli_shell("%s --set hvp.epsilon=0.01 --set compare.a.hvp.data=gap.csv", export);
    assert_matches(own.err, one_note);

    g_auto(CliRun) shared = cli_shell("%s --set hvp.data=gap.csv --set compare.a.hvp.epsilon=0.01 "
                                      "--set compare.b.hvp.data= && head -n 1 shift.csv",
                                      export);
    assert_matches(shared.err, one_note);
    assert_matches(shared.out, "Measured data: —");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/export/formats", test_formats);
    g_test_add_func("/export/sizes", test_sizes);
    g_test_add_func("/export/figure-is-a-scene", test_figure_is_a_scene);
    g_test_add_func("/export/options-change-the-figure", test_options_change_the_figure);
    g_test_add_func("/export/sweeps", test_sweeps);
    g_test_add_func("/export/lesson-is-written", test_lesson_is_written);
    g_test_add_func("/export/refusal-keeps-the-file", test_refusal_keeps_the_file);
    g_test_add_func("/export/data-are-needed-and-spared", test_data_are_needed_and_spared);
    g_test_add_func("/export/signal-leaves-nothing", test_signal_leaves_nothing);
    g_test_add_func("/export/lists", test_lists);
    g_test_add_func("/export/data-of-comparisons", test_data_of_comparisons);
    return cli_test_run();
}
