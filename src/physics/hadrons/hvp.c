#include "physics/hadrons/hvp.h"

#include "physics/hadrons/cross-section-private.h"
#include "physics/hadrons/hvp-kernel.h"
#include "physics/measured/table-rule.h"
#include "physics/message.h"
#include "physics/propagator-private.h"

#include <glib/gi18n.h>
#include <math.h>

/* Where an open range is cut. The built-in σ has fallen by forty orders of magnitude by then. */
#define HIGHEST_S 1e20

/* The Γ/M at which a principal value is taken. Its error is of that order. */
#define VANISHING_WIDTH 1e-12

/* What multiplies σ(s). */
typedef enum {
    KERNEL_ONE,
    KERNEL_MASTER,
    KERNEL_DELTA_ALPHA,
} Kernel;

/* The integrand, less the data's y where there are data. */
typedef struct {
    const BreitHvp *hvp;
    Kernel kernel;
    double q2;                         /* of Δα */
    const BreitLine *boson;            /* with the change that this Z′ makes, if not NULL */
    BreitShiftPart part;               /* of that change */
    const BreitPropagator *propagator; /* NULL for a plain pole of this width */
    double width;
} Integrand;

double breit_hvp_cross_section(const BreitHvp *hvp, double s)
{
    if (hvp->data == NULL)
        return breit_pion_cross_section(s);
    return breit_table_value(hvp->data, s) * breit_cross_section_unit(hvp->data->y_kind, s);
}

/* Eq. (amu_HVP) with R written as σ. */
double breit_hvp_weight(const BreitHvp *hvp, double s)
{
    return breit_hvp_kernel(breit_lepton_mass(hvp->lepton), s) *
           breit_time_window_share(hvp->window, hvp->lepton, s) /
           (4 * G_PI * G_PI * G_PI * BREIT_HBAR_C_SQUARED);
}

double breit_hvp_relative_change(double epsilon, double s, BreitPropagatorValue propagator,
                                 BreitShiftPart part)
{
    double re = epsilon * s * propagator.re.value, im = epsilon * s * propagator.im.value;
    if (part == BREIT_SHIFT_INTERFERENCE)
        return 2 * re;
    return re * (part == BREIT_SHIFT_WHOLE ? 2 + re : re) + im * im;
}

static void multiply_by_change(const Integrand *integrand, const BreitNodes *nodes, double *value,
                               double *error)
{
    BreitPropagatorValue delta[BREIT_PANEL_NODES];
    double mass = integrand->boson->mass, epsilon = integrand->hvp->epsilon;
    if (integrand->propagator != NULL)
        breit_propagator_at_nodes(integrand->propagator, nodes, delta);
    for (size_t i = 0; integrand->propagator == NULL && i < nodes->count; i++)
        delta[i] = breit_pole_propagator((nodes->anchor - mass * mass) + nodes->offset[i],
                                         mass * integrand->width);

    double photon = integrand->part != BREIT_SHIFT_QUADRATIC;
    double zprime = integrand->part != BREIT_SHIFT_INTERFERENCE;
    for (size_t i = 0; i < nodes->count; i++) {
        double coupling = epsilon * nodes->x[i];
        error[i] = 2 * fabs(value[i] * coupling) *
                   (fabs(photon + zprime * coupling * delta[i].re.value) * delta[i].re.error +
                    fabs(zprime * coupling * delta[i].im.value) * delta[i].im.error);
        value[i] *= breit_hvp_relative_change(epsilon, nodes->x[i], delta[i], integrand->part);
    }
}

