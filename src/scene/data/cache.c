/* What has been read, by file and keys, so that a slider step costs no more than a stat(). */
#include "scene/data/measured.h"

enum {
    MOST_ENTRIES = 160, /* four files in each of a scene's 33 curves fit */
    MOST_ROWS = 2 * BREIT_DATA_MAX_ROWS,
};

typedef struct {
    char *request;     /* the path and the keys */
    char *version;     /* changes when the file does */
    GPtrArray *others; /* the paths of the files that it names */
    char *version_of_others;
    BreitMeasured *measured;
    GError *refusal;
} Entry;

/* `reading` is held while a file is read, so that threads that want the same file read it once;
 * `listing` only for a look at the list, so that a hit never waits for a read. */
static GMutex reading;
static GMutex listing;
static GQueue entries = G_QUEUE_INIT; /* the latest used first */

static void free_entry(Entry *entry)
{
    g_free(entry->request);
    g_free(entry->version);
    g_ptr_array_unref(entry->others);
    g_free(entry->version_of_others);
    g_clear_pointer(&entry->measured, breit_measured_unref);
    g_clear_error(&entry->refusal);
    g_free(entry);
}

static char *describe_request(const char *path, const BreitMeasuredKeys *keys)
{
    const char *parts[] = {keys->group,   keys->x,      keys->x_unit,
                           keys->y,       keys->y_unit, keys->table,
                           keys->columns, keys->rows,   keys->clip ? "clip" : NULL};
    GString *request = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
        g_autofree char *escaped = g_strescape(parts[i] ? parts[i] : "", NULL);
        g_string_append_printf(request, "%s\n", escaped);
    }
    return g_string_free(g_string_append(request, path), FALSE);
}

/* A pipe can be read only once, so it has a single version. */
static char *describe_version(const char *path)
{
    static const char *const marks[] = {
        G_FILE_ATTRIBUTE_UNIX_INODE,    G_FILE_ATTRIBUTE_STANDARD_SIZE,
        G_FILE_ATTRIBUTE_TIME_MODIFIED, G_FILE_ATTRIBUTE_TIME_MODIFIED_NSEC,
        G_FILE_ATTRIBUTE_TIME_CHANGED,  G_FILE_ATTRIBUTE_TIME_CHANGED_NSEC,
    };
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInfo) info =
        g_file_query_info(file, "standard::type,standard::size,unix::inode,time::*",
                          G_FILE_QUERY_INFO_NONE, NULL, NULL);
    if (!info || !g_file_info_has_attribute(info, G_FILE_ATTRIBUTE_STANDARD_SIZE) ||
        g_file_info_get_file_type(info) == G_FILE_TYPE_SYMBOLIC_LINK)
        return g_strdup("gone");
    if (g_file_info_get_file_type(info) != G_FILE_TYPE_REGULAR)
        return g_strdup("stream");

    GString *version = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++) {
        g_autofree char *mark = g_file_info_get_attribute_as_string(info, marks[i]);
        g_string_append_printf(version, "%s ", mark ? mark : "");
    }
    return g_string_free(version, FALSE);
}

static char *describe_versions(const GPtrArray *paths)
{
    GString *versions = g_string_new(NULL);
    for (guint i = 0; i < paths->len; i++) {
        g_autofree char *version = describe_version(paths->pdata[i]);
        g_string_append_printf(versions, "%s\n", version);
    }
    return g_string_free(versions, FALSE);
}

static BreitMeasured *hand_out(const Entry *entry, GError **error)
{
    if (entry->refusal)
        g_propagate_error(error, g_error_copy(entry->refusal));
    return entry->measured ? breit_measured_ref(entry->measured) : NULL;
}

static gboolean look_up(const char *request, const char *version, BreitMeasured **measured,
                        GError **error)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&listing);
    for (GList *link = entries.head; link; link = link->next) {
        Entry *entry = link->data;
        if (!g_str_equal(entry->request, request))
            continue;
        g_queue_delete_link(&entries, link);
        g_autofree char *others = describe_versions(entry->others);
        if (!g_str_equal(entry->version, version) ||
            !g_str_equal(entry->version_of_others, others)) {
            free_entry(entry);
            return FALSE;
        }
        g_queue_push_head(&entries, entry);
        *measured = hand_out(entry, error);
        return TRUE;
    }
    return FALSE;
}

static void keep(Entry *entry)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&listing);
    g_queue_push_head(&entries, entry);
    gsize rows = 0;
    guint count = 0;
    for (GList *link = entries.head; link && count < MOST_ENTRIES; link = link->next, count++) {
        const BreitMeasured *measured = ((const Entry *)link->data)->measured;
        rows += measured ? measured->table.count : 0;
        if (count > 0 && rows > MOST_ROWS)
            break;
    }
    while (entries.length > count)
        free_entry(g_queue_pop_tail(&entries));
}

BreitMeasured *breit_measured_load(const char *path, const BreitMeasuredKeys *keys,
                                   GCancellable *cancellable, GError **error)
{
    g_autofree char *request = describe_request(path, keys);
    g_autofree char *version = describe_version(path);
    BreitMeasured *measured = NULL;
    if (look_up(request, version, &measured, error))
        return measured;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&reading);
    if (look_up(request, version, &measured, error))
        return measured;

    Entry *entry = g_new(Entry, 1);
    *entry = (Entry){g_steal_pointer(&request), g_steal_pointer(&version),
                     .others = g_ptr_array_new_with_free_func(g_free)};
    g_autoptr(BreitDataFile) file =
        breit_data_file_read_all(path, entry->others, cancellable, &entry->refusal);
    entry->version_of_others = describe_versions(entry->others);
    if (file)
        entry->measured = breit_measured_new(file, keys, &entry->refusal);
    measured = hand_out(entry, error);

    /* A failure to read, or a cancellation, may not happen again. */
    if (entry->refusal && breit_error_is_io(entry->refusal))
        free_entry(entry);
    else
        keep(entry);
    return measured;
}

static BreitMeasured *recall(const char *path, const BreitMeasuredKeys *keys, GError **error)
{
    g_autofree char *request = describe_request(path, keys);
    g_autofree char *version = describe_version(path);
    BreitMeasured *measured = NULL;
    look_up(request, version, &measured, error);
    return measured;
}

BreitMeasured *breit_measured_recall(const char *path, const BreitMeasuredKeys *keys)
{
    return recall(path, keys, NULL);
}

GError *breit_measured_recall_refusal(const char *path, const BreitMeasuredKeys *keys)
{
    GError *refusal = NULL;
    G_GNUC_UNUSED g_autoptr(BreitMeasured) measured = recall(path, keys, &refusal);
    return refusal;
}
