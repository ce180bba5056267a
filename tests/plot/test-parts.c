/* What a user adds to a figure or changes in it, and how it is found again. */
#include "gallery.h"
#include "plot/layout/layout-private.h"
#include "plot/layout/parts.h"
#include "support/assert-close.h"

static BreitFigure *new_figure(double first, double last)
{
    BreitFigure *figure = gallery_line((double[]){1, 100}, (double[]){first, last}, 2);
    BreitSeries *series = figure->series->pdata[0];
    g_free(series->label);
    series->label = g_strdup("a line");
    return figure;
}

static BreitLayout *lay_out(BreitFigure *figure, double width)
{
    return breit_layout_new(figure, NULL, &(BreitPlotStyle){0}, width, 400, NULL);
}

static BreitPart part_at(const BreitLayout *layout, double x, double y)
{
    breit_layout_to_surface(layout, x, y, &x, &y);
    return breit_layout_part_at(layout, (BreitXy){x, y});
}

static BreitPart part_in(const BreitLayout *layout, BreitRect rect)
{
    return breit_layout_part_at(layout,
                                (BreitXy){rect.x + rect.width / 2, rect.y + rect.height / 2});
}

/* As 0xRRGGBB. */
static guint32 colour_at(const BreitLayout *layout, double x, double y)
{
    guint32 pixel = 0;
    cairo_surface_t *image =
        cairo_image_surface_create_for_data((guchar *)&pixel, CAIRO_FORMAT_ARGB32, 1, 1, 4);
    cairo_t *cr = cairo_create(image);
    breit_layout_to_surface(layout, x, y, &x, &y);
    cairo_translate(cr, -floor(x), -floor(y));
    breit_layout_draw(layout, cr);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return pixel & 0xffffff;
}

static void test_annotations_keep_their_coordinates(void)
{
    for (int i = 0; i < 4; i++) {
        g_autoptr(BreitFigure) figure = new_figure(1, 100);
        breit_figure_add_annotation(figure, &(BreitAnnotation){BREIT_ANNOTATION_ARROW, "arrow",
                                                               "here", 10, 50, 10, 20,
                                                               BREIT_COLOUR_INK, BREIT_DASH_SOLID});
        BreitMark *band = breit_figure_add_mark(figure, BREIT_MARK_VERTICAL, 40, NULL);
        band->to = 70;
        band->id = g_strdup("band");
        figure->x.log = figure->y.log = i % 2;
        g_autoptr(BreitLayout) layout = lay_out(figure, i < 2 ? 600 : 900);

        g_assert_cmpstr(part_at(layout, 10, 20).id, ==, "arrow");
        g_assert_cmpint(part_at(layout, 10, 20).grip, ==, BREIT_GRIP_TO);
        g_assert_cmpint(part_at(layout, 10, 50).grip, ==, BREIT_GRIP_FROM);
        g_assert_cmpint(part_at(layout, 10, 33).grip, ==, BREIT_GRIP_WHOLE);
        g_assert_cmphex(colour_at(layout, 10, 33), <, 0x808080);
        g_assert_cmpint(part_at(layout, 70, 30).grip, ==, BREIT_GRIP_TO);
        g_assert_cmpstr(part_at(layout, 53, 30).id, ==, "band");
        g_assert_true(isnan(part_at(layout, 53, 30).from.y));
        g_assert_cmpint(part_at(layout, 25, 8).kind, ==, BREIT_PART_NONE);
    }
}

static void test_annotations_out_of_sight(void)
{
    g_autoptr(BreitFigure) figure = new_figure(1, 100);
    figure->y.log = TRUE;
    breit_figure_add_annotation(
        figure, &(BreitAnnotation){BREIT_ANNOTATION_TEXT, "text", "far", .x = 1e300, .y = -1});
    breit_figure_add_annotation(figure,
                                &(BreitAnnotation){BREIT_ANNOTATION_ARROW, "arrow", NULL, -1e9, 3,
                                                   1e9, 3, BREIT_COLOUR_INK, BREIT_DASH_SOLID});
    g_autoptr(BreitLayout) layout = lay_out(figure, 600);
    g_assert_null(((const BreitPlacedAnnotation *)layout->annotations->pdata[0])->label);
    g_assert_cmphex(colour_at(layout, 30, 3), <, 0x808080);
    g_assert_true(breit_rect_holds(
        layout->plane.frame, breit_layout_find_part(layout, BREIT_PART_ANNOTATION, "text").rect));
}

