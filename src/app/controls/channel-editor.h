/* The decay channels of the selected line, and whether their couplings set its width. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

GtkWidget *breit_channel_editor_new(BreitDocument *document);

G_END_DECLS
