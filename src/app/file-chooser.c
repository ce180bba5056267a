#include "app/file-chooser.h"

#include <glib/gi18n.h>

typedef struct {
    GtkFileChooserNative *dialog;
    GtkWidget *owner;
    GtkWindow *window;
    BreitChosenFunc chosen;
} Choice;

static void choice_free(Choice *choice)
{
    g_signal_handlers_disconnect_by_data(choice->window, choice);
    g_signal_handlers_disconnect_by_data(choice->dialog, choice);
    gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(choice->dialog));
    g_object_unref(choice->dialog);
    g_object_unref(choice->owner);
    g_free(choice);
}

static void responded(Choice *choice, int response)
{
    g_autoptr(GtkWidget) owner = g_object_ref(choice->owner);
    g_autoptr(GListModel) files = NULL;
    BreitChosenFunc chosen = choice->chosen;

    if (response == GTK_RESPONSE_ACCEPT)
        files = gtk_file_chooser_get_files(GTK_FILE_CHOOSER(choice->dialog));
    choice_free(choice);
    if (files && g_list_model_get_n_items(files) > 0)
        chosen(owner, files);
}

static void add_filters(GtkFileChooser *dialog, const BreitChooser *chooser)
{
    g_autoptr(GtkFileFilter) wanted = gtk_file_filter_new();
    gtk_file_filter_set_name(wanted, chooser->filter_name);
    for (const char *const *suffix = chooser->suffixes; *suffix; suffix++)
        gtk_file_filter_add_suffix(wanted, *suffix);
    gtk_file_chooser_add_filter(dialog, wanted);

    g_autoptr(GtkFileFilter) all = gtk_file_filter_new();
    gtk_file_filter_set_name(all, _("All Files"));
    gtk_file_filter_add_pattern(all, "*");
    gtk_file_chooser_add_filter(dialog, all);
}

static GtkFileChooserAction action_for(BreitChooserMode mode)
{
    if (mode == BREIT_CHOOSE_SAVE)
        return GTK_FILE_CHOOSER_ACTION_SAVE;
    if (mode == BREIT_CHOOSE_FOLDER)
        return GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER;
    return GTK_FILE_CHOOSER_ACTION_OPEN;
}

void breit_choose_files(GtkWidget *owner, const BreitChooser *chooser, BreitChosenFunc chosen)
{
    g_return_if_fail(GTK_IS_WINDOW(gtk_widget_get_root(owner)));

    Choice *choice = g_new(Choice, 1);
    choice->owner = g_object_ref(owner);
    choice->window = GTK_WINDOW(gtk_widget_get_root(owner));
    choice->chosen = chosen;
    choice->dialog = gtk_file_chooser_native_new(chooser->title, choice->window,
                                                 action_for(chooser->mode), NULL, NULL);

    GtkFileChooser *dialog = GTK_FILE_CHOOSER(choice->dialog);
    if (chooser->mode == BREIT_CHOOSE_FILES)
        gtk_file_chooser_set_select_multiple(dialog, TRUE);
    if (chooser->suffixes)
        add_filters(dialog, chooser);
    if (chooser->folder)
        gtk_file_chooser_set_current_folder(dialog, chooser->folder, NULL);
    if (chooser->name)
        gtk_file_chooser_set_current_name(dialog, chooser->name);

    g_signal_connect_swapped(dialog, "response", G_CALLBACK(responded), choice);
    g_signal_connect_swapped(choice->window, "unrealize", G_CALLBACK(choice_free), choice);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(dialog), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(dialog));
}
