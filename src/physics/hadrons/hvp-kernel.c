#include "physics/hadrons/hvp-kernel.h"

#include "physics/constants.h"

#include <math.h>

/* (ln(1 + x) − x + x²/2)/x², whose closed form cancels to x/3. */
static double log_remainder(double x)
{
    if (x > 0.05)
        return (log1p(x) - x + x * x / 2) / (x * x);
    static const double terms[] = {1. / 14, 1. / 13, 1. / 12, 1. / 11, 1. / 10, 1. / 9,
                                   1. / 8,  1. / 7,  1. / 6,  1. / 5,  1. / 4,  1. / 3};
    double sum = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(terms); i++)
        sum = terms[i] - x * sum;
    return x * sum;
}

double breit_hvp_kernel(double mass, double s)
{
    double tau = s / (4 * mass * mass);
    if (!(tau > 0))
        return 0.5;
    if (tau <= 1) {
        double z = sqrt((1 - tau) / tau);
        double angle_over_z = z > 0 ? atan(z) / z : 1;
        return 0.5 - 4 * tau - 4 * tau * (1 - 2 * tau) * log(4 * tau) -
               2 * (1 - 8 * tau + 8 * tau * tau) * angle_over_z;
    }
    double beta = sqrt((tau - 1) / tau);
    double x = 1 / (tau * (1 + beta) * (1 + beta)); /* (1 − β)/(1 + β) */
    double log_x = beta < 0.5 ? -2 * atanh(beta) : log(x);
    return x * x * ((2 - x * x) / 2 + log_x / beta) +
           (1 + x * x) * (1 + x) * (1 + x) * log_remainder(x);
}

BreitEstimate breit_dispersive_polarization(double q2, gconstpointer data)
{
    const BreitRule *rule = data;
    g_autofree double *inverse = g_new(double, rule->count);
    for (size_t i = 0; i < rule->count; i++)
        inverse[i] = 1 / (rule->x[i] + q2);
    return breit_estimate_scaled(breit_rule_sum(rule, inverse),
                                 q2 / (4 * G_PI * G_PI * BREIT_ALPHA * BREIT_HBAR_C_SQUARED));
}

BreitEstimate breit_spacelike_integrand(BreitPolarization polarization, gconstpointer data,
                                        double mass, double x, double one_minus_x)
{
    return breit_estimate_scaled(polarization(x * x * mass * mass / one_minus_x, data),
                                 BREIT_ALPHA / G_PI * one_minus_x);
}

typedef struct {
    BreitPolarization polarization;
    gconstpointer data;
    double mass;
} Integrand;

static void spacelike_density(const BreitNodes *nodes, double *value, double *error, gpointer data)
{
    const Integrand *integrand = data;
    for (size_t i = 0; i < nodes->count; i++) {
        BreitEstimate at_node =
            breit_spacelike_integrand(integrand->polarization, integrand->data, integrand->mass,
                                      nodes->x[i], (1 - nodes->anchor) - nodes->offset[i]);
        value[i] = at_node.value;
        error[i] = at_node.error;
    }
}

BreitEstimate breit_spacelike_integral(BreitPolarization polarization, gconstpointer data,
                                       double mass, double threshold, double tolerance)
{
    /* Q² ≈ m²/(1 − x) passes every hadronic scale as x → 1, where the weight is 1 − x. */
    BreitRuleLayout layout = {.from = 0, .to = 1, .tolerance = tolerance};
    double onset = mass * mass / (mass * mass + threshold);
    breit_rule_layout_add_peak(&layout, 0, fmax(sqrt(threshold) / mass, tolerance));
    breit_rule_layout_add(&layout, (BreitRuleFeature){1, onset * tolerance, .root_below = TRUE});
    return breit_integrate(&layout, spacelike_density, &(Integrand){polarization, data, mass});
}