static void density(const BreitNodes *nodes, double *value, double *error, gpointer data)
{
    const Integrand *integrand = data;
    const BreitTable *table = integrand->hvp->data;
    for (size_t i = 0; i < nodes->count; i++) {
        double s = nodes->x[i];
        value[i] = table != NULL ? breit_cross_section_unit(table->y_kind, s)
                                 : breit_pion_cross_section(s);
        if (integrand->kernel == KERNEL_MASTER)
            value[i] *= breit_hvp_weight(integrand->hvp, s);
        if (integrand->kernel == KERNEL_DELTA_ALPHA)
            value[i] *= integrand->q2 / ((integrand->q2 - nodes->anchor) - nodes->offset[i]) /
                        (4 * G_PI * G_PI * BREIT_ALPHA * BREIT_HBAR_C_SQUARED);
    }
    if (integrand->boson != NULL)
        multiply_by_change(integrand, nodes, value, error);
}

static gboolean make_layout(const BreitHvp *hvp, double tolerance, BreitRuleLayout *layout,
                            GError **error)
{
    gboolean of_pions = hvp->data == NULL || hvp->data->y_kind == BREIT_TABLE_Y_FORM_FACTOR;
    double lowest = 0, highest = HIGHEST_S;
    if (hvp->data != NULL)
        breit_table_range(hvp->data, &lowest, &highest);
    if (of_pions)
        lowest = fmax(lowest, breit_pion_threshold());

    *layout = (BreitRuleLayout){
        .from = fmax(lowest, hvp->sqrt_s_min * hvp->sqrt_s_min),
        .to = fmin(fmin(highest, HIGHEST_S), hvp->sqrt_s_max * hvp->sqrt_s_max),
        .tolerance = hvp->data != NULL ? tolerance * BREIT_TABLE_TOLERANCE_FACTOR : tolerance,
    };
    if (!(layout->from < layout->to)) {
        g_set_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                    _("The range of the master integral is empty: the cross section covers √s from "
                      "%s to %s GeV. Choose the lowest and the highest energy within that, in "
                      "this order."),
                    breit_digits(sqrt(lowest)).text, breit_digits(sqrt(highest)).text);
        return FALSE;
    }
    if (layout->from == 0 && hvp->data != NULL && hvp->data->y_kind == BREIT_TABLE_Y_R &&
        hvp->data->y[0] != 0) {
        g_set_error_literal(
            error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_DIVERGENT,
            _("The master integral diverges, because R does not vanish at s = 0. Set "
              "the lowest energy above zero."));
        return FALSE;
    }

    breit_rule_layout_add_singularity(layout, 0);
    if (layout->from == 0)
        breit_rule_layout_add_threshold(layout, 0, tolerance * tolerance * fmin(layout->to, 1));
    if (of_pions)
        breit_rule_layout_add_threshold(layout, breit_pion_threshold(), INFINITY);
    if (hvp->data == NULL)
        breit_pion_cross_section_features(layout);
    return TRUE;
}

static BreitRule *make_rule(const BreitRuleLayout *layout, Integrand *integrand)
{
    BreitRule *rule = breit_rule_new(layout, density, integrand);
    if (integrand->hvp->data != NULL)
        breit_table_weigh(integrand->hvp->data, rule);
    return rule;
}

static BreitHvpResult integrate(const BreitRuleLayout *layout, Integrand *integrand)
{
    g_autoptr(BreitRule) rule = make_rule(layout, integrand);
    BreitHvpResult result = {
        .amu = breit_rule_sum(rule, NULL),
        .sqrt_s_min = sqrt(layout->from),
        .sqrt_s_max = sqrt(layout->to),
    };
    if (integrand->hvp->data != NULL && integrand->hvp->with_data_errors)
        breit_table_errors(integrand->hvp->data, rule, &result.uncorrelated_error,
                           &result.correlated_error);
    return result;
}

static gboolean check_finite(BreitEstimate amu, GError **error)
{
    if (isfinite(amu.value) && isfinite(amu.error))
        return TRUE;
    g_set_error_literal(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                        _("The master integral overflows. Check the size of the data’s values and "
                          "their units."));
    return FALSE;
}

