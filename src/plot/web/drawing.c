#include "plot/web/drawing.h"

#include "plot/cache.h"
#include "plot/layout/layout-private.h"
#include "plot/text/markup.h"
#include "plot/web/compact-svg.h"
#include "plot/web/fragments.h"

#include <math.h>

/* In units so small that whole numbers of them serve. The type can still be read on a phone. */
#define WIDTH 7200
#define HEIGHT 5100
#define TYPE_SIZE 235
#define TOLERANCE 1.2
#define OUTLINE_EM 400.0

BreitLayout *breit_web_layout_new(BreitFigure *figure, const BreitPlotStyle *style)
{
    BreitPlotStyle own = *style;
    own.type_size = TYPE_SIZE;
    own.omit_hidden = TRUE;
    return breit_layout_new(figure, NULL, &own, WIDTH, HEIGHT, NULL);
}

/* Where a text's origin lies on a surface that holds all its ink, in ems. */
static BreitXy origin_of(const BreitBox *box)
{
    return (BreitXy){ceil(1 - box->left), ceil(1 + box->ascent)};
}

static void draw_outline(cairo_t *cr, gconstpointer box)
{
    cairo_scale(cr, OUTLINE_EM, OUTLINE_EM);
    cairo_translate(cr, origin_of(box).x, origin_of(box).y);
    breit_box_fill(box, cr);
}

/* It lives until the next call. */
static const char *get_outline(const char *markup, const BreitBox *box)
{
    static GPrivate key = G_PRIVATE_INIT((GDestroyNotify)breit_cache_free);
    BreitCache *cache = g_private_get(&key);
    if (cache == NULL) {
        cache = breit_cache_new(512, g_free);
        g_private_set(&key, cache);
    }
    char *outline = breit_cache_find(cache, markup);
    if (outline == NULL) {
        GString *html = g_string_new(NULL);
        breit_compact_svg_append(html, OUTLINE_EM * (origin_of(box).x + box->right + 1),
                                 OUTLINE_EM * (origin_of(box).y + box->descent + 1), draw_outline,
                                 box, TRUE);
        outline = g_string_free(html, FALSE);
        breit_cache_add(cache, markup, outline);
    }
    return outline;
}

static void append_decimal(GString *html, const char *before, double value)
{
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append(html, before);
    g_string_append(html, g_ascii_formatd(number, sizeof number, "%.4g", value));
}

/* Cairo would write the outline of every glyph into every drawing. */
static void take_text(const BreitPainter *painter, const char *markup, const BreitBox *box)
{
    GString *html = painter->text_data;
    cairo_matrix_t ems;
    double red = 0, green = 0, blue = 0, opacity = 1;
    cairo_get_matrix(painter->cr, &ems);
    cairo_pattern_get_rgba(cairo_get_source(painter->cr), &red, &green, &blue, &opacity);
    cairo_matrix_translate(&ems, -origin_of(box).x, -origin_of(box).y);

    g_string_append_printf(html, BREIT_SHARE BREIT_SHARE "<g fill='#%02lx%02lx%02lx'",
                           lround(255 * red), lround(255 * green), lround(255 * blue));
    if (opacity < 1) {
        append_decimal(html, " opacity='", opacity);
        g_string_append_c(html, '\'');
    }
    append_decimal(html, " transform='matrix(", ems.xx / OUTLINE_EM);
    append_decimal(html, " ", ems.yx / OUTLINE_EM);
    append_decimal(html, " ", ems.xy / OUTLINE_EM);
    append_decimal(html, " ", ems.yy / OUTLINE_EM);
    g_string_append_printf(html, " " BREIT_END "%ld %ld" BREIT_SHARE ")'>", lround(ems.x0),
                           lround(ems.y0));
    g_string_append(html, get_outline(markup, box));
    g_string_append(html, "</g>" BREIT_END BREIT_END);
}

typedef struct {
    const BreitLayout *layout;
    GString *texts;
} Drawing;

static void draw_layout(cairo_t *cr, gconstpointer data)
{
    const Drawing *drawing = data;
    BreitPainter painter = breit_painter_new(cr, drawing->layout->style.theme);
    painter.take_text = take_text;
    painter.text_data = drawing->texts;
    breit_layout_paint(drawing->layout, &painter);
}

static void simplify(GArray **path)
{
    g_autoptr(GArray) dense = *path;
    *path = g_array_new(FALSE, FALSE, sizeof(BreitXy));
    breit_path_add_simplified(*path, dense, TOLERANCE);
}

/* For a screen reader. */
static void append_description(GString *html, const BreitFigure *figure)
{
    const char *const parts[] = {figure->title, figure->z.label, figure->y.label, figure->x.label,
                                 figure->note};
    const char *separator = "";
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        if (parts[i] == NULL)
            continue;
        g_autofree char *text = breit_markup_to_text(parts[i]);
        g_string_append(html, separator);
        breit_html_append_text(html, text);
        separator = "; ";
    }
}

char *breit_web_draw(BreitFigure *figure, const BreitViewport *viewport, const BreitLayout *opening)
{
    g_autoptr(BreitLayout) layout =
        breit_layout_new(figure, viewport, &opening->style, WIDTH, HEIGHT, opening);
    for (guint i = 0; i < layout->traces->len; i++) {
        BreitTrace *trace = layout->traces->pdata[i];
        simplify(&trace->line);
        simplify(&trace->thin_line);
        simplify(&trace->shading);
    }

    g_autoptr(GString) texts = g_string_new(NULL);
    g_autoptr(GString) html = g_string_new(NULL);
    g_string_printf(html, BREIT_SHARE "<svg viewBox='0 0 %d %d' role='img' aria-label='", WIDTH,
                    HEIGHT);
    append_description(html, figure);
    g_string_append(html, "'>" BREIT_END);
    if (!breit_compact_svg_append(html, WIDTH, HEIGHT, draw_layout, &(Drawing){layout, texts},
                                  FALSE))
        return NULL;
    g_string_append(html, texts->str);
    g_string_append(html, "</svg>");
    return g_string_free(g_steal_pointer(&html), FALSE);
}
