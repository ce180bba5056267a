/*
 * The curves of Figs. 3 and 4, against nested adaptive integration written straight from the paper.
 * Both sides are asked for the same accuracy, and what each reaches is printed.
 */

#include "physics/hadrons/cross-section.h"
#include "physics/hadrons/hvp.h"
#include "support/examples.h"
#include "timing.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <stdio.h>

#define POINTS 100
#define INTERVALS 1000
#define MUON_SQUARED (BREIT_MUON_MASS * BREIT_MUON_MASS)

typedef struct {
    double tolerance;
    double values[POINTS];
} Curve;

typedef struct {
    double mass, width, daughter;
    gboolean to_fermions;
    double tolerance, z, s;
    gsl_integration_workspace *outer, *inner;
} Nested;

static double gamma_of(const Nested *p, double s)
{
    double m2 = p->daughter * p->daughter, lambda = s * (s - 4 * m2);
    if (lambda <= 0)
        return 0;
    return sqrt(lambda) / (s * s * sqrt(s)) * (p->to_fermions ? 3 * s * s - lambda : lambda);
}

static double rho(double s, void *data)
{
    const Nested *p = data;
    double mass_squared = p->mass * p->mass, root = sqrt(s);
    double width = p->width * gamma_of(p, s) / gamma_of(p, mass_squared);
    return p->z / G_PI * root * width /
           ((s - mass_squared) * (s - mass_squared) + s * width * width) * 2 * p->mass * root /
           (s + mass_squared);
}

static double qags(double (*f)(double, void *), Nested *p, double from, double to,
                   gsl_integration_workspace *workspace)
{
    gsl_function function = {f, p};
    double value, error;
    if (isinf(to))
        gsl_integration_qagiu(&function, from, 0, p->tolerance, INTERVALS, workspace, &value,
                              &error);
    else
        gsl_integration_qags(&function, from, to, 0, p->tolerance, INTERVALS, workspace, &value,
                             &error);
    return value;
}

/* Split at the peak, which the adaptive routine could miss. */
static double over_spectrum(double (*f)(double, void *), Nested *p)
{
    return qags(f, p, 4 * p->daughter * p->daughter, p->mass * p->mass, p->outer) +
           qags(f, p, p->mass * p->mass, INFINITY, p->outer);
}

static double feynman_integrand(double x, void *data)
{
    return x * x * (1 - x) / (MUON_SQUARED * x * x + ((const Nested *)data)->s * (1 - x));
}

static double loop_integrand(double s, void *data)
{
    Nested *p = data;
    p->s = s;
    return rho(s, p) * MUON_SQUARED / (4 * G_PI * G_PI) *
           qags(feynman_integrand, p, 0, 1, p->inner);
}

static double rho_over_distance(double s, void *data)
{
    return rho(s, data) / (((const Nested *)data)->s - s);
}

static double shift_integrand(double s, void *data)
{
    Nested *p = data;
    double threshold = 4 * p->daughter * p->daughter, far = 2 * fmax(s, p->mass * p->mass), near,
           error;
    p->s = s;
    if (s > threshold)
        gsl_integration_qawc(&(gsl_function){rho, p}, threshold, far, s, 0, p->tolerance, INTERVALS,
                             p->inner, &near, &error);
    else
        near = -qags(rho_over_distance, p, threshold, far, p->inner);
    BreitPropagatorValue delta = {{qags(rho_over_distance, p, far, INFINITY, p->inner) - near, 0},
                                  {-G_PI * rho(s, p), 0}};
    return breit_hvp_weight(&(BreitHvp){0}, s) * breit_pion_cross_section(s) *
           breit_hvp_relative_change(0.02, s, delta, BREIT_SHIFT_WHOLE);
}

static double width_at(size_t i)
{
    return 0.5 * (double)(i + 1) / POINTS;
}

static double daughter_at(size_t i)
{
    return 0.1 + 0.29 * (double)i / (POINTS - 1);
}

static void nested_curve(Curve *curve, gboolean of_width)
{
    Nested p = {.to_fermions = of_width, .tolerance = curve->tolerance};
    p.outer = gsl_integration_workspace_alloc(INTERVALS);
    p.inner = gsl_integration_workspace_alloc(INTERVALS);
    for (size_t i = 0; i < POINTS; i++) {
        p.mass = of_width ? 1 : 0.8;
        p.width = of_width ? width_at(i) : 0.2;
        p.daughter = of_width ? 0.4 : daughter_at(i);
        p.z = 1;
        p.z = 1 / over_spectrum(rho, &p);
        curve->values[i] =
            of_width ? over_spectrum(loop_integrand, &p)
                     : qags(shift_integrand, &p, pow(2 * BREIT_PION_MASS, 2), 1.8 * 1.8, p.outer);
    }
    gsl_integration_workspace_free(p.outer);
    gsl_integration_workspace_free(p.inner);
}

static void nested_width_curve(gpointer curve)
{
    nested_curve(curve, TRUE);
}

static void nested_shift_curve(gpointer curve)
{
    nested_curve(curve, FALSE);
}

static void width_curve(gpointer data)
{
    Curve *curve = data;
    BreitLoop loop = muon_loop(
        broad_line(BREIT_SPIN_ONE, 1, 0.2, channel_of(BREIT_CHANNEL_FERMIONS, 0.4, 0.4, 1)), 1, 0);
    double widths[POINTS];
    BreitEstimate amu[POINTS];
    for (size_t i = 0; i < POINTS; i++)
        widths[i] = width_at(i);
    breit_loop_amu_over_widths(&loop, curve->tolerance, POINTS, widths, amu);
    for (size_t i = 0; i < POINTS; i++)
        curve->values[i] = amu[i].value;
}

static void shift_curve(gpointer data)
{
    Curve *curve = data;
    for (size_t i = 0; i < POINTS; i++) {
        BreitLine boson =
            broad_line(BREIT_SPIN_ONE, 0.8, 0.2,
                       channel_of(BREIT_CHANNEL_SCALARS, daughter_at(i), daughter_at(i), 1));
        BreitHvpResult result = {.amu.value = NAN};
        breit_hvp_shift(&(BreitHvp){.sqrt_s_max = 1.8, .epsilon = 0.02}, &boson, curve->tolerance,
                        &result, NULL);
        curve->values[i] = result.amu.value;
    }
}

/* FALSE if Breit misses the accuracy, which would make the ratio meaningless. */
static gboolean compare(const char *name, void (*fast)(gpointer), void (*nested)(gpointer),
                        double accuracy, double tolerance)
{
    Curve exact = {.tolerance = PRECISE}, ours = {.tolerance = tolerance},
          theirs = {.tolerance = accuracy};
    fast(&exact);
    double our_time = best_seconds(fast, &ours), their_time = best_seconds(nested, &theirs);
    double our_error = largest_relative_difference(POINTS, ours.values, exact.values);
    printf("%s at %g: %.0f times faster\n", name, accuracy, their_time / our_time);
    printf("  Breit  %9.3f ms, largest error %.1e\n", 1e3 * our_time, our_error);
    printf("  nested %9.3f ms, largest error %.1e\n", 1e3 * their_time,
           largest_relative_difference(POINTS, theirs.values, exact.values));
    return our_error <= accuracy;
}

int main(void)
{
    gsl_set_error_handler_off();
    gboolean accurate =
        compare("100-point width curve", width_curve, nested_width_curve, 1e-8, DRAFT);
    accurate &= compare("100-point Fig. 4 curve", shift_curve, nested_shift_curve, 1e-6, DRAFT);
    return !accurate;
}
