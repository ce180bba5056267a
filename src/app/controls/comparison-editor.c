#include "app/controls/comparison-editor.h"

#include "app/controls/comparison-card.h"
#include "app/controls/follow.h"
#include "app/controls/key-row.h"
#include "scene/comparisons.h"

#include <glib/gi18n.h>

static void refresh_cards(GtkWidget *cards, const BreitScene *scene)
{
    g_auto(GStrv) names = breit_scene_list_names(scene, "compare");
    breit_follower_sync_children(GTK_BOX(cards), (const char *const *)names,
                                 breit_comparison_card_new);
}

static void add_variation(GtkWidget *cards)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(cards));
    g_autoptr(GError) error = NULL;

    g_free(breit_scene_add_comparison(scene, NULL, &error));
    breit_follower_apply(cards, scene, error);
    if (!error)
        breit_comparison_card_edit(BREIT_COMPARISON_CARD(gtk_widget_get_last_child(cards)));
}

GtkWidget *breit_comparison_editor_new(BreitDocument *document)
{
    GtkBox *editor = breit_column_new();
    GtkBox *cards = breit_column_new();
    GtkWidget *add = gtk_button_new_with_label(_("Add Variation"));

    gtk_widget_set_tooltip_text(
        add, _("A curve that follows the sliders, except in the settings that you give it"));
    breit_follow(cards, document, NULL, refresh_cards);
    g_signal_connect_swapped(add, "clicked", G_CALLBACK(add_variation), cards);
    gtk_box_append(editor, GTK_WIDGET(cards));
    gtk_box_append(editor, add);
    return GTK_WIDGET(editor);
}
