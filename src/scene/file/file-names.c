#include "scene/file/file-names.h"

#include <stdlib.h>

#include "formats/file-write.h"
#include "scene/file/scene-file.h"

/* A folder that does not exist is taken as it is spelt. */
static char *resolve_folder(const char *folder)
{
    g_autofree char *real = realpath(folder != NULL ? folder : ".", NULL);
    return real != NULL ? g_steal_pointer(&real)
                        : g_canonicalize_filename(folder != NULL ? folder : ".", NULL);
}

static char *join(const char *name, const char *folder)
{
    g_autofree char *base = resolve_folder(folder);
    g_autofree char *path =
        g_path_is_absolute(name) ? g_strdup(name) : g_build_filename(base, name, NULL);
    g_autofree char *parent = g_path_get_dirname(path);
    g_autofree char *real_parent = resolve_folder(parent);
    g_autofree char *last = g_path_get_basename(path);
    return g_canonicalize_filename(last, real_parent);
}

/* A scene that was written on Windows has backslashes between its folders. */
char *breit_file_name_locate(const char *name, const char *folder)
{
    g_autofree char *path = join(name, folder);
    g_autofree char *slashed = g_strdelimit(g_strdup(name), "\\", '/');
    if (g_str_equal(name, slashed) || g_file_test(path, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&path);

    g_autofree char *slashed_path = join(slashed, folder);
    return g_file_test(slashed_path, G_FILE_TEST_EXISTS) ? g_steal_pointer(&slashed_path)
                                                         : g_steal_pointer(&path);
}

char *breit_file_name_from(const char *path, const char *folder)
{
    g_autofree char *base = resolve_folder(folder);
    g_auto(GStrv) to = g_strsplit(path + 1, "/", -1);
    g_auto(GStrv) from = g_strsplit(base + 1, "/", -1);

    guint shared = 0;
    while (from[shared] != NULL && to[shared] != NULL && to[shared + 1] != NULL &&
           g_str_equal(from[shared], to[shared]))
        shared++;

    /* With only the root in common, the two will not be moved together. */
    if (shared == 0 && from[0] != NULL)
        return g_strdup(path);

    GString *relative = g_string_new(NULL);
    for (guint i = shared; from[i] != NULL; i++)
        g_string_append(relative, "../");
    g_autofree char *rest = g_strjoinv("/", to + shared);
    g_string_append(relative, *rest != '\0' ? rest : ".");
    return g_string_free(relative, FALSE);
}

char *breit_scene_folder_of(const char *path)
{
    if (!g_file_test(path, G_FILE_TEST_EXISTS)) {
        g_autofree char *target = breit_file_follow_links(path);
        return g_path_get_dirname(target);
    }

    g_autofree char *real = realpath(path, NULL);
    gboolean is_file = real != NULL && g_file_test(real, G_FILE_TEST_IS_REGULAR);
    return is_file ? g_path_get_dirname(real) : g_strdup(".");
}
