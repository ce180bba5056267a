#include "physics/fermion-spectra.h"

#include "physics/self-energy-private.h"
#include "physics/spectrum-private.h"

#include <glib/gi18n.h>
#include <math.h>

struct BreitFermionSpectra {
    BreitSpectrum *spectrum;
    double asymmetry;
    BreitEstimate z, chiral_z;
};

typedef struct {
    double rho1, rho2; /* ρ₁ is the mean of ρ₁^R and ρ₁^L */
    double split;      /* (ρ₁^L − ρ₁^R)/2 */
    double rounding;   /* relative; it grows where ΔΓ₁ nearly cancels the denominator */
} Unnormalized;

/*
 * Eq. (spin12_chiral) with Z = 1; at asymmetry 0 it is Eq. (spin12). Γ = √s Γ₁ + Γ₂ can be far
 * smaller than its two terms, so it is taken from γ(s), and (s + m²)/2 is written as
 * m√s + (√s − m)²/2.
 */
static Unnormalized unnormalized(const BreitSpectrum *spectrum, double asymmetry, double anchor,
                                 double offset)
{
    const BreitLine *line = &spectrum->line;
    if ((anchor - spectrum->outline.threshold) + offset <= 0)
        return (Unnormalized){0};

    double s = anchor + offset, m = line->mass, root = sqrt(s);
    double width = breit_shape_width(spectrum->shape, BREIT_ALL_CHANNELS, anchor, offset);
    double damping = breit_damping_factor(m, line->convergence_index, root);
    gboolean damps_width = line->damping == BREIT_DAMPING_WIDTH;
    double on_width = damps_width ? damping : 1;
    BreitSelfEnergy self_energy = breit_line_self_energy(line, anchor, offset);
    double gamma1 = 2 * on_width * self_energy.sigma1, gamma2 = 2 * on_width * self_energy.sigma2;
    double difference = asymmetry * gamma1;

    double detuning = (anchor - m * m) + offset;
    double off_shell = detuning / (root + m) * (detuning / (root + m)) / 2;
    double plain = detuning * detuning + m * root * width * width +
                   off_shell * (s * gamma1 * gamma1 + gamma2 * gamma2);
    double denominator = plain + s * detuning / 2 * difference * difference;
    if (!(denominator > 0))
        return (Unnormalized){NAN, NAN, NAN, NAN};
    double factor = (damps_width ? 1 : damping) / (G_PI * denominator);
    return (Unnormalized){
        .rho1 = factor * (m * width + off_shell * gamma1),
        .rho2 = factor * (m * root * width + off_shell * gamma2),
        .split = factor * detuning / 2 * difference,
        .rounding = spectrum->outline.rounding * fmax(1, plain / denominator),
    };
}

static void rho1_density(const BreitNodes *nodes, double *value, double *error, gpointer data)
{
    const BreitFermionSpectra *spectra = data;
    for (size_t i = 0; i < nodes->count; i++) {
        Unnormalized at =
            unnormalized(spectra->spectrum, spectra->asymmetry, nodes->anchor, nodes->offset[i]);
        value[i] = at.rho1;
        error[i] = at.rounding * at.rho1;
    }
}

static BreitEstimate normalization(BreitFermionSpectra *spectra, double tolerance)
{
    BreitRuleLayout layout = breit_shape_layout(spectra->spectrum->shape, tolerance);
    return breit_estimate_ratio((BreitEstimate){1, 0},
                                breit_integrate(&layout, rho1_density, spectra));
}

/* With Γ₁ ~ s^p, ρ₁ falls like s^(−1 − |p|). A vector channel has p = 1, a scalar one p = 0. */
static gboolean is_normalizable(const BreitLine *line)
{
    if (line->damping == BREIT_DAMPING_RHO && line->convergence_index > 0)
        return TRUE;
    int critical_index = 0;
    for (size_t i = 0; i < line->channel_count; i++)
        if (line->channels[i].type == BREIT_CHANNEL_FERMION_VECTOR &&
            breit_line_partial_width(line, i) > 0)
            critical_index = 2;
    return line->convergence_index != critical_index;
}

static gboolean check(const BreitSpectrum *spectrum, GError **error)
{
    if (spectrum->kind != BREIT_SPECTRUM_BROAD || spectrum->line.spin != BREIT_SPIN_HALF) {
        g_set_error_literal(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                            _("ρ₁ and ρ₂ belong to a broad fermion. Give the fermion line a width "
                              "and a decay channel."));
        return FALSE;
    }
    const BreitLine *line = &spectrum->line;
    if (is_normalizable(line))
        return TRUE;
    int index = line->convergence_index + 1;
    breit_physics_refuse(error, BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE, line->name,
                         _("The unsimplified ρ₁ falls only like 1/s, so it cannot be normalized. "
                           "Set the fermion’s convergence index n to %d."),
                         index);
    return breit_physics_offer_fix(error,
                                   (BreitFixValue){line->name, BREIT_FIX_INDEX, index, FALSE});
}

