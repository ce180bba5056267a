/* The mouse, the touchpad and the touch screen. */
#include "app/canvas/canvas-private.h"

#include "app/primary-key.h"

#include <math.h>

#define ZOOM_PER_NOTCH 1.2
#define PIXELS_PER_NOTCH 25.0 /* of a touchpad */
#define DRAG_THRESHOLD 4.0
#define DOT_TOLERANCE 5.0

enum {
    SCROLL_PAUSE_MS = 400,
};

static gboolean is_on_dot(BreitCanvas *self, const BreitLayout *layout, BreitXy at)
{
    BreitXy dot;
    return self->figure->dot.key != NULL && breit_layout_dot_position(layout, &dot) &&
           hypot(at.x - dot.x, at.y - dot.y) <= fmax(12, 0.8 * breit_layout_get_type_size(layout));
}

static gboolean is_on_tools(BreitCanvas *self, BreitXy at)
{
    GtkWidget *picked = gtk_widget_pick(GTK_WIDGET(self), at.x, at.y, GTK_PICK_DEFAULT);
    return picked != NULL && picked != GTK_WIDGET(self);
}

/* Beside an axis, or with Shift or Control, only one of them moves. */
static BreitCanvasAxes axes_meant(const BreitLayout *layout, BreitXy at,
                                  GtkEventController *controller)
{
    GdkModifierType state = gtk_event_controller_get_current_event_state(controller);
    BreitRect frame = breit_layout_get_frame(layout);
    if (at.y > breit_rect_bottom(frame) || (state & GDK_SHIFT_MASK))
        return BREIT_CANVAS_X;
    if (at.x < frame.x || (state & BREIT_PRIMARY_MASK))
        return BREIT_CANVAS_Y;
    return BREIT_CANVAS_BOTH;
}

static void set_cursor(BreitCanvas *self, const char *name)
{
    GdkCursor *cursor = gtk_widget_get_cursor(GTK_WIDGET(self));
    if (g_strcmp0(name, cursor != NULL ? gdk_cursor_get_name(cursor) : NULL) != 0)
        gtk_widget_set_cursor_from_name(GTK_WIDGET(self), name);
}

static const char *cursor_for(const BreitPart *part)
{
    if (part->kind != BREIT_PART_ANNOTATION && part->kind != BREIT_PART_LEGEND)
        return part->kind != BREIT_PART_NONE ? "pointer" : NULL;
    return isnan(part->from.x) == isnan(part->from.y) ? "move"
           : isnan(part->from.y)                      ? "ew-resize"
                                                      : "ns-resize";
}

/* A band may cover much of the plot, whose values must stay readable. */
static gboolean is_within_band(const BreitPart *part)
{
    return part->kind == BREIT_PART_ANNOTATION && isnan(part->from.x) != isnan(part->from.y) &&
           part->rect.width * part->rect.height > 0;
}

static void follow_pointer(BreitCanvas *self)
{
    const BreitLayout *layout = breit_canvas_get_plot_layout(self);
    BreitXy at = self->pointer;
    BreitPart part = {0};
    const char *on_dot = layout != NULL && self->figure->dot.y_key != NULL ? "move" : "ew-resize";
    const char *cursor = NULL;
    gboolean reads = FALSE;
    if (self->gesture != BREIT_CANVAS_IDLE && self->scroll_source == 0) {
        cursor = self->gesture == BREIT_CANVAS_MOVING_DOT ? on_dot : "grabbing";
    } else if (layout != NULL && is_on_dot(self, layout, at)) {
        cursor = on_dot;
    } else if (!isnan(at.x) && !is_on_tools(self, at)) {
        part = breit_canvas_part_at(self, at);
        cursor = cursor_for(&part);
        reads = layout != NULL &&
                breit_rect_holds_point(breit_layout_get_frame(layout), at.x, at.y) &&
                (cursor == NULL || is_within_band(&part));
    }
    set_cursor(self, cursor == NULL && reads ? "crosshair" : cursor);
    breit_canvas_set_hovered(self, &part);
    breit_canvas_set_crosshair(self, reads ? at.x : NAN, at.y);
}

static void moved(BreitCanvas *self, double x, double y)
{
    /* GTK repeats the last motion after a layout, which must not take back a key's crosshair. */
    if (x == self->pointer.x && y == self->pointer.y)
        return;
    self->pointer = (BreitXy){x, y};
    follow_pointer(self);
}

static void left(BreitCanvas *self)
{
    moved(self, NAN, NAN);
}

static void drag_began(BreitCanvas *self, double x, double y, GtkGesture *drag)
{
    self->pressed = (BreitXy){x, y};
    breit_canvas_set_gesture(self, BREIT_CANVAS_IDLE);
    const BreitLayout *layout = breit_canvas_get_plot_layout(self);
    self->pressed_for = is_on_tools(self, self->pressed) ? BREIT_CANVAS_IDLE
                        : layout != NULL && is_on_dot(self, layout, self->pressed)
                            ? BREIT_CANVAS_MOVING_DOT
                        : breit_canvas_grip(self, self->pressed) ? BREIT_CANVAS_MOVING_PART
                        : layout != NULL                         ? BREIT_CANVAS_NAVIGATING
                                                                 : BREIT_CANVAS_IDLE;
    if (self->pressed_for == BREIT_CANVAS_IDLE)
        gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_DENIED);
    if (self->pressed_for != BREIT_CANVAS_NAVIGATING)
        return;
    self->grabbed = breit_canvas_get_axes(layout);
    self->grabbed_axes = axes_meant(layout, self->pressed, GTK_EVENT_CONTROLLER(drag));
}

