#include "scene/address.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/text.h"
#include "scene/file/syntax.h"
#include "scene/nearest.h"
#include "scene/scene.h"

/* The word that a group's name begins with; a channel's name begins with its line's. */
static BreitPath head_of(BreitGroupKind kind)
{
    const char *pattern = breit_group_kind_pattern(kind);
    BreitPath head;
    g_strlcpy(head.text, pattern, strcspn(pattern, ".") + 1);
    return head;
}

const char *breit_group_own_name(const char *group)
{
    const char *dot = strchr(group, '.');
    return dot != NULL ? dot + 1 : NULL;
}

/* The kind of group whose head `text` has before its first dot, or -1. */
static int find_head(const char *text)
{
    gsize length = strcspn(text, ".");
    for (BreitGroupKind kind = 0; kind < BREIT_N_GROUP_KINDS; kind++) {
        const char *pattern = breit_group_kind_pattern(kind);
        if (kind != BREIT_GROUP_CHANNEL && g_ascii_strncasecmp(pattern, text, length) == 0 &&
            strcspn(pattern, ".") == length)
            return (int)kind;
    }
    return -1;
}

/* In "NAME.boson.n", the dot at which a comparison's name ends; NULL if no group follows. A name
 * may hold the words of the groups that only draw, such as "my.curve". */
static const char *find_dot_before_head(const char *text)
{
    for (const char *dot = strchr(text, '.'); dot != NULL; dot = strchr(dot + 1, '.')) {
        int head = find_head(dot + 1);
        if (head >= 0 && head < BREIT_GROUP_CURVE)
            return dot;
    }
    return NULL;
}

/* A name has to read back from a heading, and all but a comparison's from the left of a setting. */
static gboolean check_own_name(BreitGroupKind kind, const char *name, GError **error)
{
    gboolean comparison = kind == BREIT_GROUP_COMPARISON;
    const char *forbidden = comparison ? "[]" : "[]=:";

    if (strlen(name) > BREIT_MAX_NAME_BYTES) {
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_LIMIT,
                    _("A name is longer than the limit of %d bytes."), BREIT_MAX_NAME_BYTES);
        return FALSE;
    }
    if (strpbrk(name, forbidden) != NULL || !breit_syntax_is_one_line(name)) {
        g_autofree char *shown = breit_text_excerpt(name);
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_SYNTAX,
                    _("The name “%s” may not contain a control character or any of %s"), shown,
                    forbidden);
        return FALSE;
    }
    if (comparison && find_dot_before_head(name) != NULL) {
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_SYNTAX,
                    _("The comparison’s name “%s” has a group’s name in it. Write the group before "
                      "each key instead, as in boson.n = 2."),
                    name);
        return FALSE;
    }
    return TRUE;
}

static void refuse_head(const char *head, GError **error)
{
    g_autofree char *shown = breit_text_excerpt(head);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (BreitGroupKind kind = 0; kind < BREIT_N_GROUP_KINDS; kind++) {
        if (kind != BREIT_GROUP_CHANNEL)
            g_strv_builder_add(builder, head_of(kind).text);
    }
    g_auto(GStrv) heads = g_strv_builder_end(builder);
    g_autofree char *suggestion = breit_suggest_name(head, (const char *const *)heads);
    g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_UNKNOWN_NAME,
                _("Unknown group “%s”. %s"), shown, suggestion);
}

static gboolean check_name_is_wanted(BreitGroupKind kind, const char *head, const char *name,
                                     GError **error)
{
    gboolean needs_name = strchr(breit_group_kind_pattern(kind), '.') != NULL;

    if (name != NULL && !needs_name && !breit_group_kind_is_line(kind)) {
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_SYNTAX,
                    _("The group [%s] takes no name after a dot."), head);
        return FALSE;
    }
    if (name != NULL ? *name == '\0' : needs_name) {
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_SYNTAX,
                    _("The group needs a name after the dot, as in [%s.NAME]."), head);
        return FALSE;
    }
    return TRUE;
}

gboolean breit_group_name_parse(BreitGroupName *group, const char *text, GError **error)
{
    g_autofree char *copy = g_utf8_make_valid(text, -1);
    char *name = strchr(copy, '.');
    if (name != NULL) {
        *name = '\0';
        name = breit_text_strip(name + 1);
    }

    const char *typed_head = breit_text_strip(copy);
    int head = find_head(typed_head);
    if (head < 0) {
        refuse_head(typed_head, error);
        return FALSE;
    }

    group->head = group->kind = (BreitGroupKind)head;
    if (!check_name_is_wanted(group->head, head_of(group->head).text, name, error))
        return FALSE;

    g_strlcpy(group->name, head_of(group->head).text, sizeof group->name);
    if (name == NULL)
        return TRUE;

    if (breit_group_kind_is_line(group->head))
        group->kind = BREIT_GROUP_CHANNEL;
    g_strlcat(group->name, ".", sizeof group->name);
    g_strlcat(group->name, name, sizeof group->name);
    return check_own_name(group->kind, name, error);
}

