#include "scene/advice.h"

#include <glib/gi18n.h>

#include "scene/defaults.h"
#include "scene/key-names.h"
#include "scene/needs.h"
#include "scene/setting.h"
#include "scene/slider-range.h"

G_GNUC_PRINTF(2, 3) static void warn(GStrvBuilder *warnings, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_strv_builder_add(warnings, sentence);
}

static gboolean is_changed(const BreitGroup *group, const char *key)
{
    const BreitKey *row = breit_key_find(group->kind, key);
    const BreitValue *value = breit_group_find(group, row);
    return value != NULL && !breit_value_equal(value, breit_value_default(row));
}

static void warn_about_unused(GStrvBuilder *warnings, const BreitScene *scene,
                              const BreitGroup *group)
{
    for (guint i = 0; i < group->settings->len; i++) {
        const BreitKey *key = breit_group_setting_at(group, i)->key;
        BreitPath path = breit_path_join(group->name, key->name);

        /* The width chooses the couplings itself, and a symmetry factor is kept for their return.
         */
        if (breit_key_is(key, KEY_LINE_WIDTH) || breit_key_is(key, KEY_CHANNEL_SYMMETRY))
            continue;
        if (key->needs != 0 && is_changed(group, key->name) &&
            !breit_scene_key_applies(scene, path.text))
            /* Translators: a setting, and a sentence with the reason. */
            warn(warnings, _("%s has no effect. %s"), path.text,
                 breit_scene_why_unused(scene, path.text));
    }
}

static void warn_about_line(GStrvBuilder *warnings, const BreitScene *scene, const BreitGroup *line)
{
    if (line->kind == BREIT_GROUP_GOLDSTONE &&
        breit_defaults_boson_spin(scene, BREIT_GROUP_BOSON) == 0)
        warn(warnings, _("[goldstone] has no effect on the loop of a spin-0 boson."));

    if (breit_group_get(line, line->kind, KEY_LINE_WIDTH)->word == NULL ||
        breit_group_data_file(line) != NULL)
        return;
    for (guint i = 0; i < scene->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(scene, i);
        if (group->kind == BREIT_GROUP_CHANNEL && group->head == line->kind &&
            (is_changed(group, KEY_CHANNEL_G) || is_changed(group, KEY_CHANNEL_G5)))
            return;
    }
    warn(warnings,
         _("[%s] is narrow: its width follows the couplings, and no channel has a g or g5."),
         line->name);
}

static void warn_about_axis(GStrvBuilder *warnings, const BreitGroup *plot, const char *min,
                            const char *max)
{
    if (breit_group_get(plot, plot->kind, min)->number >=
        breit_group_get(plot, plot->kind, max)->number)
        warn(warnings, _("In [%s], %s is not below %s, so both have no effect."), plot->name, min,
             max);
}

static void warn_about_sliders(GStrvBuilder *warnings, const BreitScene *scene)
{
    g_auto(GStrv) sliders = breit_scene_get_list(scene, KEY_VIEW_SLIDERS);

    for (guint i = 0; sliders[i] != NULL; i++) {
        g_autoptr(GError) error = NULL;
        const BreitKey *key = breit_key_for_path(sliders[i], &error);
        if (key == NULL)
            warn(warnings, "view.sliders: %s", error->message);
        else if (!breit_key_suits_slide(key))
            warn(warnings, _("view.sliders names %s, which has no slider."), sliders[i]);
    }

    g_auto(GStrv) ranges = breit_scene_get_list(scene, KEY_VIEW_SLIDER_RANGES);
    for (guint i = 0; ranges[i] != NULL; i++) {
        g_autoptr(GError) error = NULL;
        if (!breit_scene_check_slider_range(scene, ranges[i], &error))
            warn(warnings, "%s: %s", KEY_VIEW_SLIDER_RANGES, error->message);
    }
}

static void warn_about_missing_file(GStrvBuilder *warnings, const BreitGroup *group)
{
    const char *path = breit_group_data_file(group);
    if (path == NULL || g_file_test(path, G_FILE_TEST_EXISTS))
        return;

    g_autofree char *shown = g_filename_display_name(path);
    warn(warnings, _("The data file of [%s] is missing: %s"), group->name, shown);
}

static void warn_about_group(GStrvBuilder *warnings, const BreitScene *scene,
                             const BreitGroup *group)
{
    warn_about_missing_file(warnings, group);
    for (guint i = 0; group->changes != NULL && i < group->changes->groups->len; i++)
        warn_about_missing_file(warnings, breit_store_group_at(group->changes, i));

    warn_about_unused(warnings, scene, group);
    if (breit_group_kind_is_line(group->kind)) {
        warn_about_line(warnings, scene, group);
        breit_scene_add_line_notes(scene, group->name, warnings);
    }
    if (group->kind == BREIT_GROUP_VIEW)
        warn_about_sliders(warnings, scene);
    if (group->kind == BREIT_GROUP_PLOT) {
        warn_about_axis(warnings, group, KEY_PLOT_X_MIN, KEY_PLOT_X_MAX);
        warn_about_axis(warnings, group, KEY_PLOT_Y_MIN, KEY_PLOT_Y_MAX);
    }
}

GStrv breit_scene_list_warnings(const BreitScene *scene)
{
    g_autoptr(GStrvBuilder) warnings = g_strv_builder_new();

    for (guint i = 0; i < scene->groups->len; i++)
        warn_about_group(warnings, scene, breit_store_group_at(scene, i));
    return g_strv_builder_end(warnings);
}
