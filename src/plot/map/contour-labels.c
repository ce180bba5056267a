/* A contour's label stands in its line, where that is straight and has room on both sides. */
#include "plot/map/map-layout.h"
#include "plot/text/markup.h"

#include <math.h>

/* In ems. */
#define PADDING 0.2
#define HALF_HEIGHT 0.38
#define CLEAR_OF_FRAME 0.45

#define WORST_COST 12.0

enum {
    N_PLACES = 41,
    MAX_LABELS_PER_LEVEL = 3,
};

/* A part of a path, measured along itself. */
typedef struct {
    const BreitXy *points;
    guint n;
    double *distances;
} Line;

typedef struct {
    const BreitMapLayout *map;
    BreitMapTrace *trace;
    const BreitPlane *plane;
    BreitOccupancy *occupancy;
    double best_part; /* of a line's visible length; another for each series */
    double half;      /* of the label's length */
} Search;

static BreitXy point_along(const Line *line, double distance)
{
    guint i = 1;
    while (i + 1 < line->n && line->distances[i] < distance)
        i++;
    double part =
        (distance - line->distances[i - 1]) / (line->distances[i] - line->distances[i - 1]);
    BreitXy from = line->points[i - 1];
    BreitXy to = line->points[i];
    return isfinite(part)
               ? (BreitXy){from.x + part * (to.x - from.x), from.y + part * (to.y - from.y)}
               : to;
}

static double z_under(const Search *search, const BreitField *field, double x, double y)
{
    BreitRect frame = search->plane->frame;
    return breit_field_z(field, breit_span_value(search->plane->x, (x - frame.x) / frame.width),
                         breit_span_value(search->plane->y, 1 - (y - frame.y) / frame.height));
}

/* For each line, other than the label's own, that passes between the corners of a label. */
static double crossing_cost(const Search *search, const BreitXy corners[4], double own_level)
{
    double cost = 0;
    for (guint i = 0; i < search->map->traces->len; i++) {
        const BreitMapTrace *trace = search->map->traces->pdata[i];
        gboolean is_own = trace == search->trace;
        BreitBounds z = breit_bounds_empty();
        for (int k = 0; k < 4; k++) {
            double value = z_under(search, trace->field, corners[k].x, corners[k].y);
            if (is_own && isnan(value))
                return INFINITY;
            breit_bounds_add(&z, value);
        }
        for (guint j = 0; j < trace->contours->len; j++) {
            double level = g_array_index(trace->contours, BreitContour, j).level;
            if (level > z.min && level < z.max && !(is_own && level == own_level))
                cost += is_own ? 8 : 4;
        }
    }
    return cost;
}

/* Of a label at this distance along the line, which is set in `label` and `rect`. */
static double cost_at(const Search *search, const Line *line, double distance,
                      BreitContourLabel *label, BreitRect *rect)
{
    double em = search->plane->em;
    BreitXy from = point_along(line, distance - search->half);
    BreitXy to = point_along(line, distance + search->half);
    BreitXy on_line = point_along(line, distance);
    label->middle = (BreitXy){(from.x + to.x) / 2, (from.y + to.y) / 2};
    label->angle = atan2(to.y - from.y, to.x - from.x);
    /* Never upside down; a nearly upright label reads upwards, like the axes' titles. */
    label->angle -= G_PI * floor((label->angle + 0.53 * G_PI) / G_PI);
    BreitXy along = {cos(label->angle) * search->half, sin(label->angle) * search->half};
    BreitXy across = {-sin(label->angle) * HALF_HEIGHT * em, cos(label->angle) * HALF_HEIGHT * em};
    *rect = breit_rect_grown((BreitRect){label->middle.x, label->middle.y, 0, 0},
                             fabs(along.x) + fabs(across.x), fabs(along.y) + fabs(across.y));
    BreitRect room =
        breit_rect_grown(search->plane->frame, -CLEAR_OF_FRAME * em, -CLEAR_OF_FRAME * em);
    if (!breit_rect_holds(room, *rect) ||
        breit_occupancy_cover(search->occupancy, *rect).curves > 0)
        return INFINITY;

    double cost = 25 * hypot(on_line.x - label->middle.x, on_line.y - label->middle.y) / em +
                  20 * (1 - hypot(to.x - from.x, to.y - from.y) / (2 * search->half)) +
                  0.6 * fabs(label->angle);
    BreitXy corners[4];
    for (int i = 0; i < 4; i++) {
        double ahead = i < 2 ? -0.8 : 0.8;
        double side = i % 2 == 0 ? -1 : 1;
        corners[i] = (BreitXy){label->middle.x + ahead * along.x + side * across.x,
                               label->middle.y + ahead * along.y + side * across.y};
    }
    return cost + crossing_cost(search, corners, label->level);
}

