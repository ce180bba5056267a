/*
 * The principal value is taken by subtraction. With κ = M² and t the threshold,
 *
 *   P∫ds′ ρ(s′)/(s − s′) = ∫ds′ [ρ(s′) − ρ(s)(s + κ)/(s′ + κ)]/(s − s′) + ρ(s) ln(|s − t|/(t + κ)),
 *
 * where the integrand is smooth at s′ = s, so that one rule serves every s.
 */

#include "physics/propagator-private.h"

#include "numerics/vectorize.h"
#include "physics/measured/table-cauchy.h"
#include "physics/measured/table-pieces.h"
#include "physics/message.h"

#include <glib/gi18n.h>
#include <math.h>

/* Nearer to a node than this part of its weight, the subtraction would lose too many digits. */
#define TOO_NEAR 1e-5

struct BreitPropagator {
    const BreitSpectrum *spectrum;
    BreitEstimate z;
    BreitTableCauchy *cauchy; /* of a measured line */

    BreitRule *rule; /* of a shape that is not analytic; the three arrays go with its nodes */
    double *anchor;
    double *subtraction; /* ds′/(s′ + κ) */
    double *check;
};

static void prepare_broad(BreitPropagator *propagator, double s_min, double s_max, double closest)
{
    const BreitSpectrum *spectrum = propagator->spectrum;
    BreitRuleLayout layout = breit_shape_layout(spectrum->shape, spectrum->tolerance);
    layout.reach = fmax(layout.reach, 16 * s_max);
    breit_shape_resolve_thresholds(spectrum->shape, s_min, closest, &layout);

    BreitRule *rule = breit_rule_new(&layout, breit_shape_density, spectrum->shape);
    double kappa = spectrum->line.mass * spectrum->line.mass;
    const BreitKronrod *kronrod = breit_kronrod();
    propagator->rule = rule;
    propagator->anchor = g_new(double, 3 * rule->count);
    propagator->subtraction = propagator->anchor + rule->count;
    propagator->check = propagator->anchor + 2 * rule->count;
    for (size_t i = 0; i < rule->count; i++) {
        propagator->anchor[i] = rule->panels[i / BREIT_PANEL_NODES].map.anchor;
        propagator->subtraction[i] = rule->length[i] / (rule->x[i] + kappa);
        propagator->check[i] = kronrod->check[i % BREIT_PANEL_NODES];
    }
}

BreitPropagator *breit_propagator_new_resolving(const BreitSpectrum *spectrum, double s_min,
                                                double s_max, double closest)
{
    BreitPropagator *propagator = g_new0(BreitPropagator, 1);
    BreitEstimate area = {1, 0};
    propagator->spectrum = spectrum;

    if (spectrum->kind == BREIT_SPECTRUM_MEASURED) {
        propagator->cauchy = breit_table_cauchy_new(spectrum->line.measured);
        breit_table_running_area(spectrum->line.measured, 1, &(double){INFINITY}, &area.value);
    } else if (spectrum->kind == BREIT_SPECTRUM_BROAD && !spectrum->outline.is_analytic) {
        prepare_broad(propagator, s_min, fmin(s_max, BREIT_LARGEST_S), closest);
        area = breit_rule_sum(propagator->rule, NULL);
    }
    propagator->z = breit_estimate_ratio((BreitEstimate){1, 0}, area);
    return propagator;
}

BreitPropagator *breit_propagator_new(const BreitSpectrum *spectrum, double s_max)
{
    /* Within an unresolved distance d of a threshold, Re Δ is wrong by a hundredth of √d or so. */
    double closest = 100 * spectrum->tolerance * spectrum->tolerance;
    return breit_propagator_new_resolving(spectrum, INFINITY, fabs(s_max), closest);
}

void breit_propagator_free(BreitPropagator *propagator)
{
    if (propagator == NULL)
        return;
    breit_table_cauchy_free(propagator->cauchy);
    breit_rule_free(propagator->rule);
    g_free(propagator->anchor);
    g_free(propagator);
}

/*
 * The subtracted sum at s = anchor + offset, with level = ρ(s)(s + κ). `crowding` gets a measure of
 * how near s lies to a node: the sum of (subtraction/distance)².
 */
