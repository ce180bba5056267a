/* Runs the real breit-cli, as a shell would. */
#pragma once

#include <glib.h>

typedef struct {
    int status;
    char *out, *err;
} CliRun;

void cli_run_clear(CliRun *run);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CliRun, cli_run_clear)

/* Makes an empty working directory for the runs, calls g_test_run() and removes it again. */
int cli_test_run(void);

/* A command of the shell, in which $BREIT is the program, $SCENES the reference scenes' folder and
 * $TWO the scene two-channels. */
CliRun cli_shell(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* The standard output of a command that must succeed. The caller frees it. */
char *cli_output(const char *command);

/* The command ends with `status`, prints nothing, and its message matches `pattern`. */
void assert_cli_fails(const char *command, int status, const char *pattern);

void assert_matches(const char *text, const char *pattern);

/* The number after the first "name": in JSON. */
double json_number(const char *json, const char *name);
