#include "app/controls/family-form.h"

#include "app/controls/follow.h"
#include "app/controls/key-row.h"
#include "app/controls/parameter-menu.h"
#include "app/controls/value-entry.h"
#include "app/widgets.h"
#include "formats/energy.h"
#include "scene/family.h"
#include "scene/key-names.h"
#include "scene/setting.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
    GtkDropDown *parameter;
    GtkEntry *values;
    GtkLabel *complaint;
} Form;

static Form *form_of(gpointer widget)
{
    return g_object_get_data(widget, "breit-form");
}

static GStrv list_parameters(const BreitScene *scene)
{
    g_auto(GStrv) paths = breit_scene_list_settings(scene, breit_key_is_numeric);
    g_autoptr(GStrvBuilder) items = g_strv_builder_new();
    for (char **path = paths; *path; path++) {
        if (g_str_equal(breit_path_key(*path), KEY_CHANNEL_M1)) {
            g_autofree char *both =
                g_strjoin(BREIT_PATH_SEPARATOR, *path,
                          PATH_IN(breit_path_group(*path).text, KEY_CHANNEL_M2), NULL);
            g_strv_builder_add(items, both);
        }
        g_strv_builder_add(items, *path);
    }
    return g_strv_builder_end(items);
}

/* Three values that suit the key, which also show its unit. */
static char *suggest_values(const BreitScene *scene, const char *path)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    double present = breit_setting_get_number(scene, path);
    GString *text = g_string_new(NULL);
    for (int i = 0; i < 3; i++) {
        double value = key->type == BREIT_KEY_WHOLE       ? key->min + i
                       : key->slider.from < 0             ? key->slider.to * (i - 1)
                       : !key->slider.in_m && present > 0 ? present * pow(2, i - 1)
                                                          : 0.1 * (i + 1);
        if (value <= key->max)
            g_string_append_printf(text, "%s%s", i > 0 ? ", " : "",
                                   key->type == BREIT_KEY_ENERGY && !key->slider.in_m
                                       ? breit_energy_display((BreitEnergy){value, FALSE}, 2).text
                                       : breit_number_display(value, 2).text);
    }
    return g_string_free(text, FALSE);
}

static GStrv chosen_paths(const Form *form)
{
    const char *item = breit_parameter_menu_get(form->parameter);
    return item ? g_strsplit(item, BREIT_PATH_SEPARATOR, -1) : NULL;
}

static void show_suggestion(GtkWidget *widget)
{
    const Form *form = form_of(widget);
    g_auto(GStrv) paths = chosen_paths(form);
    g_autofree char *values =
        paths ? suggest_values(breit_follower_get_scene(widget), paths[0]) : NULL;
    if (g_strcmp0(values, gtk_entry_get_placeholder_text(form->values)) != 0)
        gtk_entry_set_placeholder_text(form->values, values);
}

static void refresh(GtkWidget *widget, const BreitScene *scene)
{
    g_auto(GStrv) items = list_parameters(scene);
    breit_parameter_menu_fill(form_of(widget)->parameter, scene, (const char *const *)items);
    show_suggestion(widget);
}

/* With nothing typed it adds the values that the entry suggests. */
static void add_family(GtkWidget *widget)
{
    const Form *form = form_of(widget);
    g_auto(GStrv) paths = chosen_paths(form);
    const char *typed = gtk_editable_get_text(GTK_EDITABLE(form->values));
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(widget));
    g_autoptr(GError) error = NULL;

    if (paths &&
        breit_scene_add_family(scene, (const char *const *)paths,
                               *typed ? typed : gtk_entry_get_placeholder_text(form->values),
                               &error) &&
        breit_document_apply(breit_follower_get_document(widget), scene, &error))
        gtk_editable_set_text(GTK_EDITABLE(form->values), "");
    breit_complaint_show(form->complaint, form->values, error);
}

GtkWidget *breit_family_form_new(BreitDocument *document)
{
    GtkBox *column = breit_column_new();
    GtkWidget *add = gtk_button_new_with_label(_("Add Variation"));
    Form *form = g_new(Form, 1);
    *form = (Form){
        breit_parameter_menu_new(_("Parameter to vary"), NULL),
        g_object_new(GTK_TYPE_ENTRY, "width-chars", 6, "max-width-chars", 6, "tooltip-text",
                     _("One curve for each value, in the unit of the slider"), NULL),
        breit_complaint_new(),
    };
    g_object_set_data_full(G_OBJECT(column), "breit-form", form, g_free);
    breit_set_accessible_name(form->values, _("Values"));
    gtk_widget_set_tooltip_text(
        add, _("A curve that follows the sliders, except in the settings that you give it"));
    gtk_box_append(column, GTK_WIDGET(form->parameter));
    gtk_box_append(column, GTK_WIDGET(form->values));
    gtk_box_append(column, GTK_WIDGET(form->complaint));
    gtk_box_append(column, add);

    breit_follow(column, document, NULL, refresh);
    g_signal_connect_swapped(form->parameter, "notify::selected", G_CALLBACK(show_suggestion),
                             column);
    g_signal_connect_swapped(form->values, "activate", G_CALLBACK(add_family), column);
    g_signal_connect_swapped(add, "clicked", G_CALLBACK(add_family), column);
    breit_parameter_menu_choose(
        form->parameter,
        PATH_IN(breit_setting_line(breit_document_get_scene(document)), KEY_LINE_WIDTH));
    return GTK_WIDGET(column);
}
