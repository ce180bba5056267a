#include "physics/spectrum-private.h"

#include "physics/measured/table-pieces.h"
#include "physics/message.h"

#include <glib/gi18n.h>
#include <math.h>

gboolean breit_spectrum_init(BreitSpectrum *spectrum, const BreitLine *line, double tolerance,
                             GError **error)
{
    if (!breit_line_check(line, error))
        return FALSE;
    spectrum->line = *line;
    spectrum->tolerance = tolerance;
    spectrum->rule = NULL;
    spectrum->z = (BreitEstimate){1, 0};

    if (line->measured != NULL) {
        double s_max;
        spectrum->kind = BREIT_SPECTRUM_MEASURED;
        breit_table_range(line->measured, &spectrum->threshold, &s_max);
        spectrum->root_threshold = sqrt(spectrum->threshold);
        return breit_check_s(s_max, error);
    }
    if (breit_line_is_narrow(line)) {
        spectrum->kind = BREIT_SPECTRUM_NARROW;
        spectrum->threshold = line->mass * line->mass;
        spectrum->root_threshold = line->mass;
        return TRUE;
    }
    spectrum->kind = BREIT_SPECTRUM_BROAD;
    if (!breit_shape_init(&spectrum->shape, line, error))
        return FALSE;
    spectrum->threshold = spectrum->shape.threshold;
    spectrum->root_threshold = spectrum->shape.root_threshold;
    return TRUE;
}

BreitSpectrum *breit_spectrum_new_lenient(const BreitLine *line, double tolerance, GError **error)
{
    g_autofree BreitSpectrum *spectrum = g_new(BreitSpectrum, 1);
    if (!breit_spectrum_init(spectrum, line, tolerance, error))
        return NULL;

    BreitEstimate area = {1, 0};
    if (spectrum->kind == BREIT_SPECTRUM_MEASURED) {
        breit_table_running_area(line->measured, 1, &(double){INFINITY}, &area.value);
        area.error = BREIT_RULE_ROUNDING * area.value;
    } else if (spectrum->kind == BREIT_SPECTRUM_BROAD) {
        BreitRuleLayout layout = breit_shape_layout(&spectrum->shape, tolerance);
        gboolean normalizable = breit_spectrum_is_normalized(spectrum);
        /* A divergent tail has no rule, so this one ends where no running integral will. */
        layout.to = normalizable ? INFINITY : BREIT_LARGEST_S;
        spectrum->rule = breit_rule_new(&layout, breit_shape_density, &spectrum->shape);
        if (normalizable) {
            area = breit_rule_sum(spectrum->rule, NULL);
            area.error += spectrum->shape.rounding * area.value;
        }
    }
    if (spectrum->kind != BREIT_SPECTRUM_NARROW)
        spectrum->z = breit_estimate_ratio((BreitEstimate){1, 0}, area);
    return g_steal_pointer(&spectrum);
}

BreitSpectrum *breit_spectrum_new(const BreitLine *line, double tolerance, GError **error)
{
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new_lenient(line, tolerance, error);
    if (spectrum == NULL || !breit_spectrum_check_normalizable(spectrum, error))
        return NULL;
    return g_steal_pointer(&spectrum);
}

void breit_spectrum_free(BreitSpectrum *spectrum)
{
    if (spectrum != NULL)
        breit_rule_free(spectrum->rule);
    g_free(spectrum);
}

const BreitLine *breit_spectrum_line(const BreitSpectrum *spectrum)
{
    return &spectrum->line;
}

gboolean breit_spectrum_is_normalized(const BreitSpectrum *spectrum)
{
    return breit_spectrum_tail_power(spectrum) < -1;
}

gboolean breit_spectrum_check_normalizable(const BreitSpectrum *spectrum, GError **error)
{
    if (breit_spectrum_is_normalized(spectrum))
        return TRUE;
    /* Only one power of Γ(s) fails, so the next n always cures it. */
    g_set_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE,
                _("The spectral function of the %s line cannot be normalized: Γ(s) grows like √s, "
                  "so ρ falls only like 1/s and its integral diverges. Set the convergence index n "
                  "to %d."),
                breit_name_or(spectrum->line.name, "boson"), spectrum->line.convergence_index + 1);
    return FALSE;
}

double breit_spectrum_low_power(const BreitSpectrum *spectrum)
{
    if (spectrum->kind == BREIT_SPECTRUM_MEASURED)
        return spectrum->line.measured->y[0] > 0 ? 0 : 0.5;
    return spectrum->kind == BREIT_SPECTRUM_BROAD ? spectrum->shape.low_power : INFINITY;
}

BreitEstimate breit_spectrum_z(const BreitSpectrum *spectrum)
{
    return spectrum->z;
}

double breit_spectrum_threshold(const BreitSpectrum *spectrum)
{
    return spectrum->threshold;
}

double breit_spectrum_tail_power(const BreitSpectrum *spectrum)
{
    return spectrum->kind == BREIT_SPECTRUM_BROAD ? spectrum->shape.tail_power : -INFINITY;
}

double breit_spectrum_tail_start(const BreitSpectrum *spectrum)
{
    if (spectrum->kind == BREIT_SPECTRUM_BROAD)
        return spectrum->shape.tail_start;
    double s_min, s_max = spectrum->threshold;
    if (spectrum->kind == BREIT_SPECTRUM_MEASURED)
        breit_table_range(spectrum->line.measured, &s_min, &s_max);
    return s_max;
}

double breit_spectrum_rho(const BreitSpectrum *spectrum, double s)
{
    if (spectrum->kind == BREIT_SPECTRUM_MEASURED)
        return spectrum->z.value * breit_table_value(spectrum->line.measured, s);
    if (spectrum->kind == BREIT_SPECTRUM_NARROW)
        return 0;
    return spectrum->z.value * breit_shape_at(&spectrum->shape, s, 0);
}

