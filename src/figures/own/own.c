#include "figures/own/own.h"

#include "figures/labels.h"
#include "figures/loop-case.h"
#include "figures/own/axes.h"
#include "figures/own/curves.h"
#include "figures/own/map.h"
#include "figures/parameter-line.h"
#include "scene/key-names.h"
#include "scene/needs.h"
#include "scene/setting.h"

static void set_title(BreitPlotJob *job, const BreitDefinition *definition)
{
    g_autofree char *shown = breit_label_quantities(definition, job->scene);
    g_autofree char *x = breit_label_variable(&definition->x, job->scene);
    g_autofree char *y = breit_label_variable(&definition->y, job->scene);
    g_autofree char *title = definition->is_map
                                 ? g_strdup_printf(_("%s over %s and %s"), shown, x, y)
                                 : g_strdup_printf(_("%s against %s"), shown, x);
    breit_figure_set_title(job->figure, title);
}

/* A small step, by which the line of parameters learns what the axis changes. */
static void step_aside(BreitScene *scene, const BreitVariable *variable)
{
    double now = breit_variable_get(variable, scene);
    if (!variable->key)
        return;
    double step = variable->key->type == BREIT_KEY_WHOLE ? 1 : 0.03 * (now != 0 ? now : -0.1);
    if (!breit_variable_set(variable, scene, now - step, NULL))
        breit_variable_set(variable, scene, now + step, NULL);
}

static void show_parameters(BreitPlotJob *job, const BreitDefinition *definition)
{
    BreitQuantityFlags flags = breit_definition_flags(definition);
    g_autoptr(BreitScene) moved = breit_scene_copy(job->scene);

    step_aside(moved, &definition->x);
    step_aside(moved, &definition->y);
    breit_job_show_fixed_parameters(job, job->line,
                                    BREIT_SHOW_LINE | BREIT_SHOW_DAUGHTERS |
                                        (flags & BREIT_QUANTITY_MOMENT ? BREIT_SHOW_COUPLINGS : 0) |
                                        (flags & BREIT_QUANTITY_OF_ZPRIME ? BREIT_SHOW_EPSILON : 0),
                                    moved);
    if ((flags & BREIT_QUANTITY_AT_S) && !breit_definition_varies_s(definition)) {
        g_autofree char *s = breit_label_number("s", definition->s);
        g_autofree char *with_unit = g_strconcat(s, " GeV$^2$", NULL);
        g_autofree char *line = g_strjoin(",  ", with_unit, job->figure->parameters, NULL);
        breit_figure_set_parameters(job->figure, line);
    }
}

/* Says why the plot is flat along an axis. */
static void explain_unused(BreitPlotJob *job, const BreitVariable *variable)
{
    if (!variable->key || variable->paths[1] || breit_key_is(variable->key, KEY_LINE_WIDTH))
        return;
    const char *reason = breit_scene_why_unused(job->scene, variable->paths[0]);
    if (!reason)
        return;
    g_autofree char *setting = breit_setting_describe(job->scene, variable->paths[0]);
    g_autofree char *text = g_strdup_printf(_("%s has no effect. %s"), setting, reason);
    breit_job_explain(job, text);
}

static gboolean varies(const BreitDefinition *definition, const char *path)
{
    return breit_variable_has(&definition->x, path) || breit_variable_has(&definition->y, path);
}

void breit_draw_own(BreitPlotJob *job)
{
    g_auto(BreitDefinition) definition = {0};
    g_autoptr(GError) error = NULL;
    if (!breit_definition_read(&definition, job->scene, job->plot->name, &error)) {
        breit_job_report(job, error);
        return;
    }

    set_title(job, &definition);
    show_parameters(job, &definition);
    explain_unused(job, &definition.x);
    explain_unused(job, &definition.y);
    if ((breit_definition_flags(&definition) & BREIT_QUANTITY_MOMENT) &&
        !varies(&definition, KEY_LOOP_G) && !varies(&definition, KEY_LOOP_G5))
        breit_job_explain_zero_couplings(job);
    (definition.is_map ? breit_draw_own_map : breit_draw_own_curves)(job, &definition);
}
