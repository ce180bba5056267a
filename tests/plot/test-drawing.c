/* Looks at the pixels. */
#include "gallery.h"
#include "plot/layout/layout-private.h"
#include "plot/paint/sheet.h"
#include "support/assert-close.h"

enum {
    WIDTH = 600,
    HEIGHT = 400,
    WHITE = 0xffffff,
    BLUE = 0x0072b2,
};

typedef cairo_surface_t Image;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Image, cairo_surface_destroy)

static const BreitPlotStyle bold = {.line_weight = 2};

static void finish(cairo_t *cr)
{
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_surface_flush(cairo_get_target(cr));
    cairo_destroy(cr);
}

static Image *draw_layout(const BreitLayout *layout)
{
    Image *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    breit_layout_draw(layout, cr);
    finish(cr);
    return image;
}

static Image *draw_sheet(const BreitSheet *sheet, const BreitPlotStyle *style)
{
    Image *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    breit_sheet_draw(sheet, style, cr, WIDTH, HEIGHT);
    finish(cr);
    return image;
}

static guint32 pixel(Image *image, int x, int y)
{
    const guint32 *pixels = (gconstpointer)cairo_image_surface_get_data(image);
    return pixels[y * WIDTH + x];
}

static guint32 colour_at(Image *image, const BreitLayout *layout, double x, double y)
{
    breit_layout_to_surface(layout, x, y, &x, &y);
    return pixel(image, (int)x, (int)y) & 0xffffff;
}

static int count_differences(Image *a, Image *b, BreitRect within)
{
    int count = 0;
    for (int y = (int)within.y; y < breit_rect_bottom(within); y++) {
        for (int x = (int)within.x; x < breit_rect_right(within); x++)
            count += pixel(a, x, y) != pixel(b, x, y);
    }
    return count;
}

static const BreitRect whole = {0, 0, WIDTH, HEIGHT};

static void test_line_and_gap(void)
{
    g_autoptr(BreitFigure) figure =
        gallery_line((double[]){0, 1, 2, 3, 4, 5, 6}, (double[]){1, 2, NAN, 2, NAN, 2, 3}, 7);
    g_autoptr(BreitLayout) layout = breit_layout_new(figure, NULL, &bold, WIDTH, HEIGHT, NULL);
    g_autoptr(Image) image = draw_layout(layout);
    g_assert_cmphex(colour_at(image, layout, 0.5, 1.5), ==, BLUE);
    g_assert_cmphex(colour_at(image, layout, 2, 2), ==, WHITE);
    g_assert_cmphex(colour_at(image, layout, 3, 2), ==, BLUE);
}

static void test_deep_zoom_keeps_the_slope(void)
{
    g_autoptr(BreitFigure) figure = gallery_line((double[]){-1, 1}, (double[]){-1, 1}, 2);
    for (int decades = 1; decades <= 12; decades++) {
        double size = pow(10, -decades);
        BreitViewport viewport = {.x.range = {0, size}, .y.range = {0, 3 * size}};
        g_autoptr(BreitLayout) layout =
            breit_layout_new(figure, &viewport, &bold, WIDTH, HEIGHT, NULL);
        g_autoptr(Image) image = draw_layout(layout);
        g_assert_cmphex(colour_at(image, layout, 0.8 * size, 0.8 * size), ==, BLUE);
    }
}

static void test_one_outlier_in_a_million_shows(void)
{
    g_autoptr(BreitCurve) curve = breit_curve_new(1000000);
    for (size_t i = 0; i < curve->n; i++) {
        curve->x[i] = (double)i;
        curve->y[i] = i == 400001 ? 2 : 1;
    }
    for (int as_points = 0; as_points < 2; as_points++) {
        g_autoptr(BreitFigure) figure = breit_figure_new();
        breit_figure_add_series(figure, as_points ? BREIT_SERIES_POINTS : BREIT_SERIES_LINE, NULL,
                                NULL, curve);
        g_autoptr(BreitLayout) layout = breit_layout_new(figure, NULL, &bold, WIDTH, HEIGHT, NULL);
        g_autoptr(Image) image = draw_layout(layout);
        const BreitTrace *trace = layout->traces->pdata[0];
        g_assert_cmpuint(trace->line->len + trace->markers->len + trace->blocks->len, <, 10000);
        g_assert_cmphex(colour_at(image, layout, 400001, 2), !=, WHITE);
        g_assert_cmphex(colour_at(image, layout, 600000, 2), ==, WHITE);
    }
}

