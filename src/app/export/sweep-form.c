#include "app/export/sweep-form.h"

#include "app/controls/key-row.h"
#include "app/controls/play-range.h"
#include "app/controls/track.h"
#include "app/export/choice-list.h"
#include "formats/energy.h"
#include "formats/number.h"
#include "scene/key-names.h"
#include "scene/setting.h"

#include <glib/gi18n.h>
#include <math.h>

#define END_DIGITS 2

struct _BreitSweepForm {
    GtkBox parent;
    BreitScene *scene;
    GStrv paths;
    GtkSwitch *enabled;
    GtkLabel *outcome;
    GtkDropDown *parameter;
    GtkEditable *from, *to, *steps, *frame_rate;
    GtkCheckButton *logarithmic, *bounce;
    GtkBox *animation;
    gboolean enabled_for_gif;
};

G_DEFINE_FINAL_TYPE(BreitSweepForm, breit_sweep_form, GTK_TYPE_BOX)

static guint changed_signal;

static void emit_changed(BreitSweepForm *self)
{
    g_signal_emit(self, changed_signal, 0);
}

static const char *get_path(BreitSweepForm *self)
{
    return self->paths[gtk_drop_down_get_selected(self->parameter)];
}

static void show_end(GtkEditable *entry, const BreitKey *key, double value)
{
    gboolean in_gev = key->type == BREIT_KEY_ENERGY && !key->slider.in_m;
    BreitNumberText text = in_gev ? breit_energy_display((BreitEnergy){value, FALSE}, END_DIGITS)
                                  : breit_number_display(value, END_DIGITS);
    gtk_editable_set_text(entry, text.text);
}

/* The stretch that Play sweeps. */
static void suggest_range(BreitSweepForm *self)
{
    const BreitKey *key = breit_key_for_path(get_path(self), NULL);
    double value = breit_setting_get_number(self->scene, get_path(self));
    BreitTrack whole = breit_track_around(self->scene, get_path(self), value);
    BreitTrack part = breit_play_range(&whole, self->scene, get_path(self));
    BreitSweep sweep = breit_track_to_sweep(&part, get_path(self), value);

    show_end(self->from, key, sweep.from);
    show_end(self->to, key, sweep.to);
    gtk_check_button_set_active(self->logarithmic, sweep.logarithmic);
    emit_changed(self);
}

static GtkEditable *add_entry(BreitSweepForm *self, GtkBox *box, const char *name, double value)
{
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "width-chars", 9, "max-width-chars", 9, "xalign", 1.0, NULL);

    gtk_editable_set_text(GTK_EDITABLE(entry), breit_number_display(value, 6).text);
    g_object_set_data(G_OBJECT(entry), "breit-name", (gpointer)name);
    g_signal_connect_object(entry, "changed", G_CALLBACK(emit_changed), self, G_CONNECT_SWAPPED);
    gtk_box_append(box, breit_labelled_row_new(name, NULL, entry));
    return GTK_EDITABLE(entry);
}

static GtkCheckButton *add_check(BreitSweepForm *self, GtkBox *box, const char *name,
                                 gboolean active)
{
    GtkWidget *button = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", name, "active", active, NULL);

    g_signal_connect_object(button, "toggled", G_CALLBACK(emit_changed), self, G_CONNECT_SWAPPED);
    gtk_box_append(box, button);
    return GTK_CHECK_BUTTON(button);
}

/* It starts on the width, unless the scene is about other sliders. */
static GtkDropDown *new_parameter_list(BreitSweepForm *self)
{
    g_auto(GStrv) named = breit_scene_get_list(self->scene, KEY_VIEW_SLIDERS);
    g_autofree char *width = breit_setting_resolve(self->scene, "@line.width");
    GtkStringList *labels = gtk_string_list_new(NULL);
    const char *first =
        named[0] && !g_strv_contains((const char *const *)named, width) ? named[0] : width;
    guint selected = 0;

    for (guint i = 0; self->paths[i]; i++) {
        g_autofree char *label = breit_setting_describe(self->scene, self->paths[i]);
        gtk_string_list_append(labels, label);
        if (g_str_equal(self->paths[i], first))
            selected = i;
    }
    GtkDropDown *list = breit_choice_list_new(labels, _("Parameter to sweep"));
    gtk_drop_down_set_selected(list, selected);
    g_signal_connect_object(list, "notify::selected", G_CALLBACK(suggest_range), self,
                            G_CONNECT_SWAPPED);
    return list;
}

GtkWidget *breit_sweep_form_new(const BreitScene *scene, const BreitExportSettings *settings)
{
    BreitSweepForm *self = g_object_new(BREIT_TYPE_SWEEP_FORM, "orientation",
                                        GTK_ORIENTATION_VERTICAL, "spacing", 6, NULL);
    GtkBox *details = breit_column_new();

    self->scene = breit_scene_copy(scene);
    self->paths = breit_scene_list_settings(scene, breit_key_has_slider);
    self->enabled = GTK_SWITCH(gtk_switch_new());
    self->outcome =
        g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "max-width-chars", 1, "xalign", 0.0,
                     "css-classes", (const char *[]){"caption", "dim-label", NULL}, NULL);
    self->parameter = new_parameter_list(self);
    self->animation = breit_column_new();

    GtkWidget *heading = breit_labelled_row_new(_("Sweep"), NULL, GTK_WIDGET(self->enabled));
    gtk_widget_add_css_class(heading, "heading");
    gtk_box_append(GTK_BOX(self), heading);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->outcome));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(details));
    gtk_box_append(details, GTK_WIDGET(self->parameter));
    self->from = add_entry(self, details, C_("sweep", "From"), 0);
    self->to = add_entry(self, details, C_("sweep", "To"), 0);
    self->steps = add_entry(self, details, _("Steps"), settings->steps);
    self->logarithmic = add_check(self, details, _("Logarithmic steps"), FALSE);
    gtk_box_append(details, GTK_WIDGET(self->animation));
    self->frame_rate =
        add_entry(self, self->animation, _("Frames per second"), settings->frame_rate);
    self->bounce = add_check(self, self->animation, _("Back and forth"), settings->bounce);

    g_object_bind_property(self->enabled, "active", details, "visible", G_BINDING_SYNC_CREATE);
    g_signal_connect_object(self->enabled, "notify::active", G_CALLBACK(emit_changed), self,
                            G_CONNECT_SWAPPED);
    suggest_range(self);
    return GTK_WIDGET(self);
}

