#include "scene/data-sets.h"

#include <glib/gi18n.h>

#include "scene/comparisons.h"
#include "scene/key-names.h"
#include "scene/store.h"

static BreitScene *resolve(const BreitScene *scene, const char *id)
{
    return g_str_equal(id, "scene")
               ? breit_scene_copy(scene)
               : breit_scene_resolve_comparison(scene, breit_group_own_name(id));
}

/* The file and how it is read, as one text; NULL without a file. */
static char *describe_source(const BreitScene *scene)
{
    if (!breit_scene_is_set(scene, KEY_HVP_DATA))
        return NULL;
    GString *source = g_string_new(NULL);
    const BreitKey *key;
    for (guint i = 0; (key = breit_key_at(BREIT_GROUP_HVP, i)) != NULL; i++) {
        if ((key->flags & BREIT_KEY_ABOUT_DATA) == 0)
            continue;
        g_autofree char *text = breit_scene_get_text(scene, PATH_IN("hvp", key->name));
        g_string_append_printf(source, "%s\n", text);
    }
    return g_string_free(source, FALSE);
}

static void add_if_new(GStrvBuilder *ids, GHashTable *sources, const BreitScene *scene,
                       const char *id)
{
    g_autoptr(BreitScene) resolved = resolve(scene, id);
    const char *file = breit_scene_get_string(resolved, KEY_HVP_DATA);
    if (file != NULL && *file != '\0' && g_hash_table_add(sources, describe_source(resolved)))
        g_strv_builder_add(ids, id);
}

GStrv breit_scene_list_data_sets(const BreitScene *scene)
{
    g_autoptr(GStrvBuilder) ids = g_strv_builder_new();
    g_autoptr(GHashTable) sources = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    add_if_new(ids, sources, scene, "scene");
    for (guint i = 0; i < scene->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(scene, i);
        if (group->kind == BREIT_GROUP_COMPARISON &&
            breit_store_find(group->changes, "hvp") != NULL)
            add_if_new(ids, sources, scene, group->name);
    }
    return g_strv_builder_end(ids);
}

guint breit_scene_count_data_sets(const BreitScene *scene)
{
    g_auto(GStrv) ids = breit_scene_list_data_sets(scene);
    return g_strv_length(ids);
}

char *breit_scene_name_data_set(const BreitScene *scene, const char *id)
{
    if (g_str_equal(id, BREIT_MODEL_DATA_SET))
        return g_strdup(_("π⁺π⁻ fit"));

    /* A pin's label describes its line, and that of a scene with one data set its Z′. */
    const BreitGroup *group = breit_store_find(scene, id);
    const char *label = breit_scene_get_string(scene, PATH_IN(id, KEY_CURVE_LABEL));
    gboolean own = g_str_equal(id, "scene");
    if (label != NULL && *label != '\0' &&
        (own ? breit_scene_count_data_sets(scene) > 1 : !breit_group_is_frozen(group)))
        return g_strdup(label);

    g_autoptr(BreitScene) resolved = resolve(scene, id);
    return g_filename_display_basename(breit_scene_get_string(resolved, KEY_HVP_DATA));
}

char *breit_scene_get_reference(const BreitScene *scene)
{
    g_auto(GStrv) ids = breit_scene_list_data_sets(scene);
    const char *chosen = breit_scene_get_string(scene, KEY_VIEW_REFERENCE);

    if (g_strv_length(ids) < 2 || g_strcmp0(chosen, BREIT_MODEL_DATA_SET) == 0)
        return g_strdup(BREIT_MODEL_DATA_SET);
    for (guint i = 0; chosen != NULL && ids[i] != NULL; i++) {
        if (g_ascii_strcasecmp(ids[i], chosen) == 0)
            return g_strdup(ids[i]);
    }
    return g_strdup(ids[0]);
}

gboolean breit_scene_compares_only_data(const BreitScene *scene, const char *id)
{
    const BreitGroup *comparison = breit_store_find(scene, id);
    if (comparison == NULL || comparison->kind != BREIT_GROUP_COMPARISON ||
        breit_group_is_frozen(comparison) || comparison->changes->groups->len != 1)
        return FALSE;

    const BreitGroup *changed = breit_store_group_at(comparison->changes, 0);
    for (guint i = 0; i < changed->settings->len; i++) {
        if ((breit_group_setting_at(changed, i)->key->flags & BREIT_KEY_ABOUT_DATA) == 0)
            return FALSE;
    }
    return changed->kind == BREIT_GROUP_HVP;
}
