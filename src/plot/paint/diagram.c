/* Figures without axes: a free drawing, a note, or both. */
#include "plot/layout/layout-private.h"

#include <math.h>

/* In ems. */
#define WAVE_HEIGHT 0.24
#define HALF_WAVE 0.5
#define RIBBON_WIDTH 1.15

/* A point of a stroke, with the unit vector along it. */
typedef struct {
    BreitXy at, along;
} Station;

typedef struct {
    BreitXy start, chord;
    double angle; /* that the arc subtends, signed as the bend; 0 if straight */
    double length;
} Arc;

static Arc arc_of(const BreitLayout *layout, const BreitStroke *stroke)
{
    const BreitPlane *plane = &layout->plane;
    Arc arc = {.start = {breit_plane_x(plane, stroke->x0), breit_plane_y(plane, stroke->y0)}};
    arc.chord = (BreitXy){breit_plane_x(plane, stroke->x1) - arc.start.x,
                          breit_plane_y(plane, stroke->y1) - arc.start.y};
    /* The sagitta is bend × chord/2, so tan(angle/4) = bend. */
    arc.angle = 4 * atan(stroke->bend);
    arc.length = hypot(arc.chord.x, arc.chord.y);
    if (arc.angle != 0)
        arc.length *= arc.angle / 2 / sin(arc.angle / 2);
    return arc;
}

static Station station_at(const Arc *arc, double part)
{
    double start = atan2(arc->chord.y, arc->chord.x) - arc->angle / 2;
    double turned = part * arc->angle;
    double reach = part * arc->length * (turned != 0 ? sin(turned / 2) / (turned / 2) : 1);
    return (Station){
        {arc->start.x + reach * cos(start + turned / 2),
         arc->start.y + reach * sin(start + turned / 2)},
        {cos(start + turned), sin(start + turned)},
    };
}

/* The point `ahead` along the stroke and `left` beside it. */
static BreitXy beside(Station station, double ahead, double left)
{
    return (BreitXy){station.at.x + ahead * station.along.x + left * station.along.y,
                     station.at.y + ahead * station.along.y - left * station.along.x};
}

static gboolean is_line(const BreitStroke *stroke)
{
    return stroke->kind != BREIT_STROKE_VERTEX && stroke->kind != BREIT_STROKE_LABEL;
}

static void place_stroke_label(BreitLayout *layout, const BreitStroke *stroke)
{
    double em = layout->plane.em;
    BreitLabelFormat format = {
        .size = 1.1 * em, .max_width = layout->body.width, .max_lines = 2, .centred = TRUE};
    BreitLabel *label = breit_label_new(stroke->label, &format);
    Arc arc = arc_of(layout, stroke);
    BreitXy centre = arc.start;
    if (is_line(stroke)) {
        Station middle = station_at(&arc, 0.5);
        double distance =
            (stroke->broad || stroke->kind == BREIT_STROKE_WAVY ? 0.7 : 0.45) * em +
            (fabs(middle.along.y) * label->rect.width + fabs(middle.along.x) * label->rect.height) /
                2;
        centre = beside(middle, 0, stroke->bend < 0 ? -distance : distance);
    } else if (stroke->kind == BREIT_STROKE_VERTEX) {
        centre.y += 0.3 * em + label->rect.height / 2;
    }
    breit_label_place(label, centre.x, centre.y, 0.5, 0.5);
    label->colour = stroke->colour;
    g_ptr_array_add(layout->remarks, label);
}

/* Fits the drawing into the body, leaving room for whatever its labels need. */
static void fit_drawing(BreitLayout *layout)
{
    const BreitFigure *figure = layout->figure;
    BreitRect body = layout->body;
    double margin = 0.3 * layout->plane.em;
    for (int round = 0; round < 4; round++) {
        BreitRect room = breit_rect_inset(body, (BreitMargins){margin, margin, margin, margin});
        double width = fmin(room.width, room.height * figure->drawing_aspect);
        layout->plane.frame =
            breit_rect_aligned(room, width, width / figure->drawing_aspect, (BreitXy){0.5, 0.5});
        g_ptr_array_set_size(layout->remarks, 0);
        double overflow = 0;
        for (guint i = 0; i < figure->strokes->len; i++) {
            const BreitStroke *stroke = figure->strokes->pdata[i];
            if (stroke->label == NULL)
                continue;
            place_stroke_label(layout, stroke);
            BreitLabel *label = layout->remarks->pdata[layout->remarks->len - 1];
            BreitRect inside = breit_rect_moved_into(label->rect, body);
            overflow = fmax(overflow,
                            fmax(fabs(inside.x - label->rect.x), fabs(inside.y - label->rect.y)));
            label->rect = inside;
        }
        if (overflow == 0)
            break;
        margin = fmin(margin + overflow, 0.25 * fmin(body.width, body.height));
    }
}

