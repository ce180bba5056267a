/* A page of help, in the user's language. */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

void breit_show_help(GtkWindow *parent);

G_END_DECLS
