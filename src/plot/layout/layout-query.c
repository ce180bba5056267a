/* What a finished layout tells about itself. */
#include "plot/layout/layout-private.h"

const BreitFigure *breit_layout_get_figure(const BreitLayout *layout)
{
    return layout->figure;
}

double breit_layout_get_type_size(const BreitLayout *layout)
{
    return layout->plane.em;
}

BreitRect breit_layout_get_frame(const BreitLayout *layout)
{
    return layout->plane.frame;
}

BreitMargins breit_layout_get_margins(const BreitLayout *layout)
{
    BreitRect frame = layout->plane.frame;
    return (BreitMargins){frame.x, frame.y, layout->page.width - breit_rect_right(frame),
                          layout->page.height - breit_rect_bottom(frame)};
}

BreitSpan breit_layout_get_x(const BreitLayout *layout)
{
    return layout->plane.x;
}

BreitSpan breit_layout_get_y(const BreitLayout *layout)
{
    return layout->plane.y;
}

void breit_layout_to_surface(const BreitLayout *layout, double x, double y, double *surface_x,
                             double *surface_y)
{
    *surface_x = breit_plane_x(&layout->plane, x);
    *surface_y = breit_plane_y(&layout->plane, y);
}

void breit_layout_to_data(const BreitLayout *layout, double surface_x, double surface_y, double *x,
                          double *y)
{
    BreitRect frame = layout->plane.frame;
    *x = breit_span_value(layout->plane.x, (surface_x - frame.x) / frame.width);
    *y = breit_span_value(layout->plane.y, 1 - (surface_y - frame.y) / frame.height);
}

gboolean breit_layout_dot_position(const BreitLayout *layout, BreitXy *position)
{
    const BreitFigure *figure = layout->figure;
    if (!figure->dot.shown || !breit_figure_has_axes(figure))
        return FALSE;
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitSeries *series = figure->series->pdata[i];
        if (series->colour != figure->dot.colour)
            continue;
        if (breit_viewport_hides(&layout->viewport, series->id))
            return FALSE;
        break;
    }
    breit_layout_to_surface(layout, figure->dot.x, figure->dot.y, &position->x, &position->y);
    return breit_rect_holds_point(layout->plane.frame, position->x, position->y);
}
