#include "scene/keys.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/number-write.h"
#include "scene/address.h"
#include "scene/key-table.h"

const BreitKey *breit_key_at(BreitGroupKind kind, guint index)
{
    for (gsize i = 0; i < breit_key_table_length; i++) {
        if ((breit_key_table[i].groups & 1U << kind) != 0 && index-- == 0)
            return &breit_key_table[i];
    }
    return NULL;
}

const BreitKey *breit_key_find(BreitGroupKind kind, const char *name)
{
    for (gsize i = 0; i < breit_key_table_length; i++) {
        const BreitKey *key = &breit_key_table[i];
        if ((key->groups & 1U << kind) != 0 && g_ascii_strcasecmp(key->name, name) == 0)
            return key;
    }
    return NULL;
}

const BreitKey *breit_key_for_path(const char *path, GError **error)
{
    BreitAddress address;
    return breit_address_parse(&address, path, error) ? address.key : NULL;
}

const char *breit_group_kind_pattern(BreitGroupKind kind)
{
    static const char *const patterns[BREIT_N_GROUP_KINDS] = {
        [BREIT_GROUP_SCENE] = "scene",       [BREIT_GROUP_BOSON] = "boson",
        [BREIT_GROUP_FERMION] = "fermion",   [BREIT_GROUP_GOLDSTONE] = "goldstone",
        [BREIT_GROUP_CHANNEL] = "LINE.NAME", [BREIT_GROUP_LOOP] = "loop",
        [BREIT_GROUP_HVP] = "hvp",           [BREIT_GROUP_BOUNDS] = "bounds",
        [BREIT_GROUP_VIEW] = "view",         [BREIT_GROUP_PLOT] = "plot.NAME",
        [BREIT_GROUP_STYLE] = "style",       [BREIT_GROUP_COMPARISON] = "compare.NAME",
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
