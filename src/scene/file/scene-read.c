#include "scene/file/scene-file.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/file-read.h"
#include "formats/text.h"
#include "scene/assignment.h"
#include "scene/file/syntax.h"
#include "scene/store.h"
#include "scene/validate.h"

typedef struct {
    BreitScene *scene;
    const char *folder;
    GHashTable *first_lines; /* path in lower case → the line that gave it */
    GHashTable *assigned;    /* paths in lower case whose values come from elsewhere */
    gboolean in_group;
    BreitGroupName group;
    guint line;
} Reader;

static void reader_clear(Reader *reader)
{
    breit_scene_free(reader->scene);
    g_hash_table_unref(reader->first_lines);
    g_hash_table_unref(reader->assigned);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, reader_clear)

static char *lower_case_path(const BreitAddress *address)
{
    g_autofree char *path = breit_address_to_path(address);
    return g_ascii_strdown(path, -1);
}

static gboolean refuse_line(const char *advice, const char *line, GError **error)
{
    g_autofree char *shown = breit_text_excerpt(line);
    g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_SYNTAX, _("Cannot read “%s”. %s"),
                shown, advice);
    return FALSE;
}

static gboolean read_heading(Reader *reader, char *line, GError **error)
{
    reader->in_group = FALSE;

    char *end = strchr(line, ']');
    if (end == NULL || !breit_syntax_is_blank(end + 1))
        return refuse_line(_("A group’s name stands alone in brackets, as in [boson]."), line,
                           error);

    *end = '\0';
    if (!breit_group_name_parse(&reader->group, line + 1, error))
        return FALSE;

    BreitGroup *group = breit_store_open(reader->scene, &reader->group, error);
    if (group == NULL)
        return FALSE;
    if (group->source_line == 0)
        group->source_line = reader->line;
    reader->in_group = TRUE;
    return TRUE;
}

static gboolean note_first_use(Reader *reader, const char *path, GError **error)
{
    guint first = GPOINTER_TO_UINT(g_hash_table_lookup(reader->first_lines, path));
    if (first != 0) {
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_SYNTAX,
                    _("%s is given twice, first in line %u. Remove one of them."), path, first);
        return FALSE;
    }
    g_hash_table_insert(reader->first_lines, g_strdup(path), GUINT_TO_POINTER(reader->line));
    return TRUE;
}

static gboolean read_setting(Reader *reader, char *line, GError **error)
{
    char *sign = strpbrk(line, "=:");
    if (sign == NULL || sign == line)
        return refuse_line(_("A scene has lines of the form [group], key = value and # comment."),
                           line, error);
    if (!reader->in_group)
        return refuse_line(_("A key needs a group, such as [boson], in a line above it."), line,
                           error);

    *sign = '\0';
    BreitAddress address;
    if (!breit_address_in_group(&address, &reader->group, breit_text_unquote(line), error))
        return FALSE;

    g_autofree char *path = lower_case_path(&address);
    if (!note_first_use(reader, path, error))
        return FALSE;
    if (g_hash_table_contains(reader->assigned, path))
        return TRUE;

    g_autofree char *value = breit_syntax_read_value(address.key, sign + 1);
    return breit_store_put_text(reader->scene, &address, value, reader->folder, error);
}

static gboolean read_line(Reader *reader, char *line, GError **error)
{
    if (breit_syntax_is_blank(line))
        return TRUE;

    line = breit_text_strip(line);
    return *line == '[' ? read_heading(reader, line, error) : read_setting(reader, line, error);
}

static gboolean begins_with_word(const char *text, const char *word)
{
    text = breit_text_skip_space(text);
    return g_ascii_strncasecmp(text + strspn(text, "\"'"), word, strlen(word)) == 0;
}

/* Reads the rest of a faulty text for the format in [scene] alone. Sets `error` if that is newer.
 */
