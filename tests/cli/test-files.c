/* Holds breit-cli against tests/files, whose values were computed independently. */
#include "run-cli.h"

#include "support/assert-close.h"

#include <string.h>

enum {
    FILE_NAME,
    KEY,
    FURTHER_KEYS,
    MUST,
    EXPECTED,
    UNCORRELATED,
    COLUMNS
};

static CliRun evaluate(GStrv row, const char *advised)
{
    g_autofree char *group = g_strndup(row[KEY], strcspn(row[KEY], "."));
    g_auto(GStrv) keys = g_strsplit(row[FURTHER_KEYS], " ", -1);
    g_autoptr(GString) settings = g_string_new(advised);
    for (GStrv key = keys; *key; key++)
        g_string_append_printf(settings, " --set %s.%s", group, *key);
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "files", row[FILE_NAME], NULL);
    return cli_shell("printf '[boson]\\nmass = 1\\n[loop]\\ng = 0.01\\n' | $BREIT eval - %s --json "
                     "--set '%s=%s' %s",
                     g_str_equal(group, "hvp") ? "hvp-sm" : "amu", row[KEY], path, settings->str);
}

/* A refusal's first advice must lead to the right value. */
static void check_row(GStrv row)
{
    g_test_message("%s", row[FILE_NAME]);
    g_auto(CliRun) run = evaluate(row, "");
    if (run.status == 2 && g_str_equal(row[MUST], "read-or-refuse")) {
        const char *line = strstr(run.err, "hvp.columns = ");
        g_assert_nonnull(line);
        line += strlen("hvp.columns = ");
        g_autofree char *advised =
            g_strdup_printf("--set hvp.columns=%.*s", (int)strcspn(line, " ."), line);
        cli_run_clear(&run);
        run = evaluate(row, advised);
    }
    g_assert_cmpint(run.status, ==, 0);
    assert_close(1e10 * json_number(run.out, "value"), g_ascii_strtod(row[EXPECTED], NULL), 2e-5,
                 0);
    if (*row[UNCORRELATED])
        assert_close(1e10 * json_number(run.out, "uncorrelated-error"),
                     g_ascii_strtod(row[UNCORRELATED], NULL), 0.01, 0);
}

static void test_values(void)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(
        g_test_get_filename(G_TEST_DIST, "files", "expected.tsv", NULL), &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), >, 25);
    for (guint i = 1; lines[i] && *lines[i]; i++) {
        g_auto(GStrv) row = g_strsplit(lines[i], "\t", -1);
        g_assert_cmpuint(g_strv_length(row), ==, COLUMNS);
        check_row(row);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/files/values", test_values);
    return cli_test_run();
}
