/*
 * The axial and pseudoscalar parts follow from the others by √t → −√t everywhere, in Δ_t too. Call
 * that sign σ. Adding g²·f(+) and g5²·f(−) as they stand would lose all digits in a tail where
 * g² = g5² cancels the leading power. So the sum is taken as
 *
 *   2 min(g², g5²) · (the part of f even in σ) + |g² − g5²| · f(the stronger coupling's σ).
 */

#include "physics/loop/loop-terms.h"

#include "numerics/vectorize.h"

#include <math.h>

typedef struct {
    double shared;
    double excess;
    double sign;
} Couplings;

/* What multiplies L in Eq. (amu_rho_F), and what multiplies x (Q² − Q₀) in its Δρ part. */
typedef struct {
    double x, one_minus_x, x_one_minus_x;
    double wronskian;
} Polynomial;

/* E[f] = ∫dt ρ(t) f(t)/(t + Q²) for f = 1, √t − m and (√t − m)√t. */
typedef struct {
    double one, delta, delta_root;
} FermionSums;

static Couplings split_couplings(const BreitLoop *loop)
{
    double g = fabs(loop->g), g5 = fabs(loop->g5);
    return (Couplings){2 * MIN(g, g5) * MIN(g, g5), fabs(g - g5) * (g + g5), g >= g5 ? 1 : -1};
}

static gboolean photon_on_fermion(BreitTerm term)
{
    return term == BREIT_TERM_FERMION || term == BREIT_TERM_FERMION_GOLDSTONE;
}

static double charge_of(const BreitLoop *loop, BreitTerm term)
{
    return photon_on_fermion(term) ? -loop->fermion_charge : -1 - loop->fermion_charge;
}

gboolean breit_term_exists(const BreitLoop *loop, BreitTerm term)
{
    if (charge_of(loop, term) == 0 || (loop->g == 0 && loop->g5 == 0))
        return FALSE;
    if (term == BREIT_TERM_FERMION || term == BREIT_TERM_BOSON)
        return TRUE;
    /* A Goldstone boson couples in proportion to σ m_F − m. */
    gboolean decouples = loop->g5 == 0 && loop->fermion.mass == loop->lepton_mass &&
                         breit_line_is_narrow(&loop->fermion);
    return loop->boson.spin == BREIT_SPIN_ONE && !decouples;
}

BreitTermLines breit_term_lines(const BreitLoopMeasures *measures, BreitTerm term)
{
    if (photon_on_fermion(term))
        return (BreitTermLines){term == BREIT_TERM_FERMION ? measures->boson : measures->goldstone,
                                {measures->fermion, measures->fermion}};
    return (BreitTermLines){
        measures->fermion,
        {term == BREIT_TERM_BOSON_GOLDSTONE ? measures->goldstone : measures->boson,
         term == BREIT_TERM_BOSON ? measures->boson : measures->goldstone},
    };
}

/* Integrates over x from 1 − y to 1. The Δρ part gives Q² y/2 + m² y³/6. */
static void integrate_x(Couplings couplings, Polynomial even, Polynomial whole, double q2, double m,
                        double factors[BREIT_POWERS_OF_Y])
{
    double a = couplings.shared, b = couplings.excess;
    double x = a * even.x + b * whole.x;
    double one_minus_x = a * even.one_minus_x + b * whole.one_minus_x;
    double x_one_minus_x = a * even.x_one_minus_x + b * whole.x_one_minus_x;
    double wronskian = a * even.wronskian + b * whole.wronskian;

    factors[0] = x + wronskian * q2 / 2;
    factors[1] = (one_minus_x + x_one_minus_x - x) / 2;
    factors[2] = wronskian * m * m / 6 - x_one_minus_x / 3;
}

