#include "app/controls/play-range.h"
#include "scene/scene-support.h"
#include "support/assert-close.h"

#include <math.h>

static BreitTrack track_of(const char *path, double value)
{
    g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS);
    return breit_track_around(scene, path, value);
}

/* How many of the pixels of a track so long give exactly `wanted`. */
static int count_hits(const BreitTrack *track, int pixels, double wanted)
{
    double pixel = (track->to - track->from) / pixels;
    int hits = 0;

    for (int i = 0; i <= pixels; i++)
        hits += breit_track_value(track, track->from + i * pixel, pixel, 1) == wanted;
    return hits;
}

static void test_pointer_hits_round_values(void)
{
    static const double masses[] = {0.01, 0.09, 0.1, 0.5, 0.7, 0.8, 0.9, 1, 1.5, 2, 10};
    BreitTrack mass = track_of("boson.mass", 0.8);
    BreitTrack width = track_of("boson.width", 0.25);
    BreitTrack chirality = track_of("boson.a.xi", 1);

    for (int pixels = 200; pixels <= 900; pixels += 37) {
        for (gsize i = 0; i < G_N_ELEMENTS(masses); i++)
            g_assert_cmpint(count_hits(&mass, pixels, masses[i]), >=, 1);
        for (int percent = 0; percent <= 100; percent++)
            g_assert_cmpint(count_hits(&width, pixels, percent / 100.0), >=, 1);
        g_assert_cmpint(count_hits(&width, pixels, 0.25), >=, 2);
        g_assert_cmpint(count_hits(&chirality, pixels, 0), >=, 4);
    }
}

static void test_keys_walk_round_values_both_ways(void)
{
    static const double ladder[] = {0.8, 0.85, 0.9, 0.95, 1, 1.1, 1.2};
    BreitTrack mass = track_of("boson.mass", 0.8);
    BreitTrack width = track_of("boson.width", 0.25);

    for (gsize i = 1; i < G_N_ELEMENTS(ladder); i++) {
        g_assert_cmpfloat(breit_track_step(&mass, ladder[i - 1], 1), ==, ladder[i]);
        g_assert_cmpfloat(breit_track_step(&mass, ladder[i], -1), ==, ladder[i - 1]);
    }
    g_assert_cmpfloat(breit_track_step(&mass, 0.77526, 1), ==, 0.8);
    g_assert_cmpfloat(breit_track_step(&mass, 1e7, 1), ==, 1e7);
    g_assert_cmpfloat(breit_track_step(&width, 0.29, 1), ==, 0.3);
    g_assert_cmpfloat(breit_track_step(&width, 0.1901, -1), ==, 0.19);
    g_assert_cmpfloat(breit_track_step(&width, 0, -1), ==, 0);
}

static void test_coupling_keeps_its_sign_and_reaches_zero(void)
{
    BreitTrack track = track_of("loop.g", -0.01);

    g_assert_cmpfloat(breit_track_value(&track, -1, 0.02, -0.01), ==, -0.1);
    g_assert_cmpfloat(breit_track_value(&track, track.from, 0.02, -0.01), ==, 0);
    g_assert_cmpfloat(breit_track_step(&track, breit_track_step(&track, 0, 1), -1), ==, 0);
}

static void check_track_holds(const char *path, double value)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    if (value < key->min || value > key->max)
        return;

    BreitTrack track = track_of(path, value);
    g_assert_true(isfinite(track.from) && isfinite(track.to) && track.from < track.to);
    g_assert_true(breit_track_holds(&track, value));
    for (int tenth = 0; tenth <= 10; tenth++) {
        double pixel = (track.to - track.from) / 240;
        double at = breit_track_value(&track, track.from + 24 * tenth * pixel, pixel, value);
        g_assert_true(at == 0 || (at >= key->min && at <= key->max));
    }
}

static void test_every_slider_holds_every_value(void)
{
    for (BreitGroupKind kind = 0; kind < BREIT_N_GROUP_KINDS; kind++) {
        const char *group =
            kind == BREIT_GROUP_CHANNEL ? "boson.f" : breit_group_kind_pattern(kind);
        const BreitKey *key;
        for (guint i = 0; (key = breit_key_at(kind, i)); i++)
            for (int power = -12; breit_key_has_slider(key) && power <= 12; power++) {
                check_track_holds(breit_path_join(group, key->name).text, pow(10, power));
                check_track_holds(breit_path_join(group, key->name).text, -3 * pow(10, power));
            }
    }
}

static BreitTrack played(const char *path, double value)
{
    g_autoptr(BreitScene) scene = parse_scene("[boson]\nmass = 1\nwidth = 0.2 M\n"
                                              "[boson.pair]\ntype = scalars\nm1 = 0.4\nm2 = 0.4\n"
                                              "[hvp]\nsqrt-s-min = 0.6\nsqrt-s-max = 0.9\n");
    BreitTrack whole = track_of(path, value);
    return breit_play_range(&whole, scene, path);
}

/* Half the way to M = m₁ + m₂, or to an empty range. */
static void test_play_stops_short_of_the_impossible(void)
{
    assert_close(played("boson.pair.m1", 0.4).to, 0.5, 1e-3, 0);
    assert_close(played("boson.mass", 1).from, 0.5 * log10(0.8), 1e-2, 0);
    assert_close(played("boson.mass", 1).to, 0.3, 1e-12, 0);
    assert_close(played("hvp.sqrt-s-min", 0.6).to, 0.75, 1e-3, 0);
    assert_close(played("hvp.sqrt-s-max", 0.9).from, 0.75, 1e-3, 0);
    assert_close(played("boson.width", 0.2).from, 0.1, 1e-12, 0);
    assert_close(played("boson.width", 0.2).to, 0.4, 1e-12, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/track/pointer-hits-round-values", test_pointer_hits_round_values);
    g_test_add_func("/track/keys-walk-round-values", test_keys_walk_round_values_both_ways);
    g_test_add_func("/track/coupling", test_coupling_keeps_its_sign_and_reaches_zero);
    g_test_add_func("/track/every-slider-holds-every-value", test_every_slider_holds_every_value);
    g_test_add_func("/track/play-stops-short", test_play_stops_short_of_the_impossible);
    return g_test_run();
}
