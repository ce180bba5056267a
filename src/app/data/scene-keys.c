#include "app/data/scene-keys.h"

#include "formats/energy.h"
#include "scene/data/meaning.h"
#include "scene/key-names.h"

#include <math.h>

static const char *get_key(const BreitScene *scene, const char *group, const char *key)
{
    g_autofree char *path = g_strjoin(".", group, key, NULL);
    return breit_scene_get_string(scene, path);
}

static gboolean set_key(BreitScene *scene, const char *group, const char *key, const char *text,
                        GError **error)
{
    g_autofree char *path = g_strjoin(".", group, key, NULL);
    if (!text)
        breit_scene_unset(scene, path);
    return !text || breit_scene_set_text(scene, path, text, error);
}

BreitMeasuredKeys breit_scene_recall_data_keys(const BreitScene *scene, const char *group,
                                               const char *path)
{
    BreitMeasuredKeys keys = {.group = group};
    gboolean spectrum = breit_measured_keys_want_spectrum(&keys);
    const char *known = get_key(scene, group, spectrum ? "spectrum" : "data");
    g_autofree char *known_name = known ? g_path_get_basename(known) : NULL;
    g_autofree char *name = g_path_get_basename(path);
    if (g_strcmp0(known_name, name) != 0)
        return keys;

    keys.table = get_key(scene, group, "table");
    keys.x = get_key(scene, group, "x");
    keys.x_unit = get_key(scene, group, "x-unit");
    keys.y = spectrum ? NULL : get_key(scene, group, "y");
    keys.y_unit = spectrum ? NULL : get_key(scene, group, "y-unit");
    return keys;
}

static gboolean show_view(BreitScene *scene, const char *view, GError **error)
{
    breit_scene_unset(scene, KEY_VIEW_PLOTS);
    return breit_scene_set_text(scene, KEY_VIEW_NAME, view, error);
}

gboolean breit_scene_use_data(BreitScene *scene, const char *path, const BreitMeasuredKeys *keys,
                              double mass, GError **error)
{
    const char *group = keys->group;
    gboolean spectrum = breit_measured_keys_want_spectrum(keys);
    if (!set_key(scene, group, spectrum ? "spectrum" : "data", path, error) ||
        !set_key(scene, group, "table", keys->table, error) ||
        !set_key(scene, group, "x", keys->x, error) ||
        !set_key(scene, group, "x-unit", keys->x_unit, error))
        return FALSE;
    if (!spectrum)
        return set_key(scene, group, "y", keys->y, error) &&
               set_key(scene, group, "y-unit", keys->y_unit, error) &&
               show_view(scene, "hadrons", error);

    BreitNumberText rounded = breit_energy_display((BreitEnergy){mass, FALSE}, 4);
    return (isnan(mass) || set_key(scene, group, "mass", rounded.text, error)) &&
           breit_scene_set_text(scene, KEY_VIEW_LINE, group, error) &&
           show_view(scene, "resonance", error);
}
