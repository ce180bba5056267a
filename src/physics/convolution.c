/*
 * The spectrum's own panels, halved wherever f needs it. Towards s = ∞ and s = 0 the integrand's
 * power is measured: it decides whether the integral exists, and sums what lies beyond the rule.
 */

#include "physics/convolution.h"

#include "physics/measured/table-rule.h"
#include "physics/message.h"
#include "physics/spectrum-private.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_PANELS 6000
#define MOST_HALVINGS 44

/* A power is measured over this factor in s, and must be steeper than 1/s by the margin. */
#define LEVER 1e4
#define MARGIN 0.04

/* How far the rule may go from the spectrum's own scales. */
#define FARTHEST 1e48

/* Beyond this part of ∫|ρ f|, an error means that the integral has not been found. */
#define WORST_ERROR 1e-3

typedef struct {
    const BreitSpectrum *spectrum;
    BreitFunction f;
    gpointer data;
    double bad_s, bad_value; /* the first point where f is not finite; bad_s is NAN without one */
    double singular_s;       /* likewise, where halving does not shrink the integral */
    double allowed;          /* error of one panel */
    double unresolved;       /* ∫|ρ f| over the panels that halving has given up on */
    GArray *panels;
} Convolution;

static double value_at(Convolution *self, double s)
{
    double value = self->f(s, self->data);
    if (isfinite(value))
        return value;
    if (isnan(self->bad_s)) {
        self->bad_s = s;
        self->bad_value = value;
    }
    return 0;
}

/* ρ f/Z; for a table f alone, since the table is weighed in afterwards. */
static void density(const BreitNodes *nodes, double *value, double *error, gpointer data)
{
    Convolution *self = data;
    BreitShape *shape = self->spectrum->shape;
    if (shape != NULL)
        breit_shape_density(nodes, value, error, shape);
    double f[BREIT_PANEL_NODES];
    for (size_t i = 0; i < nodes->count; i++)
        f[i] = value_at(self, nodes->x[i]);

    /* The map and the sum round s, which no halving mends. */
    for (size_t i = 0; i < nodes->count; i++) {
        size_t next = i > 0 ? i - 1 : nodes->count - 1;
        double rho = shape != NULL ? value[i] : 1, blur = 32 * DBL_EPSILON * nodes->x[i];
        double change =
            fabs(f[i] - f[next]) * (blur / fmax(fabs(nodes->x[i] - nodes->x[next]), blur));
        error[i] = error[i] * fabs(f[i]) + rho * change;
        value[i] = rho * f[i];
    }
}

/* A step between a panel's end and its outermost node shows only in the value at that end. */
static gboolean hides_step(const Convolution *self, const BreitRule *rule)
{
    const BreitPanel *panel = rule->panels;
    const BreitKronrod *kronrod = breit_kronrod();
    double half = (panel->to - panel->from) / 2, gap = 1 - kronrod->node[BREIT_PANEL_NODES - 1];
    for (int side = -1; side <= 1; side += 2) {
        double basis[BREIT_PANEL_NODES], slope, expected = 0;
        double offset = breit_map_offset(&panel->map, side < 0 ? panel->from : panel->to, &slope);
        breit_kronrod_lagrange(side, basis);
        for (size_t i = 0; i < BREIT_PANEL_NODES; i++)
            expected += basis[i] * rule->weight[i] / kronrod->weight[i];

        const BreitShape *shape = self->spectrum->shape;
        double found = fabs(half) * slope * self->f(panel->map.anchor + offset, self->data) *
                       (shape != NULL ? breit_shape_at(shape, panel->map.anchor, offset) : 1);
        if (isfinite(found) &&
            gap * fabs(found - expected) > self->allowed + rule->density_error[0])
            return TRUE;
    }
    return FALSE;
}

static double modulus_of(const BreitRule *rule)
{
    double sum = 0;
    for (size_t i = 0; i < rule->count; i++)
        sum += fabs(rule->weight[i]);
    return sum;
}

/* A panel that is yet to be looked at. `least` is the smallest ∫|ρ f| of its first ancestors. */
typedef struct {
    BreitPanel panel;
    int depth;
    double least;
} Pending;

