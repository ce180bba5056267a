/*
 * A neutral boson is only ever the spectator, so a_μ = ∫ds ρ(s) K(s) with a K that knows nothing of
 * the width. A rule that resolves the narrowest peak resolves the wider ones too. So K is worked
 * out once, and each further width costs one division a node.
 */

#include "physics/loop/loop.h"

#include "numerics/vectorize.h"
#include "physics/loop/loop-kernel.h"
#include "physics/loop/loop-setup.h"

#include <math.h>

/* Widths are taken this many at a time, side by side in the vector registers. */
#define BATCH 32

/* A point gets a rule of its own if the shared one errs by more than this many tolerances. K's
 * error does not count there, since no other rule would lessen it. */
#define ERROR_ALLOWANCE 30

/* One panel of the shared rule. */
typedef struct {
    BreitShapeTerms terms;
    const double *length, *kernel, *kernel_error;
} Panel;

typedef struct {
    double area[BATCH], area_error[BATCH];
    double sum[BATCH], sum_error[BATCH], modulus[BATCH];
    double kernel_error[BATCH];
} Sums;

static Panel *make_panels(const BreitMeasure *boson, const double *kernel,
                          const double *kernel_error)
{
    const BreitRule *rule = boson->rule;
    Panel *panels = g_new(Panel, rule->panel_count);
    for (size_t i = 0, first = 0; i < rule->panel_count; i++, first += BREIT_PANEL_NODES) {
        BreitNodes nodes = breit_rule_nodes(rule, i);
        breit_shape_terms(boson->spectrum->shape, &nodes, &panels[i].terms);
        panels[i].length = rule->length + first;
        panels[i].kernel = kernel + first;
        panels[i].kernel_error = kernel_error + first;
    }
    return panels;
}

/* `lambda` holds the widths in units of the rule's own. */
BREIT_VECTORIZED
static void add_panel(const Panel *restrict panel, const double lambda[BATCH], Sums *restrict sums)
{
    const double *checks = breit_kronrod()->check;
    double area_check[BATCH] = {0}, sum_check[BATCH] = {0};
    for (size_t i = 0; i < BREIT_PANEL_NODES; i++) {
        double length = panel->length[i], check = checks[i];
        double kernel = panel->kernel[i], kernel_error = panel->kernel_error[i];
#pragma omp simd
        for (size_t j = 0; j < BATCH; j++) {
            double weight = length * breit_shape_rho(&panel->terms, i, lambda[j]);
            sums->area[j] += weight;
            sums->sum[j] += weight * kernel;
            sums->modulus[j] += weight * fabs(kernel);
            sums->kernel_error[j] += weight * kernel_error;
            area_check[j] += check * weight;
            sum_check[j] += check * weight * kernel;
        }
    }
#pragma omp simd
    for (size_t j = 0; j < BATCH; j++) {
        sums->area_error[j] += fabs(area_check[j]);
        sums->sum_error[j] += fabs(sum_check[j]);
    }
}

/* Fills in those of up to BATCH points that the shared rule gets right. */
static void fill_batch(const BreitMeasure *boson, const Panel *panels, BreitEstimate rest,
                       size_t count, const double *widths, BreitEstimate *amu)
{
    const BreitSpectrum *spectrum = boson->spectrum;
    double lambda[BATCH];
    for (size_t j = 0; j < BATCH; j++)
        lambda[j] = j < count && widths[j] > 0 ? widths[j] / spectrum->line.width : 1;
    Sums sums = {0};
    for (size_t i = 0; i < boson->rule->panel_count; i++)
        add_panel(&panels[i], lambda, &sums);

    for (size_t j = 0; j < count; j++) {
        BreitEstimate point =
            breit_estimate_ratio((BreitEstimate){sums.sum[j], sums.sum_error[j]},
                                 (BreitEstimate){sums.area[j], sums.area_error[j]});
        double modulus = sums.modulus[j] / sums.area[j];
        if (widths[j] > 0 && isnan(amu[j].value) &&
            point.error <= ERROR_ALLOWANCE * spectrum->tolerance * modulus) {
            point.error += sums.kernel_error[j] / sums.area[j];
            point.error += (boson->rule->least_error + spectrum->outline.rounding) * modulus;
            amu[j] = breit_estimate_sum(point, rest);
        }
    }
}

/* Fills in the missing points that the rule of the width `narrowest` serves. FALSE if there is
 * none. */
static gboolean fill_from_rule(const BreitLoop *loop, double tolerance, double narrowest,
                               size_t count, const double *widths, BreitEstimate *amu)
{
    BreitLoop reference = *loop;
    reference.boson = breit_line_with_width(&loop->boson, narrowest);
    g_autoptr(BreitLoopSetup) setup = breit_loop_setup_new(&reference, tolerance, NULL);
    if (setup == NULL || !breit_shape_scales_with_width(setup->boson->shape))
        return FALSE;

    const BreitMeasure *boson = setup->measures.boson;
    g_autofree double *kernel = g_new0(double, boson->count);
    g_autofree double *kernel_error = g_new0(double, boson->count);
    BreitEstimate rest = {0, 0}; /* of a Goldstone boson with a line of its own */
    for (BreitTerm term = 0; term < BREIT_TERM_COUNT; term++) {
        if (!breit_term_exists(&reference, term))
            continue;
        if (breit_term_lines(&setup->measures, term).spectator == boson)
            breit_term_add_kernel(&setup->measures, term, kernel, kernel_error);
        else
            rest = breit_estimate_sum(rest, breit_term_value(&setup->measures, term));
    }

    g_autofree Panel *panels = make_panels(boson, kernel, kernel_error);
    for (size_t first = 0; first < count; first += BATCH)
        fill_batch(boson, panels, rest, MIN(BATCH, count - first), widths + first, amu + first);
    return TRUE;
}

void breit_loop_amu_over_widths(const BreitLoop *loop, double tolerance, size_t count,
                                const double *widths, BreitEstimate *amu)
{
    for (size_t i = 0; i < count; i++)
        amu[i] = (BreitEstimate){NAN, NAN};
    if (loop->boson.measured != NULL || breit_term_exists(loop, BREIT_TERM_BOSON))
        return;

    /* The widths that one rule leaves over get the next, for as long as each serves its own. */
    for (double last = 0;;) {
        double narrowest = INFINITY;
        for (size_t i = 0; i < count; i++)
            if (widths[i] > 0 && isnan(amu[i].value))
                narrowest = fmin(narrowest, widths[i]);
        if (isinf(narrowest) || narrowest == last ||
            !fill_from_rule(loop, tolerance, narrowest, count, widths, amu))
            return;
        last = narrowest;
    }
}
