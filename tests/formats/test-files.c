#include "formats/file-read.h"
#include "formats/file-write.h"
#include "support/assert-message.h"
#include "support/scratch.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

static void assert_holds(const char *path, const char *expected)
{
    g_autoptr(GBytes) bytes = breit_file_read(path, BREIT_MIB, NULL, NULL);
    g_assert_nonnull(bytes);
    g_assert_cmpmem(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), expected,
                    strlen(expected));
}

static void assert_file_count(const char *path, guint expected)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    guint count = 0;
    while (g_dir_read_name(folder))
        count++;
    g_assert_cmpuint(count, ==, expected);
}

static void assert_read_fails(const char *path, GQuark domain, int code, const char *part)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(breit_file_read(path, BREIT_MIB, NULL, &error));
    g_assert_error(error, domain, code);
    assert_message(error, part);
}

static void test_read_failures(void)
{
    const char *folder = scratch_folder();
    g_autofree char *missing = g_build_filename(folder, "missing", NULL);
    assert_read_fails(missing, G_IO_ERROR, G_IO_ERROR_NOT_FOUND, missing);
    assert_read_fails(folder, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY, "Cannot read");
    assert_read_fails("/dev/zero", BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_LIMIT, "1 MiB");
}

static void test_limit_is_exact(void)
{
    const char *folder = scratch_folder();
    g_autofree char *path = g_build_filename(folder, "large", NULL);
    g_autofree char *text = g_strnfill(BREIT_MIB, 'x');
    g_assert_true(breit_file_write(path, text, BREIT_MIB, NULL));
    assert_holds(path, text);
    g_assert_true(breit_file_write(path, text, BREIT_MIB + 1, NULL));
    assert_read_fails(path, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_LIMIT, "1 MiB");
}

static void test_pipes(void)
{
    const char *folder = scratch_folder();
    int ends[2];
    g_assert_cmpint(pipe(ends), ==, 0);
    g_autofree char *input = g_strdup_printf("/dev/fd/%d", ends[0]);
    g_autofree char *output = g_strdup_printf("/dev/fd/%d", ends[1]);
    g_assert_true(breit_file_write(output, "through", 7, NULL));
    close(ends[1]);
    assert_holds(input, "through");
    close(ends[0]);

    g_autofree char *deserted = g_build_filename(folder, "fifo", NULL);
    g_assert_cmpint(mkfifo(deserted, 0600), ==, 0);
    assert_holds(deserted, "");
}

static void test_replacing_keeps_mode_and_link(void)
{
    const char *folder = scratch_folder();
    g_autofree char *path = g_build_filename(folder, "file", NULL);
    g_autofree char *link = g_build_filename(folder, "link", NULL);
    g_assert_cmpint(symlink("file", link), ==, 0);
    g_assert_true(breit_file_write(link, "old", 3, NULL));
    g_assert_cmpint(g_chmod(path, 0640), ==, 0);
    g_assert_true(breit_file_write(link, "new", 3, NULL));

    GStatBuf status;
    g_assert_cmpint(g_stat(path, &status), ==, 0);
    g_assert_cmpint(status.st_mode & 0777, ==, 0640);
    g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
    assert_holds(path, "new");
    assert_file_count(folder, 2);
}

static void test_abandoned_write_leaves_nothing(void)
{
    const char *folder = scratch_folder();
    g_autofree char *path = g_build_filename(folder, "file", NULL);
    g_assert_true(breit_file_write(path, "old", 3, NULL));
    BreitFileWriter *writer = breit_file_writer_new(path, NULL);
    g_assert_true(breit_file_writer_append(writer, "new", 3, NULL));
    g_assert_true(breit_file_writer_close(writer, NULL));
    breit_file_writer_free(writer);
    assert_holds(path, "old");
    assert_file_count(folder, 1);
}

/* A limit on the size of files stands in for a full disk. */
static void test_full_disk_keeps_the_old_file(void)
{
    const char *folder = scratch_folder();
    g_autofree char *path = g_build_filename(folder, "file", NULL);
    g_assert_true(breit_file_write(path, "old", 3, NULL));

    struct rlimit usual;
    g_assert_cmpint(getrlimit(RLIMIT_FSIZE, &usual), ==, 0);
    signal(SIGXFSZ, SIG_IGN);
    g_autoptr(GError) error = NULL;
    BreitFileWriter *writer = breit_file_writer_new(path, NULL);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, usual.rlim_max});
    gboolean appended = breit_file_writer_append(writer, "much too long", 13, NULL);
    setrlimit(RLIMIT_FSIZE, &usual);

    g_assert_false(appended);
    g_assert_false(breit_file_writer_commit(writer, &error));
    breit_file_writer_free(writer);
    g_assert_true(breit_error_is_io(error));
    assert_holds(path, "old");
    assert_file_count(folder, 1);
}

static void test_write_failures(void)
{
    const char *folder = scratch_folder();
    g_autofree char *astray = g_build_filename(folder, "no/file", NULL);
    g_autofree char *loop = g_build_filename(folder, "loop", NULL);
    g_assert_cmpint(symlink("loop", loop), ==, 0);
    const char *const cases[][2] = {
        {astray, "Create its folder"}, {folder, "directory"}, {loop, "links"}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(breit_file_write(cases[i][0], "x", 1, &error));
        assert_message(error, cases[i][1]);
        g_assert_true(breit_error_is_io(error));
    }
}

static void test_only_a_descriptor_is_appended_to(void)
{
    const char *folder = scratch_folder();
    g_autofree char *path = g_build_filename(folder, "file", NULL);
    g_assert_true(breit_file_write(path, "old", 3, NULL));

    int of_folder = g_open(folder, O_RDONLY, 0);
    g_autofree char *in_folder = g_strdup_printf("/dev/fd/%d/file", of_folder);
    g_assert_true(breit_file_write(in_folder, "new", 3, NULL));
    assert_holds(path, "new");
    close(of_folder);

    int of_file = g_open(path, O_WRONLY, 0);
    g_autofree char *descriptor = g_strdup_printf("/dev/fd/%d", of_file);
    g_assert_true(breit_file_write(descriptor, "er", 2, NULL));
    assert_holds(path, "newer");
    close(of_file);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/files/read-failures", test_read_failures);
    g_test_add_func("/files/limit-is-exact", test_limit_is_exact);
    g_test_add_func("/files/pipes", test_pipes);
    g_test_add_func("/files/replacing-keeps-mode-and-link", test_replacing_keeps_mode_and_link);
    g_test_add_func("/files/abandoned-write-leaves-nothing", test_abandoned_write_leaves_nothing);
    g_test_add_func("/files/full-disk-keeps-the-old-file", test_full_disk_keeps_the_old_file);
    g_test_add_func("/files/write-failures", test_write_failures);
    g_test_add_func("/files/only-a-descriptor-is-appended-to",
                    test_only_a_descriptor_is_appended_to);
    return g_test_run();
}
