/* Every plot and every read-out at the edges of what a scene may say. */
#include "figures/figure-checks.h"

#include "scene/file/builtin.h"

#include <pango/pango.h>

/* A built-in scene, and assignments to it. */
static const char *const settings[] = {
    "z-prime boson.width=0",
    "z-prime boson.width=1e-12M",
    "z-prime boson.width=4M boson.n=6",
    "z-prime boson.mass=1e7",
    "z-prime boson.mass=1e-6 loop.lepton=tau",
    "z-prime boson.n=0",
    "z-prime boson.n=0 view.energy-axis=s-over-m2 view.amu=absolute",
    "z-prime boson.damping=width boson.scalars.r=6",
    "z-prime boson.scalars.m1=0.6M boson.scalars.m2=0.6M",
    "z-prime boson.scalars.m1=0.499999M boson.scalars.m2=0.499999M",
    "z-prime boson.scalars.m1=0 boson.scalars.m2=0.9M",
    "z-prime boson.scalars.fraction=0 boson.fermions.fraction=0",
    "z-prime boson.width=couplings",
    "z-prime loop.g=0 hvp.epsilon=0 view.amu=absolute",
    "z-prime loop.g=0 loop.g5=1e6 hvp.epsilon=-1e6",
    "z-prime loop.fermion-charge=0.3333 fermion.mass=0",
    "z-prime boson.mass=0.03 fermion.mass=0.03",
    "z-prime boson.spin=0 boson.mass=0 boson.width=0",
    "z-prime boson.mass=0 boson.width=0",
    "z-prime view.line=fermion",
    "z-prime view.line=goldstone view.energy-axis=s",
    "z-prime hvp.sqrt-s-min=2 hvp.sqrt-s-max=1",
    "z-prime hvp.sqrt-s-min=0 hvp.sqrt-s-max=1e7",
    "z-prime hvp.data=no-such-file.csv boson.spectrum=no-such-file.csv",
    "z-prime bounds.lep-sqrt-s=91.1876 bounds.pion-share=1 bounds.lep-tolerance=1e-9",
    "z-prime compare.a.boson.n=0 compare.b.boson.mass=1e4 compare.c.boson.width=0",
    "broad-fermion fermion.n=0 boson.spin=1 loop.fermion-charge=0",
    "broad-fermion fermion.width=1e-12M fermion.asymmetry=-1",
    "general-loop fermion.width=4M boson.width=4M",
};

static BreitScene *load_setting(const char *setting)
{
    g_auto(GStrv) words = g_strsplit(setting, " ", -1);
    BreitScene *scene = load_scene(words[0], NULL);
    for (char **word = words + 1; *word; word++)
        assign(scene, *word);
    return scene;
}

static void assert_read_out(const BreitScene *scene)
{
    size_t count;
    const BreitView *views = breit_views(&count);
    g_autoptr(GPtrArray) readouts =
        g_ptr_array_new_with_free_func((GDestroyNotify)breit_readout_free);
    for (size_t i = 0; i < count; i++)
        views[i].read_out(scene, readouts);
    for (guint i = 0; i < readouts->len; i++) {
        const BreitReadout *readout = readouts->pdata[i];
        g_assert_false(g_regex_match_simple("nan|inf", readout->text, G_REGEX_CASELESS, 0));
        g_assert_true(pango_parse_markup(readout->markup, -1, 0, NULL, NULL, NULL, NULL));
        g_assert_nonnull(readout->tooltip);
    }
}

static void assert_all_presentable(const BreitScene *scene, const char *setting)
{
    size_t count;
    const BreitPlot *plots = breit_plots(&count);
    for (size_t i = 0; i < count; i++) {
        if (plots[i].groups == 0)
            continue;
        g_autoptr(GError) problem = NULL;
        g_autoptr(BreitFigure) figure = breit_plot_build(&plots[i], scene, NULL, NULL, &problem);
        g_autofree char *context = g_strdup_printf("%s of %s", plots[i].name, setting);
        assert_presentable(figure, context);
        if (problem)
            g_assert_nonnull(figure->note);
    }
    assert_read_out(scene);
}

static void test_setting(gconstpointer setting)
{
    g_autoptr(BreitScene) scene = load_setting(setting);
    assert_all_presentable(scene, setting);
}

/* Applies a few of the assignments above to a lesson. Returns them as text. */
static char *mix(GRand *random, BreitScene *scene)
{
    GString *applied = g_string_new(NULL);
    for (int count = 0; count < 6; count++) {
        g_auto(GStrv) words =
            g_strsplit(settings[g_rand_int_range(random, 0, G_N_ELEMENTS(settings))], " ", -1);
        const char *assignment = words[g_rand_int_range(random, 1, (gint32)g_strv_length(words))];
        g_autoptr(BreitScene) trial = breit_scene_copy(scene);
        if (!breit_scene_assign(trial, assignment, NULL) || !breit_scene_validate(trial, NULL))
            continue;
        assign(scene, assignment);
        g_string_append_printf(applied, " %s", assignment);
    }
    return g_string_free(applied, FALSE);
}

static void test_mixtures(void)
{
    const char *const *names = breit_builtin_scene_names();
    guint lessons = g_strv_length((char **)names);
    g_autoptr(GRand) random = g_rand_new_with_seed(2211);
    for (guint round = 0; round < (g_test_slow() ? 40 : 1) * lessons; round++) {
        g_autoptr(BreitScene) scene = load_scene(names[round % lessons], NULL);
        g_autofree char *applied = mix(random, scene);
        g_autofree char *setting = g_strconcat(names[round % lessons], applied, NULL);
        g_test_message("%s", setting);
        assert_all_presentable(scene, setting);
    }
}

static void test_axis_settings(gconstpointer assignments)
{
    g_auto(GStrv) keys = g_strsplit(assignments, " ", -1);
    size_t count;
    const BreitPlot *plots = breit_plots(&count);
    for (size_t i = 0; i < count; i++) {
        g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
        for (char **key = keys; *key; key++) {
            g_autofree char *assignment = g_strdup_printf("plot.%s.%s", plots[i].name, *key);
            assign(scene, assignment);
        }
        g_autoptr(BreitFigure) figure = breit_plot_build(&plots[i], scene, NULL, NULL, NULL);
        g_autofree char *context = g_strdup_printf("%s, %s", plots[i].name, (char *)assignments);
        assert_presentable(figure, context);
    }
}

int main(int argc, char **argv)
{
    static const char *const axes[] = {
        "x-scale=log y-scale=log", "x-scale=linear y-scale=linear", "x-min=-2 x-max=3",
        "x-min=-2 x-max=-1",       "x-min=5 x-max=1 y-max=0.5",     "x-min=-1e300 x-max=1e300",
        "x-min=1e8 x-max=1e9",
    };
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(settings); i++) {
        g_autofree char *path = g_strdup_printf("/extremes/physics/%zu", i);
        g_test_add_data_func(path, settings[i], test_setting);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(axes); i++) {
        g_autofree char *path = g_strdup_printf("/extremes/axes/%zu", i);
        g_test_add_data_func(path, axes[i], test_axis_settings);
    }
    g_test_add_func("/extremes/mixtures", test_mixtures);
    return g_test_run();
}