static double open_channel_width(const BreitSpectrum *spectrum, size_t open, double s)
{
    double offset = 0, root, width;
    if (spectrum->kind != BREIT_SPECTRUM_BROAD || !(s > 0))
        return 0;
    breit_shape_widths(&spectrum->shape, open, &(BreitNodes){1, s, &offset, &s}, &root, &width);
    return width;
}

double breit_spectrum_running_width(const BreitSpectrum *spectrum, double s)
{
    return open_channel_width(spectrum, BREIT_ALL_CHANNELS, s);
}

double breit_spectrum_channel_width(const BreitSpectrum *spectrum, size_t channel, double s)
{
    for (size_t i = 0; spectrum->kind == BREIT_SPECTRUM_BROAD && i < spectrum->shape.channel_count;
         i++)
        if (spectrum->shape.channels[i].index == channel)
            return open_channel_width(spectrum, i, s);
    return 0;
}

gboolean breit_check_s(double s, GError **error)
{
    if (fabs(s) <= BREIT_LARGEST_S)
        return TRUE;
    g_set_error_literal(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                        _("s is too large to compute with. Keep |s| below 1e60 GeV²."));
    return FALSE;
}

static gboolean refuse_pole(const BreitLine *line, GError **error)
{
    g_set_error(
        error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_SINGULAR,
        _("The %s line is narrow, so its ρ is a δ function and its propagator has a pole at "
          "s = %s GeV². Choose another s, or give the line a width."),
        breit_name_or(line->name, "boson"), breit_digits(line->mass * line->mass).text);
    return FALSE;
}

double breit_spectrum_peak_rounding(const BreitSpectrum *spectrum, double s)
{
    if (spectrum->kind != BREIT_SPECTRUM_BROAD)
        return BREIT_RULE_ROUNDING;
    const BreitShape *shape = &spectrum->shape;
    double mass_squared = shape->mass * shape->mass;
    return shape->rounding +
           4 * DBL_EPSILON * mass_squared / hypot(s - mass_squared, shape->mass * shape->width);
}

double breit_spectrum_width_rounding(const BreitSpectrum *spectrum, double s)
{
    if (spectrum->kind != BREIT_SPECTRUM_BROAD)
        return 0;
    const BreitShape *shape = &spectrum->shape;
    double rounding = shape->rounding;
    for (size_t i = 0; i < shape->channel_count; i++)
        if (s > shape->channels[i].threshold)
            rounding += 16 * DBL_EPSILON * s / (s - shape->channels[i].threshold);
    return rounding;
}

/* Twice the largest change that is seen, since the very largest lies between the points. */
static double rho_blur(const BreitSpectrum *spectrum, double s, double rho)
{
    double offsets[BREIT_BLUR_POINTS], change = 0;
    size_t count = breit_shape_threshold_blur(&spectrum->shape, s, offsets);
    for (size_t i = 0; i < count; i++)
        change =
            fmax(change,
                 fabs(spectrum->z.value * breit_shape_at(&spectrum->shape, s, offsets[i]) - rho));
    return 2 * change;
}

gboolean breit_spectrum_rho_estimate(const BreitSpectrum *spectrum, double s, BreitEstimate *rho,
                                     GError **error)
{
    if (!breit_check_s(s, error))
        return FALSE;
    if (spectrum->kind == BREIT_SPECTRUM_NARROW &&
        fabs(s - spectrum->threshold) <= 2 * DBL_EPSILON * spectrum->threshold)
        return refuse_pole(&spectrum->line, error);
    rho->value = breit_spectrum_rho(spectrum, s);
    rho->error = rho->value * (spectrum->z.error / spectrum->z.value +
                               breit_spectrum_peak_rounding(spectrum, s) +
                               breit_spectrum_width_rounding(spectrum, s));
    if (spectrum->kind == BREIT_SPECTRUM_BROAD)
        rho->error += rho_blur(spectrum, s, rho->value);
    return TRUE;
}

gboolean breit_spectrum_running_width_estimate(const BreitSpectrum *spectrum, double s,
                                               BreitEstimate *width, GError **error)
{
    if (!breit_check_s(s, error))
        return FALSE;
    if (spectrum->kind == BREIT_SPECTRUM_MEASURED) {
        g_set_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                    _("The %s line is a measured spectrum, which defines no Γ(s). Give it a width "
                      "and channels instead."),
                    breit_name_or(spectrum->line.name, "boson"));
        return FALSE;
    }
    width->value = breit_spectrum_running_width(spectrum, s);
    width->error = width->value * breit_spectrum_width_rounding(spectrum, s);
    double offsets[BREIT_BLUR_POINTS];
    if (spectrum->kind == BREIT_SPECTRUM_BROAD &&
        breit_shape_threshold_blur(&spectrum->shape, s, offsets) > 0)
        width->error += fabs(breit_spectrum_running_width(spectrum, s + offsets[0]) - width->value);
    return TRUE;
}

void breit_spectrum_running_integral(const BreitSpectrum *spectrum, size_t count, const double *s,
                                     double *integrals)
{
    if (spectrum->kind == BREIT_SPECTRUM_MEASURED)
        breit_table_running_area(spectrum->line.measured, count, s, integrals);
    else if (spectrum->kind == BREIT_SPECTRUM_BROAD)
        breit_rule_running_integral(spectrum->rule, breit_shape_density, (gpointer)&spectrum->shape,
                                    count, s, integrals);
    for (size_t i = 0; i < count; i++)
        integrals[i] = spectrum->kind == BREIT_SPECTRUM_NARROW ? s[i] >= spectrum->threshold
                                                               : integrals[i] * spectrum->z.value;
}
