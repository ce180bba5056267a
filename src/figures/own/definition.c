#include "figures/own/definition.h"

#include "formats/number.h"
#include "scene/key-names.h"
#include "scene/setting.h"

#include <glib/gi18n.h>
#include <math.h>
#include <stdlib.h>

gboolean breit_scene_defines_plot(const BreitScene *scene, const char *name)
{
    return breit_scene_has_group(scene, breit_group_join("plot", name).text) &&
           (breit_scene_is_set(scene, PATH_IN_PLOT(name, KEY_PLOT_X)) ||
            breit_scene_is_set(scene, PATH_IN_PLOT(name, KEY_PLOT_Y)) ||
            breit_scene_is_set(scene, PATH_IN_PLOT(name, KEY_PLOT_Z)));
}

void breit_definition_clear(BreitDefinition *definition)
{
    breit_variable_clear(&definition->x);
    breit_variable_clear(&definition->y);
}

static gboolean refuse(GError **error, const char *cause)
{
    g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE, cause);
    return FALSE;
}

static gboolean read_variable(BreitVariable *variable, const BreitScene *scene, const char *path,
                              GError **error)
{
    g_auto(GStrv) items = breit_scene_get_list(scene, path);
    if (!items[0])
        return refuse(error,
                      _("An axis has nothing to vary. Choose a setting for it, such as the mass."));
    if (breit_quantity_find(items[0], NULL)) {
        g_set_error(
            error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
            _("“%s” is a quantity, but this axis needs a setting to vary, such as the mass."),
            items[0]);
        return FALSE;
    }
    return breit_variable_parse(variable, (const char *const *)items, error) &&
           breit_variable_check(variable, scene, error);
}

static gboolean add_quantity(BreitDefinition *definition, const char *name, GError **error)
{
    if (!definition->is_map && strchr(name, '.'))
        return refuse(error, _("With a setting on each axis, the plot is a map. Choose the "
                               "quantity for its colours."));
    const BreitQuantity *quantity = breit_quantity_find(name, error);
    if (!quantity)
        return FALSE;
    for (guint i = 0; i < definition->count; i++) {
        if (definition->quantities[i] == quantity)
            return TRUE;
    }
    if (definition->count > 0 && definition->is_map)
        return refuse(error, _("A map shows one quantity. Make another plot for the next."));
    if (definition->count == BREIT_MAX_PLOTTED) {
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_LIMIT,
                    _("A plot shows at most %d quantities. Make another for the rest."),
                    BREIT_MAX_PLOTTED);
        return FALSE;
    }
    if (definition->count > 0 && !g_str_equal(quantity->unit, definition->quantities[0]->unit)) {
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                    _("%s and %s have different units, so they cannot share an axis. Make a plot "
                      "for each."),
                    definition->quantities[0]->symbol, quantity->symbol);
        return FALSE;
    }
    definition->quantities[definition->count++] = quantity;
    return TRUE;
}

static gboolean read_quantities(BreitDefinition *definition, const BreitScene *scene,
                                const char *path, GError **error)
{
    g_auto(GStrv) names = breit_scene_get_list(scene, path);
    for (char **name = names; *name; name++) {
        if (!add_quantity(definition, *name, error))
            return FALSE;
    }
    return definition->count > 0 ||
           refuse(error, _("The plot shows nothing yet. Choose a quantity for it."));
}

static int compare_numbers(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static gboolean read_levels(BreitDefinition *definition, const BreitScene *scene, const char *path,
                            GError **error)
{
    g_auto(GStrv) items = breit_scene_get_list(scene, path);
    if (g_strv_length(items) > BREIT_MAX_LEVELS) {
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_LIMIT,
                    _("A map has at most %d contours. Name fewer."), BREIT_MAX_LEVELS);
        return FALSE;
    }
    for (char **item = items; *item; item++) {
        if (!breit_number_parse(*item, &definition->levels[definition->level_count++], error)) {
            g_prefix_error(error, "%s: ", _("Contours"));
            return FALSE;
        }
    }
    qsort(definition->levels, definition->level_count, sizeof(double), compare_numbers);
    return TRUE;
}

