/* The integral over Q² of loop-terms.h. */

#include "physics/loop/loop-kernel.h"

#include "numerics/vectorize.h"

#include <math.h>

#define NODES BREIT_PANEL_NODES

typedef struct {
    const BreitLoopMeasures *measures;
    BreitTerm term;
    BreitTermLines lines;
    double *spectator[BREIT_POWERS_OF_Y];
    double *value, *error;
} Kernel;

/* One panel of the rule in Q², with the photon factors at its nodes. */
typedef struct {
    const double *q2, *weight, *check;
    double factors[BREIT_POWERS_OF_Y][NODES];
    double error[NODES];
} PhotonPanel;

static void fill_photon_panel(const Kernel *kernel, const BreitRule *rule, size_t index,
                              const double *q2, const double base_shifts[2], PhotonPanel *panel)
{
    size_t first = index * NODES;
    panel->q2 = q2;
    panel->weight = rule->weight + first;
    panel->check = rule->check + first;
    for (size_t i = 0; i < NODES; i++) {
        double shifts[2] = {base_shifts[0] + rule->x[first + i],
                            base_shifts[1] + rule->x[first + i]};
        double factors[BREIT_POWERS_OF_Y];
        panel->error[i] =
            rule->least_error / 10 +
            breit_term_photon_factors(kernel->measures, kernel->term, q2[i], shifts, factors);
        for (size_t k = 0; k < BREIT_POWERS_OF_Y; k++)
            panel->factors[k][i] = factors[k];
    }
}

/* The hot loop: a panel of Q² ≥ 0 against all of the spectator's nodes. */
BREIT_VECTORIZED
static void add_positive_panel(const Kernel *kernel, const PhotonPanel *panel, double *difference)
{
    const double *c0 = kernel->spectator[0], *c1 = kernel->spectator[1], *c2 = kernel->spectator[2];
    const double *excess = kernel->lines.spectator->excess;
    double *value = kernel->value, *error = kernel->error;
    size_t count = kernel->lines.spectator->count;
    double twice_m2 = 2 * kernel->measures->loop->lepton_mass * kernel->measures->loop->lepton_mass;

    for (size_t q = 0; q < NODES; q++) {
        double q2 = panel->q2[q], twice_q2 = 2 * q2, product = twice_m2 * twice_q2;
        double f0 = panel->factors[0][q], f1 = panel->factors[1][q], f2 = panel->factors[2][q];
        double weight = panel->weight[q], check = panel->check[q];
        double uncertainty = weight * panel->error[q];
#pragma omp simd
        for (size_t i = 0; i < count; i++) {
            /* The positive root of m²y² + b y = Q², in whichever form does not cancel. */
            double b = excess[i] + q2;
            double sum = fabs(b) + sqrt(b * b + product);
            double y = (b > 0 ? twice_q2 : sum) / (b > 0 ? sum : twice_m2);
            double t0 = f0 * c0[i] * y, t1 = f1 * c1[i] * (y * y), t2 = f2 * c2[i] * (y * y * y);
            value[i] += weight * (t0 + t1 + t2);
            difference[i] += check * (t0 + t1 + t2);
            error[i] += uncertainty * (fabs(t0) + fabs(t1) + fabs(t2));
        }
    }
#pragma omp simd
    for (size_t i = 0; i < count; i++) {
        error[i] += fabs(difference[i]);
        difference[i] = 0;
    }
}

static double smallest_positive(double a, double b)
{
    return b > 0 && b < a ? b : a;
}

/* All singularities lie at negative Q²: at −t for the doubled line, and at −(√v ∓ m)². */
static double lowest_scale(const Kernel *kernel)
{
    const BreitMeasure *spectator = kernel->lines.spectator;
    double m = kernel->measures->loop->lepton_mass;
    double scale = 4 * MAX(m * m, spectator->s[0]);
    for (size_t j = 0; j < 2; j++)
        scale = smallest_positive(scale, kernel->lines.doubled[j]->s[0]);
    for (size_t i = 0; i < spectator->count; i++)
        scale = smallest_positive(scale, spectator->delta[i] * spectator->delta[i]);
    return scale;
}

static void add_positive_q2(const Kernel *kernel)
{
    BreitRuleLayout layout = {
        .to = INFINITY,
        .reach = kernel->measures->reach,
        .tolerance = kernel->measures->tolerance,
    };
    breit_rule_layout_add_threshold(&layout, 0, lowest_scale(kernel));
    g_autoptr(BreitRule) rule = breit_rule_new(&layout, NULL, NULL);
    g_autofree double *difference = g_new0(double, kernel->lines.spectator->count);
    double thresholds[2] = {kernel->lines.doubled[0]->spectrum->outline.threshold,
                            kernel->lines.doubled[1]->spectrum->outline.threshold};

    for (size_t index = 0; index < rule->panel_count; index++) {
        PhotonPanel panel;
        fill_photon_panel(kernel, rule, index, rule->x + index * NODES, thresholds, &panel);
        add_positive_panel(kernel, &panel, difference);
    }
}

