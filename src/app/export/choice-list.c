#include "app/export/choice-list.h"

#include "app/widgets.h"

static void bind_label(GtkListItemFactory *factory G_GNUC_UNUSED, GtkListItem *item)
{
    const char *text = gtk_string_object_get_string(gtk_list_item_get_item(item));
    gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0,
                                               "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars",
                                               1, "hexpand", TRUE, NULL));
}

GtkDropDown *breit_choice_list_new(GtkStringList *labels, const char *name)
{
    GtkDropDown *list = GTK_DROP_DOWN(gtk_drop_down_new(G_LIST_MODEL(labels), NULL));
    g_autoptr(GtkListItemFactory) shortening = gtk_signal_list_item_factory_new();

    g_signal_connect(shortening, "bind", G_CALLBACK(bind_label), NULL);
    gtk_drop_down_set_list_factory(list, gtk_drop_down_get_factory(list));
    gtk_drop_down_set_factory(list, shortening);
    breit_set_accessible_name(list, name);
    return list;
}
