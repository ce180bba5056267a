#include "figures/export/open.h"

#include "formats/file-read.h"
#include "plot/output/payload.h"
#include "scene/file/scene-file.h"

/* A PNG of the largest size, or a PDF of a long sweep, stays below this. */
#define MAX_FIGURE_BYTES (256 * BREIT_MIB)

BreitScene *breit_scene_open(const char *path, const char *const *assignments,
                             gboolean *from_figure, GError **error)
{
    /* A scene file is held to its own, lower limit before it is read. */
    gboolean named_as_scene = g_str_has_suffix(path, ".breit");
    g_autoptr(GBytes) file = breit_file_read(
        path, named_as_scene ? BREIT_SCENE_MAX_BYTES : MAX_FIGURE_BYTES, NULL, error);
    if (!file)
        return NULL;

    gboolean is_figure = breit_payload_is_figure(file);
    if (from_figure)
        *from_figure = is_figure;

    g_autofree char *name = g_filename_display_name(path);
    g_autofree char *folder = breit_scene_folder_of(path);
    gsize length;
    const char *text = g_bytes_get_data(file, &length);
    g_autofree char *payload = NULL;
    if (is_figure) {
        text = payload = breit_payload_extract(file, error);
        if (!payload) {
            g_prefix_error(error, "%s: ", name);
            return NULL;
        }
        length = strlen(payload);
    }
    return breit_scene_parse(text ? text : "", length, name, folder, assignments, error);
}
