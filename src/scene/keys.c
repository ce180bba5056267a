#include "scene/keys.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/number-write.h"
#include "scene/key-names.h"
#include "scene/key-table.h"

/* The keys of each kind of group. Every read of a scene looks one up. */
static const GPtrArray *keys_of(BreitGroupKind kind)
{
    static GPtrArray *lists[BREIT_N_GROUP_KINDS];

    if (g_once_init_enter(&lists[kind])) {
        GPtrArray *keys = g_ptr_array_new();
        for (gsize i = 0; i < breit_key_table_length; i++) {
            if ((breit_key_table[i].groups & 1U << kind) != 0)
                g_ptr_array_add(keys, (gpointer)&breit_key_table[i]);
        }
        g_once_init_leave(&lists[kind], keys);
    }
    return lists[kind];
}

const BreitKey *breit_key_at(BreitGroupKind kind, guint index)
{
    const GPtrArray *keys = keys_of(kind);
    return index < keys->len ? keys->pdata[index] : NULL;
}

const BreitKey *breit_key_find(BreitGroupKind kind, const char *name)
{
    const GPtrArray *keys = keys_of(kind);
    char initial = g_ascii_tolower(*name);

    for (guint i = 0; i < keys->len; i++) {
        const BreitKey *key = keys->pdata[i];
        if (*key->name == initial && g_ascii_strcasecmp(key->name, name) == 0)
            return key;
    }
    return NULL;
}

const char *breit_path_key(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot != NULL ? dot + 1 : path;
}

const BreitKey *breit_key_in(BreitGroupKind kind, const char *constant)
{
    return breit_key_find(kind, breit_path_key(constant));
}

BreitPath breit_group_join(const char *head, const char *name)
{
    BreitPath path;
    g_strlcpy(path.text, head, sizeof path.text);
    g_strlcat(path.text, ".", sizeof path.text);
    g_strlcat(path.text, name, sizeof path.text);
    return path;
}

BreitPath breit_path_join(const char *group, const char *key)
{
    return breit_group_join(group, breit_path_key(key));
}

BreitPath breit_path_group(const char *path)
{
    BreitPath group;
    gsize with_dot = MAX(breit_path_key(path) - path, 1);
    g_strlcpy(group.text, path, MIN(with_dot, sizeof group.text));
    return group;
}

gboolean breit_key_is(const BreitKey *key, const char *constant)
{
    return g_str_equal(key->name, breit_path_key(constant));
}

gboolean breit_key_is_numeric(const BreitKey *key)
{
    return key->type == BREIT_KEY_NUMBER || key->type == BREIT_KEY_WHOLE ||
           key->type == BREIT_KEY_ENERGY;
}

gboolean breit_key_holds_text(const BreitKey *key)
{
    return key->type == BREIT_KEY_TEXT || key->type == BREIT_KEY_LIST ||
           key->type == BREIT_KEY_FILE;
}

gboolean breit_key_has_slider(const BreitKey *key)
{
    return key->slider.step > 0;
}

const char *breit_key_label(const BreitKey *key)
{
    return key->label != NULL ? _(key->label) : key->name;
}

const char *breit_key_value_label(const BreitKey *key, const char *value)
{
    for (guint i = 0; key->choice_labels != NULL && key->choice_labels[i] != NULL; i++) {
        if (key->choices != NULL ? g_ascii_strcasecmp(key->choices[i], value) == 0
                                 : g_ascii_strtod(value, NULL) == key->min + i)
            return _(key->choice_labels[i]);
    }
    return value;
}

const char *breit_line_label(const char *line)
{
    return breit_key_value_label(breit_key_in(BREIT_GROUP_VIEW, KEY_VIEW_LINE), line);
}

const char *const *breit_channel_types_for_line(const char *line)
{
    static const char *const of_boson[] = {"scalars", "fermions", NULL};
    static const char *const of_fermion[] = {"fermion-scalar", "fermion-vector", NULL};
    return g_ascii_strcasecmp(line, "fermion") == 0 ? of_fermion : of_boson;
}

