/* The side panel's section on e⁺e⁻ → hadrons. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

GtkWidget *breit_hadrons_editor_new(BreitDocument *document);

G_END_DECLS
