#include "gallery.h"
#include "plot/layout/layout-private.h"
#include "plot/layout/parts.h"
#include "plot/paint/crosshair.h"
#include "plot/paint/sheet.h"
#include "support/assert-close.h"

static const BreitPlotStyle usual = {0};

static const BreitXy sizes[] = {{96, 54},    {160, 90},  {243, 189},   {200, 600},
                                {320, 240},  {490, 270}, {980, 200},   {720, 540},
                                {1000, 330}, {960, 540}, {1920, 1080}, {3370, 2384}};

/* A line's box has some air above and below its ink. */
static BreitRect ink_of(const BreitLabel *label)
{
    double air = -0.1 * label->size;
    return breit_rect_grown(label->rect, label->upright ? air : 0, label->upright ? 0 : 1.6 * air);
}

static void add_inks(GArray *inks, const GPtrArray *labels)
{
    for (guint i = 0; i < labels->len; i++) {
        BreitRect ink = ink_of(labels->pdata[i]);
        if (ink.width > 0 && ink.height > 0)
            g_array_append_val(inks, ink);
    }
}

static void check(gboolean holds, const char *fault, const BreitLayout *layout, BreitRect rect)
{
    if (!holds)
        g_test_fail_printf("%s at (%g, %g), %g × %g, on a page of %g × %g with type %g", fault,
                           rect.x, rect.y, rect.width, rect.height, layout->page.width,
                           layout->page.height, layout->plane.em);
}

static void check_text(const BreitLayout *layout)
{
    g_autoptr(GArray) inks = g_array_new(FALSE, FALSE, sizeof(BreitRect));
    add_inks(inks, layout->headings);
    add_inks(inks, layout->axis_labels);
    guint n_outside = inks->len;
    add_inks(inks, layout->remarks);
    if (layout->note != NULL)
        g_array_append_val(inks, layout->note->rect);
    for (guint i = 0; layout->legend != NULL && i < layout->legend->entries->len; i++)
        g_array_append_val(inks, g_array_index(layout->legend->entries, BreitLegendEntry, i).rect);

    for (guint i = 0; i < inks->len; i++) {
        BreitRect ink = g_array_index(inks, BreitRect, i);
        check(breit_rect_holds(layout->page, ink), "clipped text", layout, ink);
        check(i >= n_outside || !breit_rect_overlaps(ink, layout->plane.frame), "text on the frame",
              layout, ink);
        for (guint j = 0; j < i; j++)
            check(!breit_rect_overlaps(ink, g_array_index(inks, BreitRect, j)), "overlapping text",
                  layout, ink);
    }
}

/* By the curves' own values, and not by the map that placed the legend. */
static void check_legend(const BreitLayout *layout)
{
    const BreitFigure *figure = layout->figure;
    BreitRect frame = layout->plane.frame;
    for (guint i = 0; i < figure->series->len && figure->categories->len == 0; i++) {
        const BreitCurve *curve = ((const BreitSeries *)figure->series->pdata[i])->curve;
        for (int step = 0; step <= 100; step++) {
            double x = breit_span_value(layout->plane.x, step / 100.0);
            BreitXy at;
            breit_layout_to_surface(layout, x, breit_curve_value_at(curve, x), &at.x, &at.y);
            check(!breit_rect_holds_point(frame, at.x, at.y) ||
                      !breit_rect_holds_point(layout->legend->rect, at.x, at.y),
                  "a legend on a curve", layout, layout->legend->rect);
        }
    }
}

static void test_nothing_clips_or_overlaps(gconstpointer entry)
{
    static const BreitPlotStyle styles[] = {{0}, {.type_size = 7}, {.type_size = 200}};
    g_autoptr(BreitFigure) figure = ((const GalleryEntry *)entry)->build();
    for (size_t i = 0; i < G_N_ELEMENTS(sizes) * G_N_ELEMENTS(styles); i++) {
        BreitXy size = sizes[i % G_N_ELEMENTS(sizes)];
        g_autoptr(BreitLayout) layout =
            breit_layout_new(figure, NULL, &styles[i / G_N_ELEMENTS(sizes)], size.x, size.y, NULL);
        BreitRect frame = layout->plane.frame;
        check(frame.width > 0.15 * size.x && frame.height > 0.15 * size.y, "a tiny frame", layout,
              frame);
        check_text(layout);
        if (layout->legend != NULL)
            check_legend(layout);
    }
}

