#include "scene-support.h"

#include "physics/constants.h"
#include "scene/advice.h"
#include "scene/channels.h"
#include "scene/comparisons.h"
#include "scene/nearest.h"
#include "scene/pins.h"
#include "scene/slider-range.h"
#include "support/assert-close.h"

static void test_defaults(void)
{
    g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS);

    assert_text(scene, "boson.n", "1");
    assert_text(scene, "fermion.n", "0");
    assert_text(scene, "boson.s.r", "3");
    g_assert_cmpfloat(breit_scene_get_number(scene, "fermion.mass"), ==, BREIT_MUON_MASS);
    g_assert_cmpfloat(breit_scene_get_number(scene, "hvp.sqrt-s-min"), ==, 2 * BREIT_PION_MASS);
    g_assert_false(breit_scene_is_set(scene, "boson.n"));
    g_assert_null(breit_scene_get_string(scene, "hvp.data"));

    assign(scene, "boson.spin=0");
    assign(scene, "loop.lepton=Tau");
    assign(scene, "hvp.data=r.csv");
    assert_text(scene, "boson.s.r", "1");
    g_assert_cmpfloat(breit_scene_get_number(scene, "fermion.mass"), ==, BREIT_TAU_MASS);
    g_assert_true(isnan(breit_scene_get_number(scene, "hvp.sqrt-s-max")));
}

static void test_energies_follow_the_mass(void)
{
    g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS);

    g_assert_true(breit_scene_set_number(scene, "boson.mass", 2, NULL));
    assert_close(breit_scene_get_number(scene, "boson.width"), 0.5, 0, 0);
    assert_close(breit_scene_get_relative(scene, "boson.s.m1"), 0.1, 0, 0);

    g_assert_true(breit_scene_set_number(scene, "boson.width", 1, NULL));
    g_assert_true(breit_scene_set_number(scene, "boson.s.m1", 0.5, NULL));
    assert_text(scene, "boson.width", "0.5 M");
    assert_text(scene, "boson.s.m1", "0.5 GeV");

    assign(scene, "compare.a.boson.mass=4");
    assert_close(breit_scene_get_number(scene, "compare.a.boson.width"), 2, 0, 0);
}

static void test_refusal_changes_nothing(void)
{
    g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS);
    g_autoptr(BreitScene) before = breit_scene_copy(scene);

    g_assert_false(breit_scene_set_number(scene, "boson.f.xi", 1.5, NULL));
    g_assert_false(breit_scene_set_number(scene, "loop.g", NAN, NULL));
    g_assert_false(breit_scene_set_number(scene, "boson.damping", 1, NULL));
    g_assert_false(breit_scene_set_relative(scene, "boson.mass", 1, NULL));
    g_assert_false(breit_scene_set_text(scene, "compare.new.boson.new.xi", "two", NULL));
    g_assert_null(breit_scene_add_channel(scene, "fermion", "scalars", NULL));
    g_assert_false(breit_scene_rename_channel(scene, "boson.f", "S", NULL));
    g_assert_false(breit_scene_rename_channel(scene, "boson.f", "a]b", NULL));
    g_assert_false(breit_scene_rename_channel(scene, "boson.f", " ", NULL));
    assert_same_scene(scene, before);
}

static void test_equality(void)
{
    g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS "[compare.a]\nboson.n = 2");
    g_autoptr(BreitScene) copy = breit_scene_copy(scene);

    assign(copy, "plot.spectral.x-max=2");
    g_assert_false(breit_scene_equal(scene, copy));
    g_assert_true(breit_scene_equal_in(scene, copy, BREIT_PHYSICS_GROUPS));
    breit_scene_unset(copy, "plot.spectral.x-max");
    assert_same_scene(scene, copy);

    assign(copy, "compare.a.boson.n=3");
    g_assert_false(breit_scene_equal(scene, copy));
    assert_text(scene, "compare.a.boson.n", "2");
}

static void test_lists(void)
{
    static const char *const items[] = {"n = 2, damped", "5%2C", "plain", NULL};
    g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS);

    breit_scene_set_list(scene, "plot.spectral.hidden", items);
    g_auto(GStrv) list = breit_scene_get_list(scene, "plot.spectral.hidden");
    g_assert_cmpstrv(list, items);
}

