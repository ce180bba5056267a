#include "app/controls/follow.h"

#include "app/notice.h"
#include "app/widgets.h"
#include "scene/setting.h"

#include <glib/gi18n.h>

typedef struct {
    BreitDocument *document;
    char *subject;
    BreitRefreshFunc refresh;
    gboolean refreshing;
    GStrv child_names;
} Follower;

#define FOLLOWER_KEY "breit-follower"

static Follower *follower_of(gpointer widget)
{
    return g_object_get_data(widget, FOLLOWER_KEY);
}

static void follower_free(gpointer data)
{
    Follower *follower = data;
    g_object_unref(follower->document);
    g_free(follower->subject);
    g_strfreev(follower->child_names);
    g_free(follower);
}

void breit_follow(gpointer widget, BreitDocument *document, const char *subject,
                  BreitRefreshFunc refresh)
{
    g_return_if_fail(!follower_of(widget));

    Follower *follower = g_new(Follower, 1);
    *follower = (Follower){g_object_ref(document), g_strdup(subject), refresh, FALSE, NULL};
    g_object_set_data_full(widget, FOLLOWER_KEY, follower, follower_free);
    if (!refresh)
        return;
    g_signal_connect_object(document, "changed", G_CALLBACK(breit_follower_refresh), widget,
                            G_CONNECT_SWAPPED);
    breit_follower_refresh(widget);
}

BreitDocument *breit_follower_get_document(gpointer widget)
{
    return follower_of(widget)->document;
}

const BreitScene *breit_follower_get_scene(gpointer widget)
{
    return breit_document_get_scene(follower_of(widget)->document);
}

const char *breit_follower_get_subject(gpointer widget)
{
    return follower_of(widget)->subject;
}

gboolean breit_follower_is_refreshing(gpointer widget)
{
    return follower_of(widget)->refreshing;
}

void breit_follower_refresh(gpointer widget)
{
    Follower *follower = follower_of(widget);
    gboolean was_refreshing = follower->refreshing;

    follower->refreshing = TRUE;
    follower->refresh(widget, breit_follower_get_scene(widget));
    follower->refreshing = was_refreshing;
}

void breit_follower_apply(gpointer widget, const BreitScene *scene, const GError *error)
{
    g_autoptr(GError) refusal = NULL;

    if (!error && breit_document_apply(breit_follower_get_document(widget), scene, &refusal))
        return;

    g_autofree char *cause =
        breit_scene_reword(breit_follower_get_scene(widget), (error ? error : refusal)->message);
    breit_alert(widget, _("Cannot Change the Setting"), cause);
    if (follower_of(widget)->refresh)
        breit_follower_refresh(widget);
}

void breit_follower_sync_children(GtkBox *box, const char *const *names, BreitChildFunc make)
{
    Follower *follower = follower_of(box);

    if (follower->child_names && g_strv_equal((const char *const *)follower->child_names, names))
        return;
    g_strfreev(follower->child_names);
    follower->child_names = g_strdupv((GStrv)names);
    gboolean had_focus = breit_release_focus(GTK_WIDGET(box));
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(box)));)
        gtk_box_remove(box, child);
    for (; *names; names++)
        gtk_box_append(box, make(follower->document, *names));
    gtk_widget_set_visible(GTK_WIDGET(box), follower->child_names[0] != NULL);
    if (had_focus)
        gtk_widget_child_focus(gtk_widget_get_parent(GTK_WIDGET(box)), GTK_DIR_TAB_FORWARD);
}