void breit_layout_arrange_diagram(BreitLayout *layout)
{
    double em = layout->plane.em;
    gboolean has_drawing = layout->figure->strokes->len > 0;
    layout->plane.frame = layout->body;
    if (layout->figure->note != NULL) {
        BreitRect body = layout->body;
        double size = (has_drawing ? 0.85 : 0.95) * em;
        BreitLabelFormat format = {
            .size = size,
            .max_width = fmin(body.width - em, 32 * em),
            .max_lines = MAX(1, (int)((has_drawing ? 0.35 : 1) * body.height / (1.3 * size))),
            .min_shrink = 0.85,
            .centred = TRUE,
        };
        BreitLabel *note = layout->note = breit_label_new(layout->figure->note, &format);
        note->colour = BREIT_COLOUR_FAINT_INK;
        note->rect = breit_rect_aligned(body, note->rect.width, note->rect.height,
                                        (BreitXy){0.5, has_drawing ? 1 : 0.45});
        layout->body = breit_rect_inset(body, (BreitMargins){.bottom = note->rect.height});
    }
    if (has_drawing)
        fit_drawing(layout);
}

static void add_arc(cairo_t *cr, const Arc *arc, double wave_height, int half_waves)
{
    int steps = half_waves > 0 ? 10 * half_waves : arc->angle != 0 ? 64 : 1;
    for (int step = 0; step <= steps; step++) {
        double part = (double)step / steps;
        BreitXy point =
            beside(station_at(arc, part), 0, wave_height * sin(G_PI * half_waves * part));
        cairo_line_to(cr, point.x, point.y);
    }
}

/* Nested strokes, so that the ribbon fades outwards. */
static void paint_ribbon(const BreitLayout *layout, const BreitPainter *painter,
                         const BreitStroke *stroke)
{
    Arc arc = arc_of(layout, stroke);
    int colour = MAX(stroke->colour, 0);
    for (int layer = 0; layer < 4; layer++) {
        breit_painter_set_pen(painter, RIBBON_WIDTH * layout->plane.em * (1 - 0.2 * layer),
                              BREIT_DASH_SOLID, colour);
        cairo_set_line_cap(painter->cr, CAIRO_LINE_CAP_ROUND);
        breit_painter_set_colour(painter, colour,
                                 painter->opaque_only ? 0.08 * (layer + 1) : 0.085);
        add_arc(painter->cr, &arc, 0, 0);
        cairo_stroke(painter->cr);
    }
}

static void paint_arrow(cairo_t *cr, Station middle, double size)
{
    static const BreitXy corners[] = {{1.1, 0}, {-0.9, 0.75}, {-0.5, 0}, {-0.9, -0.75}};
    for (size_t i = 0; i < G_N_ELEMENTS(corners); i++) {
        BreitXy corner = beside(middle, size * corners[i].x, size * corners[i].y);
        cairo_line_to(cr, corner.x, corner.y);
    }
    cairo_fill(cr);
}

static void paint_stroke(const BreitLayout *layout, const BreitPainter *painter,
                         const BreitStroke *stroke)
{
    double em = layout->plane.em;
    Arc arc = arc_of(layout, stroke);
    gboolean dashed = stroke->kind == BREIT_STROKE_DASHED;
    breit_painter_set_pen(painter, 0.85 * breit_layout_line_width(layout),
                          dashed ? BREIT_DASH_DASHED : BREIT_DASH_SOLID, stroke->colour);
    if (!dashed)
        cairo_set_line_cap(painter->cr, CAIRO_LINE_CAP_ROUND);
    /* An odd number of half waves is symmetric about the middle. */
    int half_waves = (int)fmin(arc.length / (HALF_WAVE * em), 200) | 1;
    add_arc(painter->cr, &arc, WAVE_HEIGHT * em,
            stroke->kind == BREIT_STROKE_WAVY ? half_waves : 0);
    cairo_stroke(painter->cr);
    if (stroke->kind == BREIT_STROKE_FERMION)
        paint_arrow(painter->cr, station_at(&arc, 0.5), 0.36 * em);
}

void breit_layout_paint_diagram(const BreitLayout *layout, const BreitPainter *painter)
{
    const GPtrArray *strokes = layout->figure->strokes;
    for (guint i = 0; i < strokes->len; i++) {
        if (((const BreitStroke *)strokes->pdata[i])->broad)
            paint_ribbon(layout, painter, strokes->pdata[i]);
    }
    for (guint i = 0; i < strokes->len; i++) {
        if (is_line(strokes->pdata[i]))
            paint_stroke(layout, painter, strokes->pdata[i]);
    }
    for (guint i = 0; i < strokes->len; i++) {
        const BreitStroke *stroke = strokes->pdata[i];
        if (stroke->kind != BREIT_STROKE_VERTEX)
            continue;
        BreitXy at = arc_of(layout, stroke).start;
        breit_painter_add_circle(painter, at.x, at.y, 0.2 * layout->plane.em);
        breit_painter_set_colour(painter, stroke->colour, 1);
        cairo_fill(painter->cr);
    }
}
