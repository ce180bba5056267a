#include "app/controls/hadrons-editor.h"

#include "app/controls/follow.h"
#include "app/controls/key-row.h"
#include "app/widgets.h"
#include "figures/views.h"
#include "scene/data-sets.h"
#include "scene/key-names.h"

#include <glib/gi18n.h>

/* The data sets and then the built-in cross section. Free with g_strfreev(). */
static GStrv list_references(const BreitScene *scene)
{
    g_autoptr(GStrvBuilder) ids = g_strv_builder_new();
    g_auto(GStrv) sets = breit_scene_list_data_sets(scene);

    g_strv_builder_addv(ids, (const char **)sets);
    g_strv_builder_add(ids, BREIT_MODEL_DATA_SET);
    return g_strv_builder_end(ids);
}

static void list_names(GtkStringList *list, const BreitScene *scene, GStrv ids)
{
    guint count = g_strv_length(ids), listed = g_list_model_get_n_items(G_LIST_MODEL(list));
    g_auto(GStrv) names = g_new0(char *, count + 1);
    gboolean same = count == listed;

    for (guint i = 0; i < count; i++) {
        names[i] = breit_scene_name_data_set(scene, ids[i]);
        same = same && g_str_equal(names[i], gtk_string_list_get_string(list, i));
    }
    if (!same)
        gtk_string_list_splice(list, 0, listed, (const char *const *)names);
}

static void refresh_reference(GtkWidget *drop_down, const BreitScene *scene)
{
    g_auto(GStrv) ids = list_references(scene);
    g_autofree char *chosen = breit_scene_get_reference(scene);

    list_names(GTK_STRING_LIST(gtk_drop_down_get_model(GTK_DROP_DOWN(drop_down))), scene, ids);
    for (guint i = 0; ids[i]; i++)
        if (g_str_equal(ids[i], chosen))
            gtk_drop_down_set_selected(GTK_DROP_DOWN(drop_down), i);
}

static void reference_chosen(GtkDropDown *drop_down)
{
    if (breit_follower_is_refreshing(drop_down))
        return;

    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(drop_down));
    g_auto(GStrv) ids = list_references(scene);
    g_autoptr(GError) error = NULL;
    if (gtk_drop_down_get_selected(drop_down) >= g_strv_length(ids))
        return;
    breit_scene_set_text(scene, KEY_VIEW_REFERENCE, ids[gtk_drop_down_get_selected(drop_down)],
                         &error);
    breit_follower_apply(drop_down, scene, error);
}

static void show_with_several_data_sets(GtkWidget *row, const BreitScene *scene)
{
    gtk_widget_set_visible(row, breit_scene_count_data_sets(scene) > 1);
}

/* A file's name may be longer than the panel is wide, so the button shortens it. */
static void make_name_label(GtkSignalListItemFactory *factory G_GNUC_UNUSED, GtkListItem *item)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END,
                                    "max-width-chars", 14, "xalign", 0.0, NULL);
    GtkExpression *name = gtk_property_expression_new(
        GTK_TYPE_STRING_OBJECT, gtk_property_expression_new(GTK_TYPE_LIST_ITEM, NULL, "item"),
        "string");

    gtk_expression_bind(name, label, "label", item);
    gtk_list_item_set_child(item, label);
}

static GtkWidget *reference_row_new(BreitDocument *document)
{
    const BreitKey *key = breit_key_for_path(KEY_VIEW_REFERENCE, NULL);
    GtkWidget *drop_down = gtk_drop_down_new(G_LIST_MODEL(gtk_string_list_new(NULL)), NULL);
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();

    g_signal_connect(factory, "setup", G_CALLBACK(make_name_label), NULL);
    gtk_drop_down_set_list_factory(GTK_DROP_DOWN(drop_down),
                                   gtk_drop_down_get_factory(GTK_DROP_DOWN(drop_down)));
    gtk_drop_down_set_factory(GTK_DROP_DOWN(drop_down), factory);
    breit_follow(drop_down, document, NULL, refresh_reference);
    g_signal_connect(drop_down, "notify::selected", G_CALLBACK(reference_chosen), NULL);

    GtkWidget *row = breit_labelled_row_new(
        breit_key_label(key), _("The data set that the others are set against"), drop_down);
    breit_follow(row, document, NULL, show_with_several_data_sets);
    return row;
}

static void grey_if_unseen(GtkWidget *box, const BreitScene *scene)
{
    const char *reason = breit_view_why_unseen(scene, KEY_HVP_DATA);
    GtkWidget *rows = gtk_widget_get_first_child(box);

    if (reason)
        breit_release_focus(rows);
    gtk_widget_set_sensitive(rows, !reason);
    gtk_widget_set_tooltip_text(box, reason);
}

/* A lesson that names the mesons' sliders has them at the top of the panel. */
static void show_with_mesons(GtkWidget *box, const BreitScene *scene)
{
    g_auto(GStrv) named = breit_scene_get_list(scene, KEY_VIEW_SLIDERS);

    gtk_widget_set_visible(
        box, !breit_view_why_unseen(scene, KEY_PI0GAMMA_OMEGA_WIDTH) &&
                 !g_strv_contains((const char *const *)named, KEY_PI0GAMMA_OMEGA_WIDTH));
}

static GtkWidget *group_rows_new(BreitDocument *document, BreitGroupKind kind,
                                 BreitRefreshFunc refresh)
{
    GtkBox *box = breit_column_new();

    gtk_box_append(box, breit_key_rows_new(document, kind, breit_group_kind_pattern(kind), NULL));
    breit_follow(box, document, NULL, refresh);
    return GTK_WIDGET(box);
}

GtkWidget *breit_hadrons_editor_new(BreitDocument *document)
{
    GtkBox *editor = breit_column_new();

    gtk_box_append(editor, reference_row_new(document));
    gtk_box_append(editor, group_rows_new(document, BREIT_GROUP_HVP, grey_if_unseen));
    gtk_box_append(editor, group_rows_new(document, BREIT_GROUP_PI0GAMMA, show_with_mesons));
    return GTK_WIDGET(editor);
}
