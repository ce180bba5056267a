#include "plot/map/image.h"

void breit_map_paint_image(const BreitPainter *painter, cairo_surface_t *image, BreitRect rect)
{
    cairo_t *cr = painter->cr;
    cairo_save(cr);
    breit_painter_add_sharp(painter, rect);
    cairo_clip(cr);
    cairo_translate(cr, rect.x, rect.y);
    cairo_scale(cr, rect.width / (cairo_image_surface_get_width(image) - 1),
                rect.height / (cairo_image_surface_get_height(image) - 1));
    cairo_set_source_surface(cr, image, -0.5, -0.5);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_BILINEAR);
    /* Only a picture that shrinks is sampled past its edge. For padding, Cairo 1.18 would turn the
     * map of a vector file into megabytes of pixels. */
    if (cairo_surface_get_type(cairo_get_target(cr)) == CAIRO_SURFACE_TYPE_IMAGE)
        cairo_pattern_set_extend(cairo_get_source(cr), CAIRO_EXTEND_PAD);
    cairo_paint(cr);
    cairo_restore(cr);
    cairo_surface_destroy(image);
}
