/* Plots of one's own: their definitions, and their values against the quantities themselves. */
#include "figures/figure-checks.h"

#include "figures/own/editing.h"
#include "figures/plot-settings.h"
#include "scene/channels.h"
#include "scene/list.h"
#include "scene/pins.h"
#include "scene/quantities.h"
#include "support/environment.h"

#define PLANE "plot.p.x=boson.mass", "plot.p.y=boson.width/M"

static void test_curve(void)
{
    g_autoptr(BreitScene) scene =
        load_scene("z-prime", "plot.p.x=boson.fermions.xi", "plot.p.y=amu, amu-narrow", NULL);
    g_autoptr(BreitFigure) figure = build_plot("P", scene);
    const BreitCurve *broad = find_curve(figure, "scene");

    g_assert_cmpfloat(broad->x[0], ==, -1);
    g_assert_cmpfloat(broad->x[broad->n - 1], ==, 1);
    assert_close(find_curve(figure, "scene.amu-narrow")->y[7], quantity(scene, "amu-narrow"), 1e-7,
                 0);
    assert_close(figure->dot.y, quantity(scene, "amu"), 1e-7, 0);
    g_assert_null(strstr(figure->parameters, "xi"));
    g_assert_nonnull(strstr(figure->parameters, "n = 1"));
}

static void test_whole_numbers_are_points(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", "plot.p.x=boson.n", "plot.p.y=z", NULL);
    g_autoptr(BreitFigure) figure = build_plot("p", scene);
    const BreitSeries *points = find_series(figure, "scene");

    g_assert_cmpint(points->kind, ==, BREIT_SERIES_POINTS);
    g_assert_cmpuint(points->curve->n, ==, 7);
    g_assert_true(isnan(points->curve->y[0]));
    g_assert_true(breit_scene_move_dot(scene, figure->dot.key, "2.7", NULL));
    g_assert_cmpfloat(breit_scene_get_number(scene, "boson.n"), ==, 3);
}

static void test_keys_move_together(void)
{
    g_autoptr(BreitScene) scene = load_scene(
        "z-prime", "plot.p.x=boson.scalars.m1/M, boson.scalars.m2/M", "plot.p.y=z", NULL);
    g_autoptr(BreitFigure) figure = build_plot("p", scene);
    const BreitCurve *curve = find_curve(figure, "scene");

    g_assert_true(isnan(breit_curve_value_at(curve, 0.6)));
    g_assert_true(breit_scene_move_dot(scene, figure->dot.key, "0.4 M", NULL));
    g_assert_cmpfloat(breit_scene_get_relative(scene, "boson.scalars.m2"), ==, 0.4);
    assert_close(breit_curve_value_at(curve, 0.4), quantity(scene, "z"), 1e-7, 0);

    g_assert_true(breit_scene_rename_channel(scene, "boson.scalars", "pions", NULL));
    g_assert_cmpstr(breit_scene_get_string(scene, "plot.p.x"), ==,
                    "boson.pions.m1/M, boson.pions.m2/M");
}

