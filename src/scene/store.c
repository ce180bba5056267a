#include "scene/store.h"

#include <glib/gi18n.h>

#include "scene/key-names.h"

/* Far more than there are plots; it keeps a file of nothing but headings quick to refuse. */
#define MAX_PLOT_GROUPS 256

static void group_free(gpointer data)
{
    BreitGroup *group = data;

    for (guint i = 0; i < group->settings->len; i++)
        breit_value_clear(&breit_group_setting_at(group, i)->value);
    g_array_unref(group->settings);
    g_clear_pointer(&group->changes, breit_scene_free);
    g_clear_pointer(&group->data, breit_data_slot_unref);
    g_free(group->name);
    g_free(group);
}

static gpointer group_copy(gconstpointer source, G_GNUC_UNUSED gpointer unused)
{
    const BreitGroup *group = source;
    BreitGroup *copy = g_memdup2(group, sizeof *group);

    copy->name = g_strdup(group->name);
    copy->settings = g_array_copy(group->settings);
    for (guint i = 0; i < copy->settings->len; i++) {
        BreitValue *value = &breit_group_setting_at(copy, i)->value;
        *value = breit_value_copy(value);
    }
    if (group->changes != NULL)
        copy->changes = breit_scene_copy(group->changes);
    if (group->data != NULL)
        copy->data = breit_data_slot_ref(group->data);
    return copy;
}

BreitScene *breit_scene_new(void)
{
    BreitScene *scene = g_new(BreitScene, 1);
    scene->groups = g_ptr_array_new_with_free_func(group_free);
    return scene;
}

BreitScene *breit_scene_copy(const BreitScene *scene)
{
    g_return_val_if_fail(scene != NULL, NULL);

    BreitScene *copy = g_new(BreitScene, 1);
    copy->groups = g_ptr_array_copy(scene->groups, group_copy, NULL);
    return copy;
}

void breit_scene_free(BreitScene *scene)
{
    if (scene == NULL)
        return;
    g_ptr_array_unref(scene->groups);
    g_free(scene);
}

BreitGroup *breit_store_find(const BreitScene *scene, const char *name)
{
    for (guint i = 0; scene != NULL && i < scene->groups->len; i++) {
        BreitGroup *group = breit_store_group_at(scene, i);
        if (g_ascii_strcasecmp(group->name, name) == 0)
            return group;
    }
    return NULL;
}

/* Channels follow their line. */
static guint rank(BreitGroupKind kind, BreitGroupKind head)
{
    return 2 * head + (kind == BREIT_GROUP_CHANNEL);
}

BreitGroup *breit_store_ensure(BreitScene *scene, BreitGroupKind kind, BreitGroupKind head,
                               const char *name)
{
    BreitGroup *group = breit_store_find(scene, name);
    if (group != NULL)
        return group;

    group = g_new(BreitGroup, 1);
    *group = (BreitGroup){
        .kind = kind,
        .head = head,
        .name = g_strdup(name),
        .settings = g_array_new(FALSE, FALSE, sizeof(BreitSetting)),
        .changes = kind == BREIT_GROUP_COMPARISON ? breit_scene_new() : NULL,
    };

    guint place = scene->groups->len;
    for (; place > 0; place--) {
        const BreitGroup *before = breit_store_group_at(scene, place - 1);
        if (rank(before->kind, before->head) <= rank(kind, head))
            break;
    }
    g_ptr_array_insert(scene->groups, (int)place, group);
    return group;
}

guint breit_store_count(const BreitScene *scene, BreitGroupKind kind, BreitGroupKind head)
{
    guint count = 0;
    for (guint i = 0; i < scene->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(scene, i);
        count += group->kind == kind && group->head == head;
    }
    return count;
}

