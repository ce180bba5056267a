#include "scene/comparisons.h"

#include <math.h>

#include "formats/energy.h"
#include "scene/comparisons-private.h"
#include "scene/key-names.h"

#define LABEL_DIGITS 3
#define MOST_CHANGES_IN_LABEL 3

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

static char *display_value(const BreitValue *value, const BreitKey *key)
{
    if (value->text != NULL && *value->text == '\0')
        return g_strdup("—");
    if (key->type == BREIT_KEY_FILE)
        return g_filename_display_basename(value->text);
    if (isnan(value->number) || key->type == BREIT_KEY_FLAG)
        return breit_value_to_text(value, key);
    if (key->type == BREIT_KEY_ENERGY && value->number != 0)
        return g_strdup(
            breit_energy_display((BreitEnergy){value->number, value->relative}, LABEL_DIGITS).text);
    return g_strdup(breit_number_display(value->number, LABEL_DIGITS).text);
}

void breit_label_append_setting(GString *label, const BreitKey *key, const BreitValue *value)
{
    const char *separator = label->len > 0 ? ", " : "";
    const char *symbol = key->symbol != NULL ? key->symbol : key->name;

    if (value->relative && value->number != 0) {
        g_string_append_printf(label, "%s%s/M = %s", separator, symbol,
                               breit_number_display(value->number, LABEL_DIGITS).text);
        return;
    }
    g_autofree char *shown = display_value(value, key);
    g_string_append_printf(label, "%s%s = %s", separator, symbol, shown);
}

static char *summarize_changes(const BreitGroup *comparison)
{
    g_autoptr(GString) label = g_string_new(NULL);
    guint count = 0;

    for (guint i = 0; i < comparison->changes->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(comparison->changes, i);
        for (guint j = 0; j < group->settings->len; j++, count++) {
            const BreitSetting *setting = breit_group_setting_at(group, j);
            breit_label_append_setting(label, setting->key, &setting->value);
        }
    }

    gboolean fits = count > 0 && count <= MOST_CHANGES_IN_LABEL;
    return g_strdup(fits ? label->str : breit_group_own_name(comparison->name));
}

static char *label_of(const BreitGroup *comparison)
{
    const char *label = breit_group_get(comparison, BREIT_GROUP_COMPARISON, KEY_CURVE_LABEL)->text;
    return label != NULL ? g_strdup(label) : summarize_changes(comparison);
}

char *breit_scene_comparison_label(const BreitScene *scene, const char *name)
{
    const BreitGroup *comparison = find_comparison(scene, name);
    g_return_val_if_fail(comparison != NULL, g_strdup(name));
    g_autofree char *label = label_of(comparison);

    for (guint i = 0; *label != '\0' && breit_store_group_at(scene, i) != comparison; i++) {
        const BreitGroup *group = breit_store_group_at(scene, i);
        g_autofree char *earlier = group->kind == BREIT_GROUP_COMPARISON ? label_of(group) : NULL;
        if (g_strcmp0(earlier, label) == 0)
            return g_strdup_printf("%s (%s)", label, breit_group_own_name(comparison->name));
    }
    return g_steal_pointer(&label);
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

    g_autofree char *label = label_of(comparison);
    breit_group_put_text(head, KEY_CURVE_LABEL, label);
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
