/* Draws a layout, from the back to the front. */
#include "plot/layout/layout-private.h"

#include <math.h>

/* In ems. */
#define MAJOR_TICK 0.42
#define MINOR_TICK 0.22
#define DOT_RADIUS 0.3

static void paint_labels(const GPtrArray *labels, const BreitPainter *painter)
{
    for (guint i = 0; i < labels->len; i++)
        breit_label_draw(labels->pdata[i], painter);
}

static void paint_mark(const BreitLayout *layout, const BreitPainter *painter,
                       const BreitMark *mark)
{
    BreitRect rect;
    if (!breit_layout_mark_rect(layout, mark, &rect))
        return;
    if (mark->from != mark->to) {
        if (layout->map != NULL) {
            breit_painter_set_colour(painter, BREIT_COLOUR_PAPER, 0.4);
            breit_painter_add_sharp(painter, rect);
            cairo_fill(painter->cr);
        }
        breit_painter_set_colour(painter, mark->colour, 0.16);
        breit_painter_add_sharp(painter, rect);
        cairo_fill(painter->cr);
        return;
    }
    double em = layout->plane.em;
    double length = fmax(rect.width, rect.height);
    if (mark->dash != BREIT_DASH_OF_COLOUR) {
        breit_painter_set_pen(painter, 0.7 * breit_layout_line_width(layout), mark->dash,
                              mark->colour);
        cairo_move_to(painter->cr, rect.x, rect.y);
        cairo_rel_line_to(painter->cr, rect.width, rect.height);
        cairo_stroke(painter->cr);
        return;
    }
    int dashes = (int)fmax(1, round(length / (0.42 * em)));
    for (int i = 0; i < dashes; i++) {
        double from = (double)i / dashes;
        double to = (i + 0.4) / dashes;
        breit_painter_add_rule(painter, rect.x + from * rect.width, rect.y + from * rect.height,
                               rect.x + to * rect.width, rect.y + to * rect.height,
                               0.9 * BREIT_AXIS_WIDTH * em);
    }
    breit_painter_set_pen(painter, 0, BREIT_DASH_SOLID, mark->colour);
    if (layout->map != NULL)
        breit_painter_draw_casing(painter, 0.04 * em);
    cairo_fill(painter->cr);
}

static gboolean has_rule_at_zero(const BreitFigure *figure)
{
    for (guint i = 0; i < figure->marks->len; i++) {
        const BreitMark *mark = figure->marks->pdata[i];
        if (mark->direction == BREIT_MARK_HORIZONTAL && mark->from == 0 && mark->to == 0)
            return TRUE;
    }
    return FALSE;
}

/* Where the values change sign; for bars that is along x. */
static void paint_zero_line(const BreitLayout *layout, const BreitPainter *painter)
{
    const BreitPlane *plane = &layout->plane;
    BreitRect frame = plane->frame;
    gboolean upright = layout->figure->categories->len > 0;
    BreitRange range = upright ? plane->x.range : plane->y.range;
    double width = 0.8 * BREIT_AXIS_WIDTH * plane->em;
    if (!(range.min < 0 && range.max > 0) || has_rule_at_zero(layout->figure) ||
        layout->map != NULL)
        return;
    if (upright)
        breit_painter_add_rule(painter, breit_plane_x(plane, 0), frame.y, breit_plane_x(plane, 0),
                               breit_rect_bottom(frame), width);
    else
        breit_painter_add_rule(painter, frame.x, breit_plane_y(plane, 0), breit_rect_right(frame),
                               breit_plane_y(plane, 0), width);
    breit_painter_set_colour(painter, BREIT_COLOUR_GREY, 0.55);
    cairo_fill(painter->cr);
}

static void add_ticks(const BreitLayout *layout, const BreitPainter *painter, gboolean level)
{
    const BreitPlane *plane = &layout->plane;
    const GArray *ticks = level ? layout->x_ticks.ticks : layout->y_ticks.ticks;
    double start = level ? plane->frame.y : plane->frame.x;
    double end = level ? breit_rect_bottom(plane->frame) : breit_rect_right(plane->frame);
    for (guint i = 0; ticks != NULL && i < ticks->len; i++) {
        const BreitTick *tick = &g_array_index(ticks, BreitTick, i);
        double at = (level ? breit_plane_x : breit_plane_y)(plane, tick->value);
        double length = (tick->major ? MAJOR_TICK : MINOR_TICK) * plane->em;
        double width = (tick->major ? 1 : 0.75) * BREIT_AXIS_WIDTH * plane->em;
        /* Whole pixels, or ticks on opposite sides would differ in length. */
        if (painter->pixels > 0)
            length = round(length * painter->pixels) / painter->pixels;
        if (level) {
            breit_painter_add_rule(painter, at, start, at, start + length, width);
            breit_painter_add_rule(painter, at, end, at, end - length, width);
        } else {
            breit_painter_add_rule(painter, start, at, start + length, at, width);
            breit_painter_add_rule(painter, end, at, end - length, at, width);
        }
    }
}

