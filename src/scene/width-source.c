#include "scene/width-source.h"

#include "formats/number-write.h"
#include "scene/key-names.h"
#include "scene/keys.h"
#include "scene/scene-physics.h"

#include <math.h>

/* So that a width of 0.25 M comes back as 0.25 M. */
#define KEPT_DIGITS 12

/* NAN restores the default. */
static gboolean set_in(BreitScene *scene, const char *group, const char *key, double value,
                       GError **error)
{
    g_autofree char *path = g_strjoin(".", group, key, NULL);
    if (!isnan(value))
        return breit_scene_set_number(scene, path, value, error);
    breit_scene_unset(scene, path);
    return TRUE;
}

/* A dispersive line's width is Z times the one that its couplings give in perturbation theory. */
static double width_renormalization(const BreitLine *line)
{
    if (line->shape != BREIT_SHAPE_DISPERSIVE || line->measured != NULL)
        return 1;
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(line, BREIT_TOLERANCE_PRECISE, NULL);
    return spectrum != NULL && breit_spectrum_check_z(spectrum, NULL)
               ? breit_spectrum_z(spectrum).value
               : 1;
}

/* ξ = (g² − g₅²)/(g² + g₅²), and the partial width goes like g² + g₅². */
static BreitChannel with_matching_couplings(const BreitLine *line, size_t index, double z)
{
    BreitChannel channel = line->channels[index];
    double chirality = channel.type == BREIT_CHANNEL_SCALARS ? 1 : channel.chirality;
    if (breit_line_is_narrow(line) && (channel.g != 0 || channel.g5 != 0))
        return channel;

    channel.g = sqrt((1 + chirality) / 2);
    channel.g5 = sqrt((1 - chirality) / 2);
    double size = sqrt(breit_line_partial_width(line, index) / z /
                       breit_channel_perturbative_width(&channel, line->spin, line->mass));
    if (!breit_line_is_narrow(line) && isfinite(size)) {
        channel.g *= size;
        channel.g5 *= size;
    }
    return channel;
}

gboolean breit_scene_width_from_couplings(BreitScene *scene, const char *name, GError **error)
{
    g_autoptr(BreitScene) before = breit_scene_copy(scene);
    BreitLine line;
    if (!breit_scene_get_line(before, name, &line, error))
        return FALSE;

    double z = line.width_from_couplings ? 1 : width_renormalization(&line);
    for (size_t i = 0; i < line.channel_count; i++) {
        BreitChannel channel = with_matching_couplings(&line, i, z);
        if (!set_in(scene, channel.name, KEY_CHANNEL_G, channel.g, error) ||
            !set_in(scene, channel.name, KEY_CHANNEL_G5, channel.g5 != 0 ? channel.g5 : NAN, error))
            return FALSE;
        set_in(scene, channel.name, KEY_CHANNEL_FRACTION, NAN, NULL);
        set_in(scene, channel.name, KEY_CHANNEL_XI, NAN, NULL);
    }
    return breit_scene_set_text(scene, PATH_IN(name, KEY_LINE_WIDTH), "couplings", error);
}

gboolean breit_scene_width_as_given(BreitScene *scene, const char *name, GError **error)
{
    g_autoptr(BreitScene) before = breit_scene_copy(scene);
    g_autofree char *path = g_strdup(PATH_IN(name, KEY_LINE_WIDTH));
    BreitLine line;
    if (!breit_scene_get_line(before, name, &line, NULL))
        return breit_scene_set_number(scene, path, 0, error);

    double width = breit_line_width(&line);
    for (size_t i = 0; width > 0 && i < line.channel_count; i++) {
        const BreitChannel *channel = &line.channels[i];
        double chirality = channel->type == BREIT_CHANNEL_SCALARS
                               ? NAN
                               : breit_channel_chirality_from_couplings(channel);
        set_in(scene, channel->name, KEY_CHANNEL_FRACTION,
               breit_number_round(breit_line_partial_width(&line, i) / width, KEPT_DIGITS), NULL);
        set_in(scene, channel->name, KEY_CHANNEL_XI, breit_number_round(chirality, KEPT_DIGITS),
               NULL);
        set_in(scene, channel->name, KEY_CHANNEL_G, NAN, NULL);
        set_in(scene, channel->name, KEY_CHANNEL_G5, NAN, NULL);
    }

    const BreitKey *key = breit_key_for_path(path, NULL);
    double z = line.width_from_couplings ? width_renormalization(&line) : 1;
    double ratio = breit_number_round(z * width / line.mass, KEPT_DIGITS);
    return breit_scene_set_relative(scene, path, ratio >= key->min ? MIN(ratio, key->max) : 0,
                                    error);
}
