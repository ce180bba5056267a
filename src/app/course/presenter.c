#include "app/course/presenter.h"

#include "app/course/slider-strip.h"
#include "app/lesson.h"
#include "app/problem-bar.h"
#include "app/readout-bar.h"
#include "scene/key-names.h"

#include <glib/gi18n.h>

/* Sizes follow the height of a 16:9 slide that fits the window. */
#define SLIDE_PER_PLOT_TYPE 32.0

struct _BreitPresenter {
    GtkBox parent;
    GtkLabel *title, *caption, *counter, *suggestion;
    GtkWidget *suggestion_row, *previous, *next;
    GtkBox *stage;
    GtkScrolledWindow *chooser_scroller;
    BreitDocument *document;
    BreitPlotView *plots;
    BreitSliderStrip *sliders;
};

G_DEFINE_FINAL_TYPE(BreitPresenter, breit_presenter, GTK_TYPE_BOX)

/* The classes of course.css, each from a slide height on. */
static const struct {
    int from_height;
    const char *css_class;
} sizes[] = {{0, "small"}, {700, "medium"}, {1000, "large"}, {1400, "huge"}, {2000, "giant"}};

static void show_text(GtkLabel *label, GtkWidget *row, const char *text)
{
    gtk_widget_set_visible(row, breit_show_prose(label, text));
}

static void follow_scene(BreitPresenter *self)
{
    const BreitScene *scene = breit_document_get_scene(self->document);
    g_autofree char *name = breit_document_get_name(self->document);

    show_text(self->title, GTK_WIDGET(self->title), name);
    show_text(self->caption, GTK_WIDGET(self->caption),
              breit_scene_get_string(scene, KEY_SCENE_CAPTION));
    show_text(self->suggestion, self->suggestion_row, breit_scene_get_string(scene, KEY_SCENE_TRY));
}

static void fit_to_surface(BreitPresenter *self)
{
    GdkSurface *surface = gtk_native_get_surface(gtk_widget_get_native(GTK_WIDGET(self)));
    int width = gdk_surface_get_width(surface);
    int height = MIN(gdk_surface_get_height(surface), width * 9 / 16);
    gsize size = 0;

    while (size + 1 < G_N_ELEMENTS(sizes) && sizes[size + 1].from_height <= height)
        size++;
    gtk_widget_set_css_classes(GTK_WIDGET(self),
                               (const char *[]){"presenter", "view", sizes[size].css_class, NULL});
    gtk_scrolled_window_set_max_content_height(self->chooser_scroller, height * 3 / 4);

    BreitPlotStyle style = {.type_size = height / SLIDE_PER_PLOT_TYPE,
                            .line_weight = 1.25,
                            .hide_parameters = TRUE,
                            .omit_hidden = TRUE};
    breit_plot_view_set_style(self->plots, &style, FALSE);
}

static gboolean fit_on_tick(GtkWidget *widget, GdkFrameClock *clock G_GNUC_UNUSED,
                            gpointer data G_GNUC_UNUSED)
{
    fit_to_surface(BREIT_PRESENTER(widget));
    return G_SOURCE_REMOVE;
}

/* A surface is resized in the middle of a layout, which is too late to change the style. */
static void fit_soon(GtkWidget *widget)
{
    gtk_widget_add_tick_callback(widget, fit_on_tick, NULL, NULL);
}

static void fill_chooser(BreitPresenter *self)
{
    gtk_scrolled_window_set_child(self->chooser_scroller,
                                  breit_slider_strip_new_chooser(self->sliders));
}

static void breit_presenter_realize(GtkWidget *widget)
{
    GdkSurface *surface = gtk_native_get_surface(gtk_widget_get_native(widget));

    GTK_WIDGET_CLASS(breit_presenter_parent_class)->realize(widget);
    g_signal_connect_swapped(surface, "notify::width", G_CALLBACK(fit_soon), widget);
    g_signal_connect_swapped(surface, "notify::height", G_CALLBACK(fit_soon), widget);
    fit_to_surface(BREIT_PRESENTER(widget));
}

static void breit_presenter_unrealize(GtkWidget *widget)
{
    g_signal_handlers_disconnect_by_data(gtk_native_get_surface(gtk_widget_get_native(widget)),
                                         widget);
    GTK_WIDGET_CLASS(breit_presenter_parent_class)->unrealize(widget);
}

static void breit_presenter_dispose(GObject *object)
{
    g_clear_object(&BREIT_PRESENTER(object)->document);
    G_OBJECT_CLASS(breit_presenter_parent_class)->dispose(object);
}

static void breit_presenter_class_init(BreitPresenterClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = breit_presenter_dispose;
    widget_class->realize = breit_presenter_realize;
    widget_class->unrealize = breit_presenter_unrealize;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/breit/Breit/presenter.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitPresenter, title);
    gtk_widget_class_bind_template_child(widget_class, BreitPresenter, caption);
    gtk_widget_class_bind_template_child(widget_class, BreitPresenter, counter);
    gtk_widget_class_bind_template_child(widget_class, BreitPresenter, previous);
    gtk_widget_class_bind_template_child(widget_class, BreitPresenter, next);
    gtk_widget_class_bind_template_child(widget_class, BreitPresenter, suggestion);
    gtk_widget_class_bind_template_child(widget_class, BreitPresenter, suggestion_row);
    gtk_widget_class_bind_template_child(widget_class, BreitPresenter, stage);
    gtk_widget_class_bind_template_child(widget_class, BreitPresenter, chooser_scroller);
    gtk_widget_class_bind_template_callback(widget_class, fill_chooser);
}

static void breit_presenter_init(BreitPresenter *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *breit_presenter_new(BreitDocument *document)
{
    BreitPresenter *self = g_object_new(BREIT_TYPE_PRESENTER, NULL);

    self->document = g_object_ref(document);
    self->plots = BREIT_PLOT_VIEW(breit_plot_view_new(document));
    self->sliders = BREIT_SLIDER_STRIP(breit_slider_strip_new(document));
    breit_plot_view_make_slide(self->plots);
    gtk_box_append(self->stage, GTK_WIDGET(self->plots));
    gtk_box_append(self->stage, breit_problem_bar_new(self->plots));
    gtk_box_append(self->stage, breit_readout_bar_new(self->plots));
    gtk_box_append(self->stage, GTK_WIDGET(self->sliders));
    g_signal_connect_object(document, "changed", G_CALLBACK(follow_scene), self, G_CONNECT_SWAPPED);
    follow_scene(self);
    return GTK_WIDGET(self);
}

void breit_presenter_set_position(BreitPresenter *self, guint position, guint count)
{
    g_autofree char *text = g_strdup_printf("%u / %u", position + 1, count);
    g_autofree char *spoken = g_strdup_printf(_("Scene %u of %u"), position + 1, count);

    gtk_label_set_text(self->counter, text);
    gtk_widget_set_visible(GTK_WIDGET(self->counter), count > 1);
    gtk_widget_set_visible(self->previous, count > 1);
    gtk_widget_set_visible(self->next, count > 1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->counter), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   spoken, -1);
}

BreitPlotView *breit_presenter_get_plot_view(BreitPresenter *self)
{
    return self->plots;
}
