#include "app/problem-bar.h"

#include "app/data/trouble.h"
#include "app/notice.h"

#include <glib/gi18n.h>

#define MAX_WARNINGS_SHOWN 2

struct _BreitProblemBar {
    GtkBox parent;
    BreitPlotView *plots;
    GtkImage *icon;
    GtkLabel *message;
    GtkButton *fix_button;
    gboolean in_motion;
    gboolean about_data; /* the button mends a data file */
};

G_DEFINE_FINAL_TYPE(BreitProblemBar, breit_problem_bar, GTK_TYPE_BOX)

static char *summarize(const char *const *warnings)
{
    GString *text = g_string_new(NULL);

    for (int i = 0; i < MAX_WARNINGS_SHOWN && warnings[i]; i++)
        g_string_append_printf(text, i ? " %s" : "%s", warnings[i]);
    if (g_strv_length((GStrv)warnings) > MAX_WARNINGS_SHOWN)
        g_string_append(text, " …");
    return g_string_free(text, FALSE);
}

static void show_problem(BreitProblemBar *self)
{
    const BreitViewResult *result = breit_plot_view_get_result(self->plots);
    const char *const *warnings = breit_plot_view_get_warnings(self->plots);
    const char *problem = result ? result->problem : NULL;
    gboolean wanted = problem || warnings[0];

    /* The plots keep their size during a drag; they explain a missing curve themselves. */
    self->in_motion = breit_document_in_motion(breit_plot_view_get_document(self->plots));
    if (!self->in_motion)
        gtk_widget_set_visible(GTK_WIDGET(self), wanted);
    gtk_widget_set_opacity(GTK_WIDGET(self), wanted);
    if (!wanted || !gtk_widget_get_visible(GTK_WIDGET(self)))
        return;

    const char *button = problem && result->fix ? result->fix->label : NULL;
    g_autofree char *trouble = breit_data_trouble_describe(
        breit_document_get_scene(breit_plot_view_get_document(self->plots)), &button);
    self->about_data = trouble != NULL;
    problem = trouble ? trouble : problem;

    g_autofree char *summary = summarize(warnings);
    g_autofree char *all = g_strjoinv("\n", (GStrv)warnings);
    gtk_label_set_text(self->message, problem ? problem : summary);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->message), problem ? problem : all);
    gtk_image_set_from_icon_name(self->icon, problem ? "dialog-warning-symbolic"
                                                     : "dialog-information-symbolic");
    if (problem)
        gtk_widget_add_css_class(GTK_WIDGET(self), "refusal");
    else
        gtk_widget_remove_css_class(GTK_WIDGET(self), "refusal");
    gtk_widget_set_visible(GTK_WIDGET(self->fix_button), button != NULL);
    if (button)
        gtk_button_set_label(self->fix_button, button);
}

static void follow_motion(BreitProblemBar *self, BreitDocument *document)
{
    if (self->plots && self->in_motion && !breit_document_in_motion(document))
        show_problem(self);
}

static void apply_fix(BreitProblemBar *self)
{
    const BreitFix *fix = breit_plot_view_get_result(self->plots)->fix;
    BreitDocument *document = breit_plot_view_get_document(self->plots);
    g_autoptr(GError) error = NULL;

    if (self->about_data)
        breit_data_trouble_mend(GTK_WIDGET(self), document);
    else if (fix && !breit_document_set_text(document, fix->path, fix->value, &error))
        breit_alert(GTK_WIDGET(self), _("Cannot Change the Setting"), error->message);
}

static void breit_problem_bar_dispose(GObject *object)
{
    g_clear_object(&BREIT_PROBLEM_BAR(object)->plots);
    G_OBJECT_CLASS(breit_problem_bar_parent_class)->dispose(object);
}

static void breit_problem_bar_class_init(BreitProblemBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = breit_problem_bar_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/breit/Breit/problem-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitProblemBar, icon);
    gtk_widget_class_bind_template_child(widget_class, BreitProblemBar, message);
    gtk_widget_class_bind_template_child(widget_class, BreitProblemBar, fix_button);
    gtk_widget_class_bind_template_callback(widget_class, apply_fix);
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_ALERT);
}

static void breit_problem_bar_init(BreitProblemBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *breit_problem_bar_new(BreitPlotView *plots)
{
    BreitProblemBar *self = g_object_new(BREIT_TYPE_PROBLEM_BAR, NULL);

    self->plots = g_object_ref(plots);
    g_signal_connect_object(plots, "computed", G_CALLBACK(show_problem), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(breit_plot_view_get_document(plots), "status",
                            G_CALLBACK(follow_motion), self, G_CONNECT_SWAPPED);
    show_problem(self);
    return GTK_WIDGET(self);
}
