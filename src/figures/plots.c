#include "figures/plots.h"

#include "figures/cache-slots.h"
#include "figures/edits.h"
#include "figures/labels.h"
#include "figures/own/own.h"
#include "figures/plot-settings.h"
#include "figures/plots/draw.h"
#include "figures/sampling.h"
#include "scene/key-names.h"
#include "scene/nearest.h"

#define IN(kind) (1U << BREIT_GROUP_##kind)
#define LINES BREIT_LINE_GROUPS
#define LOOP (LINES | IN(LOOP) | IN(BOUNDS))
#define HADRONS (IN(BOSON) | IN(CHANNEL) | IN(HVP))
#define EVERY_PLOT (IN(SCENE) | IN(VIEW) | IN(COMPARISON) | BREIT_EDIT_GROUPS)

/* clang-format off */
static const BreitPlot plots[] = {
    {"spectral", N_("Spectral function"),
     N_("ρ(s) of the selected line, beside the constant-width Breit–Wigner"),
     breit_draw_spectral, LINES, .against_energy = TRUE},
    {"normalization", N_("Running integral"),
     N_("The integral of ρ up to s, which must climb to 1"),
     breit_draw_normalization, LINES, .against_energy = TRUE},
    {"amu-width", N_("Width effect in the loop"),
     N_("The loop's contribution to the magnetic moment against Γ/M"),
     breit_draw_amu_width, LOOP, .against_energy = FALSE},
    {"hvp-shift", N_("Shift through e⁺e⁻ → π⁺π⁻"),
     N_("The Z′ boson's shift of the hadronic contribution, against the daughter mass"),
     breit_draw_hvp_shift, HADRONS, .against_energy = FALSE,
     .of_zprime = TRUE},
    {"running-width", N_("Running width"),
     N_("Γ(s), in all and by decay channel"),
     breit_draw_running_width, LINES, .against_energy = TRUE},
    {"propagator-re", N_("Propagator, real part"),
     N_("Re Δ(s), beside the constant-width form"),
     breit_draw_propagator_re, LINES, .against_energy = TRUE},
    {"propagator-im", N_("Propagator, imaginary part"),
     N_("Im Δ(s), beside the constant-width form and its spurious part below threshold"),
     breit_draw_propagator_im, LINES, .against_energy = TRUE},
    {"pole", N_("Pole in the complex plane"),
     N_("|Δ| over complex √s, with the cuts, the pole, and its path as the width grows"),
     breit_draw_pole, LINES, .against_energy = FALSE},
    {"self-energy", N_("Self energy"),
     N_("Re Σ and Im Σ in the line shape's denominator s − M² + Σ"),
     breit_draw_self_energy, LINES, .against_energy = TRUE},
    {"observable", N_("Integrand of your observable"),
     N_("ρ(s) times your formula f(s), whose area is the observable"),
     breit_draw_observable, LINES | IN(LOOP) | IN(OBSERVABLE), .against_energy = TRUE},
    {"fermion-spectra", N_("Spectral functions of the fermion"),
     N_("The simplified, the unsimplified and the chiral spectral functions of a broad fermion"),
     breit_draw_fermion_spectra, LINES, .against_energy = TRUE},
    {"tail", N_("High-energy tail"),
     N_("ρ(s) on logarithmic axes, with the power at which it falls"),
     breit_draw_tail, LINES, .against_energy = TRUE},
    {"propagator-limit", N_("Limit of the propagator"),
     N_("p²Δ(p²) at space-like momenta, which must tend to 1"),
     breit_draw_propagator_limit, LINES, .against_energy = TRUE},
    {"diagram", N_("The loop"),
     N_("The Feynman diagrams of the loop, with the broad lines marked"),
     breit_draw_diagram, LINES | IN(LOOP), .against_energy = FALSE},
    {"amu-terms", N_("Terms of the loop"),
     N_("Each term's share of the loop, broad and narrow"),
     breit_draw_amu_terms, LINES | IN(LOOP), .against_energy = FALSE},
    {"amu-mass", N_("Loop against mass"),
     N_("The loop's contribution against the boson's mass, broad and narrow"),
     breit_draw_amu_mass, LOOP, .against_energy = FALSE},
    {"amu-band", N_("Favoured couplings"),
     N_("The couplings and masses that give the measured difference within 1σ and 2σ"),
     breit_draw_amu_band, LOOP, .against_energy = FALSE},
    {"cross-section", N_("Hadronic cross section"),
     N_("σ(e⁺e⁻ → π⁺π⁻) with and without the Z′, and measured data"),
     breit_draw_cross_section, HADRONS, .against_energy = TRUE},
    {"hvp-integrand", N_("Integrand of the shift"),
     N_("Where the Z′ raises and where it lowers the hadronic contribution"),
     breit_draw_hvp_integrand, HADRONS, .against_energy = TRUE,
     .of_zprime = TRUE},
    {"hvp-running", N_("Running master integral"),
     N_("The hadronic contribution up to each energy, from the model and from data"),
     breit_draw_hvp_running, IN(HVP), .against_energy = TRUE},
    {"hvp-terms", N_("Interference and |Z′|²"),
     N_("The integrand of the shift, split into its terms linear and quadratic in ε"),
     breit_draw_hvp_terms, HADRONS, .against_energy = TRUE, .of_zprime = TRUE},
    {"window-times", N_("Windows in time"),
     N_("The weights of the three windows against Euclidean time"),
     breit_draw_window_times, IN(HVP), .against_energy = FALSE},
    {"window-weights", N_("Windows in energy"),
     N_("Each window's share of the master integrand against the energy"),
     breit_draw_window_weights, IN(BOSON) | IN(HVP), .against_energy = TRUE},
    {"hvp-windows", N_("Contribution by window"),
     N_("The hadronic contribution in each Euclidean window"),
     breit_draw_hvp_windows, IN(HVP), .against_energy = FALSE},
    {"hvp-shift-windows", N_("Shift by window"),
     N_("The Z′ boson's shift in each window, beside the gap between data and the lattice"),
     breit_draw_hvp_shift_windows, HADRONS, .against_energy = FALSE, .of_zprime = TRUE},
    {"delta-alpha", N_("Running of α"),
     N_("The hadronic Δα at space-like momenta"),
     breit_draw_delta_alpha, IN(HVP), .against_energy = FALSE},
    {"delta-alpha-shift", N_("Shift of the running of α"),
     N_("The Z′ boson's shift of Δα at space-like momenta"),
     breit_draw_delta_alpha_shift, HADRONS, .against_energy = FALSE, .of_zprime = TRUE},
    {"data-difference", N_("Difference between data sets"),
     N_("Each measured cross section relative to a chosen one"),
     breit_draw_data_difference, IN(HVP), .against_energy = TRUE},
    {"data-integrals", N_("Integrals of the data sets"),
     N_("The master integral of each data set with its errors, over their common range"),
     breit_draw_data_integrals, IN(HVP), .against_energy = FALSE},
    {"pi0gamma", N_("Cross section of e⁺e⁻ → π⁰γ"),
     N_("σ(e⁺e⁻ → π⁰γ) from vector-meson dominance, with its narrow ω"),
     breit_draw_pi0gamma, IN(PI0GAMMA), .against_energy = TRUE},
    {"pi0gamma-spacelike", N_("π⁰γ with and without widths"),
     N_("The space-like integrand from the dispersion relation, and from the zero-width model"),
     breit_draw_pi0gamma_spacelike, IN(PI0GAMMA), .against_energy = FALSE},
    {"pion-mass-bound", N_("Bound from the pion mass difference"),
     N_("The largest difference of the Z′ couplings to u and d quarks, against its mass"),
     breit_draw_pion_mass_bound, IN(BOSON) | IN(BOUNDS), .against_energy = FALSE,
     .of_zprime = TRUE},
    {"lep-bound", N_("Bound from LEP"),
     N_("The largest |ε| against the collider's energy, with and without the Z"),
     breit_draw_lep_bound, IN(HVP) | IN(BOUNDS), .against_energy = FALSE,
     .of_zprime = TRUE},
};
/* clang-format on */