BREIT_VECTORIZED
static BreitEstimate subtracted_sum(const BreitPropagator *propagator, double anchor, double offset,
                                    double level, double *crowding)
{
    const double *weight = propagator->rule->weight, *offsets = propagator->rule->offset;
    const double *anchors = propagator->anchor, *subtraction = propagator->subtraction;
    const double *check = propagator->check;
    size_t count = propagator->rule->count;
    double sum = 0, difference = 0, modulus = 0, squares = 0;

#pragma omp simd reduction(+ : sum, difference, modulus, squares)
    for (size_t i = 0; i < count; i++) {
        double inverse = 1 / ((anchor - anchors[i]) + (offset - offsets[i]));
        double subtracted = subtraction[i] * inverse;
        double term = weight[i] * inverse - level * subtracted;
        sum += term;
        difference += check[i] * term;
        modulus += fabs(weight[i] * inverse);
        squares += subtracted * subtracted;
    }
    *crowding = squares;
    return (BreitEstimate){sum, fabs(difference) + 0.1 * BREIT_RULE_ROUNDING * modulus};
}

static BreitEstimate principal_value(const BreitPropagator *propagator, double anchor,
                                     double offset, double rho, gboolean *too_near)
{
    const BreitSpectrum *spectrum = propagator->spectrum;
    double kappa = spectrum->line.mass * spectrum->line.mass;
    double above = (anchor - spectrum->outline.threshold) + offset;
    double s_plus_kappa = anchor + offset + kappa;

    /* Just below a threshold where ρ jumps, its height there takes out the logarithm. */
    if (spectrum->outline.low_power == 0 && above < 0 && above > -kappa / 2)
        rho = breit_shape_at(spectrum->shape, 0, DBL_EPSILON * DBL_EPSILON * kappa);

    double crowding;
    BreitEstimate sum = subtracted_sum(propagator, anchor, offset, rho * s_plus_kappa, &crowding);
    *too_near = above > 0 && !(crowding * s_plus_kappa * s_plus_kappa < 1 / (TOO_NEAR * TOO_NEAR));
    if (rho != 0)
        sum.value += rho * log(fabs(above) / (spectrum->outline.threshold + kappa));
    return sum;
}

/* Next to a node: the mean of the values a little to either side, which is right to second order.
 */
static BreitEstimate principal_value_at_node(const BreitPropagator *propagator, double anchor,
                                             double offset)
{
    const BreitRule *rule = propagator->rule;
    size_t nearest = 0;
    for (size_t i = 1; i < rule->count; i++)
        if (fabs(breit_rule_distance(rule, i, anchor) - offset) <
            fabs(breit_rule_distance(rule, nearest, anchor) - offset))
            nearest = i;

    double node_anchor = propagator->anchor[nearest];
    BreitEstimate sum = {0, 0};
    for (int side = -1; side <= 1; side += 2) {
        double moved =
            (anchor - node_anchor) + offset + side * 2 * TOO_NEAR * rule->length[nearest];
        double rho = breit_shape_at(propagator->spectrum->shape, node_anchor, moved);
        gboolean too_near;
        sum = breit_estimate_sum(sum,
                                 principal_value(propagator, node_anchor, moved, rho, &too_near));
        sum.error += TOO_NEAR * TOO_NEAR * (fabs(sum.value) + G_PI * rho);
    }
    return breit_estimate_scaled(sum, 0.5);
}

static BreitPropagatorValue normalized(const BreitPropagator *propagator, BreitEstimate re,
                                       double rho)
{
    BreitEstimate z = propagator->z;
    return (BreitPropagatorValue){
        {z.value * re.value, z.value * re.error + z.error * fabs(re.value)},
        {rho == 0 ? 0 : -G_PI * z.value * rho, G_PI * z.error * rho},
    };
}