static gboolean check_room(const BreitScene *scene, const BreitGroupName *name, GError **error)
{
    guint count = breit_store_count(scene, name->kind, name->head);

    if (name->kind == BREIT_GROUP_CHANNEL && count >= BREIT_SCENE_MAX_CHANNELS)
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_LIMIT,
                    _("[%s] is past the limit of %d channels a line."), name->name,
                    BREIT_SCENE_MAX_CHANNELS);
    else if (name->kind == BREIT_GROUP_COMPARISON && count >= BREIT_SCENE_MAX_COMPARISONS)
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_LIMIT,
                    _("[%s] is past the limit of %d comparisons."), name->name,
                    BREIT_SCENE_MAX_COMPARISONS);
    else if (count >= MAX_PLOT_GROUPS)
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_LIMIT,
                    _("[%s] is past the limit of %d plots."), name->name, MAX_PLOT_GROUPS);
    else
        return TRUE;
    return FALSE;
}

BreitGroup *breit_store_open(BreitScene *scene, const BreitGroupName *name, GError **error)
{
    BreitGroup *group = breit_store_find(scene, name->name);
    if (group == NULL && check_room(scene, name, error))
        group = breit_store_ensure(scene, name->kind, name->head, name->name);
    return group;
}

const BreitValue *breit_group_find(const BreitGroup *group, const BreitKey *key)
{
    for (guint i = 0; group != NULL && i < group->settings->len; i++) {
        const BreitSetting *setting = breit_group_setting_at(group, i);
        if (setting->key == key)
            return &setting->value;
    }
    return NULL;
}

const BreitValue *breit_group_get(const BreitGroup *group, BreitGroupKind kind, const char *key)
{
    const BreitKey *row = breit_key_in(kind, key);
    const BreitValue *given = breit_group_find(group, row);
    return given != NULL ? given : breit_value_default(row);
}

gboolean breit_group_is_frozen(const BreitGroup *comparison)
{
    return breit_group_get(comparison, BREIT_GROUP_COMPARISON, KEY_COMPARISON_FROZEN)->number != 0;
}

const char *breit_group_data_file(const BreitGroup *group)
{
    for (guint i = 0; group != NULL && i < group->settings->len; i++) {
        const BreitSetting *setting = breit_group_setting_at(group, i);
        if (setting->key->type == BREIT_KEY_FILE && *setting->value.text != '\0')
            return setting->value.text;
    }
    return NULL;
}

static const char *text_unless_empty(const BreitGroup *group, const char *key)
{
    const char *text = breit_group_get(group, group->kind, key)->text;
    return text != NULL && *text != '\0' ? text : NULL;
}

BreitMeasuredKeys breit_group_data_keys(const BreitGroup *group)
{
    BreitMeasuredKeys keys = {
        .group = group->name,
        .table = text_unless_empty(group, KEY_DATA_TABLE),
        .columns = text_unless_empty(group, KEY_DATA_COLUMNS),
        .rows = text_unless_empty(group, KEY_DATA_ROWS),
        .x = breit_group_get(group, group->kind, KEY_DATA_X)->word,
        .x_unit = breit_group_get(group, group->kind, KEY_DATA_X_UNIT)->word,
    };
    if (group->kind == BREIT_GROUP_HVP) {
        keys.y = breit_group_get(group, group->kind, KEY_HVP_Y)->word;
        keys.y_unit = breit_group_get(group, group->kind, KEY_HVP_Y_UNIT)->word;
    } else {
        keys.y = breit_group_get(group, group->kind, KEY_LINE_Y)->word;
        keys.clip = breit_group_get(group, group->kind, KEY_LINE_CLIP)->number != 0;
    }
    return keys;
}

/* What was read for the old keys stays with the copies that still have them. */
static void renew_data(BreitGroup *group)
{
    g_clear_pointer(&group->data, breit_data_slot_unref);
    if (breit_group_data_file(group) != NULL)
        group->data = breit_data_slot_new();
}

static gboolean describes_data(const BreitKey *key)
{
    return (key->flags & BREIT_KEY_ABOUT_DATA) != 0;
}

