/* Text between the curves: the note, the labels of marks, and the values of rows. */
#include "plot/layout/layout-private.h"
#include "plot/text/markup.h"

#include <math.h>

/* In ems. */
#define REMARK_TYPE 0.8
#define CLEAR_OF_TICKS 0.55

#define UPRIGHT_COST 4.0

gboolean breit_layout_mark_rect(const BreitLayout *layout, const BreitMark *mark, BreitRect *rect)
{
    const BreitPlane *plane = &layout->plane;
    gboolean vertical = mark->direction == BREIT_MARK_VERTICAL;
    double from = breit_span_fraction(vertical ? plane->x : plane->y, MIN(mark->from, mark->to));
    double to = breit_span_fraction(vertical ? plane->x : plane->y, MAX(mark->from, mark->to));
    if (isnan(mark->from) || isnan(mark->to) || !(from <= 1 && to >= 0))
        return FALSE;
    from = fmax(from, 0);
    to = fmin(to, 1);
    *rect = plane->frame;
    if (vertical) {
        rect->x += from * rect->width;
        rect->width *= to - from;
    } else {
        rect->y += (1 - to) * rect->height;
        rect->height *= to - from;
    }
    return TRUE;
}

/* The best of several places for one label. */
typedef struct {
    BreitLayout *layout;
    BreitOccupancy *occupancy;
    BreitLabel *label;
    BreitRect rect;
    double cost;
    int spot; /* numbers the places along a mark */
} Choice;

static gboolean hits_text(const BreitLayout *layout, BreitRect rect)
{
    double padding = BREIT_NOTE_PADDING * layout->plane.em;
    if (layout->legend != NULL && breit_rect_overlaps(rect, layout->legend->rect))
        return TRUE;
    if (layout->note != NULL &&
        breit_rect_overlaps(rect, breit_rect_grown(layout->note->rect, padding, padding)))
        return TRUE;
    rect = breit_rect_grown(rect, 0.3 * padding, 0);
    for (guint i = 0; i < layout->remarks->len; i++) {
        if (breit_rect_overlaps(rect, ((const BreitLabel *)layout->remarks->pdata[i])->rect))
            return TRUE;
    }
    return FALSE;
}

static int rules_crossed(const BreitLayout *layout, BreitRect rect)
{
    int count = 0;
    for (guint i = 0; i < layout->figure->marks->len; i++) {
        const BreitMark *mark = layout->figure->marks->pdata[i];
        BreitRect rule;
        count += mark->from == mark->to && breit_layout_mark_rect(layout, mark, &rule) &&
                 breit_rect_overlaps(rect, rule);
    }
    return count;
}

/* Returns whether the label's present place is the best so far. */
static gboolean consider(Choice *choice, BreitLabel *label, double cost)
{
    const BreitPlane *plane = &choice->layout->plane;
    BreitRect room = breit_rect_grown(plane->frame, -0.2 * plane->em, -0.2 * plane->em);
    if (cost >= choice->cost || !breit_rect_holds(room, label->rect) ||
        hits_text(choice->layout, label->rect))
        return FALSE;
    BreitRect clear = breit_rect_grown(plane->frame, -0.45 * plane->em, -0.35 * plane->em);
    BreitCover cover = breit_occupancy_cover(choice->occupancy, label->rect);
    /* By the middle alone, since the map is too coarse to tell a label from the rule beside it. */
    BreitRect middle = breit_rect_aligned(label->rect, 0, 0, (BreitXy){0.5, 0.5});
    cost += 50.0 * cover.curves + 200 * rules_crossed(choice->layout, label->rect) +
            (breit_occupancy_cover(choice->occupancy, middle).shading > 0 ? 2 : 0) +
            (breit_rect_holds(clear, label->rect) ? 0 : 60);
    if (cost >= choice->cost)
        return FALSE;
    choice->label = label;
    choice->rect = label->rect;
    choice->cost = cost;
    return TRUE;
}

