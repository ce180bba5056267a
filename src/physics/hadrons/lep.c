#include "physics/hadrons/lep.h"

#include "physics/constants.h"
#include "physics/message.h"

#include <glib/gi18n.h>
#include <math.h>

/* LEP measured the sum over u, d, s, c and b. */
#define FLAVOURS 5

typedef struct {
    double charge, isospin;
} Fermion;

static const Fermion ELECTRON = {-1, -0.5};
static const Fermion QUARKS[] = {
    [BREIT_QUARK_UP] = {2.0 / 3, 0.5},
    [BREIT_QUARK_DOWN] = {-1.0 / 3, -0.5},
};

static double vector_coupling(Fermion fermion)
{
    return fermion.isospin - 2 * fermion.charge * BREIT_WEAK_SINE_SQUARED;
}

static double coupling_squared(Fermion fermion)
{
    return pow(vector_coupling(fermion), 2) + fermion.isospin * fermion.isospin;
}

/* The ratio's derivative by ε. Multiplied through by ((s − M_Z²)/s)², it has no pole at the Z. */
static BreitEstimate slope(const BreitLep *lep)
{
    Fermion quark = QUARKS[lep->quark];
    double photon = 2 / quark.charge;
    if (!lep->with_z)
        return (BreitEstimate){photon, DBL_EPSILON * fabs(photon)};

    double norm = 4 * quark.charge * BREIT_WEAK_SINE_SQUARED * (1 - BREIT_WEAK_SINE_SQUARED);
    double interference = vector_coupling(ELECTRON) * vector_coupling(quark) / norm;
    double z_alone = coupling_squared(ELECTRON) * coupling_squared(quark) / (norm * norm);
    double pole = pow(BREIT_Z_MASS / lep->sqrt_s, 2), d = 1 - pole;
    double factor = photon / (d * d - 2 * interference * d + z_alone);
    return (BreitEstimate){
        factor * d * (d - interference),
        32 * DBL_EPSILON * (1 + pole) * fabs(factor) * (fabs(d) + fabs(interference)),
    };
}

BreitEstimate breit_lep_ratio(const BreitLep *lep, double epsilon)
{
    return breit_estimate_sum((BreitEstimate){1, DBL_EPSILON},
                              breit_estimate_scaled(slope(lep), epsilon));
}

gboolean breit_lep_bound(const BreitLep *lep, double tolerated_change, BreitEstimate *bound,
                         GError **error)
{
    BreitEstimate change = slope(lep);
    if (!(fabs(change.value) > change.error)) {
        g_set_error(
            error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_SINGULAR,
            _("At √s = %s GeV a Z′ does not change the cross section to first order, so there "
              "is no bound. Choose an energy away from the Z pole."),
            breit_digits(lep->sqrt_s).text);
        return FALSE;
    }
    change.value = fabs(change.value);
    if (lep->one_flavour)
        tolerated_change *= FLAVOURS;
    *bound = breit_estimate_ratio((BreitEstimate){tolerated_change, 0}, change);
    return TRUE;
}
