#include "plot/layout/parts.h"

#include "plot/layout/layout-private.h"

#include <math.h>

/* In ems. */
#define REACH 0.4

/* A part, and where the pointer finds it: in its rectangle, or else along a line. */
typedef struct {
    BreitPart part;
    gboolean is_line;
    BreitXy start, end;
} Target;

static Target *add_target(GArray *targets, BreitPart part, BreitGrip grip, BreitRect rect)
{
    Target target = {.part = part};
    target.part.grip = grip;
    target.part.rect = rect;
    g_array_append_val(targets, target);
    return &g_array_index(targets, Target, targets->len - 1);
}

static BreitPart new_part(BreitPartKind kind, const char *id)
{
    BreitPart part = {.kind = kind, .from = {NAN, NAN}, .to = {NAN, NAN}};
    g_strlcpy(part.id, id != NULL ? id : "", sizeof part.id);
    return part;
}

static void add_line(GArray *targets, BreitPart part, BreitGrip grip, BreitXy start, BreitXy end)
{
    BreitRect bounds = {fmin(start.x, end.x), fmin(start.y, end.y), fabs(end.x - start.x),
                        fabs(end.y - start.y)};
    Target *target = add_target(targets, part, grip, bounds);
    *target = (Target){target->part, TRUE, start, end};
}

static void add_annotation(GArray *targets, const BreitPlacedAnnotation *placed)
{
    const BreitAnnotation *annotation = placed->annotation;
    BreitPart part = new_part(BREIT_PART_ANNOTATION, annotation->id);
    part.from = (BreitXy){annotation->x, annotation->y};
    if (annotation->kind != BREIT_ANNOTATION_TEXT)
        part.to = (BreitXy){annotation->x2, annotation->y2};
    if (placed->has_line) {
        add_line(targets, part, BREIT_GRIP_TO, placed->to, placed->to);
        add_line(targets, part, BREIT_GRIP_FROM, placed->from, placed->from);
        add_line(targets, part, BREIT_GRIP_WHOLE, placed->start, placed->end);
    }
    /* An arrow's text moves the tail alone, so that the head keeps pointing. */
    gboolean is_arrow = annotation->kind == BREIT_ANNOTATION_ARROW;
    if (placed->label != NULL)
        add_target(targets, part, is_arrow ? BREIT_GRIP_FROM : BREIT_GRIP_WHOLE,
                   placed->label->rect);
}

static void add_across(GArray *targets, BreitPart part, BreitGrip grip, BreitXy at,
                       const BreitPlane *plane)
{
    BreitRect frame = plane->frame;
    at = (BreitXy){breit_plane_x(plane, at.x), breit_plane_y(plane, at.y)};
    if (at.x < frame.x || at.x > breit_rect_right(frame) || at.y < frame.y ||
        at.y > breit_rect_bottom(frame))
        return;
    if (isnan(at.y))
        add_line(targets, part, grip, (BreitXy){at.x, frame.y},
                 (BreitXy){at.x, breit_rect_bottom(frame)});
    else
        add_line(targets, part, grip, (BreitXy){frame.x, at.y},
                 (BreitXy){breit_rect_right(frame), at.y});
}

static void add_mark(GArray *targets, const BreitLayout *layout, const BreitMark *mark)
{
    const BreitPlane *plane = &layout->plane;
    BreitRect rect;
    if (mark->id == NULL || !breit_layout_mark_rect(layout, mark, &rect))
        return;
    BreitPart part = new_part(BREIT_PART_ANNOTATION, mark->id);
    gboolean vertical = mark->direction == BREIT_MARK_VERTICAL;
    *(vertical ? &part.from.x : &part.from.y) = mark->from;
    *(vertical ? &part.to.x : &part.to.y) = mark->to;
    if (mark->from == mark->to) {
        add_across(targets, part, BREIT_GRIP_WHOLE, part.from, plane);
        return;
    }
    add_across(targets, part, BREIT_GRIP_FROM, part.from, plane);
    add_across(targets, part, BREIT_GRIP_TO, part.to, plane);
    add_target(targets, part, BREIT_GRIP_WHOLE, rect);
}

static void add_legend(GArray *targets, const BreitLegend *legend)
{
    for (guint i = 0; i < legend->entries->len; i++) {
        const BreitLegendEntry *entry = &g_array_index(legend->entries, BreitLegendEntry, i);
        if (entry->series == NULL || entry->series->id == NULL)
            continue;
        BreitRect key = {entry->key.x, entry->rect.y, entry->key.width, entry->rect.height};
        add_target(targets, new_part(BREIT_PART_KEY, entry->series->id), BREIT_GRIP_WHOLE, key);
        add_target(targets, new_part(BREIT_PART_CURVE, entry->series->id), BREIT_GRIP_WHOLE,
                   breit_rect_inset(entry->rect, (BreitMargins){.left = key.width}));
    }
    add_target(targets, new_part(BREIT_PART_LEGEND, NULL), BREIT_GRIP_WHOLE, legend->rect);
}

