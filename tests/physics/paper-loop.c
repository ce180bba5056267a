/* The loop where few sums are needed: narrow, with a neutral boson, or on δ functions. */

#include "paper.h"
#include "stretches.h"

#include <gsl/gsl_sort.h>
#include <math.h>

static double root_threshold(const BreitLine *line)
{
    double root = line->mass;
    for (size_t i = 0; i < line->channel_count; i++)
        root = fmin(root, line->channels[i].m1 + line->channels[i].m2);
    return root;
}

double paper_lightest_state(const BreitLoop *loop)
{
    const BreitLine *goldstone = loop->has_goldstone ? &loop->goldstone : &loop->boson;
    return fmin(root_threshold(&loop->boson), root_threshold(goldstone)) +
           root_threshold(&loop->fermion);
}

/* Δ(x) = m²x² + (t − m²)x + v(1 − x), arranged for whichever end x is near. */
static long double denominator(long double m, long double x, long double rest, long double t,
                               long double v)
{
    return x < 0.5 ? m * m * x * x + (t - m * m) * x + v * rest : t * x + (v - m * m * x) * rest;
}

typedef struct {
    const BreitLoop *loop;
    double s;
} Narrow;

/* In ln(x/(1 − x)), which spreads out both ends. */
static double narrow_integrand(double logit, void *data)
{
    const BreitLoop *loop = ((const Narrow *)data)->loop;
    double odds = exp(logit);
    long double x = odds / (1 + (long double)odds), rest = 1 / (1 + (long double)odds);
    long double s = ((const Narrow *)data)->s, m = loop->lepton_mass, sum = 0;
    long double t = (long double)loop->fermion.mass * loop->fermion.mass;
    long double first = -loop->fermion_charge / denominator(m, x, rest, t, s);
    long double second = (-1 - loop->fermion_charge) / denominator(m, x, rest, s, t);

    for (int sign = 1; sign >= -1; sign -= 2) {
        long double coupling = sign > 0 ? loop->g : loop->g5;
        long double ratio = sign * loop->fermion.mass / m, delta = sign * loop->fermion.mass - m;
        long double on_fermion = x * x * (rest + ratio) / 2;
        long double on_boson = x * rest * (x < 0.5 ? x + ratio : 1 + ratio - rest) / 2;
        if (loop->boson.spin == BREIT_SPIN_ONE) {
            on_fermion = x * rest * (x + 2 * delta / m) + delta * delta / s * on_fermion;
            on_boson = x * x * (rest + 2 * delta / m) + delta * delta / s * on_boson;
        }
        sum += coupling * coupling * (first * on_fermion + second * on_boson);
    }
    return (double)(sum * x * rest * m * m / (4 * G_PI * G_PI));
}

/* With g² = g5², terms m_F/m times the result cancel between the two signs. */
static BreitEstimate with_rounding(const BreitLoop *loop, BreitEstimate amu)
{
    double cancellation = (double)(64 * LDBL_EPSILON) * loop->fermion.mass / loop->lepton_mass;
    amu.error += (1e-14 + cancellation) * fabs(amu.value);
    return amu;
}

BreitEstimate paper_amu_narrow(const BreitLoop *loop, double s)
{
    /* The denominators change their form at these points, and are smallest at the first two. */
    double m2 = loop->lepton_mass * loop->lepton_mass, t = loop->fermion.mass * loop->fermion.mass;
    double turns[] = {log(s / t) / 2, log(s / t), log(s / m2), log(t / m2)};
    double points[2 * G_N_ELEMENTS(turns) + 3] = {0};
    size_t count = 1;
    for (size_t i = 0; i < G_N_ELEMENTS(turns); i++) {
        double turn = isfinite(turns[i]) ? turns[i] : 0;
        points[count++] = turn;
        points[count++] = -turn;
    }
    gsl_sort(points, 1, count);
    points[count] = points[count - 1] + 36;
    points[count + 1] = -points[count];
    gsl_sort(points, 1, count + 2);
    return with_rounding(loop, stretches_integrate(narrow_integrand, &(Narrow){loop, s}, count + 2,
                                                   points, &(double){0}));
}

static double narrow_at(double s, gconstpointer loop)
{
    return paper_amu_narrow(loop, s).value;
}

BreitEstimate paper_amu_neutral(const BreitLoop *loop)
{
    return with_rounding(loop, breit_estimate_ratio(paper_convolve(&loop->boson, narrow_at, loop),
                                                    paper_convolve(&loop->boson, NULL, NULL)));
}

