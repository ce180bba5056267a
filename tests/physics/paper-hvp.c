/* The shift of HVP as nested integrals: a principal value and K̂(s) at every node. */

#include "paper-line.h"
#include "physics/constants.h"

#include <complex.h>
#include <math.h>

#define PION BREIT_PION_MASS

typedef struct {
    double mass, width, modulus, phase;
} Resonance;

/* arXiv:1205.2228 */
static const Resonance RHO = {0.77502, 0.14959, 1, 0}, OMEGA = {0.78191, 0.00813, 1.664e-3, -0.011};
static const Resonance EXCITED[] = {
    {1.493, 0.427, 0.158, 3.76}, {1.861, 0.316, 0.068, 1.39}, {2.254, 0.109, 0.0051, 0.70}};

static double complex momentum(double complex s)
{
    return csqrt(s / 4 - PION * PION);
}

static double complex h_of(double complex s)
{
    double complex k = momentum(s), root = csqrt(s);
    return 2 / G_PI * k / root * clog((root + 2 * k) / (2 * PION));
}

static double complex gounaris_sakurai(Resonance state, double s)
{
    double mass = state.mass, m2 = mass * mass, width = state.width;
    double k = creal(momentum(s)), km = creal(momentum(m2));
    double slope = cimag(h_of(m2 + 1e-30 * I)) / 1e-30; /* h′, by a complex step */
    double f =
        width * m2 / pow(km, 3) * (k * k * creal(h_of(s) - h_of(m2)) + (m2 - s) * km * km * slope);
    double d = 3 / G_PI * pow(PION / km, 2) * log((mass + 2 * km) / (2 * PION)) +
               mass / (2 * G_PI * km) - PION * PION * mass / (G_PI * pow(km, 3));
    return m2 * (1 + d * width / mass) / (m2 - s + f - I * m2 * width * pow(k / km, 3) / sqrt(s));
}

/* R = (1 − 4M_π²/s)^{3/2} |F|²/4. */
static double r_ratio(double s)
{
    double m2 = OMEGA.mass * OMEGA.mass;
    double complex mixing = OMEGA.modulus * cexp(I * OMEGA.phase), total = 1;
    double complex sum = gounaris_sakurai(RHO, s) *
                         (1 + mixing * m2 / (m2 - s - I * OMEGA.mass * OMEGA.width)) / (1 + mixing);
    for (size_t i = 0; i < G_N_ELEMENTS(EXCITED); i++) {
        double complex coupling = EXCITED[i].modulus * cexp(I * EXCITED[i].phase);
        sum += coupling * gounaris_sakurai(EXCITED[i], s);
        total += coupling;
    }
    return pow(fmax(1 - 4 * PION * PION / s, 0), 1.5) * pow(cabs(sum / total), 2) / 4;
}

/* K̂ = (3s/m²) ∫dx x²(1 − x)/(x² + (1 − x) s/m²), by the trapezoid rule in ln(x/(1 − x)). */
static double kernel(double s)
{
    const double step = 0.35;
    double ratio = s / (BREIT_MUON_MASS * BREIT_MUON_MASS), sum = 0;
    for (int i = -40; i <= 110; i++) {
        double odds = exp(i * step), rest = 1 / (1 + odds), x = odds * rest;
        sum += step * x * rest * x * x * rest / (x * x + rest * ratio);
    }
    return 3 * ratio * sum;
}

typedef struct {
    double epsilon, mass, width;
    gboolean spectral;
    PaperLine line;
    Range range;
    BreitEstimate area;
} Boson;

static long double complex propagator(const Boson *boson, Point s, long double *error)
{
    if (!boson->spectral) {
        long double mass = boson->mass;
        *error = 0;
        return 1 / (point_difference(s, (Point){mass * mass, 0}) + I * mass * boson->width);
    }
    Precise re = paper_line_principal_value(&boson->line, &boson->range, s);
    long double complex value =
        (re.value - I * G_PI * paper_line_rho(&boson->line, s)) / boson->area.value;
    *error = (re.error + cabsl(value) * boson->area.error) / boson->area.value;
    return value;
}

static Precise integrand(Point at, gconstpointer data)
{
    const Boson *boson = data;
    double s = (double)(at.origin + at.offset);
    double standard =
        pow(BREIT_ALPHA * BREIT_MUON_MASS / (3 * G_PI * s), 2) * kernel(s) * r_ratio(s);
    long double error;
    long double complex z = boson->epsilon * s * propagator(boson, at, &error);
    long double size = cabsl(z), change = 2 * creall(z) + size * size;
    return (Precise){standard * change, standard * 2 * (1 + size) *
                                            (fabs(boson->epsilon) * s * error + 1e-13L * size)};
}

BreitEstimate paper_hvp_shift(const BreitHvp *hvp, const BreitLine *line)
{
    Boson boson = {.epsilon = hvp->epsilon, .mass = line->mass, .width = breit_line_width(line)};
    boson.spectral = boson.width > 0 && hvp->propagator == BREIT_PROPAGATOR_SPECTRAL;
    if (boson.spectral) {
        boson.line = paper_line(line);
        boson.range = paper_line_range(&boson.line);
        boson.area = paper_line_area(&boson.line);
    }

    Range range = boson.range;
    range.from = powl(fmax(hvp->sqrt_s_min, 2 * PION), 2);
    range.to = powl(hvp->sqrt_s_max, 2);
    range_mark(&range, (Point){(long double)line->mass * line->mass, 0},
               line->mass * boson.width / 10);
    range_mark(&range, (Point){powl(2 * PION, 2), 0}, INFINITY);
    range_mark(&range, (Point){OMEGA.mass * OMEGA.mass, 0}, OMEGA.mass * OMEGA.width / 10);
    return precise_rounded(quadrature_integrate(&range, integrand, &boson, 1e-12));
}
