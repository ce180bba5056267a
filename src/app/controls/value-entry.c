#include "app/controls/value-entry.h"

#include "app/controls/follow.h"
#include "app/widgets.h"
#include "scene/formula.h"
#include "scene/setting.h"

#include <glib/gi18n.h>

#define MAX_WIDTH_CHARACTERS 14

typedef struct {
    GtkLabel *complaint;
    char *shown; /* the scene's value; other text in the entry is the user's, not yet applied */
    gboolean applying_prose;
} Binding;

static Binding *binding_of(GtkEntry *entry)
{
    return g_object_get_data(G_OBJECT(entry), "breit-binding");
}

static void binding_free(gpointer data)
{
    Binding *binding = data;
    g_object_unref(binding->complaint);
    g_free(binding->shown);
    g_free(binding);
}

GtkLabel *breit_complaint_new(void)
{
    return g_object_new(GTK_TYPE_LABEL, "visible", FALSE, "wrap", TRUE, "wrap-mode",
                        PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, "xalign", 0.0,
                        "accessible-role", GTK_ACCESSIBLE_ROLE_ALERT, "css-classes",
                        (const char *[]){"caption", "error", NULL}, NULL);
}

/* Underlines a formula's mistake, and puts the cursor on it. */
static void mark_mistake(GtkEntry *entry, const GError *error)
{
    g_autoptr(PangoAttrList) marks = pango_attr_list_new();
    const char *text = gtk_editable_get_text(GTK_EDITABLE(entry));
    guint start, end;

    if (breit_formula_error_place(error, &start, &end) && end <= strlen(text)) {
        PangoAttribute *attributes[] = {pango_attr_underline_new(PANGO_UNDERLINE_ERROR),
                                        pango_attr_weight_new(PANGO_WEIGHT_BOLD)};
        for (gsize i = 0; i < G_N_ELEMENTS(attributes); i++) {
            attributes[i]->start_index = start;
            attributes[i]->end_index = end;
            pango_attr_list_insert(marks, attributes[i]);
        }
        gtk_editable_set_position(GTK_EDITABLE(entry), (int)g_utf8_strlen(text, end));
    }
    gtk_entry_set_attributes(entry, marks);
}

void breit_complaint_show(GtkLabel *complaint, GtkEntry *entry, const GError *error)
{
    if (!error && !gtk_widget_get_visible(GTK_WIDGET(complaint)))
        return;
    gtk_widget_set_visible(GTK_WIDGET(complaint), error != NULL);
    mark_mistake(entry, error);

    /* The entry shows which line or channel is meant, so no scene need tell them apart. */
    g_autoptr(BreitScene) empty = breit_scene_new();
    g_autofree char *text = breit_scene_reword(empty, error ? error->message : "");
    gtk_label_set_text(complaint, text);
    if (error)
        gtk_widget_add_css_class(GTK_WIDGET(entry), "error");
    else
        gtk_widget_remove_css_class(GTK_WIDGET(entry), "error");
    gtk_accessible_update_state(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_STATE_INVALID,
                                error ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE,
                                -1);
}

static gboolean is_edited(GtkEntry *entry)
{
    return !g_str_equal(gtk_editable_get_text(GTK_EDITABLE(entry)), binding_of(entry)->shown);
}

static void revert(GtkEntry *entry)
{
    const Binding *binding = binding_of(entry);

    if (is_edited(entry))
        gtk_editable_set_text(GTK_EDITABLE(entry), binding->shown);
    breit_complaint_show(binding->complaint, entry, NULL);
}

static void fit_width(GtkEditable *entry, const char *text)
{
    int usual = gtk_editable_get_width_chars(entry);
    int needed = (int)MIN(g_utf8_strlen(text, -1) + 1, MAX_WIDTH_CHARACTERS);

    gtk_editable_set_max_width_chars(entry, MAX(usual, needed));
}

