#include "app/controls/file-row.h"

#include "app/controls/follow.h"
#include "app/data/import.h"
#include "app/data/scene-keys.h"
#include "app/file-chooser.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

gboolean breit_key_describes_file(const BreitKey *key)
{
    return (key->flags & BREIT_KEY_ABOUT_DATA) && key->type != BREIT_KEY_FILE;
}

static char *group_of(GtkWidget *buttons)
{
    const char *path = breit_follower_get_subject(buttons);
    return g_strndup(path, strcspn(path, "."));
}

static void import(GtkWidget *buttons, const char *file)
{
    g_autofree char *group = group_of(buttons);
    breit_data_import(buttons, breit_follower_get_document(buttons), group, file);
}

static void file_chosen(GtkWidget *buttons, GListModel *files)
{
    g_autoptr(GFile) file = g_list_model_get_item(files, 0);

    if (g_file_peek_path(file) && gtk_widget_get_root(buttons))
        import(buttons, g_file_peek_path(file));
}

static void choose_or_review(GtkWidget *buttons)
{
    const char *file = breit_scene_get_string(breit_follower_get_scene(buttons),
                                              breit_follower_get_subject(buttons));

    if (file && g_file_test(file, G_FILE_TEST_EXISTS))
        import(buttons, file);
    else
        breit_choose_files(buttons, &(BreitChooser){.title = _("Choose a Data File")}, file_chosen);
}

static void drop_file(GtkWidget *buttons)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(buttons));
    g_autofree char *group = group_of(buttons);

    breit_scene_set_data(scene, NULL, &(BreitMeasuredKeys){.group = group}, NULL);
    breit_follower_apply(buttons, scene, NULL);
}

static void refresh(GtkWidget *buttons, const BreitScene *scene)
{
    const char *file = breit_scene_get_string(scene, breit_follower_get_subject(buttons));
    g_autofree char *name = file ? g_filename_display_basename(file) : g_strdup(_("Choose…"));
    GtkButton *choose = GTK_BUTTON(gtk_widget_get_first_child(buttons));
    GtkLabel *label = GTK_LABEL(gtk_button_get_child(choose));

    if (!g_str_equal(gtk_label_get_text(label), name))
        gtk_label_set_text(label, name);
    gtk_widget_set_visible(gtk_widget_get_last_child(buttons), file != NULL);
}

GtkWidget *breit_file_row_new(BreitDocument *document, const char *path)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    GtkWidget *buttons = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 2);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                                    "max-width-chars", 12, NULL);
    GtkWidget *choose = g_object_new(GTK_TYPE_BUTTON, "child", label, NULL);
    GtkWidget *drop = breit_icon_button_new("user-trash-symbolic", _("Stop Using This File"));

    breit_set_accessible_name(choose, breit_key_label(key));
    gtk_box_append(GTK_BOX(buttons), choose);
    gtk_box_append(GTK_BOX(buttons), drop);
    g_signal_connect_swapped(choose, "clicked", G_CALLBACK(choose_or_review), buttons);
    g_signal_connect_swapped(drop, "clicked", G_CALLBACK(drop_file), buttons);
    breit_follow(buttons, document, path, refresh);
    return buttons;
}