/* Keeps the panel, or else returns FALSE. */
static gboolean settle(Convolution *self, Pending *next)
{
    g_autoptr(BreitRule) rule = breit_rule_new_on_panels(1, &next->panel, density, self);
    double modulus = modulus_of(rule), s = rule->x[0], length = rule->x[BREIT_PANEL_NODES - 1] - s;
    gboolean resolved =
        !breit_rule_is_unresolved(rule, 0, self->allowed) && !hides_step(self, rule);
    gboolean smallest =
        next->depth == MOST_HALVINGS || (next->depth > 8 && length < 1e5 * DBL_EPSILON * s);

    /* Halving does not shrink the integral about a pole. */
    if (!resolved && smallest && modulus > fmax(0.05 * next->least, self->allowed) &&
        isnan(self->singular_s))
        self->singular_s = s;
    if (next->depth < 12 && modulus > 0)
        next->least = fmin(next->least, modulus);
    if (!resolved && !smallest && self->panels->len < MOST_PANELS && isnan(self->bad_s) &&
        isnan(self->singular_s))
        return FALSE;
    self->unresolved += resolved ? 0 : modulus;
    g_array_append_val(self->panels, next->panel);
    return TRUE;
}

static void add_resolved(Convolution *self, BreitPanel panel)
{
    Pending stack[MOST_HALVINGS + 2] = {{panel, 0, INFINITY}};
    for (size_t count = 1; count > 0;) {
        Pending *upper = &stack[count - 1], *lower = &stack[count];
        if (settle(self, upper)) {
            count--;
            continue;
        }
        upper->depth++;
        *lower = *upper;
        lower->panel.to = upper->panel.from = (lower->panel.from + lower->panel.to) / 2;
        count++;
    }
}

/* The integrand's end towards s = ∞ or s = 0. */
typedef struct {
    double at;          /* where the rule stops */
    double decay;       /* s ρ f falls like this power beyond it */
    BreitEstimate rest; /* the integral beyond it */
} End;

/* s ρ f/Z. An f that overflows is infinite here, and so diverges. */
static double per_logarithm(Convolution *self, double s)
{
    double f = self->f(s, self->data), rho = breit_shape_at(self->spectrum->shape, 0, s);
    return isinf(f) ? INFINITY : s * rho * (isnan(f) ? value_at(self, s) : f);
}

/* The largest of a few neighbours, so that an f which oscillates shows its envelope. */
static double envelope(Convolution *self, double s)
{
    double size = 0;
    for (int i = 0; i < 8; i++)
        size = fmax(size, fabs(per_logarithm(self, s * (1 + 0.0371 * i))));
    return size;
}

/* Goes out from `scale` by factors of `lever`, until the rest is negligible beside `size`. */
static End find_end(Convolution *self, double scale, double lever, double size)
{
    End end = {.at = scale * lever * lever};
    double inner = envelope(self, scale * lever), reach = LEVER * LEVER, earlier = 0;
    for (;; end.at *= lever, reach *= LEVER) {
        double outer = envelope(self, end.at);
        if (outer == 0)
            return (End){end.at, INFINITY, {0, 0}};
        end.decay = isfinite(outer) ? log(inner / outer) / log(LEVER) : -INFINITY;
        gboolean negligible = end.decay > MARGIN && fabs(end.decay - earlier) < 0.1 &&
                              outer / end.decay < 1e-3 * self->spectrum->tolerance * size;
        if (negligible || reach >= FARTHEST || !isfinite(outer)) {
            double rest = per_logarithm(self, end.at) / end.decay;
            double doubt = negligible ? 1 : 1e-12 + 4 * fabs(1 - earlier / end.decay) / end.decay;
            end.rest = (BreitEstimate){rest, doubt * outer / end.decay};
            return end;
        }
        inner = outer;
        earlier = end.decay;
    }
}

static gboolean refuse_value(const BreitLine *line, double s, double value, GError **error)
{
    return breit_physics_refuse(
        error, BREIT_PHYSICS_ERROR_INVALID, NULL,
        isnan(value) ? _("The formula is not a real number at s = %s GeV², where the %s line has "
                         "weight. Look for the root or the logarithm of a negative number.")
                     : _("The formula is not finite at s = %s GeV², where the %s line has weight. "
                         "Look for a division by zero, or an overflow."),
        breit_digits(s).text, breit_line_noun(line));
}

/* ρ's power must change by more than this at that end. */
typedef struct {
    const BreitOutline *present;
    double deficit;
    gboolean at_zero;
} Need;

static gboolean meets_need(const BreitOutline *outline, gconstpointer data)
{
    const Need *need = data;
    double gain = need->at_zero ? outline->low_power - need->present->low_power
                                : need->present->tail_power - outline->tail_power;
    return gain > need->deficit;
}

