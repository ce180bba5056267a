#include "physics/spectrum-private.h"

#include "physics/measured/table-pieces.h"
#include "physics/message.h"

#include <glib/gi18n.h>
#include <math.h>

static BreitOutline outline_of_table(const BreitTable *table)
{
    BreitOutline outline = {.low_power = breit_table_low_power(table), .tail_power = -INFINITY};
    breit_table_range(table, &outline.threshold, &outline.tail_start);
    outline.continuum = outline.threshold;
    outline.root_threshold = sqrt(outline.threshold);
    return outline;
}

static BreitOutline outline_of_delta(double mass)
{
    double s = mass * mass;
    return (BreitOutline){
        .threshold = s,
        .root_threshold = mass,
        .continuum = INFINITY,
        .low_power = INFINITY,
        .tail_power = -INFINITY,
        .tail_start = s,
        .delta_at = {s, 2 * DBL_EPSILON * s},
        .delta_weight = {1, 0},
        .is_analytic = TRUE,
        .z = {1, 0},
    };
}

BreitSpectrum *breit_spectrum_outline(const BreitLine *line, double tolerance, GError **error)
{
    if (!breit_line_check(line, error))
        return NULL;
    g_autoptr(BreitSpectrum) spectrum = g_new(BreitSpectrum, 1);
    *spectrum = (BreitSpectrum){.line = *line, .tolerance = tolerance, .normalizer = {1, 0}};

    if (line->measured != NULL) {
        spectrum->kind = BREIT_SPECTRUM_MEASURED;
        spectrum->outline = outline_of_table(line->measured);
        if (!breit_check_s(spectrum->outline.tail_start, error))
            return NULL;
    } else if (breit_line_is_narrow(line)) {
        spectrum->kind = BREIT_SPECTRUM_NARROW;
        spectrum->outline = outline_of_delta(line->mass);
    } else {
        spectrum->kind = BREIT_SPECTRUM_BROAD;
        spectrum->shape = breit_shape_new(line, tolerance, error);
        if (spectrum->shape == NULL)
            return NULL;
        spectrum->outline = *breit_shape_outline(spectrum->shape);
    }
    return g_steal_pointer(&spectrum);
}

BreitSpectrum *breit_spectrum_outline_normalizable(const BreitLine *line, double tolerance,
                                                   GError **error)
{
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_outline(line, tolerance, error);
    if (spectrum == NULL || !breit_spectrum_check_normalizable(spectrum, error))
        return NULL;
    return g_steal_pointer(&spectrum);
}

BreitSpectrum *breit_spectrum_new_lenient(const BreitLine *line, double tolerance, GError **error)
{
    BreitSpectrum *spectrum = breit_spectrum_outline(line, tolerance, error);
    if (spectrum == NULL)
        return NULL;

    BreitEstimate area = {1, 0};
    if (spectrum->kind == BREIT_SPECTRUM_MEASURED) {
        breit_table_running_area(line->measured, 1, &(double){INFINITY}, &area.value);
        area.error = BREIT_RULE_ROUNDING * area.value;
    } else if (spectrum->kind == BREIT_SPECTRUM_BROAD) {
        BreitRuleLayout layout = breit_shape_layout(spectrum->shape, tolerance);
        gboolean normalizable = breit_spectrum_is_normalized(spectrum);
        /* A divergent tail has no rule, so this one ends where no running integral will. */
        layout.to = normalizable ? INFINITY : BREIT_LARGEST_S;
        spectrum->rule = breit_rule_new(&layout, breit_shape_density, spectrum->shape);
        if (normalizable) {
            area = breit_rule_sum(spectrum->rule, NULL);
            area.error += spectrum->outline.rounding * area.value;
        }
    }
    if (!spectrum->outline.is_analytic)
        spectrum->normalizer = breit_estimate_ratio((BreitEstimate){1, 0}, area);
    return spectrum;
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
    if (spectrum == NULL)
        return;
    breit_rule_free(spectrum->rule);
    breit_shape_free(spectrum->shape);
    g_free(spectrum);
}

const BreitLine *breit_spectrum_line(const BreitSpectrum *spectrum)
{
    return &spectrum->line;
}

gboolean breit_spectrum_is_normalized(const BreitSpectrum *spectrum)
{
    return spectrum->outline.tail_power < -1;
}

gboolean breit_spectrum_is_analytic(const BreitSpectrum *spectrum)
{
    return spectrum->outline.is_analytic;
}

gboolean breit_spectrum_check_normalizable(const BreitSpectrum *spectrum, GError **error)
{
    if (breit_spectrum_is_normalized(spectrum))
        return TRUE;
    /* Only one power of Γ(s) fails, so the next n always cures it. */
    const BreitLine *line = &spectrum->line;
    int index = line->convergence_index + 1;
    breit_physics_refuse(
        error, BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE, line->name,
        _("The spectral function of the %s line cannot be normalized: Γ(s) grows like √s, "
          "so ρ falls only like 1/s and its integral diverges. Set the convergence index n "
          "to %d."),
        breit_line_noun(line), index);
    return breit_physics_offer_fix(error,
                                   (BreitFixValue){line->name, BREIT_FIX_INDEX, index, FALSE});
}