/* Takes `label`, and keeps it if it was the one chosen. */
static void settle(const Choice *choice, BreitLabel *label, int colour)
{
    if (choice->label != label) {
        breit_label_free(label);
        return;
    }
    label->rect = choice->rect;
    label->colour = colour == BREIT_COLOUR_GREY ? BREIT_COLOUR_FAINT_INK : colour;
    g_ptr_array_add(choice->layout->remarks, label);
    breit_occupancy_add_solid(choice->occupancy, label->rect);
}

static BreitLabel *new_remark(const BreitLayout *layout, const char *markup, gboolean upright)
{
    const BreitPlane *plane = &layout->plane;
    BreitLabelFormat format = {
        .size = REMARK_TYPE * plane->em,
        .max_width = (upright ? plane->frame.height : 0.7 * plane->frame.width) - 1.2 * plane->em,
        .max_lines = 2,
        .upright = upright,
    };
    format.max_width = fmax(format.max_width, plane->em);
    return breit_label_new(markup, &format);
}

/* Slides the label along the mark, on either side of it and within a wide one. */
static void consider_along(Choice *choice, BreitLabel *label, const BreitMark *mark,
                           BreitRect strip, int kept_spot)
{
    static const double stops[] = {0, 1, 0.12, 0.25, 0.38, 0.5, 0.62, 0.75, 0.88};
    const BreitPlane *plane = &choice->layout->plane;
    gboolean vertical = mark->direction == BREIT_MARK_VERTICAL;
    double clear = CLEAR_OF_TICKS * plane->em;
    double gap = (vertical ? 0.3 : 0.12) * plane->em;
    BreitRect size = label->rect;
    BreitRect room = vertical ? breit_rect_grown(strip, size.width + gap, -clear)
                              : breit_rect_grown(strip, -clear, size.height + gap);
    gboolean fits_within = vertical ? strip.width > size.width : strip.height > 0.9 * size.height;

    for (size_t i = 0; i < G_N_ELEMENTS(stops); i++) {
        for (int side = 0; side < (fits_within ? 3 : 2); side++) {
            double across = side == 2 ? 0.5 : side;
            BreitXy alignment =
                vertical ? (BreitXy){across, stops[i]} : (BreitXy){1 - stops[i], across};
            label->rect = breit_rect_aligned(room, size.width, size.height, alignment);
            int spot = 100 * label->upright + 3 * (int)i + side;
            /* A threshold opens to its right; a level is read above its rule. */
            double cost = UPRIGHT_COST * label->upright + 0.8 * (double)i +
                          (side == 2          ? -30
                           : side == vertical ? 0
                                              : 0.3);
            if (consider(choice, label, spot == kept_spot ? cost - 45 : cost))
                choice->spot = spot;
        }
    }
}

/* Keeps to `kept_spot` while that is free. Returns the spot chosen, or −1. */
static int place_mark_label(BreitLayout *layout, BreitOccupancy *occupancy, const BreitMark *mark,
                            int kept_spot)
{
    BreitRect strip;
    if (mark->label == NULL || !breit_layout_mark_rect(layout, mark, &strip))
        return -1;
    Choice choice = {layout, occupancy, .cost = INFINITY, .spot = -1};
    BreitLabel *level = new_remark(layout, mark->label, FALSE);
    consider_along(&choice, level, mark, strip, kept_spot);
    if (mark->direction == BREIT_MARK_VERTICAL) {
        BreitLabel *upright = new_remark(layout, mark->label, TRUE);
        consider_along(&choice, upright, mark, strip, kept_spot);
        settle(&choice, upright, mark->colour);
    }
    settle(&choice, level, mark->colour);
    return choice.spot;
}

void breit_layout_place_mark_labels(BreitLayout *layout, BreitOccupancy *occupancy,
                                    const BreitLayout *previous)
{
    for (guint i = 0; i < layout->figure->marks->len; i++) {
        gboolean known = previous != NULL && i < previous->mark_spots->len;
        int spot = place_mark_label(layout, occupancy, layout->figure->marks->pdata[i],
                                    known ? g_array_index(previous->mark_spots, int, i) : -1);
        g_array_append_val(layout->mark_spots, spot);
    }
}