static void put_setting(BreitGroup *group, const BreitKey *key, const BreitValue *value)
{
    BreitSetting setting = {key, breit_value_copy(value)};
    setting.value.number += 0.0; /* −0 becomes 0 */

    guint place = 0;
    while (place < group->settings->len && breit_group_setting_at(group, place)->key < key)
        place++;

    if (place < group->settings->len && breit_group_setting_at(group, place)->key == key) {
        breit_value_clear(&breit_group_setting_at(group, place)->value);
        *breit_group_setting_at(group, place) = setting;
    } else {
        g_array_insert_val(group->settings, place, setting);
    }
}

void breit_group_put(BreitGroup *group, const BreitKey *key, const BreitValue *value)
{
    put_setting(group, key, value);
    if (describes_data(key))
        renew_data(group);
}

void breit_group_remove(BreitGroup *group, const BreitKey *key)
{
    for (guint i = 0; i < group->settings->len; i++) {
        BreitSetting *setting = breit_group_setting_at(group, i);
        if (setting->key == key) {
            breit_value_clear(&setting->value);
            g_array_remove_index(group->settings, i);
            break;
        }
    }
    if (describes_data(key))
        renew_data(group);
}

static void merge_group(BreitScene *scene, const BreitGroup *source)
{
    gboolean is_new = breit_store_find(scene, source->name) == NULL;
    BreitGroup *group = breit_store_ensure(scene, source->kind, source->head, source->name);
    gboolean data_changed = FALSE;

    for (guint i = 0; i < source->settings->len; i++) {
        const BreitSetting *setting = breit_group_setting_at(source, i);
        put_setting(group, setting->key, &setting->value);
        data_changed |= describes_data(setting->key);
    }

    if (is_new) {
        group->source_line = source->source_line;
        group->data = source->data != NULL ? breit_data_slot_ref(source->data) : NULL;
    } else if (data_changed) {
        renew_data(group);
    }
}

void breit_store_merge(BreitScene *scene, const BreitScene *source, unsigned kinds)
{
    for (guint i = 0; i < source->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(source, i);
        if (group->kind != BREIT_GROUP_COMPARISON && (kinds & 1U << group->kind) != 0)
            merge_group(scene, group);
    }
}

BreitScene *breit_store_layer(const BreitScene *scene, const BreitAddress *address)
{
    if (!address->is_change)
        return (BreitScene *)scene;

    const BreitGroup *comparison = breit_store_find(scene, address->comparison.name);
    return comparison != NULL ? comparison->changes : NULL;
}

static gboolean check_channel_type(const BreitAddress *address, const BreitValue *value,
                                   GError **error)
{
    if (address->group.kind != BREIT_GROUP_CHANNEL || !breit_key_is(address->key, KEY_CHANNEL_TYPE))
        return TRUE;

    const char *line = breit_group_kind_pattern(address->group.head);
    const char *const *types = breit_channel_types_for_line(line);
    if (g_strv_contains(types, value->word))
        return TRUE;

    g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                _("A channel of [%s] cannot have the type “%s”. Use %s or %s."), line, value->word,
                types[0], types[1]);
    return FALSE;
}

gboolean breit_store_put(BreitScene *scene, const BreitAddress *address, const BreitValue *value,
                         GError **error)
{
    if (!check_channel_type(address, value, error))
        return FALSE;

    /* Every scene is of this format, whether or not it says so. */
    if (address->key == breit_key_in(BREIT_GROUP_SCENE, KEY_SCENE_FORMAT))
        return TRUE;

    if (address->is_change && breit_store_open(scene, &address->comparison, error) == NULL)
        return FALSE;

    BreitGroup *group = breit_store_open(breit_store_layer(scene, address), &address->group, error);
    if (group != NULL)
        breit_group_put(group, address->key, value);
    return group != NULL;
}

gboolean breit_store_put_text(BreitScene *scene, const BreitAddress *address, const char *text,
                              const char *folder, GError **error)
{
    g_auto(BreitValue) value = {0};
    if (breit_value_parse(&value, address->key, text, folder, error) &&
        breit_store_put(scene, address, &value, error))
        return TRUE;

    g_autofree char *path = breit_address_to_path(address);
    g_prefix_error(error, "%s: ", path);
    return FALSE;
}
