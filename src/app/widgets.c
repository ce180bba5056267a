#include "app/widgets.h"

gboolean breit_release_focus(GtkWidget *widget)
{
    GtkRoot *root = gtk_widget_get_root(widget);
    GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;

    if (!focus || (focus != widget && !gtk_widget_is_ancestor(focus, widget)))
        return FALSE;
    gtk_root_set_focus(root, NULL);
    return TRUE;
}

void breit_set_accessible_name(gpointer widget, const char *name)
{
    gtk_accessible_update_property(widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

GtkWidget *breit_icon_button_new(const char *icon, const char *name)
{
    GtkWidget *button = gtk_button_new_from_icon_name(icon);

    gtk_widget_add_css_class(button, "flat");
    gtk_widget_add_css_class(button, "quiet");
    gtk_widget_set_valign(button, GTK_ALIGN_CENTER);
    gtk_widget_set_tooltip_text(button, name);
    breit_set_accessible_name(button, name);
    return button;
}
