/* Holds the manual and the man pages against the program's options, and runs their examples. */
#include "run-cli.h"

#include <string.h>

static char *read_source(const char *relative)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "..", relative, NULL);
    g_autoptr(GError) error = NULL;
    char *text = NULL;
    g_file_get_contents(path, &text, NULL, &error);
    g_assert_no_error(error);
    return text;
}

static char *read_man_page(const char *relative)
{
    g_autofree char *source = read_source(relative);
    GString *text = g_string_new(source);
    g_string_replace(text, "\\-", "-", 0);
    return g_string_free(text, FALSE);
}

G_GNUC_PRINTF(2, 3) static void expect_text(const char *page, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    if (strstr(page, text) == NULL) {
        g_test_message("Missing: %s", g_strstrip(text));
        g_test_fail();
    }
}

static void test_options(void)
{
    g_autofree char *page = read_source("docs/command-line.md");
    g_autofree char *man_page = read_man_page("data/man/breit-cli.1");
    g_autofree char *text = cli_output("for command in eval scan nodes export list check; do "
                                       "$BREIT $command --help; done | grep -o -e '--[a-z-]*'");
    g_auto(GStrv) options = g_strsplit(g_strchomp(text), "\n", -1);

    g_assert_cmpuint(g_strv_length(options), >, 20);
    for (guint i = 0; options[i] != NULL; i++) {
        expect_text(page, "`%s", options[i]);
        expect_text(man_page, "%s", options[i]);
    }
}

/* The blocks of a page that are marked with this language. */
static GStrv list_blocks(const char *relative, const char *language)
{
    g_autofree char *page = read_source(relative);
    g_autofree char *fence = g_strdup_printf("```%s\n", language);
    GStrv blocks = g_strsplit(strstr(page, fence) + strlen(fence), fence, -1);

    for (guint i = 0; blocks[i] != NULL; i++)
        blocks[i][strstr(blocks[i], "```") - blocks[i]] = '\0';
    return blocks;
}

static void test_examples(void)
{
    g_auto(GStrv) scenes = list_blocks("docs/scenes.md", "ini");
    g_autofree char *text = g_strjoinv("\n", scenes);
    g_autofree char *path = g_build_filename(g_getenv("WORK"), "my.breit", NULL);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));

    g_auto(GStrv) commands = list_blocks("docs/command-line.md", "sh");
    for (guint i = 0; commands[i] != NULL; i++) {
        g_autofree char *script =
            g_strconcat("set -e; PATH=$(dirname $BREIT):$PATH\n", commands[i], NULL);
        g_free(cli_output(script));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    g_test_add_func("/docs/options", test_options);
    g_test_add_func("/docs/examples", test_examples);
    return cli_test_run();
}
