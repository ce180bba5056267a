/* The further curves of a scene: pinned ones, and those that differ from it in a few keys. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

GtkWidget *breit_comparison_editor_new(BreitDocument *document);

G_END_DECLS