static void test_shading_by_sign(void)
{
    g_autoptr(BreitFigure) figure = gallery_line((double[]){0, 2}, (double[]){1, -1}, 2);
    ((BreitSeries *)figure->series->pdata[0])->kind = BREIT_SERIES_SIGNED_AREA;
    g_autoptr(BreitLayout) layout = breit_layout_new(figure, NULL, &bold, WIDTH, HEIGHT, NULL);
    g_autoptr(Image) image = draw_layout(layout);
    guint32 above = colour_at(image, layout, 0.3, 0.3);
    guint32 below = colour_at(image, layout, 1.7, -0.3);
    g_assert_cmpuint(above & 0xff, >, above >> 16);
    g_assert_cmpuint(below & 0xff, <, below >> 16);
    g_assert_cmphex(colour_at(image, layout, 0.3, -0.3), ==, WHITE);
}

static Image *draw_through_vectors(const BreitLayout *layout)
{
    cairo_surface_t *recording = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
    cairo_t *cr = cairo_create(recording);
    breit_layout_draw(layout, cr);
    finish(cr);

    Image *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    cr = cairo_create(image);
    cairo_set_source_surface(cr, recording, 0, 0);
    cairo_paint(cr);
    finish(cr);
    cairo_surface_destroy(recording);
    return image;
}

static BreitFigure *new_measured_figure(double height)
{
    BreitFigure *figure = breit_figure_new();
    g_autoptr(BreitCurve) curve = breit_curve_new(9);
    breit_curve_add_x_limits(curve);
    breit_curve_add_y_limits(curve);
    for (size_t i = 0; i < curve->n; i++) {
        curve->x[i] = 0.1 * (double)(i + 1);
        curve->y[i] = height + 0.2 * sin((double)i);
        curve->x_low[i] = curve->x[i] - 0.04;
        curve->x_high[i] = curve->x[i] + 0.04;
        curve->y_low[i] = curve->y[i] - 0.05;
        curve->y_high[i] = curve->y[i] + 0.1;
    }
    breit_figure_add_series(figure, BREIT_SERIES_POINTS, "data", NULL, curve);
    figure->x.min = figure->y.min = 0;
    figure->x.max = figure->y.max = 1;
    return figure;
}

static void test_points_match_vectors(void)
{
    g_autoptr(BreitFigure) figure = new_measured_figure(0.5);
    g_autoptr(BreitLayout) layout = breit_layout_new(figure, NULL, &bold, WIDTH, HEIGHT, NULL);
    g_autoptr(Image) pixels = draw_layout(layout);
    g_autoptr(Image) vectors = draw_through_vectors(layout);
    BreitRect within = breit_rect_grown(layout->plane.frame, -20, -20);
    int ink = 0, difference = 0;
    for (int y = (int)within.y; y < breit_rect_bottom(within); y++) {
        for (int x = (int)within.x; x < breit_rect_right(within); x++) {
            int red = (int)(pixel(vectors, x, y) >> 16 & 0xff);
            ink += 0xff - red;
            difference += abs((int)(pixel(pixels, x, y) >> 16 & 0xff) - red);
        }
    }
    g_assert_cmpint(difference, <, ink / 20);
}

static int count_faint_pixels(double earlier_height)
{
    g_autoptr(BreitFigure) figure = new_measured_figure(0.5);
    g_autoptr(BreitFigure) earlier = new_measured_figure(earlier_height);
    g_autoptr(BreitLayout) layout = breit_layout_new(figure, NULL, &bold, WIDTH, HEIGHT, NULL);
    g_autoptr(Image) alone = draw_layout(layout);
    g_autoptr(Image) both = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(both);
    breit_layout_draw_over(layout, earlier, 0.3, cr);
    finish(cr);
    return count_differences(alone, both, layout->plane.frame);
}

static void test_only_moved_curves_leave_a_copy(void)
{
    g_assert_cmpint(count_faint_pixels(0.5), ==, 0);
    g_assert_cmpint(count_faint_pixels(0.3), >, 500);
}

static void test_themes(void)
{
    static const guint32 corners[] = {0xffffffff, 0xff1e1e1e, 0};
    g_autoptr(BreitFigure) figure = gallery_build("spectral");
    g_autoptr(BreitSheet) sheet = gallery_sheet(figure);
    for (BreitTheme theme = BREIT_THEME_LIGHT; theme <= BREIT_THEME_TRANSPARENT; theme++) {
        g_autoptr(Image) image = draw_sheet(sheet, &(BreitPlotStyle){.theme = theme});
        g_assert_cmphex(pixel(image, WIDTH - 1, HEIGHT - 1), ==, corners[theme]);
    }
}

