#include "physics/hadrons/pion-mass.h"

#include "numerics/rule.h"
#include "physics/constants.h"

#include <math.h>

#define PION_SQUARED (BREIT_PION_MASS * BREIT_PION_MASS)

/* M_π⁺ − M_π⁰ is measured directly, and better than either mass. */
static const BreitMeasurement MASS_SPLITTING = {4.5936e-3, 0.0005e-3};

static const BreitMeasurement L7 = {2.5e-3, 1.4e-3};
static const double UP_OVER_DOWN = 0.470; /* m_u/m_d, from arXiv:1403.4504 */

static const BreitMeasurement LATTICE_QED[] = {
    [BREIT_LATTICE_GAGLIARDI] = {4.622e-3, 0.095e-3},
    [BREIT_LATTICE_FENG] = {4.534e-3, 0.060e-3},
};

static BreitMeasurement scaled(BreitMeasurement input, double factor)
{
    return (BreitMeasurement){input.value * factor, input.sigma * factor};
}

static BreitMeasurement difference_of_squares(BreitMeasurement splitting)
{
    return scaled(splitting, BREIT_PION_MASS + BREIT_NEUTRAL_PION_MASS);
}

BreitMeasurement breit_pion_mass_difference(void)
{
    return difference_of_squares(MASS_SPLITTING);
}

BreitMeasurement breit_pion_mass_qcd(void)
{
    double breaking = (UP_OVER_DOWN - 1) / (UP_OVER_DOWN + 1);
    double size =
        BREIT_NEUTRAL_PION_MASS * BREIT_NEUTRAL_PION_MASS * breaking / BREIT_PION_DECAY_CONSTANT;
    return scaled(L7, 2 * size * size);
}

BreitMeasurement breit_pion_mass_remainder(BreitLatticeInput input)
{
    BreitMeasurement total = breit_pion_mass_difference(), qcd = breit_pion_mass_qcd();
    BreitMeasurement qed = difference_of_squares(LATTICE_QED[input]);
    return (BreitMeasurement){total.value - qcd.value - qed.value,
                              hypot(total.sigma, hypot(qcd.sigma, qed.sigma))};
}

/* s/(s + M²) F_π(−s)² (4W + s(W − 1)/M_π²), where the last term equals 4/(W + 1). */
static void cottingham_density(const BreitNodes *nodes, double *value, G_GNUC_UNUSED double *error,
                               gpointer data)
{
    double mass_squared = *(const double *)data;
    for (size_t i = 0; i < nodes->count; i++) {
        double s = nodes->x[i];
        double w = sqrt(1 + 4 * PION_SQUARED / s);
        double form_factor = 1 / (1 + s / (BREIT_RHO_MASS * BREIT_RHO_MASS));
        value[i] = s / (s + mass_squared) * form_factor * form_factor * (4 * w + 4 / (w + 1));
    }
}

BreitEstimate breit_pion_mass_zprime(double mass)
{
    double mass_squared = mass * mass;
    BreitRuleLayout layout = {
        .to = INFINITY,
        .reach = 16 * fmax(mass_squared, 1),
        .tolerance = BREIT_TOLERANCE_PRECISE,
    };
    breit_rule_layout_add_threshold(&layout, 0,
                                    mass > 0 ? fmin(mass_squared, PION_SQUARED) : PION_SQUARED);
    return breit_estimate_scaled(breit_integrate(&layout, cottingham_density, &mass_squared),
                                 1 / (32 * G_PI * G_PI));
}

BreitEstimate breit_pion_mass_qed(void)
{
    return breit_estimate_scaled(breit_pion_mass_zprime(0), 4 * G_PI * BREIT_ALPHA);
}

BreitEstimate breit_pion_mass_bound(double mass, double allowed)
{
    BreitEstimate unit = breit_pion_mass_zprime(mass);
    double bound = sqrt(allowed / unit.value);
    return (BreitEstimate){bound, bound * unit.error / unit.value};
}
