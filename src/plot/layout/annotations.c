#include "plot/layout/annotations.h"

#include <math.h>

/* In ems. */
#define TYPE_SIZE 0.92
#define LABEL_GAP 0.18

/* In widths of a curve. */
#define LINE_WIDTH 0.7
#define HEAD_LENGTH 5.0

static BreitXy between(BreitXy from, BreitXy to, double part)
{
    return (BreitXy){from.x + part * (to.x - from.x), from.y + part * (to.y - from.y)};
}

/* Liang and Barsky's step: narrows `part` of a line to where it lies between `low` and `high`. */
static void narrow(BreitRange *part, double from, double to, double low, double high)
{
    if (from == to) {
        part->max = from >= low && from <= high ? part->max : -1;
        return;
    }
    double a = (low - from) / (to - from);
    double b = (high - from) / (to - from);
    *part = (BreitRange){fmax(part->min, fmin(a, b)), fmin(part->max, fmax(a, b))};
}

static void cut_to_frame(BreitPlacedAnnotation *placed, BreitRect frame)
{
    BreitRange part = {0, 1};
    narrow(&part, placed->from.x, placed->to.x, frame.x, breit_rect_right(frame));
    narrow(&part, placed->from.y, placed->to.y, frame.y, breit_rect_bottom(frame));
    placed->has_line = part.min <= part.max;
    placed->start = between(placed->from, placed->to, part.min);
    placed->end = part.max < 1 ? between(placed->from, placed->to, part.max) : placed->to;
}

/* Of unit length; to the right for a line without any. */
static BreitXy direction_of(const BreitPlacedAnnotation *placed)
{
    BreitXy way = {placed->to.x - placed->from.x, placed->to.y - placed->from.y};
    double length = hypot(way.x, way.y);
    return length > 0 ? (BreitXy){way.x / length, way.y / length} : (BreitXy){1, 0};
}

/* Behind an arrow's tail, where the line would run on through the label's middle. */
static void put_behind(BreitLabel *label, BreitXy tail, BreitXy way, double gap)
{
    double distance = fmin((label->rect.width / 2 + gap) / fabs(way.x),
                           (label->rect.height / 2 + gap / 2) / fabs(way.y));
    breit_label_place(label, tail.x - distance * way.x, tail.y - distance * way.y, 0.5, 0.5);
}

/* Above a line's middle, with the nearest corner clear of it. */
static void put_beside(BreitLabel *label, BreitXy middle, BreitXy way, double gap)
{
    BreitXy up = {way.x < 0 ? -way.y : way.y, -fabs(way.x)};
    double distance = gap + (label->rect.width * fabs(up.x) + label->rect.height * fabs(up.y)) / 2;
    breit_label_place(label, middle.x + distance * up.x, middle.y + distance * up.y, 0.5, 0.5);
}

static BreitLabel *place_label(const BreitPlacedAnnotation *placed, const BreitPlane *plane)
{
    const BreitAnnotation *annotation = placed->annotation;
    BreitLabelFormat format = {
        .size = TYPE_SIZE * plane->em,
        .max_width = fmax(0.8 * plane->frame.width, plane->em),
        .max_lines = 4,
        .centred = TRUE,
    };
    BreitLabel *label = breit_label_new(annotation->label, &format);
    label->colour = annotation->colour;
    if (annotation->kind == BREIT_ANNOTATION_TEXT)
        breit_label_place(label, placed->from.x, placed->from.y, 0.5, 0.5);
    else if (annotation->kind == BREIT_ANNOTATION_ARROW)
        put_behind(label, placed->start, direction_of(placed), LABEL_GAP * plane->em);
    else
        put_beside(label, between(placed->start, placed->end, 0.5), direction_of(placed),
                   LABEL_GAP * plane->em);
    label->rect = breit_rect_moved_into(label->rect, plane->frame);
    return label;
}

