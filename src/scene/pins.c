#include "scene/pins.h"

#include "scene/channels.h"
#include "scene/comparisons-private.h"
#include "scene/defaults.h"
#include "scene/key-names.h"
#include "scene/scene-physics.h"

#define MOST_DIFFERENCES_IN_LABEL 2

char *breit_scene_describe_setting(const BreitScene *scene, const char *path)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    g_autofree char *text = breit_scene_get_text(scene, path);
    g_auto(BreitValue) value = {0};
    GString *label = g_string_new(NULL);

    if (breit_value_parse(&value, key, text, NULL, NULL))
        breit_label_append_setting(label, key, &value);
    return g_string_free(label, FALSE);
}

/* "M = 0.8 GeV, Γ/M = 0.25" */
static GString *describe_line(const BreitScene *scene, BreitGroupKind kind)
{
    const char *name = breit_group_kind_pattern(kind);
    const BreitGroup *group = breit_store_find(scene, name);
    const BreitKey *mass_key = breit_key_in(kind, KEY_LINE_MASS);
    BreitValue mass = breit_defaults_value(scene, group, kind, mass_key);
    BreitValue width = *breit_group_get(group, kind, KEY_LINE_WIDTH);
    GString *label = g_string_new(NULL);
    BreitLine line;

    breit_label_append_setting(label, mass_key, &mass);
    if (breit_group_data_file(group) != NULL) {
        g_autofree char *file = g_filename_display_basename(breit_group_data_file(group));
        g_string_append_printf(label, ", %s", file);
        return label;
    }
    if (width.word != NULL && breit_scene_get_line(scene, name, &line, NULL))
        width = (BreitValue){.number = breit_line_width(&line)};
    breit_label_append_setting(label, breit_key_in(kind, KEY_LINE_WIDTH), &width);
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
            breit_label_append_setting(label, setting->key, &setting->value);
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
            g_strcmp0(breit_group_get(group, group->kind, KEY_CURVE_LABEL)->text, label->str) ==
                0) {
            append_differences(label, pin->changes, group->changes);
            break;
        }
    }
    return g_string_free(label, FALSE);
}

char *breit_scene_pin(BreitScene *scene, const char *label, GError **error)
{
    BreitGroup *pin = breit_store_add_comparison(scene, "pin", label, error);
    if (pin == NULL)
        return NULL;

    breit_group_put_text(pin, KEY_COMPARISON_FROZEN, "true");
    breit_store_merge(pin->changes, scene, BREIT_PHYSICS_GROUPS);
    if (label == NULL) {
        g_autofree char *description = describe_pin(scene, pin);
        breit_group_put_text(pin, KEY_CURVE_LABEL, description);
    }
    return g_strdup(breit_group_own_name(pin->name));
}