const BreitPlot *breit_plots(size_t *count)
{
    *count = G_N_ELEMENTS(plots);
    return plots;
}

static const BreitPlot *find_built_in(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(plots); i++) {
        if (g_ascii_strcasecmp(name, plots[i].name) == 0)
            return &plots[i];
    }
    return NULL;
}

static const BreitPlot *intern_own(const char *name)
{
    static GMutex lock;
    static GHashTable *known;

    g_mutex_lock(&lock);
    if (!known)
        known = g_hash_table_new(g_str_hash, g_str_equal);
    BreitPlot *plot = g_hash_table_lookup(known, name);
    if (!plot) {
        plot = g_new(BreitPlot, 1);
        *plot = (BreitPlot){
            g_strdup(name), N_("Your own plot"),  N_("Any quantity against any setting"),
            breit_draw_own, BREIT_PHYSICS_GROUPS, .is_own = TRUE};
        g_hash_table_insert(known, (gpointer)plot->name, plot);
    }
    g_mutex_unlock(&lock);
    return plot;
}

GPtrArray *breit_scene_list_own_plots(const BreitScene *scene)
{
    g_auto(GStrv) names = scene ? breit_scene_list_names(scene, "plot") : NULL;
    GPtrArray *own = g_ptr_array_new();

    for (char **name = names; name && *name; name++) {
        if (!find_built_in(*name) && breit_scene_defines_plot(scene, *name))
            g_ptr_array_add(own, (gpointer)intern_own(*name));
    }
    return own;
}

