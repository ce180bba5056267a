#include "formats/tables/read/folder.h"

#include "formats/file-read.h"
#include "formats/prefix.h"
#include "formats/tables/grid/grid.h"
#include "formats/text.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

enum {
    CHUNK_BYTES = 64 * 1024,
    BYTES_OF_A_HEADER = 512, /* what each member counts as besides its content */
    TAR_MARK_OFFSET = 257,
};

struct BreitFolder {
    char *base;          /* a path on disk, or one in the archive from "/" */
    GHashTable *members; /* path from "/" → GBytes; NULL on disk */
    GPtrArray *names;
    gsize spent;
};

static BreitFolder *folder_new(char *base)
{
    BreitFolder *folder = g_new0(BreitFolder, 1);
    folder->base = base;
    folder->names = g_ptr_array_new_with_free_func(g_free);
    return folder;
}

BreitFolder *breit_folder_new_beside(const char *path)
{
    g_autofree char *whole = g_canonicalize_filename(path, NULL);
    return folder_new(g_path_get_dirname(whole));
}

void breit_folder_free(BreitFolder *folder)
{
    g_free(folder->base);
    g_clear_pointer(&folder->members, g_hash_table_unref);
    g_ptr_array_unref(folder->names);
    g_free(folder);
}

const GPtrArray *breit_folder_list(const BreitFolder *folder)
{
    return folder->names;
}

static gboolean spend(BreitFolder *folder, gsize bytes, GError **error)
{
    folder->spent += bytes;
    if (folder->spent > BREIT_DATA_MAX_BYTES)
        g_set_error(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_LIMIT,
                    _("Its tables are together larger than the limit of %u MiB. Use the one that "
                      "you need as a file of its own."),
                    (guint)(BREIT_DATA_MAX_BYTES / BREIT_MIB));
    return folder->spent <= BREIT_DATA_MAX_BYTES;
}

static gboolean has_mark(const char *bytes, gsize size, gsize offset, const char *mark)
{
    return size >= offset + strlen(mark) && memcmp(bytes + offset, mark, strlen(mark)) == 0;
}

gboolean breit_folder_is_packed(const void *bytes, gsize size)
{
    static const char *const sheets[] = {"[Content_Types].xml", "vnd.oasis.opendocument"};
    if (has_mark(bytes, size, 0, "PK\3\4"))
        return !memmem(bytes, size, sheets[0], strlen(sheets[0])) &&
               !memmem(bytes, size, sheets[1], strlen(sheets[1]));
    return has_mark(bytes, size, 0, "\x1F\x8B") || has_mark(bytes, size, 0, "\3757zXZ") ||
           (has_mark(bytes, size, 0, "BZh") && has_mark(bytes, size, 4, "1AY&SY")) ||
           (has_mark(bytes, size, TAR_MARK_OFFSET, "ustar") && memchr(bytes, 0, TAR_MARK_OFFSET));
}

static gboolean refuse_damage(GError **error)
{
    g_set_error_literal(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_INVALID,
                        _("The archive is damaged, cut short or encrypted. Download it again, or "
                          "unpack it first."));
    return FALSE;
}

/* Hidden files, and the copies of their attributes that macOS adds, are no data. */
static void keep_member(BreitFolder *folder, struct archive *archive, struct archive_entry *entry,
                        GBytes *content)
{
    const char *given = archive_entry_pathname(entry);
    g_autofree char *name =
        g_utf8_make_valid(given && archive_format(archive) != ARCHIVE_FORMAT_RAW ? given : "", -1);
    g_autofree char *path = g_canonicalize_filename(name + strspn(name, "/"), "/");
    if (archive_entry_filetype(entry) != AE_IFREG || strstr(path, "/.") ||
        g_hash_table_contains(folder->members, path))
        return;
    g_ptr_array_add(folder->names, g_strdup(path + 1));
    g_hash_table_insert(folder->members, g_steal_pointer(&path), g_bytes_ref(content));
}

