#include "scene-support.h"

#include <glib/gstdio.h>
#include <math.h>
#include <unistd.h>

#include "formats/error.h"
#include "scene/advice.h"
#include "scene/file/builtin.h"
#include "scene/pins.h"
#include "support/scratch.h"

#define QUICK_SCENES 300
#define THOROUGH_SCENES 100000

static char *random_text(GRand *rand)
{
    static const char *const pieces[] = {
        "a",  "Z′", " ",  "  ", "#", ";", "\"", "'", "“", "”", "=",      ":",      ".",
        "\\", "\n", "\t", ",",  "[", "]", "%",  "3", "μ", "«", "\u00a0", "\ufeff", "\u2028",
    };
    GString *text = g_string_new(NULL);

    for (int count = g_rand_int_range(rand, 0, 7); count > 0; count--)
        g_string_append(text, pieces[g_rand_int_range(rand, 0, G_N_ELEMENTS(pieces))]);
    return g_string_free(text, FALSE);
}

static double random_number(GRand *rand, const BreitKey *key)
{
    if (key->type == BREIT_KEY_WHOLE)
        return g_rand_int_range(rand, (int)key->min, (int)key->max + 1);

    double size = pow(10, g_rand_double_range(rand, -14, 7));
    return CLAMP(key->min < 0 && g_rand_boolean(rand) ? -size : size, key->min, key->max);
}

/* What the scene refuses, such as a name with a bracket, is passed over. */
static void set_at_random(GRand *rand, BreitScene *scene, const char *path, const BreitKey *key)
{
    g_autofree char *text = random_text(rand);
    g_autofree char *file = g_strdup_printf(
        "/data/%s/r #%u.csv", g_rand_boolean(rand) ? "a" : "b/c", g_rand_int(rand) % 10);
    int choices = key->choices != NULL ? (int)g_strv_length((GStrv)key->choices) : 0;

    if (key->type == BREIT_KEY_FILE)
        breit_scene_set_text(scene, path, g_rand_boolean(rand) ? file : "", NULL);
    else if (key->type == BREIT_KEY_TEXT || key->type == BREIT_KEY_LIST)
        breit_scene_set_text(scene, path, text, NULL);
    else if (key->type == BREIT_KEY_FLAG)
        breit_scene_set_text(scene, path, g_rand_boolean(rand) ? "yes" : "no", NULL);
    else if (choices > 0 && (key->type == BREIT_KEY_CHOICE || g_rand_boolean(rand)))
        breit_scene_set_text(scene, path, key->choices[g_rand_int_range(rand, 0, choices)], NULL);
    else if ((key->flags & BREIT_KEY_ALLOWS_M) != 0 && g_rand_boolean(rand))
        breit_scene_set_relative(scene, path, random_number(rand, key), NULL);
    else
        breit_scene_set_number(scene, path, random_number(rand, key), NULL);
}

static void fill_group(GRand *rand, BreitScene *scene, const char *prefix, BreitGroupKind kind)
{
    static const char *const lines[] = {"boson", "fermion", "goldstone"};
    g_autofree char *name = random_text(rand);
    g_autoptr(GString) group = g_string_new(breit_group_kind_pattern(kind));
    g_string_replace(group, "LINE", lines[g_rand_int_range(rand, 0, 3)], 1);
    g_string_replace(group, "NAME", name, 1);

    const BreitKey *key;
    for (guint i = 0; (key = breit_key_at(kind, i)) != NULL; i++) {
        g_autofree char *path = g_strconcat(prefix, group->str, ".", key->name, NULL);
        if (((key->flags & BREIT_KEY_REQUIRED) != 0 || g_rand_boolean(rand)) &&
            breit_key_for_path(path, NULL) == key)
            set_at_random(rand, scene, path, key);
    }
}

static BreitScene *random_scene(GRand *rand)
{
    BreitScene *scene = parse_scene("[boson]\nmass = 1");

    for (int step = 0; step < 16; step++) {
        BreitScene *before = breit_scene_copy(scene);
        BreitGroupKind kind = g_rand_int_range(rand, 0, BREIT_N_GROUP_KINDS);
        fill_group(rand, scene, g_rand_int_range(rand, 0, 4) == 0 ? "compare.x." : "", kind);
        if (g_rand_int_range(rand, 0, 12) == 0)
            g_free(breit_scene_pin(scene, NULL, NULL));

        gboolean valid = breit_scene_validate(scene, NULL);
        breit_scene_free(valid ? before : scene);
        scene = valid ? scene : before;
    }
    return scene;
}

static void test_round_trip(void)
{
    for (guint seed = 0; seed < (g_test_thorough() ? THOROUGH_SCENES : QUICK_SCENES); seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(BreitScene) scene = random_scene(rand);
        g_autofree char *text = breit_scene_to_text(scene, "/data/b");
        g_autoptr(GError) error = NULL;
        g_autoptr(BreitScene) reread =
            breit_scene_parse(text, strlen(text), "saved", "/data/b", NULL, &error);

        if (reread == NULL || !breit_scene_equal(scene, reread))
            g_test_message("Seed %u:\n%s", seed, text);
        g_assert_no_error(error);
        assert_same_scene(scene, reread);
    }
}

