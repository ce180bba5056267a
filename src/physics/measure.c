#include "physics/measure.h"

#include "physics/measured/table-rule.h"

#include <math.h>

#define NODE_ARRAYS 7

double breit_slack(double root_a, double root_b, double lepton_mass)
{
    /* In this order it is exact where one line has the lepton's mass. */
    double slack = (fmax(root_a, root_b) - lepton_mass) + fmin(root_a, root_b);
    return slack < 0 && slack > -4 * DBL_EPSILON * lepton_mass ? 0 : slack;
}

/*
 * The loop is singular where the lepton could just decay, at √s = m − (the partner's threshold), or
 * else at s = 0. Where that is the threshold itself, the singularity is a logarithm, and the rule
 * goes down until what is left is below the tolerance.
 */
static double threshold_scale(const BreitSpectrum *spectrum, const BreitMeasureNeeds *needs,
                              double own_scale)
{
    double root = spectrum->root_threshold, partner = needs->partner_root_threshold;
    double opening = fmax(needs->lepton_mass - partner, 0);
    double gap = fmin(breit_slack(root, partner, needs->lepton_mass), root) * (root + opening);

    double scale = own_scale;
    if (root > 0)
        scale = fmin(scale, root * root);
    if (partner > 0)
        scale = fmin(scale, partner * partner);
    double power = breit_spectrum_low_power(spectrum) + 1 + (root > 0 ? -0.5 : needs->low_power);
    return fmax(gap, scale * pow(spectrum->tolerance, 1 / fmax(power, 0.5)));
}

static BreitRule *broad_rule(const BreitSpectrum *spectrum, const BreitMeasureNeeds *needs)
{
    const BreitShape *shape = &spectrum->shape;
    BreitRuleLayout layout = breit_shape_layout(shape, spectrum->tolerance);
    layout.reach = fmax(layout.reach, needs->reach);
    breit_rule_layout_add_threshold(&layout, layout.from,
                                    threshold_scale(spectrum, needs, shape->mass * shape->mass));
    return breit_rule_new(&layout, breit_shape_density, (gpointer)shape);
}

static BreitRule *measured_rule(const BreitSpectrum *spectrum, const BreitMeasureNeeds *needs)
{
    BreitRuleLayout layout = {.tolerance = spectrum->tolerance * BREIT_TABLE_TOLERANCE_FACTOR};
    breit_table_range(spectrum->line.measured, &layout.from, &layout.to);
    breit_rule_layout_add_singularity(&layout, 0);
    breit_rule_layout_add_threshold(&layout, layout.from,
                                    threshold_scale(spectrum, needs, layout.to));
    BreitRule *rule = breit_rule_new(&layout, NULL, NULL);
    breit_table_weigh(spectrum->line.measured, rule);
    return rule;
}

static void allocate(BreitMeasure *measure, size_t count)
{
    double *block = g_new0(double, count *NODE_ARRAYS);
    measure->count = count;
    measure->weight = block;
    measure->check = block + count;
    measure->s = block + 2 * count;
    measure->root = block + 3 * count;
    measure->above = block + 4 * count;
    measure->excess = block + 5 * count;
    measure->delta = block + 6 * count;
}

static void fill_narrow(BreitMeasure *measure, double lepton_mass)
{
    double mass = measure->spectrum->line.mass;
    allocate(measure, 1);
    measure->weight[0] = 1;
    measure->s[0] = mass * mass;
    measure->root[0] = mass;
    measure->delta[0] = mass - lepton_mass;
    measure->excess[0] = (mass - lepton_mass) * (mass + lepton_mass);
}

static void fill_from_rule(BreitMeasure *measure, double lepton_mass)
{
    const BreitSpectrum *spectrum = measure->spectrum;
    const BreitRule *rule = measure->rule;
    BreitEstimate area = breit_rule_sum(rule, NULL);
    double z = 1 / area.value;

    measure->z_error = area.error * z;
    if (spectrum->kind == BREIT_SPECTRUM_BROAD)
        measure->z_error += spectrum->shape.rounding;
    allocate(measure, rule->count);
    for (size_t i = 0; i < rule->count; i++) {
        measure->weight[i] = z * rule->weight[i];
        measure->check[i] = z * rule->check[i];
        measure->s[i] = rule->x[i];
        measure->root[i] = sqrt(rule->x[i]);
        measure->above[i] = breit_rule_distance(rule, i, spectrum->threshold);
        measure->excess[i] = breit_rule_distance(rule, i, lepton_mass * lepton_mass);
        measure->delta[i] = measure->excess[i] / (measure->root[i] + lepton_mass);
    }
}

BreitMeasure *breit_measure_new(const BreitSpectrum *spectrum, const BreitMeasureNeeds *needs)
{
    BreitMeasure *measure = g_new0(BreitMeasure, 1);
    measure->spectrum = spectrum;
    if (spectrum->kind == BREIT_SPECTRUM_NARROW) {
        fill_narrow(measure, needs->lepton_mass);
        return measure;
    }
    measure->rule = spectrum->kind == BREIT_SPECTRUM_BROAD ? broad_rule(spectrum, needs)
                                                           : measured_rule(spectrum, needs);
    fill_from_rule(measure, needs->lepton_mass);
    return measure;
}

void breit_measure_free(BreitMeasure *measure)
{
    if (measure == NULL)
        return;
    breit_rule_free(measure->rule);
    g_free(measure->weight);
    g_free(measure);
}

BreitEstimate breit_measure_sum(const BreitMeasure *measure, const double *f, const double *f_error)
{
    BreitEstimate sum = {0, 0};
    for (size_t first = 0; first < measure->count; first += BREIT_PANEL_NODES) {
        double difference = 0;
        for (size_t i = first; i < MIN(first + BREIT_PANEL_NODES, measure->count); i++) {
            sum.value += measure->weight[i] * f[i];
            sum.error += fabs(measure->weight[i]) * f_error[i];
            difference += measure->check[i] * f[i];
        }
        sum.error += fabs(difference);
    }
    sum.error += measure->z_error * fabs(sum.value);
    return sum;
}
