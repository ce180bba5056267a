#include "cli/call.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "figures/export/open.h"
#include "formats/number.h"
#include "formats/text.h"
#include "scene/advice.h"
#include "scene/file/builtin.h"

void breit_call_clear(BreitCall *call)
{
    g_strfreev(call->operands);
    g_strfreev(call->assignments);
}

static GOptionContext *new_context(BreitCall *call, const BreitSyntax *syntax, gboolean *help)
{
    const GOptionEntry scene_options[] = {
        {"set", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &call->assignments,
         "Change the scene first; may be repeated", "GROUP.KEY=VALUE"},
        G_OPTION_ENTRY_NULL,
    };
    const GOptionEntry common_options[] = {
        {"help", 'h', 0, G_OPTION_ARG_NONE, help, "Show this help", NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &call->operands, NULL, NULL},
        G_OPTION_ENTRY_NULL,
    };
    const GOptionEntry *const tables[] = {syntax->options, syntax->more_options,
                                          syntax->takes_scene ? scene_options : NULL,
                                          common_options};

    GOptionContext *context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    for (gsize i = 0; i < G_N_ELEMENTS(tables); i++) {
        if (tables[i] != NULL)
            g_option_context_add_main_entries(context, tables[i], NULL);
    }
    return context;
}

static void print_help(GOptionContext *context, const BreitSyntax *syntax, const char *command)
{
    g_autofree char *help = g_option_context_get_help(context, TRUE, NULL);
    const char *options = strstr(help, "\n  -");

    printf("Usage: breit-cli %s %s\n\n%s\n\nOptions:%s", command, syntax->operands, syntax->summary,
           options != NULL ? options : "\n");
    if (syntax->example != NULL)
        printf("Example:\n  %s\n", syntax->example);
}

gboolean breit_call_parse(BreitCall *call, const BreitSyntax *syntax, int argc, char **argv,
                          BreitExitStatus *status)
{
    const char *command = argv[0];
    gboolean help = FALSE;
    g_autoptr(GOptionContext) context = new_context(call, syntax, &help);
    g_autoptr(GError) error = NULL;

    *status = BREIT_EXIT_REFUSED;
    if (!g_option_context_parse(context, &argc, &argv, &error)) {
        g_autofree char *message = g_utf8_make_valid(error->message, -1);
        breit_report("%s. See “breit-cli %s --help”.", message, command);
        return FALSE;
    }
    if (help) {
        print_help(context, syntax, command);
        *status = BREIT_EXIT_SUCCESS;
        return FALSE;
    }

    if (call->operands == NULL)
        call->operands = g_new0(char *, 1);
    if (syntax->takes_scene && call->operands[0] == NULL) {
        breit_report("The scene is missing. Usage: breit-cli %s %s", command, syntax->operands);
        return FALSE;
    }
    return TRUE;
}

static BreitScene *open_scene(const char *name, const char *const *assignments, GError **error)
{
    if (g_str_equal(name, "-"))
        return breit_scene_open("/dev/stdin", assignments, NULL, error);

    gboolean is_file = g_file_test(name, G_FILE_TEST_EXISTS) &&
                       !(g_file_test(name, G_FILE_TEST_IS_DIR) &&
                         g_strv_contains(breit_builtin_scene_names(), name));
    if (is_file || strpbrk(name, "./") != NULL)
        return breit_scene_open(name, assignments, NULL, error);
    return breit_builtin_scene_load(name, assignments, error);
}

static void report_warnings(const BreitScene *scene, GStrv (*list)(const BreitScene *))
{
    g_auto(GStrv) warnings = list(scene);
    for (guint i = 0; warnings[i] != NULL; i++)
        breit_report("warning: %s", warnings[i]);
}

BreitScene *breit_call_open_scene(const BreitCall *call, GError **error)
{
    BreitScene *scene =
        open_scene(call->operands[0], (const char *const *)call->assignments, error);
    if (scene != NULL)
        report_warnings(scene, breit_scene_list_warnings);
    return scene;
}

void breit_report_data_notes(const BreitScene *scene)
{
    report_warnings(scene, breit_scene_list_data_notes);
}

gboolean breit_call_parse_count(const char *what, const char *text, guint min, guint max,
                                guint *count, GError **error)
{
    double number = 0;
    if (!breit_number_parse(text, &number, error)) {
        g_prefix_error(error, "%s: ", what);
        return FALSE;
    }

    g_autofree char *shown = breit_text_excerpt(text);
    if (number > max)
        return breit_refuse_call(error, "%s: %s is past the limit of %u.", what, shown, max);
    if (number < min || number != round(number))
        return breit_refuse_call(error, "%s: %s is not a whole number from %u to %u.", what, shown,
                                 min, max);
    *count = (guint)number;
    return TRUE;
}