typedef struct {
    const BreitLoop *loop;
    PaperMeasure boson, goldstone, fermion;
    double m, x, rest, sign;
} General;

/* L = ln(Δ(x, t, v)/Δ(x, u, v))/(t − u). */
static double logarithm(const General *at, double t, double u, double v)
{
    double lower = (double)denominator(at->m, at->x, at->rest, fmin(t, u), v);
    return t == u ? at->x / lower : log1p(at->x * fabs(t - u) / lower) / fabs(t - u);
}

/* The braces of the terms with Q_F, for a vector or Goldstone boson or scalar of squared mass s. */
static double on_fermion(const General *at, double s, gboolean transverse, gboolean goldstone)
{
    double sum = 0, x = at->x, m = at->m;
    for (size_t i = 0; i < at->fermion.count; i++) {
        for (size_t j = 0; j < at->fermion.count; j++) {
            double t = at->fermion.s[i], u = at->fermion.s[j], l = logarithm(at, t, u, s);
            double root_t = at->sign * sqrt(t), root_u = at->sign * sqrt(u),
                   mean = (root_t + root_u) / 2;
            double delta_bar = (double)denominator(m, x, at->rest, (t + u) / 2, s);
            double part = x * (m * at->rest + mean) * l - (delta_bar * l - x) / (root_t + root_u);
            if (transverse)
                part = at->rest * l * (m * (x - 2) + 2 * mean);
            else
                part *= goldstone ? (root_t - m) * (root_u - m) / (2 * s) : 0.5;
            sum += at->fermion.weight[i] * at->fermion.weight[j] * part;
        }
    }
    return sum;
}

/* ∬ρ_a(s) ρ_b(t) L_st (st)^power. */
static double boson_pair(const General *at, PaperMeasure a, PaperMeasure b, double u, double power)
{
    double sum = 0;
    for (size_t i = 0; i < a.count; i++)
        for (size_t j = 0; j < b.count; j++)
            sum += a.weight[i] * b.weight[j] * logarithm(at, a.s[i], b.s[j], u) *
                   (power == 0 ? 1 : pow(a.s[i] * b.s[j], power));
    return sum;
}

static double on_boson(const General *at, double u)
{
    double x = at->x, m = at->m, root = at->sign * sqrt(u), delta = root - m;
    double pair = boson_pair(at, at->boson, at->boson, u, 0);
    if (at->loop->boson.spin == BREIT_SPIN_ZERO)
        return at->rest * (m * x + root) * pair / 2;
    return x * (1.5 * root - m * (x + 0.5)) * pair +
           x * delta / 2 * boson_pair(at, at->boson, at->goldstone, u, 0) +
           at->rest * delta * delta / 2 * (m * x + root) *
               boson_pair(at, at->goldstone, at->goldstone, u, -0.5);
}

static double general_braces(const General *at)
{
    double sum = 0, charge = at->loop->fermion_charge;
    gboolean vector = at->loop->boson.spin == BREIT_SPIN_ONE;
    for (size_t i = 0; charge != 0 && i < at->boson.count; i++)
        sum -= charge * at->boson.weight[i] * on_fermion(at, at->boson.s[i], vector, FALSE);
    for (size_t i = 0; charge != 0 && vector && i < at->goldstone.count; i++)
        sum -= charge * at->goldstone.weight[i] * on_fermion(at, at->goldstone.s[i], FALSE, TRUE);
    for (size_t i = 0; charge != -1 && i < at->fermion.count; i++)
        sum += (-1 - charge) * at->fermion.weight[i] * on_boson(at, at->fermion.s[i]);
    return sum;
}

/* The trapezoid rule in ln(x/(1 − x)) converges exponentially, away from the lepton's decay. */
double paper_amu_general(const BreitLoop *loop, PaperMeasure boson, PaperMeasure goldstone,
                         PaperMeasure fermion)
{
    const double step = 0.4;
    General at = {loop, boson, goldstone, fermion, .m = loop->lepton_mass};
    double sum = 0;
    for (int i = -110; i <= 110; i++) {
        at.x = 1 / (1 + exp(-i * step));
        at.rest = 1 / (1 + exp(i * step));
        for (int sign = 1; sign >= -1; sign -= 2) {
            double coupling = sign > 0 ? loop->g : loop->g5;
            at.sign = sign;
            if (coupling != 0)
                sum += step * at.x * at.rest * coupling * coupling * general_braces(&at);
        }
    }
    return sum * at.m / (4 * G_PI * G_PI);
}
