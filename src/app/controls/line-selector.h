/* Chooses the line that the sliders are about, and gives the Goldstone boson a line of its own. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_TYPE_LINE_SELECTOR (breit_line_selector_get_type())
G_DECLARE_FINAL_TYPE(BreitLineSelector, breit_line_selector, BREIT, LINE_SELECTOR, GtkBox)

GtkWidget *breit_line_selector_new(BreitDocument *document);

G_END_DECLS
