#include "app/course/trying.h"

#include "figures/plot-settings.h"
#include "scene/setting.h"
#include "scene/slider-range.h"

#include <math.h>

static gboolean can_be_tried(const BreitKey *key)
{
    return breit_key_has_slider(key) || key->type == BREIT_KEY_CHOICE ||
           key->type == BREIT_KEY_WHOLE;
}

static gboolean is_within_reach(const BreitScene *opened, const BreitScene *scene, const char *path)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    gboolean is_of_channel = (key->groups & 1U << BREIT_GROUP_CHANNEL) != 0;

    if (is_of_channel && !breit_scene_has_group(opened, breit_path_group(path).text))
        return FALSE;
    if (!breit_key_has_slider(key))
        return TRUE;

    BreitSlider slider = breit_scene_get_slider(opened, path);
    double value = breit_setting_get_number(scene, path);
    if (slider.logarithmic)
        value = value == 0 ? slider.from : fabs(value);
    return value >= slider.from && value <= slider.to;
}

static void copy_viewports(BreitScene *target, const BreitScene *source, const BreitScene *naming)
{
    g_auto(GStrv) plots = breit_scene_list_names(naming, "plot");

    for (char **plot = plots; *plot; plot++) {
        g_auto(BreitViewport) viewport = {0};
        breit_scene_get_viewport(source, *plot, &viewport);
        breit_scene_set_viewport(target, *plot, &viewport);
    }
}

/* `opened` with all of `scene` that counts as trying. */
static BreitScene *replay(const BreitScene *opened, const BreitScene *scene)
{
    BreitScene *tried = breit_scene_copy(opened);
    g_auto(GStrv) paths = breit_scene_list_settings(scene, can_be_tried);

    for (char **path = paths; *path; path++) {
        g_autofree char *text = breit_scene_get_text(scene, *path);
        if (breit_scene_is_set(scene, *path) && is_within_reach(opened, scene, *path))
            breit_scene_set_text(tried, *path, text, NULL);
    }
    copy_viewports(tried, scene, scene);
    copy_viewports(tried, scene, opened);
    return tried;
}

gboolean breit_document_holds_work(BreitDocument *document)
{
    if (!breit_document_is_modified(document))
        return FALSE;

    const BreitScene *scene = breit_document_get_scene(document);
    g_autoptr(BreitScene) tried = replay(breit_document_get_baseline(document), scene);
    return !breit_scene_equal_in(tried, scene, ~(1U << BREIT_GROUP_VIEW));
}
