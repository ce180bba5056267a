/* From the figure to the screen: the layout for this moment, its picture, and the render node. */
#include "app/canvas/canvas-private.h"
#include "plot/paint/crosshair.h"

#include <adwaita.h>
#include <math.h>

#define FADED_OPACITY 0.35

static void forget_picture(BreitCanvas *self)
{
    g_clear_pointer(&self->picture, cairo_surface_destroy);
    g_clear_pointer(&self->node, gsk_render_node_unref);
}

void breit_canvas_repaint(gpointer canvas)
{
    forget_picture(canvas);
    gtk_widget_queue_draw(canvas);
}

void breit_canvas_invalidate(BreitCanvas *self)
{
    self->layout_is_old = TRUE;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void breit_canvas_forget_layout(BreitCanvas *self)
{
    g_clear_pointer(&self->layout, breit_layout_free);
    self->sweeping = self->has_anchor = FALSE;
    breit_afterimage_clear(&self->afterimage);
    forget_picture(self);
    breit_canvas_invalidate(self);
}

const BreitLayout *breit_canvas_get_plot_layout(BreitCanvas *self)
{
    return self->figure != NULL && breit_figure_has_axes(self->figure)
               ? breit_canvas_get_layout(self)
               : NULL;
}

BreitAxes breit_canvas_get_axes(const BreitLayout *layout)
{
    return (BreitAxes){breit_layout_get_x(layout), breit_layout_get_y(layout)};
}

static BreitTheme theme_of(const BreitCanvas *self)
{
    if (!self->follow_theme)
        return self->style.theme;
    return adw_style_manager_get_dark(adw_style_manager_get_default()) ? BREIT_THEME_DARK
                                                                       : BREIT_THEME_LIGHT;
}

/* The type follows the window, so that plots of different sizes agree side by side. */
static BreitPlotStyle style_of(BreitCanvas *self, BreitXy size)
{
    BreitPlotStyle style = self->style;
    GtkWidget *root = GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(self)));
    style.theme = theme_of(self);
    style.omit_hidden &= !self->lists_hidden;
    if (style.type_size == 0 && root != NULL) {
        double width = gtk_widget_get_width(root);
        double height = gtk_widget_get_height(root);
        double part = size.x * size.y > 0.5 * width * height ? 0.65 : 0.5;
        style.type_size = breit_style_type_size(&(BreitPlotStyle){0}, part * width, part * height);
        style.type_size = fmin(style.type_size, fmin(size.x / 22, size.y / 15));
    }
    return style;
}

static gboolean may_animate(BreitCanvas *self)
{
    gboolean enabled = FALSE;
    g_object_get(gtk_widget_get_settings(GTK_WIDGET(self)), "gtk-enable-animations", &enabled,
                 NULL);
    return enabled && gtk_widget_get_mapped(GTK_WIDGET(self));
}

static gboolean tick(GtkWidget *widget, GdkFrameClock *clock G_GNUC_UNUSED,
                     gpointer data G_GNUC_UNUSED)
{
    BreitCanvas *self = BREIT_CANVAS(widget);
    if (self->transition.moving && self->layout != NULL) {
        breit_canvas_invalidate(self);
        return G_SOURCE_CONTINUE;
    }
    self->tick_id = 0;
    return G_SOURCE_REMOVE;
}

/* Returns where the axes are at this moment on their way to `target`. */
static BreitAxes head_for(BreitCanvas *self, BreitAxes target, gboolean jump)
{
    gint64 now = g_get_monotonic_time();
    if (jump || !may_animate(self))
        breit_transition_jump(&self->transition, target);
    else
        breit_transition_aim(&self->transition, target, now);
    BreitAxes axes = breit_transition_advance(&self->transition, now);
    if (self->transition.moving && self->tick_id == 0)
        self->tick_id = gtk_widget_add_tick_callback(GTK_WIDGET(self), tick, NULL, NULL);
    return axes;
}

void breit_canvas_hold_on(BreitCanvas *self, BreitAxes axes)
{
    g_return_if_fail(BREIT_IS_CANVAS(self));
    if (!self->holding || self->figure == NULL || !breit_figure_has_axes(self->figure))
        return;
    head_for(self, axes, breit_canvas_get_plot_layout(self) == NULL);
    self->sweeping = TRUE;
    breit_canvas_invalidate(self);
}

