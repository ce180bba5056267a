#include "physics/hadrons/pi0gamma.h"

#include "physics/constants.h"
#include "physics/hadrons/hvp-kernel.h"
#include "physics/hadrons/hvp.h"

#include <complex.h>
#include <math.h>

#define PION_SQUARED (BREIT_NEUTRAL_PION_MASS * BREIT_NEUTRAL_PION_MASS)
#define VECTOR_SQUARED (BREIT_RHO_MASS * BREIT_RHO_MASS)
#define ANOMALY (1 / (4 * G_PI * G_PI * BREIT_PION_DECAY_CONSTANT)) /* F_πγγ */

/* 1 + s/(M² − s − iMΓ) = (M² − iMΓ)/(M² − s − iMΓ), which keeps its digits at large s. */
static double complex resonance(double mass, double width, double anchor, double offset)
{
    return mass * (mass - I * width) / (((mass * mass - anchor) - offset) - I * mass * width);
}

/* At s = anchor + offset, so that a narrow peak keeps its digits. */
static double cross_section(BreitPi0Gamma widths, double anchor, double offset)
{
    double s = anchor + offset;
    if (s <= PION_SQUARED)
        return 0;
    double form_factor = ANOMALY / 2 *
                         cabs(resonance(BREIT_RHO_MASS, widths.rho_width, anchor, offset) +
                              resonance(BREIT_OMEGA_MASS, widths.omega_width, anchor, offset));
    return 2 * G_PI * G_PI / 3 * pow(BREIT_ALPHA * (1 - PION_SQUARED / s), 3) * form_factor *
           form_factor * BREIT_HBAR_C_SQUARED;
}

double breit_pi0gamma_cross_section(BreitPi0Gamma widths, double s)
{
    return cross_section(widths, s, 0);
}

static void cross_section_density(const BreitNodes *nodes, double *value,
                                  G_GNUC_UNUSED double *error, gpointer widths)
{
    for (size_t i = 0; i < nodes->count; i++)
        value[i] = cross_section(*(const BreitPi0Gamma *)widths, nodes->anchor, nodes->offset[i]);
}

/* A rule for ∫ds σ(s). */
static BreitRule *cross_section_rule(BreitPi0Gamma widths, double tolerance)
{
    BreitRuleLayout layout = {
        .from = PION_SQUARED, .to = INFINITY, .reach = 1e6, .tolerance = tolerance};
    breit_rule_layout_add_singularity(&layout, 0);
    breit_rule_layout_add_peak(&layout, BREIT_OMEGA_MASS * BREIT_OMEGA_MASS,
                               BREIT_OMEGA_MASS * widths.omega_width);
    breit_rule_layout_add_peak(&layout, VECTOR_SQUARED, BREIT_RHO_MASS * widths.rho_width);
    return breit_rule_new(&layout, cross_section_density, &widths);
}

BreitEstimate breit_pi0gamma_amu(BreitPi0Gamma widths)
{
    static const BreitHvp muon = {.lepton = BREIT_LEPTON_MUON};
    g_autoptr(BreitRule) rule = cross_section_rule(widths, BREIT_TOLERANCE_PRECISE);
    g_autofree double *weight = g_new(double, rule->count);
    for (size_t i = 0; i < rule->count; i++)
        weight[i] = breit_hvp_weight(&muon, rule->x[i]);
    return breit_rule_sum(rule, weight);
}

/* ∫dy y/(a + y M_V²) from 0 to L is L/M_V² · (1 − ln(1 + z)/z), with z = L M_V²/a. */
static double one_minus_log_ratio(double z)
{
    if (z > 0.01)
        return 1 - log1p(z) / z;
    double sum = 0;
    for (int k = 9; k >= 2; k--)
        sum = 1.0 / k - z * sum;
    return z * sum;
}

/* The integrand in x of Eq. (PiVMD)'s bracket, with y integrated. */
static void bracket_density(const BreitNodes *nodes, double *value, double *error, gpointer data)
{
    double q2 = *(const double *)data;
    double dipole = pow(VECTOR_SQUARED / (VECTOR_SQUARED + q2), 2);
    for (size_t i = 0; i < nodes->count; i++) {
        double x = nodes->x[i], rest = (1 - nodes->anchor) - nodes->offset[i];
        double z = rest * VECTOR_SQUARED / x;
        double at_zero = rest / VECTOR_SQUARED * one_minus_log_ratio(z / PION_SQUARED);
        double at_q2 = rest / VECTOR_SQUARED * one_minus_log_ratio(z / (PION_SQUARED + q2 * rest));
        value[i] = dipole * at_q2 - at_zero;
        error[i] = 8 * DBL_EPSILON * at_zero;
    }
}

/* Eq. (PiVMD) as a BreitPolarization, whose data is the tolerance. */
static BreitEstimate zero_width_polarization(double q2, gconstpointer data)
{
    double tolerance = *(const double *)data;
    BreitRuleLayout layout = {.from = 0, .to = 1, .tolerance = tolerance};
    breit_rule_layout_add_threshold(&layout, 0,
                                    sqrt(tolerance) * VECTOR_SQUARED / (VECTOR_SQUARED + q2));
    breit_rule_layout_add_peak(&layout, 1, PION_SQUARED / (VECTOR_SQUARED + q2));
    double size = BREIT_ALPHA * ANOMALY * VECTOR_SQUARED;
    return breit_estimate_scaled(breit_integrate(&layout, bracket_density, &q2), -size * size);
}

static gpointer integrate_zero_width(gpointer amu)
{
    double tolerance = BREIT_TOLERANCE_PRECISE;
    *(BreitEstimate *)amu = breit_spacelike_integral(zero_width_polarization, &tolerance,
                                                     BREIT_MUON_MASS, PION_SQUARED, tolerance);
    return amu;
}

/* A double integral that depends on no setting, so a scan or a map takes it once. */
BreitEstimate breit_pi0gamma_amu_spacelike(void)
{
    static GOnce once = G_ONCE_INIT;
    static BreitEstimate amu;
    return *(const BreitEstimate *)g_once(&once, integrate_zero_width, &amu);
}

void breit_pi0gamma_spacelike_integrands(BreitPi0Gamma widths, size_t count, const double *x,
                                         double *dispersive, double *zero_width)
{
    double tolerance = BREIT_TOLERANCE_DRAFT;
    g_autoptr(BreitRule) rule = cross_section_rule(widths, tolerance);
    for (size_t i = 0; i < count; i++) {
        if (dispersive != NULL)
            dispersive[i] = breit_spacelike_integrand(breit_dispersive_polarization, rule,
                                                      BREIT_MUON_MASS, x[i], 1 - x[i])
                                .value;
        if (zero_width != NULL)
            zero_width[i] = breit_spacelike_integrand(zero_width_polarization, &tolerance,
                                                      BREIT_MUON_MASS, x[i], 1 - x[i])
                                .value;
    }
}
