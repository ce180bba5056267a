#include "app/state-file.h"

#include "app/drafts.h"
#include "formats/file-read.h"
#include "formats/file-write.h"
#include "scene/file/scene-file.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define VERSION 1
#define MAX_BYTES (8 * BREIT_MIB)

/* What this process last read or wrote. Anything else in the file is another process's. */
static GMutex lock;
static GBytes *last_contents;
static guint last_serial;

void breit_state_free(BreitState *state)
{
    g_clear_pointer(&state->scene, breit_scene_free);
    g_clear_pointer(&state->baseline, breit_scene_free);
    g_free(state->name);
    g_free(state->path);
    g_free(state->builtin);
    g_free(state->color_scheme);
    g_free(state);
}

char *breit_state_get_path(void)
{
    return g_build_filename(g_get_user_state_dir(), "breit", "state.ini", NULL);
}

static BreitScene *get_scene(GKeyFile *keys, const char *key, GError **error)
{
    g_autofree char *text = g_key_file_get_string(keys, "document", key, error);
    return text ? breit_scene_parse(text, strlen(text), key, NULL, NULL, error) : NULL;
}

static BreitState *parse(GBytes *contents, GError **error)
{
    g_autoptr(GKeyFile) keys = g_key_file_new();
    g_autoptr(BreitState) state = g_new0(BreitState, 1);

    if (g_bytes_get_size(contents) > 0 && !g_key_file_load_from_bytes(keys, contents, 0, error))
        return NULL;
    if (g_key_file_get_integer(keys, "state", "version", NULL) != VERSION) {
        g_set_error_literal(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_INVALID,
                            _("It is damaged, or from a newer version of Breit."));
        return NULL;
    }
    state->scene = get_scene(keys, "scene", error);
    state->baseline = state->scene ? get_scene(keys, "baseline", error) : NULL;
    if (!state->baseline)
        return NULL;

    g_autofree char *uri = g_key_file_get_string(keys, "document", "file", NULL);
    state->path = uri ? g_filename_from_uri(uri, NULL, NULL) : NULL;
    state->builtin = g_key_file_get_string(keys, "document", "builtin", NULL);
    state->name = g_key_file_get_string(keys, "document", "name", NULL);
    state->modified = g_key_file_get_boolean(keys, "document", "modified", NULL);
    state->width = g_key_file_get_integer(keys, "window", "width", NULL);
    state->height = g_key_file_get_integer(keys, "window", "height", NULL);
    state->maximized = g_key_file_get_boolean(keys, "window", "maximized", NULL);
    state->color_scheme = g_key_file_get_string(keys, "window", "color-scheme", NULL);
    return g_steal_pointer(&state);
}

static void set_string(GKeyFile *keys, const char *group, const char *key, const char *text)
{
    if (!text)
        return;
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_key_file_set_string(keys, group, key, valid);
}

static GBytes *serialize(const BreitState *state)
{
    g_autoptr(GKeyFile) keys = g_key_file_new();
    g_autofree char *uri = state->path ? g_filename_to_uri(state->path, NULL, NULL) : NULL;
    g_autofree char *scene = breit_scene_to_text(state->scene, NULL);
    g_autofree char *baseline = breit_scene_to_text(state->baseline, NULL);
    gsize size;

    g_key_file_set_integer(keys, "state", "version", VERSION);
    g_key_file_set_integer(keys, "window", "width", state->width);
    g_key_file_set_integer(keys, "window", "height", state->height);
    g_key_file_set_boolean(keys, "window", "maximized", state->maximized);
    set_string(keys, "window", "color-scheme", state->color_scheme);
    set_string(keys, "document", "name", state->name);
    set_string(keys, "document", "file", uri);
    set_string(keys, "document", "builtin", state->builtin);
    g_key_file_set_boolean(keys, "document", "modified", state->modified);
    set_string(keys, "document", "scene", scene);
    set_string(keys, "document", "baseline", baseline);

    char *text = g_key_file_to_data(keys, &size, NULL);
    return g_bytes_new_take(text, size);
}

static void remember(GBytes *contents)
{
    g_clear_pointer(&last_contents, g_bytes_unref);
    last_contents = g_bytes_ref(contents);
}

static void put_aside(const char *path, const GError *cause, GError **error)
{
    g_autofree char *aside =
        g_strdup_printf("%s.%" G_GINT64_FORMAT, path, g_get_real_time() / G_USEC_PER_SEC);
    g_autofree char *shown = g_filename_display_name(g_rename(path, aside) == 0 ? aside : path);

    /* Translators: the first %s is a whole sentence, the second a file. */
    g_set_error(error, cause->domain, cause->code, _("%s\n\nThe file is kept as %s."),
                cause->message, shown);
}

BreitState *breit_state_read(GError **error)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&lock);
    g_autofree char *path = breit_state_get_path();
    g_autoptr(GError) cause = NULL;

    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return NULL;

    g_autoptr(GBytes) contents = breit_file_read(path, MAX_BYTES, NULL, &cause);
    BreitState *state = contents ? parse(contents, &cause) : NULL;
    if (state)
        remember(contents);
    else
        put_aside(path, cause, error);
    return state;
}

static gboolean rescue_foreign_changes(const char *path, GError **error)
{
    g_autoptr(GBytes) contents = breit_file_read(path, MAX_BYTES, NULL, NULL);
    if (!contents || (last_contents && g_bytes_equal(contents, last_contents)))
        return TRUE;

    g_autoptr(BreitState) other = parse(contents, NULL);
    return !other || !other->modified ||
           breit_drafts_keep(other->scene, other->name ? other->name : "scene", error);
}

gboolean breit_state_write(const BreitState *state, guint serial, GError **error)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&lock);
    if (serial < last_serial)
        return TRUE;

    g_autofree char *path = breit_state_get_path();
    g_autofree char *folder = g_path_get_dirname(path);
    g_autoptr(GBytes) contents = serialize(state);

    last_serial = serial;
    g_mkdir_with_parents(folder, 0700);
    if (!rescue_foreign_changes(path, error) ||
        !breit_file_write(path, g_bytes_get_data(contents, NULL), g_bytes_get_size(contents),
                          error))
        return FALSE;
    remember(contents);
    return TRUE;
}
