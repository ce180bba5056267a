/* Views: their plots, read-outs, problems and fixes, and the scene's plot settings. */
#include "figures/figure-checks.h"

#include "figures/labels.h"
#include "figures/plot-settings.h"
#include "plot/text/markup.h"
#include "scene/comparisons.h"

static BreitViewResult *build_view(const BreitScene *scene, BreitFigureCache *cache)
{
    return breit_view_build(breit_view_of_scene(scene), scene, cache, NULL);
}

static const BreitReadout *readout_at(const BreitViewResult *result, guint index)
{
    return result->readouts->pdata[index];
}

static void test_tables(void)
{
    size_t n_plots, n_views;
    const BreitPlot *plots = breit_plots(&n_plots);
    const BreitView *views = breit_views(&n_views);
    for (size_t i = 0; i < n_plots; i++) {
        gboolean offered = FALSE;
        for (size_t k = 0; k < n_views; k++)
            offered |= g_strv_contains(views[k].plots, plots[i].name);
        g_assert_true(offered);
    }
    const BreitKey *key = breit_key_for_path("view.name", NULL);
    for (size_t k = 0; k < n_views; k++) {
        g_assert_cmpstr(key->choices[k], ==, views[k].name);
        for (const char *const *name = views[k].plots; *name; name++)
            g_assert_nonnull(breit_plot_find(*name, NULL));
    }
    g_assert_null(key->choices[n_views]);
}

static char *read_page(const char *name)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "..", "docs", name, NULL);
    char *page = NULL;
    g_assert_true(g_file_get_contents(path, &page, NULL, NULL));
    return page;
}

static void test_documented(void)
{
    g_autofree char *page = read_page("plots.md"), *hadrons = read_page("hadrons.md");
    size_t count;
    const BreitPlot *plots = breit_plots(&count);
    for (size_t i = 0; i < count; i++) {
        g_autofree char *row = g_strdup_printf("| `%s` |", plots[i].name);
        g_assert_true(strstr(page, row) || strstr(hadrons, row));
    }
}

static void test_misspelt_plot(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitScene) scene = load_scene("z-prime", "view.plots=tail, spectrl", NULL);
    g_assert_false(breit_scene_check_plot_names(scene, &error));
    g_assert_nonnull(strstr(error->message, "spectral"));
    g_autoptr(BreitViewResult) result = build_view(scene, NULL);
    g_assert_cmpuint(result->figures->len, ==, 1);
}

static void test_readouts(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    g_autoptr(BreitViewResult) result = build_view(scene, NULL);
    g_assert_null(result->problem);
    g_autofree char *z = g_strdup_printf("Z = %.4g", quantity(scene, "z"));
    g_assert_cmpstr(readout_at(result, 0)->text, ==, z);
    g_assert_cmpstr(readout_at(result, 1)->text, ==, "∫ρ ds = 1.000\u202f000\u202f00 ✓");
    g_assert_cmpint(readout_at(result, 1)->state, ==, BREIT_READOUT_PASSED);
    g_autofree char *amu = g_strdup_printf("Δa_μ = %.4g×10⁻¹¹", 1e11 * quantity(scene, "amu"));
    g_assert_cmpstr(readout_at(result, 2)->text, ==, amu);
}

static void test_divergence_is_a_lesson(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", "boson.n=0", NULL);
    g_autoptr(BreitViewResult) result = build_view(scene, NULL);
    g_assert_nonnull(strstr(result->problem, "normaliz"));
    g_assert_cmpstr(readout_at(result, 1)->text, ==, "∫ρ ds = ∞");
    g_assert_cmpfloat(curve_max(find_curve(result->figures->pdata[0], "scene")), >, 1);

    /* The integral gains as much in each decade as in the one before. */
    const BreitCurve *integral = find_curve(result->figures->pdata[1], "scene");
    double at_10 = breit_curve_value_at(integral, 10);
    double at_100 = breit_curve_value_at(integral, 100);
    assert_close(breit_curve_value_at(integral, 1000) - at_100, at_100 - at_10, 0.02, 0);
    g_assert_cmpfloat(at_100, >, 1.5);
    assert_close(curve_max(find_curve(result->figures->pdata[1], "cured")), 1, 1e-3, 0);

    g_assert_true(breit_scene_set_text(scene, result->fix->path, result->fix->value, NULL));
    g_autoptr(BreitViewResult) cured = build_view(scene, NULL);
    g_assert_null(cured->problem);
    g_assert_null(cured->fix);
}