gboolean breit_hvp_standard(const BreitHvp *hvp, double tolerance, BreitHvpResult *result,
                            GError **error)
{
    BreitRuleLayout layout;
    if (!make_layout(hvp, tolerance, &layout, error))
        return FALSE;
    *result = integrate(&layout, &(Integrand){.hvp = hvp, .kernel = KERNEL_MASTER});
    return check_finite(result->amu, error);
}

gboolean breit_hvp_spacelike(const BreitHvp *hvp, double tolerance, BreitEstimate *amu,
                             GError **error)
{
    if (hvp->window != BREIT_TIME_WINDOW_NONE) {
        g_set_error_literal(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                            _("The space-like formula holds for all Euclidean times together. Use "
                              "no window, or the time-like integral."));
        return FALSE;
    }
    BreitRuleLayout layout;
    if (!make_layout(hvp, tolerance, &layout, error))
        return FALSE;
    g_autoptr(BreitRule) rule = make_rule(&layout, &(Integrand){.hvp = hvp});
    *amu = breit_spacelike_integral(breit_dispersive_polarization, rule,
                                    breit_lepton_mass(hvp->lepton), layout.from, tolerance);
    return check_finite(*amu, error);
}

static gboolean shift_by_pole(BreitRuleLayout *layout, Integrand *integrand, BreitHvpResult *result,
                              GError **error)
{
    const BreitLine *boson = integrand->boson;
    double mass_squared = boson->mass * boson->mass;
    if (boson->measured != NULL) {
        g_set_error_literal(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                            _("A measured spectrum has no constant width. Use the spectral "
                              "propagator."));
        return FALSE;
    }
    if (boson->width_from_couplings && !breit_line_check(boson, error))
        return FALSE;

    /* Data are steps or straight pieces, and over a step there is no principal value. */
    integrand->width = breit_line_width(boson);
    if (integrand->width == 0 && integrand->part == BREIT_SHIFT_INTERFERENCE &&
        integrand->hvp->data == NULL && mass_squared > layout->from && mass_squared < layout->to)
        integrand->width = VANISHING_WIDTH * boson->mass;

    if (integrand->width > 0) {
        breit_rule_layout_add_peak(layout, mass_squared, boson->mass * integrand->width);
    } else if (integrand->hvp->epsilon == 0) {
        *result =
            (BreitHvpResult){.sqrt_s_min = sqrt(layout->from), .sqrt_s_max = sqrt(layout->to)};
        return TRUE;
    } else if (mass_squared > 0 && mass_squared >= layout->from && mass_squared <= layout->to) {
        breit_physics_refuse(error, BREIT_PHYSICS_ERROR_SINGULAR, boson->name,
                             _("The shift diverges: a Z′ without a width has its pole at %s GeV, "
                               "inside the range of the master integral. Give the boson a width."),
                             breit_digits(boson->mass).text);
        return breit_physics_offer_fix(error,
                                       (BreitFixValue){boson->name, BREIT_FIX_WIDTH, 0.1, TRUE});
    } else {
        breit_rule_layout_add_singularity(layout, mass_squared);
    }
    *result = integrate(layout, integrand);
    return TRUE;
}

static gboolean shift_by_spectrum(BreitRuleLayout *layout, Integrand *integrand, double tolerance,
                                  BreitHvpResult *result, GError **error)
{
    g_autoptr(BreitSpectrum) spectrum =
        breit_spectrum_outline_normalizable(integrand->boson, tolerance, error);
    if (spectrum == NULL)
        return FALSE;
    const BreitOutline *outline = &spectrum->outline;
    if (outline->delta_weight.value > 0 && outline->delta_at.value >= layout->from &&
        outline->delta_at.value <= layout->to && integrand->hvp->epsilon != 0)
        return breit_physics_refuse(
            error, BREIT_PHYSICS_ERROR_SINGULAR, integrand->boson->name,
            _("The shift diverges: the Z′ has a stable state at %s GeV, whose pole lies inside the "
              "range of the master integral. Give it a lighter decay, or raise its mass."),
            breit_digits(outline->root_threshold).text);

    /* An error of √d/100 over a stretch d of the range must stay below the tolerance. */
    double closest = fmin(1, cbrt(1e8 * tolerance * tolerance));
    g_autoptr(BreitPropagator) propagator = breit_propagator_new_resolving(
        spectrum, fmax(layout->from, tolerance), layout->to, closest);
    integrand->propagator = propagator;
    breit_spectrum_add_propagator_features(spectrum, layout);
    *result = integrate(layout, integrand);
    result->amu.error += outline->rounding * fabs(result->amu.value);
    return TRUE;
}