static BreitHold hold_of(const BreitCanvas *self)
{
    if (self->sweeping)
        return BREIT_HOLD_SWEEP;
    if (self->gesture == BREIT_CANVAS_MOVING_DOT)
        return BREIT_HOLD_X;
    return self->has_anchor ? BREIT_HOLD_STEADY : BREIT_HOLD_LOOSELY;
}

/* Between two drags a steady canvas goes back to its anchor, if the curves fit there again. */
static BreitAxes held_axes(BreitCanvas *self, gboolean in_gesture)
{
    BreitHold hold = hold_of(self);
    if (!in_gesture && breit_axes_equal(self->anchor, breit_axes_hold(self->anchor, self->figure,
                                                                      &self->viewport, hold)))
        return self->anchor;
    return breit_axes_hold(self->transition.to, self->figure, &self->viewport, hold);
}

BreitRange breit_canvas_get_steady_x(BreitCanvas *self)
{
    g_return_val_if_fail(BREIT_IS_CANVAS(self), (BreitRange){0});
    if (!self->has_anchor)
        return (BreitRange){0};
    BreitRange now = self->transition.to.x.range;
    BreitRange anchor = self->anchor.x.range;
    /* Far from the anchor, a curve over both would be coarse. */
    BreitRange both = {fmin(now.min, anchor.min), fmax(now.max, anchor.max)};
    return both.max - both.min < 3 * (now.max - now.min) ? both : now;
}

static BreitLayout *lay_out_on(BreitCanvas *self, BreitAxes axes, const BreitPlotStyle *style,
                               BreitXy size, const BreitLayout *previous)
{
    BreitViewport viewport = {breit_span_to_viewport(axes.x), breit_span_to_viewport(axes.y),
                              self->viewport.hidden};
    return breit_layout_new(self->figure, &viewport, style, size.x, size.y, previous);
}

/* At rest, the layout depends on the figure and the viewport alone, as an export's does,
 * unless the canvas is steady. */
static BreitLayout *next_layout(BreitCanvas *self, BreitXy size)
{
    BreitPlotStyle style = style_of(self, size);
    gboolean continues = self->layout != NULL && breit_figure_has_axes(self->figure) &&
                         breit_figure_has_axes(breit_layout_get_figure(self->layout)) &&
                         size.x == self->layout_size.x && size.y == self->layout_size.y;
    gboolean in_gesture = self->holding || self->gesture != BREIT_CANVAS_IDLE;
    if ((self->sweeping && breit_figure_has_axes(self->figure)) || (continues && in_gesture) ||
        (self->has_anchor && breit_figure_has_axes(self->figure)))
        return lay_out_on(self, head_for(self, held_axes(self, in_gesture), self->must_jump),
                          &style, size, continues ? self->layout : NULL);

    g_autoptr(BreitLayout) rest =
        breit_layout_new(self->figure, &self->viewport, &style, size.x, size.y, NULL);
    self->anchor = breit_canvas_get_axes(rest);
    self->has_anchor = self->steady && breit_figure_has_axes(self->figure);
    BreitAxes axes = head_for(self, self->anchor, self->must_jump || !continues);
    return self->transition.moving ? lay_out_on(self, axes, &style, size, rest)
                                   : g_steal_pointer(&rest);
}

const BreitLayout *breit_canvas_get_layout(BreitCanvas *self)
{
    g_return_val_if_fail(BREIT_IS_CANVAS(self), NULL);
    BreitXy size = {gtk_widget_get_width(GTK_WIDGET(self)),
                    gtk_widget_get_height(GTK_WIDGET(self))};
    if (self->figure == NULL || size.x < 1 || size.y < 1)
        return NULL;
    if (self->layout_is_old || size.x != self->layout_size.x || size.y != self->layout_size.y) {
        BreitLayout *layout = next_layout(self, size);
        g_clear_pointer(&self->layout, breit_layout_free);
        forget_picture(self);
        self->layout = layout;
        self->hovered.kind = BREIT_PART_NONE;
        self->layout_size = size;
        self->layout_is_old = self->must_jump = FALSE;
    }
    return self->layout;
}

