#include "scene-support.h"

#include <locale.h>

#include "formats/error.h"

static const char clean[] = "[scene]\ntitle = Größe ± 1\n"
                            "[boson]\nmass = 0.8\nwidth = 0.2 M\n"
                            "[boson.f]\ntype = fermions\nxi = -0.5\n"
                            "[loop]\ng = 0.001\n";

static void assert_reads_as_clean(const char *bytes, gsize length)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitScene) expected = parse_scene(clean);
    g_autoptr(BreitScene) scene = breit_scene_parse(bytes, length, "t", NULL, NULL, &error);
    g_assert_no_error(error);
    assert_same_scene(scene, expected);
}

static void test_spellings(void)
{
    static const char *const changes[][2] = {
        {"\n", "\r\n"},
        {"\n", "\r"},
        {"\n", "  \n\n# note\n ; note = 1\n\t"},
        {" = ", ":"},
        {" = ", "\t=\u00a0"},
        {"[scene]", "\xef\xbb\xbf[scene]"},
        {"[scene]", "[ Scene ] ; note\nFORMAT = 1"},
        {"[boson.f]", "[BOSON . f]"},
        {"mass", "MaSs"},
        {"mass", "\"mass\""},
        {"fermions", "'FERMIONS' # note"},
        {"fermions", "fermions;note"},
        {"0.8", "800MeV"},
        {"0.8", "0,8 gev#note"},
        {"0.8", "\" 8e5 keV \" ; note"},
        {"0.8", "“0.0008 TeV”"},
        {"0.2 M", "0,2m"},
        {"-0.5", "−0,5"},
        {"0.001", "1d-3"},
        {"0.001", "0,001"},
        {"Größe ± 1", "\"Größe ± 1\" # note"},
        {"Größe ± 1", "Größe ± 1   # note"},
        {"[loop]", "[hvp]\n[boson]\n[loop]"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(changes); i++) {
        g_autoptr(GString) text = g_string_new(clean);
        g_assert_cmpuint(g_string_replace(text, changes[i][0], changes[i][1], 0), >, 0);
        g_test_message("%s", changes[i][1]);
        assert_reads_as_clean(text->str, text->len);
    }
}

static void test_encodings(void)
{
    static const char *const encodings[] = {"UTF-16", "UTF-16LE", "UTF-16BE", "WINDOWS-1252"};

    for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++) {
        gsize length = 0;
        g_autofree char *bytes = g_convert(clean, -1, encodings[i], "UTF-8", NULL, &length, NULL);
        assert_reads_as_clean(bytes, length);
    }
}

static void test_comma_locale(void)
{
    if (setlocale(LC_NUMERIC, "de_DE.UTF-8") == NULL) {
        g_test_skip("The locale de_DE.UTF-8 is not installed");
        return;
    }
    g_autoptr(BreitScene) scene = parse_scene(clean);
    g_assert_cmpfloat(breit_scene_get_number(scene, "boson.f.xi"), ==, -0.5);
    assert_text(scene, "boson.width", "0.2 M");
    setlocale(LC_NUMERIC, "C");
}

static void test_text_stays_text(void)
{
    static const char *const titles[] = {"Fig. 3; n = 1", "C# and run #3", "\"Broad\" means wide",
                                         "\\nu \\tau: <b>&", "Z' or Z'"};

    for (gsize i = 0; i < G_N_ELEMENTS(titles); i++) {
        g_autofree char *text = g_strdup_printf("[boson]\nmass=1\n[scene]\ntitle = %s", titles[i]);
        g_autoptr(BreitScene) scene = parse_scene(text);
        assert_text(scene, "scene.title", titles[i]);
    }
}

