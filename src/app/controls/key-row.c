#include "app/controls/key-row.h"

#include "app/controls/file-row.h"
#include "app/controls/follow.h"
#include "app/controls/key-slider.h"
#include "app/controls/value-entry.h"
#include "app/widgets.h"
#include "scene/channels.h"
#include "scene/key-names.h"
#include "scene/needs.h"
#include "scene/setting.h"

#include <glib/gi18n.h>

GtkBox *breit_column_new(void)
{
    return GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 6));
}

/* In a column of its own, here and in the templates: GTK 4.8 mismeasures a row that holds a
 * wrapping label and anything else with a baseline. */
static GtkWidget *name_label_new(const char *name, const char *tooltip)
{
    GtkBox *column = breit_column_new();

    gtk_widget_set_valign(GTK_WIDGET(column), GTK_ALIGN_CENTER);
    gtk_box_append(column, g_object_new(GTK_TYPE_LABEL, "label", name, "tooltip-text", tooltip,
                                        "xalign", 0.0, "hexpand", TRUE, "wrap", TRUE, "wrap-mode",
                                        PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, NULL));
    return GTK_WIDGET(column);
}

GtkWidget *breit_labelled_row_new(const char *name, const char *tooltip, GtkWidget *control)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);

    gtk_widget_set_valign(control, GTK_ALIGN_CENTER);
    breit_set_accessible_name(control, name);
    gtk_box_append(GTK_BOX(row), name_label_new(name, tooltip));
    gtk_box_append(GTK_BOX(row), control);
    return row;
}

/* The values to choose from, as the scene file spells them. */
static GStrv list_values(const BreitKey *key, const char *path)
{
    g_autoptr(GStrvBuilder) values = g_strv_builder_new();

    if (breit_key_is(key, KEY_CHANNEL_TYPE)) {
        g_autofree char *line = g_strndup(path, strcspn(path, "."));
        return g_strdupv((GStrv)breit_channel_types_for_line(line));
    }
    if (key->choices)
        return g_strdupv((GStrv)key->choices);
    for (int value = (int)key->min; value <= (int)key->max; value++) {
        g_autofree char *text = g_strdup_printf("%d", value);
        g_strv_builder_add(values, text);
    }
    return g_strv_builder_end(values);
}

static GStrv values_of(gpointer drop_down)
{
    return g_object_get_data(drop_down, "breit-values");
}

static void refresh_choice(GtkWidget *drop_down, const BreitScene *scene)
{
    g_autofree char *text = breit_scene_get_text(scene, breit_follower_get_subject(drop_down));
    GStrv values = values_of(drop_down);

    for (guint i = 0; values[i]; i++)
        if (g_str_equal(values[i], text))
            gtk_drop_down_set_selected(GTK_DROP_DOWN(drop_down), i);
}

static void choice_made(GtkDropDown *drop_down)
{
    if (breit_follower_is_refreshing(drop_down))
        return;

    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(drop_down));
    g_autoptr(GError) error = NULL;
    breit_setting_choose(scene, breit_follower_get_subject(drop_down),
                         values_of(drop_down)[gtk_drop_down_get_selected(drop_down)], &error);
    breit_follower_apply(drop_down, scene, error);
}

static GtkWidget *choice_row_new(BreitDocument *document, const BreitKey *key, const char *path)
{
    GStrv values = list_values(key, path);
    GtkStringList *labels = gtk_string_list_new(NULL);

    for (guint i = 0; values[i]; i++)
        gtk_string_list_append(labels, breit_key_value_label(key, values[i]));

    GtkWidget *drop_down = gtk_drop_down_new(G_LIST_MODEL(labels), NULL);
    g_object_set_data_full(G_OBJECT(drop_down), "breit-values", values, (GDestroyNotify)g_strfreev);
    breit_follow(drop_down, document, path, refresh_choice);
    g_signal_connect(drop_down, "notify::selected", G_CALLBACK(choice_made), NULL);
    return breit_labelled_row_new(breit_key_label(key), _(key->description), drop_down);
}

GtkWidget *breit_entry_row_new(BreitDocument *document, const char *path, const char *name)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    gboolean is_text = key->type == BREIT_KEY_TEXT || key->type == BREIT_KEY_LIST;
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "width-chars", 9, "max-width-chars", 9,
                                    "xalign", is_text ? 0.0 : 1.0, NULL);
    GtkLabel *complaint = breit_complaint_new();
    GtkWidget *named = breit_labelled_row_new(name, _(key->description), entry);
    GtkBox *row = breit_column_new();

    if (is_text) {
        gtk_orientable_set_orientation(GTK_ORIENTABLE(named), GTK_ORIENTATION_VERTICAL);
        gtk_box_set_spacing(GTK_BOX(named), 2);
    }
    breit_entry_bind(GTK_ENTRY(entry), complaint, document, path);
    gtk_box_append(row, named);
    gtk_box_append(row, GTK_WIDGET(complaint));
    return GTK_WIDGET(row);
}

GtkWidget *breit_key_row_new(BreitDocument *document, const char *path)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    g_return_val_if_fail(key, NULL);

    if (breit_key_has_slider(key)) {
        GtkWidget *slider = breit_key_slider_new(document, path);
        breit_key_slider_hide_owner(BREIT_KEY_SLIDER(slider));
        return slider;
    }
    if (key->type == BREIT_KEY_FILE)
        return breit_labelled_row_new(breit_key_label(key), _(key->description),
                                      breit_file_row_new(document, path));
    if (key->type == BREIT_KEY_CHOICE || (key->type == BREIT_KEY_WHOLE && key->fallback))
        return choice_row_new(document, key, path);
    return breit_entry_row_new(document, path, breit_key_label(key));
}

static void show_rows_that_apply(GtkWidget *rows, const BreitScene *scene)
{
    for (GtkWidget *row = gtk_widget_get_first_child(rows); row;
         row = gtk_widget_get_next_sibling(row))
        gtk_widget_set_visible(
            row, breit_scene_key_applies(scene, g_object_get_data(G_OBJECT(row), "breit-path")));
}

GtkWidget *breit_key_rows_new(BreitDocument *document, BreitGroupKind kind, const char *group,
                              const char *const *skipped)
{
    GtkBox *rows = breit_column_new();
    const BreitKey *key;

    for (guint i = 0; (key = breit_key_at(kind, i)); i++) {
        if ((skipped && g_strv_contains(skipped, key->name)) || breit_key_describes_file(key))
            continue;
        char *path = g_strjoin(".", group, key->name, NULL);
        GtkWidget *row = breit_key_row_new(document, path);
        g_object_set_data_full(G_OBJECT(row), "breit-path", path, g_free);
        gtk_box_append(rows, row);
    }
    breit_follow(rows, document, NULL, show_rows_that_apply);
    return GTK_WIDGET(rows);
}
