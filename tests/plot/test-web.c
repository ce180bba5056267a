/* The drawings of a web page, against the picture that the window would show. */
#include "gallery.h"
#include "plot/layout/layout-private.h"
#include "plot/web/drawing.h"
#include "plot/web/fragments.h"
#include "support/scratch.h"

#include <math.h>

enum {
    WIDTH = 960,
    BLOCK = 8,
};

typedef cairo_surface_t Image;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Image, cairo_surface_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitFragments, breit_fragments_free)

static char *expand(BreitFragments *fragments, const char *marked)
{
    GString *html = g_string_new(NULL);
    breit_fragments_expand(fragments, breit_fragments_add(fragments, marked), html);
    return g_string_free(html, FALSE);
}

static void test_fragments_are_stored_once(void)
{
    g_autoptr(BreitFragments) fragments = breit_fragments_new();
    g_autofree char *first =
        expand(fragments, "a" BREIT_SHARE "long " BREIT_SHARE "inner" BREIT_END BREIT_END "z");
    g_autofree char *second = expand(fragments, BREIT_SHARE "inner" BREIT_END "!");
    g_autoptr(GString) json = g_string_new(NULL);
    breit_fragments_write(fragments, json);
    g_assert_cmpstr(first, ==, "along innerz");
    g_assert_cmpstr(second, ==, "inner!");
    g_assert_cmpstr(json->str, ==, "[\"inner\",\"long {0}\",\"a{1}z\",\"{0}!\"]");
}

static void test_text_means_nothing(void)
{
    g_autoptr(GString) html = g_string_new(NULL);
    breit_html_append_text(html, "<{0}\\\"'&" BREIT_END "\xff");
    g_assert_cmpstr(html->str, ==, "&#60;&#123;0&#125;&#92;&#34;&#39;&#38; \ufffd");
    g_string_truncate(html, 0);
    breit_html_append_markup(html, "<i>a</i><script>&lt;{</script><sup>2</sup><");
    g_assert_cmpstr(html->str, ==, "<i>a</i>&lt;&#123;<sup>2</sup>&#60;");
}

/* The mean of one colour channel over a block. */
static double brightness(Image *image, int left, int top, int shift)
{
    const guint32 *pixels = (gconstpointer)cairo_image_surface_get_data(image);
    double sum = 0;
    for (int i = 0; i < BLOCK * BLOCK; i++)
        sum += pixels[(top + i / BLOCK) * WIDTH + left + i % BLOCK] >> shift & 0xff;
    return sum / (BLOCK * BLOCK);
}

static void fill_text(const BreitPainter *painter, const char *markup G_GNUC_UNUSED,
                      const BreitBox *box)
{
    breit_box_fill(box, painter->cr);
}

static Image *draw_directly(const BreitLayout *layout)
{
    double scale = WIDTH / layout->page.width;
    Image *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH,
                                              (int)lround(scale * layout->page.height));
    cairo_t *cr = cairo_create(image);
    cairo_scale(cr, scale, scale);
    BreitPainter painter = breit_painter_new(cr, BREIT_THEME_LIGHT);
    /* Nothing is to be moved onto whole pixels. */
    painter.pixels = 0;
    painter.take_text = fill_text;
    breit_painter_fill_background(&painter, layout->page);
    breit_layout_paint(layout, &painter);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}

static void test_drawing_looks_like_the_figure(gconstpointer entry)
{
    g_autofree char *program = g_find_program_in_path("rsvg-convert");
    if (program == NULL) {
        g_test_skip("rsvg-convert is not installed");
        return;
    }
    g_autoptr(BreitFigure) figure = ((const GalleryEntry *)entry)->build();
    g_autoptr(BreitLayout) layout = breit_web_layout_new(figure, &(BreitPlotStyle){0});
    g_autoptr(BreitFragments) fragments = breit_fragments_new();
    g_autofree char *marked = breit_web_draw(figure, NULL, layout);
    g_autofree char *svg = expand(fragments, marked);
    const char *folder = scratch_folder();
    g_autofree char *source = g_build_filename(folder, "a.svg", NULL);
    g_autofree char *target = g_build_filename(folder, "a.png", NULL);
    const char *argv[] = {program, "-w", "960", "-b", "white", "-o", target, source, NULL};
    g_assert_true(g_file_set_contents(source, svg, -1, NULL));
    g_assert_true(g_spawn_sync(NULL, (char **)argv, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL));

    g_autoptr(BreitLayout) same = breit_layout_new(figure, NULL, &layout->style, layout->page.width,
                                                   layout->page.height, layout);
    g_autoptr(Image) expected = draw_directly(same);
    g_autoptr(Image) shown = cairo_image_surface_create_from_png(target);
    int height = cairo_image_surface_get_height(expected);
    g_assert_cmpint(cairo_image_surface_get_height(shown), ==, height);
    double worst = 0;
    for (int top = 0; top + BLOCK <= height; top += BLOCK) {
        for (int i = 0; i < 3 * WIDTH / BLOCK; i++)
            worst = fmax(worst, fabs(brightness(shown, i / 3 * BLOCK, top, i % 3 * 8) -
                                     brightness(expected, i / 3 * BLOCK, top, i % 3 * 8)));
    }
    /* A thin rule that was left out would make it 50. */
    g_assert_cmpfloat(worst, <, 25);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/web/fragments", test_fragments_are_stored_once);
    g_test_add_func("/web/text", test_text_means_nothing);
    for (const GalleryEntry *entry = gallery; entry->name != NULL; entry++) {
        g_autofree char *path = g_strconcat("/web/drawing/", entry->name, NULL);
        g_test_add_data_func(path, entry, test_drawing_looks_like_the_figure);
    }
    return g_test_run();
}