/* Tries n + 1, n − 1, n + 2, …: where the damping acts on the width, a lower n can do too. */
int breit_spectrum_find_index(const BreitSpectrum *spectrum, BreitOutlineTest suits,
                              gconstpointer data)
{
    BreitLine line = spectrum->line;
    for (int attempt = 2; attempt <= 2 * BREIT_MAX_CONVERGENCE_INDEX + 1; attempt++) {
        int step = attempt % 2 == 0 ? attempt / 2 : -(attempt / 2);
        line.convergence_index = spectrum->line.convergence_index + step;
        if (line.convergence_index < 0 || line.convergence_index > BREIT_MAX_CONVERGENCE_INDEX)
            continue;
        g_autoptr(BreitSpectrum) trial =
            breit_spectrum_outline_normalizable(&line, BREIT_TOLERANCE_DRAFT, NULL);
        if (trial != NULL && suits(&trial->outline, data))
            return line.convergence_index;
    }
    return -1;
}

BreitEstimate breit_spectrum_z(const BreitSpectrum *spectrum)
{
    return spectrum->outline.is_analytic ? spectrum->outline.z : spectrum->normalizer;
}

gboolean breit_spectrum_check_z(const BreitSpectrum *spectrum, GError **error)
{
    if (!isnan(breit_spectrum_z(spectrum).value))
        return TRUE;
    return breit_physics_refuse(
        error, BREIT_PHYSICS_ERROR_GHOST, spectrum->line.name,
        _("The %s line has neither a Z nor a total width: its coupling is so strong that "
          "1 + Re Σ′(M²) is not positive, and M marks no peak. Weaken the coupling."),
        breit_line_noun(&spectrum->line));
}

gboolean breit_spectrum_width(const BreitSpectrum *spectrum, BreitEstimate *width, GError **error)
{
    const BreitLine *line = &spectrum->line;
    if (!breit_spectrum_check_modelled(spectrum, error) || !breit_spectrum_check_z(spectrum, error))
        return FALSE;
    BreitEstimate z =
        breit_line_keeps_closed_channels(line) ? breit_spectrum_z(spectrum) : (BreitEstimate){1, 0};
    *width = breit_estimate_scaled(z, breit_line_width(line));
    if (line->width_from_couplings && width->value > 0)
        width->error +=
            width->value * breit_shape_width_rounding(spectrum->shape, line->mass * line->mass);
    return TRUE;
}

double breit_line_total_width(const BreitLine *line)
{
    g_autoptr(BreitSpectrum) spectrum =
        breit_line_keeps_closed_channels(line)
            ? breit_spectrum_outline(line, BREIT_TOLERANCE_DRAFT, NULL)
            : NULL;
    BreitEstimate width;
    return spectrum != NULL && breit_spectrum_width(spectrum, &width, NULL)
               ? width.value
               : breit_line_width(line);
}

double breit_spectrum_threshold(const BreitSpectrum *spectrum)
{
    return spectrum->outline.threshold;
}

double breit_spectrum_tail_power(const BreitSpectrum *spectrum)
{
    return spectrum->outline.tail_power;
}

double breit_spectrum_tail_start(const BreitSpectrum *spectrum)
{
    return spectrum->outline.tail_start;
}

BreitDelta breit_spectrum_delta(const BreitSpectrum *spectrum)
{
    const BreitOutline *outline = &spectrum->outline;
    if (outline->delta_weight.value == 0)
        return (BreitDelta){{NAN, NAN}, {0, 0}};
    double mass = outline->root_threshold;
    return (BreitDelta){{mass, mass > 0 ? outline->delta_at.error / (2 * mass) : 0},
                        outline->delta_weight};
}

BreitEstimate breit_spectrum_continuum_weight(const BreitSpectrum *spectrum)
{
    if (spectrum->kind != BREIT_SPECTRUM_BROAD)
        return (BreitEstimate){spectrum->kind == BREIT_SPECTRUM_MEASURED, 0};
    return breit_estimate_scaled(breit_rule_sum(spectrum->rule, NULL), spectrum->normalizer.value);
}

size_t breit_spectrum_landmarks(const BreitSpectrum *spectrum,
                                BreitLandmark landmarks[BREIT_MAX_LANDMARKS])
{
    if (spectrum->kind != BREIT_SPECTRUM_BROAD)
        return 0;
    BreitRuleLayout layout = breit_shape_layout(spectrum->shape, spectrum->tolerance);
    size_t count = 0;
    for (size_t i = 0; i < layout.feature_count && count < BREIT_MAX_LANDMARKS; i++) {
        const BreitRuleFeature *feature = &layout.features[i];
        if (feature->at >= layout.from)
            landmarks[count++] = (BreitLandmark){feature->at, feature->scale, feature->root_above};
    }
    return count;
}

void breit_spectrum_add_propagator_features(const BreitSpectrum *spectrum, BreitRuleLayout *layout)
{
    if (spectrum->kind == BREIT_SPECTRUM_BROAD) {
        breit_shape_add_propagator_features(spectrum->shape, layout);
        return;
    }
    breit_rule_layout_add_singularity(layout, spectrum->outline.threshold);
    breit_rule_layout_add_singularity(layout, spectrum->outline.tail_start);
}

void breit_spectrum_running_integral(const BreitSpectrum *spectrum, size_t count, const double *s,
                                     double *integrals)
{
    const BreitOutline *outline = &spectrum->outline;
    if (spectrum->kind == BREIT_SPECTRUM_MEASURED)
        breit_table_running_area(spectrum->line.measured, count, s, integrals);
    else if (spectrum->kind == BREIT_SPECTRUM_BROAD)
        breit_rule_running_integral(spectrum->rule, breit_shape_density, spectrum->shape, count, s,
                                    integrals);
    else
        memset(integrals, 0, count * sizeof *integrals);
    for (size_t i = 0; i < count; i++)
        integrals[i] = integrals[i] * spectrum->normalizer.value +
                       (s[i] >= outline->delta_at.value ? outline->delta_weight.value : 0);
}
