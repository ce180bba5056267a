/* All controls of a scene: the line, its five sliders, and editors that unfold. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_TYPE_SIDE_PANEL (breit_side_panel_get_type())
G_DECLARE_FINAL_TYPE(BreitSidePanel, breit_side_panel, BREIT, SIDE_PANEL, GtkBox)

GtkWidget *breit_side_panel_new(BreitDocument *document);

/* Unfolds an editor, such as "comparisons" or "caption". */
void breit_side_panel_unfold(BreitSidePanel *self, const char *section);

G_END_DECLS