const BreitPlot *breit_scene_find_plot(const BreitScene *scene, const char *name, GError **error)
{
    const BreitPlot *built_in = find_built_in(name);
    if (built_in)
        return built_in;

    g_autoptr(GPtrArray) own = breit_scene_list_own_plots(scene);
    g_autofree const char **names = g_new0(const char *, own->len + G_N_ELEMENTS(plots) + 1);
    for (guint i = 0; i < own->len + G_N_ELEMENTS(plots); i++) {
        const BreitPlot *plot = i < own->len ? own->pdata[i] : &plots[i - own->len];
        if (g_ascii_strcasecmp(name, plot->name) == 0)
            return plot;
        names[i] = plot->name;
    }
    g_autofree char *suggestion = breit_suggest_name(name, names);
    g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_UNKNOWN_NAME,
                _("There is no plot “%s”. %s"), name, suggestion);
    return NULL;
}

const BreitPlot *breit_plot_find(const char *name, GError **error)
{
    return breit_scene_find_plot(NULL, name, error);
}

char *breit_plot_describe(const BreitPlot *plot, const BreitScene *scene)
{
    g_auto(BreitDefinition) definition = {0};
    if (plot->is_own && breit_definition_read(&definition, scene, plot->name, NULL))
        return breit_definition_describe(&definition, scene);
    return g_strdup(_(plot->title));
}

gboolean breit_scene_set_energy_axis(BreitScene *scene, const char *variable, GError **error)
{
    if (breit_scene_is(scene, KEY_VIEW_ENERGY_AXIS, variable))
        return TRUE;
    if (!breit_scene_set_text(scene, KEY_VIEW_ENERGY_AXIS, variable, error))
        return FALSE;

    for (size_t i = 0; i < G_N_ELEMENTS(plots); i++) {
        if (!plots[i].against_energy)
            continue;
        breit_scene_unset(scene, PATH_IN_PLOT(plots[i].name, KEY_PLOT_X_MIN));
        breit_scene_unset(scene, PATH_IN_PLOT(plots[i].name, KEY_PLOT_X_MAX));
    }
    return TRUE;
}

/* The plot's own title, and a y axis with one end given. */
static void apply_settings(BreitPlotJob *job)
{
    const char *name = job->plot->name;
    g_autofree char *title = breit_label_typeset(_(job->plot->title));
    if (!job->figure->title)
        breit_figure_set_title(job->figure, title);

    if (breit_range_is_set(job->figure->viewport.y.range))
        return;
    double min = breit_scene_get_plot_number(job->scene, name, KEY_PLOT_Y_MIN);
    double max = breit_scene_get_plot_number(job->scene, name, KEY_PLOT_Y_MAX);
    if (isnan(max) && !isnan(min))
        job->figure->y.min = min;
    if (isnan(min) && !isnan(max))
        job->figure->y.max = max;
}

