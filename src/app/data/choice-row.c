#include "app/data/choice-row.h"

#include <glib/gi18n.h>

enum {
    BUTTON_WIDTH = 60,
};

struct _BreitChoiceRow {
    AdwActionRow parent;
    GtkWidget *buttons;
    const char *stated, *answer;
};

G_DEFINE_FINAL_TYPE(BreitChoiceRow, breit_choice_row, ADW_TYPE_ACTION_ROW)

static const char *word_of(gpointer button)
{
    return g_object_get_data(button, "word");
}

static void show_source(BreitChoiceRow *self)
{
    const char *source = _("Differs from the file");
    if (!self->stated)
        source = self->answer ? _("Your choice") : _("Not in the file");
    else if (g_strcmp0(self->stated, self->answer) == 0)
        source = _("From the file");
    adw_action_row_set_subtitle(ADW_ACTION_ROW(self), source);
    (self->answer ? gtk_widget_remove_css_class : gtk_widget_add_css_class)(GTK_WIDGET(self),
                                                                            "accent");
}

static void button_toggled(GtkToggleButton *button, BreitChoiceRow *self)
{
    if (!gtk_toggle_button_get_active(button) || self->answer == word_of(button))
        return;
    self->answer = word_of(button);
    show_source(self);
    g_signal_emit_by_name(self, "answered");
}

static void add_button(BreitChoiceRow *self, const char *word, const char *label)
{
    GtkWidget *button = gtk_toggle_button_new_with_label(label);
    gtk_label_set_use_markup(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))), TRUE);
    gtk_toggle_button_set_group(GTK_TOGGLE_BUTTON(button),
                                GTK_TOGGLE_BUTTON(gtk_widget_get_first_child(self->buttons)));
    g_object_set_data(G_OBJECT(button), "word", (gpointer)word);
    g_signal_connect(button, "toggled", G_CALLBACK(button_toggled), self);
    gtk_widget_set_size_request(button, BUTTON_WIDTH, -1);
    gtk_box_append(GTK_BOX(self->buttons), button);
}

void breit_choice_row_ask(BreitChoiceRow *self, const char *const *choices, const char *stated)
{
    const char *own =
        !stated || g_strcmp0(stated, self->stated) == 0 ? breit_choice_row_get_key(self) : NULL;
    while (gtk_widget_get_first_child(self->buttons))
        gtk_box_remove(GTK_BOX(self->buttons), gtk_widget_get_first_child(self->buttons));
    for (const char *const *choice = choices; *choice; choice += 2)
        add_button(self, choice[0], choice[1]);
    if (stated && !g_strv_contains(choices, stated))
        add_button(self, stated, stated);

    self->stated = stated;
    self->answer = NULL;
    show_source(self);
    breit_choice_row_set_answer(self, own ? own : stated);
}

void breit_choice_row_forget(BreitChoiceRow *self)
{
    self->answer = NULL;
}

void breit_choice_row_set_answer(BreitChoiceRow *self, const char *word)
{
    for (GtkWidget *button = gtk_widget_get_first_child(self->buttons); button;
         button = gtk_widget_get_next_sibling(button)) {
        if (g_strcmp0(word_of(button), word) == 0) {
            self->answer = word_of(button);
            gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), TRUE);
            show_source(self);
        }
    }
}

const char *breit_choice_row_get_answer(BreitChoiceRow *self)
{
    return self->answer;
}

const char *breit_choice_row_get_key(BreitChoiceRow *self)
{
    return g_strcmp0(self->answer, self->stated) == 0 ? NULL : self->answer;
}

void breit_choice_row_set_squared(BreitChoiceRow *self, gboolean squared)
{
    for (GtkWidget *button = gtk_widget_get_first_child(self->buttons); button;
         button = gtk_widget_get_next_sibling(button)) {
        g_autofree char *label = g_strconcat(word_of(button), squared ? "²" : "", NULL);
        gtk_button_set_label(GTK_BUTTON(button), label);
    }
}

static void breit_choice_row_class_init(BreitChoiceRowClass *class)
{
    g_signal_new("answered", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void breit_choice_row_init(BreitChoiceRow *self)
{
    self->buttons = g_object_new(GTK_TYPE_BOX, "valign", GTK_ALIGN_CENTER, NULL);
    gtk_widget_add_css_class(self->buttons, "linked");
    adw_action_row_add_suffix(ADW_ACTION_ROW(self), self->buttons);
    adw_action_row_set_title_lines(ADW_ACTION_ROW(self), 1);
    adw_action_row_set_subtitle_lines(ADW_ACTION_ROW(self), 1);
    gtk_widget_set_focusable(GTK_WIDGET(self), FALSE);
}
