/* A curve, an annotation or an overlay: its label, colour and dash, and what else it has. */
#include "app/controls/follow.h"
#include "app/controls/value-entry.h"
#include "app/figure/editors.h"
#include "app/figure/label-row.h"
#include "app/figure/pickers.h"
#include "app/widgets.h"
#include "figures/curve-looks.h"
#include "figures/drawings.h"
#include "figures/plot-settings.h"
#include "plot/text/markup.h"
#include "scene/key-names.h"

#include <glib/gi18n.h>

static void add_label(const BreitEditor *editor, const char *group, const char *name,
                      const char *placeholder)
{
    BreitPath path = breit_path_join(group, KEY_CURVE_LABEL);
    BreitLabelRow row = {name, path.text, .placeholder = placeholder, .focused = TRUE};
    gtk_box_append(editor->box, breit_label_row_new(editor->document, &row));
}

static void refresh_shown(GtkWidget *check, const BreitScene *scene)
{
    g_auto(BreitViewport) viewport = {0};
    breit_scene_get_viewport(scene, breit_follower_get_subject(check), &viewport);
    gtk_check_button_set_active(
        GTK_CHECK_BUTTON(check),
        !breit_viewport_hides(&viewport, g_object_get_data(G_OBJECT(check), "breit-id")));
}

static void shown_toggled(GtkWidget *check)
{
    if (breit_follower_is_refreshing(check))
        return;
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(check));
    g_auto(BreitViewport) viewport = {0};
    breit_scene_get_viewport(scene, breit_follower_get_subject(check), &viewport);
    breit_viewport_toggle(&viewport, g_object_get_data(G_OBJECT(check), "breit-id"));
    breit_scene_set_viewport(scene, breit_follower_get_subject(check), &viewport);
    breit_follower_apply(check, scene, NULL);
}

static GtkWidget *shown_check_new(const BreitEditor *editor)
{
    GtkWidget *check =
        g_object_new(GTK_TYPE_CHECK_BUTTON, "label", _("Show in This Plot"), "hexpand", TRUE, NULL);
    g_object_set_data_full(G_OBJECT(check), "breit-id", g_strdup(editor->part->id), g_free);
    breit_follow(check, editor->document, editor->plot, refresh_shown);
    g_signal_connect(check, "toggled", G_CALLBACK(shown_toggled), NULL);
    return check;
}

static void remove_group(GtkWidget *button)
{
    breit_editor_close(button);
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(button));
    breit_scene_remove_group(scene, breit_follower_get_subject(button));
    breit_follower_apply(button, scene, NULL);
}

static void close_if_gone(GtkWidget *button, const BreitScene *scene)
{
    if (!breit_scene_has_group(scene, breit_follower_get_subject(button)))
        breit_editor_close(button);
}

/* `first` may be NULL, and so may `removable`, a group. */
static void add_last_row(const BreitEditor *editor, GtkWidget *first, const char *removable)
{
    GtkBox *row = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6));
    gtk_box_append(editor->box, GTK_WIDGET(row));
    if (first)
        gtk_box_append(row, first);
    if (!removable)
        return;
    GtkWidget *remove = g_object_new(GTK_TYPE_BUTTON, "label", _("Remove"), "hexpand", !first,
                                     "halign", GTK_ALIGN_END, NULL);
    breit_follow(remove, editor->document, removable, close_if_gone);
    g_signal_connect(remove, "clicked", G_CALLBACK(remove_group), NULL);
    gtk_box_append(row, remove);
}

/* What is typed but not entered counts when the editor closes. */
static void enter_number(GtkWidget *entry)
{
    g_signal_emit_by_name(entry, "activate");
}

static void add_numbers(const BreitEditor *editor, const char *name, const char *group,
                        const char *const *keys)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 4, "column-spacing", 6, NULL);
    GtkBox *section = breit_editor_section_new(name, GTK_WIDGET(grid));
    GtkLabel *complaint = breit_complaint_new();
    for (int i = 0; keys[i]; i++) {
        BreitPath path = breit_path_join(group, keys[i]);
        const char *label = breit_key_label(breit_key_for_path(path.text, NULL));
        GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "width-chars", 8, "hexpand", TRUE, NULL);
        breit_set_accessible_name(entry, label);
        breit_entry_bind(GTK_ENTRY(entry), complaint, editor->document, path.text);
        g_signal_connect(entry, "unmap", G_CALLBACK(enter_number), NULL);
        gtk_grid_attach(grid, gtk_label_new(label), 2 * (i % 2), i / 2, 1, 1);
        gtk_grid_attach(grid, entry, 2 * (i % 2) + 1, i / 2, 1, 1);
    }
    gtk_box_append(section, GTK_WIDGET(complaint));
    gtk_box_append(editor->box, GTK_WIDGET(section));
}

