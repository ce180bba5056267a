#include "app/canvas/transition.h"
#include "support/assert-close.h"

static const BreitAxes unit = {{{0, 1}, FALSE}, {{0, 1}, FALSE}};

/* The axes after one step of a drag that gave a line from (from, 0) to (to, top). */
static BreitAxes hold(double from, double to, double top, gboolean lock_x)
{
    g_autoptr(BreitFigure) figure = breit_figure_new();
    g_autoptr(BreitCurve) curve = breit_curve_new_from((double[]){from, to}, (double[]){0, top}, 2);
    breit_figure_add_series(figure, BREIT_SERIES_LINE, NULL, NULL, curve);
    return breit_axes_hold(unit, figure, &figure->viewport,
                           lock_x ? BREIT_HOLD_X : BREIT_HOLD_LOOSELY);
}

static void assert_range(BreitSpan span, double min, double max)
{
    assert_close(span.range.min, min, 1e-12, 0);
    assert_close(span.range.max, max, 1e-12, 0);
}

static void test_y_holds_until_the_curve_leaves(void)
{
    assert_range(hold(0, 1, 0.4, FALSE).y, 0, 1);
    assert_range(hold(0, 1, 0.999, FALSE).y, 0, 1);

    BreitSpan grown = hold(0, 1, 1.01, FALSE).y;
    g_assert_cmpfloat(grown.range.min, ==, 0);
    g_assert_cmpfloat(grown.range.max, >, 1.3);
    g_assert_cmpfloat(hold(0, 1, -0.5, FALSE).y.range.min, <, -0.5);
    g_assert_cmpfloat(hold(0, 1, 0.01, FALSE).y.range.max, <, 0.02);
}

static void test_x_holds_while_the_middle_is_in_sight(void)
{
    assert_range(hold(0.2, 1.3, 1, FALSE).x, 0, 1);
    assert_range(hold(0.8, 1.8, 1, FALSE).x, 0.8, 1.8);
    assert_range(hold(0.5, 0.6, 1, FALSE).x, 0.5, 0.6);
    assert_range(hold(0.8, 1.8, 1, TRUE).x, 0, 1);
}

static void test_transition_is_steady(void)
{
    BreitAxes target = {{{0.5, 0.500001}, FALSE}, {{-3, 2}, FALSE}};
    BreitTransition transition;
    breit_transition_jump(&transition, unit);
    breit_transition_aim(&transition, target, 0);
    BreitAxes before = breit_transition_advance(&transition, 0);
    assert_range(before.x, 0, 1);

    int frames = 0;
    while (transition.moving) {
        BreitAxes now = breit_transition_advance(&transition, (gint64)++frames * 16667);
        g_assert_cmpfloat(now.x.range.min, >, before.x.range.min);
        g_assert_cmpfloat(now.x.range.max, <, before.x.range.max);
        g_assert_cmpfloat(now.y.range.min, <, before.y.range.min);
        before = now;
    }
    g_assert_cmpint(frames, >, 10);
    g_assert_cmpint(frames, <, 30);
    assert_range(before.x, 0.5, 0.500001);
    assert_range(before.y, -3, 2);
}

static void test_change_of_scale_jumps(void)
{
    BreitTransition transition;
    breit_transition_jump(&transition, unit);
    breit_transition_aim(&transition, (BreitAxes){unit.x, {{1e-3, 1}, TRUE}}, 0);
    g_assert_true(breit_transition_advance(&transition, 0).y.log);
    g_assert_false(transition.moving);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/transition/y-holds", test_y_holds_until_the_curve_leaves);
    g_test_add_func("/transition/x-holds", test_x_holds_while_the_middle_is_in_sight);
    g_test_add_func("/transition/steady", test_transition_is_steady);
    g_test_add_func("/transition/change-of-scale", test_change_of_scale_jumps);
    return g_test_run();
}
