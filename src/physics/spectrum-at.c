/* A spectrum's ρ and Γ at one s, and their errors. */

#include "numerics/root.h"
#include "physics/measured/table-pieces.h"
#include "physics/message.h"
#include "physics/spectrum-private.h"

#include <glib/gi18n.h>
#include <math.h>

double breit_spectrum_rho(const BreitSpectrum *spectrum, double s)
{
    if (spectrum->kind == BREIT_SPECTRUM_MEASURED)
        return spectrum->normalizer.value * breit_table_value(spectrum->line.measured, s);
    if (spectrum->kind == BREIT_SPECTRUM_NARROW)
        return 0;
    return spectrum->normalizer.value * breit_shape_at(spectrum->shape, s, 0);
}

double breit_spectrum_channel_width(const BreitSpectrum *spectrum, size_t channel, double s)
{
    if (spectrum->kind != BREIT_SPECTRUM_BROAD || !(s > 0))
        return 0;
    return breit_shape_width(spectrum->shape, channel, s, 0);
}

double breit_spectrum_running_width(const BreitSpectrum *spectrum, double s)
{
    return breit_spectrum_channel_width(spectrum, BREIT_ALL_CHANNELS, s);
}

gboolean breit_check_s(double s, GError **error)
{
    return fabs(s) <= BREIT_LARGEST_S ||
           breit_physics_refuse(error, BREIT_PHYSICS_ERROR_INVALID, NULL,
                                _("s is too large to compute with. Keep |s| below 1e60 GeV²."));
}

gboolean breit_spectrum_check_s(const BreitSpectrum *spectrum, double s, GError **error)
{
    const BreitOutline *outline = &spectrum->outline;
    if (outline->delta_weight.value == 0 ||
        fabs(s - outline->delta_at.value) > outline->delta_at.error)
        return breit_check_s(s, error);
    return breit_physics_refuse(
        error, BREIT_PHYSICS_ERROR_SINGULAR, spectrum->line.name,
        spectrum->kind == BREIT_SPECTRUM_NARROW
            ? _("The %s line is narrow, so its ρ is a δ function and its propagator has a pole at "
                "s = %s GeV². Choose another s, or give the line a width.")
            : _("The %s line has a stable state at s = %s GeV², where its ρ is a δ function and "
                "its propagator has a pole. Choose another s."),
        breit_line_noun(&spectrum->line), breit_digits(outline->delta_at.value).text);
}

gboolean breit_spectrum_check_modelled(const BreitSpectrum *spectrum, GError **error)
{
    return spectrum->kind != BREIT_SPECTRUM_MEASURED ||
           breit_physics_refuse(
               error, BREIT_PHYSICS_ERROR_INVALID, spectrum->line.name,
               _("The %s line is a measured spectrum, which defines no Γ(s), no self energy and no "
                 "pole. Give it a width and channels instead."),
               breit_line_noun(&spectrum->line));
}

/* Twice the largest change that is seen, since the very largest lies between the points. */
static double rho_blur(const BreitSpectrum *spectrum, double s, double rho)
{
    double offsets[BREIT_BLUR_POINTS], change = 0;
    size_t count = breit_shape_threshold_blur(spectrum->shape, s, offsets);
    for (size_t i = 0; i < count; i++) {
        double moved = spectrum->normalizer.value * breit_shape_at(spectrum->shape, s, offsets[i]);
        change = fmax(change, fabs(moved - rho));
    }
    /* A ρ that starts with a step may as well be zero there. */
    return 2 * fmax(change, count > 0 && spectrum->outline.low_power == 0 ? rho : 0);
}

/* What the errors of an analytic shape's Σ leave in ρ, relative to it. */
static double self_energy_error(const BreitSpectrum *spectrum, double s)
{
    BreitEstimate re, im;
    breit_shape_self_energy(spectrum->shape, s, &re, &im);
    double detuning = s - spectrum->line.mass * spectrum->line.mass;
    return 2 * re.error / hypot(detuning + re.value, im.value);
}

