/* Follows the zero d = s − M² of d + λΣ(d) from λ = 0, by prediction and Newton's correction. */

#include "physics/pole.h"

#include "physics/message.h"
#include "physics/spectrum-private.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_STEPS 4000
#define MOST_CORRECTIONS 8

/* The longest step, in units of the distance from the nearest singularity. */
#define STRIDE 0.25
#define STRIDE_OF_CURVE 0.06

typedef struct {
    double lambda;
    double complex detuning;
    double complex sigma, jacobian; /* Σ and 1 + λΣ′ there */
} Root;

/* Σ is singular at the thresholds, at s = 0, and with the damping factor at s = −M². */
static double room_at(const BreitSpectrum *spectrum, double complex detuning)
{
    double mass_squared = spectrum->line.mass * spectrum->line.mass;
    return fmin(breit_shape_threshold_distance(spectrum->shape, detuning),
                fmin(cabs(mass_squared + detuning), cabs(2 * mass_squared + detuning)));
}

/* The difference runs along the real axis, and so stays on its side of every cut. */
static Root root_at(const BreitSpectrum *spectrum, double lambda, double complex detuning)
{
    double nudge = 1e-3 * room_at(spectrum, detuning);
    double complex rise = breit_shape_continued(spectrum->shape, detuning + nudge) -
                          breit_shape_continued(spectrum->shape, detuning - nudge);
    return (Root){lambda, detuning, breit_shape_continued(spectrum->shape, detuning),
                  1 + lambda * rise / (2 * nudge)};
}

/* One step of Newton's method with the Jacobian kept. Returns its length. */
static double correct(const BreitSpectrum *spectrum, Root *root)
{
    double complex step = (root->detuning + root->lambda * root->sigma) / root->jacobian;
    root->detuning -= step;
    root->sigma = breit_shape_continued(spectrum->shape, root->detuning);
    return cabs(step);
}

/* FALSE unless it is beyond doubt the same root: near its prediction, and with a like Jacobian. */
static gboolean advance(const BreitSpectrum *spectrum, Root *root, double lambda)
{
    double complex move = -(lambda - root->lambda) * root->sigma / root->jacobian;
    double complex predicted = root->detuning + move;
    if (!(cimag(predicted) < 0))
        return FALSE;
    Root next = root_at(spectrum, lambda, predicted);
    if (!(cabs(next.jacobian - root->jacobian) < 0.3 * cabs(root->jacobian)))
        return FALSE;

    double settled = 1e-4 * cabs(move) + 0.01 * spectrum->tolerance * cabs(predicted);
    for (int i = 0; i < MOST_CORRECTIONS; i++) {
        double step = correct(spectrum, &next);
        if (!(cimag(next.detuning) < 0) ||
            cabs(next.detuning - predicted) > 0.25 * cabs(move) + settled)
            return FALSE;
        if (step <= settled) {
            *root = next;
            return TRUE;
        }
    }
    return FALSE;
}

static double complex root_of(const BreitSpectrum *spectrum, double complex detuning)
{
    return csqrt(spectrum->line.mass * spectrum->line.mass + detuning);
}

/* Moves the root on to `lambda`, or as far as it can be followed. `path` may be NULL. */
static gboolean follow(const BreitSpectrum *spectrum, Root *root, double lambda, GArray *path)
{
    double step = lambda, stride = path != NULL ? STRIDE_OF_CURVE : STRIDE;
    for (int i = 0; i < MOST_STEPS && root->lambda < lambda; i++) {
        double speed = cabs(root->sigma / root->jacobian);
        step = fmin(step, stride * room_at(spectrum, root->detuning) / speed);
        if (path != NULL)
            step = fmin(step, stride * fmax(root->lambda, 1));
        if (!(step > 1e-12 * root->lambda))
            return FALSE;
        if (!advance(spectrum, root, fmin(root->lambda + step, lambda))) {
            step /= 2;
            continue;
        }
        step *= 1.5;
        if (path != NULL)
            g_array_append_val(path,
                               ((BreitPoleStep){root->lambda, root_of(spectrum, root->detuning)}));
    }
    return root->lambda >= lambda;
}

static gboolean decays(const BreitSpectrum *spectrum)
{
    return spectrum->kind == BREIT_SPECTRUM_BROAD && breit_line_width(&spectrum->line) > 0;
}

static gboolean refuse_lost(const BreitSpectrum *spectrum, const Root *last, GError **error)
{
    double complex root = root_of(spectrum, last->detuning);
    return breit_physics_refuse(
        error, BREIT_PHYSICS_ERROR_NO_POLE, spectrum->line.name,
        _("The pole of the %s line cannot be followed this far: as the width grows, it runs into "
          "the real axis or another pole near √s = %s GeV. Lower the width or the coupling."),
        breit_line_noun(&spectrum->line), breit_digits(creal(root)).text);
}

gboolean breit_spectrum_pole(const BreitSpectrum *spectrum, BreitPole *pole, GError **error)
{
    double mass = spectrum->line.mass;
    *pole = (BreitPole){{mass, 0}, {0, 0}};
    if (!breit_spectrum_check_modelled(spectrum, error))
        return FALSE;
    if (!decays(spectrum))
        return TRUE;

    Root found = root_at(spectrum, 0, 0);
    if (!follow(spectrum, &found, 1, NULL))
        return refuse_lost(spectrum, &found, error);
    found = root_at(spectrum, 1, found.detuning);
    double residue = 0;
    for (int i = 0; i < 3; i++)
        residue = correct(spectrum, &found);

    /* Σ is known to a part of its size, or of its slope times d where the channels cancel. */
    double relative = breit_shape_width_rounding(spectrum->shape, mass * mass) + 64 * DBL_EPSILON;
    if (spectrum->outline.is_analytic)
        relative +=
            0.1 * spectrum->tolerance +
            4 * DBL_EPSILON * mass * mass / breit_shape_threshold_distance(spectrum->shape, 0);
    double shift =
        2 * residue + 2 * relative * cabs(found.detuning) * (1 + 1 / cabs(found.jacobian));
    double complex root = root_of(spectrum, found.detuning);
    double blur = shift / (2 * cabs(root));
    pole->mass = (BreitEstimate){creal(root), blur + 2 * DBL_EPSILON * mass * mass / cabs(root)};
    pole->width = (BreitEstimate){-2 * cimag(root), 2 * blur};
    return TRUE;
}

GArray *breit_spectrum_pole_path(const BreitSpectrum *spectrum, double strength)
{
    GArray *path = g_array_new(FALSE, FALSE, sizeof(BreitPoleStep));
    g_array_append_val(path, ((BreitPoleStep){0, spectrum->line.mass}));
    if (decays(spectrum)) {
        Root root = root_at(spectrum, 0, 0);
        if (follow(spectrum, &root, fmin(strength, 1), path))
            follow(spectrum, &root, strength, path);
    }
    return path;
}

double complex breit_spectrum_inverse_continued(const BreitSpectrum *spectrum, double complex s)
{
    double complex detuning = s - spectrum->line.mass * spectrum->line.mass;
    return spectrum->shape != NULL ? detuning + breit_shape_continued(spectrum->shape, detuning)
                                   : detuning;
}
