#include "formats/file-read.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    CHUNK_BYTES = 64 * 1024,
    POLL_MILLISECONDS = 100,
    POLLS_FOR_A_WRITER = 20,
};

static void set_read_error(GError **error, const char *name, int code)
{
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(code), _("Cannot read “%s”: %s."), name,
                g_strerror(code));
}

static void set_limit_error(GError **error, const char *name, gsize limit)
{
    g_set_error(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_LIMIT,
                _("“%s” is larger than the limit of %u MiB for this kind of file."), name,
                (guint)(limit / BREIT_MIB));
}

/* Waits in short steps, so that cancelling works. After the last of them the caller reads anyway:
 * a named pipe that nobody has opened for writing then ends, where a blocking read would hang. */
static void wait_for_input(int fd, GCancellable *cancellable)
{
    struct pollfd input = {.fd = fd, .events = POLLIN};
    for (int i = 0; i < POLLS_FOR_A_WRITER && !g_cancellable_is_cancelled(cancellable); i++)
        if (poll(&input, 1, POLL_MILLISECONDS) != 0)
            return;
}

static GBytes *read_open_file(int fd, const char *name, gsize limit, GCancellable *cancellable,
                              GError **error)
{
    struct stat status;
    gsize expected = fstat(fd, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
    if (expected > limit) {
        set_limit_error(error, name, limit);
        return NULL;
    }

    g_autoptr(GByteArray) content = g_byte_array_sized_new((guint)expected + CHUNK_BYTES);
    while (content->len <= limit) {
        wait_for_input(fd, cancellable);
        if (g_cancellable_set_error_if_cancelled(cancellable, error))
            return NULL;
        guint filled = content->len;
        g_byte_array_set_size(content, filled + CHUNK_BYTES);
        ssize_t count = read(fd, content->data + filled, CHUNK_BYTES);
        if (count < 0 && errno != EINTR && errno != EAGAIN) {
            set_read_error(error, name, errno);
            return NULL;
        }
        g_byte_array_set_size(content, filled + (guint)MAX(count, 0));
        if (count == 0)
            return g_byte_array_free_to_bytes(g_steal_pointer(&content));
    }
    set_limit_error(error, name, limit);
    return NULL;
}

GBytes *breit_file_read(const char *path, gsize limit, GCancellable *cancellable, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC | O_NOCTTY);
    if (fd < 0) {
        set_read_error(error, name, errno);
        return NULL;
    }
    GBytes *content = read_open_file(fd, name, limit, cancellable, error);
    close(fd);
    return content;
}