/* The fermion's part of a term with the photon on the boson; u is its squared mass. */
static void fermion_as_spectator(const BreitLoop *loop, BreitTerm term, double root, double delta,
                                 double factors[BREIT_POWERS_OF_Y])
{
    Couplings couplings = split_couplings(loop);
    double m = loop->lepton_mass, u = root * root;
    double mass = couplings.sign * root;
    double d = couplings.sign > 0 ? delta : -root - m;
    Polynomial even = {0}, whole = {0};

    if (loop->boson.spin == BREIT_SPIN_ZERO) {
        even = (Polynomial){.x_one_minus_x = m / 2};
        whole = (Polynomial){.x_one_minus_x = m / 2, .one_minus_x = mass / 2};
    } else if (term == BREIT_TERM_BOSON) {
        even = (Polynomial){.x_one_minus_x = m, .x = -1.5 * m};
        whole = (Polynomial){.x_one_minus_x = m, .x = 1.5 * d};
    } else if (term == BREIT_TERM_BOSON_MIXED) {
        even.x = -m / 2;
        whole.x = d / 2;
    } else {
        even = (Polynomial){.x_one_minus_x = (u + m * m) * m / 2, .one_minus_x = -m * u};
        whole = (Polynomial){.x_one_minus_x = d * d * m / 2, .one_minus_x = d * d * mass / 2};
    }
    integrate_x(couplings, even, whole, 0, m, factors);
}

void breit_term_spectator_factors(const BreitLoopMeasures *measures, BreitTerm term,
                                  double *factors[BREIT_POWERS_OF_Y])
{
    const BreitLoop *loop = measures->loop;
    const BreitMeasure *spectator = breit_term_lines(measures, term).spectator;
    double prefactor = charge_of(loop, term) * loop->lepton_mass / (4 * G_PI * G_PI);
    if (loop->multiplicity > 0)
        prefactor *= loop->multiplicity;

    for (size_t i = 0; i < spectator->count; i++) {
        double common = term == BREIT_TERM_FERMION_GOLDSTONE ? 0.5 / spectator->s[i] : 1;
        double at_node[BREIT_POWERS_OF_Y] = {common, common, common};
        if (!photon_on_fermion(term))
            fermion_as_spectator(loop, term, spectator->root[i], spectator->delta[i], at_node);
        for (size_t k = 0; k < BREIT_POWERS_OF_Y; k++)
            factors[k][i] = prefactor * at_node[k];
    }
}

/* The sums, their derivatives by Q², and the larger relative error of the lightest and heaviest. */
BREIT_VECTORIZED
static double broad_fermion_sums(const BreitMeasure *line, double shift, FermionSums *value,
                                 FermionSums *slope, gboolean heavy)
{
    const double *weight = line->weight, *check = line->check, *above = line->above;
    const double *delta = line->delta, *root = line->root;
    size_t count = line->count;
    double e0 = 0, e1 = 0, e2 = 0, d0 = 0, d1 = 0, d2 = 0;
    double light_check = 0, heavy_check = 0, heavy_sum = 0, of_root = heavy, of_one = !heavy;

#pragma omp simd reduction(+ : e0, e1, e2, d0, d1, d2, light_check, heavy_check, heavy_sum)
    for (size_t i = 0; i < count; i++) {
        double inverse = 1 / (above[i] + shift);
        double w0 = weight[i] * inverse, w1 = w0 * delta[i], w2 = w1 * root[i];
        double heaviest = root[i] * (of_root * root[i] + of_one);
        e0 += w0;
        e1 += w1;
        e2 += w2;
        d0 -= w0 * inverse;
        d1 -= w1 * inverse;
        d2 -= w2 * inverse;
        light_check += check[i] * inverse;
        heavy_check += check[i] * inverse * heaviest;
        heavy_sum += w0 * heaviest;
    }
    *value = (FermionSums){e0, e1, e2};
    *slope = (FermionSums){d0, d1, d2};
    return MAX(fabs(light_check / e0), fabs(heavy_check / heavy_sum)) + line->z_error;
}

/* The sums that the terms use, for σ = ±1: of 1, √t, t, Δ_t = σ√t − m and Δ_t σ√t. */
typedef struct {
    double one, root, square, delta, delta_root;
} SignedSums;

