#include "scene/variable.h"

#include <float.h>
#include <glib/gi18n.h>
#include <math.h>

#include "formats/number-write.h"
#include "formats/text.h"
#include "scene/setting.h"

BreitVariable breit_variable_of(const char *first, const char *second, gboolean relative)
{
    const char *paths[] = {first, second, NULL};
    return (BreitVariable){g_strdupv((GStrv)paths), breit_key_for_path(first, NULL), relative};
}

void breit_variable_clear(BreitVariable *variable)
{
    g_strfreev(variable->paths);
    *variable = (BreitVariable){0};
}

static gboolean refuse(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
static gboolean refuse(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(
        error, g_error_new_valist(BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE, format, arguments));
    va_end(arguments);
    return FALSE;
}

/* Takes "/M" off the end of `path`. */
static gboolean strip_unit(char *path)
{
    char *slash = strrchr(path, '/');
    if (slash == NULL || g_ascii_strcasecmp(breit_text_strip(slash + 1), "M") != 0)
        return FALSE;
    *slash = '\0';
    g_strchomp(path);
    return TRUE;
}

gboolean breit_variable_parse(BreitVariable *variable, const char *const *items, GError **error)
{
    if (items[1] == NULL && g_ascii_strcasecmp(items[0], "s") == 0)
        return TRUE;

    variable->paths = g_strdupv((GStrv)items);
    for (char **path = variable->paths; *path != NULL; path++) {
        gboolean relative = strip_unit(*path);
        const BreitKey *key = breit_key_for_path(*path, error);
        if (key == NULL)
            return FALSE;
        if (!breit_key_is_numeric(key))
            return refuse(error, _("%s is not a number, and cannot be varied."), *path);
        if (relative && (key->flags & BREIT_KEY_ALLOWS_M) == 0)
            return refuse(error, _("%s cannot be a multiple of M. Leave out the /M."), *path);

        if (variable->key == NULL) {
            variable->key = key;
            variable->relative = relative;
        } else if (key->type != variable->key->type || relative != variable->relative) {
            return refuse(error,
                          _("%s and %s count in different units, so they cannot move together."),
                          items[0], items[path - variable->paths]);
        }
    }
    return TRUE;
}

gboolean breit_variable_check(const BreitVariable *variable, const BreitScene *scene,
                              GError **error)
{
    for (char **path = variable->paths; path != NULL && *path != NULL; path++) {
        gboolean of_comparison = g_ascii_strncasecmp(*path, "compare.", sizeof "compare") == 0;
        unsigned groups = breit_key_for_path(*path, NULL)->groups;
        BreitPath group = breit_path_group(*path);
        if (of_comparison || (groups & BREIT_PHYSICS_GROUPS) == 0)
            return refuse(error, _("No quantity depends on %s."), *path);
        if (groups == 1U << BREIT_GROUP_CHANNEL && !breit_scene_has_group(scene, group.text))
            return refuse(error,
                          _("The scene has no decay channel “%s”. Choose another setting to vary."),
                          strchr(group.text, '.') + 1);
    }

    g_autoptr(BreitScene) trial = breit_scene_copy(scene);
    breit_variable_forget(variable, trial);
    return breit_scene_validate(trial, error);
}

gboolean breit_variable_has(const BreitVariable *variable, const char *path)
{
    for (char **own = variable->paths; own != NULL && *own != NULL; own++) {
        if (g_ascii_strcasecmp(*own, path) == 0)
            return TRUE;
    }
    return FALSE;
}

gboolean breit_variables_overlap(const BreitVariable *a, const BreitVariable *b)
{
    for (char **path = a->paths; path != NULL && *path != NULL; path++) {
        if (breit_variable_has(b, *path))
            return TRUE;
    }
    return a->paths == NULL && b->paths == NULL;
}

double breit_variable_get(const BreitVariable *variable, const BreitScene *scene)
{
    if (variable->key == NULL)
        return NAN;

    const char *path = variable->paths[0];
    double given = variable->relative ? breit_scene_get_relative(scene, path)
                                      : breit_scene_get_number(scene, path);
    if (!isnan(given) || !variable->key->slider.in_m)
        return given;

    /* A width that follows the couplings. */
    return breit_setting_get_number(scene, path) *
           (variable->relative ? 1 : breit_scene_get_line_mass(scene, path));
}

gboolean breit_variable_set(const BreitVariable *variable, BreitScene *scene, double value,
                            GError **error)
{
    for (char **path = variable->paths; path != NULL && *path != NULL; path++) {
        if (!(variable->relative ? breit_scene_set_relative
                                 : breit_scene_set_absolute)(scene, *path, value, error))
            return FALSE;
    }
    return TRUE;
}

void breit_variable_forget(const BreitVariable *variable, BreitScene *scene)
{
    for (char **path = variable->paths; path != NULL && *path != NULL; path++) {
        const BreitKey *key = breit_key_for_path(*path, NULL);
        breit_scene_set_absolute(scene, *path, CLAMP(1, key->min, key->max), NULL);
    }
}

static double tidy(double value, double rounding)
{
    double short_value = breit_number_round(value, 11);

    if (fabs(value) <= rounding)
        return 0;
    return fabs(short_value - value) <= rounding ? short_value : value;
}

double breit_steps_value(const BreitSteps *steps, guint index)
{
    double from = steps->from;
    double to = steps->to;
    if (index == 0 || index + 1 == steps->count)
        return index == 0 ? from : to;

    double last = steps->count - 1;
    double behind = index / last;
    double ahead = (last - index) / last;
    if (!steps->logarithmic)
        return tidy(from * ahead + to * behind,
                    2 * DBL_EPSILON * (fabs(from) * ahead + fabs(to) * behind));

    double log_from = log(fabs(from));
    double log_to = log(fabs(to));
    double size = exp(log_from * ahead + log_to * behind);
    return copysign(tidy(size, 2 * DBL_EPSILON * (1 + fabs(log_from) + fabs(log_to)) * size), from);
}
