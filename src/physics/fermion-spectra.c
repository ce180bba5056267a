#include "physics/fermion-spectra.h"

#include "physics/self-energy-private.h"
#include "physics/spectrum-private.h"

#include <glib/gi18n.h>
#include <math.h>

struct BreitFermionSpectra {
    BreitShape shape;
    double asymmetry;
    double z, chiral_z;
};

typedef struct {
    double rho1, rho2; /* ρ₁ is the mean of ρ₁^R and ρ₁^L */
    double split;      /* (ρ₁^L − ρ₁^R)/2 */
} Unnormalized;

/* Eq. (spin12_chiral) with Z = 1; at asymmetry 0 it is Eq. (spin12). */
static Unnormalized unnormalized(const BreitShape *shape, double asymmetry, double anchor,
                                 double offset)
{
    double s = anchor + offset, m = shape->mass;
    if ((anchor - shape->threshold) + offset <= 0)
        return (Unnormalized){0};

    double damping = breit_shape_damping_factor(shape, sqrt(s));
    double on_width = shape->damping == BREIT_DAMPING_WIDTH ? damping : 1;
    BreitSelfEnergy self_energy = breit_shape_self_energy(shape, anchor, offset);
    double gamma1 = 2 * on_width * self_energy.sigma1, gamma2 = 2 * on_width * self_energy.sigma2;
    double difference = asymmetry * gamma1;

    double detuning = (anchor - m * m) + offset, mean = (s + m * m) / 2;
    double denominator = detuning * detuning + mean * (s * gamma1 * gamma1 + gamma2 * gamma2) +
                         2 * m * s * gamma1 * gamma2 + s * detuning / 2 * difference * difference;
    if (!(denominator > 0))
        return (Unnormalized){NAN, NAN, NAN};
    double factor = damping / on_width / (G_PI * denominator);
    return (Unnormalized){
        .rho1 = factor * (mean * gamma1 + m * gamma2),
        .rho2 = factor * (m * s * gamma1 + mean * gamma2),
        .split = factor * detuning / 2 * difference,
    };
}

static void rho1_density(const BreitNodes *nodes, double *value, G_GNUC_UNUSED double *error,
                         gpointer data)
{
    const BreitFermionSpectra *spectra = data;
    for (size_t i = 0; i < nodes->count; i++)
        value[i] =
            unnormalized(&spectra->shape, spectra->asymmetry, nodes->anchor, nodes->offset[i]).rho1;
}

/* With Γ₁ ~ s^p, ρ₁ falls like s^(−1 − |p|). A vector channel has p = 1, a scalar one p = 0. */
static gboolean is_normalizable(const BreitShape *shape)
{
    if (shape->damping == BREIT_DAMPING_RHO && shape->convergence_index > 0)
        return TRUE;
    int critical_index = 0;
    for (size_t i = 0; i < shape->channel_count; i++)
        if (shape->channels[i].channel.type == BREIT_CHANNEL_FERMION_VECTOR)
            critical_index = 2;
    return shape->convergence_index != critical_index;
}

static gboolean check(const BreitSpectrum *spectrum, GError **error)
{
    if (spectrum->kind != BREIT_SPECTRUM_BROAD || spectrum->line.spin != BREIT_SPIN_HALF) {
        g_set_error_literal(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                            _("ρ₁ and ρ₂ belong to a broad fermion. Give the fermion line a width "
                              "and a decay channel."));
        return FALSE;
    }
    if (!is_normalizable(&spectrum->shape)) {
        g_set_error(
            error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE,
            _("The unsimplified ρ₁ falls only like 1/s, so it cannot be normalized. Set the "
              "fermion’s convergence index n to %d."),
            spectrum->line.convergence_index + 1);
        return FALSE;
    }
    return TRUE;
}

BreitFermionSpectra *breit_fermion_spectra_new(const BreitLine *line, double tolerance,
                                               GError **error)
{
    BreitSpectrum spectrum;
    if (!breit_spectrum_init(&spectrum, line, tolerance, error) || !check(&spectrum, error))
        return NULL;

    g_autofree BreitFermionSpectra *spectra = g_new0(BreitFermionSpectra, 1);
    spectra->shape = spectrum.shape;
    BreitLayout layout = breit_shape_layout(&spectra->shape, tolerance);
    spectra->z = 1 / breit_integrate(&layout, rho1_density, spectra).value;
    spectra->asymmetry = line->asymmetry;
    spectra->chiral_z = 1 / breit_integrate(&layout, rho1_density, spectra).value;

    if (spectra->z > 0 && spectra->chiral_z > 0 && isfinite(spectra->z * spectra->chiral_z))
        return g_steal_pointer(&spectra);
    g_set_error_literal(
        error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_SINGULAR,
        _("The unsimplified ρ₁ has a pole on the real axis, since Γ₁ and Γ₂ are far "
          "larger than the width. Lower the width or the thresholds."));
    return NULL;
}

void breit_fermion_spectra_free(BreitFermionSpectra *spectra)
{
    g_free(spectra);
}

BreitFermionRho breit_fermion_spectra_at(const BreitFermionSpectra *spectra, double s)
{
    Unnormalized plain = unnormalized(&spectra->shape, 0, s, 0);
    Unnormalized chiral = unnormalized(&spectra->shape, spectra->asymmetry, s, 0);
    BreitFermionRho rho = {
        .rho1 = spectra->z * plain.rho1,
        .rho2 = spectra->z * plain.rho2,
        .rho1_right = spectra->chiral_z * (chiral.rho1 - chiral.split),
        .rho1_left = spectra->chiral_z * (chiral.rho1 + chiral.split),
        .rho2_chiral = spectra->chiral_z * chiral.rho2,
    };
    /* On the peak both conditions hold with equality, so rounding must not decide them. */
    double leeway = 1 + BREIT_RULE_ROUNDING;
    rho.positive = rho.rho1 >= 0 && leeway * sqrt(fmax(s, 0)) * rho.rho1 >= rho.rho2;
    rho.chiral_positive =
        rho.rho1_right >= 0 && rho.rho1_left >= 0 &&
        leeway * s * rho.rho1_right * rho.rho1_left >= rho.rho2_chiral * rho.rho2_chiral;
    return rho;
}