static void refresh(GtkWidget *widget, const BreitScene *scene)
{
    Binding *binding = binding_of(GTK_ENTRY(widget));
    g_autofree char *path = breit_setting_resolve(scene, breit_follower_get_subject(widget));
    g_autofree char *text = path ? breit_setting_get_text(scene, path) : g_strdup("");

    if (!path)
        breit_release_focus(widget);
    gtk_widget_set_sensitive(widget, path != NULL);
    if (g_str_equal(text, binding->shown))
        return;
    g_free(binding->shown);
    binding->shown = g_steal_pointer(&text);
    fit_width(GTK_EDITABLE(widget), binding->shown);
    if (!binding->applying_prose)
        revert(GTK_ENTRY(widget));
}

static gboolean apply_text(GtkEntry *entry)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(entry));
    g_autofree char *path = breit_setting_resolve(scene, breit_follower_get_subject(entry));
    const char *text = gtk_editable_get_text(GTK_EDITABLE(entry));
    g_autoptr(GError) error = NULL;

    if (path && breit_setting_set_text(scene, path, text, &error))
        breit_document_apply(breit_follower_get_document(entry), scene, &error);
    breit_complaint_show(binding_of(entry)->complaint, entry, error);
    return error == NULL;
}

static void commit(GtkEntry *entry)
{
    g_autoptr(GtkWidget) alive = g_object_ref(GTK_WIDGET(entry));

    if (!is_edited(entry) || apply_text(entry))
        revert(GTK_ENTRY(alive));
}

static void text_changed(GtkEntry *entry)
{
    Binding *binding = binding_of(entry);

    if (breit_follower_is_refreshing(entry) || !is_edited(entry))
        return;
    breit_document_sustain_gesture(breit_follower_get_document(entry), entry);
    binding->applying_prose = TRUE;
    apply_text(entry);
    binding->applying_prose = FALSE;
}

static gboolean escape_pressed(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED,
                               gpointer data G_GNUC_UNUSED)
{
    gboolean edited = is_edited(GTK_ENTRY(widget));
    revert(GTK_ENTRY(widget));
    return edited;
}

static gboolean activate_if_shown(gpointer entry)
{
    if (gtk_widget_get_mapped(entry))
        g_signal_emit_by_name(entry, "activate");
    return G_SOURCE_REMOVE;
}

/* Not at once: a change may destroy the very widgets that GTK is moving the focus between. */
static void focus_left(GtkWidget *entry)
{
    if (gtk_widget_get_mapped(entry))
        g_idle_add_full(G_PRIORITY_HIGH, activate_if_shown, g_object_ref(entry), g_object_unref);
}

void breit_entry_activate_on_leave(GtkEntry *entry)
{
    GtkEventController *focus = gtk_event_controller_focus_new();

    g_signal_connect_swapped(focus, "leave", G_CALLBACK(focus_left), entry);
    gtk_widget_add_controller(GTK_WIDGET(entry), focus);
}

void breit_entry_bind(GtkEntry *entry, GtkLabel *complaint, BreitDocument *document,
                      const char *pattern)
{
    const BreitKey *key = breit_setting_key(pattern);
    Binding *binding = g_new(Binding, 1);

    *binding = (Binding){g_object_ref(complaint), g_strdup(""), FALSE};
    g_object_set_data_full(G_OBJECT(entry), "breit-binding", binding, binding_free);
    breit_follow(entry, document, pattern, refresh);
    gtk_editable_set_enable_undo(GTK_EDITABLE(entry), FALSE);
    if (key->fallback_note && (key->type == BREIT_KEY_ENERGY || key->type == BREIT_KEY_NUMBER))
        /* Translators: stands in an empty entry whose value Breit chooses. */
        gtk_entry_set_placeholder_text(entry, _("auto"));

    if (key->flags & BREIT_KEY_FORMULA)
        /* Translators: stands in the empty entry for a formula. */
        gtk_entry_set_placeholder_text(entry, _("such as 1/s, or ln(s/m^2)/s"));

    g_signal_connect(entry, "activate", G_CALLBACK(commit), NULL);
    g_signal_connect_object(document, "interrupted", G_CALLBACK(revert), entry, G_CONNECT_SWAPPED);
    if (key->flags & BREIT_KEY_TRANSLATABLE)
        g_signal_connect(entry, "changed", G_CALLBACK(text_changed), NULL);

    breit_entry_activate_on_leave(entry);

    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                         gtk_callback_action_new(escape_pressed, NULL, NULL)));
    gtk_widget_add_controller(GTK_WIDGET(entry), keys);
}