gboolean breit_spectrum_rho_estimate(const BreitSpectrum *spectrum, double s, BreitEstimate *rho,
                                     GError **error)
{
    if (!breit_spectrum_check_s(spectrum, s, error))
        return FALSE;
    rho->value = breit_spectrum_rho(spectrum, s);
    double relative = spectrum->normalizer.error / spectrum->normalizer.value;
    if (spectrum->kind != BREIT_SPECTRUM_BROAD) {
        rho->error = rho->value * (relative + BREIT_RULE_ROUNDING);
        return TRUE;
    }
    relative += breit_shape_peak_rounding(spectrum->shape, s) +
                breit_shape_width_rounding(spectrum->shape, s);
    if (spectrum->outline.is_analytic && rho->value > 0)
        relative += self_energy_error(spectrum, s);
    rho->error = rho->value * relative + rho_blur(spectrum, s, rho->value);
    return TRUE;
}

gboolean breit_spectrum_running_width_estimate(const BreitSpectrum *spectrum, double s,
                                               BreitEstimate *width, GError **error)
{
    if (!breit_check_s(s, error) || !breit_spectrum_check_modelled(spectrum, error))
        return FALSE;
    *width = (BreitEstimate){breit_spectrum_running_width(spectrum, s), 0};
    if (spectrum->kind != BREIT_SPECTRUM_BROAD)
        return TRUE;
    width->error = width->value * breit_shape_width_rounding(spectrum->shape, s);
    double offsets[BREIT_BLUR_POINTS];
    if (breit_shape_threshold_blur(spectrum->shape, s, offsets) > 0)
        width->error += fabs(breit_spectrum_running_width(spectrum, s + offsets[0]) - width->value);
    return TRUE;
}

gboolean breit_spectrum_sigma(const BreitSpectrum *spectrum, double s, BreitEstimate *re,
                              BreitEstimate *im, GError **error)
{
    *re = *im = (BreitEstimate){0, 0};
    if (!breit_check_s(s, error) || !breit_spectrum_check_modelled(spectrum, error))
        return FALSE;
    if (spectrum->kind == BREIT_SPECTRUM_BROAD)
        breit_shape_self_energy(spectrum->shape, s, re, im);
    return TRUE;
}

typedef struct {
    const BreitShape *shape;
    double anchor, nudge;
} Slope;

static double rise_at(double offset, gpointer data)
{
    const Slope *slope = data;
    return breit_shape_at(slope->shape, slope->anchor, offset + slope->nudge) -
           breit_shape_at(slope->shape, slope->anchor, offset - slope->nudge);
}

/* The rule resolves every peak, so the highest lies between the neighbours of its highest node. */
gboolean breit_spectrum_peak(const BreitSpectrum *spectrum, BreitEstimate *root, GError **error)
{
    *root = (BreitEstimate){spectrum->line.mass, 0};
    if (spectrum->kind != BREIT_SPECTRUM_BROAD)
        return breit_spectrum_check_modelled(spectrum, error);

    const BreitRule *rule = spectrum->rule;
    size_t top = 0;
    for (size_t i = 1; i + 1 < rule->count; i++)
        top = rule->density[i] > rule->density[top] ? i : top;
    double anchor = rule->panels[top / BREIT_PANEL_NODES].map.anchor;
    double from = breit_rule_distance(rule, top - MIN(top, 2), anchor);
    double to = breit_rule_distance(rule, MIN(top + 2, rule->count - 1), anchor);

    Slope slope = {spectrum->shape, anchor, sqrt(spectrum->tolerance) * (to - from)};
    BreitEstimate offset = {rule->offset[top], to - from + (top == 0) * fabs(from)};
    if (rise_at(from, &slope) > 0 && rise_at(to, &slope) < 0)
        offset = (BreitEstimate){breit_find_root(rise_at, &slope, from, to), slope.nudge};
    double s = anchor + offset.value;
    *root = (BreitEstimate){sqrt(s), (offset.error + spectrum->outline.rounding * s) / sqrt(s)};
    return TRUE;
}
