/* Maps, against surfaces whose contours are known. */
#include "gallery.h"
#include "plot/layout/layout-private.h"
#include "plot/output/output.h"
#include "plot/paint/crosshair.h"
#include "support/assert-close.h"

#include <string.h>

enum {
    WIDTH = 600,
    HEIGHT = 450,
};

typedef cairo_surface_t Image;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Image, cairo_surface_destroy)

static const BreitPlotStyle usual = {0};
static const BreitSpan square = {{-1, 1}, FALSE};
static const BreitSpan decades = {{1e-2, 1e2}, TRUE};

static double bowl(double x, double y, double hole)
{
    return hypot(x, y) < hole ? NAN : x * x + y * y;
}

static double slope(double x, double y G_GNUC_UNUSED, double offset)
{
    return x + offset;
}

static double product(double x, double y, double size)
{
    return size * x * y;
}

static double cut_off(double x, double y, double steepness)
{
    return y > steepness * x + 0.1 ? NAN : x;
}

static double ripple(double x, double y, double size)
{
    return 1 + size * sin(1e4 * x * (y + 3) + 7e3 * y * y);
}

static BreitFigure *new_map(GallerySurface surface, double parameter, BreitSpan span, size_t n)
{
    g_autoptr(BreitMapGrid) grid = gallery_grid(surface, parameter, span, span, n);
    BreitFigure *figure = breit_figure_new();
    figure->x.log = figure->y.log = figure->z.log = span.log;
    breit_figure_set_map(figure, "main", NULL, grid);
    return figure;
}

static BreitLayout *lay_out(BreitFigure *figure)
{
    return breit_layout_new(figure, NULL, &usual, WIDTH, HEIGHT, NULL);
}

static Image *draw(const BreitLayout *layout)
{
    Image *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    breit_layout_draw(layout, cr);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}

static guint32 colour_at(Image *image, const BreitLayout *layout, double x, double y)
{
    const guint32 *pixels = (gconstpointer)cairo_image_surface_get_data(image);
    breit_layout_to_surface(layout, x, y, &x, &y);
    return pixels[(int)y * WIDTH + (int)x] & 0xffffff;
}

static int colour_distance(guint32 a, guint32 b)
{
    int most = 0;
    for (int shift = 0; shift <= 16; shift += 8)
        most = MAX(most, ABS((int)(a >> shift & 0xff) - (int)(b >> shift & 0xff)));
    return most;
}

static const BreitMapTrace *trace_of(const BreitLayout *layout, guint index)
{
    g_assert_cmpuint(index, <, layout->map->traces->len);
    return layout->map->traces->pdata[index];
}

static const BreitContour *contour_of(const BreitLayout *layout, guint index)
{
    g_assert_cmpuint(index, <, trace_of(layout, 0)->contours->len);
    return &g_array_index(trace_of(layout, 0)->contours, BreitContour, index);
}

/* The points of a path that lie well within the frame, in the data's coordinates. */
static GArray *points_of(const BreitLayout *layout, const GArray *path)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(BreitXy));
    for (guint i = 0; i < path->len; i++) {
        BreitXy at = g_array_index(path, BreitXy, i);
        if (!breit_rect_holds_point(breit_rect_grown(layout->plane.frame, -1, -1), at.x, at.y))
            continue;
        breit_layout_to_data(layout, at.x, at.y, &at.x, &at.y);
        g_array_append_val(points, at);
    }
    return points;
}

static void test_contours_are_circles(void)
{
    static const struct {
        size_t n;
        double tolerance;
    } cases[] = {{8, 0.02}, {30, 1e-3}, {200, 1e-3}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(BreitFigure) figure = new_map(bowl, 0, square, cases[i].n);
        g_array_append_vals(figure->map.levels, (double[]){1.44, 0.25, 7}, 3);
        g_autoptr(BreitLayout) layout = lay_out(figure);
        for (guint level = 0; level < 2; level++) {
            g_autoptr(GArray) points = points_of(layout, contour_of(layout, level)->path);
            g_assert_cmpuint(points->len, >, 20);
            for (guint k = 0; k < points->len; k++) {
                BreitXy at = g_array_index(points, BreitXy, k);
                assert_close(hypot(at.x, at.y), level == 0 ? 0.5 : 1.2, 0, cases[i].tolerance);
            }
        }
        g_assert_cmpuint(contour_of(layout, 2)->path->len, ==, 0);
    }
}

