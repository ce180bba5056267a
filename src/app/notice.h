/* Telling the user something. All text is plain, and `widget` is any widget in the window or in
 * one of its dialogs. */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* One short line that goes away by itself. */
void breit_toast(GtkWidget *widget, const char *text);

/* The same with a button that activates `action`, such as "win.undo". */
void breit_toast_with_action(GtkWidget *widget, const char *text, const char *button,
                             const char *action);

/* While a window presents, a dialog would stop the clicker. */
void breit_set_presenting(GtkWindow *window, gboolean presenting);
gboolean breit_is_presenting(GtkWindow *window);

/* A failure, in a dialog that stays until it is read. */
void breit_alert(GtkWidget *widget, const char *heading, const char *body);

G_END_DECLS
