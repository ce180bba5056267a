/* Families of curves, and what a legend calls them. */
#include "scene-support.h"

#include "scene/comparisons.h"
#include "scene/curve-names.h"
#include "scene/family.h"
#include "scene/pins.h"

#define BOSON "[boson]\nmass = 0.8\nwidth = 0.25 M\n[boson.f]\ntype = fermions\n"

static void assert_names(const BreitScene *scene, const char *expected)
{
    g_auto(GStrv) names = breit_scene_name_curves(scene);
    g_autofree char *joined = g_strjoinv(" | ", names);
    g_assert_cmpstr(joined, ==, expected);
}

static void test_names(void)
{
    static const char *const cases[][2] = {
        {"", ""},
        {"[compare.a]\nboson.width = 0.08\n", "Γ/M = 0.25 | Γ/M = 0.1"},
        {"[compare.a]\nboson.n = 2\n[compare.b]\nboson.f.xi = -1\n",
         "ξ = 1, n = 1 | ξ = 1, n = 2 | ξ = −1, n = 1"},
        {"[compare.a]\nboson.mass = 50 MeV\n", "M = 0.8 GeV | M = 0.05 GeV"},
        {"[compare.a]\nboson.mass = 0.800001\n", "M = 0.8 GeV | M = 0.800001 GeV"},
        {"[compare.a]\nboson.n = 1\n", "n = 1 | n = 1"},
        {"[compare.a]\nboson.n = 2\n[compare.b]\nboson.n = 2\n", "n = 1 | n = 2 | n = 2 (2)"},
        {"[compare.a]\nboson.f.m1 = 0.3 M\nboson.f.m2 = 0.3 M\n", "m/M = 0 | m/M = 0.3"},
        {"[compare.a]\nfermion.mass = 0.2\n", "M (Fermion) = 0.1057 GeV | M (Fermion) = 0.2 GeV"},
        {"[compare.a]\nloop.lepton = tau\n", "Lepton: Muon | Lepton: Tau"},
        {"[compare.a]\nlabel = mine\nboson.n = 2\n", "n = 1 | mine"},
        {"[compare.a]\nboson.spectrum = a/$x$.csv\n",
         "Measured ρ(s): — | Measured ρ(s): \\$x\\$.csv"},
        {"[compare.a]\nboson.mass = 1\nboson.n = 2\nboson.f.xi = 0\nloop.g = 1\n",
         " | M = 1 GeV, ξ = 0, n = 2, …"},
        {"[compare.a]\n", " | variation"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strconcat(BOSON, cases[i][0], NULL);
        g_autoptr(BreitScene) scene = parse_scene(text);
        assert_names(scene, cases[i][1]);
    }
}

static void test_pins(void)
{
    g_autoptr(BreitScene) scene = parse_scene(BOSON);
    g_free(breit_scene_pin(scene, NULL, NULL));
    assert_names(scene, " | pinned");
    assign(scene, "boson.width=0.5 M");
    assert_names(scene, "Γ/M = 0.5 | Γ/M = 0.25");
    g_free(breit_scene_pin(scene, NULL, NULL));
    assign(scene, "boson.n=2");
    assert_names(scene, "Γ/M = 0.5, n = 2 | Γ/M = 0.25, n = 1 | Γ/M = 0.5, n = 1");
}

static void test_family(void)
{
    static const char *const cases[][3] = {
        {"boson.width", "0.1, 0.2,0.3", "Γ/M = 0.25 | Γ/M = 0.1 | Γ/M = 0.2 | Γ/M = 0.3"},
        {"boson.width", "0,1; 0,2;", "Γ/M = 0.25 | Γ/M = 0.1 | Γ/M = 0.2"},
        {"boson.width", "0,1, 80 MeV", "Γ/M = 0.25 | Γ/M = 0.1 | Γ/M = 0.1 (2)"},
        {"boson.mass", "500 MeV, 2", "M = 0.8 GeV | M = 0.5 GeV | M = 2 GeV"},
        {"boson.n", "0,1,2", "n = 1 | n = 0 | n = 1 | n = 2"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        /* A bare width counts in M, although the scene's own is in GeV. */
        g_autoptr(BreitScene) scene = parse_scene(BOSON);
        assign(scene, "boson.width=0.2 GeV");
        g_assert_true(
            breit_scene_add_family(scene, (const char *[]){cases[i][0], NULL}, cases[i][1], NULL));
        assert_names(scene, cases[i][2]);
    }
}

static void test_first_width_brings_a_channel(void)
{
    g_autoptr(BreitScene) scene = parse_scene("[boson]\nmass = 1\n");
    g_assert_true(
        breit_scene_add_family(scene, (const char *[]){"boson.width", NULL}, "0.1", NULL));
    g_autoptr(BreitScene) broad = breit_scene_resolve_comparison(scene, "curve-1");
    g_auto(GStrv) channels = breit_scene_list_names(broad, "boson");
    g_assert_cmpuint(g_strv_length(channels), ==, 1);
    assert_names(scene, "Γ/M = 0 | Γ/M = 0.1");
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {" , ", "Type a value"}, {"1, x", "“x”"}, {"1.5", "1.5"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(BreitScene) scene = parse_scene(BOSON);
        g_autoptr(GError) error = NULL;
        g_assert_false(
            breit_scene_add_family(scene, (const char *[]){"boson.n", NULL}, cases[i][0], &error));
        assert_message(error, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/curve-names/names", test_names);
    g_test_add_func("/curve-names/pins", test_pins);
    g_test_add_func("/curve-names/family", test_family);
    g_test_add_func("/curve-names/first-width-brings-a-channel", test_first_width_brings_a_channel);
    g_test_add_func("/curve-names/refusals", test_refusals);
    return g_test_run();
}