static gboolean refuse_end(const BreitSpectrum *spectrum, End end, gboolean at_zero, GError **error)
{
    const BreitLine *line = &spectrum->line;
    const BreitOutline *outline = &spectrum->outline;
    breit_physics_refuse(
        error, BREIT_PHYSICS_ERROR_DIVERGENT, line->name,
        at_zero ? _("The convolution diverges at s = 0, or all but does: ρ of the %s line vanishes "
                    "only like s to the power %s there, too slowly for this formula. Tame the "
                    "formula, or give the decay products a mass.")
                : _("The convolution diverges at large s, or all but does: ρ of the %s line falls "
                    "only like s to the power %s, too slowly for this formula. Let the formula "
                    "fall faster, or give ρ a steeper tail."),
        breit_line_noun(line),
        breit_digits(at_zero ? outline->low_power : outline->tail_power).text);
    Need need = {outline, MARGIN - end.decay, at_zero};
    int index = error != NULL ? breit_spectrum_find_index(spectrum, meets_need, &need) : -1;
    if (index >= 0)
        breit_physics_offer_fix(error, (BreitFixValue){line->name, BREIT_FIX_INDEX, index, FALSE});
    return FALSE;
}

static BreitRuleLayout layout_of(const BreitSpectrum *spectrum)
{
    if (spectrum->kind == BREIT_SPECTRUM_BROAD)
        return breit_shape_layout(spectrum->shape, spectrum->tolerance);
    BreitRuleLayout layout = {
        .from = spectrum->outline.threshold,
        .to = spectrum->outline.tail_start,
        .tolerance = spectrum->tolerance * BREIT_TABLE_TOLERANCE_FACTOR,
    };
    breit_rule_layout_add_singularity(&layout, 0);
    return layout;
}

/* Of two sets of nodes the smaller sum counts, since one may all but hit a pole. */
static double rough_modulus(Convolution *self, const GArray *panels)
{
    double sum = 0;
    for (guint i = 0; i < panels->len; i++) {
        BreitPanel parts[3] = {g_array_index(panels, BreitPanel, i)};
        parts[1] = parts[2] = parts[0];
        parts[1].to = parts[2].from = 0.6 * parts[0].from + 0.4 * parts[0].to;
        g_autoptr(BreitRule) whole = breit_rule_new_on_panels(1, parts, density, self);
        double modulus = modulus_of(whole);
        g_autoptr(BreitRule) split = breit_rule_is_unresolved(whole, 0, 0.01 * modulus)
                                         ? breit_rule_new_on_panels(2, parts + 1, density, self)
                                         : NULL;
        sum += split != NULL ? fmin(modulus, modulus_of(split)) : modulus;
    }
    return sum;
}

/* Cuts the layout's infinite range, and one that starts at s = 0, and sums what is cut off. */
static gboolean close_ends(Convolution *self, BreitRuleLayout *layout, BreitEstimate *rest,
                           GError **error)
{
    const BreitSpectrum *spectrum = self->spectrum;
    double mass_squared = spectrum->line.mass * spectrum->line.mass;
    double least = fmin(layout->features[0].scale, mass_squared);
    BreitRuleLayout core = *layout;
    core.to = layout->reach;
    core.from = layout->from > 0 ? layout->from : least / LEVER;
    g_autoptr(GArray) panels = breit_rule_layout_panels(&core);
    double size = rough_modulus(self, panels);

    End high = find_end(self, layout->reach, LEVER, size);
    End low = layout->from > 0 ? (End){layout->from, INFINITY, {0, 0}}
                               : find_end(self, least, 1 / LEVER, size);
    if (isnan(self->bad_value))
        return refuse_value(&spectrum->line, self->bad_s, self->bad_value, error);
    if (!(high.decay > MARGIN) || !(low.decay > MARGIN))
        return refuse_end(spectrum, high.decay > MARGIN ? low : high, high.decay > MARGIN, error);
    layout->from = low.at;
    layout->to = high.at;
    *rest = breit_estimate_sum(low.rest, high.rest);
    return TRUE;
}