static void test_wrong_definitions(void)
{
    static const char *const cases[][4] = {
        {"boson.mas", "amu", "", "“mass”"},
        {"boson.damping", "amu", "", "not a number"},
        {"boson.mass/M", "amu", "", "multiple of M"},
        {"boson.mass, boson.n", "amu", "", "move together"},
        {"boson.dark.xi", "amu", "", "no decay channel"},
        {"style.dpi", "amu", "", "No quantity depends"},
        {"amu", "z", "", "is a quantity"},
        {"", "amu", "", "nothing to vary"},
        {"boson.mass", "", "", "Choose a quantity"},
        {"boson.mass", "amu-ration", "", "“amu-ratio”"},
        {"boson.mass", "amu, width", "", "different units"},
        {"boson.mass", "rho", "", "depends on s"},
        {"boson.mass", "boson.width", "", "is a map"},
        {"boson.mass", "boson.mass", "amu", "same setting"},
        {"boson.mass", "z", "amu", "is a quantity"},
        {"boson.mass", "boson.n", "amu, z", "one quantity"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(BreitScene) scene = load_scene("z-prime", "view.plots=p, spectral", NULL);
        breit_scene_set_text(scene, "plot.p.x", cases[i][0], NULL);
        breit_scene_set_text(scene, "plot.p.y", cases[i][1], NULL);
        breit_scene_set_text(scene, "plot.p.z", cases[i][2], NULL);
        g_autoptr(BreitViewResult) view =
            breit_view_build(breit_view_of_scene(scene), scene, NULL, NULL);

        g_test_message("%s", view->problem);
        g_assert_nonnull(strstr(view->problem, cases[i][3]));
        g_assert_nonnull(((BreitFigure *)view->figures->pdata[0])->note);
        g_assert_cmpfloat(curve_max(find_curve(view->figures->pdata[1], "scene")), >, 1);
    }

    g_autoptr(BreitScene) taken = load_scene("z-prime", "plot.spectral.x=boson.n", NULL);
    g_assert_false(breit_scene_check_plot_names(taken, NULL));
}

static void test_width_cannot_keep_closed_channels(void)
{
    g_autoptr(BreitScene) scene = load_scene("fig1", "plot.p.x=boson.width/M", "plot.p.y=z", NULL);
    g_autoptr(GError) problem = NULL;
    g_autoptr(BreitFigure) figure =
        breit_plot_build(breit_scene_find_plot(scene, "p", NULL), scene, NULL, NULL, &problem);
    g_assert_nonnull(strstr(problem->message, "closed decay"));
}

static void test_map_with_pin_and_bands(void)
{
    g_autoptr(BreitScene) scene = load_scene(
        "z-prime", PLANE, "plot.p.z=amu", "plot.p.measured=true", "plot.p.levels=2e-9, 1e-9", NULL);
    g_autofree char *pin = breit_scene_pin(scene, NULL, NULL);
    assign(scene, "loop.g=0.01");
    g_autoptr(BreitFigure) figure = build_plot("p", scene);
    const BreitSeries *band = find_series(figure, "measured-2");

    assert_close(figure->map.grid->z[500], 4 * find_series(figure, "compare.pin-1")->grid->z[500],
                 1e-12, 0);
    assert_close(band->between.max - band->between.min, 4 * 59e-11, 1e-12, 0);
    g_assert_cmpfloat(g_array_index(figure->map.levels, double, 0), ==, 1e-9);
    g_assert_cmpstr(figure->dot.key, ==, "boson.mass");
    g_assert_cmpstr(figure->dot.y_key, ==, "boson.width");
    assert_presentable(figure, "the plane");
}

static void test_comparison_along_the_axes_is_a_point(void)
{
    g_autoptr(BreitScene) scene =
        load_scene("z-prime", PLANE, "plot.p.z=amu-ratio", "view.plots=p",
                   "compare.wide.boson.width=0.6 M", "compare.n.boson.n=2", NULL);
    g_autoptr(BreitViewResult) view =
        breit_view_draft(breit_view_of_scene(scene), scene, NULL, 1, NULL);
    const BreitSeries *point = find_series(view->figures->pdata[0], "compare.wide");
    g_assert_cmpint(point->kind, ==, BREIT_SERIES_POINTS);
    assert_close(point->curve->y[0], 0.6, 1e-12, 0);
    g_assert_nonnull(find_series(view->figures->pdata[0], "compare.n")->grid);
}

static const BreitMapGrid *grid_of(const BreitViewResult *view)
{
    return ((const BreitFigure *)view->figures->pdata[0])->map.grid;
}

static size_t points_of(const BreitViewResult *view)
{
    return find_curve(view->figures->pdata[1], "scene.hvp-quadratic")->n;
}

static void test_drafts_of_curves(void)
{
    g_autoptr(BreitScene) scene = load_scene("narrow-interference", NULL);
    g_autoptr(BreitFigureCache) cache = breit_figure_cache_new();
    const BreitView *view = breit_view_of_scene(scene);

    g_autoptr(BreitViewResult) draft = breit_view_draft(view, scene, cache, 1, NULL);
    g_assert_true(draft->is_draft);
    g_assert_cmpuint(points_of(draft), ==, 26);
    g_autoptr(BreitViewResult) finished = breit_view_build(view, scene, cache, NULL);
    g_assert_cmpuint(points_of(finished), ==, 101);

    assign(scene, "boson.width=0.1 M");
    g_autoptr(BreitViewResult) moved = breit_view_draft(view, scene, cache, 1, NULL);
    g_assert_false(moved->is_draft);
    g_assert_cmpuint(points_of(moved), ==, 101);
}

static const BreitCurve *first_curve(const BreitViewResult *view)
{
    const BreitFigure *figure = view->figures->pdata[0];
    return ((const BreitSeries *)figure->series->pdata[0])->curve;
}

static void test_drafts_of_built_in_curves(gconstpointer lesson)
{
    g_autoptr(BreitScene) scene = load_scene(lesson, NULL);
    g_autoptr(BreitFigureCache) cache = breit_figure_cache_new();
    const BreitView *view = breit_view_of_scene(scene);
    g_autoptr(BreitViewResult) draft = breit_view_draft(view, scene, cache, 1, NULL);
    g_autoptr(BreitViewResult) finished = breit_view_build(view, scene, cache, NULL);
    g_autoptr(BreitViewResult) fresh = breit_view_build(view, scene, NULL, NULL);
    const BreitCurve *coarse = first_curve(draft), *fine = first_curve(finished);

    g_assert_true(draft->is_draft);
    g_assert_false(breit_curve_equal(coarse, fine));
    g_assert_true(breit_curve_equal(fine, first_curve(fresh)));
    g_assert_cmpfloat(coarse->x[coarse->n - 1], ==, fine->x[fine->n - 1]);
    for (size_t i = 0; i < coarse->n; i++) {
        if (coarse->y_high)
            assert_close(coarse->y_high[i], fine->y_high[i], 0.01, 0);
        else
            assert_close(coarse->y[i], breit_curve_value_at(fine, coarse->x[i]), 1e-12, 0);
    }
}

/* A draft is never kept; a finished map outlasts a change of its own axes, and no other. */
static void test_drafts_and_the_cache(void)
{
    g_autoptr(BreitScene) scene =
        load_scene("z-prime", PLANE, "plot.p.z=amu-ratio", "view.plots=p", NULL);
    g_autoptr(BreitFigureCache) cache = breit_figure_cache_new();
    const BreitView *view = breit_view_of_scene(scene);

    g_autoptr(BreitViewResult) draft = breit_view_draft(view, scene, cache, 1, NULL);
    g_assert_true(draft->is_draft);
    g_autoptr(BreitViewResult) finished = breit_view_build(view, scene, cache, NULL);
    g_assert_cmpuint(grid_of(finished)->nx, >, 10 * grid_of(draft)->nx);

    assign(scene, "boson.width=0.4M");
    g_autoptr(BreitViewResult) moved = breit_view_draft(view, scene, cache, 1, NULL);
    g_assert_false(moved->is_draft);
    g_assert_true(grid_of(moved) == grid_of(finished));

    assign(scene, "boson.n=2");
    g_autoptr(BreitViewResult) other = breit_view_draft(view, scene, cache, 1, NULL);
    g_assert_true(other->is_draft);
}

static void test_adding_and_arranging(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    g_auto(GStrv) choices = breit_scene_list_axis_choices(scene);

    for (char **choice = choices; *choice; choice++) {
        const BreitPlot *plot = breit_scene_add_plot(scene, *choice, NULL);
        g_autofree char *words = breit_axis_choice_describe(scene, *choice);
        g_autoptr(BreitFigure) figure = build_plot(plot->name, scene);
        g_assert_null(strstr(words, "boson."));
        assert_presentable(figure, *choice);

        breit_scene_place_plot(scene, plot, 1);
        g_assert_cmpstr(breit_scene_get_string(scene, "view.plots"), ==,
                        "spectral, own-1, amu-width, hvp-shift");
        breit_scene_remove_plot(scene, plot);
        g_assert_false(breit_scene_has_group(scene, "plot.own-1"));
    }
}

static void test_scalar_leaves_out_the_zprime(void)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", "boson.spin=0", NULL);
    size_t count;
    const BreitView *views = breit_views(&count);

    for (size_t i = 0; i < count; i++) {
        g_autoptr(GPtrArray) offered = breit_view_list_offered(&views[i], scene);
        g_autoptr(BreitViewResult) view = breit_view_build(&views[i], scene, NULL, NULL);
        g_assert_cmpstr(view->problem, ==, NULL);
        for (guint k = 0; k < offered->len; k++)
            g_assert_false(((const BreitPlot *)offered->pdata[k])->of_zprime);
    }
}

