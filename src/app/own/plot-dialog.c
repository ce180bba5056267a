#include "app/own/plot-dialog.h"

#include "app/controls/follow.h"
#include "app/controls/key-row.h"
#include "app/own/axis-chooser.h"
#include "app/widgets.h"
#include "figures/own/definition.h"
#include "figures/own/editing.h"
#include "scene/key-names.h"

#include <glib/gi18n.h>

/* It follows a draft of the scene, which becomes the target's when it is accepted. */
struct _BreitPlotDialog {
    AdwWindow parent;
    AdwWindowTitle *heading;
    GtkButton *accept;
    GtkBox *choosers, *options;
    GtkWidget *measured, *levels, *s;
    BreitDocument *target;
};

G_DEFINE_FINAL_TYPE(BreitPlotDialog, breit_plot_dialog, ADW_TYPE_WINDOW)

static void show_option(GtkWidget *option, gboolean wanted)
{
    if (!wanted)
        breit_release_focus(option);
    gtk_widget_set_visible(option, wanted);
}

static void refresh(GtkWidget *widget, const BreitScene *scene)
{
    BreitPlotDialog *self = BREIT_PLOT_DIALOG(widget);
    const char *plot = breit_follower_get_subject(self);
    g_auto(BreitDefinition) definition = {0};
    g_autoptr(GError) error = NULL;
    gboolean valid = breit_definition_read(&definition, scene, plot, &error);
    g_autofree char *summary =
        valid ? breit_definition_describe(&definition, scene) : g_strdup(error->message);
    BreitQuantityFlags flags = breit_definition_flags(&definition);

    adw_window_title_set_subtitle(self->heading, summary);
    gtk_widget_set_sensitive(GTK_WIDGET(self->accept), valid);
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->measured),
                                breit_scene_get_flag(scene, PATH_IN_PLOT(plot, KEY_PLOT_MEASURED)));
    show_option(self->measured, (flags & BREIT_QUANTITY_MOMENT) != 0);
    show_option(self->levels, definition.is_map);
    show_option(self->s, (flags & BREIT_QUANTITY_AT_S) && !breit_definition_varies_s(&definition));
}

static void measured_toggled(BreitPlotDialog *self, GtkCheckButton *button)
{
    if (breit_follower_is_refreshing(self))
        return;
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(self));
    breit_scene_set_flag(scene, PATH_IN_PLOT(breit_follower_get_subject(self), KEY_PLOT_MEASURED),
                         gtk_check_button_get_active(button));
    breit_follower_apply(self, scene, NULL);
}

static void accept(BreitPlotDialog *self)
{
    breit_document_apply(self->target, breit_follower_get_scene(self), NULL);
    gtk_window_close(GTK_WINDOW(self));
}

static void breit_plot_dialog_finalize(GObject *object)
{
    g_object_unref(BREIT_PLOT_DIALOG(object)->target);
    G_OBJECT_CLASS(breit_plot_dialog_parent_class)->finalize(object);
}

static void breit_plot_dialog_class_init(BreitPlotDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = breit_plot_dialog_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/breit/Breit/plot-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitPlotDialog, heading);
    gtk_widget_class_bind_template_child(widget_class, BreitPlotDialog, accept);
    gtk_widget_class_bind_template_child(widget_class, BreitPlotDialog, choosers);
    gtk_widget_class_bind_template_child(widget_class, BreitPlotDialog, options);
    gtk_widget_class_bind_template_callback(widget_class, accept);
}

static void breit_plot_dialog_init(BreitPlotDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static void add_options(BreitPlotDialog *self, BreitDocument *draft, const char *plot)
{
    self->measured = gtk_check_button_new_with_label(_("Show the measured difference"));
    self->levels =
        breit_entry_row_new(draft, PATH_IN_PLOT(plot, KEY_PLOT_LEVELS),
                            _("Contours, with commas between; round values if left empty"));
    self->s = breit_key_row_new(draft, PATH_IN_PLOT(plot, KEY_PLOT_S));
    gtk_widget_set_halign(self->s, GTK_ALIGN_START);
    gtk_widget_set_size_request(self->s, 280, -1);
    g_signal_connect_swapped(self->measured, "toggled", G_CALLBACK(measured_toggled), self);
    gtk_box_append(self->options, self->measured);
    gtk_box_append(self->options, self->s);
    gtk_box_append(self->options, self->levels);
}

void breit_plot_dialog_show(GtkWidget *widget, BreitDocument *document, const BreitPlot *plot)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_document_get_scene(document));
    g_autoptr(GError) error = NULL;
    gboolean is_new = plot == NULL;
    if (is_new && !(plot = breit_scene_add_plot(scene, NULL, &error))) {
        breit_follower_apply(widget, scene, error);
        return;
    }

    BreitPlotDialog *self =
        g_object_new(BREIT_TYPE_PLOT_DIALOG, "transient-for", gtk_widget_get_root(widget), NULL);
    g_autoptr(BreitDocument) draft = breit_document_new(scene, (BreitOrigin){0});
    self->target = g_object_ref(document);
    gtk_button_set_label(self->accept, is_new ? _("_Add") : _("_Apply"));
    for (BreitChoosing choosing = BREIT_CHOOSE_QUANTITY; choosing <= BREIT_CHOOSE_Y; choosing++)
        gtk_box_append(self->choosers, breit_axis_chooser_new(draft, plot->name, choosing));
    add_options(self, draft, plot->name);
    breit_follow(self, draft, plot->name, refresh);
    gtk_window_present(GTK_WINDOW(self));
}
