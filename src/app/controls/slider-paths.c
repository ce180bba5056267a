#include "app/controls/slider-paths.h"

#include "app/controls/setting.h"

#include <glib/gi18n.h>

static void add_group(GStrvBuilder *paths, const BreitScene *scene, BreitGroupKind kind,
                      const char *group)
{
    const BreitKey *key;

    for (guint i = 0; (key = breit_key_at(kind, i)); i++) {
        g_autofree char *path = g_strconcat(group, ".", key->name, NULL);
        if (key->slider.label && breit_setting_applies(scene, path) &&
            !breit_setting_why_fixed(scene, path))
            g_strv_builder_add(paths, path);
    }
}

GStrv breit_list_slider_paths(const BreitScene *scene)
{
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();

    for (BreitGroupKind kind = BREIT_GROUP_BOSON; kind <= BREIT_GROUP_GOLDSTONE; kind++) {
        const char *line = breit_group_kind_pattern(kind);
        if (!breit_scene_has_group(scene, line))
            continue;
        add_group(paths, scene, kind, line);

        g_auto(GStrv) names = breit_scene_list_names(scene, line);
        for (char **name = names; *name; name++) {
            g_autofree char *channel = g_strconcat(line, ".", *name, NULL);
            add_group(paths, scene, BREIT_GROUP_CHANNEL, channel);
        }
    }
    for (BreitGroupKind kind = BREIT_GROUP_LOOP; kind <= BREIT_GROUP_BOUNDS; kind++)
        add_group(paths, scene, kind, breit_group_kind_pattern(kind));
    return g_strv_builder_end(paths);
}

char *breit_describe_slider_path(const char *path)
{
    const BreitKey *key = breit_key_for_path(path, NULL);

    g_return_val_if_fail(key && key->slider.label, g_strdup(path));
    return g_strdup_printf("%s (%.*s)", _(key->slider.label), (int)(strrchr(path, '.') - path),
                           path);
}
