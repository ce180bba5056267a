/* The fully broad loop, against the simple Z′ and against the paper's four-fold integral by VEGAS.
 */

#include "physics/spectrum.h"
#include "support/examples.h"
#include "timing.h"

#include <gsl/gsl_monte_vegas.h>
#include <stdio.h>

#define VEGAS_SECONDS 10
#define VEGAS_ACCURACY 1e-6

typedef struct {
    BreitLoop loop;
    double value;
} Point;

static void compute(gpointer data)
{
    Point *point = data;
    point->value = amu_of(&point->loop, DRAFT).value;
}

typedef struct {
    const BreitLoop *loop;
    BreitSpectrum *boson, *fermion;
} FourFold;

typedef struct {
    double s, weight;
} Draw;

/* s = threshold + (M² − threshold)(z/(1 − z))², which makes the slowest tail flat. */
static Draw draw(const BreitSpectrum *spectrum, double z)
{
    double threshold = breit_spectrum_threshold(spectrum), odds = z / (1 - z);
    double scale = pow(breit_spectrum_line(spectrum)->mass, 2) - threshold,
           s = threshold + scale * odds * odds;
    return (Draw){s, breit_spectrum_rho(spectrum, s) * 2 * scale * odds / ((1 - z) * (1 - z))};
}

static double delta_of(double m, double x, double t, double v)
{
    return m * m * x * x + (t - m * m) * x + v * (1 - x);
}

/* The vector terms of Eq. (amu_rho_F) with ρ_G = ρ_X. */
static double integrand(double *z, G_GNUC_UNUSED size_t dimensions, void *data)
{
    const FourFold *p = data;
    double m = p->loop->lepton_mass, x = z[3], sum = 0;
    Draw s = draw(p->boson, z[0]), s2 = draw(p->boson, z[1]);
    Draw t = draw(p->fermion, z[1]), u = draw(p->fermion, z[2]);
    double l1 = log(delta_of(m, x, t.s, s.s) / delta_of(m, x, u.s, s.s)) / (t.s - u.s);
    double l2 = log(delta_of(m, x, s.s, u.s) / delta_of(m, x, s2.s, u.s)) / (s.s - s2.s);

    for (int sign = 1; sign >= -1; sign -= 2) {
        double root_t = sign * sqrt(t.s), root_u = sign * sqrt(u.s), mean = (root_t + root_u) / 2;
        double dt = root_t - m, du = root_u - m;
        double on_fermion =
            (1 - x) * l1 * (m * (x - 2) + 2 * mean) +
            dt * du / (2 * s.s) *
                (x * (m * (1 - x) + mean) * l1 -
                 (delta_of(m, x, (t.s + u.s) / 2, s.s) * l1 - x) / (root_t + root_u));
        double on_boson = l2 * (x * (1.5 * root_u - m * (x + 0.5)) + x * du / 2 +
                                (1 - x) * du * du / (2 * sqrt(s.s * s2.s)) * (m * x + root_u));
        sum += pow(sign > 0 ? p->loop->g : p->loop->g5, 2) *
               (-p->loop->fermion_charge * t.weight * on_fermion +
                (-1 - p->loop->fermion_charge) * s2.weight * on_boson);
    }
    sum *= m / (4 * G_PI * G_PI) * s.weight * u.weight;
    return isfinite(sum) ? sum : 0;
}

static BreitEstimate vegas(const BreitLoop *loop, double *seconds)
{
    g_autoptr(BreitSpectrum) boson = breit_spectrum_new(&loop->boson, PRECISE, NULL);
    g_autoptr(BreitSpectrum) fermion = breit_spectrum_new(&loop->fermion, PRECISE, NULL);
    gsl_monte_function function = {integrand, 4, &(FourFold){loop, boson, fermion}};
    gsl_monte_vegas_state *state = gsl_monte_vegas_alloc(4);
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    double low[4] = {0}, high[4] = {1, 1, 1, 1}, start = thread_seconds();
    BreitEstimate result;

    /* The first call trains the grid; the later ones keep it, and add up. */
    gsl_monte_vegas_params params;
    gsl_monte_vegas_integrate(&function, low, high, 4, 50000, random, state, &result.value,
                              &result.error);
    gsl_monte_vegas_params_get(state, &params);
    params.iterations = 1;
    do {
        gsl_monte_vegas_params_set(state, &params);
        gsl_monte_vegas_integrate(&function, low, high, 4, 2000000, random, state, &result.value,
                                  &result.error);
        params.stage = 3;
        *seconds = thread_seconds() - start;
    } while (*seconds < VEGAS_SECONDS && result.error > VEGAS_ACCURACY * fabs(result.value));

    gsl_rng_free(random);
    gsl_monte_vegas_free(state);
    return result;
}

int main(void)
{
    Point broad = {.loop = fully_broad_loop()};
    Point simple = {.loop = muon_loop(broad_line(BREIT_SPIN_ONE, 1, 0.2,
                                                 channel_of(BREIT_CHANNEL_FERMIONS, 0.4, 0.4, 1)),
                                      1, 0)};
    double broad_time = best_seconds(compute, &broad), simple_time = best_seconds(compute, &simple),
           vegas_time;
    double exact = amu_of(&broad.loop, PRECISE).value, broad_error = fabs(broad.value / exact - 1);
    double simple_error = fabs(simple.value / amu_of(&simple.loop, PRECISE).value - 1);
    BreitEstimate sampled = vegas(&broad.loop, &vegas_time);

    printf("fully broad loop at 1e-7: %.1f points of the simple Z′, %.0f times faster than VEGAS\n",
           broad_time / simple_time, vegas_time / broad_time);
    printf("  fully broad %10.3f ms, error %.1e\n", 1e3 * broad_time, broad_error);
    printf("  simple Z′   %10.3f ms, error %.1e\n", 1e3 * simple_time, simple_error);
    printf("  VEGAS       %10.3f ms, error %.1e, by its own estimate %.1e\n", 1e3 * vegas_time,
           fabs(sampled.value / exact - 1), fabs(sampled.error / exact));
    return !(broad_error <= 1e-7 && simple_error <= 1e-7);
}
