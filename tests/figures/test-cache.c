/* The cache reuses what a change has not touched, and nothing else. BREIT_CACHE_SEED and
 * BREIT_CACHE_STEPS choose another or a longer run of random changes. */
#include "figures/figure-checks.h"

#include "numerics/parallel.h"
#include "scene/file/builtin.h"
#include "scene/file/scene-file.h"
#include "scene/pins.h"
#include "support/environment.h"
#include "support/figure-difference.h"

#define STEPS_PER_SCENE 30

static BreitViewResult *build_view(const BreitScene *scene, BreitFigureCache *cache)
{
    return breit_view_build(breit_view_of_scene(scene), scene, cache, NULL);
}

static void test_reuses(void)
{
    g_autoptr(BreitFigureCache) cache = breit_figure_cache_new();
    g_autoptr(BreitScene) scene = load_scene("z-prime", "scene.label=now", NULL);
    g_autofree char *pinned = breit_scene_pin(scene, "before", NULL);
    g_autofree char *id = g_strconcat("compare.", pinned, NULL);
    g_autoptr(BreitViewResult) first = build_view(scene, cache);

    assign(scene, "hvp.epsilon=0.03");
    g_autoptr(BreitViewResult) second = build_view(scene, cache);
    g_assert_true(second->figures->pdata[0] == first->figures->pdata[0]);
    g_assert_true(second->figures->pdata[2] != first->figures->pdata[2]);
    g_assert_true(find_curve(second->figures->pdata[2], id) ==
                  find_curve(first->figures->pdata[2], id));

    assign(scene, "boson.width=0.4 M");
    g_autoptr(BreitViewResult) third = build_view(scene, cache);
    g_assert_true(third->figures->pdata[1] != first->figures->pdata[1]);
    g_assert_true(find_curve(third->figures->pdata[1], "scene") ==
                  find_curve(first->figures->pdata[1], "scene"));
}

static void assert_fresh(const BreitScene *scene, BreitFigureCache *cache, const char *change)
{
    size_t count;
    const BreitPlot *plots = breit_plots(&count);

    for (size_t i = 0; i < count; i++) {
        g_autoptr(BreitFigure) cached = breit_plot_build(&plots[i], scene, cache, NULL, NULL);
        g_autoptr(BreitFigure) fresh = breit_plot_build(&plots[i], scene, NULL, NULL, NULL);
        const char *stale = figure_difference(cached, fresh);
        if (stale)
            g_error("After %s, %s has stale %s in\n%s", change, plots[i].name, stale,
                    breit_scene_to_text(scene, NULL));
    }
}

/* `changes` are assignments with spaces between. */
static void test_changes(gconstpointer changes)
{
    g_autoptr(BreitFigureCache) cache = breit_figure_cache_new();
    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    g_auto(GStrv) list = g_strsplit(changes, " ", -1);

    for (GStrv change = list; *change; change++) {
        assign(scene, *change);
        assert_fresh(scene, cache, *change);
    }
}

static guint roll(GRand *dice, size_t sides)
{
    return (guint)g_rand_int_range(dice, 0, (int)sides);
}

static char *random_group(GRand *dice, const BreitScene *scene, BreitGroupKind kind)
{
    size_t count;
    const BreitPlot *plots = breit_plots(&count);
    const char *line = roll(dice, 3) ? "boson" : "fermion";
    g_auto(GStrv) channels = breit_scene_list_names(scene, line);

    if (kind == BREIT_GROUP_CHANNEL)
        return g_strjoin(".", line,
                         channels[0] ? channels[roll(dice, g_strv_length(channels))] : "a", NULL);
    if (kind == BREIT_GROUP_PLOT)
        return g_strconcat("plot.", plots[roll(dice, count)].name, NULL);
    return g_strdup(kind == BREIT_GROUP_COMPARISON ? "compare.a" : breit_group_kind_pattern(kind));
}

static const char *random_value(GRand *dice, const BreitKey *key)
{
    static const char *const numbers[] = {"0", "1", "2", "0.3", "0.01", "-1", "0.1 M", "0.6 M"};

    if (key->choices && (key->type == BREIT_KEY_CHOICE || roll(dice, 8) == 0))
        return key->choices[roll(dice, g_strv_length((GStrv)key->choices))];
    if (key->type == BREIT_KEY_FLAG)
        return roll(dice, 2) ? "true" : "false";
    return numbers[roll(dice, G_N_ELEMENTS(numbers))];
}

