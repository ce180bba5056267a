/* Eqs. (spin12) and (spin12_chiral), from the self energies of the paper's appendix. */

#include "paper-line.h"

#include <float.h>
#include <math.h>

typedef struct {
    long double first, second;
} Pair;

/* (Im Σ̄₁, Im Σ₂), up to a constant. */
static Pair self_energy(const BreitChannel *channel, Point at)
{
    long double s = at.origin + at.offset, root = sqrtl(s), m1 = channel->m1, m2 = channel->m2;
    long double above = point_difference(at, (Point){(m1 + m2) * (m1 + m2), 0});
    Pair sum = {0, 0};
    for (int sign = 1; above > 0 && sign >= -1; sign -= 2) {
        long double mass = sign * m1, energy = (s + m1 * m1 - m2 * m2) / s;
        long double factor =
            (1 + sign * (long double)channel->chirality) * sqrtl(above * (above + 4 * m1 * m2)) / s;
        if (channel->type == BREIT_CHANNEL_FERMION_SCALAR) {
            sum.first += factor * energy / 2;
            sum.second += factor * mass;
        } else {
            long double goldstone = (root - mass) * (root - mass) / (m2 * m2);
            sum.first += factor * (1 + goldstone / 2) * energy;
            sum.second += factor * (goldstone - 4) * mass;
        }
    }
    return sum;
}

typedef struct {
    const BreitLine *line;
    double asymmetry;
    long double strength[BREIT_MAX_CHANNELS];
    long double rounding; /* relative: Γ = mΓ₁ + Γ₂ may be a small difference */
} Fermion;

static Fermion prepare(const BreitLine *line, double asymmetry)
{
    Fermion fermion = {.line = line, .asymmetry = asymmetry};
    long double m = line->mass;
    for (size_t i = 0; i < line->channel_count; i++) {
        Pair on_shell = self_energy(&line->channels[i], (Point){m * m, 0});
        long double width = m * on_shell.first + on_shell.second;
        fermion.strength[i] = breit_line_partial_width(line, i) / width;
        fermion.rounding = fmaxl(fermion.rounding, 16 * LDBL_EPSILON * m * on_shell.first / width);
    }
    return fermion;
}

/* With Z = 1. */
typedef struct {
    long double rho1, rho2, split; /* ρ₁^{R/L} = ρ₁ ∓ split */
    long double balance;           /* the denominator over its positive terms */
    long double rounding;          /* relative to ρ₁ */
} Spectra;

static Spectra spectra_at(const Fermion *fermion, Point at)
{
    const BreitLine *line = fermion->line;
    long double m = line->mass, s = at.origin + at.offset, root = sqrtl(s), gamma1 = 0, gamma2 = 0;
    long double damping = powl(2 * m * root / (s + m * m), line->convergence_index);
    long double on_width = line->damping == BREIT_DAMPING_WIDTH ? damping : 1;
    for (size_t i = 0; i < line->channel_count; i++) {
        Pair sigma = self_energy(&line->channels[i], at);
        gamma1 += on_width * fermion->strength[i] * sigma.first;
        gamma2 += on_width * fermion->strength[i] * sigma.second;
    }
    if (!(gamma1 > 0))
        return (Spectra){.balance = 1};

    /* sΓ² in the form that the paper gives before Eq. (spin12_simp), which cancels less. */
    long double detuning = point_difference(at, (Point){m * m, 0}), mean = (s + m * m) / 2;
    long double width = root * gamma1 + gamma2, difference = fermion->asymmetry * gamma1;
    long double plain =
        m * root * width * width +
        detuning * detuning *
            (1 + (s * gamma1 * gamma1 + gamma2 * gamma2) / (2 * (root + m) * (root + m)));
    long double denominator = plain + s * detuning / 2 * difference * difference;
    long double factor = damping / on_width / (G_PI * denominator),
                numerator = mean * gamma1 + m * gamma2;
    return (Spectra){
        .rho1 = factor * numerator,
        .rho2 = factor * (m * s * gamma1 + mean * gamma2),
        .split = factor * detuning / 2 * difference,
        .balance = denominator / plain,
        .rounding = (fermion->rounding + 16 * LDBL_EPSILON * mean * gamma1 / fabsl(numerator)) *
                    fmaxl(1, plain / denominator),
    };
}

static Precise rho1(Point at, gconstpointer fermion)
{
    Spectra spectra = spectra_at(fermion, at);
    return (Precise){spectra.rho1, spectra.rounding * fabsl(spectra.rho1)};
}

static BreitEstimate area_of(const Fermion *fermion)
{
    PaperLine simplified = paper_line(fermion->line);
    Range range = paper_line_range(&simplified);
    range.far *= 1e6;
    return precise_rounded(quadrature_integrate(&range, rho1, fermion, 1e-14));
}

static BreitEstimate normalized(long double value, long double error, BreitEstimate area)
{
    return breit_estimate_ratio(precise_rounded((Precise){value, error}), area);
}

void paper_fermion_spectra(const BreitLine *line, double s,
                           BreitEstimate parts[BREIT_FERMION_PART_COUNT])
{
    Fermion fermion = prepare(line, 0);
    Spectra at = spectra_at(&fermion, (Point){s, 0});
    BreitEstimate area = area_of(&fermion);
    parts[BREIT_FERMION_RHO1] = normalized(at.rho1, at.rounding * at.rho1, area);
    parts[BREIT_FERMION_RHO2] = normalized(at.rho2, at.rounding * at.rho1 * sqrtl(fabs(s)), area);

    fermion.asymmetry = line->asymmetry;
    at = spectra_at(&fermion, (Point){s, 0});
    area = area_of(&fermion);
    long double error = at.rounding * (at.rho1 + fabsl(at.split));
    parts[BREIT_FERMION_RHO1_RIGHT] = normalized(at.rho1 - at.split, error, area);
    parts[BREIT_FERMION_RHO1_LEFT] = normalized(at.rho1 + at.split, error, area);
}

double paper_fermion_rho1(const BreitLine *line, double s)
{
    Fermion fermion = prepare(line, 0);
    return (double)spectra_at(&fermion, (Point){s, 0}).rho1;
}

/* Only below the mass is a term of the denominator negative. This scans ln((m² − s)/s). */
gboolean paper_fermion_has_pole(const BreitLine *line)
{
    Fermion fermion = prepare(line, line->asymmetry);
    long double mass_squared = (long double)line->mass * line->mass;
    for (int i = -2500; i < 1000; i++) {
        long double below = mass_squared / (1 + expl(-0.02L * i));
        if (spectra_at(&fermion, (Point){mass_squared, -below}).balance <= 0)
            return TRUE;
    }
    return FALSE;
}
