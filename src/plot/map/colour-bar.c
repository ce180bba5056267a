#include "plot/layout/axis-sizes.h"
#include "plot/map/image.h"
#include "plot/map/map-layout.h"

#include <math.h>

/* In ems. */
#define BAR_GAP 0.85
#define BAR_WIDTH 0.85
#define TIP 0.7

/* An end is pointed where the map has values beyond it. */
static BreitRange tips(const BreitMapLayout *map, double em)
{
    BreitBounds z = map->field->bounds;
    gboolean has_values = z.min <= z.max;
    return (BreitRange){has_values && breit_span_fraction(map->z, z.min) < -1e-6 ? TIP * em : 0,
                        has_values && breit_span_fraction(map->z, z.max) > 1 + 1e-6 ? TIP * em : 0};
}

static double height_on_bar(const BreitMapLayout *map, double z)
{
    return breit_rect_bottom(map->bar) - map->bar.height * breit_span_fraction(map->z, z);
}

double breit_colour_bar_arrange(BreitMapLayout *map, const BreitPlane *plane, BreitRect body,
                                GPtrArray *labels)
{
    double em = plane->em;
    double size = BREIT_TICK_TYPE * em;
    BreitRect frame = plane->frame;
    BreitRange tip = tips(map, em);
    map->bar = breit_rect_inset(
        (BreitRect){breit_rect_right(frame) + BAR_GAP * em, frame.y, BAR_WIDTH * em, frame.height},
        (BreitMargins){.top = tip.max, .bottom = tip.min});
    breit_ticks_clear(&map->ticks);
    map->ticks = breit_ticks_choose(map->z, map->bar.height / size, FALSE, map->figure->z.exponent);
    /* Without any value, numbers on the bar would be made up. */
    if (!(map->field->bounds.min <= map->field->bounds.max))
        g_array_set_size(map->ticks.ticks, 0);

    double left = breit_rect_right(map->bar) + BREIT_TICK_GAP * em;
    double right = left;
    for (guint i = 0; i < map->ticks.ticks->len; i++) {
        const BreitTick *tick = &g_array_index(map->ticks.ticks, BreitTick, i);
        if (tick->label[0] == '\0')
            continue;
        BreitLabel *label = breit_label_new_line(tick->label, size);
        breit_label_place(label, left, height_on_bar(map, tick->value), 0, 0.5);
        right = fmax(right, breit_rect_right(label->rect));
        g_ptr_array_add(labels, label);
    }

    g_autofree char *markup = breit_ticks_axis_label(&map->ticks, &map->figure->z);
    BreitLabelFormat format = {.size = em,
                               .max_width = body.height,
                               .max_lines = 2,
                               .min_shrink = 0.76,
                               .centred = TRUE,
                               .upright = TRUE};
    BreitLabel *title = breit_label_new(markup, &format);
    breit_label_place(title, right + BREIT_TITLE_GAP * em, frame.y + frame.height / 2, 0, 0.5);
    title->rect = breit_rect_moved_into(title->rect, body);
    g_ptr_array_add(labels, title);
    map->title = title;
    return right + BREIT_TITLE_GAP * em + title->rect.width - breit_rect_right(frame);
}

static cairo_surface_t *new_ramp(const BreitPalette *palette)
{
    enum {
        WIDTH = 2,
        HEIGHT = 256
    };
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    guint32 *pixels = (gpointer)cairo_image_surface_get_data(image);
    for (int row = 0; pixels != NULL && row < HEIGHT; row++) {
        guint32 *line = pixels + (size_t)row * WIDTH;
        line[0] = line[1] = breit_palette_colour(palette, 1 - row / (HEIGHT - 1.0));
    }
    cairo_surface_mark_dirty(image);
    return image;
}

/* From the bar's end at `y`, by `length` downwards; a length of 0 is a flat end. */
static void paint_end(const BreitMapLayout *map, const BreitPainter *painter, double y,
                      double length, double em)
{
    cairo_t *cr = painter->cr;
    BreitRect bar = map->bar;
    if (length == 0) {
        breit_painter_add_rule(painter, bar.x, y, breit_rect_right(bar), y, BREIT_AXIS_WIDTH * em);
        breit_painter_set_colour(painter, BREIT_COLOUR_INK, 1);
        cairo_fill(cr);
        return;
    }
    /* It begins a little within the bar, or a seam would show. */
    double within = y - copysign(BREIT_AXIS_WIDTH * em, length);
    cairo_move_to(cr, bar.x, within);
    cairo_line_to(cr, bar.x, y);
    cairo_line_to(cr, bar.x + bar.width / 2, y + length);
    cairo_line_to(cr, breit_rect_right(bar), y);
    cairo_line_to(cr, breit_rect_right(bar), within);
    breit_painter_set_rgb(painter, breit_palette_colour(&map->palette, length < 0));
    cairo_fill_preserve(cr);
    breit_painter_set_pen(painter, BREIT_AXIS_WIDTH * em, BREIT_DASH_SOLID, BREIT_COLOUR_INK);
    cairo_stroke(cr);
}

void breit_colour_bar_paint(const BreitMapLayout *map, const BreitPainter *painter, double em)
{
    BreitRect bar = map->bar;
    BreitRange tip = tips(map, em);
    double right = breit_rect_right(bar);
    double bottom = breit_rect_bottom(bar);
    double width = BREIT_AXIS_WIDTH * em;
    breit_map_paint_image(painter, new_ramp(&map->palette), bar);
    paint_end(map, painter, bar.y, -tip.max, em);
    paint_end(map, painter, bottom, tip.min, em);

    breit_painter_add_rule(painter, bar.x, bar.y, bar.x, bottom, width);
    breit_painter_add_rule(painter, right, bar.y, right, bottom, width);
    for (guint i = 0; i < map->ticks.ticks->len; i++) {
        const BreitTick *tick = &g_array_index(map->ticks.ticks, BreitTick, i);
        double y = height_on_bar(map, tick->value);
        breit_painter_add_rule(painter, right - (tick->major ? 0.32 : 0.17) * em, y, right, y,
                               (tick->major ? 1 : 0.75) * width);
    }
    breit_painter_set_colour(painter, BREIT_COLOUR_INK, 1);
    cairo_fill(painter->cr);
}