/* Also: no ink touches the page's edge. */
static void test_export_equals_screen(gconstpointer entry)
{
    g_autoptr(BreitFigure) figure = ((const GalleryEntry *)entry)->build();
    g_autoptr(BreitSheet) sheet = gallery_sheet(figure);
    g_autoptr(BreitLayout) layout = breit_layout_new(figure, NULL, &bold, WIDTH, HEIGHT, NULL);
    g_autoptr(Image) screen = draw_layout(layout);
    g_autoptr(Image) exported = draw_sheet(sheet, &bold);
    g_assert_cmpint(count_differences(screen, exported, whole), ==, 0);

    g_autoptr(BreitSheet) empty = breit_sheet_new(BREIT_ARRANGE_GRID);
    g_autoptr(Image) blank = draw_sheet(empty, &bold);
    int inked = count_differences(screen, blank, whole);
    g_assert_cmpint(inked, >, 1000);
    g_assert_cmpint(count_differences(screen, blank, breit_rect_grown(whole, -2, -2)), ==, inked);
}

static void test_sweep_holds_its_axes(void)
{
    BreitSheet *sheets[2];
    for (int i = 0; i < 2; i++) {
        g_autoptr(BreitFigure) figure = gallery_line((double[]){0, 1}, (double[]){0, 1 + 7 * i}, 2);
        sheets[i] = gallery_sheet(figure);
    }
    for (int shared = 0; shared < 2; shared++) {
        if (shared)
            breit_sheets_share_axes(sheets, 2);
        g_autoptr(Image) first = draw_sheet(sheets[0], &bold);
        g_autoptr(Image) second = draw_sheet(sheets[1], &bold);
        g_assert_cmpint(count_differences(first, second, (BreitRect){0, 0, 20, HEIGHT}) == 0, ==,
                        shared);
    }
    breit_sheet_free(sheets[0]);
    breit_sheet_free(sheets[1]);
}

static void test_extreme_values_draw(void)
{
    static const double values[] = {0, -1, 5e-324, 1.7e308, -1.7e308, NAN, INFINITY};
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (int round = 0; round < 300; round++) {
        g_autoptr(BreitCurve) curve = breit_curve_new(round % 5);
        breit_curve_add_y_limits(curve);
        breit_curve_add_x_limits(curve);
        double *columns[] = {curve->x,      curve->y,     curve->y_low,
                             curve->y_high, curve->x_low, curve->x_high};
        for (size_t i = 0; i < 6 * curve->n; i++)
            columns[i % 6][i / 6] = values[g_rand_int_range(random, 0, G_N_ELEMENTS(values))];
        g_autoptr(BreitFigure) figure = breit_figure_new();
        figure->x.log = g_rand_boolean(random);
        figure->y.log = g_rand_boolean(random);
        breit_figure_add_series(figure, round % 7, "main", "label", curve);
        breit_figure_add_mark(figure, round % 2, values[round % 7], "mark");
        double shrink = round % 10 == 0 ? 1e-3 : 1;
        g_autoptr(BreitLayout) layout =
            breit_layout_new(figure, NULL, &bold, WIDTH * shrink, HEIGHT, NULL);
        g_autoptr(Image) image = draw_layout(layout);
        g_assert_true(breit_rect_holds(layout->page, layout->plane.frame));
    }
}

static gpointer draw_on_thread(gpointer sheet)
{
    return draw_sheet(sheet, &bold);
}

static void test_threads_draw_alike(void)
{
    g_autoptr(BreitFigure) figure = gallery_build("spectral");
    g_autoptr(BreitSheet) sheet = gallery_sheet(figure);
    GThread *thread = g_thread_new("draw", draw_on_thread, sheet);
    g_autoptr(Image) here = draw_sheet(sheet, &bold);
    g_autoptr(Image) there = g_thread_join(thread);
    g_assert_cmpint(count_differences(here, there, whole), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/drawing/line-and-gap", test_line_and_gap);
    g_test_add_func("/drawing/deep-zoom", test_deep_zoom_keeps_the_slope);
    g_test_add_func("/drawing/outlier", test_one_outlier_in_a_million_shows);
    g_test_add_func("/drawing/shading-by-sign", test_shading_by_sign);
    g_test_add_func("/drawing/points-match-vectors", test_points_match_vectors);
    g_test_add_func("/drawing/faint-copy", test_only_moved_curves_leave_a_copy);
    g_test_add_func("/drawing/themes", test_themes);
    for (const GalleryEntry *entry = gallery; entry->name != NULL; entry++) {
        g_autofree char *path = g_strconcat("/drawing/export-equals-screen/", entry->name, NULL);
        g_test_add_data_func(path, entry, test_export_equals_screen);
    }
    g_test_add_func("/drawing/sweep-holds-its-axes", test_sweep_holds_its_axes);
    g_test_add_func("/drawing/extreme-values", test_extreme_values_draw);
    g_test_add_func("/drawing/threads", test_threads_draw_alike);
    return g_test_run();
}
