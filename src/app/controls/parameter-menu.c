#include "app/controls/parameter-menu.h"

#include "app/widgets.h"
#include "scene/setting.h"

#include <glib/gi18n.h>

static void set_up_item(gpointer ellipsize, GtkListItem *item)
{
    gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                               GPOINTER_TO_INT(ellipsize), NULL));
}

static void bind_item(gpointer ellipsize G_GNUC_UNUSED, GtkListItem *item)
{
    gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)),
                       gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

static GtkListItemFactory *factory_new(PangoEllipsizeMode ellipsize)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect_swapped(factory, "setup", G_CALLBACK(set_up_item), GINT_TO_POINTER(ellipsize));
    g_signal_connect_swapped(factory, "bind", G_CALLBACK(bind_item), NULL);
    return factory;
}

GtkDropDown *breit_parameter_menu_new(const char *name, const char *prompt)
{
    g_autoptr(GtkListItemFactory) shortened = factory_new(PANGO_ELLIPSIZE_END);
    g_autoptr(GtkListItemFactory) whole = factory_new(PANGO_ELLIPSIZE_NONE);
    GtkDropDown *menu =
        GTK_DROP_DOWN(gtk_drop_down_new_from_strings((const char *[]){prompt, NULL}));
    g_object_set(menu, "factory", shortened, "list-factory", whole, NULL);
    g_object_set_data(G_OBJECT(menu), "breit-prompt", (gpointer)prompt);
    breit_set_accessible_name(menu, name);
    return menu;
}

static GStrv paths_of(GtkDropDown *menu)
{
    return g_object_get_data(G_OBJECT(menu), "breit-paths");
}

static guint first_item(GtkDropDown *menu)
{
    return g_object_get_data(G_OBJECT(menu), "breit-prompt") != NULL;
}

const char *breit_parameter_menu_get(GtkDropDown *menu)
{
    guint index = gtk_drop_down_get_selected(menu) - first_item(menu);
    return paths_of(menu) && index < g_strv_length(paths_of(menu)) ? paths_of(menu)[index] : NULL;
}

void breit_parameter_menu_choose(GtkDropDown *menu, const char *path)
{
    guint index = 0;
    for (guint i = 0; path && paths_of(menu)[i]; i++)
        index = g_str_equal(paths_of(menu)[i], path) ? first_item(menu) + i : index;
    gtk_drop_down_set_selected(menu, index);
}

static char *describe(const BreitScene *scene, const char *item)
{
    g_auto(GStrv) paths = g_strsplit(item, BREIT_PATH_SEPARATOR, 2);
    g_autofree char *described = breit_setting_describe(scene, paths[0]);
    if (!paths[1])
        return g_steal_pointer(&described);
    const char *label = breit_key_label(breit_key_for_path(paths[0], NULL));
    return g_strconcat(_("Both daughter masses m/M"), described + strlen(label), NULL);
}

void breit_parameter_menu_fill(GtkDropDown *menu, const BreitScene *scene, const char *const *paths)
{
    if (paths_of(menu) && g_strv_equal((const char *const *)paths_of(menu), paths))
        return;
    g_autofree char *chosen = g_strdup(breit_parameter_menu_get(menu));
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (const char *const *path = paths; *path; path++) {
        g_autofree char *label = describe(scene, *path);
        g_strv_builder_add(builder, label);
    }
    g_auto(GStrv) labels = g_strv_builder_end(builder);
    GListModel *model = gtk_drop_down_get_model(menu);
    g_object_set_data_full(G_OBJECT(menu), "breit-paths", g_strdupv((GStrv)paths),
                           (GDestroyNotify)g_strfreev);
    gtk_string_list_splice(GTK_STRING_LIST(model), first_item(menu),
                           g_list_model_get_n_items(model) - first_item(menu),
                           (const char *const *)labels);
    breit_parameter_menu_choose(menu, chosen);
}
