#include "numerics/adaptive.h"
#include "numerics/rule.h"
#include "support/assert-close.h"

typedef struct {
    double at, width;
} Peak;

static void lorentzian(const BreitNodes *nodes, double *value, G_GNUC_UNUSED double *error,
                       gpointer data)
{
    const Peak *peak = data;
    for (size_t i = 0; i < nodes->count; i++) {
        double distance = (nodes->anchor - peak->at) + nodes->offset[i];
        value[i] = peak->width / (distance * distance + peak->width * peak->width);
    }
}

static double lorentzian_area(const Peak *peak, double from, double to)
{
    return atan((to - peak->at) / peak->width) - atan((from - peak->at) / peak->width);
}

static void test_kronrod_degree(void)
{
    const BreitKronrod *rule = breit_kronrod();
    for (int degree = 0; degree <= 30; degree += 2) {
        double sum = 0, check = 0;
        for (int i = 0; i < BREIT_PANEL_NODES; i++) {
            sum += rule->weight[i] * pow(rule->node[i], degree);
            check += rule->weight[i] * rule->check[i] * pow(rule->node[i], degree);
        }
        assert_close(sum, 2.0 / (degree + 1), 1e-14, 0);
        g_assert_cmpint(fabs(check) < 1e-14, ==, degree < 20);
    }
}

static void test_lagrange(void)
{
    const BreitKronrod *rule = breit_kronrod();
    const double points[] = {-1, -0.3, 0, rule->node[3], 1};
    for (size_t k = 0; k < G_N_ELEMENTS(points); k++) {
        double basis[BREIT_PANEL_NODES], sum = 0;
        breit_kronrod_lagrange(points[k], basis);
        for (int i = 0; i < BREIT_PANEL_NODES; i++)
            sum += basis[i] * exp(rule->node[i]);
        assert_close(sum, exp(points[k]), 1e-14, 0);
    }
}

static void test_peaks(void)
{
    for (int decade = 0; decade <= 14; decade += 2) {
        Peak peak = {3, pow(10, -decade)};
        for (int digits = 3; digits <= 11; digits += 4) {
            BreitRuleLayout layout = {.to = INFINITY, .reach = 100, .tolerance = pow(10, -digits)};
            breit_rule_layout_add_peak(&layout, peak.at, peak.width);
            BreitEstimate area = breit_integrate(&layout, lorentzian, &peak);
            assert_close(area.value, lorentzian_area(&peak, 0, INFINITY), 0, area.error);
            g_assert_cmpfloat(area.error, <, 30 * layout.tolerance);
        }
    }
}

static void test_unnamed_peak(void)
{
    Peak peak = {0.3, 1e-3};
    BreitRuleLayout layout = {.to = 1, .tolerance = 1e-11};
    BreitEstimate area = breit_integrate(&layout, lorentzian, &peak);
    assert_close(area.value, lorentzian_area(&peak, 0, 1), 0, area.error);
    g_assert_cmpfloat(area.error, <, 1e-9);
}

static void root_and_tail(const BreitNodes *nodes, double *value, G_GNUC_UNUSED double *error,
                          G_GNUC_UNUSED gpointer data)
{
    for (size_t i = 0; i < nodes->count; i++)
        value[i] = sqrt((nodes->anchor - 1) + nodes->offset[i]) / (nodes->x[i] * nodes->x[i]);
}

static void test_threshold_and_slow_tail(void)
{
    BreitRuleLayout layout = {.from = 1, .to = INFINITY, .reach = 16, .tolerance = 1e-11};
    breit_rule_layout_add_singularity(&layout, 0);
    breit_rule_layout_add_threshold(&layout, 1, INFINITY);
    g_autoptr(BreitRule) rule = breit_rule_new(&layout, root_and_tail, NULL);
    assert_close(breit_rule_sum(rule, NULL).value, G_PI / 2, 1e-14, 0);
    g_assert_cmpuint(rule->panel_count, <=, 4);
    for (size_t i = 1; i < rule->count; i++)
        g_assert_cmpfloat(rule->x[i], >, rule->x[i - 1]);
}

static void test_running_integral(void)
{
    Peak peak = {3, 0.01};
    BreitRuleLayout layout = {.from = 1, .to = INFINITY, .reach = 100, .tolerance = 1e-9};
    breit_rule_layout_add_peak(&layout, peak.at, peak.width);
    g_autoptr(BreitRule) rule = breit_rule_new(&layout, lorentzian, &peak);
    const double ends[] = {0, 1, 2.5, 2.999, 3, 3.02, 50, 1e7, INFINITY};
    double integrals[G_N_ELEMENTS(ends)];
    breit_rule_running_integral(rule, lorentzian, &peak, G_N_ELEMENTS(ends), ends, integrals);
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++)
        assert_close(integrals[i], lorentzian_area(&peak, 1, fmax(ends[i], 1)), 0, 1e-11);
}

static double half_lorentzian(double x, gpointer width)
{
    return 1 / (x * x / *(double *)width + *(double *)width);
}

static double not_a_number(G_GNUC_UNUSED double x, G_GNUC_UNUSED gpointer data)
{
    return NAN;
}

static void test_adaptive(void)
{
    double width = 1e-12;
    BreitEstimate sum = {0, 0};
    g_assert_true(breit_adaptive_add(half_lorentzian, &width, width, INFINITY, 1, &sum));
    assert_close(sum.value, G_PI / 2, 0, sum.error);
    g_assert_cmpfloat(sum.error, <, 1e-10);
    g_assert_false(breit_adaptive_add(not_a_number, NULL, 1, 1, 1, &sum));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/kronrod/degree", test_kronrod_degree);
    g_test_add_func("/kronrod/lagrange", test_lagrange);
    g_test_add_func("/rule/peaks", test_peaks);
    g_test_add_func("/rule/unnamed-peak", test_unnamed_peak);
    g_test_add_func("/rule/threshold-and-slow-tail", test_threshold_and_slow_tail);
    g_test_add_func("/rule/running-integral", test_running_integral);
    g_test_add_func("/adaptive/narrow-peak-and-failure", test_adaptive);
    return g_test_run();
}
