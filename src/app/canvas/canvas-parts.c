/* Pointing at a part of the figure, dragging it, and the popover in which its owner edits it. */
#include "app/canvas/canvas-private.h"

#include <math.h>

/* In parts of the frame. */
#define PRECISION 0.002
#define NEW_SIZE 0.14

gboolean breit_canvas_is_editable(BreitCanvas *self)
{
    return g_signal_has_handler_pending(self, g_signal_lookup("edit", G_OBJECT_TYPE(self)), 0,
                                        TRUE);
}

BreitPart breit_canvas_part_at(BreitCanvas *self, BreitXy at)
{
    const BreitLayout *layout = breit_canvas_get_layout(self);
    BreitPart part = layout != NULL ? breit_layout_part_at(layout, at) : (BreitPart){0};
    if (breit_canvas_is_editable(self))
        return part;
    part.kind = part.kind == BREIT_PART_KEY || part.kind == BREIT_PART_CURVE ? BREIT_PART_KEY
                                                                             : BREIT_PART_NONE;
    return part;
}

void breit_canvas_set_hovered(BreitCanvas *self, const BreitPart *part)
{
    const BreitPart *old = &self->hovered;
    if (part->kind == old->kind && (part->kind == BREIT_PART_NONE ||
                                    (part->rect.x == old->rect.x && part->rect.y == old->rect.y)))
        return;
    self->hovered = *part;
    g_clear_pointer(&self->node, gsk_render_node_unref);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void breit_canvas_close_editor(BreitCanvas *self)
{
    g_return_if_fail(BREIT_IS_CANVAS(self));
    if (self->editor != NULL)
        gtk_popover_popdown(GTK_POPOVER(self->editor));
}

void breit_canvas_drop_editor(BreitCanvas *self)
{
    g_clear_handle_id(&self->editor_source, g_source_remove);
    if (self->editor == NULL)
        return;
    g_signal_handlers_disconnect_by_data(self->editor, self);
    GtkRoot *root = gtk_widget_get_root(self->editor);
    GtkWidget *focus = root != NULL ? gtk_root_get_focus(root) : NULL;
    if (focus != NULL && gtk_widget_is_ancestor(focus, self->editor))
        gtk_widget_grab_focus(GTK_WIDGET(self));
    g_clear_pointer(&self->editor, gtk_widget_unparent);
}

static gboolean drop_editor_now(gpointer canvas)
{
    BREIT_CANVAS(canvas)->editor_source = 0;
    breit_canvas_drop_editor(canvas);
    return G_SOURCE_REMOVE;
}

/* Not at once: one of its own controls may have closed it. */
static void editor_closed(BreitCanvas *self)
{
    g_clear_handle_id(&self->editor_source, g_source_remove);
    self->editor_source = g_idle_add(drop_editor_now, self);
}

/* On the side where it hides the least of what it changes. */
static GtkPositionType side_for(BreitCanvas *self, const BreitPart *part)
{
    if (part->kind == BREIT_PART_Y_AXIS || part->kind == BREIT_PART_Z_AXIS)
        return part->kind == BREIT_PART_Y_AXIS ? GTK_POS_LEFT : GTK_POS_RIGHT;
    gboolean is_tall = part->rect.height > gtk_widget_get_height(GTK_WIDGET(self)) / 2.0;
    return is_tall ? GTK_POS_RIGHT : GTK_POS_BOTTOM;
}

void breit_canvas_edit(BreitCanvas *self, const BreitPart *part)
{
    g_return_if_fail(BREIT_IS_CANVAS(self));
    breit_canvas_drop_editor(self);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 10);
    self->editor =
        g_object_new(GTK_TYPE_POPOVER, "child", box, "position", side_for(self, part), NULL);
    gtk_widget_add_css_class(self->editor, "part-editor");
    gtk_widget_set_parent(self->editor, GTK_WIDGET(self));
    g_signal_emit_by_name(self, "edit", part, box);
    if (gtk_widget_get_first_child(box) == NULL) {
        breit_canvas_drop_editor(self);
        return;
    }
    /* An annotation's text may stand beyond its ends. */
    double room = part->kind == BREIT_PART_ANNOTATION && self->layout != NULL
                      ? 1.3 * breit_layout_get_type_size(self->layout)
                      : 0;
    BreitRect rect = breit_rect_grown(part->rect, 0, room);
    GdkRectangle anchor = {(int)rect.x, (int)rect.y, (int)rect.width + 1, (int)rect.height + 1};
    gtk_popover_set_pointing_to(GTK_POPOVER(self->editor), &anchor);
    g_signal_connect_swapped(self->editor, "closed", G_CALLBACK(editor_closed), self);
    gtk_popover_popup(GTK_POPOVER(self->editor));
}

