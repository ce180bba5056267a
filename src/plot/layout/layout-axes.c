/* The frame takes what the labels around it leave; and the labels depend on the frame's size. */
#include "plot/layout/layout-private.h"

#include <math.h>

/* In ems. */
#define TICK_GAP_BELOW 0.24

static BreitLabel *add_label(BreitLayout *layout, BreitLabel *label)
{
    g_ptr_array_add(layout->axis_labels, label);
    return label;
}

static BreitLabel *add_axis_title(BreitLayout *layout, const BreitAxis *axis,
                                  const BreitTicks *ticks, BreitRect room, gboolean upright)
{
    g_autofree char *markup = breit_ticks_axis_label(ticks, axis);
    BreitLabelFormat format = {
        .size = layout->plane.em,
        .max_width = upright ? room.height : room.width,
        .max_lines = 2,
        .min_shrink = 0.76,
        .centred = TRUE,
        .upright = upright,
    };
    return add_label(layout, breit_label_new(markup, &format));
}

/* These return the width of the widest label. */
static double add_category_labels(BreitLayout *layout)
{
    const BreitPlane *plane = &layout->plane;
    const GPtrArray *categories = layout->figure->categories;
    double row_height = plane->frame.height / (plane->y.range.max - plane->y.range.min);
    double size = fmin(BREIT_TICK_TYPE * plane->em, row_height / 1.35);
    BreitLabelFormat format = {
        .size = size,
        .max_width = 0.36 * layout->body.width,
        .max_lines = row_height > 2.7 * size ? 2 : 1,
        .min_shrink = 0.8,
    };
    /* All take the size of the one that must shrink most. */
    for (guint i = 0; i < categories->len; i++) {
        g_autoptr(BreitLabel) trial = breit_label_new(categories->pdata[i], &format);
        size = fmin(size, trial->size);
    }
    format.size = size;
    format.min_shrink = 1;

    double widest = 0;
    for (guint i = 0; i < categories->len; i++) {
        BreitLabel *label = add_label(layout, breit_label_new(categories->pdata[i], &format));
        breit_label_place(label, plane->frame.x - BREIT_TICK_GAP * plane->em,
                          breit_plane_y(plane, categories->len - 1 - i), 1, 0.5);
        widest = fmax(widest, label->rect.width);
    }
    return widest;
}

static double add_y_tick_labels(BreitLayout *layout)
{
    const BreitPlane *plane = &layout->plane;
    double size = BREIT_TICK_TYPE * plane->em;
    layout->y_ticks =
        breit_ticks_choose(plane->y, plane->frame.height / size, FALSE, layout->figure->y.exponent);
    if (layout->without_heights)
        g_array_set_size(layout->y_ticks.ticks, 0);
    double widest = 0;
    for (guint i = 0; i < layout->y_ticks.ticks->len; i++) {
        const BreitTick *tick = &g_array_index(layout->y_ticks.ticks, BreitTick, i);
        if (tick->label[0] == '\0')
            continue;
        BreitLabel *label = add_label(layout, breit_label_new_line(tick->label, size));
        breit_label_place(label, plane->frame.x - BREIT_TICK_GAP * plane->em,
                          breit_plane_y(plane, tick->value), 1, 0.5);
        widest = fmax(widest, label->rect.width);
    }
    return widest;
}

/* Each side places its labels around the present frame, and widens `needed` to hold them. */
static void label_left_side(BreitLayout *layout, BreitMargins *needed)
{
    const BreitPlane *plane = &layout->plane;
    double widest = layout->figure->categories->len > 0 ? add_category_labels(layout)
                                                        : add_y_tick_labels(layout);
    double taken = widest + BREIT_TICK_GAP * plane->em;
    /* It may reach down beside the x axis's labels, whose title keeps to the right of it. */
    BreitLabel *title =
        add_axis_title(layout, &layout->figure->y, &layout->y_ticks, layout->body, TRUE);
    if (title->rect.width > 0)
        taken += title->rect.width + BREIT_TITLE_GAP * plane->em;
    /* Against the edge, so that it holds still while the ticks' labels change. */
    breit_label_place(title, layout->body.x, plane->frame.y + plane->frame.height / 2, 0, 0.5);
    title->rect = breit_rect_moved_into(title->rect, layout->body);
    layout->y_title = title->rect;
    needed->left = fmax(needed->left, layout->body.x + taken);
}

