#include "app/controls/comparison-editor.h"

#include "app/controls/comparison-card.h"
#include "app/controls/family-form.h"
#include "app/controls/follow.h"
#include "app/controls/key-row.h"
#include "scene/curve-names.h"

static void refresh_cards(GtkWidget *cards, const BreitScene *scene)
{
    g_auto(GStrv) names = breit_scene_list_names(scene, "compare");
    breit_follower_sync_children(GTK_BOX(cards), (const char *const *)names,
                                 breit_comparison_card_new);

    g_auto(GStrv) labels = breit_scene_name_curves(scene);
    GtkWidget *card = gtk_widget_get_first_child(cards);
    for (GStrv label = labels + 1; *label; label++, card = gtk_widget_get_next_sibling(card))
        breit_comparison_card_set_name(BREIT_COMPARISON_CARD(card), *label);
}

GtkWidget *breit_comparison_editor_new(BreitDocument *document)
{
    GtkBox *editor = breit_column_new();
    GtkBox *cards = breit_column_new();

    breit_follow(cards, document, NULL, refresh_cards);
    gtk_box_append(editor, GTK_WIDGET(cards));
    gtk_box_append(editor, breit_family_form_new(document));
    return GTK_WIDGET(editor);
}
