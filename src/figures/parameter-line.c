#include "figures/parameter-line.h"

#include "figures/labels.h"
#include "scene/channels.h"
#include "scene/key-names.h"
#include "scene/needs.h"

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

/* As it was given, so that it stays true in a plot against the mass. */
static char *describe_width(const BreitScene *scene, const BreitLine *line)
{
    g_autofree char *given = breit_scene_get_text(scene, PATH_IN(line->name, KEY_LINE_WIDTH));
    double width = breit_line_width(line);
    if (g_str_has_suffix(given, "eV") && width > 0)
        return breit_label_energy("\\Gamma", width);
    return breit_label_number("\\Gamma/M", width / line->mass);
}

static void describe_daughters(const BreitLine *line, GPtrArray *parts)
{
    const BreitChannel *channel = &line->channels[0];
    gboolean equal = channel->m1 == channel->m2;
    g_ptr_array_add(parts, breit_label_number(equal ? "m/M" : "m_1/M", channel->m1 / line->mass));
    if (!equal)
        g_ptr_array_add(parts, breit_label_number("m_2/M", channel->m2 / line->mass));
}

static void describe_couplings(const BreitLine *line, GPtrArray *parts)
{
    if (line->channel_count > 1) {
        g_ptr_array_add(parts, g_strdup(_("width from the couplings")));
        return;
    }
    g_ptr_array_add(parts, breit_label_number("g_\\mathrm{decay}", line->channels[0].g));
    if (line->channels[0].g5 != 0)
        g_ptr_array_add(parts, breit_label_number("g_{5,\\mathrm{decay}}", line->channels[0].g5));
}

/* The running width goes without saying. */
static void describe_shape(const BreitScene *scene, const BreitLine *line, GPtrArray *parts)
{
    if (line->shape == BREIT_SHAPE_RUNNING)
        return;
    BreitPath path = breit_path_join(line->name, KEY_LINE_SHAPE);
    g_ptr_array_add(parts,
                    g_strdup(breit_key_value_label(breit_key_for_path(path.text, NULL),
                                                   breit_scene_get_string(scene, path.text))));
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
    /* A dispersive line's width is not the one that its couplings give at lowest order. */
    gboolean has_couplings = breit_line_keeps_closed_channels(line) && line->channel_count > 0;
    if ((shown & BREIT_SHOW_WIDTH) && has_couplings)
        describe_couplings(line, parts);
    else if ((shown & BREIT_SHOW_WIDTH) && line->mass > 0)
        g_ptr_array_add(parts, describe_width(scene, line));
    if ((shown & BREIT_SHOW_DAUGHTERS) && line->channel_count == 1 && line->mass > 0)
        describe_daughters(line, parts);
    if (!(shown & BREIT_SHOW_SHAPE) || line->channel_count == 0)
        return;
    describe_shape(scene, line, parts);
    if (breit_scene_why_unused(scene, PATH_IN(line->name, KEY_LINE_N)))
        return;
    if (!line->width_from_couplings)
        describe_channel(scene, line->name, KEY_CHANNEL_XI, "\\xi", parts);
    describe_channel(scene, line->name, KEY_CHANNEL_R, "r", parts);
    if (line->channel_count == 1 && line->channels[0].radius > 0 &&
        !breit_scene_why_unused(scene, PATH_IN(line->channels[0].name, KEY_CHANNEL_RADIUS))) {
        g_autofree char *radius = breit_label_number("R", line->channels[0].radius);
        g_ptr_array_add(parts, g_strconcat(radius, " fm", NULL));
    }
    g_ptr_array_add(parts, breit_label_number("n", line->convergence_index));
}

static GPtrArray *describe(const BreitScene *scene, const char *name, BreitShown shown)
{
    GPtrArray *parts = g_ptr_array_new_with_free_func(g_free);
    BreitLine line;
    if (breit_scene_get_line(scene, name, &line, NULL))
        describe_line(scene, &line, shown, parts);
    if (shown & BREIT_SHOW_COUPLINGS) {
        double g5 = breit_scene_get_number(scene, KEY_LOOP_G5);
        g_ptr_array_add(parts, breit_label_number("g", breit_scene_get_number(scene, KEY_LOOP_G)));
        if (g5 != 0)
            g_ptr_array_add(parts, breit_label_number("g_5", g5));
    }
    if ((shown & BREIT_SHOW_EPSILON) && breit_scene_has_vector(scene))
        g_ptr_array_add(parts, breit_label_number("\\varepsilon", breit_scene_get_epsilon(scene)));
    return parts;
}

/* Moves the settings that some comparison lacks from `parts` to a new array. */
static GPtrArray *take_differing(const BreitPlotJob *job, const char *line, BreitShown shown,
                                 GPtrArray *parts)
{
    g_autofree gboolean *differs = g_new0(gboolean, parts->len + 1);
    for (guint i = 1; i < job->cases->len; i++) {
        g_autoptr(GPtrArray) others = describe(breit_job_case(job, i)->scene, line, shown);
        for (guint k = 0; k < parts->len; k++)
            differs[k] |=
                !g_ptr_array_find_with_equal_func(others, parts->pdata[k], g_str_equal, NULL);
    }
    GPtrArray *differing = g_ptr_array_new_with_free_func(g_free);
    for (guint k = parts->len; k-- > 0;) {
        if (differs[k])
            g_ptr_array_insert(differing, 0, g_ptr_array_steal_index(parts, k));
    }
    return differing;
}

static char *join(GPtrArray *parts, const char *separator)
{
    if (parts->len == 0)
        return NULL;
    g_ptr_array_add(parts, NULL);
    return g_strjoinv(separator, (char **)parts->pdata);
}

void breit_job_show_parameters(BreitPlotJob *job, const char *line, BreitShown shown)
{
    breit_job_show_fixed_parameters(job, line, shown, NULL);
}

void breit_job_show_fixed_parameters(BreitPlotJob *job, const char *line, BreitShown shown,
                                     const BreitScene *moved)
{
    g_autoptr(GPtrArray) parts = describe(job->scene, line, shown);
    g_autoptr(GPtrArray) elsewhere = moved ? describe(moved, line, shown) : NULL;
    for (guint k = parts->len; elsewhere && k-- > 0;) {
        if (!g_ptr_array_find_with_equal_func(elsewhere, parts->pdata[k], g_str_equal, NULL))
            g_ptr_array_remove_index(parts, k);
    }
    if (breit_job_case(job, 0)->label)
        g_ptr_array_unref(take_differing(job, line, shown, parts));
    g_autofree char *text = join(parts, ",  ");
    breit_figure_set_parameters(job->figure, text);
}
