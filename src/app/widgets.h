/* Focus, spoken names and icon buttons, as every part of the window needs them. */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Call it before a widget goes away or turns insensitive: left to itself, GTK 4.8 leaks a widget
 * that had the focus, or warns. Returns whether the focus was in it. */
gboolean breit_release_focus(GtkWidget *widget);

/* The name that a screen reader speaks. */
void breit_set_accessible_name(gpointer widget, const char *name);

/* A flat button with just an icon. */
GtkWidget *breit_icon_button_new(const char *icon, const char *name);

G_END_DECLS