static BreitXy to_data(const BreitLayout *layout, BreitXy at)
{
    BreitRect frame = breit_layout_get_frame(layout);
    return (BreitXy){breit_canvas_round_value(breit_layout_get_x(layout),
                                              (at.x - frame.x) / frame.width, PRECISION),
                     breit_canvas_round_value(breit_layout_get_y(layout),
                                              1 - (at.y - frame.y) / frame.height, PRECISION)};
}

static BreitXy held_within(BreitXy at, BreitRect frame)
{
    BreitRect point = breit_rect_moved_into((BreitRect){at.x, at.y, 0, 0}, frame);
    return (BreitXy){point.x, point.y};
}

void breit_canvas_add_annotation(BreitCanvas *self, const char *type)
{
    const BreitLayout *layout = breit_canvas_get_layout(self);
    if (layout == NULL)
        return;
    BreitRect frame = breit_layout_get_frame(layout);
    BreitXy middle = {frame.x + frame.width / 2, frame.y + frame.height / 2};
    BreitXy at =
        breit_rect_holds_point(frame, self->menu_at.x, self->menu_at.y) ? self->menu_at : middle;
    BreitXy near = {at.x + (at.x > frame.x + 0.7 * frame.width ? -1 : 1) * NEW_SIZE * frame.width,
                    at.y +
                        (at.y < frame.y + 0.3 * frame.height ? 1 : -1) * NEW_SIZE * frame.height};
    BreitPart part = {
        .kind = BREIT_PART_ANNOTATION,
        .rect = {fmin(at.x, near.x), fmin(at.y, near.y), fabs(near.x - at.x), fabs(near.y - at.y)},
        .from = to_data(layout, at),
        .to = to_data(layout, near),
    };
    g_signal_emit_by_name(self, "annotate", type, &part);
}

/* A coordinate that the point lacks stays NaN. */
static BreitXy moved_point(const BreitLayout *layout, BreitXy point, BreitXy by, gboolean held)
{
    BreitRect frame = breit_layout_get_frame(layout);
    BreitXy at;
    breit_layout_to_surface(layout, point.x, point.y, &at.x, &at.y);
    at = (BreitXy){isnan(at.x) ? frame.x : at.x + by.x, isnan(at.y) ? frame.y : at.y + by.y};
    at = to_data(layout, held ? held_within(at, frame) : at);
    return (BreitXy){isnan(point.x) ? NAN : at.x, isnan(point.y) ? NAN : at.y};
}

static void drag_annotation(BreitCanvas *self, const BreitLayout *layout, BreitXy by)
{
    BreitPart part = self->pressed_part;
    gboolean is_point = isnan(part.to.x) && isnan(part.to.y);
    gboolean alone = part.grip != BREIT_GRIP_WHOLE || is_point;
    if (!alone) {
        BreitXy pointer = held_within((BreitXy){self->pressed.x + by.x, self->pressed.y + by.y},
                                      breit_layout_get_frame(layout));
        by = (BreitXy){pointer.x - self->pressed.x, pointer.y - self->pressed.y};
    }
    if (part.grip != BREIT_GRIP_TO)
        part.from = moved_point(layout, part.from, by, alone);
    if (part.grip != BREIT_GRIP_FROM)
        part.to = moved_point(layout, part.to, by, alone);
    g_signal_emit_by_name(self, "annotation-moved", &part);
}

gboolean breit_canvas_grip(BreitCanvas *self, BreitXy at)
{
    BreitPart *part = &self->pressed_part;
    *part = breit_canvas_is_editable(self) ? breit_canvas_part_at(self, at) : (BreitPart){0};
    if (part->kind == BREIT_PART_KEY || part->kind == BREIT_PART_CURVE)
        *part = breit_layout_find_part(breit_canvas_get_layout(self), BREIT_PART_LEGEND, NULL);
    return part->kind == BREIT_PART_LEGEND || part->kind == BREIT_PART_ANNOTATION;
}

void breit_canvas_drag_part(BreitCanvas *self, BreitXy by)
{
    const BreitLayout *layout = breit_canvas_get_layout(self);
    if (layout == NULL)
        return;
    if (self->pressed_part.kind == BREIT_PART_ANNOTATION) {
        drag_annotation(self, layout, by);
        return;
    }
    BreitRect rect = self->pressed_part.rect;
    BreitXy alignment = breit_layout_legend_alignment(
        layout, (BreitRect){rect.x + by.x, rect.y + by.y, rect.width, rect.height});
    g_signal_emit_by_name(self, "legend-moved", round(1000 * alignment.x) / 1000,
                          round(1000 * alignment.y) / 1000);
}