static void test_channels(void)
{
    g_autoptr(BreitScene) scene = parse_scene(
        TWO_CHANNELS "[view]\nsliders = boson.f.xi, boson.mass\n[compare.a]\nboson.f.xi = -1");
    g_autofree char *added = breit_scene_add_channel(scene, "boson", "fermions", NULL);
    g_autofree char *first = breit_scene_selected_channel(scene, "boson", "xi");
    g_autofree char *scalars = breit_scene_selected_channel(scene, "boson", "r");
    g_assert_cmpstr(added, ==, "boson.fermions");
    g_assert_cmpstr(first, ==, "boson.f");
    g_assert_cmpstr(scalars, ==, "boson.s");
    g_assert_null(breit_scene_selected_channel(scene, "fermion", "xi"));

    assign(scene, "view.xi-channel=boson.f");
    g_assert_true(breit_scene_rename_channel(scene, "boson.f", "μ⁺ μ⁻", NULL));
    assert_text(scene, "view.xi-channel", "boson.μ⁺ μ⁻");
    assert_text(scene, "view.sliders", "boson.μ⁺ μ⁻.xi, boson.mass");
    assert_text(scene, "compare.a.boson.μ⁺ μ⁻.xi", "-1");

    breit_scene_remove_group(scene, "boson.μ⁺ μ⁻");
    g_autofree char *remaining = breit_scene_selected_channel(scene, "boson", "xi");
    g_assert_cmpstr(remaining, ==, added);
    assert_text(scene, "view.sliders", "boson.mass");

    g_free(breit_scene_add_channel(scene, "goldstone", "scalars", NULL));
    g_assert_true(breit_scene_validate(scene, NULL));
    breit_scene_remove_group(scene, "goldstone");
    g_assert_false(breit_scene_has_group(scene, "goldstone.scalars"));
}

static void test_comparison_follows_the_scene(void)
{
    g_autoptr(BreitScene) scene =
        parse_scene(TWO_CHANNELS "[scene]\ncolor = 3\n[compare.n=2]\nboson.n = 2\nboson.f.xi = -1");
    assign(scene, "boson.mass=3");
    g_autoptr(BreitScene) resolved = breit_scene_resolve_comparison(scene, "n=2");

    assert_text(resolved, "boson.mass", "3 GeV");
    assert_text(resolved, "boson.n", "2");
    g_assert_false(breit_scene_is_set(resolved, "scene.color"));
    g_assert_false(breit_scene_has_group(resolved, "compare.n=2"));
}

static void test_pin_is_frozen(void)
{
    g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS);
    g_autoptr(BreitScene) before = breit_scene_copy(scene);
    g_autofree char *name = breit_scene_pin(scene, NULL, NULL);

    assign(scene, "boson.n=3");
    assign(scene, "fermion.mass=2");
    assign(scene, "view.energy-axis=s");
    breit_scene_remove_group(scene, "boson.s");
    g_assert_true(breit_scene_rename_channel(scene, "boson.f", "other", NULL));
    g_free(breit_scene_add_channel(scene, "boson", "scalars", NULL));

    g_autofree char *text = breit_scene_to_text(scene, NULL);
    g_autoptr(BreitScene) reread = parse_scene(text);
    g_autoptr(BreitScene) pinned = breit_scene_resolve_comparison(reread, name);
    g_assert_true(breit_scene_equal_in(pinned, before, BREIT_PHYSICS_GROUPS));
    assert_text(pinned, "view.energy-axis", "s");

    for (guint i = 1; i < BREIT_SCENE_MAX_COMPARISONS; i++)
        g_free(breit_scene_pin(scene, "more", NULL));
    g_autoptr(GError) error = NULL;
    g_assert_null(breit_scene_pin(scene, NULL, &error));
    assert_message(error, "limit of 32");
}