/* From where the line first is in the frame to where it last is. */
static BreitRange visible_stretch(const Line *line, BreitRect frame)
{
    BreitRange stretch = {INFINITY, -INFINITY};
    for (int i = 0; i <= 2 * N_PLACES; i++) {
        double distance = line->distances[line->n - 1] * i / (2 * N_PLACES);
        BreitXy at = point_along(line, distance);
        if (breit_rect_holds_point(frame, at.x, at.y))
            stretch = (BreitRange){fmin(stretch.min, distance), distance};
    }
    return stretch;
}

/* Returns how far along the line the label stands, or NaN if it has no good place. */
static double place_label(const Search *search, const Line *line, BreitContourLabel *label)
{
    BreitRange stretch = visible_stretch(line, search->plane->frame);
    double play = stretch.max - stretch.min - 3 * search->half;
    double least = WORST_COST;
    double best = NAN;
    BreitRect best_rect = {0};
    for (int i = 0; i < N_PLACES && play > 0; i++) {
        double part = i / (N_PLACES - 1.0);
        double distance = stretch.min + 1.5 * search->half + part * play;
        double cost = 4 * fabs(part - search->best_part);
        BreitContourLabel trial = *label;
        BreitRect rect;
        if (cost < least && (cost += cost_at(search, line, distance, &trial, &rect)) < least) {
            least = cost;
            best = distance;
            best_rect = rect;
            *label = trial;
        }
    }
    if (!isnan(best))
        breit_occupancy_add_solid(search->occupancy, best_rect);
    return best;
}

static void add_stretch(GArray *path, const Line *line, double from, double to)
{
    BreitXy start = point_along(line, from);
    BreitXy end = point_along(line, to);
    g_array_append_val(path, start);
    for (guint i = 0; i < line->n; i++) {
        if (line->distances[i] > from && line->distances[i] < to)
            g_array_append_val(path, line->points[i]);
    }
    g_array_append_val(path, end);
    breit_path_end(path);
}

/* In the power of ten that the colour bar has taken out. */
static BreitText *level_text(const BreitTicks *ticks, double level)
{
    double shown = ticks->offset == 0 ? level / pow(10, ticks->exponent) : level;
    g_autofree char *number = breit_markup_number(shown, 12);
    g_autofree char *markup = g_strdup_printf("$%s$", number);
    return breit_text_get(markup);
}

static void label_contour(Search *search, BreitContour *contour)
{
    g_autoptr(BreitText) text = level_text(&search->map->ticks, contour->level);
    search->half =
        (BREIT_CONTOUR_TYPE * breit_text_get_extents(text).width / 2 + PADDING) * search->plane->em;
    g_autoptr(GArray) whole = contour->path;
    g_autofree double *distances = g_new(double, whole->len + 1);
    const BreitXy *points = (const BreitXy *)(gpointer)whole->data;
    contour->path = g_array_new(FALSE, FALSE, sizeof(BreitXy));

    for (guint first = 0, count = 0, i = 0; i < whole->len; i++) {
        if (!isnan(points[i].x)) {
            distances[i] = i == first ? 0
                                      : distances[i - 1] + hypot(points[i].x - points[i - 1].x,
                                                                 points[i].y - points[i - 1].y);
            continue;
        }
        Line line = {points + first, i - first, distances + first};
        first = i + 1;
        if (line.n < 2)
            continue;
        BreitContourLabel label = {.level = contour->level};
        double at = count < MAX_LABELS_PER_LEVEL ? place_label(search, &line, &label) : NAN;
        if (!isnan(at)) {
            add_stretch(contour->path, &line, 0, at - search->half);
            label.text = level_text(&search->map->ticks, contour->level);
            g_array_append_val(search->trace->labels, label);
            count++;
        }
        add_stretch(contour->path, &line, isnan(at) ? 0 : at + search->half, distances[i - 1]);
    }
}

void breit_map_label_contours(const BreitMapLayout *map, guint index, const BreitPlane *plane,
                              BreitOccupancy *occupancy)
{
    static const double parts[] = {0.5, 0.2, 0.8, 0.35, 0.65};
    Search search = {map, map->traces->pdata[index], plane, occupancy,
                     .best_part = parts[index % G_N_ELEMENTS(parts)]};
    const GArray *contours = search.trace->contours;
    for (guint i = 0; i < contours->len; i++)
        label_contour(&search, &g_array_index(contours, BreitContour, i));
}
