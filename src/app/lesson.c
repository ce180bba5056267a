#include "app/lesson.h"

#include "app/controls/follow.h"
#include "app/controls/plot-menu.h"
#include "scene/key-names.h"

/* Pango is slow on a very long paragraph, and only its first lines are shown anyway. */
#define MAX_CHARACTERS 1000

struct _BreitLesson {
    GtkBox parent;
    GtkBox *heading;
    GtkLabel *title;
    GtkLabel *file;
    GtkWidget *edited;
    GtkLabel *caption;
    GtkWidget *try_row;
    GtkLabel *try_text;
};

G_DEFINE_FINAL_TYPE(BreitLesson, breit_lesson, GTK_TYPE_BOX)

gboolean breit_show_prose(GtkLabel *label, const char *text)
{
    if (!text)
        text = "";

    g_autofree char *part = g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), MAX_CHARACTERS));
    if (!g_str_equal(gtk_label_get_text(label), g_strdelimit(part, "\n", ' ')))
        gtk_label_set_text(label, part);
    return *text != '\0';
}

static gboolean show_cut_text(GtkLabel *label, int x G_GNUC_UNUSED, int y G_GNUC_UNUSED,
                              gboolean by_keyboard G_GNUC_UNUSED, GtkTooltip *tooltip)
{
    gtk_tooltip_set_text(tooltip, gtk_label_get_text(label));
    return pango_layout_is_ellipsized(gtk_label_get_layout(label));
}

static void refresh(GtkWidget *widget, const BreitScene *scene)
{
    BreitLesson *self = BREIT_LESSON(widget);

    gtk_widget_set_visible(
        GTK_WIDGET(self->caption),
        breit_show_prose(self->caption, breit_scene_get_string(scene, KEY_SCENE_CAPTION)));
    gtk_widget_set_visible(
        self->try_row,
        breit_show_prose(self->try_text, breit_scene_get_string(scene, KEY_SCENE_TRY)));
}

static void show_status(BreitLesson *self, BreitDocument *document)
{
    g_autofree char *name = breit_document_get_name(document);
    const char *path = breit_document_get_origin(document).path;
    g_autofree char *file = path ? g_filename_display_basename(path) : NULL;

    breit_show_prose(self->title, name);
    gtk_widget_set_visible(GTK_WIDGET(self->file),
                           breit_show_prose(self->file, file) && !g_str_equal(file, name));
    gtk_widget_set_visible(self->edited, breit_document_is_modified(document));
}

static void breit_lesson_class_init(BreitLessonClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class, "/org/breit/Breit/lesson.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitLesson, heading);
    gtk_widget_class_bind_template_child(widget_class, BreitLesson, title);
    gtk_widget_class_bind_template_child(widget_class, BreitLesson, file);
    gtk_widget_class_bind_template_child(widget_class, BreitLesson, edited);
    gtk_widget_class_bind_template_child(widget_class, BreitLesson, caption);
    gtk_widget_class_bind_template_child(widget_class, BreitLesson, try_row);
    gtk_widget_class_bind_template_child(widget_class, BreitLesson, try_text);
    gtk_widget_class_bind_template_callback(widget_class, show_cut_text);
}

static void breit_lesson_init(BreitLesson *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *breit_lesson_new(BreitDocument *document)
{
    BreitLesson *self = g_object_new(BREIT_TYPE_LESSON, NULL);

    gtk_box_append(self->heading, breit_plot_menu_new(document));
    breit_follow(self, document, NULL, refresh);
    g_signal_connect_object(document, "status", G_CALLBACK(show_status), self, G_CONNECT_SWAPPED);
    show_status(self, document);
    return GTK_WIDGET(self);
}
