/* Starting a scene of one's own. */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Asks for the particle, and loads it into the document that `window` follows. */
void breit_ask_for_new_scene(GtkWidget *window);

G_END_DECLS
