/* A flat folder for the files of one test. */
#pragma once

#include <glib/gstdio.h>

static inline void remove_scratch_folder(gpointer folder)
{
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name = g_dir_read_name(listing); name; name = g_dir_read_name(listing)) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_remove(path);
    }
    g_assert_cmpint(g_rmdir(folder), ==, 0);
    g_free(folder);
}

/* A new one, which is removed, and its name freed, when the running test ends. */
static inline const char *scratch_folder(void)
{
    char *folder = g_dir_make_tmp("breit-test-XXXXXX", NULL);
    g_assert_nonnull(folder);
    g_test_queue_destroy(remove_scratch_folder, folder);
    return folder;
}
