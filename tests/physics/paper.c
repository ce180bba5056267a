#include "paper.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <gsl/gsl_sort.h>
#include <math.h>

#define INTERVALS 400

static double kallen(double a, double b, double c)
{
    return a * a + b * b + c * c - 2 * (a * b + a * c + b * c);
}

/* At s = origin + offset. λ is written as a product, or it would have no digits at threshold. */
static long double gamma_of(const BreitChannel *channel, BreitSpin spin, long double origin,
                            double offset)
{
    long double m1 = channel->m1, m2 = channel->m2, xi = channel->chirality;
    long double s = origin + offset, root = sqrtl(s),
                above = (origin - (m1 + m2) * (m1 + m2)) + offset;
    long double lambda = above * (above + 4 * m1 * m2);
    if (above <= 0)
        return 0;
    long double common = sqrtl(lambda) / (s * root);

    switch (channel->type) {
    case BREIT_CHANNEL_SCALARS:
        for (int r = 1; r < channel->threshold_power; r++)
            common *= sqrtl(lambda / s);
        return common;
    case BREIT_CHANNEL_FERMIONS:
        if (spin == BREIT_SPIN_ZERO)
            return common * (s - m1 * m1 - m2 * m2 - 2 * xi * m1 * m2);
        return common / s * (-lambda + 3 * s * (s - m1 * m1 - m2 * m2 + 2 * m1 * m2 * xi));
    case BREIT_CHANNEL_FERMION_SCALAR:
        return common * (s + m1 * m1 - m2 * m2 + 2 * xi * m1 * root);
    default:
        return common * (lambda + 3 * m2 * m2 * (s + m1 * m1 - m2 * m2 - 2 * xi * m1 * root));
    }
}

double paper_partial_width(const BreitChannel *channel, BreitSpin spin, double mass)
{
    double m1 = channel->m1, m2 = channel->m2, s = mass * mass;
    double g2 = channel->g * channel->g, g52 = channel->g5 * channel->g5;
    double lambda = kallen(s, m1 * m1, m2 * m2);
    double sum = (m1 + m2) * (m1 + m2), difference = (m1 - m2) * (m1 - m2);
    double plus = (mass + m1) * (mass + m1) - m2 * m2, minus = (mass - m1) * (mass - m1) - m2 * m2;
    double common = channel->symmetry * sqrt(lambda) / (G_PI * s * mass);

    switch (channel->type) {
    case BREIT_CHANNEL_SCALARS:
        return spin == BREIT_SPIN_ZERO ? common * g2 / 8 : common * lambda * g2 / (24 * s);
    case BREIT_CHANNEL_FERMIONS:
        if (spin == BREIT_SPIN_ZERO)
            return common / 4 * (g2 * (s - sum) + g52 * (s - difference));
        return common / (12 * s) *
               (g2 * (2 * s + sum) * (s - difference) + g52 * (2 * s + difference) * (s - sum));
    case BREIT_CHANNEL_FERMION_SCALAR:
        return common / 16 * (g2 * plus + g52 * minus);
    default:
        return common / (16 * m2 * m2) *
               (g2 * (lambda + 3 * m2 * m2 * minus) + g52 * (lambda + 3 * m2 * m2 * plus));
    }
}

/* A line with each Γ_K/γ_K(M²) worked out. */
typedef struct {
    BreitLine line;
    long double strength[BREIT_MAX_CHANNELS];
} Prepared;

static Prepared prepare(const BreitLine *line)
{
    Prepared prepared = {.line = breit_line_with_width(line, breit_line_width(line))};
    for (size_t i = 0; i < line->channel_count; i++) {
        double width = breit_line_partial_width(line, i);
        if (width > 0)
            prepared.strength[i] = width / gamma_of(&prepared.line.channels[i], line->spin,
                                                    (long double)line->mass * line->mass, 0);
    }
    return prepared;
}

static double rho_of(const Prepared *prepared, long double origin, double offset)
{
    const BreitLine *line = &prepared->line;
    long double m = line->mass, s = origin + offset, root = sqrtl(s), width = 0, damping = 1;
    long double detuning = (origin - m * m) + offset;
    for (size_t i = 0; i < line->channel_count; i++)
        if (prepared->strength[i] > 0)
            width +=
                prepared->strength[i] * gamma_of(&line->channels[i], line->spin, origin, offset);
    for (int n = 0; n < line->convergence_index; n++)
        damping *= 2 * m * root / (s + m * m);
    if (line->damping == BREIT_DAMPING_WIDTH) {
        width *= damping;
        damping = 1;
    }
    if (!(width > 0))
        return 0;
    long double energy = line->spin == BREIT_SPIN_HALF ? m : root;
    return (double)(damping / G_PI * energy * width /
                    (detuning * detuning + energy * root * width * width));
}

