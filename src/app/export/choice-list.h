/* A drop-down list whose button shortens a long entry rather than widen the form around it. */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Takes `labels`. `name` is for screen readers. */
GtkDropDown *breit_choice_list_new(GtkStringList *labels, const char *name);

G_END_DECLS
