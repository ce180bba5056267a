#include "gallery.h"
#include "plot/layout/fit.h"
#include "plot/layout/ticks.h"
#include "plot/text/markup.h"
#include "support/assert-close.h"

static void assert_labels(BreitSpan span, double ems, int exponent, const char *expected)
{
    g_auto(BreitTicks) ticks = breit_ticks_choose(span, ems, TRUE, exponent);
    BreitAxis axis = {.label = (char *)"x", .unit = (char *)"GeV"};
    g_autofree char *title = breit_ticks_axis_label(&ticks, &axis);
    g_autoptr(GString) markup = g_string_new(title);
    for (guint i = 0; i < ticks.ticks->len; i++) {
        const char *label = g_array_index(ticks.ticks, BreitTick, i).label;
        if (*label != '\0')
            g_string_append_printf(markup, " %s", label);
    }
    g_autofree char *text = breit_markup_to_text(markup->str);
    g_assert_cmpstr(text, ==, expected);
}

static void test_known_ticks(void)
{
    assert_labels((BreitSpan){{0, 0.5}, FALSE}, 20, 0, "x [GeV] 0 0.1 0.2 0.3 0.4 0.5");
    assert_labels((BreitSpan){{-2.2e-9, 1.3e-9}, FALSE}, 16, -11, "x [10⁻¹¹ GeV] −200 −100 0 100");
    assert_labels((BreitSpan){{0, 3.1e-3}, FALSE}, 12, -11, "x [10⁻³ GeV] 0 1 2 3");
    assert_labels((BreitSpan){{0.8 - 1.1e-9, 0.8 + 1.1e-9}, FALSE}, 9, 0,
                  "x − 0.8 GeV [10⁻⁹ GeV] −1 0 1");
    assert_labels((BreitSpan){{1e-3, 100}, TRUE}, 25, 0, "x [GeV] 10⁻³ 10⁻² 10⁻¹ 1 10 10²");
    assert_labels((BreitSpan){{0.3, 6}, TRUE}, 20, 0, "x [GeV] 0.5 1 2 5");
    assert_labels((BreitSpan){{0.69, 0.91}, TRUE}, 9, 0, "x [GeV] 0.7 0.8 0.9");
}

/* The number that a reader takes from a label. */
static double read_label(const char *label)
{
    const char *power = strstr(label, "10^{");
    if (power == NULL)
        return g_ascii_strtod(label + 1, NULL);
    return (power == label + 1 ? 1 : g_ascii_strtod(label + 1, NULL)) *
           pow(10, g_ascii_strtod(power + 4, NULL));
}

static BreitSpan random_span(GRand *random)
{
    double size = pow(10, g_rand_boolean(random) ? g_rand_double_range(random, -6, 6)
                                                 : g_rand_double_range(random, -300, 300));
    BreitSpan span = {.log = g_rand_boolean(random)};
    span.range.min = span.log ? size : size * g_rand_double_range(random, -1, 1);
    span.range.max =
        span.range.min + size * pow(10, g_rand_double_range(random, -16, span.log ? 40 : 1));
    return breit_span_drawable(span);
}

static void test_labels_tell_the_truth(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int i = 0; i < 3000; i++) {
        BreitSpan span = random_span(random);
        g_auto(BreitTicks) ticks = breit_ticks_choose(span, g_rand_double_range(random, 14, 60),
                                                      i % 2, i % 3 == 0 ? -11 : 0);
        int labels = 0;
        for (guint j = 0; j < ticks.ticks->len; j++) {
            const BreitTick *tick = &g_array_index(ticks.ticks, BreitTick, j);
            if (tick->label[0] == '\0')
                continue;
            double read = ticks.offset + read_label(tick->label) * pow(10, ticks.exponent);
            assert_close(breit_span_fraction(span, read), breit_span_fraction(span, tick->value), 0,
                         5e-3);
            labels++;
        }
        if (labels < 2 || ticks.ticks->len > 250)
            g_error("%d labels on %u ticks from %.17g to %.17g, log %d", labels, ticks.ticks->len,
                    span.range.min, span.range.max, span.log);
    }
}

static BreitFit fit_values(double y0, double y1, double y2, const BreitViewport *viewport)
{
    g_autoptr(BreitFigure) figure = gallery_line((double[]){1, 2, 3}, (double[]){y0, y1, y2}, 3);
    return breit_fit(figure, viewport, NULL);
}

static void test_fit(void)
{
    BreitViewport viewport = {0};
    BreitFit fit = fit_values(0, 10, 5, &viewport);
    g_assert_cmpfloat(fit.x.range.min, ==, 1);
    g_assert_cmpfloat(fit.x.range.max, ==, 3);
    g_assert_cmpfloat(fit.y.range.min, ==, 0);
    assert_close(fit.y.range.max, 10.6, 1e-12, 0);

    viewport.x.range = (BreitRange){1.2, 1.4};
    fit = fit_values(0, 10, 5, &viewport);
    assert_close(fit.y_data.min, 2, 1e-12, 0);
    assert_close(fit.y_data.max, 4, 1e-12, 0);

    viewport = (BreitViewport){.y.scale = BREIT_SCALE_LOG};
    g_assert_true(fit_values(0, 10, 5, &viewport).y.log);
    g_assert_false(fit_values(-1, -10, -5, &viewport).y.log);
    /* Rounding noise is not blown up into a curve. */
    g_assert_cmpfloat(fit_values(1, 1 + 1e-13, 1, &(BreitViewport){0}).y.range.max, >, 1.01);
}

static void test_fit_is_always_drawable(void)
{
    static const double values[] = {0,       1,        -1,  5e-324,   1e-310,
                                    1.7e308, -1.7e308, NAN, INFINITY, -INFINITY};
    size_t n = G_N_ELEMENTS(values);
    for (size_t i = 0; i < 2 * n * n * n; i++) {
        BreitViewport viewport = {.y.scale =
                                      i / (n * n * n) ? BREIT_SCALE_LOG : BREIT_SCALE_LINEAR};
        BreitSpan y =
            fit_values(values[i % n], values[i / n % n], values[i / n / n % n], &viewport).y;
        g_assert_true(breit_range_is_set(y.range));
        assert_close(breit_span_fraction(y, y.range.max), 1, 1e-9, 0);
    }
}

static void test_hidden_series_is_not_fitted(void)
{
    g_autoptr(BreitFigure) figure = gallery_line((double[]){0, 1}, (double[]){0, 1}, 2);
    g_autoptr(BreitCurve) high = breit_curve_new_from((double[]){0, 1}, (double[]){0, 100}, 2);
    breit_figure_add_series(figure, BREIT_SERIES_LINE, "high", NULL, high);
    g_auto(BreitViewport) viewport = {0};
    breit_viewport_toggle(&viewport, "high");
    g_assert_cmpfloat(breit_fit(figure, &viewport, NULL).y_data.max, ==, 1);
    breit_viewport_toggle(&viewport, "high");
    g_assert_cmpfloat(breit_fit(figure, &viewport, NULL).y_data.max, ==, 100);
    g_assert_true(breit_viewport_equal(&viewport, &figure->viewport));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/axes/known-ticks", test_known_ticks);
    g_test_add_func("/axes/labels-tell-the-truth", test_labels_tell_the_truth);
    g_test_add_func("/axes/fit", test_fit);
    g_test_add_func("/axes/fit-is-always-drawable", test_fit_is_always_drawable);
    g_test_add_func("/axes/hidden-series", test_hidden_series_is_not_fitted);
    return g_test_run();
}