/* The doubled line's threshold less (m − √v)², from differences that keep their digits. */
static double gap_to_threshold(const Kernel *kernel, size_t doubled, size_t node)
{
    const BreitMeasure *spectator = kernel->lines.spectator;
    double root_v = spectator->spectrum->outline.root_threshold;
    double root_t = kernel->lines.doubled[doubled]->spectrum->outline.root_threshold;
    double slack = breit_slack(root_t, root_v, kernel->measures->loop->lepton_mass);
    if (spectator->above[node] > 0)
        slack += spectator->above[node] / (spectator->root[node] + root_v);
    return slack * (root_t - spectator->delta[node]);
}

/*
 * A spectator lighter than the lepton also reaches Q² from −(m − √v)² to 0, where x runs between
 * the two roots y₋ and y₊. The rule's variable is w = Q² + (m − √v)².
 */
static void add_negative_q2(const Kernel *kernel, size_t node)
{
    const BreitMeasure *spectator = kernel->lines.spectator;
    double m = kernel->measures->loop->lepton_mass, root_v = spectator->root[node];
    double depth = spectator->delta[node] * spectator->delta[node];
    double gaps[2] = {gap_to_threshold(kernel, 0, node), gap_to_threshold(kernel, 1, node)};

    BreitRuleLayout layout = {.to = depth, .tolerance = kernel->measures->tolerance};
    double scale = smallest_positive(smallest_positive(4 * depth, gaps[0]), gaps[1]);
    if (gaps[0] == 0 && kernel->lines.doubled[0]->count > 1)
        scale = smallest_positive(scale, kernel->lines.doubled[0]->above[0]);
    if (gaps[1] == 0 && kernel->lines.doubled[1]->count > 1)
        scale = smallest_positive(scale, kernel->lines.doubled[1]->above[0]);
    breit_rule_layout_add_threshold(&layout, 0, smallest_positive(scale, 4 * m * root_v));
    g_autoptr(BreitRule) rule = breit_rule_new(&layout, NULL, NULL);

    for (size_t index = 0; index < rule->panel_count; index++) {
        const double *w = rule->x + index * NODES;
        double q2[NODES], difference = 0;
        for (size_t q = 0; q < NODES; q++)
            q2[q] = w[q] - depth;
        PhotonPanel panel;
        fill_photon_panel(kernel, rule, index, q2, gaps, &panel);

        for (size_t q = 0; q < NODES; q++) {
            double spread = sqrt(w[q] * (w[q] + 4 * m * root_v)) / (m * m);
            double sum = -(spectator->excess[node] + q2[q]) / (m * m), product = -q2[q] / (m * m);
            double powers[] = {spread, spread * sum, spread * (sum * sum - product)};
            for (size_t k = 0; k < BREIT_POWERS_OF_Y; k++) {
                double part = panel.factors[k][q] * kernel->spectator[k][node] * powers[k];
                kernel->value[node] += panel.weight[q] * part;
                kernel->error[node] += panel.weight[q] * panel.error[q] * fabs(part);
                difference += panel.check[q] * part;
            }
        }
        kernel->error[node] += fabs(difference);
    }
}

void breit_term_add_kernel(const BreitLoopMeasures *measures, BreitTerm term, double *value,
                           double *error)
{
    BreitTermLines lines = breit_term_lines(measures, term);
    size_t count = lines.spectator->count;
    g_autofree double *factors = g_new(double, count *BREIT_POWERS_OF_Y);
    Kernel kernel = {measures, term, lines, {factors, factors + count, factors + 2 * count},
                     value,    error};

    breit_term_spectator_factors(measures, term, kernel.spectator);
    add_positive_q2(&kernel);
    for (size_t node = 0; node < count; node++)
        if (lines.spectator->delta[node] < 0)
            add_negative_q2(&kernel, node);
}

BreitEstimate breit_term_value(const BreitLoopMeasures *measures, BreitTerm term)
{
    const BreitMeasure *spectator = breit_term_lines(measures, term).spectator;
    g_autofree double *value = g_new0(double, spectator->count);
    g_autofree double *error = g_new0(double, spectator->count);
    breit_term_add_kernel(measures, term, value, error);
    return breit_measure_sum(spectator, value, error);
}