void breit_sweep_form_set_format(BreitSweepForm *self, BreitOutputFormat format)
{
    gboolean animated = breit_format_get(format)->animated;

    gtk_label_set_text(self->outcome, breit_format_get(format)->pages && !animated
                                          ? _("A page for each value, as Beamer overlays")
                                      : animated ? _("An animation with a frame for each value")
                                                 : _("A numbered file for each value"));
    gtk_widget_set_visible(GTK_WIDGET(self->animation), animated);
    if (animated && !gtk_switch_get_active(self->enabled)) {
        self->enabled_for_gif = TRUE;
        gtk_switch_set_active(self->enabled, TRUE);
    } else if (!animated && self->enabled_for_gif) {
        self->enabled_for_gif = FALSE;
        gtk_switch_set_active(self->enabled, FALSE);
    }
}

static gboolean name_field(GtkEditable *entry, gboolean is_read, GError **error)
{
    if (!is_read)
        g_prefix_error(error, "%s: ", (char *)g_object_get_data(G_OBJECT(entry), "breit-name"));
    return is_read;
}

static gboolean read_end(GtkEditable *entry, const BreitKey *key, BreitEnergy *end, GError **error)
{
    const char *text = gtk_editable_get_text(entry);

    *end = (BreitEnergy){0};
    return name_field(entry,
                      key->type == BREIT_KEY_ENERGY
                          ? breit_energy_parse_in(text, key->slider.in_m ? "M" : "GeV", end, error)
                          : breit_number_parse(text, &end->value, error),
                      error);
}

static gboolean read_within(GtkEditable *entry, double min, double max, double *value,
                            GError **error)
{
    double number;

    if (!breit_number_parse(gtk_editable_get_text(entry), &number, error))
        return name_field(entry, FALSE, error);
    if (number < min || number > max) {
        g_set_error(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_LIMIT,
                    _("Give a number from %s to %s."), breit_number_display(min, 6).text,
                    breit_number_display(max, 6).text);
        return name_field(entry, FALSE, error);
    }
    *value = number;
    return TRUE;
}

static gboolean read_range(BreitSweepForm *self, BreitSweep *sweep, GError **error)
{
    const BreitKey *key = breit_key_for_path(get_path(self), NULL);
    BreitEnergy from;
    BreitEnergy to;

    if (!read_end(self->from, key, &from, error) || !read_end(self->to, key, &to, error))
        return FALSE;
    if (from.relative != to.relative && from.value != 0 && to.value != 0) {
        g_set_error_literal(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_INVALID,
                            _("Give both ends of the sweep as energies, or both in multiples of "
                              "the mass."));
        return FALSE;
    }
    sweep->from = from.value;
    sweep->to = to.value;
    sweep->relative = to.value != 0 ? to.relative : from.relative;
    return TRUE;
}

gboolean breit_sweep_form_read(BreitSweepForm *self, BreitExport *request,
                               BreitExportSettings *settings, GError **error)
{
    BreitSweep *sweep = &request->sweep;
    double steps;

    *sweep = (BreitSweep){0};
    if (!gtk_switch_get_active(self->enabled))
        return TRUE;
    if (!read_range(self, sweep, error) ||
        !read_within(self->steps, 2, BREIT_SWEEP_MAX_STEPS, &steps, error))
        return FALSE;
    if (breit_format_get(request->output.format)->animated &&
        !read_within(self->frame_rate, BREIT_MIN_FRAME_RATE, BREIT_MAX_FRAME_RATE,
                     &settings->frame_rate, error))
        return FALSE;

    sweep->key = g_intern_string(get_path(self));
    sweep->logarithmic = gtk_check_button_get_active(self->logarithmic);
    sweep->steps = settings->steps = (guint)lround(steps);
    sweep->bounce = settings->bounce = gtk_check_button_get_active(self->bounce);
    request->output.frame_seconds = 1 / settings->frame_rate;
    return TRUE;
}

static void breit_sweep_form_finalize(GObject *object)
{
    BreitSweepForm *self = BREIT_SWEEP_FORM(object);

    breit_scene_free(self->scene);
    g_strfreev(self->paths);
    G_OBJECT_CLASS(breit_sweep_form_parent_class)->finalize(object);
}

static void breit_sweep_form_class_init(BreitSweepFormClass *class)
{
    G_OBJECT_CLASS(class)->finalize = breit_sweep_form_finalize;
    changed_signal = g_signal_new("changed", BREIT_TYPE_SWEEP_FORM, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 0);
}

static void breit_sweep_form_init(BreitSweepForm *self G_GNUC_UNUSED)
{
}