/* Also where the legend has taken headroom above the rows. */
static void test_points_lie_on_their_bars(void)
{
    g_autoptr(BreitFigure) figure = gallery_build("bars");
    const BreitSeries *bars = figure->series->pdata[0];
    const BreitSeries *points =
        breit_figure_add_series(figure, BREIT_SERIES_POINTS, NULL, "measured", bars->curve);
    BreitPlane plane = {{0, 0, 400, 300}, {{-5e-9, 5e-9}, FALSE}, {{-0.6, 5}, FALSE}, 12};
    g_autoptr(BreitTrace) trace = breit_trace_new(figure, points, &plane);

    g_assert_cmpuint(trace->markers->len, ==, bars->curve->n);
    for (guint i = 0; i < trace->markers->len; i++) {
        BreitRect upper = breit_trace_bar(figure, bars, i, &plane);
        assert_close(g_array_index(trace->markers, BreitXy, i).y, upper.y + upper.height, 0, 3);
    }
}

static void test_legend_lists_all_comparisons(void)
{
    g_autoptr(BreitFigure) figure = gallery_build("crowd");
    g_autoptr(BreitLayout) layout = breit_layout_new(figure, NULL, &usual, 960, 540, NULL);
    g_assert_cmpuint(layout->legend->entries->len, ==, 33);
    for (guint i = 0; i < 33; i++) {
        BreitRect key = g_array_index(layout->legend->entries, BreitLegendEntry, i).key;
        BreitPart part = breit_layout_part_at(layout, (BreitXy){key.x + 1, key.y + 1});
        g_assert_cmpint(part.kind, ==, BREIT_PART_KEY);
        g_assert_cmpstr(part.id, ==, ((const BreitSeries *)figure->series->pdata[i])->id);
    }
    g_assert_cmpint(breit_layout_part_at(layout, (BreitXy){1, 1}).kind, ==, BREIT_PART_NONE);
}

static void test_delta_alone_has_no_scale(void)
{
    g_autoptr(BreitFigure) figure = breit_figure_new();
    g_autoptr(BreitCurve) delta = breit_curve_new_from(&(double){1}, &(double){NAN}, 1);
    g_autoptr(BreitCurve) line = breit_curve_new_from((double[]){0, 2}, (double[]){0, 3}, 2);

    breit_figure_add_series(figure, BREIT_SERIES_SPIKES, "delta", NULL, delta);
    g_autoptr(BreitLayout) alone =
        breit_layout_new(figure, NULL, &(BreitPlotStyle){0}, 600, 400, NULL);
    g_assert_cmpuint(alone->y_ticks.ticks->len, ==, 0);

    breit_figure_add_series(figure, BREIT_SERIES_LINE, "line", NULL, line);
    g_autoptr(BreitLayout) both =
        breit_layout_new(figure, NULL, &(BreitPlotStyle){0}, 600, 400, NULL);
    g_assert_cmpuint(both->y_ticks.ticks->len, >, 2);
}

static void test_mapping(void)
{
    g_autoptr(BreitFigure) figure = gallery_build("bands");
    BreitViewport viewport = {.x.range = {0.01, 1}, .y = {{0, 4}, BREIT_SCALE_LINEAR}};
    g_autoptr(BreitLayout) layout = breit_layout_new(figure, &viewport, &usual, 600, 400, NULL);
    BreitRect frame = breit_layout_get_frame(layout);
    BreitXy at;
    breit_layout_to_surface(layout, 0.1, 1, &at.x, &at.y);
    assert_close(at.x, frame.x + 0.5 * frame.width, 1e-12, 0);
    assert_close(at.y, frame.y + 0.75 * frame.height, 1e-12, 0);
    breit_layout_to_data(layout, at.x, at.y, &at.x, &at.y);
    assert_close(at.x, 0.1, 1e-12, 0);
    assert_close(at.y, 1, 1e-12, 0);
}