/* Sets the point as --set does. FALSE if a value is refused. */
static gboolean move_to(BreitScene *scene, const char *choice, double value, double *s)
{
    g_auto(GStrv) items = breit_list_split(choice);
    char number[G_ASCII_DTOSTR_BUF_SIZE];

    g_ascii_dtostr(number, sizeof number, value);
    for (char **item = items; *item; item++) {
        gboolean relative = g_str_has_suffix(*item, "/M");
        g_autofree char *assignment = g_strdup_printf(
            "%.*s=%s%s", (int)strlen(*item) - 2 * relative, *item, number, relative ? " M" : "");
        if (g_str_equal(*item, "s"))
            *s = value;
        else if (!breit_scene_assign(scene, assignment, NULL))
            return FALSE;
    }
    return TRUE;
}

/* Returns whether the point has a value. */
static gboolean check_point(const BreitScene *scene, const BreitQuantity *shown,
                            const char *const axes[2], const double at[2], double drawn,
                            double height)
{
    g_autoptr(BreitScene) point = breit_scene_copy(scene);
    BreitQuery query = {breit_scene_get_string(scene, "view.line"),
                        breit_scene_get_number(scene, "plot.p.s"), BREIT_TOLERANCE_PRECISE, FALSE};
    BreitResult exact;
    gboolean exists = move_to(point, axes[0], at[0], &query.s) &&
                      (!axes[1] || move_to(point, axes[1], at[1], &query.s)) &&
                      breit_quantity_evaluate(shown, point, &query, &exact, NULL);

    g_assert_cmpint(isfinite(drawn) != 0, ==, exists);
    if (exists)
        assert_close(drawn, exact.estimate.value, 1e-5, 1e-6 * height + exact.estimate.error);
    return exists;
}

