/* Draws a map: its colours as a picture, and all else as lines and text. */
#include "plot/map/map-layout.h"

#include <math.h>

#include "plot/map/image.h"

/* Of a curve's width. */
#define OWN_WIDTH 0.55
#define OTHER_WIDTH 0.75
#define EDGE_WIDTH 0.5
#define HATCH_PITCH 3.4

#define BAND_OPACITY 0.8
#define PIXELS_PER_NODE 1.5
#define MAX_PIXELS 300

/* The part of an axis that the grid covers, as fractions. */
static BreitRange covered(BreitSpan span, const double *values, size_t n)
{
    return (BreitRange){fmax(breit_span_fraction(span, values[0]), 0),
                        fmin(breit_span_fraction(span, values[n - 1]), 1)};
}

static double value_in_grid(BreitSpan span, BreitRange part, double way, const double *values,
                            size_t n)
{
    double value = breit_span_value(span, part.min + way * (part.max - part.min));
    return CLAMP(value, values[0], values[n - 1]);
}

static void paint_colours(const BreitMapLayout *map, const BreitPlane *plane,
                          const BreitPainter *painter)
{
    const BreitField *field = map->field;
    const BreitMapGrid *grid = field->grid;
    if (field->heights == NULL)
        return;
    BreitRange x = covered(plane->x, grid->x, grid->nx);
    BreitRange y = covered(plane->y, grid->y, grid->ny);
    BreitRect frame = plane->frame;
    BreitRect rect = {frame.x + x.min * frame.width, frame.y + (1 - y.max) * frame.height,
                      (x.max - x.min) * frame.width, (y.max - y.min) * frame.height};
    if (!(rect.width > 0.01 && rect.height > 0.01))
        return;

    int width = (int)fmin(PIXELS_PER_NODE * (double)field->nu, MAX_PIXELS);
    int height = (int)fmin(PIXELS_PER_NODE * (double)field->nv, MAX_PIXELS);
    double columns[MAX_PIXELS];
    for (int i = 0; i < width; i++)
        columns[i] =
            breit_field_u(field, value_in_grid(plane->x, x, i / (width - 1.0), grid->x, grid->nx));
    BreitSpan heights = {{breit_field_height_of(field, map->z.range.min),
                          breit_field_height_of(field, map->z.range.max)},
                         map->z.log && !field->log};

    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    guint32 *pixel = (gpointer)cairo_image_surface_get_data(image);
    for (int j = 0; pixel != NULL && j < height; j++) {
        double v = breit_field_v(
            field, value_in_grid(plane->y, y, 1 - j / (height - 1.0), grid->y, grid->ny));
        for (int i = 0; i < width; i++) {
            double z = breit_field_height(field, columns[i], v);
            *pixel++ = isnan(z)
                           ? 0x808080
                           : breit_palette_colour(&map->palette, breit_span_fraction(heights, z));
        }
    }
    cairo_surface_mark_dirty(image);
    breit_map_paint_image(painter, image, rect);
}

/* Fills the present path, which lies within `bounds`. */
static void hatch(const BreitPainter *painter, BreitRect bounds, double line_width)
{
    cairo_t *cr = painter->cr;
    double pitch = HATCH_PITCH * line_width;
    cairo_save(cr);
    breit_painter_set_colour(painter, BREIT_COLOUR_PAPER, 1);
    cairo_fill_preserve(cr);
    breit_painter_set_pen(painter, EDGE_WIDTH * line_width, BREIT_DASH_SOLID, BREIT_COLOUR_GREY);
    cairo_stroke_preserve(cr);
    cairo_clip(cr);
    for (int i = 1; i * pitch < bounds.width + bounds.height && i < 2000; i++) {
        cairo_move_to(cr, bounds.x + i * pitch, bounds.y);
        cairo_rel_line_to(cr, -bounds.height, bounds.height);
    }
    cairo_set_line_width(cr, 0.35 * line_width);
    breit_painter_set_colour(painter, BREIT_COLOUR_GREY, 0.75);
    cairo_stroke(cr);
    cairo_restore(cr);
}

