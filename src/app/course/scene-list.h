/* The built-in scenes as a grid of thumbnails. Choosing one opens it in the window that the
 * popover belongs to. */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_TYPE_SCENE_LIST (breit_scene_list_get_type())
G_DECLARE_FINAL_TYPE(BreitSceneList, breit_scene_list, BREIT, SCENE_LIST, GtkPopover)

GtkWidget *breit_scene_list_new(void);

G_END_DECLS
