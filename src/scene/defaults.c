#include "scene/defaults.h"

#include "physics/constants.h"
#include "scene/key-names.h"

#define DEFAULT_SQRT_S_MAX 1.8

static const BreitValue *value_in(const BreitScene *scene, BreitGroupKind kind, const char *key)
{
    return breit_group_get(breit_store_find(scene, breit_group_kind_pattern(kind)), kind, key);
}

double breit_defaults_lepton_mass(const BreitScene *scene)
{
    const char *lepton = value_in(scene, BREIT_GROUP_LOOP, KEY_LOOP_LEPTON)->word;
    if (g_str_equal(lepton, "electron"))
        return BREIT_ELECTRON_MASS;
    return g_str_equal(lepton, "tau") ? BREIT_TAU_MASS : BREIT_MUON_MASS;
}

double breit_defaults_line_mass(const BreitScene *scene, BreitGroupKind line)
{
    const BreitGroup *group = breit_store_find(scene, breit_group_kind_pattern(line));
    const BreitValue *mass = breit_group_find(group, breit_key_in(line, KEY_LINE_MASS));

    if (mass != NULL)
        return mass->number;
    if (line == BREIT_GROUP_FERMION)
        return breit_defaults_lepton_mass(scene);
    return value_in(scene, BREIT_GROUP_BOSON, KEY_LINE_MASS)->number;
}

int breit_defaults_boson_spin(const BreitScene *scene, BreitGroupKind line)
{
    return line == BREIT_GROUP_BOSON && value_in(scene, line, KEY_BOSON_SPIN)->number != 0;
}

BreitValue breit_defaults_value(const BreitScene *scene, const BreitGroup *group,
                                BreitGroupKind head, const BreitKey *key)
{
    const BreitValue *given = breit_group_find(group, key);
    if (given != NULL)
        return *given;

    BreitValue value = *breit_value_default(key);
    if (key->fallback != NULL)
        return value;

    gboolean built_in_hvp = head == BREIT_GROUP_HVP && breit_group_data_file(group) == NULL;
    if (breit_key_is(key, KEY_LINE_MASS))
        value.number = breit_defaults_line_mass(scene, head);
    else if (breit_key_is(key, KEY_CHANNEL_R))
        value.number = breit_defaults_boson_spin(scene, head) == 1 ? 3 : 1;
    else if (built_in_hvp && breit_key_is(key, KEY_HVP_SQRT_S_MIN))
        value.number = 2 * BREIT_PION_MASS;
    else if (built_in_hvp && breit_key_is(key, KEY_HVP_SQRT_S_MAX))
        value.number = DEFAULT_SQRT_S_MAX;
    return value;
}
