/* Whether the loop's integrals exist is decided here, from the lines' powers and thresholds. */

#include "physics/loop/loop-setup.h"

#include "physics/message.h"

#include <glib/gi18n.h>
#include <math.h>

static gboolean init_line(BreitSpectrum *spectrum, const BreitLine *line, double tolerance,
                          GError **error)
{
    return breit_spectrum_init(spectrum, line, tolerance, error) &&
           breit_spectrum_check_normalizable(spectrum, error);
}

gboolean breit_loop_refuse_scales(GError **error)
{
    g_set_error_literal(
        error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
        _("The loop’s masses or couplings lie too many orders of magnitude apart to "
          "compute with. Set a negligible mass to exactly 0."));
    return FALSE;
}

static gboolean is_massless(const BreitSpectrum *line)
{
    return line->kind == BREIT_SPECTRUM_NARROW && line->threshold == 0;
}

/* Two narrow lines whose masses add up to exactly the lepton's. */
static gboolean is_finite_at_threshold(const BreitLoop *loop, const BreitSpectrum *boson,
                                       const BreitSpectrum *fermion)
{
    if (is_massless(fermion))
        return !breit_term_exists(loop, BREIT_TERM_FERMION);
    if (is_massless(boson))
        return !breit_term_exists(loop, BREIT_TERM_BOSON) || loop->g == 0;
    return FALSE;
}

static gboolean check_real(const BreitLoop *loop, const BreitSpectrum *boson,
                           const BreitSpectrum *fermion, GError **error)
{
    double m = loop->lepton_mass;
    double slack = breit_slack(boson->root_threshold, fermion->root_threshold, m);
    if (slack < 0) {
        g_set_error(
            error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_LEPTON_DECAYS,
            _("The lepton could decay into the loop, which is then not real: the thresholds "
              "of the %s and fermion lines add up to %s GeV, less than the lepton’s %s GeV. "
              "Raise a mass or a threshold."),
            breit_name_or(boson->line.name, "boson"),
            breit_digits(boson->root_threshold + fermion->root_threshold).text,
            breit_digits(m).text);
        return FALSE;
    }
    if (slack == 0 && boson->kind == BREIT_SPECTRUM_NARROW &&
        fermion->kind == BREIT_SPECTRUM_NARROW && !is_finite_at_threshold(loop, boson, fermion)) {
        g_set_error_literal(
            error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_LEPTON_DECAYS,
            _("The two masses in the loop add up to exactly the lepton’s, so the "
              "lepton is on the verge of decay and the loop diverges. Raise a mass."));
        return FALSE;
    }
    return TRUE;
}

/* The Goldstone terms weigh ρ_G by 1/s, and ρ_F by up to √s. */
static gboolean check_goldstone_terms(const BreitLoop *loop, const BreitSpectrum *goldstone,
                                      const BreitSpectrum *fermion, GError **error)
{
    if (breit_term_exists(loop, BREIT_TERM_FERMION_GOLDSTONE) && goldstone->threshold == 0 &&
        breit_spectrum_low_power(goldstone) == 0) {
        g_set_error(
            error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_DIVERGENT,
            goldstone->kind == BREIT_SPECTRUM_MEASURED
                ? _("The Goldstone term diverges at s = 0, where the measured ρ of the %s line "
                    "does not vanish. Start the table above s = 0.")
                : _("The Goldstone term diverges at s = 0, where ρ of the %s line does not "
                    "vanish. Set its convergence index n to 1, or give the decay products a "
                    "mass."),
            breit_name_or(goldstone->line.name, "boson"));
        return FALSE;
    }
    if (breit_term_exists(loop, BREIT_TERM_FERMION_GOLDSTONE) &&
        goldstone->kind == BREIT_SPECTRUM_BROAD &&
        breit_shape_has_unresolved_step(&goldstone->shape))
        return breit_loop_refuse_scales(error);
    if (breit_term_exists(loop, BREIT_TERM_BOSON_GOLDSTONE) && fabs(loop->g) != fabs(loop->g5) &&
        breit_spectrum_tail_power(fermion) >= -1.5) {
        BreitSpectrum cured;
        BreitLine line = fermion->line;
        do
            line.convergence_index++;
        while (breit_spectrum_init(&cured, &line, fermion->tolerance, NULL) &&
               breit_spectrum_tail_power(&cured) >= -1.5);
        g_set_error(
            error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_DIVERGENT,
            _("The Goldstone term of a charged vector diverges, because the fermion’s ρ falls "
              "only like s^(−3/2). Set the fermion’s convergence index n to %d, or make g and "
              "g5 equal."),
            line.convergence_index);
        return FALSE;
    }
    return TRUE;
}

