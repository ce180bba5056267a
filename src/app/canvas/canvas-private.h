/* What the parts of the canvas share. Each calls only those that are listed before it. */
#pragma once

#include "app/canvas/afterimage.h"
#include "app/canvas/canvas.h"
#include "app/canvas/transition.h"

/* What the user is doing with the pointer. */
typedef enum {
    BREIT_CANVAS_IDLE,
    BREIT_CANVAS_NAVIGATING, /* panning or zooming */
    BREIT_CANVAS_MOVING_DOT,
    BREIT_CANVAS_MOVING_PART,
} BreitCanvasGesture;

/* Which axes a zoom or a pan acts on. */
typedef enum {
    BREIT_CANVAS_X = 1,
    BREIT_CANVAS_Y = 2,
    BREIT_CANVAS_BOTH = 3,
} BreitCanvasAxes;

struct _BreitCanvas {
    GtkWidget parent;
    GtkWidget *tools, *lock_button, *reset_button, *enlarge_button;
    GMenuModel *menu_model;
    GMenu *curves_menu, *parts_menu;
    GtkWidget *menu; /* NULL until it is first opened */
    BreitXy menu_at; /* NaN if it was opened by its button or a key */
    GSimpleActionGroup *actions;

    BreitFigure *figure;
    BreitViewport viewport;
    BreitRange home_x, home_y;
    BreitPlotStyle style;
    gboolean follow_theme, enlarged, holding, steady;
    gboolean lists_hidden; /* the user has hidden or shown a curve here, whatever the style omits */
    gboolean stale, faded;
    guint fade_source;

    /* canvas-render.c */
    BreitLayout *layout;
    BreitXy layout_size;
    gboolean layout_is_old;
    gboolean must_jump; /* the next change of the axes is the user's own, and is not animated */
    BreitTransition transition;
    gboolean sweeping; /* the held axes are those of a whole sweep */
    BreitAxes anchor;  /* the last fitted axes, which a steady canvas returns to */
    gboolean has_anchor;
    BreitAfterimage afterimage;
    guint tick_id;
    cairo_surface_t *picture; /* of the layout */
    GskRenderNode *node;      /* of the picture and the crosshair */
    int picture_scale;

    BreitXy crosshair; /* NaN if there is none */
    char *description;

    /* canvas-parts.c */
    BreitPart hovered, pressed_part;
    GtkWidget *editor; /* NULL while none is open */
    guint editor_source;

    /* canvas-pointer.c */
    BreitCanvasGesture gesture;
    BreitAxes grabbed; /* as they were when the gesture began */
    BreitCanvasAxes grabbed_axes;
    BreitXy pointer, pressed;
    BreitCanvasGesture pressed_for; /* what a drag from there would be */
    guint scroll_source;
};

/* canvas-render.c */
void breit_canvas_invalidate(BreitCanvas *self);
void breit_canvas_forget_layout(BreitCanvas *self);
/* Draws the same layout anew. */
void breit_canvas_repaint(gpointer canvas);
void breit_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot);
/* The layout, if it has axes. */
const BreitLayout *breit_canvas_get_plot_layout(BreitCanvas *self);
BreitAxes breit_canvas_get_axes(const BreitLayout *layout);

/* canvas-navigate.c: all do nothing where there is nothing to do it to. */
/* Shows the user's change of self->viewport, and announces it. */
void breit_canvas_commit_viewport(BreitCanvas *self);
/* Emits "gesture-begin" or "gesture-end" as needed. */
void breit_canvas_set_gesture(BreitCanvas *self, BreitCanvasGesture gesture);
void breit_canvas_set_crosshair(BreitCanvas *self, double x, double y);
/* Tells a screen reader what the plot shows, or what the crosshair reads. */
void breit_canvas_describe(BreitCanvas *self, gboolean at_crosshair);
/* Zooms `axes` in by `factor` about the point `fixed`, then moves the curves by `shift`. */
void breit_canvas_transform(BreitCanvas *self, BreitAxes axes, BreitCanvasAxes which, BreitXy fixed,
                            double factor, BreitXy shift);
/* Whether the ranges are neither the fitted ones nor those of home. */
gboolean breit_canvas_is_zoomed(BreitCanvas *self);
/* To home, and from there to the fitted ranges. */
void breit_canvas_reset_zoom(BreitCanvas *self);
gboolean breit_canvas_is_log(BreitCanvas *self, BreitCanvasAxes axis);
void breit_canvas_toggle_log(BreitCanvas *self, BreitCanvasAxes axis);
void breit_canvas_toggle_abscissa(BreitCanvas *self);
void breit_canvas_toggle_series(BreitCanvas *self, const char *id);
/* The value at a fraction of an axis, rounded to within `part` of the axis. */
double breit_canvas_round_value(BreitSpan span, double fraction, double part);
/* Asks for the round value nearest to this place, to within about `tolerance` pixels. */
void breit_canvas_move_dot(BreitCanvas *self, BreitXy to, BreitCanvasAxes which, double tolerance);

/* canvas-parts.c */
gboolean breit_canvas_is_editable(BreitCanvas *self);
/* Unless it is editable, the legend's entries are its only parts, and count as their keys. */
BreitPart breit_canvas_part_at(BreitCanvas *self, BreitXy at);
void breit_canvas_set_hovered(BreitCanvas *self, const BreitPart *part);
void breit_canvas_drop_editor(BreitCanvas *self);
/* Where the menu was opened, else in the middle. */
void breit_canvas_add_annotation(BreitCanvas *self, const char *type);
/* Whether something that can be dragged lies there; it becomes the pressed part. */
gboolean breit_canvas_grip(BreitCanvas *self, BreitXy at);
void breit_canvas_drag_part(BreitCanvas *self, BreitXy by);

/* canvas-edit-menu.c */
void breit_canvas_init_edit_actions(BreitCanvas *self);
void breit_canvas_list_parts(BreitCanvas *self);
/* An item that shows the start of a label as text. */
GMenuItem *breit_canvas_menu_item_new(const char *markup, const char *action);

/* canvas-actions.c */
void breit_canvas_class_init_keys(GtkWidgetClass *widget_class);
void breit_canvas_init_actions(BreitCanvas *self);
void breit_canvas_update_actions(BreitCanvas *self);
/* At a point of the canvas, or at the menu's button for NULL. */
void breit_canvas_open_menu(BreitCanvas *self, const BreitXy *at);

/* canvas-pointer.c */
void breit_canvas_init_pointer(BreitCanvas *self);
