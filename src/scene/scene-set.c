#include "scene/scene.h"

#include <glib/gi18n.h>

#include "scene/assignment.h"
#include "scene/file/syntax.h"
#include "scene/list.h"
#include "scene/store.h"

gboolean breit_scene_set_text(BreitScene *scene, const char *path, const char *text, GError **error)
{
    g_return_val_if_fail(scene != NULL && path != NULL && text != NULL, FALSE);

    BreitAddress address;
    if (!breit_address_parse(&address, path, error))
        return FALSE;
    if (breit_key_holds_text(address.key))
        return breit_store_put_text(scene, &address, text, NULL, error);

    g_autofree char *typed = g_utf8_make_valid(text, -1);
    g_autofree char *value = breit_syntax_read_value(address.key, typed);
    return breit_store_put_text(scene, &address, value, NULL, error);
}

gboolean breit_scene_assign(BreitScene *scene, const char *assignment, GError **error)
{
    BreitAddress address;
    g_autofree char *value = breit_assignment_parse(assignment, &address, error);
    return value != NULL && breit_store_put_text(scene, &address, value, NULL, error);
}

static gboolean put_number(BreitScene *scene, const char *path, BreitValue value, GError **error)
{
    BreitAddress address;
    if (!breit_address_parse(&address, path, error))
        return FALSE;

    if (!breit_key_is_numeric(address.key)) {
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                    _("%s does not take a number."), path);
        return FALSE;
    }
    if (!breit_value_check(&value, address.key, error)) {
        g_prefix_error(error, "%s: ", path);
        return FALSE;
    }
    return breit_store_put(scene, &address, &value, error);
}

gboolean breit_scene_set_number(BreitScene *scene, const char *path, double number, GError **error)
{
    const BreitKey *key = breit_key_for_path(path, error);
    if (key == NULL)
        return FALSE;

    if ((key->flags & BREIT_KEY_ALLOWS_M) != 0 && breit_scene_is_relative(scene, path)) {
        double mass = breit_scene_get_line_mass(scene, path);
        if (mass > 0)
            return breit_scene_set_relative(scene, path, number / mass, error);
    }
    return breit_scene_set_absolute(scene, path, number, error);
}

gboolean breit_scene_set_absolute(BreitScene *scene, const char *path, double number,
                                  GError **error)
{
    return put_number(scene, path, (BreitValue){.number = number}, error);
}

gboolean breit_scene_set_relative(BreitScene *scene, const char *path, double multiple,
                                  GError **error)
{
    return put_number(scene, path, (BreitValue){.number = multiple, .relative = TRUE}, error);
}

static void set_known_text(BreitScene *scene, const char *path, const char *text)
{
    g_autoptr(GError) error = NULL;
    if (!breit_scene_set_text(scene, path, text, &error))
        g_critical("%s", error->message);
}

void breit_scene_set_flag(BreitScene *scene, const char *path, gboolean flag)
{
    set_known_text(scene, path, flag ? "true" : "false");
}

void breit_scene_set_list(BreitScene *scene, const char *path, const char *const *items)
{
    g_autofree char *text = breit_list_join(items);
    set_known_text(scene, path, text);
}

void breit_scene_unset(BreitScene *scene, const char *path)
{
    BreitAddress address;
    if (!breit_address_parse(&address, path, NULL))
        g_return_if_reached();

    BreitScene *layer = breit_store_layer(scene, &address);
    BreitGroup *group = breit_store_find(layer, address.group.name);
    if (group == NULL)
        return;

    breit_group_remove(group, address.key);
    if (group->settings->len == 0 && group->kind != BREIT_GROUP_COMPARISON)
        g_ptr_array_remove(layer->groups, group);
}
