#include "scene/file/builtin.h"

#include <glib/gi18n.h>

#include "formats/text.h"
#include "scene-resources.h"
#include "scene/file/scene-file.h"
#include "scene/nearest.h"
#include "scene/store.h"

static GBytes *read_resource(const char *file)
{
    g_autofree char *path = g_strconcat("/org/breit/Breit/scenes/", file, NULL);
    return g_resource_lookup_data(breit_scenes_get_resource(), path, G_RESOURCE_LOOKUP_FLAGS_NONE,
                                  NULL);
}

const char *const *breit_builtin_scene_names(void)
{
    static GStrv names;

    if (g_once_init_enter(&names)) {
        g_autoptr(GBytes) course = read_resource("course.txt");
        g_autofree char *lines = g_strstrip(g_strdup(g_bytes_get_data(course, NULL)));
        g_once_init_leave(&names, g_strsplit(lines, "\n", -1));
    }
    return (const char *const *)names;
}

BreitScene *breit_builtin_scene_load(const char *name, const char *const *assignments,
                                     GError **error)
{
    g_autofree char *lower_case = g_ascii_strdown(name, -1);

    if (!g_strv_contains(breit_builtin_scene_names(), lower_case)) {
        g_autofree char *shown = breit_text_excerpt(name);
        g_autofree char *suggestion = breit_suggest_name(name, breit_builtin_scene_names());
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_UNKNOWN_NAME,
                    _("There is no file or built-in scene “%s”. %s"), shown, suggestion);
        return NULL;
    }

    g_autofree char *file = g_strconcat(lower_case, ".breit", NULL);
    g_autoptr(GBytes) text = read_resource(file);
    return breit_scene_parse(g_bytes_get_data(text, NULL), g_bytes_get_size(text), lower_case, NULL,
                             assignments, error);
}

void breit_builtin_scene_translate(BreitScene *scene)
{
    for (guint i = 0; i < scene->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(scene, i);
        for (guint j = 0; j < group->settings->len; j++) {
            BreitSetting *setting = breit_group_setting_at(group, j);
            g_autofree char *original = NULL;
            if ((setting->key->flags & BREIT_KEY_TRANSLATABLE) != 0 && *setting->value.text != 0) {
                original = setting->value.text;
                setting->value.text = g_strdup(_(original));
            }
        }
    }
}
