#include "figures/parameter-line.h"

#include "figures/labels.h"
#include "scene/channels.h"

static void describe_channel(const BreitScene *scene, const char *line, const char *key,
                             const char *symbol, GPtrArray *parts)
{
    g_autofree char *channel = breit_scene_selected_channel(scene, line, key);
    if (!channel)
        return;
    g_autofree char *path = g_strconcat(channel, ".", key, NULL);
    double value = breit_scene_get_number(scene, path);
    if (isfinite(value))
        g_ptr_array_add(parts, breit_label_number(symbol, value));
}

static void describe_line(const BreitScene *scene, const BreitLine *line, BreitShown shown,
                          GPtrArray *parts)
{
    if (shown & BREIT_SHOW_MASS)
        g_ptr_array_add(parts, breit_label_energy("M", line->mass));
    if (line->measured) {
        g_ptr_array_add(parts, g_strdup(_("measured spectrum")));
        return;
    }
    if ((shown & BREIT_SHOW_WIDTH) && line->mass > 0)
        g_ptr_array_add(parts,
                        breit_label_number("\\Gamma/M", breit_line_width(line) / line->mass));
    if (!(shown & BREIT_SHOW_SHAPE) || line->channel_count == 0)
        return;
    if (!line->width_from_couplings)
        describe_channel(scene, line->name, "xi", "\\xi", parts);
    describe_channel(scene, line->name, "r", "r", parts);
    g_ptr_array_add(parts, breit_label_number("n", line->convergence_index));
}

static GPtrArray *describe(const BreitScene *scene, const char *name, BreitShown shown)
{
    GPtrArray *parts = g_ptr_array_new_with_free_func(g_free);
    BreitLine line;
    if (breit_scene_get_line(scene, name, &line, NULL))
        describe_line(scene, &line, shown, parts);
    if (shown & BREIT_SHOW_COUPLINGS) {
        double g5 = breit_scene_get_number(scene, "loop.g5");
        g_ptr_array_add(parts, breit_label_number("g", breit_scene_get_number(scene, "loop.g")));
        if (g5 != 0)
            g_ptr_array_add(parts, breit_label_number("g_5", g5));
    }
    if (shown & BREIT_SHOW_EPSILON)
        g_ptr_array_add(
            parts, breit_label_number("\\epsilon", breit_scene_get_number(scene, "hvp.epsilon")));
    return parts;
}

static void keep_shared(GPtrArray *parts, GPtrArray *others)
{
    for (guint i = parts->len; i-- > 0;) {
        if (!g_ptr_array_find_with_equal_func(others, parts->pdata[i], g_str_equal, NULL))
            g_ptr_array_remove_index(parts, i);
    }
}

void breit_job_show_parameters(BreitPlotJob *job, const char *line, BreitShown shown)
{
    g_autoptr(GPtrArray) parts = describe(job->scene, line, shown);
    for (guint i = 1; breit_job_case(job, 0)->label && i < job->cases->len; i++) {
        g_autoptr(GPtrArray) others = describe(breit_job_case(job, i)->scene, line, shown);
        keep_shared(parts, others);
    }
    if (parts->len == 0)
        return;
    g_ptr_array_add(parts, NULL);
    g_autofree char *text = g_strjoinv(",  ", (char **)parts->pdata);
    breit_figure_set_parameters(job->figure, text);
}