static void set_band_colour(const BreitPainter *painter, const BreitSeries *series)
{
    breit_painter_set_colour(painter, series->colour, CLAMP(BAND_OPACITY * series->opacity, 0, 1));
}

static double width_of(const BreitSeries *series, double line_width)
{
    if (series->kind == BREIT_SERIES_LEVEL_BAND)
        return EDGE_WIDTH * series->weight * line_width;
    return (series->colour == BREIT_COLOUR_INK ? OWN_WIDTH : OTHER_WIDTH) * series->weight *
           line_width;
}

/* Paper under the tint, which would otherwise mix with the map's colours into mud. */
static void paint_band(const BreitMapTrace *trace, const BreitPainter *painter, double line_width)
{
    cairo_t *cr = painter->cr;
    const BreitSeries *series = trace->series;
    breit_painter_add_path(painter, trace->shading);
    breit_painter_set_colour(painter, BREIT_COLOUR_PAPER, 0.85);
    cairo_fill_preserve(cr);
    set_band_colour(painter, series);
    cairo_fill(cr);
    for (guint i = 0; i < trace->contours->len; i++)
        breit_painter_add_path(painter, g_array_index(trace->contours, BreitContour, i).path);
    breit_painter_set_pen(painter, width_of(series, line_width), BREIT_DASH_SOLID, series->colour);
    cairo_stroke(cr);
}

/* All of one contour lies on the same colour, unless a band covers its level. */
static void set_contrast(const BreitMapLayout *map, const BreitPainter *painter, double level)
{
    gboolean on_dark = breit_colour_is_dark(
        breit_palette_colour(&map->palette, breit_span_fraction(map->z, level)));
    for (guint i = 0; i < map->traces->len; i++) {
        const BreitSeries *series = ((const BreitMapTrace *)map->traces->pdata[i])->series;
        if (series->kind == BREIT_SERIES_LEVEL_BAND && series->grid == map->field->grid &&
            level >= series->between.min && level <= series->between.max)
            on_dark = painter->theme == BREIT_THEME_DARK;
    }
    breit_painter_set_rgb(painter, on_dark ? 0xffffff : 0x000000);
}

static gboolean takes_contrast(const BreitMapLayout *map, const BreitMapTrace *trace)
{
    return trace->field == map->field && trace->series->colour == BREIT_COLOUR_INK;
}

static void paint_contours(const BreitMapLayout *map, const BreitMapTrace *trace,
                           const BreitPainter *painter, double line_width)
{
    const BreitSeries *series = trace->series;
    double width = width_of(series, line_width);
    for (guint i = 0; i < trace->contours->len; i++) {
        const BreitContour *contour = &g_array_index(trace->contours, BreitContour, i);
        breit_painter_add_path(painter, contour->path);
        breit_painter_set_pen(painter, width, series->dash, series->colour);
        if (takes_contrast(map, trace))
            set_contrast(map, painter, contour->level);
        else
            breit_painter_draw_casing(painter, 0.35 * width);
        cairo_stroke(painter->cr);
    }
}

static void paint_label(const BreitMapLayout *map, const BreitMapTrace *trace,
                        const BreitContourLabel *label, const BreitPainter *painter, double em)
{
    cairo_t *cr = painter->cr;
    double size = BREIT_CONTOUR_TYPE * em;
    if (takes_contrast(map, trace)) {
        set_contrast(map, painter, label->level);
    } else {
        double half = size * (breit_text_get_extents(label->text).width / 2 - 0.2);
        BreitXy reach = {half * cos(label->angle), half * sin(label->angle)};
        cairo_move_to(cr, label->middle.x - reach.x, label->middle.y - reach.y);
        cairo_line_to(cr, label->middle.x + reach.x, label->middle.y + reach.y);
        breit_painter_set_pen(painter, 1.02 * size, BREIT_DASH_SOLID, BREIT_COLOUR_PAPER);
        cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
        cairo_stroke(cr);
        breit_painter_set_colour(painter, trace->series->colour, 1);
    }
    breit_text_draw_turned(label->text, painter, label->middle, size, label->angle);
}