static gboolean has_points(const BreitFigure *figure)
{
    for (guint i = 0; i < figure->series->len; i++)
        if (((const BreitSeries *)figure->series->pdata[i])->kind == BREIT_SERIES_POINTS)
            return TRUE;
    return FALSE;
}

/* The bar with the points and error bars of its row. */
static BreitRect reach_of_row(const BreitLayout *layout, BreitRect bar, double row)
{
    double left = bar.x;
    double right = breit_rect_right(bar);
    for (guint i = 0; i < layout->traces->len; i++) {
        const BreitTrace *trace = layout->traces->pdata[i];
        const BreitCurve *curve = trace->series->curve;
        for (size_t j = 0; trace->series->kind == BREIT_SERIES_POINTS && j < curve->n; j++) {
            if (curve->y[j] != row)
                continue;
            double low = breit_plane_x(&layout->plane, (curve->x_low ? curve->x_low : curve->x)[j]);
            double high =
                breit_plane_x(&layout->plane, (curve->x_high ? curve->x_high : curve->x)[j]);
            left = fmin(left, low - trace->marker_radius);
            right = fmax(right, high + trace->marker_radius);
        }
    }
    return (BreitRect){left, bar.y, right - left, bar.height};
}

static void place_bar_value(BreitLayout *layout, BreitOccupancy *occupancy,
                            const BreitSeries *series, size_t index)
{
    double em = layout->plane.em;
    double value = series->curve->x[index];
    BreitRect bar = breit_trace_bar(layout->figure, series, index, &layout->plane);
    double size = fmin(REMARK_TYPE * em, 0.88 * bar.height);
    if (!isfinite(value) || !(size > 0.5 * em))
        return;
    g_autofree char *number = breit_markup_number(value / pow(10, layout->x_ticks.exponent), 3);
    g_autofree char *markup = g_strdup_printf("$%s$", number);
    BreitLabel *label = breit_label_new_line(markup, size);
    BreitRect row = reach_of_row(layout, bar, series->curve->y[index]);
    Choice choice = {layout, occupancy, .cost = INFINITY};
    BreitRect room = breit_rect_grown(row, label->rect.width + 0.3 * em, 0);
    /* Beside a point it could be read as the point's, so it goes to the bar's foot if it can, and
     * takes the bar's colour. */
    gboolean crowded = row.width > bar.width + 1e-9 * em;
    for (int side = 0; side < 2; side++) {
        BreitXy alignment = {(value >= 0) == (side == 0), 0.5};
        label->rect = breit_rect_aligned(room, label->rect.width, label->rect.height, alignment);
        consider(&choice, label, side == 1 ? 40 : crowded ? 1000 : 0);
    }
    settle(&choice, label, has_points(layout->figure) ? series->colour : BREIT_COLOUR_INK);
}

/* The x of the first point in a row, or else the middle of the frame. */
static double row_anchor(const BreitLayout *layout, guint row)
{
    for (guint i = 0; i < layout->traces->len; i++) {
        const BreitSeries *series = ((const BreitTrace *)layout->traces->pdata[i])->series;
        for (size_t j = 0; series->kind == BREIT_SERIES_POINTS && j < series->curve->n; j++) {
            if (series->curve->y[j] == row && isfinite(series->curve->x[j]))
                return breit_plane_x(&layout->plane, series->curve->x[j]);
        }
    }
    return layout->plane.frame.x + layout->plane.frame.width / 2;
}