static void test_round_levels_on_log_axes(void)
{
    g_autoptr(BreitFigure) figure = new_map(product, 3, decades, 9);
    g_autoptr(BreitLayout) layout = lay_out(figure);
    assert_close(breit_layout_get_x(layout).range.min, 1e-2, 1e-12, 0);
    assert_close(breit_layout_get_y(layout).range.max, 1e2, 1e-12, 0);
    g_assert_cmpuint(layout->map->levels->len, ==, 8);
    for (guint i = 0; i < 8; i++)
        assert_close(contour_of(layout, i)->level, pow(10, i - 3.0), 1e-12, 0);

    const GArray *labels = trace_of(layout, 0)->labels;
    g_assert_cmpuint(labels->len, >=, 6);
    for (guint i = 0; i < labels->len; i++) {
        const BreitContourLabel *label = &g_array_index(labels, BreitContourLabel, i);
        BreitXy at;
        breit_layout_to_data(layout, label->middle.x, label->middle.y, &at.x, &at.y);
        assert_close(3 * at.x * at.y, label->level, 1e-3, 0);
        assert_close(label->angle, atan2(layout->plane.frame.height, layout->plane.frame.width), 0,
                     1e-3);
    }
}

static void test_colours(void)
{
    g_autoptr(BreitFigure) figure = new_map(slope, 0.5, square, 10);
    g_array_append_val(figure->map.levels, (double){9});
    figure->z.min = 0;
    figure->z.max = 1;
    g_autoptr(BreitLayout) layout = lay_out(figure);
    g_autoptr(Image) image = draw(layout);
    /* Entries 0, 64, 128 and 255 of Matplotlib's table. */
    g_assert_cmpint(colour_distance(colour_at(image, layout, -0.8, 0), 0x440154), <=, 1);
    g_assert_cmpint(colour_distance(colour_at(image, layout, -0.25, 0), 0x3b528b), <=, 2);
    g_assert_cmpint(colour_distance(colour_at(image, layout, 0, 0), 0x21918c), <=, 2);
    g_assert_cmpint(colour_distance(colour_at(image, layout, 0.8, 0), 0xfde725), <=, 1);

    figure->z.min = figure->z.max = NAN;
    figure->map.centre = 0;
    g_autoptr(BreitLayout) diverging = lay_out(figure);
    g_autoptr(Image) signs = draw(diverging);
    g_assert_cmpint(colour_distance(colour_at(signs, diverging, -0.5, 0), 0xf7f7f7), <=, 2);
    g_assert_cmpint(colour_distance(colour_at(signs, diverging, -0.8, 0), 0xd1e5f0), <=, 3);
    g_assert_cmpint(colour_distance(colour_at(signs, diverging, -0.2, 0), 0xfddbc7), <=, 3);
}

static void test_a_pole_leaves_colours_to_the_rest(void)
{
    g_autoptr(BreitFigure) figure = new_map(slope, 0, square, 50);
    figure->map.grid->z[777] = 1e6;
    g_autoptr(BreitLayout) layout = lay_out(figure);
    assert_close(layout->map->z.range.max, 1, 0.1, 0);
    g_assert_cmpfloat(layout->map->bar.y, >, layout->plane.frame.y);
    assert_close(breit_rect_bottom(layout->map->bar), breit_rect_bottom(layout->plane.frame), 1e-9,
                 0);
}

