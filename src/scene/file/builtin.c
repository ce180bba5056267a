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

typedef struct {
    GStrv names;
    GStrv chapters; /* for each name */
} Course;

static void read_course(Course *course)
{
    g_autoptr(GBytes) text = read_resource("course.txt");
    g_auto(GStrv) lines = g_strsplit(g_bytes_get_data(text, NULL), "\n", -1);
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    g_autoptr(GStrvBuilder) chapters = g_strv_builder_new();
    const char *chapter = "";

    for (char **line = lines; *line; line++) {
        if (**line == '[') {
            chapter = g_strdelimit(*line + 1, "]", '\0');
        } else if (**line) {
            g_strv_builder_add(names, *line);
            g_strv_builder_add(chapters, chapter);
        }
    }
    *course = (Course){g_strv_builder_end(names), g_strv_builder_end(chapters)};
}

static const Course *get_course(void)
{
    static Course course;
    static gsize is_read;

    if (g_once_init_enter(&is_read)) {
        read_course(&course);
        g_once_init_leave(&is_read, 1);
    }
    return &course;
}

const char *const *breit_builtin_scene_names(void)
{
    return (const char *const *)get_course()->names;
}

const char *const *breit_builtin_scene_chapters(void)
{
    return (const char *const *)get_course()->chapters;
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