static void label_bottom_side(BreitLayout *layout, BreitMargins *needed)
{
    const BreitPlane *plane = &layout->plane;
    BreitRect frame = plane->frame;
    double size = BREIT_TICK_TYPE * plane->em;
    double top = breit_rect_bottom(frame) + TICK_GAP_BELOW * plane->em;
    layout->x_ticks =
        breit_ticks_choose(plane->x, frame.width / size, TRUE, layout->figure->x.exponent);
    for (guint i = 0; i < layout->x_ticks.ticks->len; i++) {
        const BreitTick *tick = &g_array_index(layout->x_ticks.ticks, BreitTick, i);
        if (tick->label[0] == '\0')
            continue;
        BreitLabel *label = add_label(layout, breit_label_new_line(tick->label, size));
        /* A raised exponent makes a label taller; the baselines must agree. */
        breit_label_place(label, breit_plane_x(plane, tick->value), top + BREIT_LINE_HEIGHT * size,
                          0.5, 1);
        double beyond = breit_rect_right(label->rect) - breit_rect_right(layout->body);
        if (beyond > 0)
            needed->right =
                fmax(needed->right, layout->page.width - breit_rect_right(frame) + beyond);
        if (label->rect.x < layout->body.x)
            needed->left = fmax(needed->left, frame.x + layout->body.x - label->rect.x);
    }

    BreitRect room = breit_rect_inset(layout->body,
                                      (BreitMargins){.left = frame.x - plane->em - layout->body.x});
    BreitLabel *title = add_axis_title(layout, &layout->figure->x, &layout->x_ticks, room, FALSE);
    breit_label_place(title, frame.x + frame.width / 2, top + BREIT_LINE_HEIGHT * size, 0.5, 0);
    double taken = breit_rect_bottom(title->rect) - breit_rect_bottom(frame);
    title->rect = breit_rect_moved_into(title->rect, room);
    layout->x_title = title->rect;
    needed->bottom =
        fmax(needed->bottom, layout->page.height - breit_rect_bottom(layout->body) + taken);
}

static void label_right_side(BreitLayout *layout, BreitMargins *needed)
{
    if (layout->map == NULL)
        return;
    double taken =
        breit_colour_bar_arrange(layout->map, &layout->plane, layout->body, layout->axis_labels);
    needed->right =
        fmax(needed->right, layout->page.width - breit_rect_right(layout->body) + taken);
}

void breit_layout_arrange_axes(BreitLayout *layout, BreitMargins least)
{
    double em = layout->plane.em;
    BreitRect body = layout->body;
    BreitMargins margins = {
        fmax(least.left, body.x + em),
        fmax(least.top, body.y + 0.35 * em),
        fmax(least.right, layout->page.width - breit_rect_right(body) + 0.7 * em),
        fmax(least.bottom, layout->page.height - breit_rect_bottom(body) + em),
    };
    /* The margins only grow, so this settles; mostly in the second round. */
    for (int round = 0; round < 8; round++) {
        layout->plane.frame = breit_rect_inset(layout->page, margins);
        g_ptr_array_set_size(layout->axis_labels, 0);
        breit_ticks_clear(&layout->x_ticks);
        breit_ticks_clear(&layout->y_ticks);
        BreitMargins needed = margins;
        label_left_side(layout, &needed);
        label_bottom_side(layout, &needed);
        label_right_side(layout, &needed);
        if (needed.left - margins.left + needed.right - margins.right + needed.bottom -
                margins.bottom <
            0.02 * em)
            break;
        margins = needed;
    }
}
