#include "physics/shapes/dispersive-refusals.h"

#include "physics/message.h"
#include "physics/shapes/shape.h"

#include <glib/gi18n.h>
#include <math.h>

/* A cure for a ghost leaves Z at least at this. */
#define HEALTHY_Z 0.25

/* A cure must hold with this much to spare. */
#define SAFETY 1.02

/* Whether the line has an answer. It is tried at a low cost, and looks for no cure. */
static gboolean is_sound(const BreitLine *line)
{
    g_autoptr(BreitShape) trial =
        breit_line_check(line, NULL) ? breit_shape_new(line, BREIT_TOLERANCE_DRAFT, NULL) : NULL;
    return trial != NULL;
}

/* One or two times a power of ten, or five times; at most `value`. */
static double round_down(double value)
{
    double unit = pow(10, floor(log10(value)));
    return unit * (value >= 5 * unit ? 5 : value >= 2 * unit ? 2 : 1);
}

static void offer_index(const BreitLine *line, GError **error)
{
    BreitLine trial = *line;
    while (error != NULL && trial.convergence_index++ < BREIT_MAX_CONVERGENCE_INDEX)
        if (is_sound(&trial)) {
            breit_physics_offer_fix(error, (BreitFixValue){line->name, BREIT_FIX_INDEX,
                                                           trial.convergence_index, FALSE});
            return;
        }
}

/* Lowers one setting of `trial` from `start` until the line has an answer. */
static gboolean offer_less(BreitLine *trial, double *setting, double start, BreitFixValue fix,
                           GError **error)
{
    double unit = fix.relative ? trial->mass : 1;
    fix.value = round_down(fabs(start) / unit);
    for (int i = 0; i < 12; i++, fix.value = round_down(0.7 * fix.value)) {
        *setting = SAFETY * fix.value * unit;
        if (is_sound(trial))
            return !breit_physics_offer_fix(error, fix);
    }
    return FALSE;
}

static void offer_weaker(const BreitLine *line, double factor, GError **error)
{
    BreitLine trial = *line;
    if (error == NULL)
        return;
    if (!line->width_from_couplings) {
        offer_less(&trial, &trial.width, factor * line->width,
                   (BreitFixValue){line->name, BREIT_FIX_WIDTH, .relative = TRUE}, error);
        return;
    }
    for (size_t k = 0; k < line->channel_count; k++, trial = *line) {
        BreitChannel *channel = &trial.channels[k];
        gboolean axial =
            channel->type != BREIT_CHANNEL_SCALARS && fabs(channel->g5) > fabs(channel->g);
        double *coupling = axial ? &channel->g5 : &channel->g;
        BreitFixValue fix = {channel->name, axial ? BREIT_FIX_G5 : BREIT_FIX_G, 0, FALSE};
        if (breit_line_uses_channel(line, k) &&
            offer_less(&trial, coupling, factor * *coupling, fix, error))
            return;
    }
}

gboolean breit_refuse_divergence(const BreitLine *line, double power, GError **error)
{
    /* Each step of n takes half a power away. */
    int index = line->convergence_index + (int)(2 * power);
    breit_physics_refuse(error, BREIT_PHYSICS_ERROR_DIVERGENT, line->name,
                         _("The dispersion integral of the %s line diverges, because Im Σ grows "
                           "like s or faster. Set the convergence index n to %d."),
                         breit_line_noun(line), index);
    return breit_physics_offer_fix(error,
                                   (BreitFixValue){line->name, BREIT_FIX_INDEX, index, FALSE});
}

gboolean breit_refuse_ghost(const BreitLine *line, double z, GError **error)
{
    breit_physics_refuse(error, BREIT_PHYSICS_ERROR_GHOST, line->name,
                         _("No coupling gives the %s line this width: Z would be %s, and a state "
                           "whose Z is not positive is a ghost. Lower the width, or raise the "
                           "convergence index n."),
                         breit_line_noun(line), breit_digits(fmin(z, 0)).text);
    offer_weaker(line, (1 - HEALTHY_Z) / (1 - z), error);
    offer_index(line, error);
    return FALSE;
}

gboolean breit_refuse_tachyon(const BreitLine *line, GError **error)
{
    breit_physics_refuse(error, BREIT_PHYSICS_ERROR_TACHYON, line->name,
                         _("Re Σ pulls a pole of the %s line down to space-like s: a tachyon. "
                           "Weaken the decay, give its products more mass, or raise the "
                           "convergence index n."),
                         breit_line_noun(line));
    offer_weaker(line, 0.9, error);
    offer_index(line, error);
    return FALSE;
}