BreitFermionSpectra *breit_fermion_spectra_new(const BreitLine *line, double tolerance,
                                               GError **error)
{
    g_autoptr(BreitFermionSpectra) spectra = g_new0(BreitFermionSpectra, 1);
    spectra->spectrum = breit_spectrum_outline(line, tolerance, error);
    if (spectra->spectrum == NULL || !check(spectra->spectrum, error))
        return NULL;

    spectra->z = normalization(spectra, tolerance);
    spectra->asymmetry = line->asymmetry;
    spectra->chiral_z = normalization(spectra, tolerance);

    gboolean plain_exists = spectra->z.value > 0 && isfinite(spectra->z.value);
    if (plain_exists && spectra->chiral_z.value > 0 && isfinite(spectra->chiral_z.value))
        return g_steal_pointer(&spectra);
    g_set_error_literal(
        error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_SINGULAR,
        plain_exists
            ? _("The chiral ρ₁ has a pole on the real axis, since ΔΓ₁ is far larger than the "
                "width. Bring the asymmetry closer to 0, or lower the width or the thresholds.")
            : _("The unsimplified ρ₁ has a pole on the real axis, since Γ₁ and Γ₂ are far "
                "larger than the width. Lower the width or the thresholds."));
    return NULL;
}

void breit_fermion_spectra_free(BreitFermionSpectra *spectra)
{
    if (spectra != NULL)
        breit_spectrum_free(spectra->spectrum);
    g_free(spectra);
}

BreitFermionRho breit_fermion_spectra_at(const BreitFermionSpectra *spectra, double s)
{
    Unnormalized plain = unnormalized(spectra->spectrum, 0, s, 0);
    Unnormalized chiral = unnormalized(spectra->spectrum, spectra->asymmetry, s, 0);
    BreitFermionRho rho = {
        .rho1 = spectra->z.value * plain.rho1,
        .rho2 = spectra->z.value * plain.rho2,
        .rho1_right = spectra->chiral_z.value * (chiral.rho1 - chiral.split),
        .rho1_left = spectra->chiral_z.value * (chiral.rho1 + chiral.split),
        .rho2_chiral = spectra->chiral_z.value * chiral.rho2,
    };
    /* On the peak both conditions hold with equality, so rounding must not decide them. */
    double leeway = 1 + BREIT_RULE_ROUNDING;
    rho.positive = rho.rho1 >= 0 && leeway * sqrt(fmax(s, 0)) * rho.rho1 >= rho.rho2;
    rho.chiral_positive =
        rho.rho1_right >= 0 && rho.rho1_left >= 0 &&
        leeway * s * rho.rho1_right * rho.rho1_left >= rho.rho2_chiral * rho.rho2_chiral;
    return rho;
}

/* With the errors of Z and of the masses, on the scale of the terms that may cancel in the part. */
static BreitEstimate part_at(const BreitFermionSpectra *spectra, BreitFermionPart part, double s,
                             double offset)
{
    gboolean chiral = part == BREIT_FERMION_RHO1_RIGHT || part == BREIT_FERMION_RHO1_LEFT;
    BreitEstimate z = chiral ? spectra->chiral_z : spectra->z;
    Unnormalized at = unnormalized(spectra->spectrum, chiral ? spectra->asymmetry : 0, s, offset);

    double value = at.rho1 + (part == BREIT_FERMION_RHO1_LEFT ? at.split : -at.split);
    double scale = at.rho1 + fabs(at.split);
    if (part == BREIT_FERMION_RHO2) {
        value = at.rho2;
        scale *= sqrt(fabs(s));
    }
    return (BreitEstimate){z.value * value, z.error * fabs(value) + z.value * at.rounding * scale};
}

gboolean breit_fermion_spectra_estimate(const BreitFermionSpectra *spectra, BreitFermionPart part,
                                        double s, BreitEstimate *estimate, GError **error)
{
    if (!breit_check_s(s, error))
        return FALSE;
    *estimate = part_at(spectra, part, s, 0);

    /* What rounding does to the distance of s from a narrow peak or from a threshold. */
    double offsets[2 + BREIT_BLUR_POINTS] = {-4 * DBL_EPSILON * s, 4 * DBL_EPSILON * s}, change = 0;
    size_t count = 2 + breit_shape_threshold_blur(spectra->spectrum->shape, s, offsets + 2);
    for (size_t i = 0; i < count; i++)
        change = fmax(change, fabs(part_at(spectra, part, s, offsets[i]).value - estimate->value));
    estimate->error += 2 * change;
    return TRUE;
}
