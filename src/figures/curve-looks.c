#include "figures/curve-looks.h"

#include "figures/labels.h"
#include "scene/key-names.h"

int breit_scene_get_colour(const BreitScene *scene, const char *group, int fallback)
{
    BreitPath path = breit_path_join(group, KEY_CURVE_COLOR);
    if (!breit_scene_is_set(scene, path.text))
        return fallback;
    if (breit_scene_get_string(scene, path.text))
        return breit_scene_is(scene, path.text, "grey") ? BREIT_COLOUR_GREY : BREIT_COLOUR_INK;
    return (int)breit_scene_get_number(scene, path.text) - 1;
}

BreitDash breit_scene_get_dash(const BreitScene *scene, const char *group, BreitDash fallback)
{
    BreitPath path = breit_path_join(group, KEY_CURVE_DASH);
    return breit_scene_is_set(scene, path.text)
               ? (BreitDash)(int)breit_scene_get_number(scene, path.text)
               : fallback;
}

void breit_scene_set_colour(BreitScene *scene, const char *group, int colour)
{
    BreitPath path = breit_path_join(group, KEY_CURVE_COLOR);
    if (colour >= 0)
        breit_scene_set_number(scene, path.text, colour + 1, NULL);
    else
        breit_scene_set_text(scene, path.text, colour == BREIT_COLOUR_GREY ? "grey" : "black",
                             NULL);
}

void breit_scene_set_dash(BreitScene *scene, const char *group, BreitDash dash)
{
    breit_scene_set_number(scene, PATH_IN(group, KEY_CURVE_DASH), dash, NULL);
}

void breit_figure_restyle(BreitFigure *figure, BreitSeries *series, const BreitScene *scene)
{
    const char *label = breit_scene_get_string(scene, PATH_IN(series->group, KEY_CURVE_LABEL));
    if (label) {
        g_free(series->label);
        series->label = *label ? breit_label_from_user(label) : NULL;
    }
    BreitSeries before = *series;
    for (guint i = 0; i < figure->series->len; i++) {
        BreitSeries *part = figure->series->pdata[i];
        if (g_strcmp0(part->id, before.id) != 0)
            continue;
        if (part->dash == before.dash)
            part->dash = breit_scene_get_dash(scene, before.group, part->dash);
        part->colour = breit_scene_get_colour(scene, before.group, part->colour);
    }
    if (series == figure->series->pdata[0] && figure->dot.colour == before.colour)
        figure->dot.colour = series->colour;
}

void breit_figure_restyle_all(BreitFigure *figure, const BreitScene *scene, const char *plot)
{
    for (guint i = 0; i < figure->series->len; i++) {
        BreitSeries *series = figure->series->pdata[i];
        if (!series->id || series != breit_figure_find_series(figure, series->id))
            continue;
        g_autofree char *group = g_strjoin(".", "curve", plot, series->id, NULL);
        gboolean is_given = breit_scene_has_group(scene, group);
        if (is_given ||
            (!series->group && breit_key_for_path(PATH_IN(group, KEY_CURVE_LABEL), NULL))) {
            g_free(series->group);
            series->group = g_steal_pointer(&group);
        }
        if (is_given)
            breit_figure_restyle(figure, series, scene);
    }
}

int breit_figure_free_colour(const BreitFigure *figure)
{
    /* Blue would vanish in a map. */
    guint64 used = figure->map.grid != NULL;
    for (guint i = 0; i < figure->series->len; i++) {
        int colour = ((const BreitSeries *)figure->series->pdata[i])->colour;
        used |= colour >= 0 && colour < 63 ? (guint64)1 << colour : 0;
    }
    int colour = 0;
    while (used >> colour & 1)
        colour++;
    return colour;
}
