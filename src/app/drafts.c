#include "app/drafts.h"

#include "formats/file-write.h"
#include "scene/file/scene-file.h"
#include "scene/key-names.h"

#include <gio/gio.h>

#define MAX_NAME_CHARACTERS 48

char *breit_drafts_get_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "breit", "unsaved", NULL);
}

gboolean breit_drafts_contain(const char *path)
{
    g_autofree char *drafts = breit_drafts_get_folder();
    g_autofree char *folder = g_path_get_dirname(path);
    return g_str_equal(folder, drafts);
}

char *breit_file_stem_for(const char *name)
{
    char *part = g_utf8_substring(name, 0, MIN(g_utf8_strlen(name, -1), MAX_NAME_CHARACTERS));

    if (g_str_has_suffix(part, ".breit"))
        *strrchr(part, '.') = '\0';
    if (*part == '.')
        *part = '-';
    return g_strstrip(g_strdelimit(part, "/\\:*?\"<>|\n\t", '-'));
}

gboolean breit_drafts_keep(const BreitScene *scene, const char *name, GError **error)
{
    g_autofree char *folder = breit_drafts_get_folder();
    g_autofree char *text = breit_scene_to_text(scene, NULL);
    g_autofree char *checksum = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
    g_autofree char *stem = breit_file_stem_for(name);
    g_autofree char *path = g_strdup_printf("%s/%s (%.8s).breit", folder, stem, checksum);

    g_mkdir_with_parents(folder, 0700);
    return breit_file_write(path, text, strlen(text), error);
}

static void draft_free(gpointer data)
{
    BreitDraft *draft = data;
    g_free(draft->path);
    g_free(draft->title);
    g_date_time_unref(draft->time);
    g_clear_pointer(&draft->scene, breit_scene_free);
    g_free(draft);
}

static int newest_first(gconstpointer a, gconstpointer b)
{
    return g_date_time_compare((*(BreitDraft *const *)b)->time, (*(BreitDraft *const *)a)->time);
}

/* A scene without a title goes by the name that its file was made from. */
static void read_draft(BreitDraft *draft)
{
    draft->scene = breit_scene_load(draft->path, NULL, NULL);

    const char *title = draft->scene ? breit_scene_get_string(draft->scene, KEY_SCENE_TITLE) : NULL;
    draft->title = title && *title ? g_strdup(title) : g_filename_display_basename(draft->path);
    char *checksum = title && *title ? NULL : g_strrstr(draft->title, " (");
    if (checksum)
        *checksum = '\0';
}

GPtrArray *breit_drafts_list(guint at_most)
{
    g_autofree char *folder = breit_drafts_get_folder();
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    GPtrArray *drafts = g_ptr_array_new_with_free_func(draft_free);

    for (const char *name; dir && (name = g_dir_read_name(dir));) {
        g_autoptr(GFile) file = g_file_new_build_filename(folder, name, NULL);
        g_autoptr(GFileInfo) info =
            g_file_query_info(file, "standard::type,time::*", G_FILE_QUERY_INFO_NONE, NULL, NULL);
        if (!info || g_file_info_get_file_type(info) != G_FILE_TYPE_REGULAR ||
            !g_str_has_suffix(name, ".breit"))
            continue;
        BreitDraft draft = {.path = g_file_get_path(file),
                            .time = g_file_info_get_modification_date_time(info)};
        if (!draft.time)
            draft.time = g_date_time_new_from_unix_utc(0);
        g_ptr_array_add(drafts, g_memdup2(&draft, sizeof draft));
    }
    g_ptr_array_sort(drafts, newest_first);
    g_ptr_array_set_size(drafts, (int)MIN(drafts->len, at_most));
    for (guint i = 0; i < drafts->len; i++)
        read_draft(drafts->pdata[i]);
    return drafts;
}