static gboolean unpack_member(BreitFolder *folder, struct archive *archive,
                              struct archive_entry *entry, GCancellable *cancellable,
                              GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_autofree guint8 *chunk = g_malloc(CHUNK_BYTES);
    for (la_ssize_t count; (count = archive_read_data(archive, chunk, CHUNK_BYTES)) != 0;) {
        if (count < 0)
            return refuse_damage(error);
        if (!spend(folder, count, error) ||
            g_cancellable_set_error_if_cancelled(cancellable, error))
            return FALSE;
        g_byte_array_append(bytes, chunk, (guint)count);
    }
    g_autoptr(GBytes) content = g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
    keep_member(folder, archive, entry, content);
    return spend(folder, BYTES_OF_A_HEADER, error);
}

/* "Table2" comes before "Table10". */
static int compare_names(gconstpointer a, gconstpointer b)
{
    const char *p = *(const char *const *)a;
    const char *q = *(const char *const *)b;
    gsize same = 0;
    while (p[same] && p[same] == q[same])
        same++;
    gsize digits_p = strspn(p + same, "0123456789");
    gsize digits_q = strspn(q + same, "0123456789");
    return digits_p != digits_q ? (digits_p > digits_q) - (digits_p < digits_q) : strcmp(p, q);
}

BreitFolder *breit_folder_unpack(const void *bytes, gsize size, GCancellable *cancellable,
                                 GError **error)
{
    g_autoptr(BreitFolder) folder = folder_new(g_strdup("/"));
    folder->members =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_bytes_unref);
    struct archive *archive = archive_read_new();
    archive_read_support_filter_gzip(archive);
    archive_read_support_filter_bzip2(archive);
    archive_read_support_filter_xz(archive);
    archive_read_support_format_tar(archive);
    archive_read_support_format_zip(archive);
    archive_read_support_format_raw(archive);

    gboolean good =
        archive_read_open_memory(archive, bytes, size) == ARCHIVE_OK || refuse_damage(error);
    struct archive_entry *entry = NULL;
    for (int status; good && (status = archive_read_next_header(archive, &entry)) != ARCHIVE_EOF;)
        good = status == ARCHIVE_OK || status == ARCHIVE_WARN
                   ? unpack_member(folder, archive, entry, cancellable, error)
                   : refuse_damage(error);
    archive_read_free(archive);
    g_ptr_array_sort(folder->names, compare_names);
    folder->spent = 0; /* a member that is read again and again counts each time */
    return good ? g_steal_pointer(&folder) : NULL;
}

void breit_folder_enter(BreitFolder *folder, const char *member)
{
    g_autofree char *path = g_strconcat("/", member, NULL);
    g_free(folder->base);
    folder->base = g_path_get_dirname(path);
}

/* On disk a link may lead out, too. */
static gboolean stays_inside(const BreitFolder *folder, const char *name, const char *path)
{
    g_auto(GStrv) steps = g_strsplit(name, "/", -1);
    if (*name == '/' || g_strv_contains((const char *const *)steps, ".."))
        return FALSE;
    if (folder->members)
        return TRUE;
    g_autofree char *base = realpath(folder->base, NULL);
    g_autofree char *target = realpath(path, NULL);
    return !target ||
           (base && breit_starts_with(target, base) && (target[strlen(base)] == '/' || !base[1]));
}

char *breit_folder_read(BreitFolder *folder, const char *name, GCancellable *cancellable,
                        GError **error)
{
    g_autofree char *path = g_canonicalize_filename(name, folder->base);
    g_autofree char *shown = breit_text_excerpt(name);
    if (!stays_inside(folder, name, path)) {
        g_set_error(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_INVALID,
                    _("“%s” lies outside the folder of the submission, and is not read. Put the "
                      "file beside it."),
                    shown);
        return NULL;
    }
    if (!folder->members)
        g_ptr_array_add(folder->names, g_strdup(path));
    GBytes *member = folder->members ? g_hash_table_lookup(folder->members, path) : NULL;
    if (folder->members ? !member : !g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        g_set_error(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_INVALID,
                    _("The submission's table “%s” is missing. Put the file beside it."), shown);
        return NULL;
    }
    g_autoptr(GBytes) bytes = member
                                  ? g_bytes_ref(member)
                                  : breit_file_read(path, BREIT_DATA_MAX_BYTES, cancellable, error);
    if (!bytes || !spend(folder, g_bytes_get_size(bytes), error))
        return NULL;
    return breit_text_decode(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}
