#include "app/question.h"

#include <adwaita.h>

#if ADW_CHECK_VERSION(1, 5, 0)

#define add_response adw_alert_dialog_add_response
#define set_response_appearance adw_alert_dialog_set_response_appearance

static gpointer new_dialog(GtkWidget *owner G_GNUC_UNUSED)
{
    return adw_alert_dialog_new(NULL, NULL);
}

static void present(gpointer dialog, GtkWidget *owner)
{
    adw_dialog_present(dialog, GTK_WIDGET(gtk_widget_get_root(owner)));
}

void breit_close_dialogs(GtkWindow *window)
{
    if (!ADW_IS_APPLICATION_WINDOW(window))
        return;
    g_autoptr(GListModel) dialogs =
        adw_application_window_get_dialogs(ADW_APPLICATION_WINDOW(window));
    for (guint i = g_list_model_get_n_items(dialogs); i > 0; i--) {
        g_autoptr(AdwDialog) dialog = g_list_model_get_item(dialogs, i - 1);
        adw_dialog_force_close(dialog);
    }
}

#else

#define add_response adw_message_dialog_add_response
#define set_response_appearance adw_message_dialog_set_response_appearance

static gpointer new_dialog(GtkWidget *owner)
{
    return adw_message_dialog_new(GTK_WINDOW(gtk_widget_get_root(owner)), NULL, NULL);
}

static void present(gpointer dialog, GtkWidget *owner G_GNUC_UNUSED)
{
    gtk_window_present(dialog);
}

void breit_close_dialogs(GtkWindow *window G_GNUC_UNUSED)
{
}

#endif

void breit_ask(GtkWidget *owner, const BreitQuestion *question, BreitAnsweredFunc answered)
{
    g_autofree char *body = g_utf8_make_valid(question->body, -1);
    gpointer dialog = new_dialog(owner);

    for (gsize i = 0; i < BREIT_MAX_ANSWERS && question->answers[i].id; i++) {
        const BreitAnswer *answer = &question->answers[i];
        add_response(dialog, answer->id, answer->label);
        if (answer->destructive)
            set_response_appearance(dialog, answer->id, ADW_RESPONSE_DESTRUCTIVE);
    }
    g_object_set(dialog, "heading", question->heading, "body", body, "close-response",
                 question->answers[0].id, "default-response", question->default_id, NULL);
    if (answered)
        g_signal_connect_object(dialog, "response", G_CALLBACK(answered), owner, G_CONNECT_SWAPPED);
    present(dialog, owner);
}
