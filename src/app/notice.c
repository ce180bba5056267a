#include "app/notice.h"

#include "app/question.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* The overlay around `widget`, else that of the window which its dialog belongs to. */
static AdwToastOverlay *find_overlay(GtkWidget *widget)
{
    GtkWidget *overlay = gtk_widget_get_ancestor(widget, ADW_TYPE_TOAST_OVERLAY);
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(widget));

    for (; window && !ADW_IS_TOAST_OVERLAY(overlay); window = gtk_window_get_transient_for(window))
        if (ADW_IS_APPLICATION_WINDOW(window))
            overlay = adw_application_window_get_content(ADW_APPLICATION_WINDOW(window));
    return ADW_IS_TOAST_OVERLAY(overlay) ? ADW_TOAST_OVERLAY(overlay) : NULL;
}

static void forget_toast(GObject *overlay)
{
    g_object_set_data(overlay, "breit-toast", NULL);
}

void breit_toast_with_action(GtkWidget *widget, const char *text, const char *button,
                             const char *action)
{
    AdwToastOverlay *overlay = find_overlay(widget);
    if (!overlay)
        return;

    /* The newest message takes the place of the last, so that none is shown late. */
    AdwToast *last = g_object_get_data(G_OBJECT(overlay), "breit-toast");
    if (last)
        adw_toast_dismiss(last);

    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *markup = g_markup_escape_text(valid, -1);
    AdwToast *toast = adw_toast_new(markup);
    adw_toast_set_button_label(toast, button);
    adw_toast_set_action_name(toast, action);
    g_signal_connect_object(toast, "dismissed", G_CALLBACK(forget_toast), overlay,
                            G_CONNECT_SWAPPED);
    g_object_set_data(G_OBJECT(overlay), "breit-toast", toast);
    adw_toast_overlay_add_toast(overlay, toast);
}

void breit_toast(GtkWidget *widget, const char *text)
{
    breit_toast_with_action(widget, text, NULL, NULL);
}

void breit_set_presenting(GtkWindow *window, gboolean presenting)
{
    g_object_set_data(G_OBJECT(window), "breit-presenting", GINT_TO_POINTER(presenting));
}

gboolean breit_is_presenting(GtkWindow *window)
{
    return g_object_get_data(G_OBJECT(window), "breit-presenting") != NULL;
}

void breit_alert(GtkWidget *widget, const char *heading, const char *body)
{
    breit_ask(widget, &(BreitQuestion){heading, body, {{"close", _("_Close"), FALSE}}, "close"},
              NULL);
}
