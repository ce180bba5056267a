#include "physics/line.h"

#include "physics/message.h"
#include "physics/shapes/barrier.h"

#include <glib/gi18n.h>
#include <math.h>

/* Of a width that follows from couplings, in units of the mass. */
#define LARGEST_WIDTH 4.0
#define SMALLEST_WIDTH 1e-30

/* The same where Z tames it. */
#define LARGEST_BARE_WIDTH 1e4

/* A channel that is opened gets its threshold at this part of the mass. */
#define OPEN_THRESHOLD 0.8

const char *breit_line_noun(const BreitLine *line)
{
    if (line->spin == BREIT_SPIN_HALF)
        /* Translators: these three stand for %s in "the %s line". */
        return _("fermion");
    return g_strcmp0(line->name, "goldstone") == 0 ? _("Goldstone") : _("boson");
}

const char *breit_channel_noun(const BreitChannel *channel)
{
    const char *dot = channel->name != NULL ? strchr(channel->name, '.') : NULL;
    return dot != NULL ? dot + 1 : "?";
}

double breit_line_partial_width(const BreitLine *line, size_t channel)
{
    if (line->measured != NULL)
        return 0;
    if (line->width_from_couplings)
        return breit_channel_perturbative_width(&line->channels[channel], line->spin, line->mass);

    /* Divided first, so that fractions near the largest double add up too. */
    double sum = 0;
    for (size_t i = 0; i < line->channel_count; i++)
        sum += line->channels[i].fraction / BREIT_MAX_CHANNELS;
    return sum > 0 ? line->width * (line->channels[channel].fraction / BREIT_MAX_CHANNELS / sum)
                   : 0;
}

double breit_line_width(const BreitLine *line)
{
    if (line->measured != NULL)
        return 0;
    if (!line->width_from_couplings)
        return line->width;
    double width = 0;
    for (size_t i = 0; i < line->channel_count; i++)
        width += breit_line_partial_width(line, i);
    return width;
}

gboolean breit_line_uses_channel(const BreitLine *line, size_t index)
{
    const BreitChannel *channel = &line->channels[index];
    if (line->measured != NULL)
        return FALSE;
    if (!line->width_from_couplings)
        return line->width > 0 && channel->fraction > 0;
    return channel->symmetry > 0 &&
           (channel->g != 0 || (channel->g5 != 0 && channel->type != BREIT_CHANNEL_SCALARS));
}

gboolean breit_line_keeps_closed_channels(const BreitLine *line)
{
    return line->shape == BREIT_SHAPE_DISPERSIVE && line->width_from_couplings;
}

gboolean breit_line_is_narrow(const BreitLine *line)
{
    for (size_t i = 0; breit_line_keeps_closed_channels(line) && i < line->channel_count; i++)
        if (breit_line_uses_channel(line, i))
            return FALSE;
    return line->measured == NULL && breit_line_width(line) == 0;
}

BreitLine breit_line_narrowed(const BreitLine *line)
{
    BreitLine narrow = *line;
    narrow.width = 0;
    narrow.width_from_couplings = FALSE;
    narrow.measured = NULL;
    return narrow;
}

BreitLine breit_line_with_width(const BreitLine *line, double width)
{
    BreitLine changed = breit_line_narrowed(line);
    changed.width = width;
    for (size_t i = 0; line->width_from_couplings && i < line->channel_count; i++) {
        const BreitChannel *channel = &line->channels[i];
        changed.channels[i].fraction =
            breit_channel_perturbative_width(channel, line->spin, line->mass);
        changed.channels[i].chirality = breit_channel_chirality_from_couplings(channel);
    }
    return changed;
}

static gboolean check_channel(const BreitLine *line, const BreitChannel *channel, GError **error)
{
    gboolean of_fermion = channel->type == BREIT_CHANNEL_FERMION_SCALAR ||
                          channel->type == BREIT_CHANNEL_FERMION_VECTOR;
    if (of_fermion != (line->spin == BREIT_SPIN_HALF))
        return breit_physics_refuse(
            error, BREIT_PHYSICS_ERROR_INVALID, channel->name,
            _("The decay “%s” does not suit its line: a boson decays into two scalars or two "
              "fermions, a fermion into a fermion and a scalar or a vector."),
            breit_channel_noun(channel));

    if (channel->type == BREIT_CHANNEL_FERMION_VECTOR && !(channel->m2 * channel->m2 > 0)) {
        breit_physics_refuse(error, BREIT_PHYSICS_ERROR_INVALID, channel->name,
                             _("The decay “%s” needs a massive vector, since its width grows like "
                               "1/m₂². Raise the vector’s mass m₂ above zero."),
                             breit_channel_noun(channel));
        return breit_physics_offer_fix(error,
                                       (BreitFixValue){channel->name, BREIT_FIX_M2, 0.1, TRUE});
    }
    return TRUE;
}

