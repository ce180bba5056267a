#include "app/controls/channel-card.h"

#include "app/controls/follow.h"
#include "app/controls/key-row.h"
#include "app/controls/value-entry.h"
#include "app/widgets.h"
#include "scene/channels.h"
#include "scene/key-names.h"
#include "scene/setting.h"

#include <glib/gi18n.h>

struct _BreitChannelCard {
    GtkBox parent;
    GtkEntry *name;
    GtkButton *select;
    GtkLabel *complaint;
};

G_DEFINE_FINAL_TYPE(BreitChannelCard, breit_channel_card, GTK_TYPE_BOX)

static const char *name_of(BreitChannelCard *self)
{
    return strchr(breit_follower_get_subject(self), '.') + 1;
}

static const char *slider_key(BreitChannelCard *self, const BreitScene *scene)
{
    return breit_scene_is(scene, PATH_IN(breit_follower_get_subject(self), KEY_CHANNEL_TYPE),
                          "scalars")
               ? KEY_CHANNEL_R
               : KEY_CHANNEL_XI;
}

static void refresh(GtkWidget *widget, const BreitScene *scene)
{
    BreitChannelCard *self = BREIT_CHANNEL_CARD(widget);
    const char *key = slider_key(self, scene);
    g_autofree char *selected = breit_scene_selected_channel(scene, breit_setting_line(scene), key);
    gboolean is_selected = g_strcmp0(selected, breit_follower_get_subject(self)) == 0;

    gtk_widget_set_visible(GTK_WIDGET(self->select), !is_selected);
    if (!is_selected)
        gtk_button_set_label(self->select, key == KEY_CHANNEL_R ? _("Select for the r Slider")
                                                                : _("Select for the ξ Slider"));
}

static void select_channel(BreitChannelCard *self)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(self));
    const char *path =
        slider_key(self, scene) == KEY_CHANNEL_R ? KEY_VIEW_R_CHANNEL : KEY_VIEW_XI_CHANNEL;

    if (breit_scene_set_text(scene, path, breit_follower_get_subject(self), NULL))
        breit_document_navigate(breit_follower_get_document(self), scene);
}

static void restore_name(BreitChannelCard *self)
{
    gtk_editable_set_text(GTK_EDITABLE(self->name), name_of(self));
    breit_complaint_show(self->complaint, self->name, NULL);
}

/* On success this card gives way to one of the new name. */
static void rename_channel(BreitChannelCard *self)
{
    g_autofree char *name = g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->name))));
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(self));
    g_autoptr(GError) error = NULL;

    if (!g_str_equal(name, name_of(self)) &&
        !breit_scene_rename_channel(scene, breit_follower_get_subject(self), name, &error)) {
        breit_complaint_show(self->complaint, self->name, error);
        return;
    }
    restore_name(self);
    breit_follower_apply(self, scene, NULL);
}

static void remove_channel(BreitChannelCard *self)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(self));

    breit_scene_remove_group(scene, breit_follower_get_subject(self));
    breit_follower_apply(self, scene, NULL);
}

static void breit_channel_card_class_init(BreitChannelCardClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class, "/org/breit/Breit/channel-card.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitChannelCard, name);
    gtk_widget_class_bind_template_child(widget_class, BreitChannelCard, select);
    gtk_widget_class_bind_template_callback(widget_class, select_channel);
    gtk_widget_class_bind_template_callback(widget_class, rename_channel);
    gtk_widget_class_bind_template_callback(widget_class, remove_channel);
}

static void breit_channel_card_init(BreitChannelCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    breit_entry_activate_on_leave(self->name);
    self->complaint = breit_complaint_new();
    gtk_box_insert_child_after(GTK_BOX(self), GTK_WIDGET(self->complaint),
                               gtk_widget_get_first_child(GTK_WIDGET(self)));
}

GtkWidget *breit_channel_card_new(BreitDocument *document, const char *group)
{
    static const char *const on_main_sliders[] = {KEY_CHANNEL_XI, KEY_CHANNEL_R, NULL};
    BreitChannelCard *self = g_object_new(BREIT_TYPE_CHANNEL_CARD, NULL);
    GtkWidget *rows = breit_key_rows_new(document, BREIT_GROUP_CHANNEL, group, on_main_sliders);

    gtk_box_insert_child_after(GTK_BOX(self), rows, GTK_WIDGET(self->complaint));
    breit_follow(self, document, group, refresh);
    breit_set_accessible_name(self, name_of(self));
    restore_name(self);
    return GTK_WIDGET(self);
}