static void add_variable(const BreitEditor *editor, const char *group)
{
    if (breit_canvas_get_figure(editor->canvas)->abscissa != BREIT_ABSCISSA_FIXED)
        gtk_box_append(
            editor->box,
            breit_choice_picker_new(editor->document, PATH_IN(group, KEY_DRAWING_ENERGY_AXIS), 3));
}

void breit_editor_add_curve(const BreitEditor *editor)
{
    const BreitSeries *series =
        breit_figure_find_series(breit_canvas_get_figure(editor->canvas), editor->part->id);
    if (!series)
        return;
    if (series->group) {
        const BreitScene *scene = breit_document_get_scene(editor->document);
        gboolean is_named = breit_scene_is_set(scene, PATH_IN(series->group, KEY_CURVE_LABEL));
        g_autofree char *own = breit_markup_to_text(is_named ? NULL : series->label);
        BreitDash dash = breit_dash_resolve(series->dash, series->colour);
        add_label(editor, series->group, _("Name in the Legend"), own);
        gtk_box_append(editor->box,
                       breit_colour_picker_new(editor->document, series->group, series->colour,
                                               series->dash == dash ? BREIT_DASH_OF_COLOUR : dash));
        if (series->kind != BREIT_SERIES_POINTS && series->kind != BREIT_SERIES_BARS &&
            series->weight > 0)
            gtk_box_append(editor->box,
                           breit_dash_picker_new(editor->document, series->group, dash));
    }
    gboolean is_comparison = series->group && g_str_has_prefix(series->group, "compare.");
    add_last_row(editor, shown_check_new(editor), is_comparison ? series->group : NULL);
}

void breit_editor_add_annotation(const BreitEditor *editor)
{
    const BreitScene *scene = breit_document_get_scene(editor->document);
    const char *group = editor->part->id;
    if (!breit_scene_has_group(scene, group))
        return;
    BreitAnnotationLook look = breit_annotation_look(scene, group);
    add_label(editor, group, _("Text"), NULL);
    gtk_box_append(editor->box, breit_colour_picker_new(editor->document, group, look.colour,
                                                        BREIT_DASH_OF_COLOUR));
    if (look.has_line)
        gtk_box_append(editor->box, breit_dash_picker_new(editor->document, group, look.dash));
    add_numbers(editor, _("Position"), group, breit_annotation_coordinates(scene, group));
    add_last_row(editor, NULL, group);
}

void breit_editor_add_overlay(const BreitEditor *editor)
{
    const BreitScene *scene = breit_document_get_scene(editor->document);
    const BreitFigure *figure = breit_canvas_get_figure(editor->canvas);
    const char *group = editor->part->id;
    const char *file = breit_scene_get_string(scene, PATH_IN(group, KEY_OVERLAY_FILE));
    if (!file)
        return;
    g_autofree char *name = g_filename_display_basename(file);
    const BreitSeries *series = breit_figure_find_series(figure, group);
    int colour = series ? series->colour : breit_figure_free_colour(figure);

    add_label(editor, group, _("Name in the Legend"), name);
    gtk_box_append(editor->box,
                   breit_choice_picker_new(editor->document, PATH_IN(group, KEY_OVERLAY_TYPE), 2));
    gtk_box_append(editor->box,
                   breit_colour_picker_new(editor->document, group, colour, BREIT_DASH_OF_COLOUR));
    gtk_box_append(editor->box, breit_dash_picker_new(editor->document, group, BREIT_DASH_SOLID));
    add_variable(editor, group);
    add_numbers(editor, _("Factors to the Plot’s Units"), group,
                (const char *const[]){KEY_OVERLAY_X_FACTOR, KEY_OVERLAY_Y_FACTOR, NULL});
    add_last_row(editor, shown_check_new(editor), group);
}