static void paint_trace(const BreitMapLayout *map, const BreitMapTrace *trace,
                        const BreitPlane *plane, const BreitPainter *painter, double line_width)
{
    cairo_save(painter->cr);
    if (trace->field != map->field && trace->gaps->len > 0) {
        BreitRect all = breit_rect_grown(plane->frame, 2 * plane->em, 2 * plane->em);
        breit_painter_add_path(painter, trace->gaps);
        /* Against the gaps' sense, since the even-odd rule of a clip is lost in Cairo 1.16's SVG.
         */
        cairo_rectangle(painter->cr, breit_rect_right(all), all.y, -all.width, all.height);
        cairo_clip(painter->cr);
    }
    if (trace->series->kind == BREIT_SERIES_LEVEL_BAND)
        paint_band(trace, painter, line_width);
    else if (trace->series->weight > 0)
        paint_contours(map, trace, painter, line_width);
    cairo_restore(painter->cr);
}

/* Of the map's own grid, or of the others; bands first. */
static void paint_traces(const BreitMapLayout *map, gboolean own, const BreitPlane *plane,
                         const BreitPainter *painter, double line_width)
{
    for (int bands = 1; bands >= 0; bands--) {
        for (guint i = map->traces->len; i > 0; i--) {
            const BreitMapTrace *trace = map->traces->pdata[i - 1];
            if ((trace->field == map->field) == own &&
                (trace->series->kind == BREIT_SERIES_LEVEL_BAND) == bands)
                paint_trace(map, trace, plane, painter, line_width);
        }
    }
}

void breit_map_paint(const BreitMapLayout *map, const BreitPlane *plane,
                     const BreitPainter *painter, double line_width)
{
    cairo_t *cr = painter->cr;
    paint_colours(map, plane, painter);
    cairo_save(cr);
    breit_painter_add_sharp(painter, plane->frame);
    cairo_clip(cr);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    paint_traces(map, TRUE, plane, painter, line_width);
    if (map->gaps->len > 0) {
        breit_painter_add_path(painter, map->gaps);
        hatch(painter, plane->frame, line_width);
    }
    paint_traces(map, FALSE, plane, painter, line_width);
    cairo_restore(cr);

    cairo_save(cr);
    for (guint i = 0; i < map->traces->len; i++) {
        const BreitMapTrace *trace = map->traces->pdata[i];
        for (guint j = 0; j < trace->labels->len; j++)
            paint_label(map, trace, &g_array_index(trace->labels, BreitContourLabel, j), painter,
                        plane->em);
    }
    cairo_restore(cr);
    breit_colour_bar_paint(map, painter, plane->em);
}

gboolean breit_map_paint_key(const BreitPainter *painter, const BreitSeries *series, BreitRect key,
                             double line_width)
{
    cairo_t *cr = painter->cr;
    if (series->kind == BREIT_SERIES_NO_ANSWER) {
        breit_painter_add_sharp(painter, key);
        hatch(painter, key, line_width);
    } else if (series->kind == BREIT_SERIES_LEVEL_BAND) {
        breit_painter_add_sharp(painter, key);
        set_band_colour(painter, series);
        cairo_fill(cr);
    } else if (series->kind == BREIT_SERIES_CONTOURS) {
        cairo_move_to(cr, key.x, key.y + key.height / 2);
        cairo_rel_line_to(cr, key.width, 0);
        breit_painter_set_pen(painter, width_of(series, line_width), series->dash, series->colour);
        cairo_stroke(cr);
    } else {
        return FALSE;
    }
    return TRUE;
}