static gboolean read_s(BreitDefinition *definition, const BreitScene *scene, const char *path,
                       GError **error)
{
    if (!(breit_definition_flags(definition) & BREIT_QUANTITY_AT_S) ||
        breit_definition_varies_s(definition))
        return TRUE;
    definition->s = breit_scene_get_number(scene, path);
    return !isnan(definition->s) ||
           refuse(error,
                  _("The quantity depends on s. Put s on an axis, or give the plot a fixed s."));
}

gboolean breit_definition_read(BreitDefinition *definition, const BreitScene *scene,
                               const char *name, GError **error)
{
    const char *z = breit_scene_get_string(scene, PATH_IN_PLOT(name, KEY_PLOT_Z));
    *definition = (BreitDefinition){.is_map = z && *z};

    if (!read_variable(&definition->x, scene, PATH_IN_PLOT(name, KEY_PLOT_X), error) ||
        !read_quantities(definition, scene,
                         PATH_IN_PLOT(name, definition->is_map ? KEY_PLOT_Z : KEY_PLOT_Y), error))
        return FALSE;
    if (definition->is_map) {
        if (!read_variable(&definition->y, scene, PATH_IN_PLOT(name, KEY_PLOT_Y), error) ||
            !read_levels(definition, scene, PATH_IN_PLOT(name, KEY_PLOT_LEVELS), error))
            return FALSE;
        if (breit_variables_overlap(&definition->x, &definition->y))
            return refuse(
                error,
                _("Both axes of the map vary the same setting. Choose another for one of them."));
    }
    return read_s(definition, scene, PATH_IN_PLOT(name, KEY_PLOT_S), error);
}

BreitQuantityFlags breit_definition_flags(const BreitDefinition *definition)
{
    BreitQuantityFlags flags = 0;
    for (guint i = 0; i < definition->count; i++)
        flags |= definition->quantities[i]->flags;
    return flags;
}

gboolean breit_definition_varies_s(const BreitDefinition *definition)
{
    return !definition->x.key || (definition->is_map && !definition->y.key);
}

static char *name_of(const BreitVariable *variable, const BreitScene *scene, gboolean in_words)
{
    GString *text = g_string_new(variable->paths ? NULL : "s");

    for (char **path = variable->paths; path && *path; path++) {
        const BreitKey *key = breit_key_for_path(*path, NULL);
        g_string_append(text, text->len > 0 ? " = " : "");
        if (key->symbol && !(in_words && path == variable->paths))
            g_string_append_printf(text, "%s%s", key->symbol, variable->relative ? BREIT_IN_M : "");
        else
            g_string_append(text, breit_key_label(key));

        /* Keys of one line or channel name it once, at the end. */
        g_autofree char *words = breit_setting_describe(scene, *path);
        if (!path[1] || !g_str_equal(breit_path_group(*path).text, breit_path_group(path[1]).text))
            g_string_append(text, words + strlen(breit_key_label(key)));
    }
    if (in_words && !variable->relative)
        g_string_replace(text, BREIT_IN_M, " [GeV]", 0);
    return g_string_free(text, FALSE);
}

char *breit_variable_symbol(const BreitVariable *variable, const BreitScene *scene)
{
    return name_of(variable, scene, FALSE);
}

char *breit_variable_words(const BreitVariable *variable, const BreitScene *scene)
{
    return variable->key ? name_of(variable, scene, TRUE) : g_strdup(_("Squared energy s"));
}

char *breit_definition_describe(const BreitDefinition *definition, const BreitScene *scene)
{
    g_autoptr(GString) shown = g_string_new(NULL);
    g_autofree char *x = breit_variable_symbol(&definition->x, scene);
    g_autofree char *y = breit_variable_symbol(&definition->y, scene);

    for (guint i = 0; i < definition->count; i++)
        g_string_append_printf(shown, i > 0 ? ", %s" : "%s", definition->quantities[i]->symbol);
    if (definition->is_map)
        /* Translators: a map's title, of a quantity and two settings: "Z over M and Γ/M". */
        return g_strdup_printf(_("%s over %s and %s"), shown->str, x, y);
    /* Translators: a plot's title, of a quantity and a setting: "Z against Γ/M". */
    return g_strdup_printf(_("%s against %s"), shown->str, x);
}
