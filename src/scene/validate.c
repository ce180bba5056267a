#include "scene/validate.h"

#include <glib/gi18n.h>

#include "scene/comparisons.h"
#include "scene/key-names.h"
#include "scene/nearest.h"
#include "scene/store.h"

/* A channel without a type is most often a misspelling of one that has a type. */
static char *advise_on_channel(const BreitScene *scene, const BreitGroup *channel)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    const char *line = breit_group_kind_pattern(channel->head);

    for (guint i = 0; i < scene->groups->len; i++) {
        const BreitGroup *other = breit_store_group_at(scene, i);
        if (other->kind == BREIT_GROUP_CHANNEL && other->head == channel->head &&
            breit_group_get(other, other->kind, KEY_CHANNEL_TYPE)->word != NULL)
            g_strv_builder_add(builder, other->name);
    }

    g_auto(GStrv) others = g_strv_builder_end(builder);
    const char *const *types = breit_channel_types_for_line(line);
    const char *nearest = breit_nearest_name(channel->name, (const char *const *)others);
    if (nearest != NULL)
        return g_strdup_printf(_("Give it type = %s or %s, unless you meant [%s]."), types[0],
                               types[1], nearest);
    return g_strdup_printf(_("Give it type = %s or %s."), types[0], types[1]);
}

static gboolean check_required_keys(const BreitScene *scene, const BreitGroup *group,
                                    BreitGroupKind kind, GError **error)
{
    const BreitKey *key;

    for (guint i = 0; (key = breit_key_at(kind, i)) != NULL; i++) {
        if ((key->flags & BREIT_KEY_REQUIRED) == 0 || breit_group_find(group, key) != NULL)
            continue;

        const char *name = group != NULL ? group->name : breit_group_kind_pattern(kind);
        g_autofree char *advice =
            kind == BREIT_GROUP_CHANNEL && group != NULL ? advise_on_channel(scene, group)
            : key->type != BREIT_KEY_ENERGY
                ? g_strconcat(_(key->description), ".", NULL)
                : g_strdup_printf(_("Give it one, as in %s = 800 MeV."), key->name);
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_INCOMPLETE, _("[%s] has no %s. %s"),
                    name, key->name, advice);
        return FALSE;
    }
    return TRUE;
}

static gboolean check_channel(const BreitScene *scene, const BreitGroup *channel, GError **error)
{
    const char *line = breit_group_kind_pattern(channel->head);

    if (breit_store_count(scene, channel->kind, channel->head) > BREIT_SCENE_MAX_CHANNELS) {
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_LIMIT,
                    _("[%s] is past the limit of %d channels a line."), line,
                    BREIT_SCENE_MAX_CHANNELS);
        return FALSE;
    }
    return check_required_keys(scene, breit_store_find(scene, line), channel->head, error);
}

static gboolean check_own_groups(const BreitScene *scene, guint *source_line, GError **error)
{
    for (guint i = 0; i < scene->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(scene, i);
        *source_line = group->source_line;
        if (!check_required_keys(scene, group, group->kind, error) ||
            (group->kind == BREIT_GROUP_CHANNEL && !check_channel(scene, group, error)))
            return FALSE;
    }

    *source_line = 0;
    return check_required_keys(scene, breit_store_find(scene, "boson"), BREIT_GROUP_BOSON, error);
}

static gboolean check_comparison(const BreitScene *scene, const BreitGroup *comparison,
                                 guint *source_line, GError **error)
{
    g_autoptr(BreitScene) resolved =
        breit_scene_resolve_comparison(scene, breit_group_own_name(comparison->name));
    if (check_own_groups(resolved, source_line, error))
        return TRUE;

    *source_line = comparison->source_line;
    g_prefix_error(error, "%s: ", comparison->name);
    return FALSE;
}

gboolean breit_validate_with_line(const BreitScene *scene, guint *source_line, GError **error)
{
    if (!check_own_groups(scene, source_line, error))
        return FALSE;

    for (guint i = 0; i < scene->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(scene, i);
        if (group->changes != NULL && !check_comparison(scene, group, source_line, error))
            return FALSE;
    }
    return TRUE;
}

gboolean breit_scene_validate(const BreitScene *scene, GError **error)
{
    guint source_line = 0;
    return breit_validate_with_line(scene, &source_line, error);
}
