/* "KEY=FROM:TO:POINTS[:log]", the argument of --over and --sweep. */
#pragma once

#include "scene/variable.h"

typedef struct {
    BreitVariable variable;
    BreitSteps steps;
} BreitCliRange;

void breit_cli_range_clear(BreitCliRange *range);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitCliRange, breit_cli_range_clear)

/* Gives both ends the same unit, and refuses a key that would leave the scene incomplete. */
gboolean breit_cli_range_parse(BreitCliRange *range, const char *text, const BreitScene *scene,
                               guint max_points, GError **error);

/* Whether `text` is a range of s, for which no scene is needed. */
gboolean breit_cli_range_is_of_s(const char *text);
