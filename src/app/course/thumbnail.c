#include "app/course/thumbnail.h"

#include "figures/export/export.h"
#include "scene/file/builtin.h"

gpointer breit_thumbnail_draw(gpointer request, GCancellable *cancellable)
{
    BreitThumbnail *thumbnail = g_memdup2(request, sizeof *thumbnail);
    g_autoptr(BreitScene) scene =
        breit_builtin_scene_load(breit_builtin_scene_names()[thumbnail->index], NULL, NULL);
    if (!scene)
        return thumbnail;

    g_autoptr(GPtrArray) plots = breit_view_list_plots(breit_view_of_scene(scene), scene);
    BreitExport picture = {
        .plot = plots->pdata[0],
        .omit_scene = TRUE,
        .output = {.format = BREIT_OUTPUT_PNG,
                   .width = BREIT_THUMBNAIL_WIDTH,
                   .height = BREIT_THUMBNAIL_HEIGHT,
                   .dpi = 72.0 * thumbnail->scale,
                   .style = {.theme = thumbnail->dark ? BREIT_THEME_DARK : BREIT_THEME_LIGHT,
                             .type_size = 7.5,
                             .line_weight = 1.8,
                             .hide_title = TRUE,
                             .hide_legend = TRUE,
                             .hide_parameters = TRUE}},
    };
    g_autoptr(GBytes) png = breit_export_to_bytes(&picture, scene, cancellable, NULL);
    thumbnail->texture = png ? gdk_texture_new_from_bytes(png, NULL) : NULL;
    return thumbnail;
}

void breit_thumbnail_free(gpointer data)
{
    BreitThumbnail *thumbnail = data;
    g_clear_object(&thumbnail->texture);
    g_free(thumbnail);
}
