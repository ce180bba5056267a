#include "figures/edits.h"

#include "figures/curve-looks.h"
#include "figures/drawings.h"
#include "figures/labels.h"
#include "scene/key-names.h"

/* Markup; NULL if the key is unset. */
static char *get_label(const BreitPlotJob *job, const char *key)
{
    const char *text = breit_scene_get_string(job->scene, PATH_IN_PLOT(job->plot->name, key));
    return text ? breit_label_from_user(text) : NULL;
}

static BreitLegendWish get_legend_wish(const BreitScene *scene, const char *plot)
{
    static const struct {
        const char *name;
        BreitLegendWish wish;
    } places[] = {
        {"auto", {.side = BREIT_LEGEND_ANYWHERE}},   {"none", {.side = BREIT_LEGEND_NOWHERE}},
        {"below", {.side = BREIT_LEGEND_BELOW}},     {"beside", {.side = BREIT_LEGEND_BESIDE}},
        {"upper-left", {BREIT_LEGEND_INSIDE, 0, 1}}, {"upper-right", {BREIT_LEGEND_INSIDE, 1, 1}},
        {"lower-left", {BREIT_LEGEND_INSIDE, 0, 0}}, {"lower-right", {BREIT_LEGEND_INSIDE, 1, 0}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
        if (breit_scene_is(scene, PATH_IN_PLOT(plot, KEY_PLOT_LEGEND), places[i].name))
            return places[i].wish;
    }
    return (BreitLegendWish){BREIT_LEGEND_INSIDE,
                             breit_scene_get_number(scene, PATH_IN_PLOT(plot, KEY_PLOT_LEGEND_X)),
                             breit_scene_get_number(scene, PATH_IN_PLOT(plot, KEY_PLOT_LEGEND_Y))};
}

void breit_job_apply_edits(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    g_autofree char *title = get_label(job, KEY_PLOT_TITLE);
    if (title)
        breit_figure_set_title(figure, *title ? title : NULL);
    figure->x.caption = get_label(job, KEY_PLOT_X_LABEL);
    figure->y.caption = get_label(job, KEY_PLOT_Y_LABEL);
    figure->z.caption = get_label(job, KEY_PLOT_Z_LABEL);
    figure->legend = get_legend_wish(job->scene, job->plot->name);
    breit_figure_restyle_all(figure, job->scene, job->plot->name);
    breit_job_add_drawings(job);
}
