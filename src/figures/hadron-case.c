#include "figures/hadron-case.h"

#include "physics/constants.h"
#include "plot/text/markup.h"
#include "scene/data-sets.h"
#include "scene/key-names.h"

/* A table with more rows is sampled like a function: a screen cannot show them all. */
#define MAX_FOLLOWED_ROWS 5000

/* Energies that span more than this factor get a logarithmic axis. */
#define WIDE_RANGE 20

gboolean breit_zprime_init(BreitZPrime *zprime, const BreitScene *scene,
                           const BreitEnergyAxis *axis, GError **error)
{
    *zprime = (BreitZPrime){.axis = axis};
    if (!breit_scene_get_hvp(scene, &zprime->hvp, error) ||
        !breit_scene_get_zprime(scene, &zprime->boson, error))
        return FALSE;
    if (zprime->hvp.propagator == BREIT_PROPAGATOR_CONSTANT_WIDTH)
        return TRUE;
    zprime->spectrum = breit_spectrum_new(&zprime->boson, BREIT_PLOT_TOLERANCE, error);
    if (!zprime->spectrum)
        return FALSE;
    double end = breit_hvp_used_range(&zprime->hvp).max;
    zprime->propagator = breit_propagator_new(zprime->spectrum, end * end);
    return TRUE;
}

void breit_zprime_clear(BreitZPrime *zprime)
{
    g_clear_pointer(&zprime->propagator, breit_propagator_free);
    g_clear_pointer(&zprime->spectrum, breit_spectrum_free);
}

BreitZPrime breit_zprime_with_constant_width(const BreitZPrime *zprime)
{
    return (BreitZPrime){.hvp = zprime->hvp, .boson = zprime->boson, .axis = zprime->axis};
}

double breit_zprime_change(const BreitZPrime *zprime, double s)
{
    BreitPropagatorValue value;
    if (!zprime->propagator)
        value = breit_constant_width_propagator(zprime->boson.mass,
                                                breit_line_width(&zprime->boson), s);
    else if (!breit_propagator_at(zprime->propagator, s, &value, NULL))
        return NAN;
    return breit_hvp_relative_change(zprime->hvp.epsilon, s, value, zprime->part);
}

BreitRange breit_hvp_used_range(const BreitHvp *hvp)
{
    double low = 4 * BREIT_PION_MASS * BREIT_PION_MASS;
    double high = INFINITY;
    if (hvp->data)
        breit_table_range(hvp->data, &low, &high);
    return (BreitRange){fmax(hvp->sqrt_s_min, sqrt(low)), fmin(hvp->sqrt_s_max, sqrt(high))};
}

BreitEnergyAxis breit_energy_axis_within(const BreitEnergyAxis *axis, BreitRange energies)
{
    BreitEnergyAxis cut = *axis;
    BreitSampling *range = &cut.sampling;
    range->from = fmax(range->from, breit_energy_axis_to_x(axis, energies.min * energies.min));
    range->to = fmin(range->to, breit_energy_axis_to_x(axis, energies.max * energies.max));
    range->to = fmax(range->to, range->from);
    return cut;
}

void breit_landmarks_add_pions(BreitLandmarks *landmarks, const BreitEnergyAxis *axis)
{
    breit_landmarks_add_edge(landmarks, axis, 4 * BREIT_PION_MASS * BREIT_PION_MASS);
    breit_landmarks_add_peak(landmarks, axis, BREIT_RHO_MASS, BREIT_RHO_WIDTH);
    breit_landmarks_add_peak(landmarks, axis, BREIT_OMEGA_MASS, BREIT_OMEGA_WIDTH);
}

BreitCurve *breit_zprime_sample(const BreitZPrime *zprime, BreitEnergyFunc func)
{
    BreitEnergyAxis axis =
        breit_energy_axis_within(zprime->axis, breit_hvp_used_range(&zprime->hvp));
    BreitLandmarks landmarks = {0};
    breit_landmarks_add_pions(&landmarks, &axis);
    breit_landmarks_add_line(&landmarks, &axis, &zprime->boson);
    const BreitTable *data = zprime->hvp.data;
    return breit_energy_axis_sample(
        &axis, &landmarks, data && data->count <= MAX_FOLLOWED_ROWS ? data : NULL, func, zprime);
}

