#include "run-cli.h"

#include <string.h>
#include <sys/wait.h>

void cli_run_clear(CliRun *run)
{
    g_free(run->out);
    g_free(run->err);
}

static void export_path(const char *variable, GTestFileType type, const char *relative)
{
    g_autofree char *path = g_test_build_filename(type, relative, NULL);
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_setenv(variable, absolute, TRUE);
}

int cli_test_run(void)
{
    export_path("BREIT", G_TEST_BUILT, "../src/cli/breit-cli");
    export_path("SCENES", G_TEST_DIST, "reference/scenes");
    export_path("TWO", G_TEST_DIST, "reference/scenes/two-channels.breit");

    g_autofree char *folder = g_dir_make_tmp("breit-cli-XXXXXX", NULL);
    g_assert_nonnull(folder);
    g_setenv("WORK", folder, TRUE);
    int status = g_test_run();

    g_free(cli_output("rm -r -- \"$WORK\""));
    return status;
}

CliRun cli_shell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *command = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    /* With an empty IFS the paths in the variables need no quotes. */
    g_autofree char *script = g_strconcat("IFS=; ", command, NULL);
    const char *argv[] = {"/bin/sh", "-c", script, NULL};
    g_autoptr(GError) error = NULL;
    CliRun run = {0};
    int wait_status = 0;

    g_test_message("%s", command);
    g_spawn_sync(g_getenv("WORK"), (char **)argv, NULL, G_SPAWN_STDIN_FROM_DEV_NULL, NULL, NULL,
                 &run.out, &run.err, &wait_status, &error);
    g_assert_no_error(error);
    run.status = WIFEXITED(wait_status) ? WEXITSTATUS(wait_status) : -1;
    return run;
}

char *cli_output(const char *command)
{
    g_auto(CliRun) run = cli_shell("%s", command);
    if (run.status != 0)
        g_error("%s ended with %d: %s%s", command, run.status, run.out, run.err);
    return g_steal_pointer(&run.out);
}

void assert_matches(const char *text, const char *pattern)
{
    if (!g_regex_match_simple(pattern, text, G_REGEX_CASELESS | G_REGEX_MULTILINE, 0))
        g_error("\"%s\" does not match \"%s\"", text, pattern);
}

void assert_cli_fails(const char *command, int status, const char *pattern)
{
    g_auto(CliRun) run = cli_shell("%s", command);
    assert_matches(run.err, pattern);
    g_assert_cmpint(run.status, ==, status);
    g_assert_cmpstr(run.out, ==, "");
}

double json_number(const char *json, const char *name)
{
    g_autofree char *member = g_strdup_printf("\"%s\": ", name);
    const char *found = strstr(json, member);
    if (found == NULL)
        g_error("%s has no %s", json, member);
    return g_ascii_strtod(found + strlen(member), NULL);
}