static gboolean find_newer_format(Reader *reader, char *text, GError **error)
{
    for (char *line = strsep(&text, "\n"); line != NULL; line = strsep(&text, "\n")) {
        const char *start = breit_text_skip_space(line);
        gboolean in_scene = reader->in_group && reader->group.kind == BREIT_GROUP_SCENE;
        g_autoptr(GError) fault = NULL;
        reader->line++;

        if (*start == '[')
            reader->in_group =
                begins_with_word(start + 1, "scene") && read_line(reader, line, NULL);
        else if (in_scene && begins_with_word(start, "format"))
            read_line(reader, line, &fault);

        if (g_error_matches(fault, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_TOO_NEW)) {
            g_propagate_error(error, g_steal_pointer(&fault));
            return TRUE;
        }
    }
    return FALSE;
}

/* A newer format, wherever it is stated, is the true cause of whatever else cannot be read. */
static gboolean read_lines(Reader *reader, char *text, GError **error)
{
    g_autoptr(GError) fault = NULL;
    while (text != NULL && fault == NULL) {
        reader->line++;
        read_line(reader, strsep(&text, "\n"), &fault);
    }
    if (fault == NULL)
        return TRUE;

    guint faulty_line = reader->line;
    if (!find_newer_format(reader, text, error)) {
        reader->line = faulty_line;
        g_propagate_error(error, g_steal_pointer(&fault));
    }
    return FALSE;
}

/* A heading without keys means something only for a comparison, or where keys are required. */
static void drop_empty_groups(BreitScene *scene)
{
    for (guint i = scene->groups->len; i-- > 0;) {
        const BreitGroup *group = breit_store_group_at(scene, i);
        if (group->settings->len == 0 && group->changes == NULL)
            g_ptr_array_remove_index(scene->groups, i);
    }
}

static gboolean note_assignments(Reader *reader, const char *const *assignments, GError **error)
{
    for (; assignments != NULL && *assignments != NULL; assignments++) {
        BreitAddress address;
        g_autofree char *value = breit_assignment_parse(*assignments, &address, error);
        if (value == NULL)
            return FALSE;
        g_hash_table_add(reader->assigned, lower_case_path(&address));
    }
    return TRUE;
}

static gboolean apply_assignments(Reader *reader, const char *const *assignments, GError **error)
{
    for (; assignments != NULL && *assignments != NULL; assignments++) {
        if (!breit_scene_assign(reader->scene, *assignments, error))
            return FALSE;
    }
    return TRUE;
}

static BreitScene *fail_at(const char *name, guint line, GError **error)
{
    g_autofree char *shown = g_filename_display_name(name);
    if (line > 0)
        g_prefix_error(error, "%s:%u: ", shown, line);
    else
        g_prefix_error(error, "%s: ", shown);
    return NULL;
}

static char *decode(const char *bytes, gsize length, GError **error)
{
    if (length <= BREIT_SCENE_MAX_BYTES)
        return breit_text_decode(bytes, length, error);

    g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_LIMIT,
                        _("The scene is larger than the limit of 1 MiB."));
    return NULL;
}

BreitScene *breit_scene_parse(const char *bytes, gsize length, const char *name, const char *folder,
                              const char *const *assignments, GError **error)
{
    g_return_val_if_fail(name != NULL, NULL);

    g_auto(Reader) reader = {
        .scene = breit_scene_new(),
        .folder = folder,
        .first_lines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .assigned = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
    };
    if (!note_assignments(&reader, assignments, error))
        return fail_at("--set", 0, error);

    g_autofree char *text = decode(bytes, length, error);
    if (text == NULL || !read_lines(&reader, text, error))
        return fail_at(name, reader.line, error);
    if (!apply_assignments(&reader, assignments, error))
        return fail_at("--set", 0, error);
    if (!breit_validate_with_line(reader.scene, &reader.line, error))
        return fail_at(name, reader.line, error);

    drop_empty_groups(reader.scene);
    return g_steal_pointer(&reader.scene);
}

BreitScene *breit_scene_load(const char *path, const char *const *assignments, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);

    g_autoptr(GBytes) bytes = breit_file_read(path, BREIT_SCENE_MAX_BYTES, NULL, error);
    if (bytes == NULL)
        return NULL;

    gsize length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    g_autofree char *folder = breit_scene_folder_of(path);
    return breit_scene_parse(length > 0 ? data : "", length, path, folder, assignments, error);
}
