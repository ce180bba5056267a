#include "scene/comparisons.h"

#include "scene/comparisons-private.h"
#include "scene/key-names.h"

static BreitGroup *find_comparison(const BreitScene *scene, const char *name)
{
    g_autofree char *group = g_strconcat("compare.", name, NULL);
    return breit_store_find(scene, group);
}

void breit_group_put_text(BreitGroup *group, const char *key_name, const char *text)
{
    const BreitKey *key = breit_key_find(group->kind, key_name);
    g_auto(BreitValue) value = {0};
    if (breit_value_parse(&value, key, text, NULL, NULL))
        breit_group_put(group, key, &value);
}

BreitGroup *breit_store_add_comparison(BreitScene *scene, const char *stem, const char *label,
                                       GError **error)
{
    BreitGroupName name = {.kind = BREIT_GROUP_COMPARISON, .head = BREIT_GROUP_COMPARISON};
    guint number = 1;
    do
        g_snprintf(name.name, sizeof name.name, "compare.%s-%u", stem, number++);
    while (breit_store_find(scene, name.name) != NULL);

    BreitGroup *comparison = breit_store_open(scene, &name, error);
    if (comparison != NULL && label != NULL)
        breit_group_put_text(comparison, KEY_CURVE_LABEL, label);
    return comparison;
}

char *breit_scene_add_comparison(BreitScene *scene, const char *label, GError **error)
{
    const BreitGroup *comparison = breit_store_add_comparison(scene, "curve", label, error);
    return comparison != NULL ? g_strdup(breit_group_own_name(comparison->name)) : NULL;
}

/* The keys that [scene] and a comparison share describe the curve. */
static void take_curve_settings(BreitScene *resolved, const BreitGroup *comparison)
{
    BreitGroup *head = breit_store_ensure(resolved, BREIT_GROUP_SCENE, BREIT_GROUP_SCENE, "scene");
    const BreitKey *key;

    for (guint i = 0; (key = breit_key_at(BREIT_GROUP_COMPARISON, i)) != NULL; i++) {
        const BreitValue *value = breit_group_find(comparison, key);
        breit_group_remove(head, key);
        if (value != NULL && (key->groups & 1U << BREIT_GROUP_SCENE) != 0)
            breit_group_put(head, key, value);
    }
}

BreitScene *breit_scene_resolve_comparison(const BreitScene *scene, const char *name)
{
    const BreitGroup *comparison = find_comparison(scene, name);
    g_return_val_if_fail(comparison != NULL, breit_scene_copy(scene));

    BreitScene *resolved = breit_scene_new();
    breit_store_merge(resolved, scene,
                      breit_group_is_frozen(comparison) ? ~BREIT_PHYSICS_GROUPS : G_MAXUINT);
    take_curve_settings(resolved, comparison);
    breit_store_merge(resolved, comparison->changes, G_MAXUINT);
    return resolved;
}