static gboolean shift(BreitRuleLayout *layout, Integrand *integrand, double tolerance,
                      BreitHvpResult *result, GError **error)
{
    gboolean is_pole = integrand->hvp->propagator == BREIT_PROPAGATOR_CONSTANT_WIDTH ||
                       breit_line_is_narrow(integrand->boson);
    return (is_pole ? shift_by_pole(layout, integrand, result, error)
                    : shift_by_spectrum(layout, integrand, tolerance, result, error)) &&
           check_finite(result->amu, error);
}

gboolean breit_hvp_shift_part(const BreitHvp *hvp, const BreitLine *boson, BreitShiftPart part,
                              double tolerance, BreitHvpResult *result, GError **error)
{
    BreitRuleLayout layout;
    Integrand integrand = {.hvp = hvp, .kernel = KERNEL_MASTER, .boson = boson, .part = part};
    return make_layout(hvp, tolerance, &layout, error) &&
           shift(&layout, &integrand, tolerance, result, error);
}

gboolean breit_hvp_shift(const BreitHvp *hvp, const BreitLine *boson, double tolerance,
                         BreitHvpResult *result, GError **error)
{
    return breit_hvp_shift_part(hvp, boson, BREIT_SHIFT_WHOLE, tolerance, result, error);
}

gboolean breit_hvp_delta_alpha(const BreitHvp *hvp, const BreitLine *boson, double q2,
                               double tolerance, BreitHvpResult *result, GError **error)
{
    BreitRuleLayout layout;
    Integrand integrand = {.hvp = hvp, .kernel = KERNEL_DELTA_ALPHA, .q2 = q2, .boson = boson};
    if (!make_layout(hvp, tolerance, &layout, error))
        return FALSE;
    if (q2 != 0 && q2 >= layout.from && q2 <= layout.to) {
        g_set_error(
            error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_SINGULAR,
            _("Δα is complex at q² = %s GeV², inside the range of the integral. Choose a q² "
              "below %s or above %s GeV²."),
            breit_digits(q2).text, breit_digits(layout.from).text, breit_digits(layout.to).text);
        return FALSE;
    }

    breit_rule_layout_add_singularity(&layout, q2);
    if (boson != NULL)
        return shift(&layout, &integrand, tolerance, result, error);
    *result = integrate(&layout, &integrand);
    return check_finite(result->amu, error);
}

void breit_hvp_running_integral(const BreitHvp *hvp, size_t count, const double *sqrt_s,
                                double *integrals)
{
    BreitRuleLayout layout;
    Integrand integrand = {.hvp = hvp, .kernel = KERNEL_MASTER};
    if (!make_layout(hvp, BREIT_TOLERANCE_DRAFT, &layout, NULL)) {
        memset(integrals, 0, count * sizeof *integrals);
        return;
    }
    g_autofree double *s = g_new(double, count);
    for (size_t i = 0; i < count; i++)
        s[i] = sqrt_s[i] * sqrt_s[i];

    g_autoptr(BreitRule) rule = breit_rule_new(&layout, density, &integrand);
    if (hvp->data != NULL)
        breit_table_running_integral(hvp->data, rule, count, s, integrals);
    else
        breit_rule_running_integral(rule, density, &integrand, count, s, integrals);
}
