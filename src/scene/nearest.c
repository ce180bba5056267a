#include "scene/nearest.h"

#include <glib/gi18n.h>
#include <string.h>

#define LONGEST_NAME 48

/* Insertions, deletions, substitutions and swaps of neighbours (optimal string alignment). */
static gsize edit_distance(const char *a, gsize a_length, const char *b, gsize b_length)
{
    gsize cost[LONGEST_NAME + 1][LONGEST_NAME + 1];

    for (gsize i = 0; i <= a_length; i++) {
        for (gsize j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            gsize best = MIN(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = MIN(best, cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                best = MIN(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[a_length][b_length];
}

/* G_MAXSIZE for a name that is too far off to be what was meant. */
static gsize distance_if_close(const char *typed, const char *name)
{
    gsize typed_length = strlen(typed);
    gsize name_length = strlen(name);
    if (typed_length > LONGEST_NAME || name_length > LONGEST_NAME)
        return G_MAXSIZE;

    gsize distance = edit_distance(typed, typed_length, name, name_length);
    gboolean few_edits = distance <= MAX(typed_length, name_length) / 3 + (typed_length > 1);
    gboolean part = MIN(typed_length, name_length) >= 3 &&
                    (strstr(name, typed) != NULL || strstr(typed, name) != NULL);
    return few_edits || part ? distance : G_MAXSIZE;
}

const char *breit_nearest_name(const char *typed, const char *const *names)
{
    g_autofree char *lower_typed = g_ascii_strdown(typed, -1);
    const char *nearest = NULL;
    gsize least = G_MAXSIZE;

    for (; *names != NULL; names++) {
        g_autofree char *lower_name = g_ascii_strdown(*names, -1);
        gsize distance = distance_if_close(lower_typed, lower_name);
        if (distance < least) {
            least = distance;
            nearest = *names;
        }
    }
    return nearest;
}

char *breit_suggest_name(const char *typed, const char *const *names)
{
    const char *nearest = breit_nearest_name(typed, names);
    if (nearest != NULL)
        return g_strdup_printf(_("Did you mean “%s”?"), nearest);

    g_autofree char *all = g_strjoinv(", ", (GStrv)names);
    return g_strdup_printf(_("The choices are: %s."), all);
}
