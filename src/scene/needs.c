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

static gboolean has_shape(const Place *place, const char *shape)
{
    if (place->head == BREIT_GROUP_FERMION)
        return g_str_equal(shape, "running");
    return g_str_equal(breit_group_get(place->line, place->head, KEY_LINE_SHAPE)->word, shape);
}

static gboolean is_running(const Place *place)
{
    return has_shape(place, "running");
}

static gboolean follows_vertex(const Place *place)
{
    return is_running(place) || has_shape(place, "dispersive");
}

static gboolean has_barrier_wave(const Place *place)
{
    const BreitKey *r = breit_key_in(BREIT_GROUP_CHANNEL, KEY_CHANNEL_R);
    double power = breit_defaults_value(place->scene, place->channel, place->head, r).number;
    return power == 3 || power == 5;
}

static gboolean has_own_difference(const Place *place)
{
    return breit_scene_is(place->scene, KEY_BOUNDS_MEASUREMENT, "own");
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
    {BREIT_NEEDS_OWN_DIFFERENCE, TRUE, has_own_difference,
     N_("It counts only where the measurement is your own.")},
    {BREIT_NEEDS_RUNNING, TRUE, is_running, N_("Only the running width has this choice.")},
    {BREIT_NEEDS_BARRIER_WAVE, TRUE, has_barrier_wave,
     N_("Only the threshold powers r = 3 and 5 have a barrier.")},
    {BREIT_NEEDS_VERTEX, TRUE, follows_vertex,
     N_("This line shape takes only thresholds and fractions from the decays.")},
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
    if (address.is_change && breit_scene_has_group(scene, address.comparison.name)) {
        resolved =
            breit_scene_resolve_comparison(scene, breit_group_own_name(address.comparison.name));
        scene = resolved;
    }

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
    return find_unmet(scene, path, ~(unsigned)(BREIT_NEEDS_MODEL | BREIT_NEEDS_VERTEX)) == NULL;
}
