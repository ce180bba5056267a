/* ∫ρ ds once more, by a method that shares nothing with the one that fixed Z. */

#include "numerics/adaptive.h"
#include "physics/measured/table-rule.h"
#include "physics/message.h"
#include "physics/spectrum-private.h"

#include <glib/gi18n.h>
#include <math.h>

/* ρ as seen from a threshold or from the peak, looking up or down in s. */
typedef struct {
    const BreitSpectrum *spectrum;
    double origin;
    double direction;
} View;

static double rho_at_distance(double distance, gpointer data)
{
    const View *view = data;
    return view->spectrum->normalizer.value *
           breit_shape_at(view->spectrum->shape, view->origin, view->direction * distance);
}

static gboolean integrate_broad(const BreitSpectrum *spectrum, BreitEstimate *norm)
{
    BreitRuleLayout layout = breit_shape_layout(spectrum->shape, spectrum->tolerance);
    *norm = spectrum->outline.delta_weight;

    for (size_t i = 0; i < layout.feature_count; i++) {
        const BreitRuleFeature *feature = &layout.features[i];
        if (feature->at < layout.from)
            continue;
        double below = feature->at > layout.from ? (feature->at - feature[-1].at) / 2 : 0;
        double above = i + 1 < layout.feature_count ? (feature[1].at - feature->at) / 2 : INFINITY;
        double scale = below > 0 ? fmin(feature->scale, below) : feature->scale;
        View down = {spectrum, feature->at, -1}, up = {spectrum, feature->at, +1};

        if (below > 0 &&
            !breit_adaptive_add(rho_at_distance, &down, scale, below, layout.reach, norm))
            return FALSE;
        if (!breit_adaptive_add(rho_at_distance, &up, scale, above, layout.reach, norm))
            return FALSE;
    }
    return TRUE;
}

/* Z comes from the pieces' areas in closed form; this is a quadrature of them. */
static BreitEstimate integrate_measured(const BreitSpectrum *spectrum)
{
    BreitRuleLayout layout = {.tolerance = spectrum->tolerance};
    breit_table_range(spectrum->line.measured, &layout.from, &layout.to);
    breit_rule_layout_add_singularity(&layout, 0);
    g_autoptr(BreitRule) rule = breit_rule_new(&layout, NULL, NULL);
    breit_table_weigh(spectrum->line.measured, rule);
    return breit_estimate_scaled(breit_rule_sum(rule, NULL), spectrum->normalizer.value);
}

gboolean breit_spectrum_norm(const BreitSpectrum *spectrum, BreitEstimate *norm, GError **error)
{
    *norm = (BreitEstimate){1, 0};
    if (spectrum->kind == BREIT_SPECTRUM_MEASURED)
        *norm = integrate_measured(spectrum);

    if (spectrum->kind == BREIT_SPECTRUM_BROAD) {
        if (!breit_spectrum_check_normalizable(spectrum, error))
            return FALSE;
        if (!integrate_broad(spectrum, norm)) {
            breit_physics_refuse(
                error, BREIT_PHYSICS_ERROR_DIVERGENT, spectrum->line.name,
                _("The independent integration of the %s line’s ρ did not converge. Move "
                  "its thresholds a little further from the mass."),
                breit_line_noun(&spectrum->line));
            return FALSE;
        }
    }
    norm->error += spectrum->normalizer.error / spectrum->normalizer.value;
    if (spectrum->kind == BREIT_SPECTRUM_BROAD && spectrum->outline.is_analytic)
        norm->error += breit_spectrum_continuum_weight(spectrum).error + spectrum->outline.rounding;
    return TRUE;
}