BreitEnergyAxis breit_job_axis_over(BreitPlotJob *job, BreitRange energies)
{
    gboolean wide = energies.min > 0 && energies.max > WIDE_RANGE * energies.min;
    BreitRange shown = {floor(10 * energies.min + 1e-9) / 10, ceil(10 * energies.max - 1e-9) / 10};
    return breit_job_energy_axis(job, wide || !breit_range_is_set(shown) ? energies : shown, wide);
}

BreitEnergyAxis breit_job_hadron_axis(BreitPlotJob *job, gboolean with_data)
{
    BreitRange all = {INFINITY, 0};
    for (guint i = 0; i < job->cases->len; i++) {
        BreitHvp hvp;
        if (!breit_scene_get_hvp(breit_job_case(job, i)->scene, &hvp, NULL))
            continue;
        if (with_data && hvp.data)
            hvp = (BreitHvp){.sqrt_s_max = INFINITY, .data = hvp.data};
        BreitRange used = breit_hvp_used_range(&hvp);
        if (breit_range_is_set(used))
            all = (BreitRange){fmin(all.min, used.min), fmax(all.max, used.max)};
    }
    if (!breit_range_is_set(all))
        all = (BreitRange){2 * BREIT_PION_MASS, 1.8};
    return breit_job_axis_over(job, all);
}

static void shade_unused(BreitPlotJob *job, double from, double to)
{
    if (to - from > 1e-9 * to)
        breit_figure_add_mark(job->figure, BREIT_MARK_VERTICAL, from, _("not integrated"))->to = to;
}

void breit_job_mark_unused_range(BreitPlotJob *job, const BreitEnergyAxis *axis)
{
    BreitHvp hvp;
    if (!breit_scene_get_hvp(job->scene, &hvp, NULL))
        return;
    BreitRange used = breit_hvp_used_range(&hvp);
    BreitRange all = breit_hvp_used_range(&(BreitHvp){.sqrt_s_max = INFINITY, .data = hvp.data});
    BreitSampling inner = breit_energy_axis_within(axis, used).sampling;
    if (used.min > all.min)
        shade_unused(job, axis->sampling.from, inner.from);
    if (used.max < all.max)
        shade_unused(job, inner.to, axis->sampling.to);
}

gboolean breit_job_wants_constant_width(const BreitPlotJob *job, const BreitHvp *hvp,
                                        const BreitLine *boson)
{
    return hvp->propagator == BREIT_PROPAGATOR_SPECTRAL && hvp->epsilon != 0 && !boson->measured &&
           !breit_line_is_narrow(boson) &&
           breit_scene_get_flag(job->scene, KEY_VIEW_CONSTANT_WIDTH);
}

const char *breit_label_propagator(const BreitHvp *hvp, const BreitLine *boson)
{
    if (breit_line_is_narrow(boson))
        return _("narrow");
    return hvp->propagator == BREIT_PROPAGATOR_SPECTRAL ? _("spectral") : _("constant width");
}

const char *breit_label_time_window(BreitTimeWindow window)
{
    static const char *const names[BREIT_TIME_WINDOW_COUNT] = {N_("total"), N_("short"),
                                                               N_("intermediate"), N_("long")};
    return _(names[window]);
}

const char *breit_label_anomaly(BreitLepton lepton)
{
    static const char *const symbols[BREIT_LEPTON_COUNT] = {"a_\\mu", "a_e", "a_\\tau"};
    return symbols[lepton];
}

char *breit_label_hvp(const BreitHvp *hvp)
{
    static const char *const windows[BREIT_TIME_WINDOW_COUNT] = {"HVP", "SD", "W", "LD"};
    return g_strdup_printf("%s^{\\rm %s}", breit_label_anomaly(hvp->lepton), windows[hvp->window]);
}