static gboolean check_vector(const BreitLoop *loop, const BreitSpectrum *boson,
                             const BreitSpectrum *goldstone, const BreitSpectrum *fermion,
                             GError **error)
{
    if (is_massless(boson) || is_massless(goldstone)) {
        g_set_error(
            error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
            _("A vector’s Goldstone term divides by the mass, which is zero for the %s line. "
              "Give it a mass, however small."),
            breit_name_or((is_massless(boson) ? boson : goldstone)->line.name, "boson"));
        return FALSE;
    }
    return check_real(loop, goldstone, fermion, error) &&
           check_goldstone_terms(loop, goldstone, fermion, error);
}

/*
 * Beyond all the loop's scales its integrand falls like a power of s, times logarithms that the
 * tail's map does not take away. The rules go on until that rest is below the tolerance.
 */
static double reach_of(const BreitLoop *loop, const BreitSpectrum *const lines[3], double tolerance)
{
    double scale = loop->lepton_mass * loop->lepton_mass;
    gboolean all_narrow = TRUE;
    for (size_t i = 0; i < 3; i++) {
        scale = fmax(scale, breit_spectrum_tail_start(lines[i]));
        all_narrow &= lines[i]->kind != BREIT_SPECTRUM_BROAD;
    }
    gboolean slow = loop->boson.spin == BREIT_SPIN_ONE && breit_spectrum_tail_power(lines[2]) >= -2;
    double margin = all_narrow ? 1 : fmax(1e-3 / tolerance, 1);
    return 16 * scale * (slow ? margin * margin : margin);
}

static void make_measures(BreitLoopSetup *setup, const BreitLoop *loop,
                          const BreitSpectrum *goldstone, double tolerance)
{
    const BreitSpectrum *const lines[] = {&setup->boson, goldstone, &setup->fermion};
    BreitMeasureNeeds needs = {
        .lepton_mass = loop->lepton_mass,
        .partner_root_threshold = setup->fermion.root_threshold,
        .reach = reach_of(loop, lines, tolerance),
        .low_power = breit_term_exists(loop, BREIT_TERM_FERMION_GOLDSTONE) ? -1 : -0.5,
    };
    setup->owned[0] = breit_measure_new(&setup->boson, &needs);
    setup->owned[1] = goldstone != &setup->boson ? breit_measure_new(goldstone, &needs) : NULL;
    needs.partner_root_threshold = fmin(setup->boson.root_threshold, goldstone->root_threshold);
    needs.low_power = -0.5;
    setup->owned[2] = breit_measure_new(&setup->fermion, &needs);

    setup->measures = (BreitLoopMeasures){
        .loop = loop,
        .boson = setup->owned[0],
        .goldstone = setup->owned[setup->owned[1] != NULL],
        .fermion = setup->owned[2],
        .reach = needs.reach,
        .tolerance = tolerance,
    };
}

BreitLoopSetup *breit_loop_setup_new(const BreitLoop *loop, double tolerance, GError **error)
{
    g_autofree BreitLoopSetup *setup = g_new(BreitLoopSetup, 1);
    gboolean vector = loop->boson.spin == BREIT_SPIN_ONE;
    BreitSpectrum *goldstone = vector && loop->has_goldstone ? &setup->goldstone : &setup->boson;

    if (!init_line(&setup->boson, &loop->boson, tolerance, error) ||
        !init_line(&setup->fermion, &loop->fermion, tolerance, error) ||
        (goldstone != &setup->boson && !init_line(goldstone, &loop->goldstone, tolerance, error)) ||
        (vector && !check_vector(loop, &setup->boson, goldstone, &setup->fermion, error)) ||
        !check_real(loop, &setup->boson, &setup->fermion, error))
        return NULL;
    make_measures(setup, loop, goldstone, tolerance);
    return g_steal_pointer(&setup);
}

void breit_loop_setup_free(BreitLoopSetup *setup)
{
    for (size_t i = 0; setup != NULL && i < G_N_ELEMENTS(setup->owned); i++)
        breit_measure_free(setup->owned[i]);
    g_free(setup);
}