static void test_frame_holds_still_in_an_animation(void)
{
    g_autoptr(BreitFigure) figure = gallery_build("spectral");
    BreitViewport wide_labels = {.y.range = {-1000, 3000}};
    BreitViewport narrow_labels = {.y.range = {0, 9}};
    g_autoptr(BreitLayout) first = breit_layout_new(figure, &wide_labels, &usual, 600, 400, NULL);
    g_autoptr(BreitLayout) next = breit_layout_new(figure, &narrow_labels, &usual, 600, 400, first);
    g_autoptr(BreitLayout) fresh = breit_layout_new(figure, &narrow_labels, &usual, 600, 400, NULL);
    g_assert_cmpfloat(next->plane.frame.x, ==, first->plane.frame.x);
    g_assert_cmpfloat(fresh->plane.frame.x, <, first->plane.frame.x);
    assert_close(next->legend->rect.y, first->legend->rect.y, 1e-12, 0);
}

static void test_cells_tile_the_page(void)
{
    for (BreitArrangement arrangement = BREIT_ARRANGE_GRID; arrangement <= BREIT_ARRANGE_LEAD;
         arrangement++) {
        for (guint count = 1; count <= 9; count++) {
            double area = 0;
            for (guint i = 0; i < count; i++) {
                BreitRect cell = breit_arrangement_cell(arrangement, count, i, 960, 540);
                g_assert_true(breit_rect_holds((BreitRect){0, 0, 960, 540}, cell));
                area += cell.width * cell.height;
                for (guint j = 0; j < i; j++)
                    g_assert_false(breit_rect_overlaps(
                        cell, breit_arrangement_cell(arrangement, count, j, 960, 540)));
            }
            assert_close(area, 960 * 540, 1e-12, 0);
        }
    }
    g_assert_cmpfloat(breit_arrangement_cell(BREIT_ARRANGE_LEAD, 3, 0, 960, 540).width, ==, 960);
    g_assert_cmpfloat(breit_arrangement_cell(BREIT_ARRANGE_LEAD, 3, 2, 960, 540).x, ==, 480);
}

static void test_crosshair_reads_the_curve(void)
{
    g_autoptr(BreitFigure) figure = gallery_line((double[]){1, 100}, (double[]){1, 1e4}, 2);
    breit_axis_set_label(&figure->x, "$s$", "GeV$^2$");
    breit_axis_set_label(&figure->y, "$\\sigma$", "nb");
    figure->x.log = figure->y.log = TRUE;
    g_autoptr(BreitLayout) layout = breit_layout_new(figure, NULL, &usual, 600, 400, NULL);
    BreitXy at;
    breit_layout_to_surface(layout, 10, 5, &at.x, &at.y);
    g_autofree char *reading = breit_crosshair_describe(layout, at);
    g_assert_cmpstr(reading, ==, "s = 10 GeV²; σ: 100 nb");
    g_assert_null(breit_crosshair_describe(layout, (BreitXy){1, 1}));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (const GalleryEntry *entry = gallery; entry->name != NULL; entry++) {
        g_autofree char *path =
            g_strconcat("/layout/nothing-clips-or-overlaps/", entry->name, NULL);
        g_test_add_data_func(path, entry, test_nothing_clips_or_overlaps);
    }
    g_test_add_func("/layout/legend-lists-all-comparisons", test_legend_lists_all_comparisons);
    g_test_add_func("/layout/mapping", test_mapping);
    g_test_add_func("/layout/frame-holds-still", test_frame_holds_still_in_an_animation);
    g_test_add_func("/layout/cells-tile-the-page", test_cells_tile_the_page);
    g_test_add_func("/layout/crosshair", test_crosshair_reads_the_curve);
    g_test_add_func("/layout/delta-alone-has-no-scale", test_delta_alone_has_no_scale);
    g_test_add_func("/layout/points-on-bars", test_points_lie_on_their_bars);
    return g_test_run();
}