static void paint_axes(const BreitLayout *layout, const BreitPainter *painter)
{
    BreitRect frame = layout->plane.frame;
    double right = breit_rect_right(frame);
    double bottom = breit_rect_bottom(frame);
    double width = BREIT_AXIS_WIDTH * layout->plane.em;
    breit_painter_add_rule(painter, frame.x, frame.y, right, frame.y, width);
    breit_painter_add_rule(painter, frame.x, bottom, right, bottom, width);
    breit_painter_add_rule(painter, frame.x, frame.y, frame.x, bottom, width);
    breit_painter_add_rule(painter, right, frame.y, right, bottom, width);
    add_ticks(layout, painter, TRUE);
    add_ticks(layout, painter, FALSE);
    breit_painter_set_colour(painter, BREIT_COLOUR_INK, 1);
    cairo_fill(painter->cr);
}

static void paint_legend(const BreitLayout *layout, const BreitPainter *painter)
{
    const BreitLegend *legend = layout->legend;
    if (legend->on_card)
        breit_painter_draw_card(painter,
                                breit_rect_grown(legend->rect, 0.15 * legend->place.size, 0),
                                layout->plane.em);
    for (guint i = 0; i < legend->entries->len; i++) {
        const BreitLegendEntry *entry = &g_array_index(legend->entries, BreitLegendEntry, i);
        BreitLabel label = *entry->label;
        if (entry->series != NULL && breit_viewport_hides(&layout->viewport, entry->series->id))
            label.opacity = 0.4;
        else if (entry->series != NULL)
            breit_layout_paint_key(layout, painter, entry->series, entry->key);
        breit_label_draw(&label, painter);
    }
}

static void paint_dot(const BreitLayout *layout, const BreitPainter *painter)
{
    BreitXy at;
    if (!breit_layout_dot_position(layout, &at))
        return;
    double radius = fmax(DOT_RADIUS * layout->plane.em, 1.5 * breit_layout_line_width(layout));
    breit_painter_add_circle(painter, at.x, at.y, 1.33 * radius);
    breit_painter_set_colour(painter, BREIT_COLOUR_PAPER, 1);
    cairo_fill(painter->cr);
    breit_painter_add_circle(painter, at.x, at.y, radius);
    breit_painter_set_colour(painter, layout->figure->dot.colour, 1);
    cairo_fill(painter->cr);
}

static void paint_plot(const BreitLayout *layout, const BreitPainter *painter)
{
    double em = layout->plane.em;
    if (layout->map != NULL)
        breit_map_paint(layout->map, &layout->plane, painter, breit_layout_line_width(layout));
    for (guint i = 0; i < layout->figure->marks->len; i++)
        paint_mark(layout, painter, layout->figure->marks->pdata[i]);
    paint_zero_line(layout, painter);
    breit_layout_paint_series(layout, painter);
    paint_axes(layout, painter);
    paint_dot(layout, painter);
    if (layout->legend != NULL)
        paint_legend(layout, painter);
    for (guint i = 0; layout->map != NULL && i < layout->remarks->len; i++) {
        const BreitLabel *remark = layout->remarks->pdata[i];
        breit_painter_draw_card(painter, breit_rect_grown(remark->rect, 0.15 * em, 0.05 * em), em);
    }
    if (layout->note != NULL)
        breit_painter_draw_card(painter,
                                breit_rect_grown(layout->note->rect, BREIT_NOTE_PADDING * em,
                                                 0.7 * BREIT_NOTE_PADDING * em),
                                em);
}

static void paint_drawing(const BreitLayout *layout, const BreitPainter *painter)
{
    for (guint i = 0; i < layout->figure->marks->len; i++)
        paint_mark(layout, painter, layout->figure->marks->pdata[i]);
    breit_layout_paint_diagram(layout, painter);
}

void breit_layout_paint(const BreitLayout *layout, const BreitPainter *painter)
{
    cairo_save(painter->cr);
    cairo_new_path(painter->cr);
    paint_labels(layout->headings, painter);
    if (breit_figure_has_axes(layout->figure))
        paint_plot(layout, painter);
    else
        paint_drawing(layout, painter);
    paint_labels(layout->axis_labels, painter);
    paint_labels(layout->remarks, painter);
    for (guint i = 0; i < layout->annotations->len; i++)
        breit_placed_annotation_paint(layout->annotations->pdata[i], painter,
                                      breit_layout_line_width(layout), layout->map != NULL);
    if (layout->note != NULL)
        breit_label_draw(layout->note, painter);
    cairo_restore(painter->cr);
}

void breit_layout_draw(const BreitLayout *layout, cairo_t *cr)
{
    BreitPainter painter = breit_painter_new(cr, layout->style.theme);
    breit_painter_fill_background(&painter, layout->page);
    breit_layout_paint(layout, &painter);
}

void breit_layout_draw_veil(const BreitLayout *layout, cairo_t *cr, double opacity)
{
    BreitPainter painter = breit_painter_new(cr, layout->style.theme);
    breit_painter_set_colour(&painter, BREIT_COLOUR_PAPER, opacity);
    breit_painter_add_sharp(&painter, layout->page);
    cairo_fill(cr);
}