static void test_nearest_name(void)
{
    static const char *const names[] = {"mass", "width", "n", "fermion-charge", NULL};

    g_assert_cmpstr(breit_nearest_name("WIDHT", names), ==, "width");
    g_assert_cmpstr(breit_nearest_name("fermion_charge", names), ==, "fermion-charge");
    g_assert_cmpstr(breit_nearest_name("charge", names), ==, "fermion-charge");
    g_assert_null(breit_nearest_name("q", names));
    g_assert_null(breit_nearest_name("lifetime", names));
}

static void assert_slider(const BreitScene *scene, const char *path, double from, double to,
                          gboolean logarithmic)
{
    BreitSlider slider = breit_scene_get_slider(scene, path);
    g_assert_cmpfloat_with_epsilon(slider.from, from, 1e-12);
    g_assert_cmpfloat_with_epsilon(slider.to, to, 1e-12);
    g_assert_cmpint(slider.logarithmic, ==, logarithmic);
}

static void test_slider_ranges(void)
{
    g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS);
    assert_slider(scene, "boson.mass", 0.01, 10, TRUE);

    assign(scene, "view.slider-ranges=Boson.Mass = 500 MeV : 1.2, boson.width=0.08:0.5 M");
    assert_slider(scene, "boson.mass", 0.5, 1.2, FALSE);
    g_assert_cmpfloat(breit_scene_get_slider(scene, "boson.mass").step, ==, 0.01);
    assert_slider(scene, "boson.width", 0.1, 0.5, FALSE);
    assign(scene, "boson.mass=2");
    assert_slider(scene, "boson.mass", 0.5, 4, FALSE);

    g_assert_true(breit_scene_set_slider_range(scene, "boson.mass", "0,1", "100", NULL));
    assert_slider(scene, "boson.mass", 0.1, 100, TRUE);
    g_assert_true(breit_scene_set_slider_range(scene, "boson.f.m1", "0.2", " ", NULL));
    g_assert_true(breit_scene_set_slider_range(scene, "boson.width", "", "", NULL));
    assert_text(scene, "view.slider-ranges", "boson.mass=0.1 GeV:100 GeV, boson.f.m1=0.2 M:1 M");
    breit_scene_remove_group(scene, "boson.f");
    assert_text(scene, "view.slider-ranges", "boson.mass=0.1 GeV:100 GeV");
}

static void test_wrong_slider_ranges(void)
{
    static const char *const wrong[][2] = {
        {"boson.mas=1:2", "boson.mass|“mass”"}, {"boson.mass", "KEY=FROM:TO"},
        {"boson.spin=0:1", "KEY=FROM:TO"},      {"boson.mass=2:1", "smaller number"},
        {"boson.width=couplings:1", "smaller"}, {"boson.f.xi=-2:1", "out of range"},
        {"boson.mass=1:1", "smaller"},          {"boson.n=0.5:2", "0.5"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(wrong); i++) {
        g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS);
        g_assert_true(breit_scene_set_text(scene, "view.slider-ranges", wrong[i][0], NULL));
        g_auto(GStrv) warnings = breit_scene_list_warnings(scene);
        g_assert_cmpuint(g_strv_length(warnings), ==, 1);
        assert_message(&(GError){.message = warnings[0]}, wrong[i][1]);
        assert_slider(scene, "boson.mass", 0.01, 10, TRUE);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/editing/defaults", test_defaults);
    g_test_add_func("/editing/energies-follow-the-mass", test_energies_follow_the_mass);
    g_test_add_func("/editing/refusal-changes-nothing", test_refusal_changes_nothing);
    g_test_add_func("/editing/equality", test_equality);
    g_test_add_func("/editing/lists", test_lists);
    g_test_add_func("/editing/slider-ranges", test_slider_ranges);
    g_test_add_func("/editing/wrong-slider-ranges", test_wrong_slider_ranges);
    g_test_add_func("/editing/channels", test_channels);
    g_test_add_func("/editing/comparison-follows-the-scene", test_comparison_follows_the_scene);
    g_test_add_func("/editing/pin-is-frozen", test_pin_is_frozen);
    g_test_add_func("/editing/nearest-name", test_nearest_name);
    return g_test_run();
}