void breit_propagator_at_nodes(const BreitPropagator *propagator, const BreitNodes *nodes,
                               BreitPropagatorValue *values)
{
    const BreitSpectrum *spectrum = propagator->spectrum;
    double rho[BREIT_PANEL_NODES] = {0}, rho_error[BREIT_PANEL_NODES] = {0};
    if (spectrum->kind == BREIT_SPECTRUM_BROAD && nodes->x[0] > 0)
        breit_shape_density(nodes, rho, rho_error, spectrum->shape);

    if (spectrum->kind == BREIT_SPECTRUM_BROAD && breit_shape_has_propagator(spectrum->shape)) {
        BreitEstimate re[BREIT_PANEL_NODES];
        breit_shape_propagator(spectrum->shape, nodes, re);
        for (size_t i = 0; i < nodes->count; i++) {
            values[i] = normalized(propagator, re[i], rho[i]);
            values[i].im.error += G_PI * rho_error[i];
        }
        return;
    }

    for (size_t i = 0; i < nodes->count; i++) {
        double offset = nodes->offset[i];
        if (spectrum->kind == BREIT_SPECTRUM_NARROW) {
            values[i] =
                breit_pole_propagator((nodes->anchor - spectrum->outline.threshold) + offset, 0);
        } else if (spectrum->kind == BREIT_SPECTRUM_MEASURED) {
            values[i] =
                normalized(propagator, breit_table_cauchy_at(propagator->cauchy, nodes->x[i]),
                           breit_table_value(spectrum->line.measured, nodes->x[i]));
        } else {
            gboolean too_near;
            BreitEstimate re =
                principal_value(propagator, nodes->anchor, offset, rho[i], &too_near);
            if (too_near)
                re = principal_value_at_node(propagator, nodes->anchor, offset);
            values[i] = normalized(propagator, re, rho[i]);
        }
    }
}

static gboolean jumps_at(const BreitSpectrum *spectrum, double s)
{
    if (spectrum->kind == BREIT_SPECTRUM_MEASURED)
        return breit_table_jumps_at(spectrum->line.measured, s);
    if (spectrum->kind != BREIT_SPECTRUM_BROAD)
        return FALSE;
    double start = spectrum->outline.continuum;
    return (spectrum->outline.low_power == 0 && fabs(s - start) <= 2 * DBL_EPSILON * start) ||
           (fabs(s) < BREIT_LOWEST_THRESHOLD && breit_shape_has_unresolved_step(spectrum->shape));
}

/* What the rounding of s and of the masses does to Δ, relative to its size. */
static double rounding_at(const BreitSpectrum *spectrum, double s)
{
    const BreitOutline *outline = &spectrum->outline;
    double rounding = 0;
    if (outline->delta_weight.value > 0)
        rounding = outline->delta_at.error / fabs(s - outline->delta_at.value);
    if (spectrum->kind == BREIT_SPECTRUM_NARROW)
        return rounding;

    /* One check sum can vanish by chance, so the error is never taken below the tolerance. */
    rounding += spectrum->tolerance;
    if (spectrum->kind == BREIT_SPECTRUM_MEASURED)
        return rounding + BREIT_RULE_ROUNDING;
    return rounding + breit_shape_peak_rounding(spectrum->shape, s) +
           breit_shape_cusp_rounding(spectrum->shape, s);
}

gboolean breit_propagator_at(const BreitPropagator *propagator, double s,
                             BreitPropagatorValue *value, GError **error)
{
    const BreitSpectrum *spectrum = propagator->spectrum;
    BreitEstimate rho;
    if (!breit_spectrum_rho_estimate(spectrum, s, &rho, error))
        return FALSE;
    if (jumps_at(spectrum, s)) {
        breit_physics_refuse(
            error, BREIT_PHYSICS_ERROR_SINGULAR, spectrum->line.name,
            _("The spectral function of the %s line jumps at s = %s GeV², so the propagator "
              "diverges there. Choose a slightly different s."),
            breit_line_noun(&spectrum->line), breit_digits(s).text);
        return FALSE;
    }

    double offset = 0;
    breit_propagator_at_nodes(propagator, &(BreitNodes){1, s, &offset, &s}, value);

    value->re.error += hypot(value->re.value, value->im.value) * rounding_at(spectrum, s);
    value->im.error += G_PI * rho.error;
    return TRUE;
}

BreitPropagatorValue breit_pole_propagator(double detuning, double mass_width)
{
    double inverse = 1 / (detuning * detuning + mass_width * mass_width);
    double re = mass_width > 0 ? detuning * inverse : 1 / detuning;
    double im = mass_width > 0 ? -mass_width * inverse : 0;
    return (BreitPropagatorValue){{re, 4 * DBL_EPSILON * fabs(re)},
                                  {im, 4 * DBL_EPSILON * fabs(im)}};
}

BreitPropagatorValue breit_constant_width_propagator(double mass, double width, double s)
{
    return breit_pole_propagator(s - mass * mass, mass * width);
}