static void test_fixes(void)
{
    static const struct {
        const char *scene, *assignment, *path, *value;
    } cases[] = {
        {"broad-fermion", "fermion.n=0", "fermion.n", "1"},
        {"z-prime", "boson.width=0", "boson.width", "0.1 M"},
        {"z-prime", "boson.scalars.m2=0.9M", "boson.scalars.m2", "0.55 M"},
        {"rho-meson", "boson.mass=0.2", "boson.mass", "0.35 GeV"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(BreitScene) scene = load_scene(cases[i].scene, cases[i].assignment, NULL);
        g_autoptr(BreitViewResult) result = build_view(scene, NULL);
        g_assert_cmpstr(result->fix->path, ==, cases[i].path);
        g_assert_cmpstr(result->fix->value, ==, cases[i].value);
        g_assert_true(breit_scene_set_text(scene, cases[i].path, cases[i].value, NULL));
        g_autoptr(BreitViewResult) cured = build_view(scene, NULL);
        g_assert_null(cured->problem);
    }
}

/* A scene with two faults is offered the cure of the one that is shown, or none. */
static void test_fix_suits_the_problem(void)
{
    g_autoptr(BreitScene) scene =
        load_scene("z-prime", "boson.width=0", "fermion.a.type=fermion-scalar",
                   "fermion.width=0.1M", "loop.fermion-charge=0", "view.plots=hvp-shift", NULL);
    g_autoptr(BreitViewResult) pole = build_view(scene, NULL);
    g_assert_cmpstr(pole->fix->path, ==, "boson.width");

    assign(scene, "view.plots=lep-bound");
    assign(scene, "bounds.lep-sqrt-s=91.1876");
    g_autoptr(BreitViewResult) on_the_z = build_view(scene, NULL);
    g_assert_nonnull(on_the_z->problem);
    g_assert_null(on_the_z->fix);
}

static void test_own_label_follows_the_scene(void)
{
    g_autoptr(BreitScene) scene = load_scene("fig4", "boson.pair.r=5", "boson.n=2", NULL);
    g_autoptr(BreitFigure) figure = build_plot("hvp-shift", scene);
    g_assert_cmpstr(find_series(figure, "scene")->label, ==, "$r$ = 5, $n$ = 2");
    g_assert_null(strstr(figure->parameters, "$n ="));
}

static void test_comparison_without_answer(void)
{
    g_autoptr(BreitScene) scene =
        load_scene("z-prime", "compare.a.boson.n=0", "compare.b.boson.n=2", NULL);
    g_autoptr(BreitFigure) figure = build_plot("amu-width", scene);
    g_assert_nonnull(strstr(find_series(figure, "compare.a")->label, "no answer"));
    g_assert_cmpuint(find_curve(figure, "compare.a")->n, ==, 0);
    g_assert_cmpfloat(breit_curve_value_at(find_curve(figure, "compare.b"), 0.5), >,
                      breit_curve_value_at(find_curve(figure, "scene"), 0.5));
}

static void test_cancelled(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    g_assert_null(breit_view_build(breit_view_of_scene(scene), scene, NULL, cancellable));
}

static void test_viewport(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    g_autoptr(BreitScene) before = breit_scene_copy(scene);
    g_auto(BreitViewport) viewport = {.x = {{0.79, 0.81}}, .y = {.scale = BREIT_SCALE_LOG}};
    breit_viewport_toggle(&viewport, "constant-width");
    breit_scene_set_viewport(scene, "spectral", &viewport);

    g_autoptr(BreitFigure) figure = build_plot("spectral", scene);
    const BreitCurve *curve = find_curve(figure, "scene");
    g_assert_cmpfloat(curve->x[0], ==, 0.79);
    g_assert_cmpfloat(curve->x[curve->n - 1], ==, 0.81);
    g_assert_cmpint(figure->viewport.y.scale, ==, BREIT_SCALE_LOG);
    g_assert_true(breit_viewport_hides(&figure->viewport, "constant-width"));

    breit_scene_set_viewport(scene, "spectral", &(BreitViewport){0});
    g_assert_true(breit_scene_equal(scene, before));
}

/* A zoom in √s means nothing in s; a zoom in anything else stays. */
static void test_energy_axis_drops_zooms(void)
{
    size_t count;
    const BreitPlot *plots = breit_plots(&count);
    for (size_t i = 0; i < count; i++) {
        g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
        g_autoptr(BreitFigure) figure = build_plot(plots[i].name, scene);
        breit_scene_set_viewport(scene, plots[i].name, &(BreitViewport){.x = {{0.2, 0.3}}});
        g_assert_true(breit_scene_set_energy_axis(scene, "sqrt-s", NULL));
        g_assert_cmpfloat(breit_scene_get_plot_number(scene, plots[i].name, "x-min"), ==, 0.2);
        g_assert_true(breit_scene_set_energy_axis(scene, "s", NULL));
        g_assert_cmpint(breit_scene_get_plot_number(scene, plots[i].name, "x-min") == 0.2, ==,
                        figure->abscissa == BREIT_ABSCISSA_FIXED);
    }
}

static void test_output(void)
{
    g_autoptr(BreitScene) scene =
        load_scene("z-prime", "style.size=custom", "style.width=254", "style.height=127",
                   "style.dpi=100", "style.theme=dark", "style.legend=false", NULL);
    BreitOutput output = breit_scene_get_output(scene, BREIT_OUTPUT_PNG);
    int width, height;
    breit_output_get_pixels(&output, &width, &height);
    g_assert_cmpint(width, ==, 1000);
    g_assert_cmpint(height, ==, 500);
    g_assert_cmpint(output.style.theme, ==, BREIT_THEME_DARK);
    g_assert_true(output.style.hide_legend && !output.style.hide_title);
}

static void test_labels_stay_text(void)
{
    static const char *const texts[] = {"n = 2",    "$x_1$ & <b>50%</b>",  "a \\alpha {b} ^c",
                                        "φ → φ₁φ₂", "it's a P wave, e.g.", "\\n$",
                                        "αβ$γ"};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autofree char *markup = breit_label_typeset(texts[i]);
        g_autofree char *text = breit_markup_to_text(markup);
        g_assert_cmpstr(text, ==, texts[i]);
    }
    g_autofree char *markup = breit_label_typeset("a peak, n = 2");
    g_assert_cmpstr(markup, ==, "a peak, $n$ = 2");
}