static SignedSums with_sign(FermionSums sums, double m, double sign)
{
    double root = sums.delta + m * sums.one;
    double square = sums.delta_root + m * root;
    if (sign > 0)
        return (SignedSums){sums.one, root, square, sums.delta, sums.delta_root};
    return (SignedSums){sums.one, root, square, -root - m * sums.one, square + m * root};
}

static double photon_on_fermion_factors(const BreitLoopMeasures *measures, BreitTerm term,
                                        double q2, double shift, double factors[BREIT_POWERS_OF_Y])
{
    const BreitLoop *loop = measures->loop;
    const BreitMeasure *line = measures->fermion;
    Couplings couplings = split_couplings(loop);
    double m = loop->lepton_mass, sign = couplings.sign, error = 0;

    /* A narrow line has ρ₂ ∝ ρ₁, so no Δρ part. */
    double inverse = 1 / shift;
    FermionSums value = {inverse, line->delta[0] * inverse,
                         line->delta[0] * inverse * line->root[0]};
    FermionSums slope = {0, 0, 0};
    if (line->count > 1)
        error =
            broad_fermion_sums(line, shift, &value, &slope, term == BREIT_TERM_FERMION_GOLDSTONE);
    SignedSums e = with_sign(value, m, sign), d = with_sign(slope, m, sign);

    Polynomial even = {0}, whole = {0};
    if (loop->boson.spin == BREIT_SPIN_ZERO) {
        even.x_one_minus_x = whole.x_one_minus_x = m * e.one * e.one / 2;
        whole.x = sign * e.one * e.root / 2;
        whole.wronskian = sign * (d.one * e.root - e.one * d.root) / 2;
    } else if (term == BREIT_TERM_FERMION) {
        even.x_one_minus_x = whole.x_one_minus_x = m * e.one * e.one;
        even.one_minus_x = -2 * m * e.one * e.one;
        whole.one_minus_x = 2 * e.one * e.delta;
    } else {
        even.x_one_minus_x = m * (e.root * e.root + m * m * e.one * e.one);
        even.x = -m * (e.root * e.root + e.one * e.square);
        even.wronskian = -m * (d.one * e.square - e.one * d.square);
        whole.x_one_minus_x = m * e.delta * e.delta;
        whole.x = e.delta * e.delta_root;
        whole.wronskian = d.delta * e.delta_root - e.delta * d.delta_root;
    }
    integrate_x(couplings, even, whole, q2, m, factors);
    return 2 * error;
}

/* E[1], or E[1/√t] for a Goldstone boson in a pair of them. */
BREIT_VECTORIZED
static BreitEstimate boson_sum(const BreitMeasure *line, double shift, gboolean over_root)
{
    const double *weight = line->weight, *check = line->check, *above = line->above;
    const double *root = line->root;
    size_t count = line->count;
    double sum = 0, difference = 0, of_root = over_root, of_one = !over_root;

#pragma omp simd reduction(+ : sum, difference)
    for (size_t i = 0; i < count; i++) {
        double inverse = 1 / ((above[i] + shift) * (of_root * root[i] + of_one));
        sum += weight[i] * inverse;
        difference += check[i] * inverse;
    }
    return (BreitEstimate){sum, fabs(difference) + line->z_error * fabs(sum)};
}

double breit_term_photon_factors(const BreitLoopMeasures *measures, BreitTerm term, double q2,
                                 const double shifts[2], double factors[BREIT_POWERS_OF_Y])
{
    if (photon_on_fermion(term))
        return photon_on_fermion_factors(measures, term, q2, shifts[0], factors);

    BreitTermLines lines = breit_term_lines(measures, term);
    gboolean over_root = term == BREIT_TERM_BOSON_GOLDSTONE;
    BreitEstimate first = boson_sum(lines.doubled[0], shifts[0], over_root);
    BreitEstimate second = lines.doubled[1] == lines.doubled[0]
                               ? first
                               : boson_sum(lines.doubled[1], shifts[1], over_root);
    factors[0] = factors[1] = factors[2] = first.value * second.value;
    return fabs(first.error / first.value) + fabs(second.error / second.value);
}
