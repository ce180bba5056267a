#include "scene/file/scene-file.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/file-write.h"
#include "scene/file/file-names.h"
#include "scene/file/syntax.h"
#include "scene/store.h"

typedef struct {
    GString *out;
    const char *folder;    /* NULL to leave file names absolute */
    GPtrArray *bare_files; /* if not NULL, the scene's files, to be named without any folder */
    gboolean lossless;     /* no file name had to be altered to make it text */
} Writer;

/* Of two files of one name the second becomes "2-NAME": better missed than taken for the first. */
static char *bare_name(const GPtrArray *files, const char *path)
{
    g_autofree char *name = g_path_get_basename(path);
    guint number = 1;

    for (guint i = 0; i < files->len && !g_str_equal(files->pdata[i], path); i++) {
        g_autofree char *other = g_path_get_basename(files->pdata[i]);
        number += g_str_equal(other, name);
    }
    return number == 1 ? g_steal_pointer(&name) : g_strdup_printf("%u-%s", number, name);
}

static char *file_name_to_write(Writer *writer, const char *path)
{
    g_autofree char *name = NULL;
    if (writer->bare_files != NULL)
        name = bare_name(writer->bare_files, path);
    else
        name = writer->folder != NULL ? breit_file_name_from(path, writer->folder) : g_strdup(path);

    char *text = breit_syntax_make_one_line(name);
    writer->lossless &= g_str_equal(text, name);
    return text;
}

static void write_settings(Writer *writer, const BreitGroup *group, gboolean with_group_name)
{
    for (guint i = 0; i < group->settings->len; i++) {
        const BreitSetting *setting = breit_group_setting_at(group, i);
        gboolean is_file = setting->key->type == BREIT_KEY_FILE && *setting->value.text != '\0';
        g_autofree char *text = is_file ? file_name_to_write(writer, setting->value.text)
                                        : breit_value_to_text(&setting->value, setting->key);

        if (with_group_name)
            g_string_append_printf(writer->out, "%s.", group->name);
        g_string_append_printf(writer->out, "%s = ", setting->key->name);
        breit_syntax_append_value(writer->out, setting->key, text);
        g_string_append_c(writer->out, '\n');
    }
}

/* Returns the text, which the caller frees. */
static char *write_scene(Writer *writer, const BreitScene *scene)
{
    writer->lossless = TRUE;
    writer->out = g_string_new("[scene]\nformat = " G_STRINGIFY(BREIT_SCENE_FORMAT) "\n");

    for (guint i = 0; i < scene->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(scene, i);
        if (group->kind != BREIT_GROUP_SCENE)
            g_string_append_printf(writer->out, "\n[%s]\n", group->name);
        write_settings(writer, group, FALSE);
        for (guint j = 0; group->changes != NULL && j < group->changes->groups->len; j++)
            write_settings(writer, breit_store_group_at(group->changes, j), TRUE);
    }
    return g_string_free(writer->out, FALSE);
}

char *breit_scene_to_text(const BreitScene *scene, const char *folder)
{
    return write_scene(&(Writer){.folder = folder}, scene);
}

static void add_file(GPtrArray *files, const BreitGroup *group)
{
    const char *path = breit_group_data_file(group);
    if (path != NULL && !g_ptr_array_find_with_equal_func(files, path, g_str_equal, NULL))
        g_ptr_array_add(files, (gpointer)path);
}

GPtrArray *breit_scene_list_files(const BreitScene *scene)
{
    GPtrArray *files = g_ptr_array_new();

    for (guint i = 0; i < scene->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(scene, i);
        add_file(files, group);
        for (guint j = 0; group->changes != NULL && j < group->changes->groups->len; j++)
            add_file(files, breit_store_group_at(group->changes, j));
    }
    return files;
}

char *breit_scene_to_portable_text(const BreitScene *scene)
{
    g_autoptr(GPtrArray) files = breit_scene_list_files(scene);
    return write_scene(&(Writer){.bare_files = files}, scene);
}

gboolean breit_scene_save(const BreitScene *scene, const char *path, GError **error)
{
    g_return_val_if_fail(scene != NULL && path != NULL, FALSE);

    /* What could not be read back is not written over what can. */
    if (!breit_scene_validate(scene, error))
        return FALSE;

    g_autofree char *folder = breit_scene_folder_of(path);
    Writer writer = {.folder = folder};
    g_autofree char *text = write_scene(&writer, scene);
    if (!writer.lossless) {
        g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                            _("The name of a data file is not plain UTF-8 text. Rename the file."));
        return FALSE;
    }
    if (strlen(text) > BREIT_SCENE_MAX_BYTES) {
        g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_LIMIT,
                            _("The scene is larger than the limit of 1 MiB."));
        return FALSE;
    }
    return breit_file_write(path, text, strlen(text), error);
}