static void test_dollars_in_users_text(void)
{
    static const char *const cases[][2] = {
        {"$\\Gamma_\\phi/M$ in_all^2 {x}", "Γ_ϕ/M in_all^2 {x}"},
        {"costs 5$", "costs 5$"},
        {"$\\mu$ for $5", "μ for $5"},
        {"\\$1 or \\$2", "$1 or $2"},
        {"$$ \\mu", "$$ \\mu"},
        {"$\\$\\pi$", "$π"},
        {"$\\text{a$ b_c", "a b_c"},
        {"$\\Gama{x}$", "\\Gama{x}"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *markup = breit_label_from_user(cases[i][0]);
        g_autofree char *text = breit_markup_to_text(markup);
        g_assert_cmpstr(text, ==, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/views/tables", test_tables);
    g_test_add_func("/views/documented", test_documented);
    g_test_add_func("/views/misspelt-plot", test_misspelt_plot);
    g_test_add_func("/views/readouts", test_readouts);
    g_test_add_func("/views/divergence-is-a-lesson", test_divergence_is_a_lesson);
    g_test_add_func("/views/fixes", test_fixes);
    g_test_add_func("/views/fix-suits-the-problem", test_fix_suits_the_problem);
    g_test_add_func("/views/own-label-follows-the-scene", test_own_label_follows_the_scene);
    g_test_add_func("/views/comparison-without-answer", test_comparison_without_answer);
    g_test_add_func("/views/cancelled", test_cancelled);
    g_test_add_func("/views/viewport", test_viewport);
    g_test_add_func("/views/energy-axis-drops-zooms", test_energy_axis_drops_zooms);
    g_test_add_func("/views/output", test_output);
    g_test_add_func("/views/labels-stay-text", test_labels_stay_text);
    g_test_add_func("/views/dollars-in-users-text", test_dollars_in_users_text);
    return g_test_run();
}