double paper_rho(const BreitLine *line, double origin, double offset)
{
    Prepared prepared = prepare(line);
    return rho_of(&prepared, origin, offset);
}

/* ∫f over consecutive points, each stretch to 1e-11 of itself or of `scale`. */
static BreitEstimate integrate_stretches(double (*f)(double, void *), void *data, size_t count,
                                         const double *points, double scale)
{
    gsl_set_error_handler_off();
    gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(INTERVALS);
    BreitEstimate sum = {0, 0};
    for (size_t i = 0; i + 1 < count; i++) {
        BreitEstimate part;
        gsl_integration_qag(&(gsl_function){f, data}, points[i], points[i + 1],
                            1e-13 * scale + DBL_MIN, 1e-11, INTERVALS, GSL_INTEG_GAUSS31, workspace,
                            &part.value, &part.error);
        sum = breit_estimate_sum(sum, part);
    }
    gsl_integration_workspace_free(workspace);
    return sum;
}

/* The same, with the scale taken from a first look at f. */
static BreitEstimate integrate(double (*f)(double, void *), void *data, size_t count,
                               const double *points, double *scale)
{
    for (size_t i = 0; i < count; i++)
        *scale = fmax(*scale, fabs(f(points[i], data)));
    return integrate_stretches(f, data, count, points, *scale);
}

typedef struct {
    Prepared prepared;
    long double origin;
    double direction;
    PaperFunction f;
    gconstpointer data;
} Side;

static double side_integrand(double log_distance, void *data)
{
    const Side *side = data;
    double distance = exp(log_distance), offset = side->direction * distance;
    double weight = distance * rho_of(&side->prepared, side->origin, offset);
    if (weight == 0 || side->f == NULL)
        return weight;
    return weight * side->f((double)(side->origin + offset), side->data);
}

static void add_side(Side side, double direction, double length, double *scale, BreitEstimate *sum)
{
    /* From 1e-40 M² to 1e100 M², in steps that widen where the integrand has died out. */
    static const double decades[] = {-40, -26, -20, -16, -13, -10, -7, -4, -2, 0,  2,
                                     4,   8,   13,  20,  28,  36,  46, 56, 66, 100};
    double points[G_N_ELEMENTS(decades) + 1];
    size_t count = 0;
    for (; count < G_N_ELEMENTS(decades); count++) {
        points[count] = 2 * log(side.prepared.line.mass) + decades[count] * G_LN10;
        if (points[count] >= log(length)) {
            points[count++] = log(length);
            break;
        }
    }
    side.direction = direction;
    *sum = breit_estimate_sum(*sum, integrate(side_integrand, &side, count, points, scale));
}

static int compare_long_doubles(const void *a, const void *b)
{
    long double x = *(const long double *)a, y = *(const long double *)b;
    return (x > y) - (x < y);
}

BreitEstimate paper_convolve(const BreitLine *line, PaperFunction f, gconstpointer data)
{
    Side side = {.prepared = prepare(line), .f = f, .data = data};
    long double origins[BREIT_MAX_CHANNELS + 1] = {(long double)line->mass * line->mass};
    size_t count = 1;
    for (size_t i = 0; i < line->channel_count; i++) {
        long double sum = (long double)line->channels[i].m1 + line->channels[i].m2;
        if (side.prepared.strength[i] > 0)
            origins[count++] = sum * sum;
    }
    qsort(origins, count, sizeof *origins, compare_long_doubles);

    BreitEstimate sum = {0, 0};
    double scale = 0;
    for (size_t i = count; i-- > 0;) {
        side.origin = origins[i];
        double above = i + 1 < count ? (double)(origins[i + 1] - origins[i]) / 2 : INFINITY;
        if (above > 0)
            add_side(side, +1, above, &scale, &sum);
        if (i > 0 && origins[i] > origins[i - 1])
            add_side(side, -1, (double)(origins[i] - origins[i - 1]) / 2, &scale, &sum);
    }
    return sum;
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
    return with_rounding(
        loop, integrate(narrow_integrand, &(Narrow){loop, s}, count + 2, points, &(double){0}));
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