BreitPlacedAnnotation *breit_annotation_place(const BreitAnnotation *annotation,
                                              const BreitPlane *plane)
{
    BreitPlacedAnnotation *placed = g_new(BreitPlacedAnnotation, 1);
    *placed = (BreitPlacedAnnotation){
        .annotation = annotation,
        .from = {breit_plane_x(plane, annotation->x), breit_plane_y(plane, annotation->y)},
        .to = {NAN, NAN},
    };
    BreitRect frame = breit_rect_grown(plane->frame, 0.02 * plane->em, 0.02 * plane->em);
    gboolean in_sight = breit_rect_holds_point(frame, placed->from.x, placed->from.y);
    if (annotation->kind != BREIT_ANNOTATION_TEXT) {
        placed->to =
            (BreitXy){breit_plane_x(plane, annotation->x2), breit_plane_y(plane, annotation->y2)};
        if (isfinite(placed->from.x + placed->from.y + placed->to.x + placed->to.y))
            cut_to_frame(placed, frame);
        in_sight = placed->has_line;
    }
    if (in_sight && annotation->label != NULL)
        placed->label = place_label(placed, plane);
    return placed;
}

void breit_placed_annotation_free(BreitPlacedAnnotation *placed)
{
    breit_label_free(placed->label);
    g_free(placed);
}

void breit_placed_annotation_occupy(const BreitPlacedAnnotation *placed, BreitOccupancy *occupancy)
{
    enum {
        STEPS = 24
    };
    if (placed->label != NULL)
        breit_occupancy_add_solid(occupancy, placed->label->rect);
    for (int i = 0; placed->has_line && i <= STEPS; i++) {
        BreitXy at = between(placed->start, placed->end, (double)i / STEPS);
        breit_occupancy_add_solid(occupancy, (BreitRect){at.x, at.y, 0, 0});
    }
}

static void add_head(cairo_t *cr, BreitXy tip, BreitXy way, double length)
{
    static const BreitXy corners[] = {{0, 0}, {-1, 0.36}, {-0.78, 0}, {-1, -0.36}};
    cairo_new_sub_path(cr);
    for (size_t i = 0; i < G_N_ELEMENTS(corners); i++)
        cairo_line_to(cr, tip.x + length * (corners[i].x * way.x - corners[i].y * way.y),
                      tip.y + length * (corners[i].x * way.y + corners[i].y * way.x));
    cairo_close_path(cr);
}

static void paint_line(const BreitPlacedAnnotation *placed, const BreitPainter *painter,
                       double width, gboolean on_colour)
{
    const BreitAnnotation *annotation = placed->annotation;
    cairo_t *cr = painter->cr;
    BreitXy way = direction_of(placed);
    gboolean has_head = annotation->kind == BREIT_ANNOTATION_ARROW &&
                        placed->end.x == placed->to.x && placed->end.y == placed->to.y;
    double short_by = has_head ? 0.7 * HEAD_LENGTH * width : 0;
    cairo_move_to(cr, placed->start.x, placed->start.y);
    cairo_line_to(cr, placed->end.x - short_by * way.x, placed->end.y - short_by * way.y);
    if (on_colour)
        breit_painter_draw_casing(painter, LINE_WIDTH * width);
    breit_painter_set_pen(painter, LINE_WIDTH * width, annotation->dash, annotation->colour);
    cairo_stroke(cr);
    if (!has_head)
        return;
    add_head(cr, placed->to, way, HEAD_LENGTH * width);
    if (on_colour)
        breit_painter_draw_casing(painter, 0.3 * width);
    breit_painter_set_colour(painter, annotation->colour, 1);
    cairo_fill(cr);
}

void breit_placed_annotation_paint(const BreitPlacedAnnotation *placed, const BreitPainter *painter,
                                   double width, gboolean on_colour)
{
    const BreitLabel *label = placed->label;
    if (placed->has_line)
        paint_line(placed, painter, width, on_colour);
    if (label == NULL)
        return;
    if (on_colour)
        breit_painter_draw_card(painter, breit_rect_grown(label->rect, 0.2 * label->size, 0),
                                label->size);
    breit_label_draw(label, painter);
}
