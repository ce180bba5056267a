#include "app/drafts.h"

#include "formats/file-write.h"
#include "scene/file/scene-file.h"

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
