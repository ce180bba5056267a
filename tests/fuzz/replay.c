/* Runs a fuzz target, whose name is the argument, on its kept cases. */
#include "fuzz/fuzz.h"

static void replay(gconstpointer path)
{
    g_autofree char *bytes = NULL;
    gsize size = 0;
    g_assert_true(g_file_get_contents(path, &bytes, &size, NULL));
    LLVMFuzzerTestOneInput((const uint8_t *)bytes, size);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_assert_cmpint(argc, ==, 2);
    const char *target = argv[1];
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "fuzz", "cases", target, NULL);
    g_autoptr(GDir) cases = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(cases);
    for (const char *name = g_dir_read_name(cases); name; name = g_dir_read_name(cases)) {
        g_autofree char *test = g_strdup_printf("/%s/%s", target, name);
        g_test_add_data_func_full(test, g_build_filename(folder, name, NULL), replay, g_free);
    }
    return g_test_run();
}