static void test_colours_hold_during_a_drag(void)
{
    g_autoptr(BreitFigure) before = new_map(product, 1, square, 8);
    g_autoptr(BreitFigure) after = new_map(product, 0.6, square, 8);
    g_autoptr(BreitLayout) first = lay_out(before);
    g_autoptr(BreitLayout) held = breit_layout_new(after, NULL, &usual, WIDTH, HEIGHT, first);
    g_autoptr(BreitLayout) at_rest = lay_out(after);
    assert_close(held->map->z.range.max, 1, 1e-12, 0);
    assert_close(at_rest->map->z.range.max, 0.6, 1e-12, 0);
}

static void test_gap_has_a_straight_edge_and_a_name(void)
{
    g_autoptr(BreitFigure) figure = new_map(cut_off, 0.37, square, 41);
    figure->map.no_answer = g_strdup("closed");
    g_autoptr(BreitLayout) layout = lay_out(figure);
    g_autoptr(GArray) edge = points_of(layout, layout->map->gaps);
    g_assert_cmpuint(edge->len, >, 0);
    for (guint i = 0; i < edge->len; i++) {
        BreitXy at = g_array_index(edge, BreitXy, i);
        /* A staircase would be off by up to half a cell, 0.025. */
        if (fabs(at.x) < 0.8)
            assert_close(at.y, 0.37 * at.x + 0.1, 0, 0.01);
    }
    g_assert_cmpuint(layout->legend->entries->len, ==, 1);
    g_assert_cmpstr(g_array_index(layout->legend->entries, BreitLegendEntry, 0).series->label, ==,
                    "closed");

    g_autoptr(Image) image = draw(layout);
    int inked = 0;
    for (int i = 0; i < 100; i++) {
        guint32 colour = colour_at(image, layout, -0.9 + 0.01 * i, 0.7);
        g_assert_cmphex(colour >> 16, ==, colour & 0xff);
        inked += colour != 0xffffff;
    }
    g_assert_cmpint(inked, >, 10);
    g_assert_cmpint(inked, <, 70);

    g_autoptr(BreitFigure) whole = new_map(slope, 0, square, 8);
    g_autoptr(BreitLayout) plain = lay_out(whole);
    g_assert_null(plain->legend);
}

static void test_band_and_hiding(void)
{
    g_autoptr(BreitFigure) figure = new_map(bowl, 0, square, 40);
    g_array_append_val(figure->map.levels, (double){9});
    breit_figure_add_level_band(figure, "band", "band", figure->map.grid, 0.25, 0.64);
    breit_figure_add_level_band(figure, "band", NULL, figure->map.grid, -5, 0.01);
    breit_figure_add_level_band(figure, "band", NULL, figure->map.grid, 1.5, 5);
    g_autoptr(BreitLayout) layout = lay_out(figure);
    breit_viewport_toggle(&figure->viewport, "band");
    g_autoptr(BreitLayout) hidden = lay_out(figure);
    g_autoptr(Image) with = draw(layout);
    g_autoptr(Image) without = draw(hidden);
    static const struct {
        double radius;
        gboolean shaded;
    } rings[] = {{0.03, TRUE}, {0.2, FALSE},  {0.46, FALSE}, {0.54, TRUE},
                 {0.76, TRUE}, {0.84, FALSE}, {1.18, FALSE}, {1.28, TRUE}};
    for (size_t i = 0; i < G_N_ELEMENTS(rings); i++) {
        double x = rings[i].radius / G_SQRT2;
        g_assert_cmpint(colour_at(with, layout, x, -x) != colour_at(without, hidden, x, -x), ==,
                        rings[i].shaded);
    }
}

static char *read_at(const BreitLayout *layout, double x, double y)
{
    BreitXy at;
    breit_layout_to_surface(layout, x, y, &at.x, &at.y);
    return breit_crosshair_describe(layout, at);
}

