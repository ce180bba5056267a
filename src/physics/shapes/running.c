/*
 * The paper's shape, Eqs. (rho_scalar_final), (rho_spin_1) and (rho_12_final). It drops Re Σ. A
 * boson has Im Σ = √s Γ(s). A fermion has (m√s)^½ Γ(s), and m Γ(s) in the numerator.
 */

#include "numerics/vectorize.h"
#include "physics/shapes/shape-private.h"

#include <math.h>

static gboolean prepare(BreitShape *shape, G_GNUC_UNUSED const BreitLine *line,
                        G_GNUC_UNUSED GError **error)
{
    breit_running_width_outline(shape, 1);
    return TRUE;
}

BREIT_VECTORIZED
static void fill_terms(const BreitShape *shape, const BreitNodes *nodes, BreitShapeTerms *terms)
{
    double root[BREIT_PANEL_NODES];
#pragma omp simd
    for (size_t i = 0; i < nodes->count; i++)
        root[i] = sqrt(nodes->x[i]);
    for (size_t k = 0; k < shape->channel_count; k++)
        breit_running_width_add(shape, &shape->channels[k], nodes, root, terms->im);

    for (size_t i = 0; shape->spin == BREIT_SPIN_HALF && i < nodes->count; i++)
        terms->factor[i] = sqrt(shape->mass / root[i]);
#pragma omp simd
    for (size_t i = 0; i < nodes->count; i++)
        terms->im[i] *= root[i] * terms->factor[i];
    for (size_t i = 0; shape->damping == BREIT_DAMPING_RHO && i < nodes->count; i++)
        terms->factor[i] *= breit_damping_factor(shape->mass, shape->convergence_index, root[i]);
}

static double complex continued(const BreitShape *shape, double complex detuning)
{
    double complex width = 0, root = csqrt(shape->mass_squared + detuning);
    for (size_t k = 0; k < shape->channel_count; k++) {
        const BreitShapeChannel *channel = &shape->channels[k];
        width += breit_running_width_continued(
            shape, channel, (shape->mass_squared - channel->threshold) + detuning);
    }
    return I * (shape->spin == BREIT_SPIN_HALF ? csqrt(shape->mass * root) : root) * width;
}

const BreitShapeClass breit_running_shape = {
    .scales_with_width = TRUE,
    .prepare = prepare,
    .add_width = breit_running_width_add,
    .terms = fill_terms,
    .continued = continued,
};
