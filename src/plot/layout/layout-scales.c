/* A logarithmic axis that cannot hold the values says so. */
#include "plot/layout/layout-private.h"

#include <glib/gi18n.h>
#include <math.h>

/* By the figure's own viewport: while the axes are held, the layout's only repeats their scales. */
static gboolean was_refused(const BreitAxis *axis, BreitScale asked, BreitSpan shown)
{
    return !shown.log && (asked == BREIT_SCALE_DEFAULT ? axis->log : asked == BREIT_SCALE_LOG);
}

static gboolean loses_values(const BreitCurve *curve, const BreitPlane *plane)
{
    for (size_t i = 0; i < curve->n; i++) {
        gboolean within = curve->x[i] >= plane->x.range.min && curve->x[i] <= plane->x.range.max;
        if ((plane->y.log && within && curve->y[i] < 0) || (plane->x.log && curve->x[i] < 0))
            return TRUE;
    }
    return FALSE;
}

static const char *describe_scales(const BreitLayout *layout)
{
    const BreitFigure *figure = layout->figure;
    const BreitPlane *plane = &layout->plane;
    if (figure->categories->len > 0 || figure->note != NULL)
        return NULL;
    if (was_refused(&figure->y, figure->viewport.y.scale, plane->y))
        return _("No value is positive, so the $y$ axis cannot be logarithmic");
    if (was_refused(&figure->x, figure->viewport.x.scale, plane->x))
        return _("No value is positive, so the $x$ axis cannot be logarithmic");
    for (guint i = 0; i < layout->traces->len && (plane->x.log || plane->y.log); i++) {
        if (loses_values(((const BreitTrace *)layout->traces->pdata[i])->series->curve, plane))
            return _("The logarithmic axis leaves out negative values");
    }
    return NULL;
}

void breit_layout_remark_on_scales(BreitLayout *layout, BreitOccupancy *occupancy)
{
    static const double stops[] = {0, 1, 0.5, 0.25, 0.75};
    const size_t n = G_N_ELEMENTS(stops);
    const char *text = describe_scales(layout);
    if (text == NULL)
        return;
    double em = layout->plane.em;
    BreitRect room = breit_rect_grown(layout->plane.frame, -0.7 * em, -0.55 * em);
    BreitLabelFormat format = {
        .size = 0.75 * em, .max_width = fmax(room.width, em), .max_lines = 3};
    BreitLabel *label = breit_label_new(text, &format);
    label->colour = BREIT_COLOUR_FAINT_INK;

    double least = INFINITY;
    for (size_t i = 0; i < n * n; i++) {
        BreitXy place = {stops[i % n], 1 - stops[i / n]};
        BreitRect rect = breit_rect_aligned(room, label->rect.width, label->rect.height, place);
        double cost = breit_cover_cost(breit_occupancy_cover(occupancy, rect));
        if (cost < least) {
            least = cost;
            label->rect = rect;
        }
    }
    g_ptr_array_add(layout->remarks, label);
    breit_occupancy_add_solid(occupancy, label->rect);
}
