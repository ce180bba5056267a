/* Cairo takes microseconds to fill even the smallest shape, and three data sets have thousands.
 * Discs and upright boxes are simple enough to give their coverage of each pixel outright. */
#include "plot/paint/point-mask.h"

#include <math.h>

typedef struct {
    guint8 *coverage;
    int width, height, stride;
    BreitXy origin; /* in the painter's units */
    double pixels;  /* to such a unit */
} Mask;

typedef struct {
    int first, end;
} Pixels;

static Pixels pixels_between(double from, double to, int count)
{
    return (Pixels){(int)CLAMP(floor(from), 0, count), (int)CLAMP(ceil(to), 0, count)};
}

static BreitXy to_mask(const Mask *mask, BreitXy at)
{
    return (BreitXy){(at.x - mask->origin.x) * mask->pixels,
                     (at.y - mask->origin.y) * mask->pixels};
}

static void cover(const Mask *mask, int x, int y, double part)
{
    guint8 *pixel = &mask->coverage[(size_t)y * mask->stride + x];
    *pixel += (guint8)(CLAMP(part, 0, 1) * (255 - *pixel));
}

static double overlap(int pixel, double from, double to)
{
    return MIN(pixel + 1, to) - MAX(pixel, from);
}

static void add_bar(const Mask *mask, BreitXy from, BreitXy to, double width)
{
    BreitXy margin = from.x != to.x ? (BreitXy){0, width / 2} : (BreitXy){width / 2, 0};
    double left = MIN(from.x, to.x) - margin.x, right = MAX(from.x, to.x) + margin.x;
    double top = MIN(from.y, to.y) - margin.y, bottom = MAX(from.y, to.y) + margin.y;
    Pixels columns = pixels_between(left, right, mask->width);
    Pixels rows = pixels_between(top, bottom, mask->height);
    for (int y = rows.first; y < rows.end; y++) {
        for (int x = columns.first; x < columns.end; x++)
            cover(mask, x, y, overlap(x, left, right) * overlap(y, top, bottom));
    }
}

/* The edge fades over one pixel, and a disc narrower than that is as much fainter. */
static void add_disc(const Mask *mask, BreitXy centre, double radius)
{
    double reach = radius + 0.5, strength = MIN(2 * radius, 1);
    Pixels columns = pixels_between(centre.x - reach, centre.x + reach, mask->width);
    Pixels rows = pixels_between(centre.y - reach, centre.y + reach, mask->height);
    for (int y = rows.first; y < rows.end; y++) {
        for (int x = columns.first; x < columns.end; x++) {
            double across = x + 0.5 - centre.x, down = y + 0.5 - centre.y;
            cover(mask, x, y, strength * (reach - sqrt(across * across + down * down)));
        }
    }
}

static void add_points(const Mask *mask, const BreitTrace *trace, double bar_width)
{
    const BreitXy *ends = (const BreitXy *)(gpointer)trace->thin_line->data;
    for (guint i = 0; i + 1 < trace->thin_line->len; i += 3)
        add_bar(mask, to_mask(mask, ends[i]), to_mask(mask, ends[i + 1]), bar_width * mask->pixels);
    for (guint i = 0; i < trace->markers->len; i++)
        add_disc(mask, to_mask(mask, g_array_index(trace->markers, BreitXy, i)),
                 trace->marker_radius * mask->pixels);
}

void breit_painter_mask_points(const BreitPainter *painter, const BreitTrace *trace,
                               BreitRect frame, double bar_width)
{
    cairo_t *cr = painter->cr;
    BreitXy corner = {frame.x, frame.y};
    cairo_user_to_device(cr, &corner.x, &corner.y);
    corner = (BreitXy){floor(corner.x), floor(corner.y)};

    Mask mask = {
        .width = (int)(frame.width * painter->pixels) + 2,
        .height = (int)(frame.height * painter->pixels) + 2,
        .origin = corner,
        .pixels = painter->pixels,
    };
    cairo_device_to_user(cr, &mask.origin.x, &mask.origin.y);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_A8, mask.width, mask.height);
    mask.coverage = cairo_image_surface_get_data(image);
    mask.stride = cairo_image_surface_get_stride(image);
    if (mask.coverage != NULL)
        add_points(&mask, trace, bar_width);
    cairo_surface_mark_dirty(image);

    cairo_save(cr);
    cairo_identity_matrix(cr);
    cairo_mask_surface(cr, image, corner.x, corner.y);
    cairo_restore(cr);
    cairo_surface_destroy(image);
}
