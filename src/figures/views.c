#include "figures/views.h"

#include "figures/line-case.h"
#include "figures/own/definition.h"
#include "scene/data-sets.h"
#include "scene/key-names.h"
#include "scene/nearest.h"
#include "scene/scene-physics.h"

#include <glib/gi18n.h>

#define PLOTS(...) ((const char *const[]){__VA_ARGS__, NULL})

static gboolean is_unnormalizable(const BreitScene *scene, const char *name)
{
    BreitLine line;
    if (!breit_scene_get_line(scene, name, &line, NULL))
        return FALSE;
    g_autoptr(BreitSpectrum) spectrum =
        breit_spectrum_new_lenient(&line, BREIT_TOLERANCE_DRAFT, NULL);
    return spectrum && !breit_spectrum_is_normalized(spectrum);
}

static gboolean has_zprime(const BreitScene *scene)
{
    return breit_scene_has_vector(scene) && breit_scene_is_set(scene, KEY_HVP_EPSILON);
}

static const char *const *choose_for_resonance(const BreitScene *scene)
{
    static const char *const divergent[] = {"spectral", "normalization", "tail", NULL};
    static const char *const fermion[] = {"spectral", "amu-width", "fermion-spectra", NULL};
    static const char *const plain[] = {"spectral", "amu-width", "running-width", NULL};
    static const char *const measured[] = {"spectral", "normalization", "propagator-re", NULL};
    const char *line = breit_scene_get_string(scene, KEY_VIEW_LINE);
    if (breit_scene_line_is_measured(scene, line))
        return measured;
    if (is_unnormalizable(scene, line))
        return divergent;
    if (g_str_equal(line, "fermion"))
        return fermion;
    return has_zprime(scene) ? NULL : plain;
}

static const char *const *choose_for_hadrons(const BreitScene *scene)
{
    static const char *const side_by_side[] = {"cross-section", "data-difference", "data-integrals",
                                               NULL};
    static const char *const windows[] = {"cross-section", "hvp-running", "window-weights",
                                          "hvp-windows", NULL};
    static const char *const shifted_windows[] = {"cross-section", "hvp-integrand", "hvp-running",
                                                  "hvp-shift-windows", NULL};
    static const char *const data[] = {"cross-section", "hvp-running", NULL};
    static const char *const shifted[] = {"cross-section", "hvp-running", "hvp-integrand", NULL};
    static const char *const plain[] = {"cross-section", "hvp-running", "pi0gamma",
                                        "pi0gamma-spacelike", NULL};
    if (breit_scene_count_data_sets(scene) > 1)
        return side_by_side;
    if (breit_scene_get_hvp_kernel(scene).window != BREIT_TIME_WINDOW_NONE)
        return has_zprime(scene) ? shifted_windows : windows;
    if (breit_scene_is_set(scene, KEY_HVP_DATA))
        return has_zprime(scene) ? shifted : data;
    return has_zprime(scene) ? NULL : plain;
}

/* The other bounds are those of a Z′. */
static const char *const *choose_for_bounds(const BreitScene *scene)
{
    static const char *const scalar[] = {"amu-band", NULL};
    return breit_scene_has_vector(scene) ? NULL : scalar;
}

static const BreitView views[] = {
    {"resonance", N_("Resonance"),
     PLOTS("spectral", "amu-width", "hvp-shift", "running-width", "propagator-re", "propagator-im",
           "pole", "self-energy", "observable", "fermion-spectra"),
     3, choose_for_resonance, breit_readouts_resonance},
    {"normalization", N_("Normalization"),
     PLOTS("normalization", "tail", "propagator-limit", "self-energy"), 3, NULL,
     breit_readouts_normalization},
    {"loop", N_("Loop"), PLOTS("diagram", "amu-terms", "amu-mass", "amu-band", "amu-width"), 4,
     NULL, breit_readouts_loop},
    {"hadrons", N_("Hadrons"),
     PLOTS("cross-section", "hvp-integrand", "hvp-running", "pi0gamma-spacelike", "pi0gamma",
           "hvp-shift", "hvp-terms", "window-times", "window-weights", "hvp-windows",
           "hvp-shift-windows", "delta-alpha", "delta-alpha-shift", "data-difference",
           "data-integrals"),
     4, choose_for_hadrons, breit_readouts_hadrons},
    {"bounds", N_("Bounds"), PLOTS("pion-mass-bound", "lep-bound"), 2, choose_for_bounds,
     breit_readouts_bounds},
};

