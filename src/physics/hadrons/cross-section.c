#include "physics/hadrons/cross-section-private.h"

#include "physics/constants.h"

#include <complex.h>
#include <math.h>

#define PION_THRESHOLD (4 * BREIT_PION_MASS * BREIT_PION_MASS)

typedef struct {
    double mass, width;
    double modulus, phase; /* of the coupling c */
} Resonance;

/* BaBar's fit, arXiv:1205.2228. It includes vacuum polarization. */
static const Resonance OMEGA = {0.78191, 0.00813, 1.664e-3, -0.011};
static const Resonance RHOS[] = {
    {0.77502, 0.14959, 1, 0},
    {1.493, 0.427, 0.158, 3.76},
    {1.861, 0.316, 0.068, 1.39},
    {2.254, 0.109, 0.0051, 0.70},
};
#define RHO_COUNT G_N_ELEMENTS(RHOS)

/* What the Gounaris–Sakurai function of a resonance needs that does not depend on s. */
typedef struct {
    double mass_squared;
    double complex numerator; /* c M² (1 + dΓ/M), over 1 + Σc */
    double strength;          /* ΓM²/k_M³ */
    double h;                 /* h(M²) */
    double slope;             /* k_M² h′(M²) */
} Prepared;

typedef struct {
    Prepared rhos[RHO_COUNT];
    double complex omega_coupling;
} Model;

static double h_function(double root, double k)
{
    return 2 / G_PI * k / root * log((root + 2 * k) / (2 * BREIT_PION_MASS));
}

static Prepared prepare(const Resonance *state, double complex coupling)
{
    double mass = state->mass, mass_squared = mass * mass;
    double pion_squared = BREIT_PION_MASS * BREIT_PION_MASS;
    double k = sqrt(mass_squared / 4 - pion_squared), h = h_function(mass, k);
    double d = 1.5 * pion_squared * mass * h / (k * k * k) + mass / (2 * G_PI * k) -
               pion_squared * mass / (G_PI * k * k * k);
    double derivative =
        h * (1 / (8 * k * k) - 1 / (2 * mass_squared)) + 1 / (2 * G_PI * mass_squared);
    return (Prepared){
        .mass_squared = mass_squared,
        .numerator = coupling * mass_squared * (1 + d * state->width / mass),
        .strength = state->width * mass_squared / (k * k * k),
        .h = h,
        .slope = k * k * derivative,
    };
}

static double complex coupling_of(const Resonance *state)
{
    return state->modulus * cexp(I * state->phase);
}

static gpointer make_model(G_GNUC_UNUSED gpointer unused)
{
    static Model model;
    double complex sum = 0;
    for (size_t i = 0; i < RHO_COUNT; i++)
        sum += coupling_of(&RHOS[i]);
    for (size_t i = 0; i < RHO_COUNT; i++)
        model.rhos[i] = prepare(&RHOS[i], coupling_of(&RHOS[i]) / sum);
    model.omega_coupling = coupling_of(&OMEGA);
    model.rhos[0].numerator /= 1 + model.omega_coupling;
    return &model;
}

/* 1/(re − i·im), without the range checks that make C's complex division slow. */
static double complex pole(double re, double im)
{
    double inverse = 1 / (re * re + im * im);
    return re * inverse + I * (im * inverse);
}

/* |F|², with F = [GS_ρ (1 + c_ω BW_ω)/(1 + c_ω) + Σ cᵢ GSᵢ]/(1 + Σ cᵢ). */
static double form_factor_squared(double s)
{
    static GOnce once = G_ONCE_INIT;
    const Model *model = g_once(&once, make_model, NULL);
    double root = sqrt(s), k_squared = (s - PION_THRESHOLD) / 4, k = sqrt(k_squared);
    double h = h_function(root, k), absorption = k_squared * k / root;
    double omega_squared = OMEGA.mass * OMEGA.mass;

    double complex sum = 0;
    for (size_t i = 0; i < RHO_COUNT; i++) {
        const Prepared *state = &model->rhos[i];
        double detuning = state->mass_squared - s;
        double f = state->strength * (k_squared * (h - state->h) + detuning * state->slope);
        sum += state->numerator * pole(detuning + f, state->strength * absorption);
        if (i == 0)
            sum *= 1 + model->omega_coupling * omega_squared *
                           pole(omega_squared - s, OMEGA.mass * OMEGA.width);
    }
    return creal(sum) * creal(sum) + cimag(sum) * cimag(sum);
}

double breit_cross_section_unit(BreitTableY kind, double s)
{
    double pointlike = G_PI * BREIT_ALPHA * BREIT_ALPHA * BREIT_HBAR_C_SQUARED / 3;
    if (kind == BREIT_TABLE_Y_R)
        return s > 0 ? 4 * pointlike / s : 0;
    if (kind != BREIT_TABLE_Y_FORM_FACTOR)
        return 1;
    if (s <= PION_THRESHOLD)
        return 0;
    double velocity_squared = (s - PION_THRESHOLD) / s;
    return pointlike / s * velocity_squared * sqrt(velocity_squared);
}

double breit_pion_cross_section(double s)
{
    if (s <= PION_THRESHOLD)
        return 0;
    return breit_cross_section_unit(BREIT_TABLE_Y_FORM_FACTOR, s) * form_factor_squared(s);
}

double breit_pion_threshold(void)
{
    return PION_THRESHOLD;
}

/* The broad states need no place of their own: the panels that lead away from the ω cover them. */
void breit_pion_cross_section_features(BreitRuleLayout *layout)
{
    const Resonance *sharp[] = {&OMEGA, &RHOS[RHO_COUNT - 1]};
    for (size_t i = 0; i < G_N_ELEMENTS(sharp); i++)
        breit_rule_layout_add_peak(layout, sharp[i]->mass * sharp[i]->mass,
                                   sharp[i]->mass * sharp[i]->width);
}
