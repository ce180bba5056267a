/* What a slider's name opens: its formula, the ends of its range, and a plot against it. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* For the key at `path`, in the type size of `owner`. */
GtkWidget *breit_slider_popover_new(BreitDocument *document, const char *path, GtkWidget *owner);

G_END_DECLS
