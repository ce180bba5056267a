/* Keeps a widget in step with a document. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Makes `widget` show `scene`. */
typedef void (*BreitRefreshFunc)(GtkWidget *widget, const BreitScene *scene);

/* Calls `refresh`, unless NULL, now and after each change for as long as the widget lives. The
 * widget keeps a reference to `document` and a copy of `subject`, which is whatever names the part
 * of the scene that it shows, or NULL. */
void breit_follow(gpointer widget, BreitDocument *document, const char *subject,
                  BreitRefreshFunc refresh);

BreitDocument *breit_follower_get_document(gpointer widget);
const BreitScene *breit_follower_get_scene(gpointer widget);
const char *breit_follower_get_subject(gpointer widget);

/* TRUE inside `refresh`: the widget's own signals then echo the scene, and are not the user's. */
gboolean breit_follower_is_refreshing(gpointer widget);

void breit_follower_refresh(gpointer widget);

/* Applies `scene` to the widget's document, unless `error` says why it could not be made. A refusal
 * is shown to the user. */
void breit_follower_apply(gpointer widget, const BreitScene *scene, const GError *error);

/* For a box with one child for each of `names`: makes them anew if the names have changed. */
typedef GtkWidget *(*BreitChildFunc)(BreitDocument *document, const char *name);
void breit_follower_sync_children(GtkBox *box, const char *const *names, BreitChildFunc make);

G_END_DECLS
