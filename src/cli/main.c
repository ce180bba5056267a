#include <signal.h>
#include <stdio.h>

#include "cli/commands.h"
#include "cli/report.h"
#include "formats/text.h"
#include "scene/nearest.h"

static const struct {
    const char *name;
    int (*run)(int argc, char **argv);
} commands[] = {
    {"eval", breit_command_eval},     {"scan", breit_command_scan}, {"nodes", breit_command_nodes},
    {"export", breit_command_export}, {"list", breit_command_list}, {"check", breit_command_check},
};

static const char usage[] =
    "Usage:\n"
    "  breit-cli eval   SCENE QUANTITY... [--line LINE] [--s GEV2] [--json]\n"
    "  breit-cli scan   SCENE QUANTITY... --over KEY=FROM:TO:POINTS[:log]\n"
    "  breit-cli nodes  SCENE [--line LINE]\n"
    "  breit-cli export SCENE [--plot PLOT | --view VIEW] -o FILE.{pdf,svg,eps,png,gif,csv}\n"
    "  breit-cli list   quantities | plots | views | scenes | keys\n"
    "  breit-cli check\n"
    "  breit-cli --version\n"
    "\n"
    "Computes and plots what a particle's decay width does to loop observables.\n"
    "\n"
    "SCENE is a *.breit file, a figure that Breit exported, or the name of a built-in scene.\n"
    "--set GROUP.KEY=VALUE changes it, and may be repeated.\n"
    "\"breit-cli COMMAND --help\" lists all options of a command.\n"
    "\n"
    "Exit status: 0; 2 for a wrong call or refused input; 1 for a failure to read or write.\n";

static int run_command(int argc, char **argv)
{
    const char *names[G_N_ELEMENTS(commands) + 1] = {NULL};

    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (g_str_equal(commands[i].name, argv[0]))
            return commands[i].run(argc, argv);
        names[i] = commands[i].name;
    }

    g_autofree char *shown = breit_text_excerpt(argv[0]);
    g_autofree char *suggestion = breit_suggest_name(argv[0], names);
    breit_report("Unknown command “%s”. %s", shown, suggestion);
    return BREIT_EXIT_REFUSED;
}

static int run(int argc, char **argv)
{
    static const char *const help_words[] = {"--help", "-h", "help", NULL};

    if (argc < 2) {
        fputs(usage, stderr);
        return BREIT_EXIT_REFUSED;
    }
    if (g_strv_contains(help_words, argv[1])) {
        fputs(usage, stdout);
        return BREIT_EXIT_SUCCESS;
    }
    if (g_str_equal(argv[1], "--version")) {
        puts("breit-cli " BREIT_VERSION);
        return BREIT_EXIT_SUCCESS;
    }
    return run_command(argc - 1, argv + 1);
}

/* The locale is left at "C", so that numbers and messages are the same everywhere. */
int main(int argc, char **argv)
{
    g_set_prgname("breit-cli");

    /* A file past the size limit is then a failure to write like any other. */
    signal(SIGXFSZ, SIG_IGN);

    int status = run(argc, argv);
    g_autoptr(GError) error = NULL;
    if (status == BREIT_EXIT_SUCCESS && !breit_flush_output(&error))
        return breit_report_error(error);
    return status;
}
