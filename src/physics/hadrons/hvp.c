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

/* The integrand, less the data's y where there are data. */
typedef struct {
    const BreitHvp *hvp;
    gboolean weighted;                 /* with the master formula's kernel */
    const BreitLine *boson;            /* with the change that this Z′ makes, if not NULL */
    const BreitPropagator *propagator; /* NULL for a plain pole of this width */
    double width;
} Integrand;

double breit_hvp_cross_section(const BreitHvp *hvp, double s)
{
    if (hvp->data == NULL)
        return breit_pion_cross_section(s);
    return breit_table_value(hvp->data, s) * breit_cross_section_unit(hvp->data->y_kind, s);
}

double breit_hvp_relative_change(double epsilon, double s, BreitPropagatorValue propagator)
{
    double re = epsilon * s * propagator.re.value, im = epsilon * s * propagator.im.value;
    return re * (2 + re) + im * im;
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

    for (size_t i = 0; i < nodes->count; i++) {
        double coupling = epsilon * nodes->x[i];
        error[i] = 2 * fabs(value[i] * coupling) *
                   (fabs(1 + coupling * delta[i].re.value) * delta[i].re.error +
                    fabs(coupling * delta[i].im.value) * delta[i].im.error);
        value[i] *= breit_hvp_relative_change(epsilon, nodes->x[i], delta[i]);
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
        if (integrand->weighted)
            value[i] *= breit_hvp_weight(s);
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
                      "%s to %s GeV. Choose sqrt-s-min and sqrt-s-max within that, in this order."),
                    breit_digits(sqrt(lowest)).text, breit_digits(sqrt(highest)).text);
        return FALSE;
    }
    if (layout->from == 0 && hvp->data != NULL && hvp->data->y_kind == BREIT_TABLE_Y_R &&
        hvp->data->y[0] != 0) {
        g_set_error_literal(
            error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_DIVERGENT,
            _("The master integral diverges, because R does not vanish at s = 0. Set "
              "sqrt-s-min above zero."));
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
    *result = integrate(&layout, &(Integrand){.hvp = hvp, .weighted = TRUE});
    return check_finite(result->amu, error);
}

gboolean breit_hvp_spacelike(const BreitHvp *hvp, double tolerance, BreitEstimate *amu,
                             GError **error)
{
    BreitRuleLayout layout;
    if (!make_layout(hvp, tolerance, &layout, error))
        return FALSE;
    g_autoptr(BreitRule) rule = make_rule(&layout, &(Integrand){.hvp = hvp});
    *amu = breit_spacelike_integral(breit_dispersive_polarization, rule, layout.from, tolerance);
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

    integrand->width = breit_line_width(boson);
    if (integrand->width > 0) {
        breit_rule_layout_add_peak(layout, mass_squared, boson->mass * integrand->width);
    } else if (integrand->hvp->epsilon == 0) {
        *result =
            (BreitHvpResult){.sqrt_s_min = sqrt(layout->from), .sqrt_s_max = sqrt(layout->to)};
        return TRUE;
    } else if (mass_squared > 0 && mass_squared >= layout->from && mass_squared <= layout->to) {
        g_set_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_SINGULAR,
                    _("The shift diverges: a Z′ without a width has its pole at %s GeV, inside the "
                      "range of the master integral. Give the boson a width."),
                    breit_digits(boson->mass).text);
        return FALSE;
    } else {
        breit_rule_layout_add_singularity(layout, mass_squared);
    }
    *result = integrate(layout, integrand);
    return TRUE;
}

/* Re Δ has a cusp on both sides of each threshold. */
static void add_line_features(BreitRuleLayout *layout, const BreitSpectrum *spectrum)
{
    if (spectrum->kind == BREIT_SPECTRUM_MEASURED) {
        breit_rule_layout_add_singularity(layout, spectrum->threshold);
        breit_rule_layout_add_singularity(layout, breit_spectrum_tail_start(spectrum));
        return;
    }
    const BreitShape *shape = &spectrum->shape;
    breit_rule_layout_add_peak(layout, shape->mass * shape->mass, shape->mass * shape->width);
    for (size_t i = 0; i < shape->channel_count; i++)
        breit_rule_layout_add(layout, (BreitRuleFeature){shape->channels[i].threshold,
                                                         breit_shape_threshold_scale(shape, i),
                                                         TRUE, TRUE});
}

static gboolean shift_by_spectrum(BreitRuleLayout *layout, Integrand *integrand, double tolerance,
                                  BreitHvpResult *result, GError **error)
{
    BreitSpectrum spectrum;
    if (!breit_spectrum_init(&spectrum, integrand->boson, tolerance, error) ||
        !breit_spectrum_check_normalizable(&spectrum, error))
        return FALSE;

    /* An error of √d/100 over a stretch d of the range must stay below the tolerance. */
    double closest = fmin(1, cbrt(1e8 * tolerance * tolerance));
    g_autoptr(BreitPropagator) propagator = breit_propagator_new_resolving(
        &spectrum, fmax(layout->from, tolerance), layout->to, closest);
    integrand->propagator = propagator;
    add_line_features(layout, &spectrum);
    *result = integrate(layout, integrand);
    if (spectrum.kind == BREIT_SPECTRUM_BROAD)
        result->amu.error += spectrum.shape.rounding * fabs(result->amu.value);
    return TRUE;
}

gboolean breit_hvp_shift(const BreitHvp *hvp, const BreitLine *boson, double tolerance,
                         BreitHvpResult *result, GError **error)
{
    BreitRuleLayout layout;
    Integrand integrand = {.hvp = hvp, .weighted = TRUE, .boson = boson};
    if (!make_layout(hvp, tolerance, &layout, error))
        return FALSE;
    gboolean is_pole =
        hvp->propagator == BREIT_PROPAGATOR_CONSTANT_WIDTH || breit_line_is_narrow(boson);
    return (is_pole ? shift_by_pole(&layout, &integrand, result, error)
                    : shift_by_spectrum(&layout, &integrand, tolerance, result, error)) &&
           check_finite(result->amu, error);
}

void breit_hvp_running_integral(const BreitHvp *hvp, size_t count, const double *sqrt_s,
                                double *integrals)
{
    BreitRuleLayout layout;
    Integrand integrand = {.hvp = hvp, .weighted = TRUE};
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
