#include "formats/file-write.h"
#include "scene/data/measured.h"
#include "support/assert-message.h"
#include "support/scratch.h"

#include <glib/gstdio.h>

static const BreitMeasuredKeys keys = {.group = "hvp"};

static char *save(const char *folder, const char *text)
{
    char *path = g_build_filename(folder, "r.csv", NULL);
    g_assert_true(breit_file_write(path, text, strlen(text), NULL));
    return path;
}

static void test_follows_file_and_keys(void)
{
    const char *folder = scratch_folder();
    g_autofree char *path = save(folder, "W [GeV],R\n1,2\n2,3\n");
    g_autoptr(BreitMeasured) first = breit_measured_load(path, &keys, NULL, NULL);
    g_autoptr(BreitMeasured) again = breit_measured_load(path, &keys, NULL, NULL);
    g_autoptr(BreitMeasured) in_mev =
        breit_measured_load(path, &(BreitMeasuredKeys){"hvp", .x_unit = "MeV"}, NULL, NULL);
    g_assert_true(first == again);
    g_assert_cmpfloat(in_mev->table.x[0], ==, 0.001);

    g_free(save(folder, "W [GeV],R\n1,5\n2,3\n"));
    g_autoptr(BreitMeasured) changed = breit_measured_load(path, &keys, NULL, NULL);
    g_assert_cmpfloat(changed->table.y[0], ==, 5);
    g_assert_cmpfloat(first->table.y[0], ==, 2);

    g_autoptr(GError) error = NULL;
    g_assert_cmpint(g_remove(path), ==, 0);
    g_assert_null(breit_measured_load(path, &keys, NULL, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND);
}

#define TABLE(y)                                                                                   \
    "independent_variables: [{header: {name: W, units: GeV}, values: [{low: 1, high: 2}]}]\n"      \
    "dependent_variables: [{header: {name: R}, values: [{value: " y "}]}]\n"

static void test_follows_the_files_of_a_submission(void)
{
    const char *folder = scratch_folder();
    g_autofree char *path = g_build_filename(folder, "submission.yaml", NULL);
    g_assert_true(g_file_set_contents(path, "data_file: r.csv\n", -1, NULL));
    g_assert_null(breit_measured_load(path, &keys, NULL, NULL));

    g_free(save(folder, TABLE("2")));
    g_autoptr(BreitMeasured) first = breit_measured_load(path, &keys, NULL, NULL);
    g_free(save(folder, TABLE("2.5")));
    g_autoptr(BreitMeasured) changed = breit_measured_load(path, &keys, NULL, NULL);
    g_assert_cmpfloat(first->table.y[0], ==, 2);
    g_assert_cmpfloat(changed->table.y[0], ==, 2.5);
}

static void test_keeps_refusals_but_not_cancellations(void)
{
    const char *folder = scratch_folder();
    g_autofree char *path = save(folder, "W [GeV],R\n1,x\n2,3\n");
    g_autoptr(GCancellable) cancelled = g_cancellable_new();
    g_cancellable_cancel(cancelled);
    GError *errors[3] = {NULL};
    g_assert_null(breit_measured_load(path, &keys, cancelled, &errors[0]));
    g_assert_null(breit_measured_load(path, &keys, NULL, &errors[1]));
    g_assert_null(breit_measured_load(path, &keys, cancelled, &errors[2]));
    g_assert_error(errors[0], G_IO_ERROR, G_IO_ERROR_CANCELLED);
    assert_message(errors[1], "r.csv, line 2");
    assert_message(errors[2], "r.csv, line 2");
    for (int i = 0; i < 3; i++)
        g_error_free(errors[i]);
}

static gpointer load(gpointer path)
{
    return breit_measured_load(path, &keys, NULL, NULL);
}

static void test_threads_share_one_reading(void)
{
    const char *folder = scratch_folder();
    g_autoptr(GString) text = g_string_new("W [GeV],R\n");
    for (int i = 0; i < 20000; i++)
        g_string_append_printf(text, "%d,1\n", i);
    g_autofree char *path = save(folder, text->str);
    GThread *threads[4];
    for (gsize i = 0; i < G_N_ELEMENTS(threads); i++)
        threads[i] = g_thread_new("load", load, path);
    g_autoptr(BreitMeasured) own = load(path);
    g_assert_cmpuint(own->table.count, ==, 20000);
    for (gsize i = 0; i < G_N_ELEMENTS(threads); i++) {
        g_autoptr(BreitMeasured) theirs = g_thread_join(threads[i]);
        g_assert_true(theirs == own);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cache/follows-file-and-keys", test_follows_file_and_keys);
    g_test_add_func("/cache/keeps-refusals-but-not-cancellations",
                    test_keeps_refusals_but_not_cancellations);
    g_test_add_func("/cache/threads-share-one-reading", test_threads_share_one_reading);
    g_test_add_func("/cache/submission", test_follows_the_files_of_a_submission);
    return g_test_run();
}
