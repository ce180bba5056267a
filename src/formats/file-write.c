#include "formats/file-write.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MOST_LINKS = 40,
};

struct BreitFileWriter {
    char *name;      /* for messages */
    char *target;    /* the path with its links followed */
    char *temporary; /* NULL when writing directly, and after the commit */
    int fd;
    int failure; /* the errno of the first step that failed */
};

/* Records a step's errno, or 0, and reports the first failure so far. */
static gboolean record(BreitFileWriter *writer, int code, GError **error)
{
    if (writer->failure == 0)
        writer->failure = code;
    if (writer->failure == 0)
        return TRUE;
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(writer->failure),
                writer->failure == ENOENT ? _("Cannot write “%s”: %s. Create its folder first.")
                                          : _("Cannot write “%s”: %s."),
                writer->name, g_strerror(writer->failure));
    return FALSE;
}

/* Such a path stands for a descriptor that someone holds open, not for a name to replace. One that
 * only leads through these folders, as /proc/self/cwd/a.pdf does, names an ordinary file. */
static gboolean names_descriptor(const char *path)
{
    return g_regex_match_simple("^/(dev|proc/[^/]+(/task/\\d+)?)/fd/\\d+$", path, G_REGEX_RAW, 0);
}

char *breit_file_follow_links(const char *path)
{
    char *current = g_strdup(path);
    for (int i = 0; i < MOST_LINKS && !names_descriptor(current); i++) {
        g_autofree char *link = g_file_read_link(current, NULL);
        if (!link)
            break;
        g_autofree char *folder = g_path_get_dirname(current);
        g_free(current);
        current = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return current;
}

static int open_temporary(BreitFileWriter *writer, const struct stat *existing)
{
    g_autofree char *folder = g_path_get_dirname(writer->target);
    g_autofree char *temporary = g_build_filename(folder, ".breit-XXXXXX", NULL);
    writer->fd = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, existing ? 0600 : 0666);
    if (writer->fd < 0)
        return errno;
    writer->temporary = g_steal_pointer(&temporary);
    if (existing) {
        /* Only root may give a file away, and some file systems know no modes: neither is a reason
         * to lose the user's work. */
        G_GNUC_UNUSED gboolean kept = fchown(writer->fd, existing->st_uid, existing->st_gid) == 0 ||
                                      fchown(writer->fd, (uid_t)-1, existing->st_gid) == 0;
        fchmod(writer->fd, existing->st_mode & 0777);
    }
    return 0;
}

static int open_output(BreitFileWriter *writer)
{
    struct stat status;
    if (stat(writer->target, &status) != 0)
        return errno == ENOENT ? open_temporary(writer, NULL) : errno;
    if (S_ISREG(status.st_mode) && !names_descriptor(writer->target))
        return access(writer->target, W_OK) == 0 ? open_temporary(writer, &status) : errno;
    writer->fd = open(writer->target, O_WRONLY | O_APPEND | O_CLOEXEC | O_NOCTTY);
    return writer->fd < 0 ? errno : 0;
}

BreitFileWriter *breit_file_writer_new(const char *path, GError **error)
{
    g_autoptr(BreitFileWriter) writer = g_new0(BreitFileWriter, 1);
    writer->name = g_filename_display_name(path);
    writer->target = breit_file_follow_links(path);
    writer->fd = -1;
    return record(writer, open_output(writer), error) ? g_steal_pointer(&writer) : NULL;
}

gboolean breit_file_writer_append(BreitFileWriter *writer, const void *bytes, gsize size,
                                  GError **error)
{
    for (gsize done = 0; done < size && writer->failure == 0;) {
        ssize_t count = write(writer->fd, (const char *)bytes + done, size - done);
        if (count >= 0)
            done += count;
        else if (errno != EINTR)
            return record(writer, errno, error);
    }
    return record(writer, 0, error);
}

gboolean breit_file_writer_close(BreitFileWriter *writer, GError **error)
{
    int code = 0;
    if (writer->fd >= 0) {
        /* A full disk may show only now. EINVAL means that the file system cannot sync. */
        if (writer->temporary && fsync(writer->fd) != 0 && errno != EINVAL)
            code = errno;
        if (close(writer->fd) != 0 && code == 0)
            code = errno;
        writer->fd = -1;
    }
    return record(writer, code, error);
}

gboolean breit_file_writer_commit(BreitFileWriter *writer, GError **error)
{
    if (!breit_file_writer_close(writer, error))
        return FALSE;
    if (writer->temporary && rename(writer->temporary, writer->target) != 0)
        return record(writer, errno, error);
    g_clear_pointer(&writer->temporary, g_free);
    return TRUE;
}

void breit_file_writer_free(BreitFileWriter *writer)
{
    if (writer->fd >= 0)
        close(writer->fd);
    if (writer->temporary)
        unlink(writer->temporary);
    g_free(writer->temporary);
    g_free(writer->target);
    g_free(writer->name);
    g_free(writer);
}

gboolean breit_file_write(const char *path, const void *bytes, gsize size, GError **error)
{
    g_autoptr(BreitFileWriter) writer = breit_file_writer_new(path, error);
    return writer && breit_file_writer_append(writer, bytes, size, error) &&
           breit_file_writer_commit(writer, error);
}
