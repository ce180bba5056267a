#include "app/controls/channel-editor.h"

#include "app/controls/channel-card.h"
#include "app/controls/follow.h"
#include "app/controls/key-row.h"
#include "scene/channels.h"
#include "scene/key-names.h"
#include "scene/setting.h"
#include "scene/width-source.h"

#include <glib/gi18n.h>
#include <math.h>

static GStrv list_channels(const BreitScene *scene)
{
    const char *line = breit_setting_line(scene);
    GStrv channels = breit_scene_list_names(scene, line);

    for (GStrv name = channels; *name; name++) {
        g_autofree char *short_name = *name;
        *name = g_strjoin(".", line, short_name, NULL);
    }
    return channels;
}

static void refresh_cards(GtkWidget *cards, const BreitScene *scene)
{
    g_auto(GStrv) channels = list_channels(scene);
    breit_follower_sync_children(GTK_BOX(cards), (const char *const *)channels,
                                 breit_channel_card_new);
}

static void couplings_switched(GtkSwitch *toggle)
{
    if (breit_follower_is_refreshing(toggle))
        return;

    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(toggle));
    const char *line = breit_setting_line(scene);
    g_autoptr(GError) error = NULL;

    if (!gtk_switch_get_active(toggle))
        breit_scene_width_as_given(scene, line, &error);
    else if (breit_setting_provide_channel(scene, line, &error))
        breit_scene_width_from_couplings(scene, line, &error);
    breit_follower_apply(toggle, scene, error);
}

static void refresh_switch(GtkWidget *toggle, const BreitScene *scene)
{
    g_autofree char *width = breit_setting_resolve(scene, "@line.width");
    gtk_switch_set_active(GTK_SWITCH(toggle), breit_scene_is(scene, width, "couplings"));
}

/* A type that the line does not have yet, which brings the ξ or the r slider to life. */
static const char *choose_type(const BreitScene *scene, const char *line)
{
    const char *const *types = breit_channel_types_for_line(line);
    g_auto(GStrv) channels = list_channels(scene);

    for (GStrv channel = channels; *channel; channel++) {
        if (breit_scene_is(scene, PATH_IN(*channel, KEY_CHANNEL_TYPE), types[0]))
            return types[1];
    }
    return types[0];
}

static void add_channel(GtkButton *button)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(button));
    const char *line = breit_setting_line(scene);
    g_autoptr(GError) error = NULL;

    g_free(breit_scene_add_channel(scene, line, choose_type(scene, line), &error));
    breit_follower_apply(button, scene, error);
}

static void refresh_add_button(GtkWidget *button, const BreitScene *scene)
{
    g_auto(GStrv) channels = breit_scene_list_names(scene, breit_setting_line(scene));
    gtk_widget_set_sensitive(button, g_strv_length(channels) < BREIT_SCENE_MAX_CHANNELS);
}

GtkWidget *breit_channel_editor_new(BreitDocument *document)
{
    GtkBox *editor = breit_column_new();
    GtkWidget *toggle = gtk_switch_new();
    GtkBox *cards = breit_column_new();
    GtkWidget *add = gtk_button_new_with_label(_("Add Channel"));

    breit_follow(toggle, document, NULL, refresh_switch);
    breit_follow(cards, document, NULL, refresh_cards);
    breit_follow(add, document, NULL, refresh_add_button);
    g_signal_connect(toggle, "notify::active", G_CALLBACK(couplings_switched), NULL);
    g_signal_connect(add, "clicked", G_CALLBACK(add_channel), NULL);

    gtk_box_append(editor,
                   breit_labelled_row_new(_("Couplings set the width"),
                                          _("Compute each channel’s partial width and chirality "
                                            "from its couplings"),
                                          toggle));
    gtk_box_append(editor, GTK_WIDGET(cards));
    gtk_box_append(editor, add);
    return GTK_WIDGET(editor);
}
