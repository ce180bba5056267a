/* What the window draws while a figure is edited. */
#include "plot/layout/layout-private.h"
#include "plot/layout/parts.h"

#include <math.h>

#define HANDLE_RADIUS 0.24 /* ems */

static void paint_handle(const BreitLayout *layout, const BreitPainter *painter, BreitXy at)
{
    BreitRect frame = layout->plane.frame;
    if (isnan(at.x) && isnan(at.y))
        return;
    at.x = isnan(at.x) ? frame.x + frame.width / 2 : breit_plane_x(&layout->plane, at.x);
    at.y = isnan(at.y) ? frame.y + frame.height / 2 : breit_plane_y(&layout->plane, at.y);
    if (!breit_rect_holds_point(breit_rect_grown(frame, 1, 1), at.x, at.y))
        return;
    breit_painter_add_circle(painter, at.x, at.y, HANDLE_RADIUS * layout->plane.em);
    breit_painter_set_colour(painter, BREIT_COLOUR_PAPER, 1);
    cairo_fill_preserve(painter->cr);
    breit_painter_set_pen(painter, 0.09 * layout->plane.em, BREIT_DASH_SOLID, 0);
    cairo_stroke(painter->cr);
}

void breit_layout_highlight_part(const BreitLayout *layout, const BreitPart *part, cairo_t *cr)
{
    if (part->kind == BREIT_PART_NONE)
        return;
    BreitPainter painter = breit_painter_new(cr, layout->style.theme);
    cairo_save(cr);
    cairo_new_path(cr);
    if (!isnan(part->to.x) || !isnan(part->to.y)) {
        paint_handle(layout, &painter, part->from);
        paint_handle(layout, &painter, part->to);
    } else {
        double margin = 0.12 * layout->plane.em;
        breit_painter_add_sharp(&painter, breit_rect_grown(part->rect, margin, margin / 2));
        breit_painter_set_colour(&painter, 0, 0.13);
        cairo_fill(cr);
    }
    cairo_restore(cr);
}

void breit_draw_line_sample(cairo_t *cr, BreitTheme theme, BreitRect rect, double thickness,
                            int colour, BreitDash dash)
{
    BreitPainter painter = breit_painter_new(cr, theme);
    breit_painter_set_pen(&painter, thickness, dash, colour);
    cairo_move_to(cr, rect.x, rect.y + rect.height / 2);
    cairo_rel_line_to(cr, rect.width, 0);
    cairo_stroke(cr);
}
