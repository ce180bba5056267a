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
    double root = spectrum->outline.root_threshold, partner = needs->partner_root_threshold;
    double opening = fmax(needs->lepton_mass - partner, 0);
    double gap = fmin(breit_slack(root, partner, needs->lepton_mass), root) * (root + opening);

    double scale = own_scale;
    if (root > 0)
        scale = fmin(scale, root * root);
    if (partner > 0)
        scale = fmin(scale, partner * partner);
    double power = spectrum->outline.low_power + 1 + (root > 0 ? -0.5 : needs->low_power);
    return fmax(gap, scale * pow(spectrum->tolerance, 1 / fmax(power, 0.5)));
}

static BreitRule *broad_rule(const BreitSpectrum *spectrum, const BreitMeasureNeeds *needs)
{
    double mass_squared = spectrum->line.mass * spectrum->line.mass;
    BreitRuleLayout layout = breit_shape_layout(spectrum->shape, spectrum->tolerance);
    layout.reach = fmax(layout.reach, needs->reach);
    breit_rule_layout_add_threshold(&layout, layout.from,
                                    threshold_scale(spectrum, needs, mass_squared));
    return breit_rule_new(&layout, breit_shape_density, spectrum->shape);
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

static void fill_delta(BreitMeasure *measure, double lepton_mass)
{
    const BreitOutline *outline = &measure->spectrum->outline;
    double mass = outline->root_threshold;
    measure->weight[0] = outline->delta_weight.value;
    measure->s[0] = outline->threshold;
    measure->root[0] = mass;
    measure->delta[0] = mass - lepton_mass;
    measure->excess[0] = (mass - lepton_mass) * (mass + lepton_mass);
}

static void fill_continuum(BreitMeasure *measure, double lepton_mass)
{
    const BreitOutline *outline = &measure->spectrum->outline;
    const BreitRule *rule = measure->rule;
    BreitEstimate area = breit_rule_sum(rule, NULL);
    double z = outline->is_analytic ? 1 : 1 / area.value;

    measure->z_error = area.error * z + outline->rounding + outline->delta_weight.error;
    if (outline->delta_weight.value > 0)
        measure->z_error += 2 * outline->delta_at.error / outline->delta_at.value;
    for (size_t k = 0, i = measure->count - rule->count; k < rule->count; k++, i++) {
        measure->weight[i] = z * rule->weight[k];
        measure->check[i] = z * rule->check[k];
        measure->s[i] = rule->x[k];
        measure->root[i] = sqrt(rule->x[k]);
        measure->above[i] = breit_rule_distance(rule, k, outline->threshold);
        measure->excess[i] = breit_rule_distance(rule, k, lepton_mass * lepton_mass);
        measure->delta[i] = measure->excess[i] / (measure->root[i] + lepton_mass);
    }
}

BreitMeasure *breit_measure_new(const BreitSpectrum *spectrum, const BreitMeasureNeeds *needs)
{
    BreitMeasure *measure = g_new0(BreitMeasure, 1);
    gboolean has_delta = spectrum->outline.delta_weight.value > 0;
    measure->spectrum = spectrum;
    if (spectrum->kind != BREIT_SPECTRUM_NARROW)
        measure->rule = spectrum->kind == BREIT_SPECTRUM_BROAD ? broad_rule(spectrum, needs)
                                                               : measured_rule(spectrum, needs);
    allocate(measure, has_delta + (measure->rule != NULL ? measure->rule->count : 0));
    if (has_delta)
        fill_delta(measure, needs->lepton_mass);
    if (measure->rule != NULL)
        fill_continuum(measure, needs->lepton_mass);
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
    double difference = 0;
    for (size_t i = 0; i < measure->count; i++) {
        sum.value += measure->weight[i] * f[i];
        sum.error += fabs(measure->weight[i]) * f_error[i];
        difference += measure->check[i] * f[i];
        /* The panels are counted from the end, since a δ function comes first. */
        if ((measure->count - 1 - i) % BREIT_PANEL_NODES == 0) {
            sum.error += fabs(difference);
            difference = 0;
        }
    }
    sum.error += measure->z_error * fabs(sum.value);
    return sum;
}
