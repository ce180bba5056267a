#include "physics/hadrons/time-window.h"

#include "physics/hadrons/hvp-kernel.h"

#include <gsl/gsl_chebyshev.h>
#include <math.h>

#define TOLERANCE 1e-13

/* The shares are tabulated for these decades of s in GeV², and are constant beyond. */
#define FIRST_DECADE (-24)
#define DECADES 46
#define SERIES_ORDER 32

/* e^(−√s t) t⁴ is below rounding beyond this √s t, even against the rise of a window's edge. */
#define DECAY_LENGTHS 70

/* ½[1 + tanh(t/Δ)], in a form that keeps its digits far below the edge. */
static double step(double t)
{
    return 1 / (1 + exp(-2 * t / BREIT_TIME_WINDOW_EDGE));
}

double breit_time_window_at(BreitTimeWindow window, double t)
{
    double opens = BREIT_TIME_WINDOW_OPENS, closes = BREIT_TIME_WINDOW_CLOSES;
    switch (window) {
    case BREIT_TIME_WINDOW_SHORT:
        return step(opens - t);
    case BREIT_TIME_WINDOW_INTERMEDIATE:
        return t < closes ? step(t - opens) - step(t - closes) : step(closes - t) - step(opens - t);
    case BREIT_TIME_WINDOW_LONG:
        return step(t - closes);
    default:
        return 1;
    }
}

/* e^(−y) less the first `terms` terms of its series. */
static double exp_remainder(double y, int terms)
{
    double term = 1, head = 0;
    for (int k = 1; k <= terms; k++) {
        head += term;
        term *= -y / k;
    }
    if (y > 2)
        return exp(-y) - head;
    double tail = 0;
    for (int k = terms + 1; fabs(term) > DBL_EPSILON * fabs(tail); k++) {
        tail += term;
        term *= -y / k;
    }
    return tail;
}

/*
 * k(t) = ∫dx (1 − x)[t² − 4 sin²(Qt/2)/Q²] oscillates. Turned to Q = 2imw it does not:
 *
 *     m² k(t) = −∫₀^∞ dw g(w) E(2mtw)/w²,   E(y) = e^(−y) − 1 + y − y²/2,
 *
 * with g = 4w(1 − 2w²) below w = 1, and (w − √(w² − 1))⁴/√(w² − 1) above. E's term in y³ integrates
 * to zero. For mt < 1 it would swamp the rest, so it is taken out.
 */
static void time_kernel_density(const BreitNodes *nodes, double *value, G_GNUC_UNUSED double *error,
                                gpointer data)
{
    double mt = *(const double *)data;
    for (size_t i = 0; i < nodes->count; i++) {
        double w = nodes->x[i], above = (nodes->anchor - 1) + nodes->offset[i];
        double g = 4 * w * (1 - 2 * w * w);
        if (above > 0) {
            double root = sqrt(above * (w + 1)), square = (w + root) * (w + root);
            g = 1 / (square * square * root);
        }
        value[i] = -g * exp_remainder(2 * mt * w, mt < 1 ? 4 : 3) / (w * w);
    }
}

static double time_kernel(double mass, double t)
{
    double mt = mass * t;
    BreitRuleLayout layout = {
        .from = 0, .to = INFINITY, .reach = CLAMP(20 / mt, 20, 1e8), .tolerance = TOLERANCE};
    breit_rule_layout_add_peak(&layout, 0, 1 / (1 + mt));
    breit_rule_layout_add_threshold(&layout, 1, 1);
    return breit_integrate(&layout, time_kernel_density, &mt).value / (mass * mass);
}

/* A rule in t, in GeV⁻¹, that serves the decade of s that starts at √s = `lowest`. */
static BreitRule *time_rule(double lowest)
{
    double edge = G_PI / 2 * BREIT_TIME_WINDOW_EDGE / BREIT_HBAR_C; /* to the poles of tanh */
    BreitRuleLayout layout = {.from = 0, .to = DECAY_LENGTHS / lowest, .tolerance = TOLERANCE};
    breit_rule_layout_add_peak(&layout, 0, 0.01 / lowest);
    breit_rule_layout_add_peak(&layout, BREIT_TIME_WINDOW_OPENS / BREIT_HBAR_C, edge);
    breit_rule_layout_add_peak(&layout, BREIT_TIME_WINDOW_CLOSES / BREIT_HBAR_C, edge);
    return breit_rule_new(&layout, NULL, NULL);
}

typedef struct {
    double mass;
    const BreitRule *rule;
    const double *windowed; /* Θ(t) k(t) dt at its nodes */
} Transform;

/* The denominator is known: ∫dt k(t) e^(−√s t) = 2 K(s)/s^(3/2). */
static double log_share(double log10_s, void *data)
{
    const Transform *transform = data;
    double root = pow(10, log10_s / 2), sum = 0;
    for (size_t i = 0; i < transform->rule->count; i++)
        sum += transform->windowed[i] * exp(-root * transform->rule->x[i]);
    return log(sum * root * root * root / (2 * breit_hvp_kernel(transform->mass, root * root)));
}

/* Each window's ln(share) as a series in log₁₀ s. */
typedef struct {
    gsl_cheb_series *series[BREIT_TIME_WINDOW_COUNT];
} Decade;

static Decade *decade_new(double mass, int exponent)
{
    g_autoptr(BreitRule) rule = time_rule(pow(10, exponent / 2.0));
    g_autofree double *kernel = g_new0(double, rule->count),
                      *windowed = g_new0(double, rule->count);
    for (size_t i = 0; i < rule->count; i++)
        kernel[i] = rule->length[i] * time_kernel(mass, rule->x[i]);

    Decade *decade = g_new0(Decade, 1);
    gsl_function function = {log_share, &(Transform){mass, rule, windowed}};
    for (BreitTimeWindow window = BREIT_TIME_WINDOW_SHORT; window < BREIT_TIME_WINDOW_COUNT;
         window++) {
        for (size_t i = 0; i < rule->count; i++)
            windowed[i] = kernel[i] * breit_time_window_at(window, rule->x[i] * BREIT_HBAR_C);
        decade->series[window] = gsl_cheb_alloc(SERIES_ORDER);
        gsl_cheb_init(decade->series[window], &function, exponent, exponent + 1);
    }
    return decade;
}

double breit_time_window_share(BreitTimeWindow window, BreitLepton lepton, double s)
{
    static Decade *decades[BREIT_LEPTON_COUNT][DECADES];
    if (window == BREIT_TIME_WINDOW_NONE)
        return 1;

    double position = fmin(fmax(log10(s), FIRST_DECADE), FIRST_DECADE + DECADES);
    int index = MIN((int)(position - FIRST_DECADE), DECADES - 1);
    Decade **decade = &decades[lepton][index];
    if (g_once_init_enter(decade))
        g_once_init_leave(decade, decade_new(breit_lepton_mass(lepton), FIRST_DECADE + index));
    return exp(gsl_cheb_eval((*decade)->series[window], position));
}