static void assert_refused(const char *text, const char *pattern)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(breit_scene_parse(text, strlen(text), "my.breit", NULL, NULL, &error));
    assert_message(error, pattern);
    g_assert_false(breit_error_is_io(error));
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"", "^my.breit: .*boson.* no mass"},
        {"\n[boson]\nspin = 0", "^my.breit:2: .* no mass"},
        {"[boson]\nmass = 1,000", "^my.breit:2: boson.mass: .*1,000"},
        {"[boson]\r\nmass = 1\r\n\r\nMASS = 2", "^my.breit:4: .*twice.*line 2"},
        {"[boson]\nmass = 1\n[loop]\n[boson]\nmass = 1", "^my.breit:5: .*twice"},
        {"[boson]\nmass = 1\nwidht = 1", "^my.breit:3: .*widht.*mean “width”"},
        {"[boson]\nxi = 1", "^my.breit:2: .*belongs in a decay channel"},
        {"[bosun]", "^my.breit:1: .*mean “boson”"},
        {"[boson]\nmass = nan", "^my.breit:2: boson.mass"},
        {"[boson]\nmass = inf", "^my.breit:2: boson.mass"},
        {"[boson]\nmass =", "^my.breit:2: boson.mass: .*missing"},
        {"[boson]\nmass = 2 M", "^my.breit:2: boson.mass: .*multiple of M"},
        {"[boson]\nmass = 1e8", "out of range.*1e-6 to 1e7 GeV"},
        {"[boson]\nmass = 1 kg", "^my.breit:2: boson.mass"},
        {"[boson]\nn = 1.5", "boson.n: .*whole"},
        {"[boson]\nwidth = 5 M", "boson.width: .*4 M"},
        {"[boson]\nwidth = coupling", "mean “couplings”"},
        {"[boson]\ndamping = roh", "mean “rho”"},
        {"[scene]\nformat = 2", "^my.breit:2: .*newer"},
        {"[future]\nx = 1\n[scene]\nnew = 1\nformat = 2", "^my.breit:5: .*newer"},
        {"[boson]\nnew = 1\n[ Scene ]\n\"format\" = 2", "^my.breit:4: .*newer"},
        {"[scene]\n[export]\nformat = 2", "^my.breit:2: Unknown group"},
        {"[scene]\nnew = 1\n[style]\nformat = 2", "^my.breit:2: Unknown key"},
        {"mass = 1", "^my.breit:1: .*needs a group"},
        {"[boson\nmass = 1", "^my.breit:1: .*brackets"},
        {"[boson]\nmass 1", "^my.breit:2: .*key = value"},
        {"[hvp]\ndata = a\020b", "^my.breit:2: hvp.data: .*control character"},
        {"[loop.a]", "takes no name"},
        {"[compare]", "needs a name"},
        {"[boson]\nmass=1\n[boson.a]\nm1=0", "^my.breit:3: .*boson.a.* no type"},
        {"[fermion.a]\ntype = scalars", "^my.breit:2: .*fermion-scalar"},
        {"[boson]\nmass=1\n[goldstone.a]\ntype=scalars", "goldstone.* no mass"},
        {"[boson]\nmass=1\n[compare.a]\nn = 2", "^my.breit:4: .*boson.n"},
        {"[boson]\nmass=1\n[compare.a]\ncompare.b.label = x", "another comparison"},
        {"[boson]\nmass=1\n[boson.dark]\ntype=scalars\n[compare.a]\nboson.drak.r=2",
         "^my.breit:5: compare.a: .*meant .boson.dark"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i][0], cases[i][1]);
}

static void assert_limit(const char *before, const char *after, guint limit, const char *pattern)
{
    g_autoptr(GString) text = g_string_new("[boson]\nmass = 1\n");
    for (guint i = 0; i < limit; i++)
        g_string_append_printf(text, "%s%u%s", before, i, after);
    breit_scene_free(parse_scene(text->str));

    g_string_append_printf(text, "%s%u%s", before, limit, after);
    assert_refused(text->str, pattern);
}

static void test_limits(void)
{
    assert_limit("[boson.c", "]\ntype = scalars\n", 16, "limit of 16 channels");
    assert_limit("[compare.c", "]\n", 32, "limit of 32 comparisons");

    g_autoptr(GString) text = g_string_new("[boson]\nmass = 1\n");
    while (text->len < BREIT_SCENE_MAX_BYTES)
        g_string_append_c(text, '\n');
    breit_scene_free(parse_scene(text->str));
    g_string_append_c(text, '\n');
    assert_refused(text->str, "limit of 1 MiB");
}

static void test_assignments_come_first(void)
{
    static const char text[] = "[boson]\nn = 9\n[boson.a]\nm1 = 0.1";
    static const char *const assignments[] = {
        "boson.n=1",
        "BOSON.N = 2",
        "boson.mass='800 MeV'",
        "boson.a.type=scalars",
        "boson.b.type=fermions",
        "compare.x.boson.b.xi=−0,5",
        "scene.title=a  # b",
        NULL,
    };
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitScene) scene =
        breit_scene_parse(text, strlen(text), "t", NULL, assignments, &error);

    g_assert_no_error(error);
    assert_text(scene, "boson.n", "2");
    assert_text(scene, "boson.mass", "0.8 GeV");
    assert_text(scene, "compare.x.boson.b.xi", "-0.5");
    assert_text(scene, "scene.title", "a  # b");

    static const char *const wrong[] = {"boson.mass", NULL};
    g_assert_null(breit_scene_parse(clean, strlen(clean), "t", NULL, wrong, &error));
    assert_message(error, "^--set: .*no value");
}

static void test_missing_file(void)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(breit_scene_load("no/such.breit", NULL, &error));
    assert_message(error, "such.breit");
    g_assert_true(breit_error_is_io(error));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reader/spellings", test_spellings);
    g_test_add_func("/reader/encodings", test_encodings);
    g_test_add_func("/reader/comma-locale", test_comma_locale);
    g_test_add_func("/reader/text-stays-text", test_text_stays_text);
    g_test_add_func("/reader/refusals", test_refusals);
    g_test_add_func("/reader/limits", test_limits);
    g_test_add_func("/reader/assignments-come-first", test_assignments_come_first);
    g_test_add_func("/reader/missing-file", test_missing_file);
    return g_test_run();
}
