#include "scene/channels.h"

#include <glib/gi18n.h>
#include <string.h>

#include "scene/defaults.h"
#include "scene/key-names.h"

/* Of the line's mass: light enough to be open, and not 0, which a vector daughter cannot be. */
#define NEW_DAUGHTER_MASS 0.25

static const char *const selection_paths[] = {KEY_VIEW_XI_CHANNEL, KEY_VIEW_R_CHANNEL};

static gboolean fill_new_channel(BreitScene *scene, const char *group, const char *type,
                                 GError **error)
{
    return breit_scene_set_text(scene, PATH_IN(group, KEY_CHANNEL_TYPE), type, error) &&
           breit_scene_set_relative(scene, PATH_IN(group, KEY_CHANNEL_M1), NEW_DAUGHTER_MASS,
                                    error) &&
           breit_scene_set_relative(scene, PATH_IN(group, KEY_CHANNEL_M2), NEW_DAUGHTER_MASS,
                                    error);
}

char *breit_scene_add_channel(BreitScene *scene, const char *line, const char *type, GError **error)
{
    g_autofree char *group = g_strdup_printf("%s.%s", line, type);
    for (guint number = 2; breit_scene_has_group(scene, group); number++) {
        g_free(group);
        group = g_strdup_printf("%s.%s-%u", line, type, number);
    }
    if (!fill_new_channel(scene, group, type, error))
        return NULL;

    /* A Goldstone line needs a mass of its own, and starts with the boson's. */
    if (g_ascii_strcasecmp(line, "goldstone") == 0)
        breit_scene_set_number(scene, KEY_GOLDSTONE_MASS,
                               breit_defaults_line_mass(scene, BREIT_GROUP_GOLDSTONE), NULL);
    return g_steal_pointer(&group);
}

/* `list` has items that begin with a path. */
static void retarget_list(BreitScene *scene, const char *list, const char *group,
                          const char *new_group)
{
    g_auto(GStrv) paths = breit_scene_get_list(scene, list);
    g_autoptr(GStrvBuilder) kept = g_strv_builder_new();
    gboolean changed = FALSE;

    for (guint i = 0; paths[i] != NULL; i++) {
        const char *dot = g_strrstr_len(paths[i], (gssize)strcspn(paths[i], "="), ".");
        gsize length = strlen(group);
        if (dot == NULL || (gsize)(dot - paths[i]) != length ||
            g_ascii_strncasecmp(paths[i], group, length) != 0) {
            g_strv_builder_add(kept, paths[i]);
            continue;
        }
        changed = TRUE;
        if (new_group != NULL) {
            g_autofree char *path = g_strconcat(new_group, dot, NULL);
            g_strv_builder_add(kept, path);
        }
    }

    g_auto(GStrv) items = g_strv_builder_end(kept);
    if (changed)
        breit_scene_set_list(scene, list, (const char *const *)items);
}

/* Points [view] to a channel's new name, or away from it if that is NULL. */
static void retarget_view(BreitScene *scene, const char *group, const char *new_group)
{
    for (gsize i = 0; i < G_N_ELEMENTS(selection_paths); i++) {
        const char *selected = breit_scene_get_string(scene, selection_paths[i]);
        if (selected == NULL || g_ascii_strcasecmp(selected, group) != 0)
            continue;
        if (new_group != NULL)
            breit_scene_set_text(scene, selection_paths[i], new_group, NULL);
        else
            breit_scene_unset(scene, selection_paths[i]);
    }
    retarget_list(scene, KEY_VIEW_SLIDERS, group, new_group);
    retarget_list(scene, KEY_VIEW_SLIDER_RANGES, group, new_group);

    /* A plot against a channel that is gone stays, and says so. */
    g_auto(GStrv) plots = breit_scene_list_names(scene, "plot");
    for (char **plot = plots; *plot != NULL && new_group != NULL; plot++) {
        retarget_list(scene, PATH_IN_PLOT(*plot, KEY_PLOT_X), group, new_group);
        retarget_list(scene, PATH_IN_PLOT(*plot, KEY_PLOT_Y), group, new_group);
    }
}

/* The scene and the changes of each comparison that follows it. */
static GPtrArray *list_following_layers(BreitScene *scene)
{
    GPtrArray *layers = g_ptr_array_new();

    g_ptr_array_add(layers, scene);
    for (guint i = 0; i < scene->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(scene, i);
        if (group->changes != NULL && !breit_group_is_frozen(group))
            g_ptr_array_add(layers, group->changes);
    }
    return layers;
}

