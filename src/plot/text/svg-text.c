#include "plot/text/svg-text.h"

#include <math.h>

static const cairo_user_data_key_t diverted;

void breit_svg_text_divert(cairo_surface_t *surface, GString *elements)
{
    cairo_surface_set_user_data(surface, &diverted, elements, NULL);
}

static GString *elements_of(cairo_t *cr)
{
    return cairo_surface_get_user_data(cairo_get_target(cr), &diverted);
}

static void append_number(GString *svg, const char *before, double value, const char *after)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(text, sizeof text, "%.7g", round(1e4 * value) / 1e4 + 0.0);
    g_string_append_printf(svg, "%s%s%s", before, text, after);
}

/* Drawing programs show font-size as the size of the type, so the transform must not scale. */
static double em_of(cairo_t *cr)
{
    cairo_matrix_t matrix;
    cairo_get_matrix(cr, &matrix);
    return hypot(matrix.xx, matrix.yx);
}

gboolean breit_svg_text_begin(cairo_t *cr)
{
    GString *svg = elements_of(cr);
    if (svg == NULL)
        return FALSE;
    double red = 0, green = 0, blue = 0, alpha = 1;
    cairo_matrix_t matrix;
    cairo_pattern_get_rgba(cairo_get_source(cr), &red, &green, &blue, &alpha);
    cairo_get_matrix(cr, &matrix);
    g_string_append_printf(svg, "<text xml:space=\"preserve\" fill=\"#%02lx%02lx%02lx\"",
                           lround(255 * red), lround(255 * green), lround(255 * blue));
    if (alpha < 1)
        append_number(svg, " fill-opacity=\"", alpha, "\"");
    append_number(svg, " transform=\"translate(", matrix.x0, " ");
    append_number(svg, "", matrix.y0, ")");
    if (matrix.yx != 0)
        append_number(svg, " rotate(", atan2(matrix.yx, matrix.xx) * 180 / G_PI, ")");
    g_string_append(svg, "\">");
    return TRUE;
}

static void append_font(GString *svg, PangoFont *font)
{
    g_autoptr(PangoFontDescription) face = pango_font_describe(font);
    g_autofree char *family = g_markup_escape_text(pango_font_description_get_family(face), -1);
    g_string_append_printf(svg, " font-family=\"'%s', 'STIX Two Text', 'Times New Roman', serif\"",
                           family);
    if (pango_font_description_get_style(face) != PANGO_STYLE_NORMAL)
        g_string_append(svg, " font-style=\"italic\"");
    if (pango_font_description_get_weight(face) >= PANGO_WEIGHT_BOLD)
        g_string_append(svg, " font-weight=\"bold\"");
}

void breit_svg_text_add(cairo_t *cr, PangoLayout *layout, double x, double y, double size)
{
    GString *svg = elements_of(cr);
    double em = em_of(cr);
    int shaped_size = pango_font_description_get_size(pango_layout_get_font_description(layout));
    for (GSList *link = pango_layout_get_line_readonly(layout, 0)->runs; link; link = link->next) {
        const PangoGlyphItem *run = link->data;
        g_autofree char *text = g_markup_escape_text(
            pango_layout_get_text(layout) + run->item->offset, run->item->length);
        append_number(svg, "<tspan x=\"", em * x, "\"");
        append_number(svg, " y=\"", em * y, "\"");
        append_number(svg, " font-size=\"", em * size, "\"");
        if (run->item->analysis.font != NULL)
            append_font(svg, run->item->analysis.font);
        g_string_append_printf(svg, ">%s</tspan>", text);
        x += size * pango_glyph_string_get_width(run->glyphs) / shaped_size;
    }
}

void breit_svg_text_end(cairo_t *cr)
{
    g_string_append(elements_of(cr), "</text>\n");
}
