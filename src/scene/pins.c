#include "scene/pins.h"

#include "scene/comparisons-private.h"
#include "scene/key-names.h"

char *breit_scene_pin(BreitScene *scene, const char *label, GError **error)
{
    BreitGroup *pin = breit_store_add_comparison(scene, "pin", label, error);
    if (pin == NULL)
        return NULL;

    breit_group_put_text(pin, KEY_COMPARISON_FROZEN, "true");
    breit_store_merge(pin->changes, scene, BREIT_PHYSICS_GROUPS);
    return g_strdup(breit_group_own_name(pin->name));
}
