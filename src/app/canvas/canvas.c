#include "app/canvas/canvas-private.h"

#include <adwaita.h>
#include <glib/gi18n.h>
#include <math.h>

enum {
    FADE_AFTER_MS = 300,
};

G_DEFINE_FINAL_TYPE(BreitCanvas, breit_canvas, GTK_TYPE_WIDGET)

GtkWidget *breit_canvas_new(void)
{
    return g_object_new(BREIT_TYPE_CANVAS, NULL);
}

/* A figure that was on its way while the user zoomed has an older viewport than the canvas. */
static void adopt_viewport(BreitCanvas *self)
{
    if (self->figure == NULL || self->stale || self->gesture == BREIT_CANVAS_NAVIGATING ||
        breit_viewport_equal(&self->viewport, &self->figure->viewport))
        return;
    breit_viewport_assign(&self->viewport, &self->figure->viewport);
    self->has_anchor = FALSE;
    breit_canvas_invalidate(self);
}

static void set_faded(BreitCanvas *self, gboolean faded)
{
    if (self->faded == faded)
        return;
    self->faded = faded;
    gtk_accessible_update_state(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_STATE_BUSY, faded, -1);
    g_clear_pointer(&self->node, gsk_render_node_unref);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static gboolean fade(gpointer data)
{
    BreitCanvas *self = data;
    self->fade_source = 0;
    set_faded(self, TRUE);
    return G_SOURCE_REMOVE;
}

static void restart_fade_timer(BreitCanvas *self)
{
    g_clear_handle_id(&self->fade_source, g_source_remove);
    if (self->stale)
        self->fade_source = g_timeout_add(FADE_AFTER_MS, fade, self);
}

void breit_canvas_set_stale(BreitCanvas *self, gboolean stale)
{
    g_return_if_fail(BREIT_IS_CANVAS(self));
    if (self->stale == stale)
        return;
    self->stale = stale;
    restart_fade_timer(self);
    if (!stale)
        set_faded(self, FALSE);
    adopt_viewport(self);
    breit_canvas_update_actions(self);
}

/* A zoom samples the curves anew, and an edit restyles them, but neither moves any. */
static void leave_afterimage(BreitCanvas *self, BreitFigure *old)
{
    if (old == self->figure || self->layout == NULL || self->editor != NULL ||
        self->gesture == BREIT_CANVAS_MOVING_PART || !breit_figure_has_axes(old) ||
        !breit_viewport_equal(&old->viewport, &self->figure->viewport))
        return;
    breit_afterimage_keep(&self->afterimage, old);
    if (!self->holding)
        breit_afterimage_release(&self->afterimage);
}

void breit_canvas_set_figure(BreitCanvas *self, BreitFigure *figure)
{
    g_return_if_fail(BREIT_IS_CANVAS(self));
    /* While figures come slowly it stays faded, and does not blink with each. */
    if (self->fade_source != 0)
        set_faded(self, FALSE);
    restart_fade_timer(self);

    g_autoptr(BreitFigure) old = self->figure;
    self->figure = figure != NULL ? breit_figure_ref(figure) : NULL;
    if (old == NULL && figure != NULL)
        breit_viewport_assign(&self->viewport, &figure->viewport);
    adopt_viewport(self);
    if (figure == NULL || old == NULL || old->abscissa != figure->abscissa ||
        g_strcmp0(old->x.label, figure->x.label) != 0 ||
        g_strcmp0(old->y.label, figure->y.label) != 0)
        breit_canvas_forget_layout(self);
    else
        leave_afterimage(self, old);
    self->lists_hidden &= figure != NULL;
    if (figure != old)
        breit_canvas_invalidate(self);
    breit_canvas_update_actions(self);
    breit_canvas_describe(self, FALSE);
}

BreitFigure *breit_canvas_get_figure(BreitCanvas *self)
{
    g_return_val_if_fail(BREIT_IS_CANVAS(self), NULL);
    return self->figure;
}

gboolean breit_canvas_is_faded(BreitCanvas *self)
{
    g_return_val_if_fail(BREIT_IS_CANVAS(self), FALSE);
    return self->faded;
}

void breit_canvas_set_holding(BreitCanvas *self, gboolean holding)
{
    g_return_if_fail(BREIT_IS_CANVAS(self));
    self->holding = holding;
    self->sweeping &= holding;
    (holding ? breit_afterimage_clear : breit_afterimage_release)(&self->afterimage);
    breit_canvas_invalidate(self);
}

void breit_canvas_set_steady(BreitCanvas *self, gboolean steady)
{
    g_return_if_fail(BREIT_IS_CANVAS(self));
    self->steady = steady;
    breit_canvas_forget_layout(self);
}

void breit_canvas_set_home(BreitCanvas *self, BreitRange x, BreitRange y)
{
    g_return_if_fail(BREIT_IS_CANVAS(self));
    self->home_x = x;
    self->home_y = y;
    breit_canvas_update_actions(self);
}

void breit_canvas_set_style(BreitCanvas *self, const BreitPlotStyle *style, gboolean follow_theme)
{
    g_return_if_fail(BREIT_IS_CANVAS(self));
    self->style = *style;
    self->follow_theme = follow_theme;
    breit_canvas_forget_layout(self);
}

void breit_canvas_set_enlarged(BreitCanvas *self, gboolean enlarged)
{
    g_return_if_fail(BREIT_IS_CANVAS(self));
    const char *name = enlarged ? _("Show All Plots") : _("Enlarge This Plot");
    self->enlarged = enlarged;
    (enlarged ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(self->enlarge_button,
                                                                        "always");
    gtk_button_set_icon_name(GTK_BUTTON(self->enlarge_button),
                             enlarged ? "view-restore-symbolic" : "view-fullscreen-symbolic");
    gtk_widget_set_tooltip_text(self->enlarge_button, name);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->enlarge_button),
                                   GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    breit_canvas_update_actions(self);
    breit_canvas_invalidate(self);
}

const BreitViewport *breit_canvas_get_viewport(BreitCanvas *self)
{
    g_return_val_if_fail(BREIT_IS_CANVAS(self), NULL);
    return &self->viewport;
}

static void breit_canvas_unmap(GtkWidget *widget)
{
    BreitCanvas *self = BREIT_CANVAS(widget);
    breit_canvas_set_gesture(self, BREIT_CANVAS_IDLE);
    self->crosshair.x = NAN;
    breit_canvas_close_editor(self);
    breit_canvas_forget_layout(self);
    GTK_WIDGET_CLASS(breit_canvas_parent_class)->unmap(widget);
}

static void breit_canvas_dispose(GObject *object)
{
    BreitCanvas *self = BREIT_CANVAS(object);
    g_clear_handle_id(&self->fade_source, g_source_remove);
    g_clear_handle_id(&self->scroll_source, g_source_remove);
    breit_afterimage_clear(&self->afterimage);
    g_clear_pointer(&self->menu, gtk_widget_unparent);
    breit_canvas_drop_editor(self);
    gtk_widget_dispose_template(GTK_WIDGET(self), BREIT_TYPE_CANVAS);
    G_OBJECT_CLASS(breit_canvas_parent_class)->dispose(object);
}

static void breit_canvas_finalize(GObject *object)
{
    BreitCanvas *self = BREIT_CANVAS(object);
    g_clear_object(&self->actions);
    g_clear_pointer(&self->node, gsk_render_node_unref);
    g_clear_pointer(&self->picture, cairo_surface_destroy);
    g_clear_pointer(&self->layout, breit_layout_free);
    g_clear_pointer(&self->figure, breit_figure_unref);
    breit_viewport_clear(&self->viewport);
    g_free(self->description);
    G_OBJECT_CLASS(breit_canvas_parent_class)->finalize(object);
}

static void add_signals(GType type)
{
    static const char *const plain[] = {"viewport-changed", "overlay", "gesture-begin",
                                        "gesture-end",      "enlarge", "copy",
                                        "export",           "explain"};
    for (size_t i = 0; i < G_N_ELEMENTS(plain); i++)
        g_signal_new(plain[i], type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("abscissa-changed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_INT);
    g_signal_new("dot-moved", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 G_TYPE_STRING, G_TYPE_STRING);
    g_signal_new("dot-placed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 4,
                 G_TYPE_STRING, G_TYPE_STRING, G_TYPE_STRING, G_TYPE_STRING);
    g_signal_new("edit", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 G_TYPE_POINTER, GTK_TYPE_BOX);
    g_signal_new("annotate", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 G_TYPE_STRING, G_TYPE_POINTER);
    g_signal_new("annotation-moved", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_POINTER);
    g_signal_new("legend-moved", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 G_TYPE_DOUBLE, G_TYPE_DOUBLE);
}

static void add_style_sheet(void)
{
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();
    gtk_css_provider_load_from_resource(provider, "/org/breit/Breit/canvas.css");
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static void breit_canvas_class_init(BreitCanvasClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = breit_canvas_dispose;
    G_OBJECT_CLASS(class)->finalize = breit_canvas_finalize;
    widget_class->snapshot = breit_canvas_snapshot;
    widget_class->unmap = breit_canvas_unmap;

    gtk_widget_class_set_css_name(widget_class, "canvas");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    gtk_widget_class_set_layout_manager_type(widget_class, GTK_TYPE_BIN_LAYOUT);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/breit/Breit/canvas.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitCanvas, tools);
    gtk_widget_class_bind_template_child(widget_class, BreitCanvas, reset_button);
    gtk_widget_class_bind_template_child(widget_class, BreitCanvas, lock_button);
    gtk_widget_class_bind_template_child(widget_class, BreitCanvas, enlarge_button);
    gtk_widget_class_bind_template_child(widget_class, BreitCanvas, menu_model);
    gtk_widget_class_bind_template_child(widget_class, BreitCanvas, curves_menu);
    gtk_widget_class_bind_template_child(widget_class, BreitCanvas, parts_menu);
    breit_canvas_class_init_keys(widget_class);
    add_signals(G_TYPE_FROM_CLASS(class));
    add_style_sheet();
}

static void breit_canvas_init(BreitCanvas *self)
{
    self->follow_theme = TRUE;
    self->afterimage = (BreitAfterimage){breit_canvas_repaint, .owner = self};
    self->crosshair = self->pointer = self->menu_at = (BreitXy){NAN, NAN};
    gtk_widget_init_template(GTK_WIDGET(self));
    breit_canvas_init_actions(self);
    breit_canvas_init_edit_actions(self);
    breit_canvas_init_pointer(self);
    breit_canvas_set_enlarged(self, FALSE);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(breit_canvas_invalidate), self, G_CONNECT_SWAPPED);
}