/* The cure is to raise the mass; or, where the daughters follow it, to lower the heavier one. */
static gboolean refuse_closed(const BreitLine *line, const BreitChannel *channel, GError **error)
{
    double threshold = channel->m1 + channel->m2;
    breit_physics_refuse(
        error, BREIT_PHYSICS_ERROR_CLOSED_CHANNEL, channel->name,
        _("The decay “%s” of the %s line is closed: its threshold m₁ + m₂ = %s GeV is not below "
          "the mass, %s GeV. Lower m₁ or m₂, or raise the mass if they do not follow it."),
        breit_channel_noun(channel), breit_line_noun(line), breit_digits(threshold).text,
        breit_digits(line->mass).text);
    breit_physics_offer_fix(
        error, (BreitFixValue){line->name, BREIT_FIX_MASS, threshold / OPEN_THRESHOLD, FALSE});
    return breit_physics_offer_fix(
        error, (BreitFixValue){
                   channel->name, channel->m1 >= channel->m2 ? BREIT_FIX_M1 : BREIT_FIX_M2,
                   fmax(OPEN_THRESHOLD - fmin(channel->m1, channel->m2) / line->mass, 0), TRUE});
}

/* Another r or a barrier is scaled to the width at the mass, which a closed channel lacks. */
static gboolean check_closed_vertex(const BreitLine *line, const BreitChannel *channel,
                                    GError **error)
{
    int power = breit_channel_natural_power(line->spin);
    if (channel->type != BREIT_CHANNEL_SCALARS ||
        (channel->threshold_power == power && breit_channel_barrier_wave(channel) == 0))
        return TRUE;
    breit_physics_refuse(error, BREIT_PHYSICS_ERROR_CLOSED_CHANNEL, channel->name,
                         _("The decay “%s” is closed, so only its coupling says how strong it is. "
                           "That needs the threshold power r = %d, and no barrier radius."),
                         breit_channel_noun(channel), power);
    return breit_physics_offer_fix(
        error, channel->threshold_power != power
                   ? (BreitFixValue){channel->name, BREIT_FIX_POWER, power, FALSE}
                   : (BreitFixValue){channel->name, BREIT_FIX_RADIUS, 0, FALSE});
}

/* `open` gets the number of open channels in use. */
static gboolean check_channels(const BreitLine *line, size_t *open, GError **error)
{
    /* With a given width all must open, so the heaviest is named; else the lightest will do. */
    double sign = line->width_from_couplings ? -1 : 1;
    const BreitChannel *closed = NULL;

    for (size_t i = 0; i < line->channel_count; i++) {
        const BreitChannel *channel = &line->channels[i];
        if (!breit_line_uses_channel(line, i))
            continue;
        if (!check_channel(line, channel, error))
            return FALSE;
        if (!breit_channel_is_closed(channel, line->mass)) {
            ++*open;
        } else if (breit_line_keeps_closed_channels(line)) {
            if (!check_closed_vertex(line, channel, error))
                return FALSE;
        } else if (closed == NULL || sign * breit_channel_threshold(channel) >
                                         sign * breit_channel_threshold(closed)) {
            closed = channel;
        }
    }
    return closed == NULL || (line->width_from_couplings && *open > 0) ||
           refuse_closed(line, closed, error);
}

static gboolean check_measured(const BreitLine *line, GError **error)
{
    const BreitTable *table = line->measured;
    gboolean any = FALSE;
    for (size_t i = 0; i < table->count; i++) {
        any |= table->y[i] > 0;
        if (table->y[i] >= 0)
            continue;
        breit_physics_refuse(
            error, BREIT_PHYSICS_ERROR_INVALID, line->name,
            _("The measured spectrum of the %s line is negative at √s = %s GeV, which a "
              "spectral function cannot be. Set that value to zero or leave it out."),
            breit_line_noun(line), breit_digits(sqrt(breit_table_s(table, table->x[i]))).text);
        return FALSE;
    }
    if (!any)
        breit_physics_refuse(
            error, BREIT_PHYSICS_ERROR_INVALID, line->name,
            _("The measured spectrum of the %s line is zero everywhere, so it cannot be "
              "normalized. Choose another table."),
            breit_line_noun(line));
    return any;
}

gboolean breit_line_check(const BreitLine *line, GError **error)
{
    if (line->measured != NULL)
        return check_measured(line, error);
    size_t open = 0;
    if (!check_channels(line, &open, error))
        return FALSE;

    double width = breit_line_width(line);
    if (width > 0 && open == 0) {
        breit_physics_refuse(error, BREIT_PHYSICS_ERROR_INVALID, line->name,
                             _("The %s line has a width but nothing to decay into. Add a channel "
                               "with a fraction above zero, or set the width to 0."),
                             breit_line_noun(line));
        return breit_physics_offer_fix(error,
                                       (BreitFixValue){line->name, BREIT_FIX_WIDTH, 0, FALSE});
    }
    double largest = breit_line_keeps_closed_channels(line) ? LARGEST_BARE_WIDTH : LARGEST_WIDTH;
    if (line->width_from_couplings && open > 0 &&
        !(width <= largest * line->mass && width >= SMALLEST_WIDTH * line->mass))
        return breit_physics_refuse(
            error, BREIT_PHYSICS_ERROR_INVALID, line->name,
            _("The couplings give the %s line a width of %s M, outside the range from "
              "1e-30 M to %s M. Change the channels’ g and g₅."),
            breit_line_noun(line), breit_digits(fmin(width / line->mass, DBL_MAX)).text,
            breit_digits(largest).text);
    return TRUE;
}
