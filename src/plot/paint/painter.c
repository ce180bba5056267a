#include "plot/paint/painter.h"

#include <math.h>

typedef struct {
    double red, green, blue;
} Rgb;

enum {
    N_DASHES = 8,
};

BreitPainter breit_painter_new(cairo_t *cr, BreitTheme theme)
{
    cairo_surface_t *target = cairo_get_group_target(cr);
    cairo_matrix_t matrix;
    double device_scale = 1;
    cairo_get_matrix(cr, &matrix);
    cairo_surface_get_device_scale(target, &device_scale, NULL);
    gboolean upright = matrix.xy == 0 && matrix.yx == 0 && matrix.xx > 0 &&
                       fabs(matrix.yy / matrix.xx - 1) < 1e-9 && device_scale == 1;
    cairo_surface_type_t type = cairo_surface_get_type(target);
    return (BreitPainter){
        .cr = cr,
        .theme = theme,
        .pixels = type == CAIRO_SURFACE_TYPE_IMAGE && upright ? matrix.xx : 0,
        .opaque_only = type == CAIRO_SURFACE_TYPE_PS,
    };
}

static Rgb unpack(guint32 rgb)
{
    return (Rgb){(rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0};
}

static Rgb theme_colour(BreitTheme theme, int colour)
{
    /* Okabe and Ito's colours. Their yellow is too pale for a line on white, so a violet stands in
     * for it; on a dark ground all are lighter. */
    static const guint32 hues[2][BREIT_N_HUES] = {
        {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x5d3a9b},
        {0x56b4e9, 0xff8a3d, 0x2fc79a, 0xe39ac2, 0xf0c33c, 0xb0e0fa, 0xab8ff0},
    };
    /* Ink, grey, paper, faint ink. */
    static const guint32 neutrals[2][4] = {
        {0x000000, 0x737373, 0xffffff, 0x484848},
        {0xf2f2f2, 0xa0a0a0, 0x1e1e1e, 0xc4c4c4},
    };
    int dark = theme == BREIT_THEME_DARK;
    return unpack(colour >= 0 ? hues[dark][colour % BREIT_N_HUES]
                              : neutrals[dark][MIN(-1 - colour, 3)]);
}

void breit_painter_set_colour(const BreitPainter *painter, int colour, double opacity)
{
    Rgb rgb = theme_colour(painter->theme, colour);
    if (!painter->opaque_only) {
        cairo_set_source_rgba(painter->cr, rgb.red, rgb.green, rgb.blue, opacity);
        return;
    }
    Rgb paper = theme_colour(painter->theme, BREIT_COLOUR_PAPER);
    cairo_set_source_rgb(painter->cr, paper.red + opacity * (rgb.red - paper.red),
                         paper.green + opacity * (rgb.green - paper.green),
                         paper.blue + opacity * (rgb.blue - paper.blue));
}

void breit_painter_set_rgb(const BreitPainter *painter, guint32 rgb)
{
    Rgb parts = unpack(rgb);
    cairo_set_source_rgb(painter->cr, parts.red, parts.green, parts.blue);
}

void breit_painter_set_pen(const BreitPainter *painter, double width, BreitDash dash, int colour)
{
    /* In line widths, from BREIT_DASH_SOLID on. */
    static const struct {
        int count;
        double lengths[6];
    } patterns[N_DASHES] = {
        {0, {0}},
        {2, {4, 2}},
        {4, {5.5, 1.6, 1.2, 1.6}},
        {2, {1.1, 1.5}},
        {2, {8, 2.2}},
        {6, {5, 1.4, 1.1, 1.4, 1.1, 1.4}},
        {2, {2.3, 1.5}},
        {4, {7, 1.6, 2.8, 1.6}},
    };
    int index = (int)breit_dash_resolve(dash, colour) - BREIT_DASH_SOLID;
    double lengths[6];
    for (int i = 0; i < patterns[index].count; i++)
        lengths[i] = width * patterns[index].lengths[i];

    cairo_set_line_width(painter->cr, width);
    cairo_set_line_cap(painter->cr, CAIRO_LINE_CAP_BUTT);
    cairo_set_line_join(painter->cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_dash(painter->cr, lengths, width > 0 ? patterns[index].count : 0, 0);
    breit_painter_set_colour(painter, colour, 1);
}

void breit_painter_fill_background(const BreitPainter *painter, BreitRect rect)
{
    if (painter->theme == BREIT_THEME_TRANSPARENT)
        return;
    breit_painter_set_colour(painter, BREIT_COLOUR_PAPER, 1);
    breit_painter_add_sharp(painter, rect);
    cairo_fill(painter->cr);
}

void breit_painter_add_sharp(const BreitPainter *painter, BreitRect rect)
{
    if (painter->pixels > 0) {
        double width = fmax(1, round(rect.width * painter->pixels));
        double height = fmax(1, round(rect.height * painter->pixels));
        double x = rect.x + rect.width / 2;
        double y = rect.y + rect.height / 2;
        cairo_user_to_device(painter->cr, &x, &y);
        x = floor(x - width / 2 + 0.5001);
        y = floor(y - height / 2 + 0.5001);
        cairo_device_to_user(painter->cr, &x, &y);
        rect = (BreitRect){x, y, width / painter->pixels, height / painter->pixels};
    }
    cairo_rectangle(painter->cr, rect.x, rect.y, rect.width, rect.height);
}

/* The middle of the pixels that a rule of this width covers. */
static void snap_centre(const BreitPainter *painter, double *x, double *y, double pixels_wide)
{
    cairo_user_to_device(painter->cr, x, y);
    *x = floor(*x - pixels_wide / 2 + 0.5001) + pixels_wide / 2;
    *y = floor(*y - pixels_wide / 2 + 0.5001) + pixels_wide / 2;
    cairo_device_to_user(painter->cr, x, y);
}

void breit_painter_add_rule(const BreitPainter *painter, double x0, double y0, double x1, double y1,
                            double width)
{
    /* On a thumbnail, a whole pixel would be far too heavy. */
    if (width * painter->pixels > 0.45) {
        double pixels_wide = fmax(1, round(width * painter->pixels));
        snap_centre(painter, &x0, &y0, pixels_wide);
        snap_centre(painter, &x1, &y1, pixels_wide);
        width = pixels_wide / painter->pixels;
    }
    cairo_rectangle(painter->cr, fmin(x0, x1) - width / 2, fmin(y0, y1) - width / 2,
                    fabs(x1 - x0) + width, fabs(y1 - y0) + width);
}

void breit_painter_add_path(const BreitPainter *painter, const GArray *path)
{
    /* It must end on a point, or Cairo writes it into a PDF as an empty clip. */
    const BreitXy *points = (const BreitXy *)(gpointer)path->data;
    for (guint i = 0; i < path->len; i++) {
        if (isnan(points[i].x))
            continue;
        (i == 0 || isnan(points[i - 1].x) ? cairo_move_to : cairo_line_to)(painter->cr, points[i].x,
                                                                           points[i].y);
    }
}

void breit_painter_draw_casing(const BreitPainter *painter, double margin)
{
    cairo_save(painter->cr);
    cairo_set_line_width(painter->cr, cairo_get_line_width(painter->cr) + 2 * margin);
    breit_painter_set_colour(painter, BREIT_COLOUR_PAPER, 0.8);
    cairo_stroke_preserve(painter->cr);
    cairo_restore(painter->cr);
}

void breit_painter_add_circle(const BreitPainter *painter, double x, double y, double radius)
{
    cairo_new_sub_path(painter->cr);
    cairo_arc(painter->cr, x, y, radius, 0, 2 * G_PI);
}

void breit_painter_draw_card(const BreitPainter *painter, BreitRect rect, double em)
{
    cairo_t *cr = painter->cr;
    double radius = fmin(0.3 * em, fmin(rect.width, rect.height) / 2);
    double left = rect.x + radius;
    double right = rect.x + rect.width - radius;
    double top = rect.y + radius;
    double bottom = rect.y + rect.height - radius;
    cairo_new_sub_path(cr);
    cairo_arc(cr, right, top, radius, -G_PI_2, 0);
    cairo_arc(cr, right, bottom, radius, 0, G_PI_2);
    cairo_arc(cr, left, bottom, radius, G_PI_2, G_PI);
    cairo_arc(cr, left, top, radius, G_PI, 3 * G_PI_2);
    cairo_close_path(cr);
    breit_painter_set_colour(painter, BREIT_COLOUR_PAPER, 0.9);
    cairo_fill_preserve(cr);
    breit_painter_set_pen(painter, 0.05 * em, BREIT_DASH_SOLID, BREIT_COLOUR_GREY);
    breit_painter_set_colour(painter, BREIT_COLOUR_GREY, 0.45);
    cairo_stroke(cr);
}
