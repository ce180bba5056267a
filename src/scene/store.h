/* Private to src/scene: how a scene holds its groups and their settings. Both are kept in the
 * order in which they are saved, so that equal scenes match element by element. */
#pragma once

#include "scene/address.h"
#include "scene/data/data-slot.h"
#include "scene/scene.h"
#include "scene/value.h"

typedef struct {
    const BreitKey *key;
    BreitValue value;
} BreitSetting;

typedef struct {
    BreitGroupKind kind;
    BreitGroupKind head; /* as in BreitGroupName */
    char *name;
    GArray *settings;    /* BreitSetting */
    BreitScene *changes; /* a comparison's; NULL for other groups */
    BreitDataSlot *data; /* for the file that the group names, or NULL */
    guint source_line;   /* for messages; 0 if the group is not from a file */
} BreitGroup;

struct BreitScene {
    GPtrArray *groups; /* BreitGroup */
};

static inline BreitGroup *breit_store_group_at(const BreitScene *scene, guint index)
{
    return g_ptr_array_index(scene->groups, index);
}

static inline BreitSetting *breit_group_setting_at(const BreitGroup *group, guint index)
{
    return &g_array_index(group->settings, BreitSetting, index);
}

/* NULL if the scene has no such group, or is itself NULL. */
BreitGroup *breit_store_find(const BreitScene *scene, const char *name);

/* Finds the group, or adds it in its place. It does not look at the limits. */
BreitGroup *breit_store_ensure(BreitScene *scene, BreitGroupKind kind, BreitGroupKind head,
                               const char *name);

/* The same, but refuses one channel or comparison too many. */
BreitGroup *breit_store_open(BreitScene *scene, const BreitGroupName *name, GError **error);

guint breit_store_count(const BreitScene *scene, BreitGroupKind kind, BreitGroupKind head);

/* Lays the groups of `source` that are of the given kinds, comparisons apart, over `scene`. */
void breit_store_merge(BreitScene *scene, const BreitScene *source, unsigned kinds);

/* The scene's own groups, or the changes of the address's comparison; NULL if that is missing. */
BreitScene *breit_store_layer(const BreitScene *scene, const BreitAddress *address);

/* Checks that a channel's type suits its line, and stores a copy of the value. */
gboolean breit_store_put(BreitScene *scene, const BreitAddress *address, const BreitValue *value,
                         GError **error);

/* Parses text that has no comment, and stores it. The error names the key. */
gboolean breit_store_put_text(BreitScene *scene, const BreitAddress *address, const char *text,
                              const char *folder, GError **error);

/* The value that is given; NULL if there is none, or `group` is NULL. */
const BreitValue *breit_group_find(const BreitGroup *group, const BreitKey *key);

/* The value of the key with this name, or the key table's default. `group` may be NULL. */
const BreitValue *breit_group_get(const BreitGroup *group, BreitGroupKind kind, const char *key);

void breit_group_put(BreitGroup *group, const BreitKey *key, const BreitValue *value);
void breit_group_remove(BreitGroup *group, const BreitKey *key);

gboolean breit_group_is_frozen(const BreitGroup *comparison);

/* The data file that a line or [hvp] names; NULL if there is none, or `group` is NULL. */
const char *breit_group_data_file(const BreitGroup *group);

/* How that file is to be read. The strings are the group's. */
BreitMeasuredKeys breit_group_data_keys(const BreitGroup *group);
