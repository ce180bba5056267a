#include "app/figure/label-row.h"

#include "app/controls/follow.h"
#include "app/widgets.h"
#include "figures/labels.h"
#include "plot/text/markup.h"

#include <glib/gi18n.h>

void breit_editor_close(GtkWidget *control)
{
    GtkWidget *canvas = gtk_widget_get_ancestor(control, BREIT_TYPE_CANVAS);
    if (canvas)
        breit_canvas_close_editor(BREIT_CANVAS(canvas));
}

static void take_focus(GtkWidget *control)
{
    gtk_widget_grab_focus(control);
}

void breit_editor_focus_first(GtkWidget *control)
{
    g_signal_connect_after(control, "map", G_CALLBACK(take_focus), NULL);
}

GtkBox *breit_editor_section_new(const char *name, GtkWidget *control)
{
    GtkBox *section = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 3));
    gtk_box_append(section,
                   g_object_new(GTK_TYPE_LABEL, "label", name, "xalign", 0.0, "css-classes",
                                (const char *[]){"caption-heading", NULL}, NULL));
    gtk_box_append(section, control);
    breit_set_accessible_name(control, name);
    return section;
}

gboolean breit_label_hint_show(GtkLabel *hint, const char *text)
{
    g_autofree char *markup = breit_label_from_user(text);
    g_autofree char *unknown = breit_markup_find_unknown(markup);
    g_autofree char *sentence =
        unknown ? g_strdup_printf(_("%s is not known, and shows as typed."), unknown)
                : g_strdup_printf(_("LaTeX goes between dollar signs: %s"), "$\\Gamma_\\phi/M$");
    gtk_label_set_text(hint, sentence);
    gtk_widget_set_css_classes(
        GTK_WIDGET(hint), (const char *[]){"caption", unknown ? "warning" : "dim-label", NULL});
    return unknown != NULL;
}

static const char *fallback_of(gpointer entry)
{
    return g_object_get_data(entry, "breit-fallback");
}

/* A figure that shows the user's text does not tell the plot's own. */
static gboolean knows_own_text(gpointer entry)
{
    return g_object_get_data(entry, "breit-knows-own") != NULL;
}

static void refresh(GtkWidget *entry, const BreitScene *scene)
{
    const char *given = breit_scene_get_string(scene, breit_follower_get_subject(entry));
    const char *text = given ? given : fallback_of(entry);
    gboolean resets = given && *fallback_of(entry);

    if (!g_object_get_data(G_OBJECT(entry), "breit-typing"))
        gtk_editable_set_text(GTK_EDITABLE(entry), text);
    g_object_set(entry, "secondary-icon-name", resets ? "edit-undo-symbolic" : NULL, NULL);
    if (resets)
        g_object_set(entry, "secondary-icon-tooltip-text", _("Restore the Plot’s Own"), NULL);
    breit_label_hint_show(GTK_LABEL(gtk_widget_get_next_sibling(entry)), text);
}

static void text_changed(GtkWidget *entry)
{
    if (breit_follower_is_refreshing(entry))
        return;
    const char *text = gtk_editable_get_text(GTK_EDITABLE(entry));
    BreitDocument *document = breit_follower_get_document(entry);

    breit_document_sustain_gesture(document, entry);
    g_object_set_data(G_OBJECT(entry), "breit-typing", entry);
    breit_document_set_text(
        document, breit_follower_get_subject(entry),
        knows_own_text(entry) && g_str_equal(text, fallback_of(entry)) ? NULL : text, NULL);
    g_object_set_data(G_OBJECT(entry), "breit-typing", NULL);
}

static void restore(GtkWidget *entry)
{
    breit_document_set_text(breit_follower_get_document(entry), breit_follower_get_subject(entry),
                            NULL, NULL);
    if (!knows_own_text(entry))
        breit_editor_close(entry);
}

GtkWidget *breit_label_row_new(BreitDocument *document, const BreitLabelRow *row)
{
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "width-chars", 28, "enable-undo", FALSE,
                                    "placeholder-text", row->placeholder, NULL);
    GtkBox *section = breit_editor_section_new(row->name, entry);

    gtk_box_append(section, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                         PANGO_ELLIPSIZE_MIDDLE, "max-width-chars", 52, NULL));
    g_object_set_data_full(G_OBJECT(entry), "breit-fallback",
                           g_strdup(row->fallback ? row->fallback : ""), g_free);
    if (!row->fallback || !breit_scene_is_set(breit_document_get_scene(document), row->path))
        g_object_set_data(G_OBJECT(entry), "breit-knows-own", entry);
    breit_follow(entry, document, row->path, refresh);
    g_signal_connect(entry, "changed", G_CALLBACK(text_changed), NULL);
    g_signal_connect(entry, "icon-release", G_CALLBACK(restore), NULL);
    g_signal_connect(entry, "activate", G_CALLBACK(breit_editor_close), NULL);
    if (row->focused)
        breit_editor_focus_first(entry);
    return GTK_WIDGET(section);
}
