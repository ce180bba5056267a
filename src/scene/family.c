#include "scene/family.h"

#include <glib/gi18n.h>

#include "formats/energy.h"
#include "scene/comparisons.h"
#include "scene/setting.h"
#include "scene/store.h"

/* Decimal commas are told by the semicolon or the space between the values: "0,1; 0,2". */
static GStrv split_values(const char *text)
{
    gboolean decimal_commas = strstr(text, ", ") != NULL && strchr(text, '.') == NULL;
    return g_strsplit(text, strchr(text, ';') != NULL ? ";" : decimal_commas ? ", " : ",", -1);
}

static gboolean set_as_slider(BreitScene *scene, const char *path, const char *value,
                              GError **error)
{
    const BreitKey *key = breit_key_for_path(path, error);
    BreitEnergy energy;
    if (key != NULL && key->slider.in_m && breit_energy_parse_in(value, "M", &energy, NULL))
        return breit_setting_set_text(scene, path, breit_energy_exact(energy).text, error);
    return key != NULL && breit_setting_set_text(scene, path, value, error);
}

/* A value may bring other changes along, as a first width does a channel. */
static void keep_changes(BreitScene *changes, const BreitScene *changed, const BreitScene *scene,
                         const char *const *paths)
{
    for (guint i = 0; i < changed->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(changed, i);
        for (guint j = 0; j < group->settings->len; j++) {
            const BreitSetting *setting = breit_group_setting_at(group, j);
            const BreitValue *before =
                breit_group_find(breit_store_find(scene, group->name), setting->key);
            if (before == NULL || !breit_value_equal(before, &setting->value) ||
                g_strv_contains(paths, breit_path_join(group->name, setting->key->name).text))
                breit_group_put(breit_store_ensure(changes, group->kind, group->head, group->name),
                                setting->key, &setting->value);
        }
    }
}

static gboolean add_member(BreitScene *scene, const char *const *paths, const char *value,
                           GError **error)
{
    g_autoptr(BreitScene) changed = breit_scene_copy(scene);
    for (const char *const *path = paths; *path != NULL; path++) {
        if (!set_as_slider(changed, *path, value, error))
            return FALSE;
    }
    g_autofree char *name = breit_scene_add_comparison(scene, NULL, error);
    if (name != NULL)
        keep_changes(breit_store_find(scene, breit_group_join("compare", name).text)->changes,
                     changed, scene, paths);
    return name != NULL;
}

gboolean breit_scene_add_family(BreitScene *scene, const char *const *paths, const char *values,
                                GError **error)
{
    g_auto(GStrv) items = split_values(values);
    guint count = 0;
    for (char **item = items; *item != NULL; item++) {
        if (*g_strstrip(*item) == '\0')
            continue;
        if (!add_member(scene, paths, *item, error))
            return FALSE;
        count++;
    }
    if (count == 0)
        g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                            _("Type a value, or several with commas between them."));
    return count > 0;
}