static gboolean check_name_is_free(const GPtrArray *layers, const char *old_name,
                                   const char *new_name, GError **error)
{
    if (g_ascii_strcasecmp(old_name, new_name) == 0)
        return TRUE;

    for (guint i = 0; i < layers->len; i++) {
        if (breit_store_find(g_ptr_array_index(layers, i), new_name) != NULL) {
            g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                        _("There is already a channel “%s”. Choose another name."),
                        breit_group_own_name(new_name));
            return FALSE;
        }
    }
    return TRUE;
}

gboolean breit_scene_rename_channel(BreitScene *scene, const char *group, const char *new_name,
                                    GError **error)
{
    const BreitGroup *channel = breit_store_find(scene, group);
    g_return_val_if_fail(channel != NULL && channel->kind == BREIT_GROUP_CHANNEL, FALSE);

    g_autofree char *old_name = g_strdup(group);
    g_autofree char *typed =
        g_strjoin(".", breit_group_kind_pattern(channel->head), new_name, NULL);
    g_autoptr(GPtrArray) layers = list_following_layers(scene);
    BreitGroupName renamed;
    if (!breit_group_name_parse(&renamed, typed, error) ||
        !check_name_is_free(layers, old_name, renamed.name, error))
        return FALSE;

    for (guint i = 0; i < layers->len; i++) {
        BreitGroup *in_layer = breit_store_find(g_ptr_array_index(layers, i), old_name);
        if (in_layer != NULL) {
            g_free(in_layer->name);
            in_layer->name = g_strdup(renamed.name);
        }
    }
    retarget_view(scene, old_name, renamed.name);
    return TRUE;
}

static void remove_from_layers(BreitScene *scene, const char *name)
{
    g_autoptr(GPtrArray) layers = list_following_layers(scene);

    for (guint i = 0; i < layers->len; i++) {
        BreitScene *layer = g_ptr_array_index(layers, i);
        g_ptr_array_remove(layer->groups, breit_store_find(layer, name));
    }
    retarget_view(scene, name, NULL);
}

static void remove_drawings(BreitScene *scene, const char *plot)
{
    for (guint i = scene->groups->len; i-- > 0;) {
        const BreitGroup *group = breit_store_group_at(scene, i);
        const BreitValue *on =
            breit_group_find(group, breit_key_find(group->kind, KEY_DRAWING_PLOT));
        if (on != NULL && g_ascii_strcasecmp(on->text, plot) == 0)
            g_ptr_array_remove_index(scene->groups, i);
    }
}

void breit_scene_remove_group(BreitScene *scene, const char *group)
{
    BreitGroupName name;
    if (!breit_group_name_parse(&name, group, NULL))
        g_return_if_reached();

    if (breit_group_kind_is_line(name.kind)) {
        g_auto(GStrv) channels = breit_scene_list_names(scene, name.name);
        for (guint i = 0; channels[i] != NULL; i++) {
            g_autofree char *channel = g_strjoin(".", name.name, channels[i], NULL);
            remove_from_layers(scene, channel);
        }
    }

    if (name.kind == BREIT_GROUP_PLOT)
        remove_drawings(scene, breit_group_own_name(name.name));

    /* Changes to these make no sense without the keys that the scene has given them. */
    if (name.kind == BREIT_GROUP_CHANNEL || name.kind == BREIT_GROUP_GOLDSTONE)
        remove_from_layers(scene, name.name);
    else
        g_ptr_array_remove(scene->groups, breit_store_find(scene, name.name));
}

static gboolean uses_key(const BreitGroup *group, const char *line, const char *key)
{
    if (group == NULL || group->kind != BREIT_GROUP_CHANNEL ||
        g_ascii_strcasecmp(breit_group_kind_pattern(group->head), line) != 0)
        return FALSE;

    const char *type = breit_group_get(group, BREIT_GROUP_CHANNEL, KEY_CHANNEL_TYPE)->word;
    return (g_strcmp0(type, "scalars") == 0) == g_str_equal(key, KEY_CHANNEL_R);
}

char *breit_scene_selected_channel(const BreitScene *scene, const char *line, const char *key)
{
    const char *named =
        breit_scene_get_string(scene, selection_paths[g_str_equal(key, KEY_CHANNEL_R)]);
    const BreitGroup *group = named != NULL ? breit_store_find(scene, named) : NULL;

    for (guint i = 0; i < scene->groups->len && !uses_key(group, line, key); i++)
        group = breit_store_group_at(scene, i);
    return uses_key(group, line, key) ? g_strdup(group->name) : NULL;
}

BreitGroupKind breit_scene_selected_line(const BreitScene *scene)
{
    if (breit_scene_is(scene, KEY_VIEW_LINE, "fermion"))
        return BREIT_GROUP_FERMION;
    if (breit_scene_is(scene, KEY_VIEW_LINE, "goldstone") &&
        breit_scene_has_group(scene, "goldstone"))
        return BREIT_GROUP_GOLDSTONE;
    return BREIT_GROUP_BOSON;
}