const BreitView *breit_views(size_t *count)
{
    *count = G_N_ELEMENTS(views);
    return views;
}

const BreitView *breit_view_find(const char *name, GError **error)
{
    const char *names[G_N_ELEMENTS(views) + 1] = {NULL};
    for (size_t i = 0; i < G_N_ELEMENTS(views); i++) {
        if (g_ascii_strcasecmp(name, views[i].name) == 0)
            return &views[i];
        names[i] = views[i].name;
    }
    g_autofree char *suggestion = breit_suggest_name(name, names);
    g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_UNKNOWN_NAME,
                _("There is no view “%s”. %s"), name, suggestion);
    return NULL;
}

const BreitView *breit_view_of_scene(const BreitScene *scene)
{
    return breit_view_find(breit_scene_get_string(scene, KEY_VIEW_NAME), NULL);
}

static void add_plots(GPtrArray *plots, const BreitScene *scene, const char *const *names,
                      guint at_most)
{
    for (guint i = 0; i < at_most && names[i]; i++) {
        const BreitPlot *plot = breit_scene_find_plot(scene, names[i], NULL);
        if (plot && !g_ptr_array_find(plots, plot, NULL))
            g_ptr_array_add(plots, (gpointer)plot);
    }
}

GPtrArray *breit_view_list_plots(const BreitView *view, const BreitScene *scene)
{
    GPtrArray *plots = g_ptr_array_new();
    if (view == breit_view_of_scene(scene)) {
        g_auto(GStrv) asked = breit_scene_get_list(scene, KEY_VIEW_PLOTS);
        add_plots(plots, scene, (const char *const *)asked, G_MAXUINT);
    }
    if (plots->len == 0) {
        const char *const *chosen = view->choose ? view->choose(scene) : NULL;
        add_plots(plots, scene, chosen ? chosen : view->plots, view->shown);
    }
    return plots;
}

GPtrArray *breit_view_list_offered(const BreitView *view, const BreitScene *scene)
{
    GPtrArray *plots = g_ptr_array_new();
    g_autoptr(GPtrArray) shown = breit_view_list_plots(view, scene);

    add_plots(plots, scene, view->plots, G_MAXUINT);
    for (guint i = plots->len; i-- > 0 && !breit_scene_has_vector(scene);) {
        if (((const BreitPlot *)plots->pdata[i])->of_zprime)
            g_ptr_array_remove_index(plots, i);
    }
    g_ptr_array_extend_and_steal(shown, breit_scene_list_own_plots(scene));
    for (guint i = 0; i < shown->len; i++) {
        if (!g_ptr_array_find(plots, shown->pdata[i], NULL))
            g_ptr_array_add(plots, shown->pdata[i]);
    }
    return plots;
}

const char *breit_view_why_unseen(const BreitScene *scene, const char *path)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    gboolean of_mesons = key && key->groups == 1U << BREIT_GROUP_PI0GAMMA;

    /* The read-outs of the other views depend on the lines, whatever is plotted. */
    if (!key || !(of_mesons || breit_scene_is(scene, KEY_VIEW_NAME, "hadrons")))
        return NULL;

    g_autoptr(GPtrArray) plots = breit_view_list_plots(breit_view_of_scene(scene), scene);
    unsigned shown = 0, without_zprime = 0;
    for (guint i = 0; i < plots->len; i++) {
        const BreitPlot *plot = plots->pdata[i];
        shown |= plot->groups;
        if (plot->is_own || !(plot->groups & 1U << BREIT_GROUP_HVP))
            without_zprime |= plot->groups;
    }

    if (!(key->groups & BREIT_LINE_GROUPS) || !(shown & 1U << BREIT_GROUP_HVP))
        return key->groups & shown ? NULL : _("No plot here depends on it.");
    if (breit_scene_get_epsilon(scene) != 0 || (key->groups & without_zprime))
        return NULL;
    return _("The boson takes no part here while ε is 0.");
}

