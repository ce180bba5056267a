/* Where the sliders of a web page stop. */
#include "figures/export/web-page.h"
#include "figures/plot-settings.h"
#include "scene/file/builtin.h"
#include "scene/setting.h"
#include "scene/slider-range.h"
#include "support/assert-close.h"

static const double *values_of(const BreitStops *stops)
{
    return (const double *)(gpointer)stops->values->data;
}

static void assert_stops_serve(const BreitScene *scene, const char *path, guint most)
{
    BreitSliderRequest requests[BREIT_WEB_MAX_SLIDERS] = {{.key = path, .steps.count = most}};
    g_autoptr(GError) error = NULL;
    g_autoptr(GArray) all = breit_web_stops_new(requests, scene, 1, &error);
    g_assert_no_error(error);
    const BreitStops *stops = &g_array_index(all, BreitStops, 0);
    const double *values = values_of(stops);
    guint count = stops->values->len;
    BreitSlider slider = breit_scene_get_slider(scene, path);
    double own = breit_setting_get_number(scene, path);

    g_assert_cmpuint(count, >=, 2);
    g_assert_cmpuint(count, <=, most);
    assert_close(fabs(values[count - 1]), fabs(slider.to), 1e-11, 0);
    for (guint i = 2; i < count; i++)
        g_assert_cmpfloat((values[i] - values[i - 1]) * (values[1] - values[0]), >, 0);
    if (isfinite(own))
        assert_close(values[stops->start], own, 1e-11, 0);
}

static void test_every_slider_of_every_lesson(void)
{
    for (const char *const *name = breit_builtin_scene_names(); *name; name++) {
        g_autoptr(BreitScene) scene = breit_builtin_scene_load(*name, NULL, NULL);
        g_auto(GStrv) paths = breit_scene_list_settings(scene, breit_key_has_slider);
        for (char **path = paths; *path; path++) {
            g_test_message("%s: %s", *name, *path);
            assert_stops_serve(scene, *path, 3);
            assert_stops_serve(scene, *path, 8);
            assert_stops_serve(scene, *path, 50);
        }
    }
}

static void test_stops_are_round(void)
{
    const char *settings[] = {"view.slider-ranges=boson.mass=0.1:10, boson.width=0:0.5M",
                              "boson.mass=0.8", "boson.width=0.26M", NULL};
    g_autoptr(BreitScene) scene = breit_builtin_scene_load("z-prime", settings, NULL);
    BreitSliderRequest requests[BREIT_WEB_MAX_SLIDERS] = {{.key = "boson.mass", .steps.count = 8},
                                                          {.key = "boson.width", .steps.count = 7}};
    g_autoptr(GArray) all = breit_web_stops_new(requests, scene, 1, NULL);
    static const double masses[] = {0.1, 0.2, 0.5, 0.8, 1, 2, 5, 10};
    static const double widths[] = {0, 0.1, 0.2, 0.26, 0.3, 0.4, 0.5};
    const BreitStops *stops = (gconstpointer)all->data;
    g_assert_cmpmem(values_of(&stops[0]), stops[0].values->len * sizeof(double), masses,
                    sizeof masses);
    g_assert_cmpmem(values_of(&stops[1]), stops[1].values->len * sizeof(double), widths,
                    sizeof widths);
}

static void test_width_follows_couplings_until_moved(void)
{
    g_autoptr(BreitScene) scene = breit_builtin_scene_load("z-boson", NULL, NULL);
    BreitSliderRequest requests[BREIT_WEB_MAX_SLIDERS] = {{.key = "boson.width"},
                                                          {.key = "boson.neutrinos.g"}};
    g_autoptr(GArray) all = breit_web_stops_new(requests, scene, 100, NULL);
    guint start = g_array_index(all, BreitStops, 0).start;
    g_autoptr(BreitScene) coupled = breit_web_scene_with(all, scene, (guint[]){start, 1});
    g_autoptr(BreitScene) given = breit_web_scene_with(all, scene, (guint[]){start + 1, 1});
    g_assert_true(breit_scene_is(coupled, "boson.width", "couplings"));
    g_assert_true(breit_scene_is_relative(given, "boson.width"));
}

static guint count_usual_positions(const char *name)
{
    g_autoptr(BreitScene) scene = breit_builtin_scene_load(name, NULL, NULL);
    BreitExport request = {.output = breit_scene_get_output(scene, BREIT_OUTPUT_HTML)};
    g_autofree char *size = breit_web_describe_size(&request, scene, NULL, NULL);
    g_auto(GStrv) words = g_strsplit(size, " ", -1);
    g_assert_cmpstr(words[1], ==, "×");
    return (guint)(g_ascii_strtoull(words[0], NULL, 10) * g_ascii_strtoull(words[2], NULL, 10));
}

static void test_slow_scene_gets_fewer_positions(void)
{
    guint quick = count_usual_positions("chirality");
    g_assert_cmpuint(quick, >, 300);
    g_assert_cmpuint(count_usual_positions("lmu-ltau"), <, quick / 2);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/web-sliders/every-lesson", test_every_slider_of_every_lesson);
    g_test_add_func("/web-sliders/round", test_stops_are_round);
    g_test_add_func("/web-sliders/couplings", test_width_follows_couplings_until_moved);
    g_test_add_func("/web-sliders/slow-scene", test_slow_scene_gets_fewer_positions);
    return g_test_run();
}
