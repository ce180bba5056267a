#include "scene/scene.h"

#include <string.h>

#include "scene/store.h"

static gboolean same_settings(const BreitGroup *a, const BreitGroup *b)
{
    if (!g_str_equal(a->name, b->name) || a->settings->len != b->settings->len)
        return FALSE;

    for (guint i = 0; i < a->settings->len; i++) {
        const BreitSetting *of_a = breit_group_setting_at(a, i);
        const BreitSetting *of_b = breit_group_setting_at(b, i);
        if (of_a->key != of_b->key || !breit_value_equal(&of_a->value, &of_b->value))
            return FALSE;
    }
    return TRUE;
}

static gboolean same_changes(const BreitScene *a, const BreitScene *b)
{
    if (a->groups->len != b->groups->len)
        return FALSE;

    for (guint i = 0; i < a->groups->len; i++) {
        if (!same_settings(breit_store_group_at(a, i), breit_store_group_at(b, i)))
            return FALSE;
    }
    return TRUE;
}

static const BreitGroup *next_group_of(const BreitScene *scene, unsigned kinds, guint *index)
{
    while (*index < scene->groups->len) {
        const BreitGroup *group = breit_store_group_at(scene, (*index)++);
        if ((kinds & 1U << group->kind) != 0)
            return group;
    }
    return NULL;
}

gboolean breit_scene_equal_in(const BreitScene *a, const BreitScene *b, unsigned kinds)
{
    g_return_val_if_fail(a != NULL && b != NULL, FALSE);

    for (guint in_a = 0, in_b = 0;;) {
        const BreitGroup *of_a = next_group_of(a, kinds, &in_a);
        const BreitGroup *of_b = next_group_of(b, kinds, &in_b);
        if (of_a == NULL || of_b == NULL)
            return of_a == of_b;
        if (!same_settings(of_a, of_b) ||
            (of_a->changes != NULL && !same_changes(of_a->changes, of_b->changes)))
            return FALSE;
    }
}

gboolean breit_scene_equal(const BreitScene *a, const BreitScene *b)
{
    return breit_scene_equal_in(a, b, G_MAXUINT);
}

gboolean breit_scene_has_group(const BreitScene *scene, const char *group)
{
    return breit_store_find(scene, group) != NULL;
}

GStrv breit_scene_list_names(const BreitScene *scene, const char *prefix)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    gsize length = strlen(prefix);

    for (guint i = 0; i < scene->groups->len; i++) {
        const char *name = breit_store_group_at(scene, i)->name;
        if (g_ascii_strncasecmp(name, prefix, length) == 0 && name[length] == '.')
            g_strv_builder_add(names, name + length + 1);
    }
    return g_strv_builder_end(names);
}
