#include "scene/needs.h"

#include <glib/gi18n.h>

#include "scene/comparisons.h"
#include "scene/defaults.h"
#include "scene/key-names.h"

/* Where a key stands. Its groups are NULL if the scene lacks them, or the key is no line's. */
typedef struct {
    const BreitScene *scene;
    BreitGroupKind head;
    const BreitGroup *line, *channel;
} Place;

static gboolean is_modelled(const Place *place)
{
    return breit_group_data_file(place->line) == NULL;
}

static gboolean has_scalars(const Place *place)
{
    const char *type = breit_group_get(place->channel, BREIT_GROUP_CHANNEL, KEY_CHANNEL_TYPE)->word;
    return g_strcmp0(type, "scalars") == 0;
}

static gboolean has_couplings(const Place *place)
{
    return breit_group_get(place->line, place->head, KEY_LINE_WIDTH)->word != NULL;
}

static gboolean has_vector(const Place *place)
{
    return breit_defaults_boson_spin(place->scene, BREIT_GROUP_BOSON) == 1;
}

static const struct {
    BreitKeyNeeds need;
    gboolean wanted;
    gboolean (*test)(const Place *place);
    const char *otherwise;
} conditions[] = {
    {BREIT_NEEDS_MODEL, TRUE, is_modelled, N_("The measured spectrum takes its place.")},
    {BREIT_NEEDS_FERMIONS, FALSE, has_scalars, N_("Only a decay into fermions has one.")},
    {BREIT_NEEDS_SCALARS, TRUE, has_scalars, N_("Only a decay into two scalars has one.")},
    {BREIT_NEEDS_GIVEN_WIDTH, FALSE, has_couplings, N_("It follows from the decay couplings.")},
    {BREIT_NEEDS_COUPLINGS, TRUE, has_couplings,
     N_("It counts only where the width follows from the couplings.")},
    {BREIT_NEEDS_VECTOR, TRUE, has_vector, N_("Only a vector boson can be a Z′.")},
};

const char *breit_needs_explain(BreitKeyNeeds needs)
{
    for (gsize i = 0; i < G_N_ELEMENTS(conditions); i++) {
        if ((needs & conditions[i].need) != 0)
            return _(conditions[i].otherwise);
    }
    return NULL;
}

static const char *find_unmet(const BreitScene *scene, const char *path, BreitKeyNeeds asked)
{
    BreitAddress address;
    if (!breit_address_parse(&address, path, NULL))
        return _("The scene has no such setting.");

    g_autoptr(BreitScene) resolved = NULL;
    if (address.is_change && breit_scene_has_group(scene, address.comparison.name))
        scene = resolved =
            breit_scene_resolve_comparison(scene, breit_group_own_name(address.comparison.name));

    Place place = {.scene = scene, .head = address.group.head};
    BreitKeyNeeds needs = address.key->needs, unmet = 0;
    if (breit_group_kind_is_line(place.head))
        place.line = breit_store_find(scene, breit_group_kind_pattern(place.head));
    if (address.group.kind == BREIT_GROUP_CHANNEL) {
        place.channel = breit_store_find(scene, address.group.name);
        needs |= BREIT_NEEDS_MODEL;
        if (place.channel == NULL)
            return _("The scene has no such channel.");
    }
    for (gsize i = 0; i < G_N_ELEMENTS(conditions); i++) {
        if ((needs & asked & conditions[i].need) != 0 &&
            conditions[i].test(&place) != conditions[i].wanted)
            unmet |= conditions[i].need;
    }
    return breit_needs_explain(unmet);
}

const char *breit_scene_why_unused(const BreitScene *scene, const char *path)
{
    return find_unmet(scene, path, ~0U);
}

gboolean breit_scene_key_applies(const BreitScene *scene, const char *path)
{
    return find_unmet(scene, path, ~(unsigned)BREIT_NEEDS_MODEL) == NULL;
}