int breit_hvp_exponent(const BreitHvp *hvp)
{
    static const int exponents[BREIT_LEPTON_COUNT] = {BREIT_HVP_EXPONENT, -14, -8};
    return exponents[hvp->lepton];
}

void breit_axis_label_hvp(BreitAxis *axis, const BreitHvp *hvp, const char *before,
                          const char *after, const char *unit)
{
    g_autofree char *symbol = breit_label_hvp(hvp);
    g_autofree char *label = g_strconcat("$", before, symbol, after, "$", NULL);
    breit_axis_set_label(axis, label, unit);
    axis->exponent = breit_hvp_exponent(hvp);
}

void breit_job_add_parameter(BreitPlotJob *job, const char *markup)
{
    const char *before = job->figure->parameters;
    g_autofree char *line = before ? g_strjoin(",  ", before, markup, NULL) : g_strdup(markup);
    breit_figure_set_parameters(job->figure, line);
}

void breit_job_show_range(BreitPlotJob *job, BreitRange energies)
{
    g_autofree char *from = breit_markup_number(energies.min, 4);
    g_autofree char *to = breit_markup_number(energies.max, 4);
    g_autofree char *text = g_strdup_printf(_("integrated from $%s$ to $%s$ GeV"), from, to);
    breit_job_add_parameter(job, text);
}

void breit_job_show_window(BreitPlotJob *job)
{
    static const char *const names[BREIT_TIME_WINDOW_COUNT] = {
        NULL, N_("short-distance window"), N_("intermediate window"), N_("long-distance window")};
    const char *name = names[breit_scene_get_hvp_kernel(job->scene).window];
    if (name)
        breit_job_add_parameter(job, _(name));
}

gboolean breit_job_case_has_own_cross_section(const BreitPlotJob *job, const BreitCase *item)
{
    if (item->own)
        return TRUE;
    g_autoptr(BreitScene) own = breit_scene_copy_without_zprime(job->scene);
    g_autoptr(BreitScene) other = breit_scene_copy_without_zprime(item->scene);
    return !breit_scene_equal_in(own, other, 1U << BREIT_GROUP_HVP);
}

gboolean breit_job_case_has_own_mesons(const BreitPlotJob *job, const BreitCase *item)
{
    return item->own || !breit_scene_equal_in(job->scene, item->scene, 1U << BREIT_GROUP_PI0GAMMA);
}

BreitSeries *breit_job_add_cross_section_case(BreitPlotJob *job, const BreitCase *item,
                                              BreitSeriesKind kind, BreitCurve *curve,
                                              const char *remark)
{
    g_auto(GStrv) sets = breit_scene_list_data_sets(job->scene);
    gboolean is_set = g_strv_contains((const char *const *)sets, item->id);
    g_autofree char *name =
        is_set && sets[1] ? breit_scene_name_data_set(job->scene, item->id) : NULL;
    g_autofree char *markup = name ? breit_markup_escape(name) : NULL;

    /* The scene's label describes its Z′. */
    BreitCase plain = *item;
    if (item->own || markup)
        plain.label = markup;
    return breit_job_add_case(job, &plain, kind, curve,
                              is_set ? _("data") : _("$\\pi^+\\pi^-$ fit"), remark);
}

void breit_job_explain_zero_epsilon(BreitPlotJob *job)
{
    for (guint i = 0; i < job->cases->len; i++) {
        if (breit_scene_get_number(breit_job_case(job, i)->scene, KEY_HVP_EPSILON) != 0)
            return;
    }
    breit_job_explain(job, _("At ε = 0 the boson takes no part in e⁺e⁻ → π⁺π⁻. Set hvp.epsilon."));
}

gboolean breit_model_dwarfs(const BreitCurve *model, const BreitCurve *data)
{
    return breit_curve_top(model) > 3 * breit_curve_top(data);
}

BreitScene *breit_scene_copy_without_zprime(const BreitScene *scene)
{
    BreitScene *copy = breit_scene_copy(scene);
    breit_scene_unset(copy, KEY_HVP_EPSILON);
    breit_scene_unset(copy, KEY_HVP_PROPAGATOR);
    return copy;
}