/* The label stands for the whole axis, and each half of the numbers for its end. */
static void add_axes(GArray *targets, const BreitLayout *layout)
{
    BreitRect frame = layout->plane.frame;
    double em = layout->plane.em;
    BreitPart x = new_part(BREIT_PART_X_AXIS, NULL);
    BreitPart y = new_part(BREIT_PART_Y_AXIS, NULL);
    add_target(targets, x, BREIT_GRIP_WHOLE, layout->x_title);
    add_target(targets, y, BREIT_GRIP_WHOLE, layout->y_title);

    BreitRect below = {frame.x - 0.6 * em, breit_rect_bottom(frame) + 0.25 * em,
                       frame.width / 2 + 0.6 * em, 1.05 * em};
    add_target(targets, x, BREIT_GRIP_FROM, below);
    below.x += below.width;
    add_target(targets, x, BREIT_GRIP_TO, below);

    double left = breit_rect_right(layout->y_title) + 0.25 * em;
    BreitRect beside = {left, frame.y - 0.4 * em, frame.x - left - 0.25 * em,
                        frame.height / 2 + 0.4 * em};
    add_target(targets, y, BREIT_GRIP_TO, beside);
    beside.y += beside.height;
    add_target(targets, y, BREIT_GRIP_FROM, beside);

    double right = breit_rect_right(frame) + 0.25 * em;
    if (layout->map != NULL)
        add_target(
            targets, new_part(BREIT_PART_Z_AXIS, NULL), BREIT_GRIP_WHOLE,
            (BreitRect){right, frame.y, breit_rect_right(layout->body) - right, frame.height});
}

/* From the front to the back. */
static GArray *list_targets(const BreitLayout *layout)
{
    const BreitFigure *figure = layout->figure;
    GArray *targets = g_array_new(FALSE, FALSE, sizeof(Target));
    for (guint i = layout->annotations->len; i > 0; i--)
        add_annotation(targets, layout->annotations->pdata[i - 1]);
    if (layout->legend != NULL)
        add_legend(targets, layout->legend);
    if (figure->title != NULL && *figure->title != '\0' && !layout->style.hide_title)
        add_target(targets, new_part(BREIT_PART_TITLE, NULL), BREIT_GRIP_WHOLE,
                   ((const BreitLabel *)layout->headings->pdata[0])->rect);
    if (breit_figure_has_axes(figure))
        add_axes(targets, layout);
    for (guint i = figure->marks->len; i > 0; i--)
        add_mark(targets, layout, figure->marks->pdata[i - 1]);
    return targets;
}

static gboolean is_hit(const Target *target, BreitXy at, double em)
{
    if (!target->is_line)
        return breit_rect_holds_point(target->part.rect, at.x, at.y);
    gboolean is_point = target->part.rect.width + target->part.rect.height == 0;
    return breit_squared_distance_to_line(at, target->start, target->end) <=
           pow((is_point ? 1.5 : 1) * REACH * em, 2);
}

BreitPart breit_layout_part_at(const BreitLayout *layout, BreitXy at)
{
    g_autoptr(GArray) targets = list_targets(layout);
    for (guint i = 0; i < targets->len; i++) {
        if (is_hit(&g_array_index(targets, Target, i), at, layout->plane.em))
            return g_array_index(targets, Target, i).part;
    }
    return new_part(BREIT_PART_NONE, NULL);
}

BreitPart breit_layout_find_part(const BreitLayout *layout, BreitPartKind kind, const char *id)
{
    g_autoptr(GArray) targets = list_targets(layout);
    BreitPart wanted = new_part(kind, id);
    for (guint i = 0; i < targets->len; i++) {
        const BreitPart *part = &g_array_index(targets, Target, i).part;
        if (part->kind == kind && part->grip == BREIT_GRIP_WHOLE &&
            g_str_equal(part->id, wanted.id))
            return *part;
    }
    wanted.rect = breit_rect_aligned(layout->plane.frame, 0, 0, (BreitXy){0.5, 0.5});
    return wanted;
}

BreitXy breit_layout_legend_alignment(const BreitLayout *layout, BreitRect rect)
{
    BreitRect room = breit_legend_room_inside(layout->plane.frame, layout->legend->place.size);
    double x = (rect.x - room.x) / fmax(room.width - rect.width, 1);
    double y = (rect.y - room.y) / fmax(room.height - rect.height, 1);
    return (BreitXy){CLAMP(x, 0, 1), 1 - CLAMP(y, 0, 1)};
}

int breit_layout_get_exponent(const BreitLayout *layout, BreitPartKind axis)
{
    return axis == BREIT_PART_X_AXIS ? layout->x_ticks.exponent : layout->y_ticks.exponent;
}
