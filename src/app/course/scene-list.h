/* The built-in scenes as thumbnails, by chapter. Choosing one activates win.open-lesson. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_TYPE_SCENE_LIST (breit_scene_list_get_type())
G_DECLARE_FINAL_TYPE(BreitSceneList, breit_scene_list, BREIT, SCENE_LIST, GtkPopover)

GtkWidget *breit_scene_list_new(BreitDocument *document);

G_END_DECLS
