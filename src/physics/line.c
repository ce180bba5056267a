#include "physics/line.h"

#include "physics/message.h"

#include <glib/gi18n.h>
#include <math.h>

/* Of a width that follows from couplings, in units of the mass. */
#define LARGEST_WIDTH 4.0
#define SMALLEST_WIDTH 1e-30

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

gboolean breit_line_is_narrow(const BreitLine *line)
{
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

static gboolean is_in_use(const BreitLine *line, const BreitChannel *channel)
{
    if (!line->width_from_couplings)
        return line->width > 0 && channel->fraction > 0;
    return channel->symmetry > 0 &&
           (channel->g != 0 || (channel->g5 != 0 && channel->type != BREIT_CHANNEL_SCALARS));
}

static gboolean check_channel(const BreitLine *line, const BreitChannel *channel, GError **error)
{
    const char *name = breit_name_or(channel->name, "channel");
    gboolean of_fermion = channel->type == BREIT_CHANNEL_FERMION_SCALAR ||
                          channel->type == BREIT_CHANNEL_FERMION_VECTOR;

    if (of_fermion != (line->spin == BREIT_SPIN_HALF)) {
        g_set_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                    _("The type of %s does not suit its line: a boson decays to “scalars” or "
                      "“fermions”, a fermion to “fermion-scalar” or “fermion-vector”."),
                    name);
        return FALSE;
    }
    if (channel->type == BREIT_CHANNEL_FERMION_VECTOR && !(channel->m2 * channel->m2 > 0)) {
        g_set_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                    _("The decay %s needs a massive vector, since its width grows like 1/m2². Give "
                      "m2 a mass above zero."),
                    name);
        return FALSE;
    }
    /* Masses that add up to the line's as typed may fall short of it by their rounding. */
    if (channel->m1 + channel->m2 >= line->mass * (1 - 2 * DBL_EPSILON)) {
        g_set_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_CLOSED_CHANNEL,
                    _("The channel %s is closed: its threshold m1 + m2 = %s GeV is not below the "
                      "mass, %s GeV. Lower m1 or m2, or raise the mass if they do not follow it."),
                    name, breit_digits(channel->m1 + channel->m2).text,
                    breit_digits(line->mass).text);
        return FALSE;
    }
    return TRUE;
}

static gboolean check_measured(const BreitLine *line, GError **error)
{
    const BreitTable *table = line->measured;
    gboolean any = FALSE;
    for (size_t i = 0; i < table->count; i++) {
        any |= table->y[i] > 0;
        if (table->y[i] >= 0)
            continue;
        g_set_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                    _("The measured spectrum of the %s line is negative at √s = %s GeV, which a "
                      "spectral function cannot be. Set that value to zero or leave it out."),
                    breit_name_or(line->name, "boson"),
                    breit_digits(sqrt(breit_table_s(table, table->x[i]))).text);
        return FALSE;
    }
    if (!any)
        g_set_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                    _("The measured spectrum of the %s line is zero everywhere, so it cannot be "
                      "normalized. Choose another table."),
                    breit_name_or(line->name, "boson"));
    return any;
}

gboolean breit_line_check(const BreitLine *line, GError **error)
{
    const char *name = breit_name_or(line->name, "boson");
    if (line->measured != NULL)
        return check_measured(line, error);

    gboolean decays = FALSE;
    for (size_t i = 0; i < line->channel_count; i++) {
        if (!is_in_use(line, &line->channels[i]))
            continue;
        if (!check_channel(line, &line->channels[i], error))
            return FALSE;
        decays = TRUE;
    }

    double width = breit_line_width(line);
    if (width > 0 && !decays) {
        g_set_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                    _("The %s line has a width but nothing to decay into. Add a channel with a "
                      "fraction above zero, or set the width to 0."),
                    name);
        return FALSE;
    }
    if (line->width_from_couplings && decays &&
        !(width <= LARGEST_WIDTH * line->mass && width >= SMALLEST_WIDTH * line->mass)) {
        g_set_error(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_INVALID,
                    _("The couplings give the %s line a width of %s M, outside the range from "
                      "1e-30 M to 4 M. Change the channels’ g and g5."),
                    name, breit_digits(fmin(width / line->mass, DBL_MAX)).text);
        return FALSE;
    }
    return TRUE;
}