static gboolean shows_anything(const BreitFigure *figure)
{
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitSeries *series = figure->series->pdata[i];
        gboolean needs_no_y = series->kind == BREIT_SERIES_SPIKES || series->curve->y_high;
        if (needs_no_y || breit_curve_has_values(series->curve, 1))
            return TRUE;
    }
    return figure->strokes->len > 0 || figure->map.grid;
}

/* As `told`: whatever the problem is, it is shown beside the figures. */
static const char told_beside[] = "*";

static BreitCached draw(BreitPlotJob *job, const char *told)
{
    job->plot->draw(job);
    apply_settings(job);
    if (!shows_anything(job->figure))
        breit_job_explain(job, breit_nothing_in_range());
    else if (job->problem && (told == told_beside || g_strcmp0(job->problem->message, told) == 0))
        breit_figure_set_note(job->figure, NULL);
    breit_job_apply_edits(job);
    return (BreitCached){.figure = g_steal_pointer(&job->figure),
                         .problem = g_steal_pointer(&job->problem)};
}

/* `told` is the message of a problem that a neighbouring figure explains already, or NULL. */
static BreitFigure *build(const BreitPlot *plot, const BreitScene *scene, const char *told,
                          BreitFigureCache *cache, BreitHaste *haste, GCancellable *cancellable,
                          GError **problem)
{
    if (g_cancellable_is_cancelled(cancellable))
        return NULL;

    g_auto(BreitPlotJob) job = {0};
    breit_job_init(&job, plot, scene, cache, cancellable);
    job.haste = haste;

    /* An entry in the legend may name a setting of any group. */
    g_autoptr(GString) variant = g_string_new(told);
    for (guint i = 0; i < job.cases->len; i++) {
        const char *label = breit_job_case(&job, i)->label;
        g_string_append_printf(variant, "\n%s", label ? label : "");
    }
    BreitCacheKey key = {plot->name, variant->str, scene, plot->groups | EVERY_PLOT};
    g_auto(BreitCached) cached = {0};
    if (!breit_figure_cache_find(cache, &key, &cached)) {
        guint drafts = haste ? haste->drafts : 0;
        cached = draw(&job, told);
        if (g_cancellable_is_cancelled(cancellable))
            return NULL;
        /* The cure of a problem is looked for in the whole scene. */
        if (cached.problem)
            key.groups |= BREIT_PHYSICS_GROUPS;
        if (!haste || haste->drafts == drafts)
            breit_figure_cache_keep(cache, &key, &cached);
    }
    if (cached.problem)
        g_propagate_error(problem, g_steal_pointer(&cached.problem));
    return g_steal_pointer(&cached.figure);
}

BreitFigure *breit_plot_build(const BreitPlot *plot, const BreitScene *scene,
                              BreitFigureCache *cache, GCancellable *cancellable, GError **problem)
{
    return build(plot, scene, NULL, cache, NULL, cancellable, problem);
}

static GPtrArray *build_all(const GPtrArray *list, const BreitScene *scene, const char *told,
                            BreitFigureCache *cache, BreitHaste *haste, GCancellable *cancellable,
                            GError **problem)
{
    g_autoptr(GPtrArray) figures =
        g_ptr_array_new_with_free_func((GDestroyNotify)breit_figure_unref);
    g_autoptr(GError) first = NULL;
    for (guint i = 0; i < list->len; i++) {
        BreitFigure *figure = build(list->pdata[i], scene, first ? first->message : told, cache,
                                    haste, cancellable, first ? NULL : &first);
        if (!figure)
            return NULL;
        g_ptr_array_add(figures, figure);
    }
    if (first)
        g_propagate_error(problem, g_steal_pointer(&first));
    return g_steal_pointer(&figures);
}

GPtrArray *breit_plots_build(const GPtrArray *list, const BreitScene *scene,
                             BreitFigureCache *cache, GCancellable *cancellable, GError **problem)
{
    return build_all(list, scene, NULL, cache, NULL, cancellable, problem);
}

GPtrArray *breit_plots_draft(const GPtrArray *list, const BreitScene *scene,
                             BreitFigureCache *cache, BreitHaste *haste, GCancellable *cancellable,
                             GError **problem)
{
    return build_all(list, scene, told_beside, cache, haste, cancellable, problem);
}
