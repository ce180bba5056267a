/* Private to src/scene: what a group's name or a key's path points at. */
#pragma once

#include "scene/keys.h"

#define BREIT_MAX_NAME_BYTES 200

typedef struct {
    BreitGroupKind kind;
    BreitGroupKind head; /* the same as `kind`, but for a channel its line's kind */
    char name[BREIT_MAX_NAME_BYTES + sizeof "goldstone."]; /* "boson.dark" */
} BreitGroupName;

typedef struct {
    gboolean is_change;        /* `group` lies among the changes of `comparison` */
    BreitGroupName comparison; /* set only then */
    BreitGroupName group;
    const BreitKey *key;
} BreitAddress;

/* `text` is what stands between the brackets. */
gboolean breit_group_name_parse(BreitGroupName *group, const char *text, GError **error);

/* A key as it is typed under the heading of `group`; "boson.n" under a comparison's. */
gboolean breit_address_in_group(BreitAddress *address, const BreitGroupName *group, const char *key,
                                GError **error);

gboolean breit_address_parse(BreitAddress *address, const char *path, GError **error);

/* The path in its plain spelling. The caller frees it. */
char *breit_address_to_path(const BreitAddress *address);

/* The NAME in "boson.NAME", "plot.NAME" or "compare.NAME"; NULL for other groups. */
const char *breit_group_own_name(const char *group);
