#include "formats/tables/grid/roles.h"

#include "formats/text.h"

#include <glib/gi18n.h>

static const struct {
    const char *name, *label;
} words[BREIT_N_ROLES] = {
    [BREIT_ROLE_NONE] = {"-", N_("Skip")},
    [BREIT_ROLE_X] = {"x", N_("Energy")},
    [BREIT_ROLE_X_LOW] = {"x-low", N_("Lower edge")},
    [BREIT_ROLE_X_HIGH] = {"x-high", N_("Upper edge")},
    [BREIT_ROLE_X_WIDTH] = {"x-width", N_("Bin width")},
    [BREIT_ROLE_X_ERROR] = {"x-error", N_("Energy error")},
    [BREIT_ROLE_X_ERROR_UP] = {"x-error-up", N_("Upper energy error")},
    [BREIT_ROLE_X_ERROR_DOWN] = {"x-error-down", N_("Lower energy error")},
    [BREIT_ROLE_Y] = {"y", N_("Value")},
    [BREIT_ROLE_ERROR] = {"error", N_("Error")},
    [BREIT_ROLE_ERROR_UP] = {"error-up", N_("Upper error")},
    [BREIT_ROLE_ERROR_DOWN] = {"error-down", N_("Lower error")},
    [BREIT_ROLE_ERROR_RELATIVE] = {"error-relative", N_("Relative error")},
    [BREIT_ROLE_ERROR_PERCENT] = {"error-percent", N_("Error in percent")},
    [BREIT_ROLE_Y_LOW] = {"y-low", N_("Value minus error")},
    [BREIT_ROLE_Y_HIGH] = {"y-high", N_("Value plus error")},
};

const char *breit_role_label(BreitRole role)
{
    return _(words[role].label);
}

guint breit_roles_find(const BreitRole *roles, guint from, guint to, BreitRole role)
{
    while (from < to && roles[from] != role)
        from++;
    return from;
}

static gboolean parse_role(const char *word, BreitRole *role, GError **error)
{
    static const char *const dashes[] = {"–", "—", "−", NULL};
    const char *name = g_strv_contains(dashes, word) ? "-" : word;
    for (*role = 0; *role < BREIT_N_ROLES; (*role)++)
        if (g_ascii_strcasecmp(name, words[*role].name) == 0)
            return TRUE;

    g_autofree char *shown = breit_text_excerpt(word);
    g_autoptr(GString) names = g_string_new(NULL);
    for (int i = BREIT_ROLE_X; i < BREIT_N_ROLES; i++)
        g_string_append_printf(names, "%s, ", words[i].name);
    g_set_error(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_INVALID,
                /* Translators: the second %s is a list that ends in a comma and a space. */
                _("“%s” is not a role of a column. The roles are %sor - to skip a column."), shown,
                names->str);
    return FALSE;
}

BreitRole *breit_roles_parse(const char *text, guint count, GError **error)
{
    g_auto(GStrv) list = g_strsplit_set(text, ",; \t", -1);
    g_autofree BreitRole *roles = g_new0(BreitRole, count);
    guint given = 0;
    for (GStrv word = list; *word; word++) {
        BreitRole role = BREIT_ROLE_NONE;
        if (!**word)
            continue;
        if (!parse_role(*word, &role, error))
            return NULL;
        if (given < count)
            roles[given] = role;
        given++;
    }
    if (given <= count)
        return g_steal_pointer(&roles);
    g_set_error(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_INVALID,
                _("Roles are given for %u columns, but the table has only %u."), given, count);
    return NULL;
}

char *breit_roles_print(const BreitRole *roles, guint count)
{
    GString *text = g_string_new(NULL);
    while (count > 1 && roles[count - 1] == BREIT_ROLE_NONE)
        count--;
    for (guint i = 0; i < count; i++)
        g_string_append_printf(text, i > 0 ? ",%s" : "%s", words[roles[i]].name);
    return g_string_free(text, FALSE);
}
