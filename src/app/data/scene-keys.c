#include "app/data/scene-keys.h"

#include "formats/energy.h"
#include "scene/comparisons.h"
#include "scene/key-names.h"

#include <math.h>
#include <string.h>

/* The names of the keys that a line and hvp have apart. */
typedef struct {
    const char *file, *y;
} OwnKeys;

static OwnKeys own_keys(const char *group)
{
    if (breit_measured_keys_want_spectrum(&(BreitMeasuredKeys){.group = group}))
        return (OwnKeys){KEY_LINE_SPECTRUM, KEY_LINE_Y};
    return (OwnKeys){strchr(KEY_HVP_DATA, '.') + 1, strchr(KEY_HVP_Y, '.') + 1};
}

static gboolean set_key(BreitScene *scene, const char *path, const char *text, GError **error)
{
    if (!text)
        breit_scene_unset(scene, path);
    return !text || breit_scene_set_text(scene, path, text, error);
}

static const char *get_key(const BreitScene *scene, const char *path)
{
    const char *text = breit_scene_get_string(scene, path);
    return text && *text ? text : NULL;
}

const char *breit_scene_get_data_file(const BreitScene *scene, const char *group)
{
    return get_key(scene, PATH_IN(group, own_keys(group).file));
}

BreitMeasuredKeys breit_scene_get_data_keys(const BreitScene *scene, const char *group)
{
    BreitMeasuredKeys keys = {
        .group = group,
        .table = get_key(scene, PATH_IN(group, KEY_DATA_TABLE)),
        .columns = get_key(scene, PATH_IN(group, KEY_DATA_COLUMNS)),
        .rows = get_key(scene, PATH_IN(group, KEY_DATA_ROWS)),
        .x = get_key(scene, PATH_IN(group, KEY_DATA_X)),
        .x_unit = get_key(scene, PATH_IN(group, KEY_DATA_X_UNIT)),
        .y = get_key(scene, PATH_IN(group, own_keys(group).y)),
    };
    if (breit_measured_keys_want_spectrum(&keys))
        keys.clip = breit_scene_get_flag(scene, PATH_IN(group, KEY_LINE_CLIP));
    else
        keys.y_unit = get_key(scene, KEY_HVP_Y_UNIT);
    return keys;
}

BreitMeasuredKeys breit_scene_recall_data_keys(const BreitScene *scene, const char *group,
                                               const char *path)
{
    const char *known = breit_scene_get_data_file(scene, group);
    g_autofree char *known_name = known ? g_path_get_basename(known) : NULL;
    g_autofree char *name = g_path_get_basename(path);
    return g_strcmp0(known_name, name) == 0 ? breit_scene_get_data_keys(scene, group)
                                            : (BreitMeasuredKeys){.group = group};
}

gboolean breit_scene_set_data(BreitScene *scene, const char *path, const BreitMeasuredKeys *keys,
                              GError **error)
{
    const char *group = keys->group;
    return set_key(scene, PATH_IN(group, own_keys(group).file), path, error) &&
           set_key(scene, PATH_IN(group, KEY_DATA_TABLE), keys->table, error) &&
           set_key(scene, PATH_IN(group, KEY_DATA_COLUMNS), keys->columns, error) &&
           set_key(scene, PATH_IN(group, KEY_DATA_ROWS), keys->rows, error) &&
           set_key(scene, PATH_IN(group, KEY_DATA_X), keys->x, error) &&
           set_key(scene, PATH_IN(group, KEY_DATA_X_UNIT), keys->x_unit, error) &&
           set_key(scene, PATH_IN(group, own_keys(group).y), keys->y, error) &&
           (breit_measured_keys_want_spectrum(keys)
                ? set_key(scene, PATH_IN(group, KEY_LINE_CLIP), keys->clip ? "true" : NULL, error)
                : set_key(scene, KEY_HVP_Y_UNIT, keys->y_unit, error));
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
    if (!breit_scene_set_data(scene, path, keys, error))
        return FALSE;
    if (!breit_measured_keys_want_spectrum(keys))
        return show_view(scene, "hadrons", error);

    BreitNumberText rounded = breit_energy_display((BreitEnergy){mass, FALSE}, 4);
    return (isnan(mass) || set_key(scene, PATH_IN(group, KEY_LINE_MASS), rounded.text, error)) &&
           breit_scene_set_text(scene, KEY_VIEW_LINE, group, error) &&
           show_view(scene, "resonance", error);
}

gboolean breit_scene_compare_data(BreitScene *scene, const char *path,
                                  const BreitMeasuredKeys *keys, GError **error)
{
    g_autofree char *label = g_filename_display_basename(path);
    g_autofree char *name = breit_scene_add_comparison(scene, label, error);
    if (!name)
        return FALSE;

    /* An empty text takes back what the scene says about its own file. */
    const char *const settings[][2] = {
        {KEY_HVP_DATA, path},
        {KEY_DATA_TABLE, keys->table ? keys->table : ""},
        {KEY_DATA_COLUMNS, keys->columns ? keys->columns : ""},
        {KEY_DATA_ROWS, keys->rows ? keys->rows : ""},
        {KEY_DATA_X, keys->x},
        {KEY_DATA_X_UNIT, keys->x_unit},
        {KEY_HVP_Y, keys->y},
        {KEY_HVP_Y_UNIT, keys->y_unit},
    };
    g_autofree char *group = g_strconcat("compare.", name, ".hvp", NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(settings); i++) {
        if (!set_key(scene, PATH_IN(group, settings[i][0]), settings[i][1], error))
            return FALSE;
    }
    return show_view(scene, "hadrons", error);
}
