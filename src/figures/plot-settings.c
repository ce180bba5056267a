#include "figures/plot-settings.h"

#include "formats/energy.h"
#include "scene/key-names.h"

#include <math.h>

#define POINTS_PER_MM (72 / 25.4)

static const char *const scale_names[] = {
    [BREIT_SCALE_DEFAULT] = "auto",
    [BREIT_SCALE_LINEAR] = "linear",
    [BREIT_SCALE_LOG] = "log",
};

typedef struct {
    const char *min, *max, *scale;
} AxisKeys;

static const AxisKeys x_keys = {KEY_PLOT_X_MIN, KEY_PLOT_X_MAX, KEY_PLOT_X_SCALE};
static const AxisKeys y_keys = {KEY_PLOT_Y_MIN, KEY_PLOT_Y_MAX, KEY_PLOT_Y_SCALE};

double breit_scene_get_plot_number(const BreitScene *scene, const char *plot, const char *key)
{
    return breit_scene_get_number(scene, PATH_IN_PLOT(plot, key));
}

static BreitAxisViewport get_axis(const BreitScene *scene, const char *plot, const AxisKeys *axis)
{
    BreitAxisViewport viewport = {0};
    BreitRange range = {breit_scene_get_number(scene, PATH_IN_PLOT(plot, axis->min)),
                        breit_scene_get_number(scene, PATH_IN_PLOT(plot, axis->max))};
    if (breit_range_is_set(range))
        viewport.range = range;
    for (size_t i = 0; i < G_N_ELEMENTS(scale_names); i++) {
        if (breit_scene_is(scene, PATH_IN_PLOT(plot, axis->scale), scale_names[i]))
            viewport.scale = (BreitScale)i;
    }
    return viewport;
}

void breit_scene_get_viewport(const BreitScene *scene, const char *plot, BreitViewport *viewport)
{
    g_autofree char *hidden = g_strdup(PATH_IN_PLOT(plot, KEY_PLOT_HIDDEN));
    breit_viewport_clear(viewport);
    viewport->x = get_axis(scene, plot, &x_keys);
    viewport->y = get_axis(scene, plot, &y_keys);
    viewport->hidden =
        breit_scene_is_set(scene, hidden) ? breit_scene_get_list(scene, hidden) : NULL;
}

static void set_axis(BreitScene *scene, const char *plot, const AxisKeys *axis,
                     const BreitAxisViewport *viewport)
{
    g_autofree char *min = g_strdup(PATH_IN_PLOT(plot, axis->min));
    g_autofree char *max = g_strdup(PATH_IN_PLOT(plot, axis->max));
    g_autofree char *scale = g_strdup(PATH_IN_PLOT(plot, axis->scale));

    /* One end alone is no part of a viewport, and stays. */
    gboolean had_range = breit_range_is_set(get_axis(scene, plot, axis).range);
    gboolean has_range = breit_range_is_set(viewport->range) &&
                         breit_scene_set_number(scene, min, viewport->range.min, NULL) &&
                         breit_scene_set_number(scene, max, viewport->range.max, NULL);
    if (had_range && !has_range) {
        breit_scene_unset(scene, min);
        breit_scene_unset(scene, max);
    }
    if (viewport->scale == BREIT_SCALE_DEFAULT)
        breit_scene_unset(scene, scale);
    else
        breit_scene_set_text(scene, scale, scale_names[viewport->scale], NULL);
}

void breit_scene_set_viewport(BreitScene *scene, const char *plot, const BreitViewport *viewport)
{
    g_autofree char *hidden = g_strdup(PATH_IN_PLOT(plot, KEY_PLOT_HIDDEN));
    set_axis(scene, plot, &x_keys, &viewport->x);
    set_axis(scene, plot, &y_keys, &viewport->y);
    if (viewport->hidden && viewport->hidden[0])
        breit_scene_set_list(scene, hidden, (const char *const *)viewport->hidden);
    else
        breit_scene_unset(scene, hidden);
}

