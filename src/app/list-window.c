#include "app/list-window.h"

GtkWindow *breit_list_window_new(GtkWindow *parent, const char *title)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource("/org/breit/Breit/list-window.ui");
    GObject *window = gtk_builder_get_object(builder, "window");

    g_object_set(window, "transient-for", parent, "title", title, NULL);
    g_object_set_data(window, "breit-page", gtk_builder_get_object(builder, "page"));
    return GTK_WINDOW(window);
}

AdwPreferencesGroup *breit_list_window_add_group(GtkWindow *window, const char *heading,
                                                 const char *description)
{
    g_autofree char *title = g_markup_escape_text(heading ? heading : "", -1);
    g_autofree char *text = g_markup_escape_text(description ? description : "", -1);
    AdwPreferencesGroup *group =
        g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", title, "description", text, NULL);

    adw_preferences_page_add(g_object_get_data(G_OBJECT(window), "breit-page"), group);
    return group;
}

GtkWidget *breit_list_window_add_row(AdwPreferencesGroup *group, const char *title,
                                     const char *subtitle)
{
    g_autofree char *title_markup = g_markup_escape_text(title, -1);
    g_autofree char *subtitle_markup = g_markup_escape_text(subtitle, -1);
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", title_markup, "subtitle",
                                  subtitle_markup, "title-lines", 2, NULL);

    adw_preferences_group_add(group, row);
    return row;
}