static gboolean integrate_continuum(Convolution *self, BreitEstimate *integral, GError **error)
{
    const BreitSpectrum *spectrum = self->spectrum;
    BreitRuleLayout layout = layout_of(spectrum);
    BreitEstimate rest = {0, 0};
    if (spectrum->kind == BREIT_SPECTRUM_BROAD && !close_ends(self, &layout, &rest, error))
        return FALSE;

    /* The last peak's map would otherwise have to stretch over the whole tail. */
    if (spectrum->kind == BREIT_SPECTRUM_BROAD)
        breit_rule_layout_add_peak(&layout, layout.reach, layout.reach);
    g_autoptr(GArray) coarse = breit_rule_layout_panels(&layout);
    g_autoptr(GArray) fine = self->panels = g_array_new(FALSE, FALSE, sizeof(BreitPanel));
    self->allowed = 0.1 * layout.tolerance * rough_modulus(self, coarse);
    for (guint i = 0; i < coarse->len; i++)
        add_resolved(self, g_array_index(coarse, BreitPanel, i));

    g_autoptr(BreitRule) rule =
        breit_rule_new_on_panels(fine->len, &g_array_index(fine, BreitPanel, 0), density, self);
    if (!isnan(self->bad_s))
        return refuse_value(&spectrum->line, self->bad_s, self->bad_value, error);
    if (!isnan(self->singular_s))
        return breit_physics_refuse(error, BREIT_PHYSICS_ERROR_DIVERGENT, NULL,
                                    _("The convolution diverges at s = %s GeV², where the formula "
                                      "has a pole. Move the pole below the threshold, or give it "
                                      "a width."),
                                    breit_digits(self->singular_s).text);
    if (spectrum->kind == BREIT_SPECTRUM_MEASURED)
        breit_table_weigh(spectrum->line.measured, rule);
    rule->least_error = fmax(rule->least_error, spectrum->tolerance) + spectrum->outline.rounding;
    *integral = breit_estimate_sum(breit_rule_sum(rule, NULL), rest);
    if (spectrum->kind == BREIT_SPECTRUM_BROAD)
        integral->error += self->unresolved;
    if (!(integral->error <= (WORST_ERROR + 2 * rule->least_error) * modulus_of(rule)))
        return breit_physics_refuse(
            error, BREIT_PHYSICS_ERROR_DIVERGENT, NULL,
            _("The convolution does not converge: the formula is singular at a threshold, or "
              "oscillates too fast. Smooth it, or damp it at large s."));
    BreitEstimate z = spectrum->normalizer;
    *integral = (BreitEstimate){z.value * integral->value,
                                z.value * integral->error + z.error * fabs(integral->value)};
    return TRUE;
}

/* f at an s that is itself uncertain. */
static gboolean value_near(const BreitLine *line, BreitFunction f, gpointer data, BreitEstimate s,
                           BreitEstimate *value, GError **error)
{
    double centre = f(s.value, data);
    if (!isfinite(centre))
        return refuse_value(line, s.value, centre, error);
    double change = fabs(f(s.value + s.error, data) - centre);
    *value = (BreitEstimate){centre, 8 * DBL_EPSILON * fabs(centre) +
                                         (isfinite(change) ? change : fabs(centre))};
    return TRUE;
}

gboolean breit_line_narrow_value(const BreitLine *line, BreitFunction f, gpointer data,
                                 BreitEstimate *value, GError **error)
{
    double s = line->mass * line->mass;
    return value_near(line, f, data, (BreitEstimate){s, 2 * DBL_EPSILON * s}, value, error);
}

gboolean breit_spectrum_convolve(const BreitSpectrum *spectrum, BreitFunction f, gpointer data,
                                 BreitEstimate *integral, GError **error)
{
    Convolution self = {spectrum, f, data, .bad_s = NAN, .singular_s = NAN};
    BreitEstimate weight = spectrum->outline.delta_weight, at_delta = {0, 0};
    *integral = (BreitEstimate){0, 0};
    if ((weight.value > 0 &&
         !value_near(&spectrum->line, f, data, spectrum->outline.delta_at, &at_delta, error)) ||
        (spectrum->kind != BREIT_SPECTRUM_NARROW && !integrate_continuum(&self, integral, error)))
        return FALSE;
    integral->value += weight.value * at_delta.value;
    integral->error += weight.value * at_delta.error + weight.error * fabs(at_delta.value);
    return TRUE;
}

GArray *breit_spectrum_nodes(const BreitSpectrum *spectrum)
{
    const BreitOutline *outline = &spectrum->outline;
    GArray *nodes = g_array_new(FALSE, FALSE, sizeof(BreitNode));
    if (outline->delta_weight.value > 0)
        g_array_append_val(nodes,
                           ((BreitNode){outline->delta_at.value, outline->delta_weight.value}));
    if (spectrum->kind == BREIT_SPECTRUM_NARROW)
        return nodes;

    /* Far enough in and out for the logarithms and the 1/s of a typical f. */
    BreitRuleLayout layout = layout_of(spectrum);
    double depth = spectrum->tolerance * spectrum->tolerance;
    layout.reach /= depth;
    if (layout.from == 0)
        breit_rule_layout_add_threshold(&layout, 0,
                                        depth * spectrum->line.mass * spectrum->line.mass);
    g_autoptr(BreitRule) rule = breit_rule_new(
        &layout, spectrum->shape != NULL ? breit_shape_density : NULL, spectrum->shape);
    if (spectrum->kind == BREIT_SPECTRUM_MEASURED)
        breit_table_weigh(spectrum->line.measured, rule);
    for (size_t i = 0; i < rule->count; i++)
        g_array_append_val(nodes,
                           ((BreitNode){rule->x[i], spectrum->normalizer.value * rule->weight[i]}));
    return nodes;
}