static void test_hover(void)
{
    g_autoptr(BreitFigure) figure = new_map(bowl, 0.3, square, 200);
    g_autoptr(BreitMapGrid) other = gallery_grid(slope, 2, square, square, 8);
    breit_figure_add_contours(figure, "other", "other", other);
    breit_axis_set_label(&figure->z, "$a$", "GeV");
    g_autoptr(BreitLayout) layout = lay_out(figure);
    g_autofree char *value = read_at(layout, 0.5, 0.6);
    g_autofree char *gap = read_at(layout, 0.1, 0.1);
    g_assert_cmpstr(value, ==, "x = 0.5; y = 0.6; a = 0.61 GeV; other: 2.5 GeV");
    g_assert_cmpstr(gap, ==, "x = 0.1; y = 0.1; no answer; other: 2.1 GeV");
}

static void test_zoom(void)
{
    g_autoptr(BreitFigure) figure = new_map(slope, 0, square, 20);
    g_array_append_val(figure->map.levels, (double){-0.5});
    for (int depth = 1; depth <= 12; depth++) {
        double size = pow(10, -depth);
        figure->viewport.x.range = (BreitRange){-0.5 - size, -0.5 + 3 * size};
        figure->viewport.y.range = (BreitRange){0, size};
        g_autoptr(BreitLayout) layout = breit_layout_new(
            figure, NULL, &(BreitPlotStyle){.line_weight = 3}, WIDTH, HEIGHT, NULL);
        g_autoptr(Image) image = draw(layout);
        g_assert_cmphex(colour_at(image, layout, -0.5, 0.15 * size), ==, 0xffffff);
        g_assert_cmpint(
            colour_distance(colour_at(image, layout, -0.5 + size / 8, size / 8), 0x3b528b), <=, 6);
    }
    figure->viewport.x.range = figure->viewport.y.range = (BreitRange){-3, 3};
    g_autoptr(BreitLayout) layout = lay_out(figure);
    g_autoptr(Image) image = draw(layout);
    g_assert_cmphex(colour_at(image, layout, 1.1, 0), ==, 0xffffff);
    g_assert_cmpint(colour_distance(colour_at(image, layout, 0, 0.9), 0x21918c), <=, 4);
}

static void test_noise_has_no_contours(void)
{
    static const double sizes[] = {1e-15, 1e-7, 1};
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(BreitFigure) figure = new_map(ripple, sizes[i], square, i == 0 ? 8 : 120);
        g_array_append_val(figure->map.levels, (double){1});
        g_autoptr(BreitLayout) layout = lay_out(figure);
        g_assert_cmpuint(contour_of(layout, 0)->path->len, ==, 0);
    }
}

static void test_extreme_grids_draw(void)
{
    static const double values[] = {0, -1, 2, 5e-324, 1.7e308, -1.7e308, NAN, INFINITY};
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int round = 0; round < 120; round++) {
        g_autoptr(BreitMapGrid) grid = breit_map_grid_new((double[]){-1, 0, 1, 2}, round % 5,
                                                          (double[]){1, 10, 100}, 1 + round % 3);
        int first = g_rand_int_range(random, 0, G_N_ELEMENTS(values));
        for (size_t i = 0; i < grid->nx * grid->ny; i++)
            grid->z[i] = values[g_rand_int_range(random, first, G_N_ELEMENTS(values))];
        g_autoptr(BreitFigure) figure = breit_figure_new();
        figure->x.log = g_rand_boolean(random);
        figure->y.log = g_rand_boolean(random);
        figure->z.log = g_rand_boolean(random);
        figure->map.centre = values[round % 8];
        breit_figure_set_map(figure, "main", "label", grid);
        breit_figure_add_level_band(figure, "band", "band", grid, values[round % 7], 1);
        g_autoptr(BreitLayout) layout =
            breit_layout_new(figure, NULL, &usual, round % 10 == 0 ? 0.6 : WIDTH, HEIGHT, NULL);
        g_autoptr(Image) image = draw(layout);
        g_autofree char *reading = read_at(layout, 0.5, 5);
        g_assert_true(reading == NULL || strstr(reading, "–") == NULL);
    }
}