/* Any key of the table but those of data files; NULL if the scene refuses the change. */
static char *change_at_random(GRand *dice, BreitScene **scene)
{
    BreitGroupKind kind = roll(dice, BREIT_N_GROUP_KINDS);
    const BreitKey *key = breit_key_at(kind, roll(dice, 12));
    if (!key || (key->flags & BREIT_KEY_ABOUT_DATA) || kind == BREIT_GROUP_STYLE)
        return NULL;

    gboolean in_comparison = (BREIT_PHYSICS_GROUPS & 1U << kind) && roll(dice, 5) == 0;
    g_autofree char *group = random_group(dice, *scene, kind);
    g_autofree char *change = g_strdup_printf("%s%s.%s=%s", in_comparison ? "compare.a." : "",
                                              group, key->name, random_value(dice, key));
    g_autoptr(BreitScene) changed = breit_scene_copy(*scene);
    if (!breit_scene_assign(changed, change, NULL) || !breit_scene_validate(changed, NULL))
        return NULL;
    breit_scene_free(*scene);
    *scene = g_steal_pointer(&changed);
    return g_steal_pointer(&change);
}

static void test_random_changes(void)
{
    const char *const *lessons = breit_builtin_scene_names();
    g_autoptr(GRand) dice = g_rand_new_with_seed(number_from_environment("BREIT_CACHE_SEED", 1));
    g_autoptr(BreitFigureCache) cache = breit_figure_cache_new();
    g_autoptr(BreitScene) scene = NULL;

    for (guint step = 0; step < number_from_environment("BREIT_CACHE_STEPS", 180); step++) {
        if (step % STEPS_PER_SCENE == 0) {
            g_clear_pointer(&scene, breit_scene_free);
            scene = load_scene(lessons[roll(dice, g_strv_length((GStrv)lessons))], NULL);
            if (roll(dice, 2))
                g_free(breit_scene_pin(scene, NULL, NULL));
        }
        g_autofree char *change = NULL;
        while (!change)
            change = change_at_random(dice, &scene);
        assert_fresh(scene, cache, change);
    }
}

static void build_with_shared_cache(size_t index, gpointer cache)
{
    g_autoptr(BreitScene) scene = load_scene("z-prime", index % 3 ? "boson.n=2" : NULL, NULL);
    g_autoptr(BreitViewResult) cached = build_view(scene, cache);
    g_autoptr(BreitViewResult) fresh = build_view(scene, NULL);

    for (guint i = 0; i < fresh->figures->len; i++)
        g_assert_null(figure_difference(cached->figures->pdata[i], fresh->figures->pdata[i]));
}

static void test_shared_by_threads(void)
{
    g_autoptr(BreitFigureCache) cache = breit_figure_cache_new();
    breit_parallel_for(24, 4, build_with_shared_cache, cache);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cache/reuses", test_reuses);
    g_test_add_data_func("/cache/curves-against-a-key",
                         "boson.width=0.5M boson.mass=1.1 boson.scalars.m1=0.1M "
                         "boson.scalars.m2=0.1M boson.n=0 boson.n=2 loop.g5=0.001 "
                         "view.amu=absolute hvp.epsilon=-0.01 hvp.sqrt-s-max=1 view.energy-axis=s "
                         "bounds.measurement=2025 bounds.pion-share=1e-4 compare.a.boson.n=3 "
                         "compare.a.boson.n=1 fermion.mass=0.3 loop.lepton=electron "
                         "boson.width=0.2GeV boson.mass=0.9 plot.hvp-shift.x-max=0.3 "
                         "view.r-channel=boson.fermions",
                         test_changes);
    g_test_add_data_func("/cache/legend-names-another-group",
                         "compare.a.loop.g=0.01 loop.g=0.5 compare.a.hvp.epsilon=0.01 "
                         "hvp.epsilon=0.03",
                         test_changes);
    g_test_add_data_func("/cache/fermion-has-the-leptons-mass", "view.line=fermion loop.lepton=tau",
                         test_changes);
    g_test_add_data_func(
        "/cache/cure-comes-from-another-line",
        "boson.width=0 fermion.a.type=fermion-scalar fermion.width=0.1M loop.fermion-charge=0",
        test_changes);
    g_test_add_func("/cache/random-changes", test_random_changes);
    g_test_add_func("/cache/shared-by-threads", test_shared_by_threads);
    return g_test_run();
}
