#include "app/export/form.h"

#include "app/controls/follow.h"
#include "app/controls/key-row.h"
#include "app/export/choice-list.h"
#include "app/export/sweep-form.h"
#include "app/export/web-form.h"
#include "app/widgets.h"
#include "figures/plot-settings.h"
#include "scene/key-names.h"

#include <glib/gi18n.h>

struct _BreitExportForm {
    GtkBox parent;
    BreitDocument *document; /* its own, so that the window's scene stays as it is */
    BreitExportSettings *settings;
    GPtrArray *plots; /* in the order of `subject`, after the whole view */
    GtkDropDown *subject;
    GtkToggleButton *format_buttons[BREIT_N_OUTPUT_FORMATS];
    GtkBox *look, *custom_size;
    GtkWidget *size, *type_size, *resolution, *svg_text;
    GtkCheckButton *carry_scene;
    BreitSweepForm *sweep;
    BreitWebForm *web;
    gboolean singled_out;
};

G_DEFINE_FINAL_TYPE(BreitExportForm, breit_export_form, GTK_TYPE_BOX)

static guint changed_signal;

static void changed(BreitExportForm *self)
{
    const BreitFormat *format = breit_format_get(self->settings->format);
    const BreitScene *scene = breit_document_get_scene(self->document);
    gboolean is_web = format->medium == BREIT_MEDIUM_WEB;

    self->settings->carry_scene = gtk_check_button_get_active(self->carry_scene);
    gtk_widget_set_visible(GTK_WIDGET(self->look), format->medium != BREIT_MEDIUM_NUMBERS);
    gtk_widget_set_visible(GTK_WIDGET(self->custom_size),
                           !is_web && breit_scene_is(scene, KEY_STYLE_SIZE, "custom"));
    gtk_widget_set_visible(self->size, !is_web);
    gtk_widget_set_visible(self->type_size, !is_web);
    gtk_widget_set_visible(GTK_WIDGET(self->sweep), !is_web);
    gtk_widget_set_visible(GTK_WIDGET(self->web), is_web);
    gtk_widget_set_sensitive(GTK_WIDGET(self->subject),
                             !is_web || !breit_web_form_is_linked(self->web));
    gtk_widget_set_visible(self->resolution, format->medium == BREIT_MEDIUM_PIXELS);
    gtk_widget_set_visible(self->svg_text, self->settings->format == BREIT_OUTPUT_SVG);
    gtk_widget_set_visible(GTK_WIDGET(self->carry_scene), format->read_payload != NULL);
    g_signal_emit(self, changed_signal, 0);
}

static void subject_chosen(BreitExportForm *self)
{
    self->settings->whole_view = gtk_drop_down_get_selected(self->subject) == 0;
    changed(self);
}

static void format_chosen(BreitExportForm *self, GtkToggleButton *button)
{
    if (!gtk_toggle_button_get_active(button))
        return;
    for (BreitOutputFormat i = 0; i < BREIT_N_OUTPUT_FORMATS; i++) {
        if (self->format_buttons[i] == button)
            self->settings->format = i;
    }
    breit_sweep_form_set_format(self->sweep, self->settings->format);
    /* A class gets the whole lesson, but that is no choice to remember for figures. */
    if (breit_format_get(self->settings->format)->medium == BREIT_MEDIUM_WEB &&
        !self->singled_out) {
        gboolean remembered = self->settings->whole_view;
        gtk_drop_down_set_selected(self->subject, 0);
        self->settings->whole_view = remembered;
    }
    changed(self);
}

static void connect_to_form(BreitExportForm *self, gpointer source, const char *signal,
                            GCallback handler)
{
    g_signal_connect_object(source, signal, handler, self, G_CONNECT_SWAPPED);
}

/* The plots on screen come first, then the others that the view offers. */
static GtkWidget *new_subject_list(BreitExportForm *self, const BreitPlot *plot,
                                   gboolean singled_out)
{
    const BreitScene *scene = breit_document_get_scene(self->document);
    const BreitView *view = breit_view_of_scene(scene);
    GtkStringList *labels = gtk_string_list_new((const char *[]){_("The whole view"), NULL});
    guint index;

    self->plots = breit_view_list_offered(view, scene);
    for (guint i = 0; i < self->plots->len; i++) {
        g_autofree char *name = breit_plot_describe(self->plots->pdata[i], scene);
        gtk_string_list_append(labels, name);
    }

    self->subject = breit_choice_list_new(labels, _("What to export"));
    if ((singled_out || !self->settings->whole_view) && g_ptr_array_find(self->plots, plot, &index))
        gtk_drop_down_set_selected(self->subject, index + 1);
    connect_to_form(self, self->subject, "notify::selected", G_CALLBACK(subject_chosen));
    return GTK_WIDGET(self->subject);
}