static guint count_of(GBytes *bytes, const char *word)
{
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    guint count = 0;
    for (gsize i = 0; i + strlen(word) <= size; i++)
        count += memcmp(data + i, word, strlen(word)) == 0;
    return count;
}

/* Two pictures, of the colours and of their bar, show that nothing else was turned into one. */
static void test_vector_files(void)
{
    static const struct {
        const char *path, *picture;
    } formats[] = {{"a.pdf", "/Subtype /Image"}, {"a.svg", "<image"}, {"a.eps", "/ImageType 1"}};
    g_autoptr(BreitFigure) plane = gallery_plane(200);
    g_autoptr(BreitFigure) noise = new_map(ripple, 1, square, 200);
    g_autoptr(BreitFigure) banded = gallery_banded_map();
    BreitFigure *figures[] = {plane, noise, banded};
    for (size_t i = 0; i < G_N_ELEMENTS(figures) * G_N_ELEMENTS(formats); i++) {
        g_autoptr(BreitSheet) sheet = gallery_sheet(figures[i / G_N_ELEMENTS(formats)]);
        BreitOutput output = {.width = 720, .height = 405};
        g_assert_true(breit_output_format_from_path(formats[i % 3].path, &output.format, NULL));
        g_autoptr(GBytes) file = breit_output_render(&output, sheet, NULL);
        g_assert_cmpuint(g_bytes_get_size(file), <, 1000000);
        g_assert_cmpuint(count_of(file, formats[i % 3].picture), ==, 2);
        /* An empty clip, which would hide the hatching. */
        g_assert_cmpuint(count_of(file, "0 0 m W"), ==, 0);
    }
}

static void test_csv_has_a_row_for_each_point(void)
{
    g_autoptr(BreitMapGrid) own = breit_map_grid_new((double[]){1, 2}, 2, (double[]){5, 6, 7}, 3);
    g_autoptr(BreitMapGrid) other = breit_map_grid_new(own->x, 2, own->y, 3);
    for (int i = 0; i < 6; i++) {
        own->z[i] = i == 4 ? NAN : 0.5 * i;
        other->z[i] = -1 - i;
    }
    g_autoptr(BreitFigure) figure = breit_figure_new();
    breit_axis_set_label(&figure->x, "$M$", "GeV");
    breit_figure_set_map(figure, "main", NULL, own);
    breit_figure_add_level_band(figure, "band", "band", own, 0, 1);
    breit_figure_add_contours(figure, "other", "pin", other);
    g_autoptr(BreitSheet) sheet = gallery_sheet(figure);
    g_autoptr(GBytes) file =
        breit_output_render(&(BreitOutput){.format = BREIT_OUTPUT_CSV}, sheet, NULL);
    g_autofree char *text = g_strndup(g_bytes_get_data(file, NULL), g_bytes_get_size(file));
    g_assert_cmpstr(
        text, ==,
        "M [GeV],y,z,z: pin\n1,5,0,-1\n1,6,0.5,-2\n1,7,1,-3\n2,5,1.5,-4\n2,6,,-5\n2,7,2.5,-6\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/map/contours-are-circles", test_contours_are_circles);
    g_test_add_func("/map/round-levels", test_round_levels_on_log_axes);
    g_test_add_func("/map/colours", test_colours);
    g_test_add_func("/map/pole", test_a_pole_leaves_colours_to_the_rest);
    g_test_add_func("/map/held-colours", test_colours_hold_during_a_drag);
    g_test_add_func("/map/gap", test_gap_has_a_straight_edge_and_a_name);
    g_test_add_func("/map/band", test_band_and_hiding);
    g_test_add_func("/map/hover", test_hover);
    g_test_add_func("/map/zoom", test_zoom);
    g_test_add_func("/map/noise", test_noise_has_no_contours);
    g_test_add_func("/map/extreme-grids", test_extreme_grids_draw);
    g_test_add_func("/map/vector-files", test_vector_files);
    g_test_add_func("/map/csv", test_csv_has_a_row_for_each_point);
    return g_test_run();
}
