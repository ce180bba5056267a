#include "app/export/web-form.h"

#include "app/controls/key-row.h"
#include "app/export/choice-list.h"
#include "app/widgets.h"
#include "formats/number.h"
#include "scene/setting.h"

#include <glib/gi18n.h>
#include <math.h>

#define N_ROWS 3
#define MIN_STEPS 3

typedef enum {
    PAGES_SCENE,
    PAGES_COURSE,
    PAGES_FOLDER,
} Pages;

struct _BreitWebForm {
    GtkBox parent;
    GStrv paths; /* in the order of the lists, after their entry for no slider */
    char *folder, *name;
    GtkDropDown *pages;
    GtkLabel *outcome;
    GtkBox *sliders;
    GtkDropDown *settings[N_ROWS];
    GtkEditable *steps[N_ROWS];
};

G_DEFINE_FINAL_TYPE(BreitWebForm, breit_web_form, GTK_TYPE_BOX)

static guint changed_signal;

gboolean breit_web_form_is_linked(BreitWebForm *self)
{
    return gtk_drop_down_get_selected(self->pages) != PAGES_SCENE;
}

static void changed(BreitWebForm *self)
{
    gboolean linked = breit_web_form_is_linked(self);

    gtk_label_set_text(self->outcome,
                       linked ? _("A table of contents, and beside it a page for each scene with "
                                  "its first two sliders")
                              : _("One file that works in any browser, without a network. Its "
                                  "sliders have the same ends as in the window."));
    gtk_widget_set_visible(GTK_WIDGET(self->sliders), !linked);
    for (int i = 0; i < N_ROWS; i++)
        gtk_widget_set_sensitive(GTK_WIDGET(self->steps[i]),
                                 gtk_drop_down_get_selected(self->settings[i]) > 0);
    g_signal_emit(self, changed_signal, 0);
}

static void add_row(BreitWebForm *self, const BreitScene *scene, int index, const char *chosen)
{
    GtkStringList *labels = gtk_string_list_new((const char *[]){_("No slider"), NULL});
    g_autofree char *name = g_strdup_printf(_("Slider %d"), index + 1);
    g_autofree char *steps_name = g_strdup_printf(_("Steps of slider %d"), index + 1);
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    GtkWidget *steps = g_object_new(
        GTK_TYPE_ENTRY, "width-chars", 7, "max-width-chars", 7, "xalign", 1.0, "placeholder-text",
        _("Steps"), "tooltip-text",
        _("The most steps that this slider may have. Left empty, they are chosen to keep the file "
          "small."),
        NULL);
    guint selected = 0;

    for (guint i = 0; self->paths[i]; i++) {
        g_autofree char *label = breit_setting_describe(scene, self->paths[i]);
        gtk_string_list_append(labels, label);
        if (chosen && g_ascii_strcasecmp(self->paths[i], chosen) == 0)
            selected = i + 1;
    }
    self->settings[index] = breit_choice_list_new(labels, name);
    self->steps[index] = GTK_EDITABLE(steps);
    gtk_drop_down_set_selected(self->settings[index], selected);
    gtk_widget_set_hexpand(GTK_WIDGET(self->settings[index]), TRUE);
    breit_set_accessible_name(steps, steps_name);
    g_signal_connect_object(self->settings[index], "notify::selected", G_CALLBACK(changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(steps, "changed", G_CALLBACK(changed), self, G_CONNECT_SWAPPED);
    gtk_box_append(GTK_BOX(row), GTK_WIDGET(self->settings[index]));
    gtk_box_append(GTK_BOX(row), steps);
    gtk_box_append(self->sliders, row);
}

GtkWidget *breit_web_form_new(const BreitScene *scene, BreitOrigin origin)
{
    BreitWebForm *self = g_object_new(BREIT_TYPE_WEB_FORM, "orientation", GTK_ORIENTATION_VERTICAL,
                                      "spacing", 6, NULL);
    const char *pages[] = {_("This scene"), _("The whole course"),
                           origin.path ? _("All scenes in its folder") : NULL, NULL};
    g_auto(GStrv) usual = breit_web_usual_sliders(scene);

    self->paths = breit_scene_list_settings(scene, breit_key_has_slider);
    self->folder = origin.path ? g_path_get_dirname(origin.path) : NULL;
    self->name = g_strdup(origin.path ? origin.path : origin.builtin);
    self->pages = breit_choice_list_new(gtk_string_list_new(pages), _("Scenes to export"));
    self->outcome =
        g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "max-width-chars", 1, "xalign", 0.0,
                     "css-classes", (const char *[]){"caption", "dim-label", NULL}, NULL);
    self->sliders = breit_column_new();
    for (int i = 0; i < N_ROWS; i++)
        add_row(self, scene, i, (guint)i < g_strv_length(usual) ? usual[i] : NULL);

    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->pages));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->outcome));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->sliders));
    g_signal_connect_object(self->pages, "notify::selected", G_CALLBACK(changed), self,
                            G_CONNECT_SWAPPED);
    changed(self);
    return GTK_WIDGET(self);
}

/* 0 for an empty entry. */
static gboolean read_steps(GtkEditable *entry, guint *steps, GError **error)
{
    const char *text = gtk_editable_get_text(entry);
    double number = 0;

    if (text[strspn(text, " ")] == '\0')
        return TRUE;
    if (breit_number_parse(text, &number, NULL) && number >= MIN_STEPS &&
        number <= BREIT_SWEEP_MAX_STEPS) {
        *steps = (guint)lround(number);
        return TRUE;
    }
    g_set_error(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_LIMIT,
                _("Give a slider from %d to %d steps, or leave the field empty."), MIN_STEPS,
                BREIT_SWEEP_MAX_STEPS);
    return FALSE;
}

gboolean breit_web_form_read(BreitWebForm *self, BreitExportOrder *order, GError **error)
{
    BreitSliderRequest *slider = order->request.sliders;

    order->linked = breit_web_form_is_linked(self);
    if (order->linked) {
        gboolean of_folder = gtk_drop_down_get_selected(self->pages) == PAGES_FOLDER;
        order->request.plot = NULL;
        order->site = (BreitSite){.folder = of_folder ? g_intern_string(self->folder) : NULL,
                                  .translated = TRUE,
                                  .changed_name = g_intern_string(self->name)};
        return TRUE;
    }
    for (int i = 0; i < N_ROWS; i++) {
        guint selected = gtk_drop_down_get_selected(self->settings[i]);
        if (selected == 0)
            continue;
        slider->key = g_intern_string(self->paths[selected - 1]);
        if (!read_steps(self->steps[i], &slider++->steps.count, error))
            return FALSE;
    }
    order->request.without_sliders = slider == order->request.sliders;
    return TRUE;
}

static void breit_web_form_finalize(GObject *object)
{
    BreitWebForm *self = BREIT_WEB_FORM(object);

    g_strfreev(self->paths);
    g_free(self->folder);
    g_free(self->name);
    G_OBJECT_CLASS(breit_web_form_parent_class)->finalize(object);
}

static void breit_web_form_class_init(BreitWebFormClass *class)
{
    G_OBJECT_CLASS(class)->finalize = breit_web_form_finalize;
    changed_signal = g_signal_new("changed", BREIT_TYPE_WEB_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void breit_web_form_init(BreitWebForm *self G_GNUC_UNUSED)
{
}