static void test_data_paths(void)
{
    g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS);
    assign(scene, "hvp.data=/home/me/data/babar.csv");
    assign(scene, "compare.a.hvp.data=/srv/kloe.csv");
    assign(scene, "compare.b.hvp.data=/srv/babar.csv");
    assign(scene, "compare.c.hvp.data=/home/me/data/babar.csv");
    g_autofree char *text = breit_scene_to_text(scene, "/home/me/talks/");
    g_autofree char *portable = breit_scene_to_portable_text(scene);

    g_assert_nonnull(strstr(text, "\ndata = ../data/babar.csv\n"));
    g_assert_nonnull(strstr(text, "\nhvp.data = /srv/kloe.csv\n"));
    g_assert_nonnull(strstr(portable, "\ndata = babar.csv\n"));
    g_assert_nonnull(strstr(portable, "[compare.b]\nhvp.data = 2-babar.csv\n"));
    g_assert_nonnull(strstr(portable, "[compare.c]\nhvp.data = babar.csv\n"));
    g_assert_null(strchr(portable, '/'));

    g_autoptr(BreitScene) moved = breit_scene_parse(text, strlen(text), "t", "/a/b", NULL, NULL);
    g_auto(GStrv) warnings = breit_scene_list_warnings(moved);
    assert_text(moved, "hvp.data", "/a/data/babar.csv");
    g_assert_nonnull(strstr(warnings[0], "missing: /a/data/babar.csv"));
}

static void test_save_and_failure(void)
{
    g_autofree char *folder = g_dir_make_tmp("breit-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, "a.breit", NULL);
    g_autofree char *nowhere = g_build_filename(folder, "gone", "a.breit", NULL);
    g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS);
    g_autoptr(GError) error = NULL;

    g_assert_true(breit_scene_save(scene, path, NULL));
    g_assert_false(breit_scene_save(scene, nowhere, &error));
    g_assert_true(breit_error_is_io(error));

    g_autoptr(BreitScene) incomplete = breit_scene_new();
    g_assert_false(breit_scene_save(incomplete, path, NULL));
    g_autoptr(BreitScene) reread = breit_scene_load(path, NULL, NULL);
    assert_same_scene(scene, reread);

    g_assert_no_errno(g_unlink(path));
    g_assert_no_errno(g_rmdir(folder));
}

static gboolean is_set_somewhere(const BreitScene *scene, BreitGroupKind kind, const BreitKey *key)
{
    const char *pattern =
        kind == BREIT_GROUP_CHANNEL ? "boson.NAME" : breit_group_kind_pattern(kind);
    if (!g_str_has_suffix(pattern, ".NAME"))
        return breit_scene_is_set(scene, breit_path_join(pattern, key->name).text);

    BreitPath head = breit_path_group(pattern);
    g_auto(GStrv) names = breit_scene_list_names(scene, head.text);
    for (char **name = names; *name != NULL; name++) {
        BreitPath group = breit_group_join(head.text, *name);
        if (breit_scene_is_set(scene, breit_path_join(group.text, key->name).text))
            return TRUE;
    }
    return FALSE;
}

/* every-key.breit was saved in format 1. Add new keys to it, and change none of its lines. */
static void test_format_1(void)
{
    const char *path = g_test_get_filename(G_TEST_DIST, "scene", "every-key.breit", NULL);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *saved = NULL;
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitScene) scene = breit_scene_load(path, NULL, &error);
    g_assert_no_error(error);

    g_autofree char *text = breit_scene_to_text(scene, folder);
    g_assert_true(g_file_get_contents(path, &saved, NULL, NULL));
    g_assert_cmpstr(text, ==, saved);

    for (BreitGroupKind kind = 0; kind < BREIT_N_GROUP_KINDS; kind++) {
        for (guint i = 0; breit_key_at(kind, i) != NULL; i++) {
            const BreitKey *key = breit_key_at(kind, i);
            if (!g_str_equal(key->name, "format") && !is_set_somewhere(scene, kind, key))
                g_test_fail_printf("every-key.breit lacks %s.%s", breit_group_kind_pattern(kind),
                                   key->name);
        }
    }
}

static void test_built_in_scenes(void)
{
    const char *const *names = breit_builtin_scene_names();
    const char *const *chapters = breit_builtin_scene_chapters();
    g_assert_cmpstr(chapters[0], ==, "A particle with a width");
    g_assert_cmpuint(g_strv_length((GStrv)chapters), ==, g_strv_length((GStrv)names));

    for (; *names != NULL; names++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(BreitScene) scene = breit_builtin_scene_load(*names, NULL, &error);
        g_assert_no_error(error);

        g_auto(GStrv) warnings = breit_scene_list_warnings(scene);
        g_assert_cmpstr(warnings[0], ==, NULL);
        g_assert_nonnull(breit_scene_get_string(scene, "scene.title"));
    }

    g_autoptr(GError) error = NULL;
    g_assert_null(breit_builtin_scene_load("../course", NULL, &error));
    assert_message(error, "no file or built-in scene");
}

static void test_saving_through_a_link_to_a_new_file(void)
{
    const char *folder = scratch_folder();
    g_autofree char *link = g_build_filename(folder, "link.breit", NULL);
    g_autofree char *data = g_build_filename(folder, "r.csv", NULL);
    g_autofree char *target = g_build_filename(scratch_folder(), "a.breit", NULL);
    g_autoptr(BreitScene) scene = parse_scene(TWO_CHANNELS);
    g_assert_true(breit_scene_set_text(scene, "hvp.data", data, NULL));
    g_assert_no_errno(symlink(target, link));

    g_assert_true(breit_scene_save(scene, link, NULL));
    g_autoptr(BreitScene) reread = breit_scene_load(link, NULL, NULL);
    assert_same_scene(scene, reread);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/saving/round-trip", test_round_trip);
    g_test_add_func("/saving/data-paths", test_data_paths);
    g_test_add_func("/saving/save-and-failure", test_save_and_failure);
    g_test_add_func("/saving/format-1", test_format_1);
    g_test_add_func("/saving/built-in-scenes", test_built_in_scenes);
    g_test_add_func("/saving/through-a-link-to-a-new-file",
                    test_saving_through_a_link_to_a_new_file);
    return g_test_run();
}
