/* Whether the loop's integrals exist is decided here, from the lines' powers and thresholds. */

#include "physics/loop/loop-setup.h"

#include "physics/message.h"

#include <glib/gi18n.h>
#include <math.h>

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
    return line->kind == BREIT_SPECTRUM_NARROW && line->outline.threshold == 0;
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
    double slack = breit_slack(boson->outline.root_threshold, fermion->outline.root_threshold, m);
    if (slack < 0) {
        breit_physics_refuse(
            error, BREIT_PHYSICS_ERROR_LEPTON_DECAYS, boson->line.name,
            _("The lepton could decay into the loop, which is then not real: the thresholds "
              "of the %s and fermion lines add up to %s GeV, less than the lepton’s %s GeV. "
              "Raise a mass or a threshold."),
            breit_line_noun(&boson->line),
            breit_digits(boson->outline.root_threshold + fermion->outline.root_threshold).text,
            breit_digits(m).text);
        return FALSE;
    }
    if (slack == 0 && boson->outline.delta_weight.value > 0 &&
        fermion->outline.delta_weight.value > 0 && !is_finite_at_threshold(loop, boson, fermion)) {
        g_set_error_literal(
            error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_LEPTON_DECAYS,
            _("The two masses in the loop add up to exactly the lepton’s, so the "
              "lepton is on the verge of decay and the loop diverges. Raise a mass."));
        return FALSE;
    }
    return TRUE;
}

static gboolean vanishes_at_zero(const BreitOutline *outline, G_GNUC_UNUSED gconstpointer data)
{
    return outline->threshold > 0 || outline->low_power > 0;
}

static gboolean falls_fast(const BreitOutline *outline, G_GNUC_UNUSED gconstpointer data)
{
    return outline->tail_power < -1.5;
}

static gboolean refuse_step_at_zero(const BreitSpectrum *goldstone, GError **error)
{
    const BreitLine *line = &goldstone->line;
    if (goldstone->kind == BREIT_SPECTRUM_MEASURED)
        return breit_physics_refuse(
            error, BREIT_PHYSICS_ERROR_DIVERGENT, line->name,
            _("The Goldstone term diverges at s = 0, where the measured ρ of the %s line "
              "does not vanish. Start the table above s = 0."),
            breit_line_noun(line));

    int index = breit_spectrum_find_index(goldstone, vanishes_at_zero, NULL);
    if (index >= 0) {
        breit_physics_refuse(error, BREIT_PHYSICS_ERROR_DIVERGENT, line->name,
                             _("The Goldstone term diverges at s = 0, where ρ of the %s line does "
                               "not vanish. Set its convergence index n to %d, or give the decay "
                               "products a mass."),
                             breit_line_noun(line), index);
        return breit_physics_offer_fix(error,
                                       (BreitFixValue){line->name, BREIT_FIX_INDEX, index, FALSE});
    }
    breit_physics_refuse(error, BREIT_PHYSICS_ERROR_DIVERGENT, line->name,
                         _("The Goldstone term diverges at s = 0, where ρ of the %s line does not "
                           "vanish. Give the decay products a mass."),
                         breit_line_noun(line));
    size_t massless = 0, last = 0;
    for (size_t i = 0; i < line->channel_count; i++)
        if (breit_line_uses_channel(line, i) && breit_channel_threshold(&line->channels[i]) == 0) {
            massless++;
            last = i;
        }
    return massless == 1 &&
           breit_physics_offer_fix(
               error, (BreitFixValue){line->channels[last].name, BREIT_FIX_M1, 0.1, TRUE});
}