/* Points to the right group for a key that is misplaced, and else to the nearest key. */
static char *advise_on_key(BreitGroupKind kind, const char *typed)
{
    for (BreitGroupKind other = 0; other < BREIT_N_GROUP_KINDS; other++) {
        if (breit_key_find(other, typed) == NULL)
            continue;
        if (kind == BREIT_GROUP_COMPARISON)
            return g_strdup_printf(_("Write its group before it, as in %s.%s."),
                                   breit_group_kind_pattern(other), typed);
        if (other == BREIT_GROUP_CHANNEL)
            return g_strdup(_("It belongs in a decay channel, such as [boson.NAME]."));
        return g_strdup_printf(_("It belongs in [%s]."), breit_group_kind_pattern(other));
    }

    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(0, NULL, TRUE);
    for (guint i = 0; breit_key_at(kind, i) != NULL; i++)
        g_ptr_array_add(names, (gpointer)breit_key_at(kind, i)->name);
    return breit_suggest_name(typed, (const char *const *)names->pdata);
}

static gboolean find_key(BreitAddress *address, const char *text, GError **error)
{
    address->key = breit_key_find(address->group.kind, text);
    if (address->key != NULL)
        return TRUE;

    g_autofree char *copy = g_utf8_make_valid(text, -1);
    const char *typed = breit_text_strip(copy);
    address->key = breit_key_find(address->group.kind, typed);
    if (address->key != NULL)
        return TRUE;

    g_autofree char *shown = breit_text_excerpt(typed);
    g_autofree char *advice = advise_on_key(address->group.kind, typed);
    g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_UNKNOWN_NAME,
                _("Unknown key “%s” in [%s]. %s"), shown, address->group.name, advice);
    return FALSE;
}

static gboolean parse_group_before(BreitGroupName *group, const char *path, const char *dot,
                                   GError **error)
{
    g_autofree char *text = g_strndup(path, dot - path);
    return breit_group_name_parse(group, text, error);
}

gboolean breit_address_in_group(BreitAddress *address, const BreitGroupName *group, const char *key,
                                GError **error)
{
    const char *dot = strrchr(key, '.');

    address->is_change = group->kind == BREIT_GROUP_COMPARISON && dot != NULL;
    if (!address->is_change) {
        address->group = *group;
        return find_key(address, key, error);
    }

    address->comparison = *group;
    if (!parse_group_before(&address->group, key, dot, error))
        return FALSE;
    if (address->group.kind == BREIT_GROUP_COMPARISON) {
        g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_SYNTAX,
                            _("A comparison cannot change another comparison."));
        return FALSE;
    }
    return find_key(address, dot + 1, error);
}

/* The dot between a path's heading and what would be typed under it. */
static const char *find_end_of_heading(const char *path)
{
    const char *last = strrchr(path, '.');
    int head = find_head(path);
    if (last == NULL || head != BREIT_GROUP_COMPARISON)
        return last;

    const char *name = breit_group_own_name(path);
    const char *before_group = find_dot_before_head(name);
    if (before_group != NULL)
        return before_group;

    gboolean ends_in_own_key = breit_key_find(BREIT_GROUP_COMPARISON, last + 1) != NULL;
    return ends_in_own_key || name > last ? last : strchr(name, '.');
}

gboolean breit_address_parse(BreitAddress *address, const char *path, GError **error)
{
    const char *dot = find_end_of_heading(path);
    if (dot == NULL) {
        g_autofree char *shown = breit_text_excerpt(path);
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_SYNTAX,
                    _("“%s” names no group. Write GROUP.KEY, as in boson.mass."), shown);
        return FALSE;
    }

    BreitGroupName heading;
    return parse_group_before(&heading, path, dot, error) &&
           breit_address_in_group(address, &heading, dot + 1, error);
}

char *breit_address_to_path(const BreitAddress *address)
{
    if (address->is_change)
        return g_strjoin(".", address->comparison.name, address->group.name, address->key->name,
                         NULL);
    return g_strjoin(".", address->group.name, address->key->name, NULL);
}

const BreitKey *breit_key_for_path(const char *path, GError **error)
{
    BreitAddress address;
    return breit_address_parse(&address, path, error) ? address.key : NULL;
}
