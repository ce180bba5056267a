#include "scene/comparisons.h"

#include <math.h>

#include "formats/energy.h"
#include "scene/channels.h"
#include "scene/defaults.h"
#include "scene/scene-physics.h"

#define LABEL_DIGITS 3
#define MOST_CHANGES_IN_LABEL 3
#define MOST_DIFFERENCES_IN_LABEL 2

static BreitGroup *find_comparison(const BreitScene *scene, const char *name)
{
    g_autofree char *group = g_strconcat("compare.", name, NULL);
    return breit_store_find(scene, group);
}

static void put_text(BreitGroup *group, const char *key_name, const char *text)
{
    const BreitKey *key = breit_key_find(group->kind, key_name);
    g_auto(BreitValue) value = {0};
    if (breit_value_parse(&value, key, text, NULL, NULL))
        breit_group_put(group, key, &value);
}

static BreitGroup *add_numbered(BreitScene *scene, const char *stem, const char *label,
                                GError **error)
{
    BreitGroupName name = {.kind = BREIT_GROUP_COMPARISON, .head = BREIT_GROUP_COMPARISON};
    guint number = 1;
    do
        g_snprintf(name.name, sizeof name.name, "compare.%s-%u", stem, number++);
    while (breit_store_find(scene, name.name) != NULL);

    BreitGroup *comparison = breit_store_open(scene, &name, error);
    if (comparison != NULL && label != NULL)
        put_text(comparison, "label", label);
    return comparison;
}

char *breit_scene_add_comparison(BreitScene *scene, const char *label, GError **error)
{
    const BreitGroup *comparison = add_numbered(scene, "curve", label, error);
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

static const char *symbol_of(const BreitKey *key)
{
    static const char *const symbols[][2] = {
        {"mass", "M"}, {"width", "Γ"}, {"xi", "ξ"},  {"epsilon", "ε"},
        {"m1", "m₁"},  {"m2", "m₂"},   {"g5", "g₅"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(symbols); i++) {
        if (g_str_equal(key->name, symbols[i][0]))
            return symbols[i][1];
    }
    return key->name;
}

static void append_setting(GString *label, const BreitKey *key, const BreitValue *value)
{
    const char *separator = label->len > 0 ? ", " : "";

    if (value->relative && value->number != 0) {
        g_string_append_printf(label, "%s%s/M = %s", separator, symbol_of(key),
                               breit_number_display(value->number, LABEL_DIGITS).text);
        return;
    }
    g_autofree char *shown = display_value(value, key);
    g_string_append_printf(label, "%s%s = %s", separator, symbol_of(key), shown);
}

char *breit_scene_describe_setting(const BreitScene *scene, const char *path)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    g_autofree char *text = breit_scene_get_text(scene, path);
    g_auto(BreitValue) value = {0};
    GString *label = g_string_new(NULL);

    if (breit_value_parse(&value, key, text, NULL, NULL))
        append_setting(label, key, &value);
    return g_string_free(label, FALSE);
}

/* "M = 0.8 GeV, Γ/M = 0.25" */
static GString *describe_line(const BreitScene *scene, BreitGroupKind kind)
{
    const char *name = breit_group_kind_pattern(kind);
    const BreitGroup *group = breit_store_find(scene, name);
    const BreitKey *mass_key = breit_key_find(kind, "mass");
    BreitValue mass = breit_defaults_value(scene, group, kind, mass_key);
    BreitValue width = *breit_group_get(group, kind, "width");
    GString *label = g_string_new(NULL);
    BreitLine line;

    append_setting(label, mass_key, &mass);
    if (breit_group_data_file(group) != NULL) {
        g_autofree char *file = g_filename_display_basename(breit_group_data_file(group));
        g_string_append_printf(label, ", %s", file);
        return label;
    }
    if (width.word != NULL && breit_scene_get_line(scene, name, &line, NULL))
        width = (BreitValue){.number = breit_line_width(&line)};
    append_setting(label, breit_key_find(kind, "width"), &width);
    return label;
}

/* The first few settings of `physics` that `earlier` has otherwise. */
static void append_differences(GString *label, const BreitScene *physics, const BreitScene *earlier)
{
    guint count = 0;

    for (guint i = 0; i < physics->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(physics, i);
        const BreitGroup *other = breit_store_find(earlier, group->name);
        for (guint j = 0; j < group->settings->len && count < MOST_DIFFERENCES_IN_LABEL; j++) {
            const BreitSetting *setting = breit_group_setting_at(group, j);
            BreitValue before = breit_defaults_value(earlier, other, group->head, setting->key);
            if (breit_value_equal(&setting->value, &before))
                continue;
            append_setting(label, setting->key, &setting->value);
            count++;
        }
    }
}

/* The selected line, and what tells it from the first pin with that mass and width. */
static char *describe_pin(const BreitScene *scene, const BreitGroup *pin)
{
    GString *label = describe_line(scene, breit_scene_selected_line(scene));

    for (guint i = 0; i < scene->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(scene, i);
        if (group->kind == BREIT_GROUP_COMPARISON && breit_group_is_frozen(group) &&
            g_strcmp0(breit_group_get(group, group->kind, "label")->text, label->str) == 0) {
            append_differences(label, pin->changes, group->changes);
            break;
        }
    }
    return g_string_free(label, FALSE);
}

char *breit_scene_pin(BreitScene *scene, const char *label, GError **error)
{
    BreitGroup *pin = add_numbered(scene, "pin", label, error);
    if (pin == NULL)
        return NULL;

    put_text(pin, "frozen", "true");
    breit_store_merge(pin->changes, scene, BREIT_PHYSICS_GROUPS);
    if (label == NULL) {
        g_autofree char *description = describe_pin(scene, pin);
        put_text(pin, "label", description);
    }
    return g_strdup(breit_group_own_name(pin->name));
}

static char *summarize_changes(const BreitGroup *comparison)
{
    g_autoptr(GString) label = g_string_new(NULL);
    guint count = 0;

    for (guint i = 0; i < comparison->changes->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(comparison->changes, i);
        for (guint j = 0; j < group->settings->len; j++, count++) {
            const BreitSetting *setting = breit_group_setting_at(group, j);
            append_setting(label, setting->key, &setting->value);
        }
    }

    gboolean fits = count > 0 && count <= MOST_CHANGES_IN_LABEL;
    return g_strdup(fits ? label->str : breit_group_own_name(comparison->name));
}

static char *label_of(const BreitGroup *comparison)
{
    const char *label = breit_group_get(comparison, BREIT_GROUP_COMPARISON, "label")->text;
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
    put_text(head, "label", label);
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