/* The Goldstone terms weigh ρ_G by 1/s, and ρ_F by up to √s. */
static gboolean check_goldstone_terms(const BreitLoop *loop, const BreitSpectrum *goldstone,
                                      const BreitSpectrum *fermion, GError **error)
{
    if (breit_term_exists(loop, BREIT_TERM_FERMION_GOLDSTONE)) {
        if (!vanishes_at_zero(&goldstone->outline, NULL))
            return refuse_step_at_zero(goldstone, error);
        if (goldstone->shape != NULL && breit_shape_has_unresolved_step(goldstone->shape))
            return breit_loop_refuse_scales(error);
    }
    if (!breit_term_exists(loop, BREIT_TERM_BOSON_GOLDSTONE) || fabs(loop->g) == fabs(loop->g5) ||
        falls_fast(&fermion->outline, NULL))
        return TRUE;

    const char *name = fermion->line.name;
    int index = breit_spectrum_find_index(fermion, falls_fast, NULL);
    breit_physics_refuse(
        error, BREIT_PHYSICS_ERROR_DIVERGENT, name,
        _("The Goldstone term of a charged vector diverges, because the fermion’s ρ falls "
          "only like s^(−3/2). Set the fermion’s convergence index n to %d, or make g and "
          "g₅ equal."),
        index);
    return breit_physics_offer_fix(error, (BreitFixValue){name, BREIT_FIX_INDEX, index, FALSE});
}

static gboolean check_vector(const BreitLoop *loop, const BreitSpectrum *boson,
                             const BreitSpectrum *goldstone, const BreitSpectrum *fermion,
                             GError **error)
{
    if (is_massless(boson) || is_massless(goldstone)) {
        const BreitLine *line = &(is_massless(boson) ? boson : goldstone)->line;
        return breit_physics_refuse(
            error, BREIT_PHYSICS_ERROR_INVALID, line->name,
            _("A vector’s Goldstone term divides by the mass, which is zero for the %s line. "
              "Give it a mass, however small."),
            breit_line_noun(line));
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
    const BreitSpectrum *const lines[] = {setup->boson, goldstone, setup->fermion};
    BreitMeasureNeeds needs = {
        .lepton_mass = loop->lepton_mass,
        .partner_root_threshold = setup->fermion->outline.root_threshold,
        .reach = reach_of(loop, lines, tolerance),
        .low_power = breit_term_exists(loop, BREIT_TERM_FERMION_GOLDSTONE) ? -1 : -0.5,
    };
    setup->owned[0] = breit_measure_new(setup->boson, &needs);
    setup->owned[1] = goldstone != setup->boson ? breit_measure_new(goldstone, &needs) : NULL;
    needs.partner_root_threshold =
        fmin(setup->boson->outline.root_threshold, goldstone->outline.root_threshold);
    needs.low_power = -0.5;
    setup->owned[2] = breit_measure_new(setup->fermion, &needs);

    setup->measures = (BreitLoopMeasures){
        .loop = loop,
        .boson = setup->owned[0],
        .goldstone = setup->owned[setup->owned[1] != NULL],
        .fermion = setup->owned[2],
        .reach = needs.reach,
        .tolerance = tolerance,
    };
}

static gboolean outline_line(BreitSpectrum **spectrum, const BreitLine *line, double tolerance,
                             GError **error)
{
    *spectrum = breit_spectrum_outline_normalizable(line, tolerance, error);
    return *spectrum != NULL;
}

BreitLoopSetup *breit_loop_setup_new(const BreitLoop *loop, double tolerance, GError **error)
{
    g_autoptr(BreitLoopSetup) setup = g_new0(BreitLoopSetup, 1);
    gboolean vector = loop->boson.spin == BREIT_SPIN_ONE;
    if (!outline_line(&setup->boson, &loop->boson, tolerance, error) ||
        !outline_line(&setup->fermion, &loop->fermion, tolerance, error) ||
        (vector && loop->has_goldstone &&
         !outline_line(&setup->goldstone, &loop->goldstone, tolerance, error)))
        return NULL;

    const BreitSpectrum *goldstone = setup->goldstone != NULL ? setup->goldstone : setup->boson;
    if ((vector && !check_vector(loop, setup->boson, goldstone, setup->fermion, error)) ||
        !check_real(loop, setup->boson, setup->fermion, error))
        return NULL;
    make_measures(setup, loop, goldstone, tolerance);
    return g_steal_pointer(&setup);
}

void breit_loop_setup_free(BreitLoopSetup *setup)
{
    if (setup == NULL)
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(setup->owned); i++)
        breit_measure_free(setup->owned[i]);
    breit_spectrum_free(setup->boson);
    breit_spectrum_free(setup->goldstone);
    breit_spectrum_free(setup->fermion);
    g_free(setup);
}
