/* The arguments that the commands have in common. Options are taken as file names, which keeps
 * GLib from converting them from the locale's encoding: they are UTF-8 in any locale. */
#pragma once

#include "cli/report.h"
#include "scene/scene.h"

typedef struct {
    const char *operands;        /* "SCENE QUANTITY..." */
    const char *summary;         /* what the command does */
    const char *example;         /* a whole command line, or NULL */
    gboolean takes_scene;        /* as its first operand, with --set */
    const GOptionEntry *options; /* the command's own, or NULL */
    const GOptionEntry *more_options;
} BreitSyntax;

typedef struct {
    GStrv operands; /* never NULL once parsed */
    GStrv assignments;
} BreitCall;

void breit_call_clear(BreitCall *call);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitCall, breit_call_clear)

/* FALSE if the command is to end with `status`: the help or a refusal has then been printed. */
gboolean breit_call_parse(BreitCall *call, const BreitSyntax *syntax, int argc, char **argv,
                          BreitExitStatus *status);

/* The scene that the first operand names (a file, a figure, "-" for standard input, or a built-in
 * scene) with the assignments applied. Prints its warnings. */
BreitScene *breit_call_open_scene(const BreitCall *call, GError **error);

/* Says what was left out of the data files that have been read. */
void breit_report_data_notes(const BreitScene *scene);

/* A whole number from `min` to `max`; `what` names it in the refusal. */
gboolean breit_call_parse_count(const char *what, const char *text, guint min, guint max,
                                guint *count, GError **error);