static GtkWidget *new_format_buttons(BreitExportForm *self)
{
    GtkWidget *row = g_object_new(GTK_TYPE_BOX, "homogeneous", TRUE, NULL);

    gtk_widget_add_css_class(row, "segmented");
    breit_set_accessible_name(row, _("Format"));
    for (BreitOutputFormat i = 0; i < BREIT_N_OUTPUT_FORMATS; i++) {
        const BreitFormat *format = breit_format_get(i);
        g_autofree char *name = g_ascii_strup(format->extension, -1);
        self->format_buttons[i] =
            g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", name, "tooltip-text", _(format->use),
                         "group", i > 0 ? self->format_buttons[0] : NULL, NULL);
        connect_to_form(self, self->format_buttons[i], "toggled", G_CALLBACK(format_chosen));
        gtk_box_append(GTK_BOX(row), GTK_WIDGET(self->format_buttons[i]));
    }
    return row;
}

static void flag_toggled(GtkCheckButton *button)
{
    breit_document_set_text(breit_follower_get_document(button), breit_follower_get_subject(button),
                            gtk_check_button_get_active(button) ? "true" : "false", NULL);
}

static void add_flag(BreitExportForm *self, const char *path)
{
    const char *label = breit_key_label(breit_key_for_path(path, NULL));
    gboolean active = breit_scene_get_flag(breit_document_get_scene(self->document), path);
    GtkWidget *button = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", label, "active", active, NULL);

    breit_follow(button, self->document, path, NULL);
    g_signal_connect(button, "toggled", G_CALLBACK(flag_toggled), NULL);
    gtk_box_append(self->look, button);
}

static GtkWidget *new_look_section(BreitExportForm *self)
{
    self->look = breit_column_new();
    self->custom_size = breit_column_new();
    self->size = breit_key_row_new(self->document, KEY_STYLE_SIZE);
    self->type_size = breit_key_row_new(self->document, KEY_STYLE_TYPE_SIZE);
    self->resolution = breit_key_row_new(self->document, KEY_STYLE_DPI);
    self->carry_scene =
        g_object_new(GTK_TYPE_CHECK_BUTTON, "label", _("Keep the scene in the file"), "active",
                     self->settings->carry_scene, "tooltip-text",
                     _("Opening the figure in Breit then brings its sliders back"), NULL);

    gtk_box_append(self->custom_size, breit_key_row_new(self->document, KEY_STYLE_WIDTH));
    gtk_box_append(self->custom_size, breit_key_row_new(self->document, KEY_STYLE_HEIGHT));
    gtk_box_append(self->look, self->size);
    gtk_box_append(self->look, GTK_WIDGET(self->custom_size));
    gtk_box_append(self->look, breit_key_row_new(self->document, KEY_STYLE_THEME));
    gtk_box_append(self->look, self->type_size);
    gtk_box_append(self->look, self->resolution);
    add_flag(self, KEY_STYLE_TITLE);
    add_flag(self, KEY_STYLE_LEGEND);
    add_flag(self, KEY_STYLE_PARAMETERS);
    add_flag(self, KEY_STYLE_SVG_TEXT);
    self->svg_text = gtk_widget_get_last_child(GTK_WIDGET(self->look));
    gtk_widget_set_tooltip_text(self->svg_text,
                                _(breit_key_for_path(KEY_STYLE_SVG_TEXT, NULL)->description));
    gtk_box_append(self->look, GTK_WIDGET(self->carry_scene));
    connect_to_form(self, self->carry_scene, "toggled", G_CALLBACK(changed));
    return GTK_WIDGET(self->look);
}