static gboolean check_names(const BreitScene *scene, char **names, const char *where,
                            GError **error)
{
    for (; *names; names++) {
        if (!breit_scene_find_plot(scene, *names, error)) {
            g_prefix_error(error, "%s: ", where);
            return FALSE;
        }
    }
    return TRUE;
}

static gboolean check_drawings(const BreitScene *scene, const char *head, GError **error)
{
    g_auto(GStrv) names = breit_scene_list_names(scene, head);
    for (char **name = names; *name; name++) {
        BreitPath path = breit_path_join(breit_group_join(head, *name).text, KEY_DRAWING_PLOT);
        g_autofree char *plot = breit_scene_get_text(scene, path.text);
        if (!check_names(scene, (char *[]){plot, NULL}, path.text, error))
            return FALSE;
    }
    return TRUE;
}

gboolean breit_scene_check_plot_names(const BreitScene *scene, GError **error)
{
    g_auto(GStrv) listed = breit_scene_get_list(scene, KEY_VIEW_PLOTS);
    g_auto(GStrv) groups = breit_scene_list_names(scene, "plot");
    for (char **name = groups; *name; name++) {
        if (!breit_plot_find(*name, NULL) || !breit_scene_defines_plot(scene, *name))
            continue;
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                    _("“%s” is a built-in plot, whose axes are fixed. Give your own another name."),
                    *name);
        return FALSE;
    }
    return check_names(scene, listed, KEY_VIEW_PLOTS, error) &&
           check_names(scene, groups, "[plot.NAME]", error) &&
           check_drawings(scene, "annotation", error) && check_drawings(scene, "overlay", error);
}

static BreitArrangement arrangement_for(guint plot_count)
{
    return plot_count == 3 ? BREIT_ARRANGE_LEAD : BREIT_ARRANGE_GRID;
}

BreitViewResult *breit_view_build(const BreitView *view, const BreitScene *scene,
                                  BreitFigureCache *cache, GCancellable *cancellable)
{
    return breit_view_draft(view, scene, cache, 0, cancellable);
}

BreitViewResult *breit_view_draft(const BreitView *view, const BreitScene *scene,
                                  BreitFigureCache *cache, gint64 microseconds,
                                  GCancellable *cancellable)
{
    g_autoptr(GPtrArray) plots = breit_view_list_plots(view, scene);
    BreitHaste haste = {.microseconds = microseconds / plots->len,
                        .deadline = g_get_monotonic_time() + BREIT_CURVE_PATIENCE * microseconds};
    g_autoptr(GError) problem = NULL;
    GPtrArray *figures = breit_plots_draft(plots, scene, cache, microseconds > 0 ? &haste : NULL,
                                           cancellable, &problem);
    if (!figures)
        return NULL;

    BreitViewResult *result = g_new0(BreitViewResult, 1);
    result->view = view;
    result->figures = figures;
    result->is_draft = haste.drafts > 0;
    result->arrangement = arrangement_for(plots->len);
    result->plots = g_steal_pointer(&plots);
    result->readouts = g_ptr_array_new_with_free_func((GDestroyNotify)breit_readout_free);
    view->read_out(scene, result->readouts);
    if (problem) {
        result->problem = g_strdup(problem->message);
        result->fix = breit_scene_find_fix(scene, problem);
    }
    return result;
}

void breit_view_result_free(BreitViewResult *result)
{
    if (!result)
        return;
    g_ptr_array_unref(result->plots);
    g_ptr_array_unref(result->figures);
    g_ptr_array_unref(result->readouts);
    g_free(result->problem);
    g_clear_pointer(&result->fix, breit_fix_free);
    g_free(result);
}

BreitSheet *breit_sheet_new_for_figures(const GPtrArray *figures)
{
    BreitSheet *sheet = breit_sheet_new(arrangement_for(figures->len));
    for (guint i = 0; i < figures->len; i++)
        breit_sheet_add(sheet, figures->pdata[i]);
    return sheet;
}
