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

/* A point whose error is beyond this many tolerances gets a rule of its own. */
#define ERROR_ALLOWANCE 30

/* At λ times the rule's width, πρ/Z · ds = λ numerator/(detuning + λ² absorption). */
typedef struct {
    double numerator, detuning, absorption;
    double check;
    double kernel, kernel_error;
} Node;

typedef struct {
    double area[BATCH], area_error[BATCH];
    double sum[BATCH], sum_error[BATCH], modulus[BATCH];
} Sums;

static Node *make_nodes(const BreitMeasure *boson, const double *kernel, const double *kernel_error)
{
    const BreitShape *shape = &boson->spectrum->shape;
    const BreitRule *rule = boson->rule;
    Node *nodes = g_new(Node, rule->count);

    for (size_t panel = 0; panel < rule->panel_count; panel++) {
        BreitNodes at = breit_rule_nodes(rule, panel);
        double root[BREIT_PANEL_NODES], width[BREIT_PANEL_NODES];
        breit_shape_widths(shape, BREIT_ALL_CHANNELS, &at, root, width);
        for (size_t k = 0, i = panel * BREIT_PANEL_NODES; k < BREIT_PANEL_NODES; k++, i++) {
            double detuning = breit_rule_distance(rule, i, shape->mass * shape->mass);
            double damping = shape->damping == BREIT_DAMPING_RHO
                                 ? breit_shape_damping_factor(shape, root[k])
                                 : 1;
            nodes[i] = (Node){
                .numerator = damping * rule->length[i],
                .detuning = detuning * (detuning / (root[k] * width[k])),
                .absorption = root[k] * width[k],
                .check = breit_kronrod()->check[k],
                .kernel = kernel[i],
                .kernel_error = kernel_error[i],
            };
        }
    }
    return nodes;
}

BREIT_VECTORIZED
static void add_panel(const Node *nodes, const double lambda_squared[BATCH], Sums *sums)
{
    double area_check[BATCH] = {0}, sum_check[BATCH] = {0};
    for (size_t i = 0; i < BREIT_PANEL_NODES; i++) {
        Node node = nodes[i];
#pragma omp simd
        for (size_t j = 0; j < BATCH; j++) {
            double weight = node.numerator / (node.detuning + lambda_squared[j] * node.absorption);
            sums->area[j] += weight;
            sums->sum[j] += weight * node.kernel;
            sums->modulus[j] += weight * fabs(node.kernel);
            sums->sum_error[j] += weight * node.kernel_error;
            area_check[j] += node.check * weight;
            sum_check[j] += node.check * weight * node.kernel;
        }
    }
#pragma omp simd
    for (size_t j = 0; j < BATCH; j++) {
        sums->area_error[j] += fabs(area_check[j]);
        sums->sum_error[j] += fabs(sum_check[j]);
    }
}

/* Fills in those of up to BATCH points that the shared rule gets right. */
static void fill_batch(const BreitMeasure *boson, const Node *nodes, BreitEstimate rest,
                       size_t count, const double *widths, BreitEstimate *amu)
{
    const BreitSpectrum *spectrum = boson->spectrum;
    double lambda_squared[BATCH];
    for (size_t j = 0; j < BATCH; j++) {
        double lambda = j < count && widths[j] > 0 ? widths[j] / spectrum->shape.width : 1;
        lambda_squared[j] = lambda * lambda;
    }
    Sums sums = {0};
    for (size_t first = 0; first < boson->count; first += BREIT_PANEL_NODES)
        add_panel(nodes + first, lambda_squared, &sums);

    for (size_t j = 0; j < count; j++) {
        BreitEstimate point =
            breit_estimate_ratio((BreitEstimate){sums.sum[j], sums.sum_error[j]},
                                 (BreitEstimate){sums.area[j], sums.area_error[j]});
        double modulus = sums.modulus[j] / sums.area[j];
        if (widths[j] > 0 && point.error <= ERROR_ALLOWANCE * spectrum->tolerance * modulus) {
            point.error += (boson->rule->least_error + spectrum->shape.rounding) * modulus;
            amu[j] = breit_estimate_sum(point, rest);
        }
    }
}

static void fill_from_shared_rule(const BreitLoop *loop, double tolerance, size_t count,
                                  const double *widths, BreitEstimate *amu)
{
    double narrowest = INFINITY;
    for (size_t i = 0; i < count; i++)
        if (widths[i] > 0)
            narrowest = fmin(narrowest, widths[i]);
    if (isinf(narrowest) || breit_term_exists(loop, BREIT_TERM_BOSON))
        return;

    BreitLoop reference = *loop;
    reference.boson = breit_line_with_width(&loop->boson, narrowest);
    g_autoptr(BreitLoopSetup) setup = breit_loop_setup_new(&reference, tolerance, NULL);
    if (setup == NULL)
        return;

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

    g_autofree Node *nodes = make_nodes(boson, kernel, kernel_error);
    for (size_t first = 0; first < count; first += BATCH)
        fill_batch(boson, nodes, rest, MIN(BATCH, count - first), widths + first, amu + first);
}

gboolean breit_loop_width_curve(const BreitLoop *loop, double tolerance, size_t count,
                                const double *widths, BreitEstimate *amu, GError **error)
{
    for (size_t i = 0; i < count; i++)
        amu[i] = (BreitEstimate){NAN, NAN};
    fill_from_shared_rule(loop, tolerance, count, widths, amu);

    gboolean complete = TRUE;
    for (size_t i = 0; i < count; i++) {
        if (isfinite(amu[i].value))
            continue;
        BreitLoop point = *loop;
        BreitLoopResult result;
        point.boson = breit_line_with_width(&loop->boson, widths[i]);
        if (breit_loop_amu(&point, tolerance, &result, complete ? error : NULL))
            amu[i] = result.total;
        else
            complete = FALSE;
    }
    return complete;
}
