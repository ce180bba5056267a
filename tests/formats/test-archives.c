#include "formats/tables.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gstdio.h>
#include <unistd.h>

#define TABLE(y)                                                                                   \
    "independent_variables: [{values: [{value: 1}]}]\ndependent_variables: [{values: [{value: " y  \
    "}]}]\n"
#define SUBMISSION(file) "comment: ours\n---\nname: Table 1\ndata_file: " file "\n"

enum {
    ROOM = 1024 * 1024,
};

/* `members` are pairs of a name and a text, ended by NULL. */
static GBytes *pack(int format, int filter, const char *const *members)
{
    char *room = g_malloc(ROOM);
    size_t used = 0;
    struct archive *archive = archive_write_new();
    archive_write_set_format(archive, format);
    archive_write_add_filter(archive, filter);
    archive_write_set_bytes_in_last_block(archive, 1);
    g_assert_cmpint(archive_write_open_memory(archive, room, ROOM, &used), ==, ARCHIVE_OK);
    for (; *members; members += 2) {
        struct archive_entry *entry = archive_entry_new();
        archive_entry_set_pathname(entry, members[0]);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, (la_int64_t)strlen(members[1]));
        archive_write_header(archive, entry);
        archive_write_data(archive, members[1], strlen(members[1]));
        archive_entry_free(entry);
    }
    g_assert_cmpint(archive_write_free(archive), ==, ARCHIVE_OK);
    return g_bytes_new_take(room, used);
}

#define PACK(format, filter, ...)                                                                  \
    pack(ARCHIVE_FORMAT_##format, ARCHIVE_FILTER_##filter, (const char *[]){__VA_ARGS__, NULL})

/* Takes `bytes`. */
static BreitDataFile *unpack(GBytes *bytes, gsize cut, GError **error)
{
    BreitDataFile *file = breit_data_file_parse(g_bytes_get_data(bytes, NULL),
                                                g_bytes_get_size(bytes) - cut, "data", NULL, error);
    g_bytes_unref(bytes);
    return file;
}

static void assert_pack_refused(GBytes *bytes, gsize cut, const char *part)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(unpack(bytes, cut, &error));
    assert_message(error, part);
}

static void test_compressed_file(void)
{
    GBytes *packed[] = {PACK(RAW, GZIP, "a", "1 2\r\n2 3\r\n"), PACK(RAW, BZIP2, "a", "1 2\n2 3\n"),
                        PACK(RAW, XZ, "a", "1 2\n2 3\n"),
                        PACK(TAR, NONE, "./b/a.dat", "1 2\n2 3\n")};
    for (gsize i = 0; i < G_N_ELEMENTS(packed); i++) {
        g_autoptr(BreitDataFile) file = unpack(packed[i], 0, NULL);
        assert_rows(file, 0, "1=2; 2=3");
    }
}

static void test_submission(void)
{
    g_autoptr(BreitDataFile) file =
        unpack(PACK(TAR, GZIP, "a/one.yaml", TABLE("5"), "__MACOSX/a/._submission.yaml", "x",
                    "a/two.yaml", TABLE("6"), "a/submission.yaml",
                    SUBMISSION("two.yaml") "---\n{name: Table 2, data_file: ./one.yaml}\n"),
               0, NULL);
    assert_rows(file, 0, "1=6");
    assert_rows(file, 1, "1=5");
    g_assert_true(breit_data_file_find(file, "table 2") == table_at(file, 1));
}

static void test_members_without_a_submission(void)
{
    g_autoptr(BreitDataFile) file = unpack(PACK(ZIP, NONE, "Table10.csv", "x,y\n1,10\n", "README",
                                                "Our data.\n", "Table2.csv", "x,y\n1,2\n"),
                                           0, NULL);
    assert_rows(file, 0, "1=2");
    g_assert_true(breit_data_file_find(file, "Table10.csv") == table_at(file, 1));
    g_assert_cmpstr(file->unread->pdata[0], ==, "README");
}

static void test_refusals(void)
{
    assert_pack_refused(PACK(RAW, GZIP, "a", "1 2\n2 3\n4 5\n"), 12,
                        "data: The archive is damaged");
    assert_pack_refused(PACK(ZIP, NONE, "[Content_Types].xml", "<a/>"), 0, "save the sheet as CSV");
    assert_pack_refused(PACK(ZIP, NONE, "submission.yaml", SUBMISSION("t.yaml")), 0,
                        "line 3: The submission's table “t.yaml” is missing");
    assert_pack_refused(
        PACK(ZIP, NONE, "a/submission.yaml", SUBMISSION("../t.yaml"), "t.yaml", TABLE("5")), 0,
        "outside the folder");
    assert_pack_refused(PACK(ZIP, NONE, "submission.yaml", SUBMISSION("submission.yaml")), 0,
                        "no rows");
}

static void test_limit_holds_for_what_is_unpacked(void)
{
    g_autofree char *half = g_strnfill(BREIT_DATA_MAX_BYTES / 2, '\n');
    assert_pack_refused(PACK(TAR, GZIP, "a", half, "b", half), 0, "limit of 64 MiB");
}

static void test_data_file_stays_in_its_folder(void)
{
    g_autofree char *root = g_dir_make_tmp("breit-XXXXXX", NULL);
    g_autofree char *folder = g_build_filename(root, "ours", NULL);
    g_autofree char *outside = g_build_filename(root, "ours.yaml", NULL);
    g_autofree char *link = g_build_filename(folder, "link.yaml", NULL);
    g_autofree char *submission = g_build_filename(folder, "submission.yaml", NULL);
    g_assert_cmpint(g_mkdir(folder, 0700), ==, 0);
    g_assert_true(g_file_set_contents(outside, TABLE("5"), -1, NULL));
    g_assert_cmpint(symlink(outside, link), ==, 0);

    const char *names[] = {"../ours.yaml", outside, "link.yaml"};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(GError) error = NULL;
        g_autofree char *text = g_strdup_printf(SUBMISSION("%s"), names[i]);
        g_assert_true(g_file_set_contents(submission, text, -1, NULL));
        g_assert_null(breit_data_file_read(submission, NULL, &error));
        assert_message(error, "outside the folder");
    }
    const char *made[] = {submission, link, outside, folder, root};
    for (gsize i = 0; i < G_N_ELEMENTS(made); i++)
        g_assert_cmpint(g_remove(made[i]), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/archives/compressed-file", test_compressed_file);
    g_test_add_func("/archives/submission", test_submission);
    g_test_add_func("/archives/members", test_members_without_a_submission);
    g_test_add_func("/archives/refusals", test_refusals);
    g_test_add_func("/archives/limit", test_limit_holds_for_what_is_unpacked);
    g_test_add_func("/archives/folder", test_data_file_stays_in_its_folder);
    return g_test_run();
}