GtkWidget *breit_export_form_new(const BreitScene *scene, BreitOrigin origin, const BreitPlot *plot,
                                 gboolean singled_out)
{
    BreitExportForm *self = g_object_new(BREIT_TYPE_EXPORT_FORM, "orientation",
                                         GTK_ORIENTATION_VERTICAL, "spacing", 10, NULL);
    g_autoptr(BreitScene) styled = breit_scene_copy(scene);

    self->settings = breit_export_settings_load(styled);
    self->document = breit_document_new(styled, (BreitOrigin){0});
    self->sweep = BREIT_SWEEP_FORM(breit_sweep_form_new(styled, self->settings));
    self->web = BREIT_WEB_FORM(breit_web_form_new(styled, origin));
    self->singled_out = singled_out;

    gtk_box_append(GTK_BOX(self), new_subject_list(self, plot, singled_out));
    gtk_box_append(GTK_BOX(self), new_format_buttons(self));
    gtk_box_append(GTK_BOX(self), new_look_section(self));
    gtk_box_append(GTK_BOX(self), gtk_separator_new(GTK_ORIENTATION_HORIZONTAL));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->sweep));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->web));
    connect_to_form(self, self->web, "changed", G_CALLBACK(changed));
    connect_to_form(self, self->document, "changed", G_CALLBACK(changed));
    connect_to_form(self, self->sweep, "changed", G_CALLBACK(changed));
    breit_export_form_set_format(self, self->settings->format);
    return GTK_WIDGET(self);
}

void breit_export_form_set_format(BreitExportForm *self, BreitOutputFormat format)
{
    gtk_toggle_button_set_active(self->format_buttons[format], TRUE);
}

BreitExportOrder *breit_export_form_read(BreitExportForm *self, GError **error)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_document_get_scene(self->document));
    guint subject = gtk_drop_down_get_selected(self->subject);
    BreitExport request = {
        .plot = subject > 0 ? self->plots->pdata[subject - 1] : NULL,
        .output = breit_scene_get_output(scene, self->settings->format),
        .omit_scene = !self->settings->carry_scene,
    };
    BreitExportOrder order = {.scene = scene, .request = request};

    gboolean is_read =
        breit_format_get(request.output.format)->medium == BREIT_MEDIUM_WEB
            ? breit_web_form_read(self->web, &order, error)
            : breit_sweep_form_read(self->sweep, &order.request, self->settings, error);
    return is_read && breit_export_check(&order.request, scene, error)
               ? breit_export_order_copy(&order)
               : NULL;
}

static GtkWidget *next_in_tree(GtkWidget *widget, GtkWidget *top)
{
    if (gtk_widget_get_first_child(widget))
        return gtk_widget_get_first_child(widget);
    while (widget != top && !gtk_widget_get_next_sibling(widget))
        widget = gtk_widget_get_parent(widget);
    return widget == top ? NULL : gtk_widget_get_next_sibling(widget);
}

gboolean breit_export_form_finish_typing(BreitExportForm *self)
{
    GtkWidget *top = GTK_WIDGET(self->look);

    for (GtkWidget *widget = top; widget; widget = next_in_tree(widget, top)) {
        if (!GTK_IS_ENTRY(widget) || !gtk_widget_get_mapped(widget))
            continue;
        g_signal_emit_by_name(widget, "activate");
        if (gtk_widget_has_css_class(widget, "error")) {
            gtk_widget_grab_focus(widget);
            return FALSE;
        }
    }
    return TRUE;
}

BreitExportSettings *breit_export_form_get_settings(BreitExportForm *self)
{
    return self->settings;
}

gboolean breit_export_form_remember(BreitExportForm *self, GError **error)
{
    return breit_export_settings_save(self->settings, breit_document_get_scene(self->document),
                                      error);
}

static void breit_export_form_finalize(GObject *object)
{
    BreitExportForm *self = BREIT_EXPORT_FORM(object);

    g_object_unref(self->document);
    g_ptr_array_unref(self->plots);
    breit_export_settings_free(self->settings);
    G_OBJECT_CLASS(breit_export_form_parent_class)->finalize(object);
}

static void breit_export_form_class_init(BreitExportFormClass *class)
{
    G_OBJECT_CLASS(class)->finalize = breit_export_form_finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "sidepanel");
    changed_signal = g_signal_new("changed", BREIT_TYPE_EXPORT_FORM, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 0);
}

static void breit_export_form_init(BreitExportForm *self G_GNUC_UNUSED)
{
}