static BreitTheme get_theme(const BreitScene *scene)
{
    if (breit_scene_is(scene, KEY_STYLE_THEME, "dark"))
        return BREIT_THEME_DARK;
    return breit_scene_is(scene, KEY_STYLE_THEME, "transparent") ? BREIT_THEME_TRANSPARENT
                                                                 : BREIT_THEME_LIGHT;
}

BreitOutput breit_scene_get_output(const BreitScene *scene, BreitOutputFormat format)
{
    BreitPageSize custom = {
        .width = POINTS_PER_MM * breit_scene_get_number(scene, KEY_STYLE_WIDTH),
        .height = POINTS_PER_MM * breit_scene_get_number(scene, KEY_STYLE_HEIGHT),
        .dpi = 300,
    };
    const BreitPageSize *preset =
        breit_page_size_find(breit_scene_get_string(scene, KEY_STYLE_SIZE));
    const BreitPageSize *page = preset ? preset : &custom;
    BreitOutput output = {
        .format = format,
        .width = page->width,
        .height = page->height,
        .dpi = page->dpi,
        .svg_text = breit_scene_get_flag(scene, KEY_STYLE_SVG_TEXT),
        .style =
            {
                .theme = get_theme(scene),
                .type_size = page->type_size,
                .hide_title = !breit_scene_get_flag(scene, KEY_STYLE_TITLE),
                .hide_legend = !breit_scene_get_flag(scene, KEY_STYLE_LEGEND),
                .hide_parameters = !breit_scene_get_flag(scene, KEY_STYLE_PARAMETERS),
            },
    };
    if (breit_scene_is_set(scene, KEY_STYLE_DPI))
        output.dpi = breit_scene_get_number(scene, KEY_STYLE_DPI);
    if (breit_scene_is_set(scene, KEY_STYLE_TYPE_SIZE))
        output.style.type_size = breit_scene_get_number(scene, KEY_STYLE_TYPE_SIZE);
    return output;
}

/* The dot of a daughter's mass stops short of the threshold, as its curve does. In GeV. */
static double heaviest_daughter(const BreitScene *scene, char **paths)
{
    const BreitKey *key = breit_key_for_path(paths[0], NULL);
    gboolean is_first = breit_key_is(key, KEY_CHANNEL_M1);
    if (!is_first && !breit_key_is(key, KEY_CHANNEL_M2))
        return INFINITY;

    BreitPath other = breit_path_join(breit_path_group(paths[0]).text,
                                      is_first ? KEY_CHANNEL_M2 : KEY_CHANNEL_M1);
    double parent = breit_scene_get_line_mass(scene, paths[0]);
    gboolean together = paths[1] && g_ascii_strcasecmp(paths[1], other.text) == 0;
    return BREIT_DAUGHTER_REACH *
           (together ? parent / 2 : parent - breit_scene_get_number(scene, other.text));
}

static double hold_in_range(const BreitScene *scene, char **paths, BreitEnergy energy)
{
    const BreitKey *key = breit_key_for_path(paths[0], NULL);
    double mass = breit_scene_get_line_mass(scene, paths[0]);
    double unit = (key->flags & BREIT_KEY_RANGE_IN_M) && !energy.relative ? mass : 1;
    double value =
        fmin(energy.value, heaviest_daughter(scene, paths) / (energy.relative ? mass : 1));

    if (key->type == BREIT_KEY_WHOLE)
        value = round(value);
    if ((key->flags & BREIT_KEY_RANGE_IN_M) && value < key->min * unit)
        return 0;
    return CLAMP(value, key->min * unit, key->max * unit);
}

gboolean breit_scene_move_dot(BreitScene *scene, const char *key, const char *value, GError **error)
{
    g_auto(GStrv) paths = g_strsplit(key, "\n", -1);
    BreitEnergy energy;
    if (!breit_key_for_path(paths[0], error) || !breit_energy_parse(value, &energy, error))
        return FALSE;

    double held = hold_in_range(scene, paths, energy);
    for (char **path = paths; *path; path++) {
        if (!(energy.relative ? breit_scene_set_relative : breit_scene_set_number)(scene, *path,
                                                                                   held, error))
            return FALSE;
    }
    return TRUE;
}
