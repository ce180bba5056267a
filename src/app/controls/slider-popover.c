#include "app/controls/slider-popover.h"

#include "app/controls/follow.h"
#include "app/controls/formula-view.h"
#include "app/controls/value-entry.h"
#include "app/widgets.h"
#include "formats/energy.h"
#include "scene/slider-range.h"

#include <glib/gi18n.h>
#include <math.h>

#define SHOWN_DIGITS 6

/* The popover owns it, and follows the document. */
typedef struct {
    GtkWidget *popover;
    GtkEntry *from, *to;
    GtkLabel *complaint;
    gboolean is_edited;
} RangeEditor;

/* An end that the scene does not choose stands in grey. */
static void show_end(GtkEntry *entry, const BreitKey *key, double value, gboolean is_chosen)
{
    gboolean in_gev = key->type == BREIT_KEY_ENERGY && !key->slider.in_m;
    BreitNumberText text = in_gev ? breit_energy_display((BreitEnergy){value, FALSE}, SHOWN_DIGITS)
                                  : breit_number_display(value, SHOWN_DIGITS);

    gtk_entry_set_placeholder_text(entry, text.text);
    gtk_editable_set_text(GTK_EDITABLE(entry), is_chosen ? text.text : "");
}

static void show_range(RangeEditor *editor)
{
    const BreitScene *scene = breit_follower_get_scene(editor->popover);
    const char *path = breit_follower_get_subject(editor->popover);
    const BreitKey *key = breit_key_for_path(path, NULL);
    gboolean is_chosen = breit_scene_has_slider_range(scene, path);
    BreitSlider slider = is_chosen ? breit_scene_get_slider_around(scene, path, NAN)
                                   : breit_scene_get_slider(scene, path);

    show_end(editor->from, key, slider.from, is_chosen);
    show_end(editor->to, key, slider.to, is_chosen);
    editor->is_edited = FALSE;
}

static void end_edited(RangeEditor *editor)
{
    editor->is_edited = TRUE;
}

/* Both ends count together, so that one may be typed beyond the other's old place. */
static void take_range(RangeEditor *editor)
{
    if (!editor->is_edited)
        return;

    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(editor->popover));
    g_autoptr(GError) error = NULL;
    if (breit_scene_set_slider_range(scene, breit_follower_get_subject(editor->popover),
                                     gtk_editable_get_text(GTK_EDITABLE(editor->from)),
                                     gtk_editable_get_text(GTK_EDITABLE(editor->to)), &error) &&
        breit_document_apply(breit_follower_get_document(editor->popover), scene, &error))
        show_range(editor);
    gtk_label_set_text(editor->complaint, error ? error->message : "");
    gtk_widget_set_visible(GTK_WIDGET(editor->complaint), error != NULL);
}

static GtkEntry *append_end(GtkBox *row, const char *name, RangeEditor *editor)
{
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "width-chars", 9, "max-width-chars", 9, "xalign", 1.0, NULL);

    breit_set_accessible_name(entry, name);
    g_signal_connect_swapped(entry, "changed", G_CALLBACK(end_edited), editor);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(take_range), editor);
    gtk_box_append(row, entry);
    return GTK_ENTRY(entry);
}

static void plot_against(GtkWidget *popover)
{
    g_autoptr(GtkWidget) alive = g_object_ref(popover);

    gtk_popover_popdown(GTK_POPOVER(alive));
    gtk_widget_activate_action(alive, "win.plot-against", "s", breit_follower_get_subject(alive));
}

GtkWidget *breit_slider_popover_new(BreitDocument *document, const char *path, GtkWidget *owner)
{
    GtkBox *content = breit_formula_view_new(
        breit_formula_of_setting(breit_document_get_scene(document), path), owner);
    GtkBox *row = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6));
    RangeEditor *editor = g_new0(RangeEditor, 1);

    editor->popover = g_object_new(GTK_TYPE_POPOVER, "child", content, "has-arrow", FALSE, "halign",
                                   GTK_ALIGN_START, NULL);
    g_object_set_data_full(G_OBJECT(editor->popover), "breit-range", editor, g_free);
    breit_follow(editor->popover, document, path, NULL);
    g_signal_connect_swapped(editor->popover, "closed", G_CALLBACK(take_range), editor);

    gtk_box_append(row, g_object_new(GTK_TYPE_LABEL, "label", _("Slider’s range"), "hexpand", TRUE,
                                     "xalign", 0.0, NULL));
    editor->from = append_end(row, _("Start of the slider"), editor);
    gtk_box_append(row, gtk_label_new("–"));
    editor->to = append_end(row, _("End of the slider"), editor);
    editor->complaint = breit_complaint_new();
    gtk_box_append(content, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL));
    gtk_box_append(content, GTK_WIDGET(row));
    gtk_box_append(content, GTK_WIDGET(editor->complaint));

    GtkWidget *plot = gtk_button_new_with_mnemonic(_("_Plot Against This"));
    g_signal_connect_swapped(plot, "clicked", G_CALLBACK(plot_against), editor->popover);
    gtk_box_append(content, plot);
    show_range(editor);
    return editor->popover;
}