static void dragged(BreitCanvas *self, double dx, double dy, GtkGesture *drag)
{
    if (self->gesture == BREIT_CANVAS_IDLE && hypot(dx, dy) < DRAG_THRESHOLD)
        return;
    gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_CLAIMED);
    breit_canvas_set_gesture(self, self->pressed_for);
    if (self->gesture == BREIT_CANVAS_MOVING_PART)
        breit_canvas_drag_part(self, (BreitXy){dx, dy});
    else if (self->gesture == BREIT_CANVAS_MOVING_DOT)
        breit_canvas_move_dot(self, (BreitXy){self->pressed.x + dx, self->pressed.y + dy},
                              BREIT_CANVAS_BOTH, DOT_TOLERANCE);
    else
        breit_canvas_transform(self, self->grabbed, self->grabbed_axes, self->pressed, 1,
                               (BreitXy){dx, dy});
    follow_pointer(self);
}

static void end_gesture(BreitCanvas *self)
{
    breit_canvas_set_gesture(self, BREIT_CANVAS_IDLE);
    follow_pointer(self);
}

static void pressed(BreitCanvas *self, int count G_GNUC_UNUSED, double x, double y,
                    GtkGesture *click)
{
    BreitXy at = {x, y};
    GdkEvent *event = gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(click));
    if (is_on_tools(self, at))
        return;
    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (event != NULL && gdk_event_triggers_context_menu(event)) {
        gtk_gesture_set_state(click, GTK_EVENT_SEQUENCE_CLAIMED);
        breit_canvas_open_menu(self, &at);
    }
}

static void released(BreitCanvas *self, int count, double x, double y, GtkGestureSingle *click)
{
    BreitXy at = {x, y};
    if (gtk_gesture_single_get_current_button(click) > GDK_BUTTON_PRIMARY || is_on_tools(self, at))
        return;
    BreitPart part = breit_canvas_part_at(self, at);
    if (part.kind == BREIT_PART_KEY)
        breit_canvas_toggle_series(self, part.id);
    else if (part.kind != BREIT_PART_NONE)
        breit_canvas_edit(self, &part);
    else if (count == 2)
        g_signal_emit_by_name(self, "enlarge");
}

static gboolean scroll_paused(gpointer data)
{
    BreitCanvas *self = data;
    self->scroll_source = 0;
    end_gesture(self);
    return G_SOURCE_REMOVE;
}

static gboolean scrolled(BreitCanvas *self, double dx G_GNUC_UNUSED, double dy,
                         GtkEventControllerScroll *scroll)
{
    const BreitLayout *layout = breit_canvas_get_plot_layout(self);
    gboolean dragging = self->gesture != BREIT_CANVAS_IDLE && self->scroll_source == 0;
    if (layout == NULL || isnan(self->pointer.x) || dy == 0 || dragging)
        return GDK_EVENT_PROPAGATE;
    if (gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_SURFACE)
        dy /= PIXELS_PER_NOTCH;
    BreitAxes axes = breit_canvas_get_axes(layout);
    BreitCanvasAxes which = axes_meant(layout, self->pointer, GTK_EVENT_CONTROLLER(scroll));
    breit_canvas_set_gesture(self, BREIT_CANVAS_NAVIGATING);
    self->scroll_source = g_timeout_add(SCROLL_PAUSE_MS, scroll_paused, self);
    breit_canvas_transform(self, axes, which, self->pointer, pow(ZOOM_PER_NOTCH, -CLAMP(dy, -5, 5)),
                           (BreitXy){0});
    return GDK_EVENT_STOP;
}

static void pinch_began(BreitCanvas *self, GdkEventSequence *sequence G_GNUC_UNUSED,
                        GtkGesture *pinch)
{
    const BreitLayout *layout = breit_canvas_get_plot_layout(self);
    if (layout == NULL)
        return;
    self->grabbed = breit_canvas_get_axes(layout);
    gtk_gesture_get_bounding_box_center(pinch, &self->pressed.x, &self->pressed.y);
    gtk_gesture_set_state(pinch, GTK_EVENT_SEQUENCE_CLAIMED);
    breit_canvas_set_gesture(self, BREIT_CANVAS_NAVIGATING);
}

static void pinched(BreitCanvas *self, double scale)
{
    if (self->gesture == BREIT_CANVAS_NAVIGATING && scale > 0)
        breit_canvas_transform(self, self->grabbed, BREIT_CANVAS_BOTH, self->pressed, scale,
                               (BreitXy){0});
}

static void focus_left(BreitCanvas *self)
{
    if (isnan(self->pointer.x))
        breit_canvas_set_crosshair(self, NAN, NAN);
}

static gpointer add(BreitCanvas *self, gpointer controller)
{
    gtk_widget_add_controller(GTK_WIDGET(self), controller);
    return controller;
}

void breit_canvas_init_pointer(BreitCanvas *self)
{
    gpointer motion = add(self, gtk_event_controller_motion_new());
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(moved), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(moved), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(left), self);

    gpointer drag = add(self, gtk_gesture_drag_new());
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(drag_began), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(dragged), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(end_gesture), self);

    gpointer click = add(self, gtk_gesture_click_new());
    gtk_gesture_single_set_button(click, 0);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(pressed), self);
    g_signal_connect_swapped(click, "released", G_CALLBACK(released), self);

    gpointer scroll =
        add(self, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL));
    g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(scrolled), self);

    gpointer pinch = add(self, gtk_gesture_zoom_new());
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(pinch_began), self);
    g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(pinched), self);
    g_signal_connect_swapped(pinch, "end", G_CALLBACK(end_gesture), self);

    g_signal_connect_swapped(add(self, gtk_event_controller_focus_new()), "leave",
                             G_CALLBACK(focus_left), self);
}