static void place_row_remark(BreitLayout *layout, BreitOccupancy *occupancy, guint row)
{
    const BreitPlane *plane = &layout->plane;
    double y = breit_plane_y(plane, layout->figure->categories->len - 1.0 - row);
    double row_height = plane->frame.height / (plane->y.range.max - plane->y.range.min);
    double size = CLAMP(0.4 * row_height, 0.55 * plane->em, REMARK_TYPE * plane->em);
    BreitRect room = breit_rect_grown(plane->frame, -CLEAR_OF_TICKS * plane->em, 0);
    BreitLabelFormat format = {
        .size = size,
        .max_width = fmax(room.width, size),
        .max_lines = row_height > (row > 0 ? 3 : 4.6) * size ? 2 : 1,
        .min_shrink = 0.7,
        .centred = TRUE,
        .as_list = TRUE,
    };
    BreitLabel *label = breit_label_new(layout->figure->row_remarks->pdata[row], &format);
    breit_label_place(label, row_anchor(layout, row), y - 0.22 * plane->em, 0.5, 1);
    Choice choice = {layout, occupancy, label, .rect = breit_rect_moved_into(label->rect, room)};
    settle(&choice, label, BREIT_COLOUR_INK);
}

void breit_layout_place_bar_values(BreitLayout *layout, BreitOccupancy *occupancy)
{
    for (guint row = 0; row < layout->figure->row_remarks->len; row++) {
        if (layout->figure->row_remarks->pdata[row] != NULL)
            place_row_remark(layout, occupancy, row);
    }
    for (guint i = 0; i < layout->traces->len; i++) {
        const BreitSeries *series = ((const BreitTrace *)layout->traces->pdata[i])->series;
        for (size_t j = 0; series->kind == BREIT_SERIES_BARS && j < series->curve->n; j++)
            place_bar_value(layout, occupancy, series, j);
    }
}

static BreitLabel *new_note(const BreitLayout *layout, BreitRect room, double width)
{
    double size = 0.85 * layout->plane.em;
    BreitLabelFormat format = {
        .size = size,
        .max_width = fmax(width, size),
        .max_lines = MAX(1, (int)(room.height / (1.3 * size))),
        .min_shrink = 0.82,
        .centred = TRUE,
    };
    return breit_label_new(layout->figure->note, &format);
}

void breit_layout_place_note(BreitLayout *layout, BreitOccupancy *occupancy)
{
    static const double widths[] = {0.6, 0.42, 1};
    static const double stops[] = {0.5, 0, 1, 0.25, 0.75};
    if (layout->figure->note == NULL)
        return;
    double em = layout->plane.em;
    double padding = BREIT_NOTE_PADDING * em;
    BreitRect room = breit_rect_grown(layout->plane.frame, -padding - CLEAR_OF_TICKS * em,
                                      -padding - CLEAR_OF_TICKS * em);
    BreitLabel *labels[G_N_ELEMENTS(widths)];
    Choice choice = {.cost = INFINITY};
    for (size_t i = 0; i < G_N_ELEMENTS(widths); i++) {
        BreitLabel *label = labels[i] =
            new_note(layout, room, fmin(widths[i] * room.width, 30 * em));
        for (size_t j = 0; j < G_N_ELEMENTS(stops) * G_N_ELEMENTS(stops); j++) {
            BreitXy alignment = {stops[j % G_N_ELEMENTS(stops)], stops[j / G_N_ELEMENTS(stops)]};
            BreitRect rect =
                breit_rect_aligned(room, label->rect.width, label->rect.height, alignment);
            BreitCover cover =
                breit_occupancy_cover(occupancy, breit_rect_grown(rect, padding, padding));
            double cost = breit_cover_cost(cover) + (double)i + 0.01 * (double)j +
                          (label->cut ? 1e6 : 0) - (label->cut ? 1e5 * widths[i] : 0);
            if (cost < choice.cost)
                choice = (Choice){.label = label, .rect = rect, .cost = cost};
        }
    }
    for (size_t i = 0; i < G_N_ELEMENTS(widths); i++) {
        if (labels[i] != choice.label) {
            breit_label_free(labels[i]);
            continue;
        }
        layout->note = labels[i];
        layout->note->rect = choice.rect;
    }
    breit_occupancy_add_solid(occupancy, breit_rect_grown(choice.rect, padding, padding));
}
