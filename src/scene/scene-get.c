#include "scene/scene.h"

#include <math.h>

#include "scene/comparisons.h"
#include "scene/defaults.h"
#include "scene/list.h"

/* A key as the scene, or one of its comparisons, has it. */
typedef struct {
    const BreitKey *key;
    BreitValue value; /* its text is borrowed from the scene */
    double line_mass; /* NAN unless the key may count in it */
} Reading;

static gboolean parse_known_path(BreitAddress *address, const char *path)
{
    g_autoptr(GError) error = NULL;
    if (breit_address_parse(address, path, &error))
        return TRUE;
    g_critical("%s", error->message);
    return FALSE;
}

static Reading read_own(const BreitScene *scene, const BreitAddress *address)
{
    const BreitGroup *group = breit_store_find(scene, address->group.name);
    BreitGroupKind head = address->group.head;
    gboolean of_line = breit_group_kind_is_line(head) && address->key->type == BREIT_KEY_ENERGY;

    return (Reading){
        .key = address->key,
        .value = breit_defaults_value(scene, group, head, address->key),
        .line_mass = of_line ? breit_defaults_line_mass(scene, head) : NAN,
    };
}

static const BreitValue *find_given(const BreitScene *layer, const BreitAddress *address)
{
    return breit_group_find(breit_store_find(layer, address->group.name), address->key);
}

static Reading read_change(const BreitScene *scene, const BreitAddress *address)
{
    const BreitScene *changes = breit_store_layer(scene, address);
    if (changes == NULL)
        return read_own(scene, address);

    const char *name = breit_group_own_name(address->comparison.name);
    g_autoptr(BreitScene) resolved = breit_scene_resolve_comparison(scene, name);
    Reading reading = read_own(resolved, address);

    /* A text has to outlive the resolved scene. */
    if (reading.value.text != NULL) {
        const BreitValue *given = find_given(changes, address);
        given = given != NULL ? given : find_given(scene, address);
        reading.value.text = given != NULL ? given->text : NULL;
    }
    return reading;
}

static Reading read_path(const BreitScene *scene, const char *path)
{
    BreitAddress address;
    if (!parse_known_path(&address, path))
        return (Reading){.value.number = NAN, .line_mass = NAN};
    return address.is_change ? read_change(scene, &address) : read_own(scene, &address);
}

gboolean breit_scene_is_set(const BreitScene *scene, const char *path)
{
    BreitAddress address;
    return parse_known_path(&address, path) &&
           find_given(breit_store_layer(scene, &address), &address) != NULL;
}

char *breit_scene_get_text(const BreitScene *scene, const char *path)
{
    Reading reading = read_path(scene, path);
    return breit_value_to_text(&reading.value, reading.key);
}

double breit_scene_get_number(const BreitScene *scene, const char *path)
{
    Reading reading = read_path(scene, path);
    return reading.value.number * (reading.value.relative ? reading.line_mass : 1);
}

double breit_scene_get_relative(const BreitScene *scene, const char *path)
{
    Reading reading = read_path(scene, path);
    if (reading.value.relative || reading.value.number == 0)
        return reading.value.number;
    return reading.value.number / reading.line_mass;
}

gboolean breit_scene_get_flag(const BreitScene *scene, const char *path)
{
    return read_path(scene, path).value.number == 1;
}

const char *breit_scene_get_string(const BreitScene *scene, const char *path)
{
    Reading reading = read_path(scene, path);
    if (reading.value.text == NULL)
        return reading.value.word;

    gboolean no_file = reading.key->type == BREIT_KEY_FILE && *reading.value.text == '\0';
    return no_file ? NULL : reading.value.text;
}

gboolean breit_scene_is(const BreitScene *scene, const char *path, const char *word)
{
    return g_strcmp0(breit_scene_get_string(scene, path), word) == 0;
}

GStrv breit_scene_get_list(const BreitScene *scene, const char *path)
{
    return breit_list_split(breit_scene_get_string(scene, path));
}

gboolean breit_scene_is_relative(const BreitScene *scene, const char *path)
{
    return read_path(scene, path).value.relative;
}

double breit_scene_get_line_mass(const BreitScene *scene, const char *path)
{
    return read_path(scene, path).line_mass;
}
