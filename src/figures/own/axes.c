#include "figures/own/axes.h"

#include "figures/hadron-case.h"
#include "figures/labels.h"
#include "figures/sampling.h"
#include "scene/key-names.h"
#include "scene/slider-range.h"

/* The largest value over the smallest, from which on a logarithmic scale shows more. */
#define LOG_SPAN 300

static gboolean is_hadronic(const BreitQuantity *quantity)
{
    return g_str_has_prefix(quantity->name, "hvp-");
}

static const char *lepton_of(const BreitQuantity *quantity, const BreitScene *scene)
{
    const char *key = is_hadronic(quantity) ? KEY_HVP_LEPTON : KEY_LOOP_LEPTON;
    if (breit_scene_is(scene, key, "electron"))
        return "e";
    return breit_scene_is(scene, key, "tau") ? "\\tau" : "\\mu";
}

char *breit_label_quantity(const BreitQuantity *quantity, const BreitScene *scene)
{
    if (!quantity->math)
        return breit_label_typeset(quantity->symbol);
    GString *label = g_string_new(NULL);
    g_string_printf(label, "$%s$", quantity->math);
    g_string_replace(label, "\\ell", lepton_of(quantity, scene), 0);
    BreitTimeWindow window = breit_scene_get_hvp_kernel(scene).window;
    if (is_hadronic(quantity) && window != BREIT_TIME_WINDOW_NONE)
        g_string_append_printf(label, " (%s)", breit_label_time_window(window));
    return g_string_free(label, FALSE);
}

char *breit_label_quantities(const BreitDefinition *definition, const BreitScene *scene)
{
    GString *all = g_string_new(NULL);
    for (guint i = 0; i < definition->count; i++) {
        g_autofree char *label = breit_label_quantity(definition->quantities[i], scene);
        g_string_append_printf(all, i > 0 ? ",  %s" : "%s", label);
    }
    return g_string_free(all, FALSE);
}

char *breit_label_variable(const BreitVariable *variable, const BreitScene *scene)
{
    g_autofree char *symbol = breit_variable_symbol(variable, scene);
    return breit_label_typeset(symbol);
}

void breit_axis_show_quantities(BreitAxis *axis, const BreitDefinition *definition,
                                const BreitScene *scene)
{
    const BreitQuantity *first = definition->quantities[0];
    const char *power = strchr(first->unit, '^');
    g_autofree char *label = breit_label_quantities(definition, scene);
    g_autofree char *unit =
        power ? g_strdup_printf("%.*s$^{%s}$", (int)(power - first->unit), first->unit, power + 1)
              : g_strdup(first->unit);

    breit_axis_set_label(axis, label, *unit ? unit : NULL);
    BreitHvp kernel = breit_scene_get_hvp_kernel(scene);
    axis->exponent = is_hadronic(first) ? breit_hvp_exponent(&kernel) : first->exponent;
}

static BreitSlider usual_range(const BreitPlotJob *job, const BreitVariable *variable)
{
    if (!variable->key) {
        double mass = breit_scene_get_line_mass(job->scene, PATH_IN(job->line, KEY_LINE_MASS));
        return (BreitSlider){.to = breit_round_up(3 * mass * mass)};
    }

    BreitSlider slider = breit_scene_get_slider(job->scene, variable->paths[0]);
    if (slider.in_m && !variable->relative) {
        double mass = breit_scene_get_line_mass(job->scene, variable->paths[0]);
        slider.from *= mass;
        slider.to = breit_round_up(slider.to * mass);
    }
    if (variable->key->type == BREIT_KEY_WHOLE) {
        slider.from -= 0.4;
        slider.to += 0.4;
    }
    return slider;
}

BreitSampling breit_job_span_variable(BreitPlotJob *job, const BreitVariable *variable,
                                      gboolean vertical)
{
    g_autofree char *label = breit_label_variable(variable, job->scene);
    gboolean in_gev =
        variable->key && variable->key->type == BREIT_KEY_ENERGY && !variable->relative;
    BreitSlider range = usual_range(job, variable);

    /* An end at or below 0 asks for a linear axis. */
    const char *least = vertical ? KEY_PLOT_Y_MIN : KEY_PLOT_X_MIN;
    if (breit_scene_get_number(job->scene, PATH_IN_PLOT(job->plot->name, least)) <= 0)
        range.logarithmic = FALSE;
    breit_axis_set_label(vertical ? &job->figure->y : &job->figure->x, label,
                         variable->key ? (in_gev ? "GeV" : NULL) : "GeV$^2$");
    return (vertical ? breit_job_span_y : breit_job_span)(job, range.from, range.to,
                                                          range.logarithmic);
}

BreitSteps breit_variable_steps(const BreitVariable *variable, const BreitSampling *sampling,
                                guint count)
{
    const BreitKey *key = variable->key;
    if (!key || key->type != BREIT_KEY_WHOLE)
        return (BreitSteps){sampling->from, sampling->to, count, sampling->log_x};

    double from = fmax(ceil(sampling->from), key->min);
    double to = fmin(floor(sampling->to), key->max);
    return (BreitSteps){from, to, to >= from ? (guint)(to - from) + 1 : 0, FALSE};
}

gboolean breit_bounds_suit_log(BreitBounds bounds)
{
    return bounds.min > 0 && bounds.max > LOG_SPAN * bounds.min && bounds.max > bounds.min;
}