static void test_title_and_axes(void)
{
    g_autoptr(BreitFigure) figure = new_figure(1, 100);
    breit_figure_set_title(figure, "A title");
    breit_axis_set_label(&figure->x, "$x$", NULL);
    breit_axis_set_label(&figure->y, "$y$", NULL);
    g_autoptr(BreitLayout) layout = lay_out(figure, 600);
    for (BreitPartKind kind = BREIT_PART_TITLE; kind <= BREIT_PART_Y_AXIS; kind++)
        g_assert_cmpint(part_in(layout, breit_layout_find_part(layout, kind, NULL).rect).kind, ==,
                        kind);

    BreitRect frame = layout->plane.frame;
    double em = layout->plane.em;
    BreitPart top = breit_layout_part_at(layout, (BreitXy){frame.x - 0.6 * em, frame.y + em});
    BreitPart left =
        breit_layout_part_at(layout, (BreitXy){frame.x, breit_rect_bottom(frame) + 0.8 * em});
    g_assert_true(top.kind == BREIT_PART_Y_AXIS && top.grip == BREIT_GRIP_TO);
    g_assert_true(left.kind == BREIT_PART_X_AXIS && left.grip == BREIT_GRIP_FROM);
}

static void test_caption(void)
{
    static const char *const cases[][2] = {
        {"mass [GeV$^2$]", "mass [$10^{-9}$ GeV$^2$]"},
        {"mass", "mass [${\\times}10^{-9}$]"},
        {"$a [b$]", "$a [b$] [${\\times}10^{-9}$]"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        BreitAxis axis = {.label = "own", .unit = "nb", .caption = (char *)cases[i][0]};
        g_autofree char *label = breit_ticks_axis_label(&(BreitTicks){.exponent = -9}, &axis);
        g_assert_cmpstr(label, ==, cases[i][1]);
    }
}

static void test_legend_goes_where_it_is_wished(void)
{
    for (BreitLegendSide side = BREIT_LEGEND_INSIDE; side <= BREIT_LEGEND_NOWHERE; side++) {
        g_autoptr(BreitFigure) figure = new_figure(1, 100);
        figure->legend = (BreitLegendWish){side, 0.6, 0.7};
        g_autoptr(BreitLayout) layout = lay_out(figure, 600);
        g_assert_cmpint(layout->legend ? layout->legend->place.side : BREIT_LEGEND_NOWHERE, ==,
                        side);
        if (side != BREIT_LEGEND_INSIDE)
            continue;
        BreitXy alignment = breit_layout_legend_alignment(layout, layout->legend->rect);
        assert_close(alignment.x, 0.6, 1e-9, 0);
        assert_close(alignment.y, 0.7, 1e-9, 0);
    }
}

static void test_excluded_regions(void)
{
    g_autoptr(BreitCurve) curve =
        breit_curve_new_from((double[]){20, 50, 80, 20}, (double[]){40, 60, 40, 40}, 4);
    for (BreitSeriesKind kind = BREIT_SERIES_ABOVE; kind <= BREIT_SERIES_ENCLOSED; kind++) {
        g_autoptr(BreitFigure) figure = new_figure(1, 100);
        g_autoptr(BreitCurve) shape =
            breit_curve_new_from(curve->x, curve->y, kind == BREIT_SERIES_ENCLOSED ? 4 : 3);
        breit_figure_add_series(figure, kind, "limit", NULL, shape);
        g_autoptr(BreitLayout) layout = lay_out(figure, 600);
        g_assert_cmpint(colour_at(layout, 55, 80) != 0xffffff, ==, kind == BREIT_SERIES_ABOVE);
        g_assert_cmpint(colour_at(layout, 55, 47) != 0xffffff, ==, kind != BREIT_SERIES_ABOVE);
        g_assert_cmpint(colour_at(layout, 55, 20) != 0xffffff, ==, kind == BREIT_SERIES_BELOW);
        g_assert_cmphex(colour_at(layout, 90, 60), ==, 0xffffff);
    }
}

static void test_log_axis_says_so(void)
{
    static const struct {
        double first, last;
        BreitScale scale;
        guint remarks;
    } cases[] = {{1, 100, BREIT_SCALE_LOG, 0},
                 {0, 100, BREIT_SCALE_LOG, 0},
                 {-1, 100, BREIT_SCALE_LOG, 1},
                 {-1, -100, BREIT_SCALE_LOG, 1},
                 {-1, -100, BREIT_SCALE_DEFAULT, 0}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(BreitFigure) figure = new_figure(cases[i].first, cases[i].last);
        figure->viewport.y.scale = cases[i].scale;
        g_autoptr(BreitLayout) layout = lay_out(figure, 600);
        g_assert_cmpuint(layout->remarks->len, ==, cases[i].remarks);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/parts/annotations-keep-their-coordinates",
                    test_annotations_keep_their_coordinates);
    g_test_add_func("/parts/annotations-out-of-sight", test_annotations_out_of_sight);
    g_test_add_func("/parts/title-and-axes", test_title_and_axes);
    g_test_add_func("/parts/caption", test_caption);
    g_test_add_func("/parts/legend-goes-where-it-is-wished", test_legend_goes_where_it_is_wished);
    g_test_add_func("/parts/excluded-regions", test_excluded_regions);
    g_test_add_func("/parts/log-axis-says-so", test_log_axis_says_so);
    return g_test_run();
}
