#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* The About window, with the citation of the paper. */
void breit_show_about(GtkWindow *parent);

G_END_DECLS
