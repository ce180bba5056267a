#pragma once

#include <string.h>

#include "scene/file/scene-file.h"

#define TWO_CHANNELS                                                                               \
    "[boson]\nmass = 0.8\nwidth = 0.25 M\n"                                                        \
    "[boson.f]\ntype = fermions\nm1 = 0.35 M\nm2 = 0.35 M\n"                                       \
    "[boson.s]\ntype = scalars\nm1 = 0.2\nm2 = 0.2\n"                                              \
    "[loop]\ng = 0.015\n"

static inline BreitScene *parse_scene(const char *text)
{
    g_autoptr(GError) error = NULL;
    BreitScene *scene = breit_scene_parse(text, strlen(text), "test.breit", NULL, NULL, &error);
    g_assert_no_error(error);
    return scene;
}

static inline void assign(BreitScene *scene, const char *assignment)
{
    g_autoptr(GError) error = NULL;
    breit_scene_assign(scene, assignment, &error);
    g_assert_no_error(error);
}

static inline void assert_text(const BreitScene *scene, const char *path, const char *expected)
{
    g_autofree char *text = breit_scene_get_text(scene, path);
    g_assert_cmpstr(text, ==, expected);
}

static inline void assert_same_scene(const BreitScene *a, const BreitScene *b)
{
    g_autofree char *text_a = breit_scene_to_text(a, NULL);
    g_autofree char *text_b = breit_scene_to_text(b, NULL);
    g_assert_cmpstr(text_a, ==, text_b);
    g_assert_true(breit_scene_equal(a, b));
}

static inline void assert_message(const GError *error, const char *pattern)
{
    g_assert_nonnull(error);
    if (!g_regex_match_simple(pattern, error->message, 0, 0))
        g_error("\"%s\" does not match \"%s\"", error->message, pattern);
}
