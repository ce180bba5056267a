#include "scene/file/scene-folder.h"

#include <string.h>

static int compare_names(gconstpointer a, gconstpointer b)
{
    g_autofree char *name_a = g_filename_display_name(*(char *const *)a);
    g_autofree char *name_b = g_filename_display_name(*(char *const *)b);
    g_autofree char *key_a = g_utf8_collate_key_for_filename(name_a, -1);
    g_autofree char *key_b = g_utf8_collate_key_for_filename(name_b, -1);
    return strcmp(key_a, key_b);
}

static gboolean is_scene_name(const char *name)
{
    const char *ending = strrchr(name, '.');
    return name[0] != '.' && ending && g_ascii_strcasecmp(ending, ".breit") == 0;
}

GStrv breit_scene_list_folder(const char *folder, GError **error)
{
    g_autoptr(GDir) dir = g_dir_open(folder, 0, error);
    if (!dir)
        return NULL;

    GPtrArray *paths = g_ptr_array_new();
    for (const char *name; (name = g_dir_read_name(dir));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (is_scene_name(name) && g_file_test(path, G_FILE_TEST_IS_REGULAR))
            g_ptr_array_add(paths, g_steal_pointer(&path));
    }
    g_ptr_array_sort(paths, compare_names);
    g_ptr_array_add(paths, NULL);
    return (GStrv)g_ptr_array_free(paths, FALSE);
}