static guint check_random_plot(guint32 seed)
{
    static const char *const scenes[] = {"z-prime",      "chirality", "cusp",
                                         "fig3",         "fig4",      "broad-fermion",
                                         "general-loop", "recipes",   "rho-pole"};
    static const char *const names[] = {
        "z",         "width",     "rho",        "running-width", "propagator-re", "amu",
        "amu-ratio", "amu-ratio", "amu-narrow", "hvp-shift",     "lep-bound-u"};
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(BreitScene) scene =
        load_scene(scenes[g_rand_int_range(random, 0, G_N_ELEMENTS(scenes))], NULL);
    g_auto(GStrv) comparisons = breit_scene_list_names(scene, "compare");
    for (char **name = comparisons; *name; name++)
        breit_scene_remove_group(scene, breit_group_join("compare", *name).text);

    g_auto(GStrv) choices = breit_scene_list_axis_choices(scene);
    const char *name = names[g_rand_int_range(random, 0, G_N_ELEMENTS(names))];
    const char *x = choices[g_rand_int_range(random, 0, (int)g_strv_length(choices))];
    const char *other = g_rand_boolean(random)
                            ? "boson.width/M"
                            : choices[g_rand_int_range(random, 0, (int)g_strv_length(choices))];
    const char *axes[2] = {x, seed % 2 ? other : NULL};
    if (seed % 4 == 3) {
        axes[0] = other;
        axes[1] = x;
    }
    breit_scene_define_plot(scene, "p", (const char *[]){name, NULL}, axes[0], axes[1]);
    assign(scene, "view.plots=p");
    g_test_message("seed %u: %s against %s and %s", seed, name, axes[0],
                   axes[1] ? axes[1] : "nothing");

    /* The coarsest draft of a map goes through the same scan as the finished one. */
    g_autoptr(BreitViewResult) view =
        breit_view_draft(breit_view_of_scene(scene), scene, NULL, 1, NULL);
    const BreitFigure *figure = view->figures->pdata[0];
    const BreitMapGrid *grid = figure->map.grid;
    if (view->problem)
        return 0;

    const BreitCurve *curve = grid ? NULL : find_curve(figure, "scene");
    size_t count = grid ? grid->nx * grid->ny : curve->n;
    const double *values = grid ? grid->z : curve->y;
    double height = 0;
    guint checked = 0;
    for (size_t i = 0; i < count; i++)
        height = fmax(height, fabs(values[i]));
    for (int round = 0; round < 6; round++) {
        size_t i = (size_t)g_rand_int_range(random, 0, (int)count);
        double at[2] = {grid ? grid->x[i / grid->ny] : curve->x[i],
                        grid ? grid->y[i % grid->ny] : 0};
        checked += check_point(scene, breit_quantity_find(name, NULL), axes, at, values[i], height);
    }
    return checked;
}

static void test_random_plots_are_evals(void)
{
    guint plots = number_from_environment("BREIT_OWN_PLOTS", 60), checked = 0;
    for (guint32 seed = 0; seed < plots; seed++)
        checked += check_random_plot(seed);
    g_assert_cmpuint(checked, >, (guint64)3 * plots);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/own/curve", test_curve);
    g_test_add_func("/own/whole-numbers-are-points", test_whole_numbers_are_points);
    g_test_add_func("/own/keys-move-together", test_keys_move_together);
    g_test_add_func("/own/wrong-definitions", test_wrong_definitions);
    g_test_add_func("/own/width-cannot-keep-closed-channels",
                    test_width_cannot_keep_closed_channels);
    g_test_add_func("/own/map-with-pin-and-bands", test_map_with_pin_and_bands);
    g_test_add_func("/own/drafts-and-the-cache", test_drafts_and_the_cache);
    g_test_add_func("/own/adding-and-arranging", test_adding_and_arranging);
    g_test_add_func("/own/scalar-leaves-out-the-zprime", test_scalar_leaves_out_the_zprime);
    g_test_add_func("/own/random-plots-are-evals", test_random_plots_are_evals);
    g_test_add_func("/own/comparison-as-point", test_comparison_along_the_axes_is_a_point);
    g_test_add_func("/own/drafts-of-curves", test_drafts_of_curves);
    g_test_add_data_func("/own/drafts-of/fig4", "fig4", test_drafts_of_built_in_curves);
    g_test_add_data_func("/own/drafts-of/lmu-ltau", "lmu-ltau", test_drafts_of_built_in_curves);
    return g_test_run();
}