gboolean breit_group_kind_is_line(BreitGroupKind kind)
{
    return kind == BREIT_GROUP_BOSON || kind == BREIT_GROUP_FERMION ||
           kind == BREIT_GROUP_GOLDSTONE;
}

const char *breit_group_kind_pattern(BreitGroupKind kind)
{
    static const char *const patterns[BREIT_N_GROUP_KINDS] = {
        [BREIT_GROUP_SCENE] = "scene",
        [BREIT_GROUP_BOSON] = "boson",
        [BREIT_GROUP_FERMION] = "fermion",
        [BREIT_GROUP_GOLDSTONE] = "goldstone",
        [BREIT_GROUP_CHANNEL] = "LINE.NAME",
        [BREIT_GROUP_LOOP] = "loop",
        [BREIT_GROUP_HVP] = "hvp",
        [BREIT_GROUP_BOUNDS] = "bounds",
        [BREIT_GROUP_PI0GAMMA] = "pi0gamma",
        [BREIT_GROUP_VIEW] = "view",
        [BREIT_GROUP_PLOT] = "plot.NAME",
        [BREIT_GROUP_STYLE] = "style",
        [BREIT_GROUP_COMPARISON] = "compare.NAME",
        [BREIT_GROUP_CURVE] = "curve.NAME",
        [BREIT_GROUP_ANNOTATION] = "annotation.NAME",
        [BREIT_GROUP_OVERLAY] = "overlay.NAME",
        [BREIT_GROUP_OBSERVABLE] = "observable",
    };
    return patterns[kind];
}

/* Large and small powers of ten read better as 1e7 than written out. */
static BreitNumberText limit_text(double limit)
{
    BreitNumberText number = breit_number_exact(limit);
    double exponent = log10(fabs(limit));

    if (isfinite(exponent) && fabs(exponent) > 4 && fabs(exponent - round(exponent)) < 1e-12)
        g_snprintf(number.text, sizeof number.text, "%de%d", limit < 0 ? -1 : 1,
                   (int)lround(exponent));
    return number;
}

static char *describe_range(const BreitKey *key)
{
    BreitNumberText min = limit_text(key->min);
    if (key->min == key->max)
        return g_strdup(min.text);
    if (isinf(key->max))
        return g_strdup_printf(_("%s or more"), min.text);

    BreitNumberText max = limit_text(key->max);
    if (key->type == BREIT_KEY_WHOLE)
        return g_strdup_printf(_("%s to %s, whole"), min.text, max.text);
    if (key->type == BREIT_KEY_NUMBER)
        return g_strdup_printf(_("%s to %s"), min.text, max.text);
    if ((key->flags & BREIT_KEY_RANGE_IN_M) != 0)
        return g_strdup_printf(_("%s M to %s M"), min.text, max.text);
    return g_strdup_printf(_("%s to %s GeV"), min.text, max.text);
}

static char *describe_number(const BreitKey *key)
{
    g_autofree char *range = describe_range(key);
    GString *text = g_string_new((key->flags & BREIT_KEY_ZERO_TOO) != 0 ? "0, " : "");

    g_string_append(text, range);
    for (const char *const *word = key->choices; word != NULL && *word != NULL; word++)
        g_string_append_printf(text, ", %s", *word);
    return g_string_free(text, FALSE);
}

char *breit_key_describe_values(const BreitKey *key)
{
    switch (key->type) {
    case BREIT_KEY_CHOICE:
        return g_strjoinv(", ", (GStrv)key->choices);
    case BREIT_KEY_FLAG:
        return g_strdup("true, false");
    case BREIT_KEY_TEXT:
        return g_strdup(_("text"));
    case BREIT_KEY_LIST:
        return g_strdup(_("names with commas between"));
    case BREIT_KEY_FILE:
        return g_strdup(_("a file name"));
    default:
        return describe_number(key);
    }
}