static cairo_t *begin_image(const BreitCanvas *self, cairo_surface_t **image)
{
    int scale = self->picture_scale;
    *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, scale * (int)self->layout_size.x,
                                        scale * (int)self->layout_size.y);
    return cairo_create(*image);
}

static cairo_surface_t *draw_picture(const BreitCanvas *self)
{
    cairo_surface_t *image = NULL;
    cairo_t *cr = begin_image(self, &image);
    cairo_scale(cr, self->picture_scale, self->picture_scale);
    if (self->afterimage.figure != NULL && breit_figure_has_axes(self->figure))
        breit_layout_draw_over(self->layout, self->afterimage.figure, self->afterimage.opacity, cr);
    else
        breit_layout_draw(self->layout, cr);
    cairo_destroy(cr);
    return image;
}

static cairo_surface_t *draw_overlays(const BreitCanvas *self)
{
    cairo_surface_t *image = NULL;
    cairo_t *cr = begin_image(self, &image);
    cairo_set_source_surface(cr, self->picture, 0, 0);
    cairo_paint(cr);
    cairo_scale(cr, self->picture_scale, self->picture_scale);
    if (self->faded)
        breit_layout_draw_veil(self->layout, cr, 1 - FADED_OPACITY);
    else
        breit_crosshair_draw(self->layout, self->crosshair, cr);
    breit_layout_highlight_part(self->layout, &self->hovered, cr);
    cairo_destroy(cr);
    return image;
}

/* It shares the image's pixels. */
static GskRenderNode *new_texture_node(cairo_surface_t *image, const graphene_rect_t *bounds)
{
    int height = cairo_image_surface_get_height(image);
    gsize stride = (gsize)cairo_image_surface_get_stride(image);
    g_autoptr(GBytes) pixels = g_bytes_new_with_free_func(
        cairo_image_surface_get_data(image), stride * height, (GDestroyNotify)cairo_surface_destroy,
        cairo_surface_reference(image));
    g_autoptr(GdkTexture) texture = gdk_memory_texture_new(
        cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT, pixels, stride);
    return gsk_texture_node_new(texture, bounds);
}

/* Without GL, GTK 4.8 would convert each pixel of a texture to floats and back. */
static GskRenderNode *new_cairo_node(cairo_surface_t *image, const graphene_rect_t *bounds,
                                     int scale)
{
    GskRenderNode *node = gsk_cairo_node_new(bounds);
    cairo_t *cr = gsk_cairo_node_get_draw_context(node);
    cairo_scale(cr, 1.0 / scale, 1.0 / scale);
    cairo_set_source_surface(cr, image, 0, 0);
    cairo_paint(cr);
    cairo_destroy(cr);
    return node;
}

/* NULL if the image is too large to make. */
static GskRenderNode *new_node(BreitCanvas *self)
{
    gboolean bare =
        !self->faded && isnan(self->crosshair.x) && self->hovered.kind == BREIT_PART_NONE;
    cairo_surface_t *image = bare ? cairo_surface_reference(self->picture) : draw_overlays(self);
    graphene_rect_t bounds =
        GRAPHENE_RECT_INIT(0, 0, (float)self->layout_size.x, (float)self->layout_size.y);
    GskRenderer *renderer = gtk_native_get_renderer(gtk_widget_get_native(GTK_WIDGET(self)));
    GskRenderNode *node = NULL;
    cairo_surface_flush(image);
    if (cairo_surface_status(image) == CAIRO_STATUS_SUCCESS)
        node = GSK_IS_CAIRO_RENDERER(renderer) ? new_cairo_node(image, &bounds, self->picture_scale)
                                               : new_texture_node(image, &bounds);
    cairo_surface_destroy(image);
    return node;
}

void breit_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    BreitCanvas *self = BREIT_CANVAS(widget);
    if (breit_canvas_get_layout(self) == NULL)
        return;
    if (gtk_widget_get_scale_factor(widget) != self->picture_scale)
        forget_picture(self);
    self->picture_scale = gtk_widget_get_scale_factor(widget);
    if (self->picture == NULL)
        self->picture = draw_picture(self);
    if (self->node == NULL)
        self->node = new_node(self);
    if (self->node != NULL)
        gtk_snapshot_append_node(snapshot, self->node);
    gtk_widget_snapshot_child(widget, self->tools, snapshot);
}
