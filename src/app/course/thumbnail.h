/* Small pictures of the built-in scenes, as jobs for a worker. */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_THUMBNAIL_WIDTH 192
#define BREIT_THUMBNAIL_HEIGHT 108

typedef struct {
    guint index; /* into breit_builtin_scene_names() */
    gboolean dark;
    int scale;
    GdkTexture *texture; /* owned; set in a result, unless the scene could not be drawn */
} BreitThumbnail;

/* Draws the first plot of a scene, on any thread. Returns a new BreitThumbnail. */
gpointer breit_thumbnail_draw(gpointer request, GCancellable *cancellable);
void breit_thumbnail_free(gpointer data);

G_END_DECLS
