/* Web pages as files. test-browser.c looks at them in a browser. */
#include "run-cli.h"

#define SMALL "--slider boson.width=0.1M:0.3M:3 --slider boson.mass=0.6:1:3"

static void assert_output(const char *command, const char *pattern)
{
    g_autofree char *output = cli_output(command);
    assert_matches(output, pattern);
}

static void test_same_bytes_and_no_network(void)
{
    g_free(cli_output("for name in a b; do $BREIT export z-prime " SMALL " -o $name.html || exit; "
                      "done; cmp a.html b.html && ! grep -E 'https?:|src=|@import' a.html"));
}

static void test_reopens(void)
{
    g_free(cli_output("$BREIT export $TWO --set loop.g=0.0123 " SMALL " -o two.html && "
                      "test \"$($BREIT eval two.html amu)\" = "
                      "\"$($BREIT eval $TWO --set loop.g=0.0123 amu)\""));
    assert_cli_fails("$BREIT export $TWO --slider none --no-scene -o bare.html && "
                     "$BREIT eval bare.html z",
                     2, "carries no scene");
    assert_cli_fails("sed '/<breit:scene>/{s/.\\{40\\}<.breit.*//;q}' two.html >cut.html && "
                     "$BREIT eval cut.html z",
                     2, "damaged");
}

static void test_sliders(void)
{
    static const char *const cases[][2] = {
        {"fig2", "^1$"},
        {"fig2 --slider none", "^0$"},
        {"fig2 --sweep boson.width=0.1M:0.3M:2 --slider boson.n", "^2$"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *command = g_strdup_printf(
            "$BREIT export %s -o s.html && { grep -c '<input type=\"range\"' s.html || true; }",
            cases[i][0]);
        assert_output(command, cases[i][1]);
    }
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"--slider boson.mass=0.5:1:300 --slider boson.width=0.1M:0.3M:200",
         "300 × 200 steps make 60000 positions and a page of about \\d{2,3} MB"},
        {"--slider boson.mas", "boson.mass|mass"},
        {"--slider boson.mass --slider boson.mass=1:2:3", "twice"},
        {"--slider scene.title", "not a number"},
        {"--slider style.dpi", "No quantity depends"},
        {"--slider boson.mass=1:2:1", "at least 2 steps"},
        {"--slider boson.mass=1:1:4", "different ends"},
        {"--slider boson.mass=-1:1:3", "mass"},
        {"--slider s=1:2:3", "key of the scene"},
        {"--bounce", "GIF"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *command =
            g_strdup_printf("echo old >no.html; $BREIT export fig2 %s -o no.html; status=$?; "
                            "test $(cat no.html) = old && exit $status",
                            cases[i][0]);
        assert_cli_fails(command, 2, cases[i][1]);
    }
    assert_cli_fails("$BREIT export fig2 --slider boson.mass -o no.pdf", 2, "Only a web page");
    assert_cli_fails("$BREIT export course -o no.pdf", 2, "only as web pages");
    assert_cli_fails("$BREIT export course --plot spectral -o site", 2, "single scene");
    assert_cli_fails("mkdir empty; $BREIT export empty -o site", 2, "no scene in empty");
}

static void test_folder(void)
{
    g_free(cli_output(
        "mkdir talk && for name in '10 last#' 2-first index; do "
        "printf '[scene]\\ntitle = <%s>\\n[boson]\\nmass = 1\\n[view]\\nplots = diagram\\n"
        "sliders =\\n' \"$name\" >\"talk/$name.breit\"; done && $BREIT export talk -o pages"));
    assert_output("LC_ALL=C ls pages | tr '\\n' /",
                  "^10 last#.html/2-first.html/index-2.html/index.html/$");
    assert_output("grep -o 'href=\"[^\"]*html' pages/index.html | tr '\\n' ' '",
                  "^href=\"2-first.html href=\"10%20last%23.html href=\"index-2.html $");
    assert_output(
        "grep '<nav>' 'pages/10 last#.html'",
        "\"2-first.html\" rel=\"prev\">← &#60;2-first&#62;.*\"index.html\" rel=\"index\".*"
        "\"index-2.html\" rel=\"next\"");
    assert_output("$BREIT eval pages/index-2.html z", "1");

    assert_cli_fails("echo '[boson' >talk/5-broken.breit; $BREIT export talk -o again; status=$?; "
                     "test ! -e again && exit $status",
                     2, "5-broken.breit");
}

/* Without sliders, so that it is quick; benchmarks/web-pages.c makes the whole pages. */
static void test_course(void)
{
    g_autofree char *counts =
        cli_output("$BREIT export course --set view.sliders= -o site/start.html && "
                   "ls site | grep -c html; "
                   "grep -c '<li>' site/start.html; grep -l 'rel=\"next\"' site/*.html | wc -l");
    g_auto(GStrv) lines = g_strsplit(counts, "\n", -1);
    guint64 lessons = g_ascii_strtoull(lines[1], NULL, 10);
    g_assert_cmpuint(lessons, >=, 19);
    g_assert_cmpuint(g_ascii_strtoull(lines[0], NULL, 10), ==, lessons + 1);
    g_assert_cmpuint(g_ascii_strtoull(lines[2], NULL, 10), ==, lessons - 1);
    assert_output("cat site/start.html", "<h2>Real particles</h2>");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/web/same-bytes-and-no-network", test_same_bytes_and_no_network);
    g_test_add_func("/web/reopens", test_reopens);
    g_test_add_func("/web/sliders", test_sliders);
    g_test_add_func("/web/refusals", test_refusals);
    g_test_add_func("/web/folder", test_folder);
    g_test_add_func("/web/course", test_course);
    return cli_test_run();
}
